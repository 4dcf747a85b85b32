// The joystick, HRG1B, Orchestra, speed-up kit and clock, at their ports.
#include <stdlib.h>
#include <string.h>

#include "support/fdc_fixture.h"
#include "support/listen.h"
#include "support/states.h"

static GranuleConfig with(unsigned boards) {
    GranuleConfig config = granule_default_config();
    config.boards = boards;
    return config;
}

static Granule *idle_with(unsigned boards) {
    const GranuleConfig config = with(boards);
    return hardware_new(&config);
}

// The same machine again, by way of a snapshot and then of a rewind.
static Granule *restored(Granule *m) {
    const GranuleBytes snapshot = state_of(m);
    Granule *copy = idle_with(0);
    assert_true(granule_snapshot_load(copy, snapshot.data, snapshot.size, NULL));
    assert_int_equal(granule_config(copy).boards, granule_config(m).boards);
    assert_true(granule_rewind_start(copy, GRANULE_REWIND_BUDGET));
    granule_run(copy, 100);
    const GranuleConfig bare = with(0);
    granule_configure(copy, &bare);
    granule_run(copy, 100);
    assert_true(granule_rewind_to(copy, granule_clock(m)));
    assert_state_is(copy, snapshot);
    free(snapshot.data);
    granule_free(m);
    return copy;
}

static void a_board_that_is_not_fitted_does_not_answer(void **state) {
    (void)state;
    Granule *m = idle_with(0);
    granule_joystick(m, GRANULE_STICK_UP);
    for (int port = 0; port < PORT_SYSTEM_80_PRINTER; port++) {
        hardware_out(m, port, 1);
        assert_int_equal(hardware_in(m, port), 0xFF);
    }
    granule_free(m);
    assert_null(granule_new(&(GranuleConfig){.ram_kb = 16, .boards = 1U << 20}));
}

static void the_joystick_pulls_its_lines_low(void **state) {
    (void)state;
    Granule *m = idle_with(GRANULE_BOARD_JOYSTICK);
    assert_int_equal(hardware_in(m, 0), 0xFF);
    granule_joystick(m, GRANULE_STICK_LEFT | GRANULE_STICK_FIRE_TRISSTICK);
    assert_int_equal(hardware_in(m, 0), 0xF8);
    granule_joystick(m, GRANULE_STICK_RIGHT | GRANULE_STICK_FIRE_ALPHA);
    assert_int_equal(hardware_in(m, 0), 0xE7);
    granule_release_keys(m);
    m = restored(m);
    assert_int_equal(hardware_in(m, 0), 0xFF);
    granule_free(m);
}

static void the_joystick_is_in_use_while_it_is_read_again_and_again(void **state) {
    (void)state;
    Granule *m = idle_with(GRANULE_BOARD_JOYSTICK);
    hardware_in(m, 0);
    assert_false(granule_joystick_in_use(m));
    guest_seconds(m, 0.2);
    hardware_in(m, 0);
    assert_true(granule_joystick_in_use(m));
    guest_seconds(m, 1.1);
    assert_false(granule_joystick_in_use(m));
    granule_free(m);
}

static void hrg_address(Granule *m, int row, int column, int line) {
    const int address = line << 10 | row << 6 | column;
    hardware_out(m, 2, (uint8_t)address);
    hardware_out(m, 3, address >> 8);
}

static const uint8_t *dots_at(const Granule *m, int x, int y) {
    static uint8_t dots[GRANULE_SCREEN_HEIGHT][GRANULE_SCREEN_WIDTH];
    GranuleFrame frame;
    granule_frame(m, &frame);
    granule_render(&frame, (uint8_t *)dots);
    return &dots[y][x];
}

static void hrg_dots_are_lit_with_the_text(void **state) {
    (void)state;
    Granule *m = idle_with(GRANULE_BOARD_HRG);
    granule_poke(m, VIDEO_START + 2 * 64 + 4, 0xA0); // the bottom right block
    hrg_address(m, 2, 4, 11);
    hardware_out(m, 5, 0xC1);
    hrg_address(m, 2, 5, 11);
    hardware_out(m, 5, 0x2B);
    assert_memory_equal(dots_at(m, 24, 35), "\0\0\0\1\1\1\0\0\0\0\0\0", 12);
    hardware_out(m, 1, 0);
    m = restored(m);
    assert_memory_equal(dots_at(m, 24, 35), "\1\0\0\1\1\1\1\1\0\1\0\1", 12);
    hrg_address(m, 2, 4, 11);
    assert_int_equal(hardware_in(m, 4), 0xC1);
    hardware_out(m, PORT_FF, PORT_FF_WIDE);
    assert_memory_equal(dots_at(m, 24, 35), "\1\1\0\0\0\0\1\1\1\1\1\1", 12);
    hardware_out(m, 0, 0xFF);
    assert_int_equal(*dots_at(m, 24, 35), 0);
    granule_free(m);
}

static void a_frame_can_carry_another_character_set(void **state) {
    (void)state;
    static const GranuleCharacterSet characters = {.dots = {[0xC5] = {[3] = 0x29}},
                                                   .unicode = {[0] = ' ', [0xC5] = 'x'}};
    static const GranuleFrame frame = {.cells = {[1] = 0xC5}, .characters = &characters};
    static uint8_t dots[GRANULE_SCREEN_HEIGHT][GRANULE_SCREEN_WIDTH];
    granule_render(&frame, (uint8_t *)dots);
    assert_memory_equal(dots[3], "\0\0\0\0\0\0\1\0\1\0\0\1", 12);
}

// A square wave of +-100 on one port: 136 T-states a half cycle, as in devices_test.c.
static void play_square_wave(uint8_t port, unsigned boards, int16_t *left, int16_t *right) {
    // LD A,1: OUT (FEH),A: LD A,100; then OUT (port),A: XOR F8H: LD B,8: DJNZ $: JR back
    const uint8_t code[] = {0x3E, 1,    0xD3, 0xFE, 0x3E, 100,  0xD3, port,
                            0xEE, 0xF8, 0x06, 8,    0x10, 0xFE, 0x18, 0xF6};
    const GranuleConfig config = with(GRANULE_BOARD_ORCHESTRA | boards);
    Granule *m = hardware_running(&config, code, sizeof code);
    granule_audio_start(m, LISTEN_RATE);
    guest_seconds(m, 3); // more than is kept
    assert_int_equal(granule_audio_read_stereo(m, left, right, LISTEN_SAMPLES), LISTEN_SAMPLES);
    granule_free(m);
}

static void each_orchestra_port_plays_in_one_ear_without_aliases(void **state) {
    (void)state;
    static const uint8_t ports[][2] = {{0xB9, 0xB5}, {0x79, 0x75}};
    const double pitch = GRANULE_CLOCK_HZ / 272.0;
    static int16_t ears[2][LISTEN_SAMPLES];
    for (int i = 0; i < 4; i++) {
        const int ear = i % 2;
        play_square_wave(ports[i / 2][ear], 0, ears[0], ears[1]);
        assert_in_range(strength(ears[ear], pitch), 16000, 20000);
        assert_in_range(strength(ears[!ear], pitch), 0, 10);
        assert_in_range(strength(ears[ear], LISTEN_RATE - 5 * pitch), 0, 20);
    }
}

static void a_fast_cpu_plays_an_octave_higher(void **state) {
    (void)state;
    static int16_t ears[2][LISTEN_SAMPLES];
    play_square_wave(0xB9, GRANULE_BOARD_SPEEDUP, ears[0], ears[1]);
    assert_in_range(strength(ears[0], GRANULE_CLOCK_HZ / 136.0), 16000, 22000);
    assert_in_range(strength(ears[0], GRANULE_CLOCK_HZ / 272.0), 0, 10);
}

// Counts its turns in BC, and the timer's interrupts in DE.
static void the_speed_up_kit_doubles_the_cpu_and_not_the_timer(void **state) {
    (void)state;
    // LD SP: IM 1: EI; then INC BC: LD H,8: DEC H: JR NZ: JR back, which is 148 T-states
    uint8_t code[0x68] = {0x31, 0, 0x50, 0xED, 0x56, 0xFB, 0x03,
                          0x26, 8, 0x25, 0x20, 0xFD, 0x18, 0xF8};
    memcpy(code + 0x38, (uint8_t[]){0x3A, 0xE0, 0x37, 0x13, 0xFB, 0xC9}, 6);
    const GranuleConfig config = with(GRANULE_BOARD_SPEEDUP);
    Granule *m = hardware_running(&config, code, sizeof code);
    guest_seconds(m, 0.01);
    static const int rates[] = {1, 2, 1, 2};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        hardware_out(m, 0xFE, rates[i] - 1);
        m->cpu.state.main.bc = m->cpu.state.main.de = 0;
        guest_seconds(m, 1);
        const int turns = rates[i] * GRANULE_CLOCK_HZ / 148;
        assert_in_range(m->cpu.state.main.bc, turns - 20, turns);
        assert_int_equal(m->cpu.state.main.de, 40);
    }
    granule_reset(m);
    assert_int_equal(m->rate.t_states, 1);
    granule_free(m);
}

static void a_fast_cpu_leaves_the_disk_and_the_tape_their_time(void **state) {
    (void)state;
    Granule *m = idle_with(GRANULE_BOARD_SPEEDUP);
    hardware_out(m, 0xFE, 1);
    m = restored(m);
    assert_int_equal(m->rate.t_states, 2);
    guest_insert(m, 0, granule_disk_new());
    hardware_write(m, AT_LATCH, 1);
    fdc_format_plain(m, false, 0, 10);
    uint8_t bytes[256];
    fdc_sector(m, READ_IBM, 4, bytes, sizeof bytes);
    assert_in_range(fdc_sector(m, READ_IBM, 4, bytes, sizeof bytes).time, TURN - 50, TURN + 50);
    hardware_out(m, PORT_FF, PORT_FF_MOTOR);
    guest_seconds(m, 1);
    assert_in_range(deck_position(&m->deck, now(m)), GRANULE_CLOCK_HZ, GRANULE_CLOCK_HZ + 20);
    granule_free(m);
}

// From the year's tens down to the second's units, as hexadecimal digits.
static const char *clock_digits(Granule *m, uint8_t first_port) {
    static char digits[14];
    for (int i = 0; i < 13; i++) {
        digits[12 - i] = "0123456789ABCDEF"[hardware_in(m, first_port + i) & 0x0F];
    }
    return digits;
}

static void the_clock_keeps_the_calendar(void **state) {
    (void)state;
    Granule *m = idle_with(GRANULE_BOARD_CLOCK | GRANULE_BOARD_ORCHESTRA);
    granule_set_time(m, 1709164799); // Wednesday 2024-02-28 23:59:59
    assert_string_equal(clock_digits(m, 0xB0), "2402683A35959");
    guest_seconds(m, 1);
    granule_power_cycle(m);
    m = restored(m);
    assert_string_equal(clock_digits(m, 0x70), "2402694800000");
    granule_set_time(m, 4107542400); // Monday 2100-03-01, in a year with no leap day
    assert_string_equal(clock_digits(m, 0xB0), "0003011800000");
    granule_set_time(m, 1798761599); // Thursday 2026-12-31 23:59:59
    assert_string_equal(clock_digits(m, 0xB0), "2612314A35959");
    granule_free(m);
}

static void a_replay_sees_the_time_that_the_host_gave(void **state) {
    (void)state;
    Granule *m = idle_with(GRANULE_BOARD_CLOCK);
    granule_rewind_start(m, GRANULE_REWIND_BUDGET);
    granule_set_time(m, 1000000000); // 01:46:40
    guest_seconds(m, 5);
    granule_set_time(m, 2000000000);
    guest_seconds(m, 5);
    assert_true(granule_rewind_to(m, (uint64_t)GRANULE_CLOCK_HZ * 3));
    assert_string_equal(clock_digits(m, 0xB0), "0109090814643");
    granule_free(m);
}

static void boards_come_and_go_while_the_machine_runs(void **state) {
    (void)state;
    Granule *m = idle_with(GRANULE_BOARD_SPEEDUP);
    granule_poke(m, RAM_START, 42);
    hardware_out(m, 0xFE, 1);
    assert_true(granule_fit_boards(m, GRANULE_BOARD_HRG));
    assert_int_equal(m->rate.t_states, 1);
    assert_int_equal(hardware_in(m, 4), 0);
    assert_int_equal(granule_peek(m, RAM_START), 42);
    assert_false(granule_fit_boards(m, 1U << 20));
    granule_free(restored(m));
}

static void the_system_80_printer_port_prints(void **state) {
    (void)state;
    Granule *m = idle_with(0);
    assert_int_equal(hardware_in(m, 0xFD), hardware_read(m, AT_PRINTER));
    hardware_out(m, 0xFD, 'G');
    uint8_t printed[2];
    assert_int_equal(granule_printer_read(m, printed, sizeof printed), 1);
    assert_int_equal(printed[0], 'G');
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_board_that_is_not_fitted_does_not_answer),
        cmocka_unit_test(the_joystick_pulls_its_lines_low),
        cmocka_unit_test(the_joystick_is_in_use_while_it_is_read_again_and_again),
        cmocka_unit_test(hrg_dots_are_lit_with_the_text),
        cmocka_unit_test(a_frame_can_carry_another_character_set),
        cmocka_unit_test(each_orchestra_port_plays_in_one_ear_without_aliases),
        cmocka_unit_test(a_fast_cpu_plays_an_octave_higher),
        cmocka_unit_test(the_speed_up_kit_doubles_the_cpu_and_not_the_timer),
        cmocka_unit_test(a_fast_cpu_leaves_the_disk_and_the_tape_their_time),
        cmocka_unit_test(the_clock_keeps_the_calendar),
        cmocka_unit_test(a_replay_sees_the_time_that_the_host_gave),
        cmocka_unit_test(boards_come_and_go_while_the_machine_runs),
        cmocka_unit_test(the_system_80_printer_port_prints),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
