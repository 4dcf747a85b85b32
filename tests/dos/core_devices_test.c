// Device control blocks, text output, the job log and the keyboard driver.
#include <string.h>

#include "support/dos_calls.h"
#include "support/real_dos.h"

enum { KI = 0x4015, DO = 0x401D, PR = 0x4025, JL = 0x43C0, LO = 0x43D0, SPARE = 0x43D8 };
enum { KEYS = 0x8000, SHIFT_SOURCE = 1, OTHER_SOURCE = 2 };

static void route(Granule *m, uint16_t device, uint16_t target) {
    guest_write(m, device, BYTES(0x10, WORD(target)));
}

static GuestRegisters send_text(Granule *m, uint16_t address, uint16_t device, const char *text) {
    dos_write_text(m, CALL_TEXT, text);
    const GuestRegisters out =
        dos_call(m, address, (GuestRegisters){.bc = 0x1234, .de = device, .hl = CALL_TEXT});
    assert_true(out.hl == CALL_TEXT && out.bc == 0x1234);
    return out;
}

static void text_ends_after_cr_or_before_etx(void **state) {
    Granule *m = *state;
    dos_clear_screen(m);
    send_text(m, AT_DSPLY, 0, "ONE");
    send_text(m, AT_MSG, LO, "TWO\rNEVER");
    send_text(m, AT_LOGOT, 0, "THREE");
    send_text(m, AT_LOGER, 0, "NEVER");
    guest_assert_shows(m, "ONETWO\nTHREE_\n");
    send_text(m, AT_PRINT, 0, "PAPER\rNEVER");
    assert_string_equal(dos_printed(m), "PAPER\n");
}

static void a_driver_is_reached_through_routes(void **state) {
    static const struct {
        uint16_t call;
        uint8_t function, flags;
    } cases[] = {{AT_GET, 1, GUEST_CARRY}, {AT_PUT, 2, GUEST_ZERO}, {AT_CONTROL, 4, 0}};
    Granule *m = *state;
    // Stores BC and IX, and returns with the flags that it was given.
    guest_write(m, CALL_CODE, BYTES(0xED, 0x43, WORD(KEYS), 0xDD, 0x22, WORD(KEYS + 2), 0xC9));
    route(m, JL, LO);
    route(m, LO, SPARE);
    guest_write(m, SPARE, BYTES(0x02, WORD(CALL_CODE)));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const GuestRegisters in = {.a = 'X', .de = JL};
        const GuestRegisters out = dos_call(m, cases[i].call, in);
        assert_int_equal(out.f & (GUEST_CARRY | GUEST_ZERO), cases[i].flags);
        dos_assert_memory(m, KEYS, BYTES('X', cases[i].function, WORD(SPARE)));
    }
    granule_poke(m, SPARE, 0x08);
    const GuestRegisters out = dos_call(m, AT_GET, (GuestRegisters){.a = 'X', .de = JL});
    assert_true(out.a == 0 && out.f & GUEST_ZERO);
}

static void a_device_opens_as_a_route(void **state) {
    Granule *m = *state;
    assert_int_equal(dos_open(m, AT_INIT, "*PR", 0), 0);
    dos_assert_memory(m, CALL_FCB, BYTES(0x10, WORD(PR)));
    send_text(m, AT_MSG, CALL_FCB, "HELLO\r");
    assert_string_equal(dos_printed(m), "HELLO\n");
    assert_int_equal(dos_file_call(m, AT_READ, 0), 38);
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 0);
    assert_string_equal(dos_read_text(m, CALL_FCB), "*PR");
}

static void a_file_reports_its_errors_as_a_device(void **state) {
    Granule *m = *state;
    scatter_free_space(m, 1, 0);
    assert_int_equal(dos_open(m, AT_INIT, "F:1", 0), 0);
    assert_int_equal(dos_result(send_text(m, AT_MSG, CALL_FCB, "TEXT\r")), 27);
    route(m, SPARE, CALL_FCB);
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 0);
    assert_int_equal(dos_result(dos_call(m, AT_GET, (GuestRegisters){.de = SPARE})), 38);
}

static void the_job_log_has_times_commands_and_errors(void **state) {
    Granule *m = *state;
    dos_call(m, AT_RMTSK, (GuestRegisters){.a = 7});
    guest_write(m, 0x4041, BYTES(56, 34, 12));
    route(m, JL, PR);
    send_text(m, AT_LOGER, 0, "NOTE\r");
    dos_expect(m, "NOSUCH", "PROGRAM NOT FOUND\n");
    dos_expect(m, "?", "WHAT?\n");
    assert_string_equal(dos_printed(m), "12:34:56  NOTE\n12:34:56  NOSUCH\n"
                                        "12:34:56  PROGRAM NOT FOUND\n12:34:56  ?\n"
                                        "12:34:56  WHAT?\n");
}

// Each byte more in the file moves the moment at which it needs a new granule.
static void an_overlay_outlives_the_growth_of_a_routed_file(void **state) {
    static const char session[] = "NOSUCH\rPROGRAM NOT FOUND\r\nVTOS READY\r";
    Granule *m = *state;
    for (size_t room = 1; room < sizeof session + 4; room += 4) {
        char expected[1400];
        size_t size = 1280 - room;
        dos_put(m, 1, "OUT", memset(expected, '.', size), size);
        assert_int_equal(dos_open(m, AT_OPEN, "OUT", 0), 0);
        dos_file_call(m, AT_PEOF, 0);
        route(m, DO, CALL_FCB);
        guest_enter(m, "NOSUCH");
        guest_write(m, DO, BYTES(0x07, WORD(0x0458)));
        assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 0);
        static const char sent[] = "NOSUCH\r\x0FPROGRAM NOT FOUND\r\nVTOS READY\r\x0E";
        memcpy(expected + size, sent, sizeof sent);
        dos_assert_file(m, 1, "OUT", expected, size + sizeof sent - 1);
    }
}

// Boots, and starts a program that stores each key, and a 1 or a 0 for the carry, from KEYS on.
static Granule *record_keys(GuestRom rom) {
    Granule *m = dos_boot_disk(rom, dos_system_disk());
    guest_write(m, KEYS, (const uint8_t[64]){0}, 64);
    guest_write(m, CALL_CODE,
                BYTES(0xCD, WORD(0x002B),     // poll: CALL 002BH
                      0x3C, 0x3D, 0x28, 0xF9, // INC A; DEC A; JR Z,poll
                      0x77, 0x23, 0xCB, 0x16, // LD (HL),A; INC HL; RL (HL)
                      0x23, 0x18, 0xF2));     // INC HL; JR poll
    guest_jump(m, CALL_CODE, &(GuestRegisters){.hl = KEYS});
    return m;
}

static void press_with(Granule *m, uint32_t held, uint32_t key) {
    granule_key_down(m, OTHER_SOURCE, held);
    guest_seconds(m, 0.2);
    dos_hold(m, key | GRANULE_KEY_BARE, 0.2);
    granule_key_up(m, OTHER_SOURCE);
    guest_seconds(m, 0.2);
}

static void a_held_key_repeats(void **state) {
    Granule *m = record_keys(guest_rom(state));
    dos_hold(m, 'A', 0.7);
    dos_assert_memory(m, KEYS, BYTES('A', 0, 0));
    dos_hold(m, 'B', 0.82 + 10 * 0.075);
    guest_seconds(m, 1);
    int count = 0;
    while (granule_peek(m, (uint16_t)(KEYS + 2 + 2 * count)) == 'B') {
        count++;
    }
    assert_in_range(count, 11, 13);
    granule_free(m);
}

static void shift_zero_swaps_the_case(void **state) {
    Granule *m = record_keys(guest_rom(state));
    for (int i = 0; i < 2; i++) {
        press_with(m, GRANULE_KEY_SHIFT, '0');
        dos_hold(m, 'A', 0.2);
        dos_hold(m, '1', 0.2);
    }
    dos_assert_memory(m, KEYS, BYTES('a', 0, '1', 0, 'A', 0, '1', 0, 0));
    granule_free(m);
}

static void clear_and_control_modify_keys(void **state) {
    Granule *m = record_keys(guest_rom(state));
    press_with(m, GRANULE_KEY_CLEAR, 'A');
    press_with(m, GRANULE_KEY_SHIFT, GRANULE_KEY_CLEAR);
    granule_key_down(m, SHIFT_SOURCE, GRANULE_KEY_SHIFT);
    press_with(m, GRANULE_KEY_DOWN, 'C');
    press_with(m, GRANULE_KEY_DOWN, 'Z');
    dos_assert_memory(m, KEYS, BYTES(0x1F, 0, 'A' + 0x80, 0, 0x1F, 0, 3, 1, 0x1A, 1, 0));
    granule_free(m);
}

static void break_comes_once_and_can_be_disabled(void **state) {
    Granule *m = record_keys(guest_rom(state));
    dos_hold(m, GRANULE_KEY_BREAK, 2);
    granule_poke(m, AT_FLAGS, 0x11);
    dos_hold(m, GRANULE_KEY_BREAK, 0.2);
    dos_assert_memory(m, KEYS, BYTES(1, 0, 0));
    granule_free(m);
}

static void the_hook_is_called_before_each_scan(void **state) {
    Granule *m = *state;
    guest_write(m, CALL_CODE, BYTES(0x21, WORD(KEYS), 0x34, 0xC9)); // INC (KEYS)
    guest_write(m, 0x4300, BYTES(0xC3, WORD(CALL_CODE)));
    granule_poke(m, KEYS, 0);
    dos_call(m, AT_GET, (GuestRegisters){.de = KI});
    dos_call(m, AT_GET, (GuestRegisters){.de = 0x43C8});
    assert_int_equal(granule_peek(m, KEYS), 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(text_ends_after_cr_or_before_etx),
        DOS_TEST(a_driver_is_reached_through_routes),
        DOS_TEST(a_device_opens_as_a_route),
        DOS_TEST(a_file_reports_its_errors_as_a_device),
        DOS_TEST(the_job_log_has_times_commands_and_errors),
        DOS_TEST(an_overlay_outlives_the_growth_of_a_routed_file),
        ON_BOTH_ROMS(a_held_key_repeats),
        ON_BOTH_ROMS(shift_zero_swaps_the_case),
        ON_BOTH_ROMS(clear_and_control_modify_keys),
        ON_BOTH_ROMS(break_comes_once_and_can_be_disabled),
        DOS_TEST(the_hook_is_called_before_each_scan),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
