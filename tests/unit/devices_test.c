// Memory, timer, reset, video, printer and sound.
#include <stdlib.h>
#include <string.h>

#include "support/hardware.h"
#include "support/listen.h"

static void rom_and_missing_ram_ignore_writes(void **state) {
    (void)state;
    // Complements every byte from 3C00H round to 2FFFH, then loops.
    static const uint8_t code[] = {0x21, 0x00, 0x3C, 0x7E, 0x2F, 0x77, 0x23,
                                   0x7C, 0xFE, 0x30, 0x20, 0xF7, 0x18, 0xFE};
    for (int kb = 16; kb <= 48; kb += 16) {
        GranuleConfig config = granule_default_config();
        config.ram_kb = kb;
        Granule *m = hardware_running(&config, code, sizeof code);
        granule_poke(m, 0x3FFF + kb * 1024, 0x0F);
        guest_seconds(m, 3);
        assert_int_equal(granule_peek(m, 0x3FFF + kb * 1024), 0xF0);
        assert_int_equal(granule_peek(m, 0x4000 + kb * 1024), kb == 48 ? code[0] : 0xFF);
        assert_int_equal(granule_peek(m, 0x2000), 0xFF);
        granule_free(m);
    }
    assert_null(granule_new(&(GranuleConfig){.ram_kb = 20}));
}

static void unused_addresses_and_ports_float_high(void **state) {
    (void)state;
    Granule *m = hardware_new(&(GranuleConfig){.ram_kb = 16});
    assert_int_equal(hardware_read(m, 0x3000), 0xFF);
    assert_int_equal(hardware_read(m, 0x37E4), 0xFF);
    assert_int_equal(hardware_read(m, AT_STATUS), 0xFF); // no controller
    assert_int_equal(hardware_in(m, 0xE8), 0xFF);
    granule_free(m);
}

static void the_timer_interrupts_forty_times_a_second(void **state) {
    (void)state;
    uint8_t code[0x40] = {0x31, 0x00, 0x50, 0xED, 0x56, 0xFB, 0x18, 0xFE}; // LD SP: IM 1: EI: JR $
    memcpy(code + 0x38, (uint8_t[]){0x3A, 0xE0, 0x37, 0x13, 0xFB, 0xC9}, 6); // read latch, INC DE
    Granule *m = hardware_running(NULL, code, sizeof code);
    guest_seconds(m, 10.001);
    assert_int_equal(m->cpu.state.main.de, 400);
    assert_int_equal(m->cpu.state.main.a, 0xBF);
    granule_free(m);
}

static void only_a_read_clears_the_timer_latch(void **state) {
    (void)state;
    Granule *m = hardware_new(NULL);
    guest_seconds(m, 0.03);
    hardware_write(m, AT_LATCH, 0);
    assert_int_equal(granule_peek(m, AT_LATCH), 0xBF);
    assert_int_equal(hardware_read(m, 0x37F3), 0xBF); // a mirror
    assert_int_equal(hardware_read(m, AT_LATCH), 0x3F);
    granule_free(m);
}

static void halt_and_reset_both_raise_nmi(void **state) {
    (void)state;
    uint8_t code[0x6C] = {0x31, 0x00, 0x50, 0x76};
    memcpy(code + 0x66, (uint8_t[]){0x21, 0x00, 0x60, 0x34, 0x18, 0xFE}, 6); // counts at 6000H
    Granule *m = hardware_running(NULL, code, sizeof code);
    granule_run(m, 200);
    granule_reset(m);
    granule_run(m, 200);
    assert_int_equal(granule_peek(m, 0x6000), 2);
    granule_power_cycle(m);
    assert_int_equal(granule_peek(m, 0x6000), 0);
    granule_free(m);
}

static void stock_video_ram_has_no_bit_6(void **state) {
    (void)state;
    // Copies three bytes from 000DH to the screen.
    static const uint8_t code[] = {0x21, 0x0D, 0x00, 0x11, 0x00, 0x3C, 0x01, 0x03,
                                   0x00, 0xED, 0xB0, 0x18, 0xFE, 0x01, 0x61, 0xC1};
    for (int lower_case = 0; lower_case < 2; lower_case++) {
        Granule *m = hardware_running(&(GranuleConfig){.ram_kb = 48, .lower_case = lower_case},
                                      code, sizeof code);
        granule_run(m, 200);
        uint8_t stored[3];
        guest_read(m, VIDEO_START, stored, 3);
        assert_memory_equal(stored, lower_case ? "\x01\x61\xC1" : "\x41\x21\x81", 3);
        guest_assert_shows(m, lower_case ? "Aa🬀\n" : "A!🬀\n");
        granule_free(m);
    }
}

static void the_screen_is_text_and_dots_in_both_widths(void **state) {
    (void)state;
    static uint8_t dots[GRANULE_SCREEN_HEIGHT][GRANULE_SCREEN_WIDTH];
    Granule *m = hardware_new(NULL);
    GranuleFrame frame;
    guest_write(m, VIDEO_START, "\x82T\x95[\xBE\xBF\x80", 7);
    assert_string_equal(guest_screen(m), "🬁T▌↑🬻█\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n");
    assert_int_equal(hardware_in(m, 0xFF), 0x7F);
    granule_frame(m, &frame);
    granule_render(&frame, (uint8_t *)dots);
    assert_memory_equal(dots[1], "\0\0\0\1\1\1\0\1\1\1\1\1", 12);
    assert_memory_equal(dots[4], "\0\0\0\0\0\0\0\0\0\1\0\0", 12);

    hardware_out(m, 0xFF, PORT_FF_WIDE);
    guest_assert_shows(m, "🬁▌🬻\n");
    assert_int_equal(hardware_in(m, 0xFF), 0x3F);
    granule_frame(m, &frame);
    granule_render(&frame, (uint8_t *)dots);
    assert_memory_equal(dots[1], "\0\0\0\0\0\0\1\1\1\1\1\1\1\1\1\1\1\1\0", 19);
    granule_free(m);
}

static void the_printer_keeps_its_latest_output(void **state) {
    (void)state;
    Granule *m = hardware_new(NULL);
    assert_int_equal(hardware_read(m, AT_PRINTER), 0x3F);
    for (int i = 0; i < GRANULE_PRINTER_LIMIT + 5; i++) {
        hardware_write(m, AT_PRINTER, i);
    }
    uint8_t *paper = malloc(GRANULE_PRINTER_LIMIT + 5);
    assert_int_equal(granule_printer_read(m, paper, GRANULE_PRINTER_LIMIT + 5),
                     GRANULE_PRINTER_LIMIT);
    assert_memory_equal(paper, "\5\6\7", 3);
    assert_int_equal(granule_printer_read(m, paper, 1), 0);
    free(paper);
    granule_free(m);
}

static void a_square_wave_has_its_pitch_and_no_aliases(void **state) {
    (void)state;
    // LD A,1; then OUT (FFH),A: XOR 3: LD B,8: DJNZ $: JR back, which is 136 T-states a half cycle.
    static const uint8_t code[] = {0x3E, 1, 0xD3, 0xFF, 0xEE, 3, 0x06, 8, 0x10, 0xFE, 0x18, 0xF6};
    const double pitch = GRANULE_CLOCK_HZ / 272.0;
    static int16_t samples[LISTEN_SAMPLES];
    Granule *m = hardware_running(NULL, code, sizeof code);
    granule_audio_start(m, LISTEN_RATE);
    guest_seconds(m, 0.1);
    assert_in_range(granule_audio_read(m, samples, LISTEN_SAMPLES), LISTEN_RATE / 10 - 1,
                    LISTEN_RATE / 10 + 1);
    guest_seconds(m, 5); // more than is kept
    assert_int_equal(granule_audio_read(m, samples, LISTEN_SAMPLES), LISTEN_SAMPLES);
    assert_in_range(strength(samples, pitch), 10000, 13000);
    assert_in_range(strength(samples, LISTEN_RATE - 5 * pitch), 0, 10);
    assert_in_range(strength(samples, 7 * pitch - LISTEN_RATE), 0, 10);
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rom_and_missing_ram_ignore_writes),
        cmocka_unit_test(unused_addresses_and_ports_float_high),
        cmocka_unit_test(the_timer_interrupts_forty_times_a_second),
        cmocka_unit_test(only_a_read_clears_the_timer_latch),
        cmocka_unit_test(halt_and_reset_both_raise_nmi),
        cmocka_unit_test(stock_video_ram_has_no_bit_6),
        cmocka_unit_test(the_screen_is_text_and_dots_in_both_widths),
        cmocka_unit_test(the_printer_keeps_its_latest_output),
        cmocka_unit_test(a_square_wave_has_its_pitch_and_no_aliases),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
