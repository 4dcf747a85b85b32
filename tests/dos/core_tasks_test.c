// Interrupts, tasks, the clock and the keys that an interrupt watches.
#include "support/dos_calls.h"

enum { COUNTS = 0x8000, BLOCKS = 0x8100, CLOCK = 0x4041, TRAP = 0x4315, T_SOURCE = 1 };

static void add_task(Granule *m, int slot, uint16_t block) {
    dos_call(m, AT_ADTSK, (GuestRegisters){.a = (uint8_t)slot, .de = block});
}

static void start_spinning(Granule *m) {
    guest_write(m, CALL_RECORD, BYTES(0x18, 0xFE));
    guest_jump(m, CALL_RECORD, &(GuestRegisters){.a = 1, .bc = 2, .de = 3, .hl = 4});
}

static void slots_run_at_their_rates(void **state) {
    Granule *m = *state;
    guest_write(m, CALL_CODE, BYTES(0xDD, 0x34, 2, 0xC9)); // INC (IX+2)
    for (int slot = 0; slot <= 12; slot++) {
        guest_write(m, (uint16_t)(BLOCKS + 4 * slot), BYTES(WORD(CALL_CODE), 0));
        add_task(m, slot, (uint16_t)(BLOCKS + 4 * slot));
    }
    assert_int_equal(guest_word(m, 0x4516), BLOCKS + 44);
    dos_call(m, AT_RMTSK, (GuestRegisters){.a = 9});
    guest_seconds(m, 2);
    for (int slot = 0; slot <= 12; slot++) {
        const int runs = slot == 9 || slot == 12 ? 0 : slot < 8 ? 10 : 80;
        assert_int_equal(granule_peek(m, (uint16_t)(BLOCKS + 4 * slot + 2)), runs);
    }
}

static void a_task_resumes_and_then_ends_itself(void **state) {
    Granule *m = *state;
    const uint16_t idle = guest_word(m, 0x4500);
    guest_write(m, BLOCKS, BYTES(WORD(CALL_CODE), 0, 0));
    guest_write(m, CALL_CODE,
                BYTES(0xDD, 0x34, 2, 0xCD, WORD(AT_RPTSK), 0xDD, 0x34, 3, 0xCD, WORD(AT_KLTSK)));
    add_task(m, 0, BLOCKS);
    guest_seconds(m, 0.2);
    dos_assert_memory(m, BLOCKS, BYTES(WORD(CALL_CODE + 6), 1, 0));
    guest_seconds(m, 1);
    dos_assert_memory(m, BLOCKS + 2, BYTES(1, 1));
    assert_int_equal(guest_word(m, 0x4500), idle);
}

static void handlers_obey_the_mask(void **state) {
    Granule *m = *state;
    guest_write(m, CALL_CODE, BYTES(0x21, WORD(COUNTS), 0x34, 0xC9));
    guest_write(m, 0x404D + 2 * 3, BYTES(WORD(CALL_CODE))); // a bit of the latch that floats high
    granule_poke(m, COUNTS, 0);
    guest_seconds(m, 1);
    assert_int_equal(granule_peek(m, COUNTS), 0);
    assert_int_equal(granule_peek(m, 0x404B), 0xBF);
    granule_poke(m, 0x404C, 0xC8);
    guest_seconds(m, 1);
    assert_int_equal(granule_peek(m, COUNTS), 40);
}

static void the_clock_keeps_time_and_turns_the_day(void **state) {
    Granule *m = *state;
    guest_write(m, CLOCK, BYTES(50, 58, 23, 81, 4, 7));
    guest_seconds(m, 75);
    const uint16_t next = dos_call(m, AT_TIME, (GuestRegisters){.hl = CALL_TEXT}).hl;
    assert_int_equal(dos_call(m, AT_DATE, (GuestRegisters){.hl = next}).hl, CALL_TEXT + 16);
    dos_assert_memory(m, CALL_TEXT, "00:00:0507/05/81", 16);
    guest_write(m, CLOCK, BYTES(59, 59, 23, 0, 0, 0));
    guest_seconds(m, 1);
    dos_assert_memory(m, CLOCK, BYTES(0, 0, 0, 0, 0, 0));
}

static void months_and_years_roll_over(void **state) {
    static const uint8_t lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    Granule *m = *state;
    for (uint8_t year = 96; year <= 99; year += 3) {
        for (uint8_t month = 1; month <= 12; month++) {
            const uint8_t last = lengths[month - 1] + (month == 2 && year == 96);
            guest_write(m, CLOCK, BYTES(59, 59, 23, year, last - 1, month));
            guest_seconds(m, 1.1);
            dos_assert_memory(m, CLOCK + 3, BYTES(year, last, month));
            guest_write(m, CLOCK, BYTES(59, 59, 23));
            guest_seconds(m, 1.1);
            dos_assert_memory(m, CLOCK + 3, BYTES((year + month / 12) % 100, 1, month % 12 + 1));
        }
    }
}

static void break_springs_the_trap_once(void **state) {
    Granule *m = *state;
    guest_write(m, COUNTS, (const uint8_t[9]){0}, 9);
    guest_write(m, CALL_CODE,
                BYTES(0x32, WORD(COUNTS), 0xED, 0x43, WORD(COUNTS + 1), 0xED, 0x53,
                      WORD(COUNTS + 3), 0x22, WORD(COUNTS + 5), 0xE1, 0x22, WORD(COUNTS + 7),
                      0xE9));
    start_spinning(m);
    guest_write(m, TRAP, BYTES(0xC3, WORD(CALL_CODE)));
    granule_poke(m, AT_FLAGS, 0x11);
    dos_hold(m, GRANULE_KEY_BREAK, 0.2);
    assert_int_equal(granule_peek(m, TRAP), 0xC3);
    granule_poke(m, AT_FLAGS, 0x01);
    dos_hold(m, GRANULE_KEY_BREAK, 0.2);
    assert_int_equal(granule_peek(m, TRAP), 0);
    dos_assert_memory(m, COUNTS, BYTES(1, WORD(2), WORD(3), WORD(4), WORD(CALL_RECORD)));
}

static void shift_break_starts_the_motor(void **state) {
    Granule *m = *state;
    start_spinning(m);
    guest_seconds(m, 4);
    assert_false(granule_drive_active(m, 0));
    granule_key_down(m, T_SOURCE, GRANULE_KEY_SHIFT);
    dos_hold(m, GRANULE_KEY_BREAK, 0.2);
    assert_true(granule_drive_active(m, 0));
}

static void v_and_t_abandon_a_program_but_arrows_do_not(void **state) {
    Granule *m = *state;
    dos_clear_screen(m);
    start_spinning(m);
    granule_poke(m, AT_FLAGS, 0x11);
    for (int arrows = 1; arrows >= 0; arrows--) {
        guest_assert_lacks(m, "VTOS READY");
        granule_key_down(m, T_SOURCE, arrows ? GRANULE_KEY_DOWN : 'T');
        dos_hold(m, arrows ? GRANULE_KEY_RIGHT : 'V', 0.2);
        granule_key_up(m, T_SOURCE);
        guest_seconds(m, 3);
    }
    guest_assert_shows(m, "VTOS READY\n_\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(slots_run_at_their_rates),
        DOS_TEST(a_task_resumes_and_then_ends_itself),
        DOS_TEST(handlers_obey_the_mask),
        DOS_TEST(the_clock_keeps_time_and_turns_the_day),
        DOS_TEST(months_and_years_roll_over),
        DOS_TEST(break_springs_the_trap_once),
        DOS_TEST(shift_break_starts_the_motor),
        DOS_TEST(v_and_t_abandon_a_program_but_arrows_do_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
