// The Model III's hardware, as small programs see it.
#include "support/model3.h"

#include <string.h>

#include "machine/machine.h"

enum { START = 0x8000, COUNTER = 0x9000, IRQ_VECTOR = 0x4012, NMI_VECTOR = 0x4049 };
enum { CLOCK_HZ = 2027520 };

// The program starts with interrupts off, and with the ROM's vectors in place.
static Granule *running(const uint8_t *code, size_t size) {
    Granule *m = model3_new(OWN_ROM, NULL);
    guest_wait(m, "Cass?");
    guest_write(m, START, code, size);
    granule_set_register(m, GRANULE_PC, START);
    m->cpu.state.iff1 = m->cpu.state.iff2 = false;
    return m;
}

#define RUNNING(...) running((const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})

static void put_jump(Granule *m, uint16_t vector, uint16_t target) {
    granule_poke(m, vector, 0xC3);
    poke_word(m, vector + 1, target);
}

static void the_cpu_runs_at_2_027_520_hz(void **state) {
    (void)state;
    Granule *m = RUNNING(0x18, 0xFE); // JR $
    const uint64_t start = m->cpu.state.clock;
    guest_seconds(m, 1);
    assert_in_range(m->cpu.state.clock - start, CLOCK_HZ, CLOCK_HZ + 12);
    granule_free(m);
}

static void the_timer_interrupts_30_times_a_second_unless_masked(void **state) {
    (void)state;
    for (uint8_t mask = 0; mask <= 4; mask += 4) {
        Granule *m = RUNNING(0x3E, mask, 0xD3, 0xE0, // LD A,mask; OUT (E0H),A
                             0x21, 0x00, 0x90, 0x35, // LD HL,COUNTER; DEC (HL)
                             0x34, 0xDB, 0xEC,       // INC (HL); IN A,(ECH)
                             0xFB, 0x18, 0xFE);      // EI; JR $
        put_jump(m, IRQ_VECTOR, START + 8);
        guest_seconds(m, 2);
        assert_int_equal(granule_peek(m, COUNTER), mask ? 60 : 0);
        assert_int_equal(m->ports.in[0xE0](m, 0xE0) | mask, mask ? 0xFF : 0xFB);
        granule_free(m);
    }
}

static void unmasking_a_finished_command_raises_one_nmi(void **state) {
    (void)state;
    Granule *m = RUNNING(0x21, 0x00, 0x90,       // LD HL,COUNTER
                         0x3E, 0xD8, 0xD3, 0xF0, // interrupt at once
                         0x10, 0xFE,             // DJNZ $
                         0x46,                   // LD B,(HL)
                         0x3E, 0x80, 0xD3, 0xE4, // unmask it
                         0xD3, 0xE4, 0xDB, 0xE4, // and again; IN A,(E4H)
                         0x18, 0xFE,             // JR $
                         0x34, 0xED, 0x45);      // INC (HL); RETN
    put_jump(m, NMI_VECTOR, START + 20);
    guest_seconds(m, 0.1);
    assert_int_equal(granule_register(m, GRANULE_BC) >> 8, 0);
    assert_int_equal(granule_peek(m, COUNTER), 1);
    assert_int_equal(granule_register(m, GRANULE_AF) >> 8, 0x7F);
    granule_free(m);
}

static void a_wait_with_no_byte_coming_lasts_a_millisecond(void **state) {
    (void)state;
    Granule *m = RUNNING(0x21, 0, 0, 0x3E, 0xC1, // LD HL,0; LD A,wait
                         0xD3, 0xF4, 0x23,       // OUT (F4H),A; INC HL
                         0x18, 0xFB);
    guest_seconds(m, 1);
    assert_in_range(granule_register(m, GRANULE_HL), 980, 1000);
    granule_free(m);
}

static void the_printer_is_at_port_f8_and_its_status_in_the_rom(void **state) {
    (void)state;
    Granule *m = RUNNING(0x3A, 0xE8, 0x37, 0xD3, 0xF8, // LD A,(37E8H); OUT (F8H),A
                         0x32, 0xE8, 0x37,             // LD (37E8H),A
                         0xDB, 0xFB, 0xD3, 0xFB,       // IN A,(FBH); OUT (FBH),A
                         0x18, 0xFE);
    guest_seconds(m, 0.01);
    uint8_t paper[4];
    assert_int_equal(granule_printer_read(m, paper, sizeof paper), 2);
    assert_true(paper[0] >> 4 == 3 && paper[1] >> 4 == 3);
    granule_free(m);
}

static void only_a_model_3_tells_the_shift_keys_apart(void **state) {
    (void)state;
    for (GranuleModel model = 0; model < GRANULE_MODELS; model++) {
        Granule *m = guest_new(OWN_ROM, &(GranuleConfig){.ram_kb = 48, .model = model});
        assert_true(granule_key_down(m, 1, GRANULE_KEY_RIGHT_SHIFT));
        assert_int_equal(granule_peek(m, 0x3880), model == GRANULE_MODEL_3 ? 2 : 1);
        granule_free(m);
    }
}

static void an_empty_drive_gives_no_index_signal(void **state) {
    (void)state;
    Granule *m = RUNNING(0x3E, 0x81, 0xD3, 0xF4, 0x3E, 0xD0, 0xD3, 0xF0, // select; abort
                         0x10, 0xFE, 0xDB, 0xF0, 0x18, 0xFE);            // DJNZ $; IN A,(F0H); JR $
    guest_seconds(m, 0.01);
    assert_int_equal(granule_register(m, GRANULE_AF) >> 8 & (FDC_NOT_READY | FDC_INDEX), 0);
    granule_free(m);
}

static void characters_have_their_own_shapes_and_unicode_forms(void **state) {
    (void)state;
    Granule *m = RUNNING(0x18, 0xFE);
    guest_write(m, 0x3C80, "\x01\x14[^a\x7F\xBF\xC0\xDF\xFD", 10);
    guest_assert_shows(m, "£ß[^a±█♠ω🯅");
    for (uint8_t modes = 0; modes <= 8; modes += 8) {
        m->ports.out[0xEC](m, 0xEC, modes);
        GranuleFrame frame;
        granule_frame(m, &frame);
        for (int code = 1; code < 256; code = code == 0x1F ? 0xC0 : code + 1) {
            const uint8_t *dots = frame.characters->dots[code];
            assert_memory_not_equal(dots, frame.characters->dots[0], GRANULE_CELL_HEIGHT);
            assert_memory_not_equal(dots, frame.characters->dots[code - 1], GRANULE_CELL_HEIGHT);
        }
        guest_assert_shows(m, modes ? "█♠ω" : "█¥ｿﾝ");
    }
    granule_free(m);
}

static void a_stray_call_into_the_rom_is_named(void **state) {
    (void)state;
    Granule *m = RUNNING(0xCD, 0x7D, 0x04); // into the Model I's video driver
    guest_seconds(m, 0.1);
    guest_assert_shows(m, "IT CALLS INTO 047DH");
    guest_assert_shows(m, "DROP A MODEL III ROM FILE");
    granule_free(m);
}

static void the_debugger_knows_this_rom(void **state) {
    (void)state;
    Granule *m = model3_new(OWN_ROM, NULL);
    uint16_t address = 0;
    assert_true(granule_parse_address(m, "video_driver", &address, NULL));
    assert_int_equal(address, 0x0473);
    assert_true(granule_parse_address(m, "@CMNDI", &address, NULL));
    assert_int_equal(address, 0x4299);
    char name[GRANULE_SYMBOL_SIZE];
    assert_true(granule_symbol(m, 0x3529, false, name));
    assert_string_equal(name, "timer_task");
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cpu_runs_at_2_027_520_hz),
        cmocka_unit_test(the_timer_interrupts_30_times_a_second_unless_masked),
        cmocka_unit_test(unmasking_a_finished_command_raises_one_nmi),
        cmocka_unit_test(a_wait_with_no_byte_coming_lasts_a_millisecond),
        cmocka_unit_test(the_printer_is_at_port_f8_and_its_status_in_the_rom),
        cmocka_unit_test(only_a_model_3_tells_the_shift_keys_apart),
        cmocka_unit_test(an_empty_drive_gives_no_index_signal),
        cmocka_unit_test(characters_have_their_own_shapes_and_unicode_forms),
        cmocka_unit_test(a_stray_call_into_the_rom_is_named),
        cmocka_unit_test(the_debugger_knows_this_rom),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
