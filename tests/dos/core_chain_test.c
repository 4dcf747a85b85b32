// Executing a JCL file: its commands, its input to programs and its macros.
#include <stdio.h>
#include <string.h>

#include "support/dos_calls.h"
#include "support/real_dos.h"

enum { LINE = 0x8000, KEYBOARD_DRIVER = 0x4016 };

#define COMPLETED "\nCHAINING COMPLETED\n"

static void put_job(Granule *m, const char *text) {
    dos_put_text(m, 1, "J/JCL", text);
}

static void expect_job(Granule *m, const char *text, const char *output) {
    const uint16_t driver = guest_word(m, KEYBOARD_DRIVER);
    put_job(m, text);
    dos_expect(m, "!=J", output);
    assert_int_equal(guest_word(m, KEYBOARD_DRIVER), driver);
    assert_int_equal(granule_peek(m, AT_FLAGS), 1);
    dos_assert_memory(m, AT_EXIT, BYTES(0x3E, 0x93, 0xEF, 0x3E, 0xA3, 0xEF));
}

// Starts a job whose first line is a comment, and runs until that has been echoed.
static void start_job(Granule *m, const char *rest) {
    char text[256];
    snprintf(text, sizeof text, ".GO\n%s", rest);
    put_job(m, text);
    dos_clear_screen(m);
    guest_type(m, "!=J\n");
    guest_wait(m, ".GO");
}

// ASK reads two lines of up to ten characters, using the system's buffer in between.
static void put_asker(Granule *m) {
    dos_put_program(m, "ASK/CMD",
                    BYTES(0x21, WORD(LINE), 0x06, 10, 0xCD, WORD(0x0040), // the first line
                          0x01, WORD(0), 0xCD, WORD(0x4B10),              // @DIRRD
                          0x21, WORD(LINE + 16), 0x06, 10, 0xC3, WORD(0x0040)));
}

static double seconds_until(Granule *m, const char *text) {
    const uint64_t start = granule_clock(m);
    guest_wait(m, text);
    return (double)(granule_clock(m) - start) / GRANULE_CLOCK_HZ;
}

static void lines_are_echoed_and_executed(void **state) {
    Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
    put_asker(m);
    expect_job(m, "ASK\nONE\n/DROPPED\n//UNKNOWN\nMORE THAN TEN\n\n. LAST",
               "ASK\nONE\nMORE THAN\n\n. LAST\n" COMPLETED);
    dos_assert_memory(m, LINE, "ONE\r", 4);
    dos_assert_memory(m, LINE + 16, "MORE THAN \r", 11);
    assert_int_equal(granule_peek(m, 0x4358), 0);
    granule_free(m);
}

static void any_line_ends_will_do(void **state) {
    static const char text[] = ".A\r\n.B\n.C\r\n\r\n.D\r";
    Granule *m = *state;
    dos_put(m, 1, "J/JCL", text, strlen(text));
    dos_expect(m, "!=J", ".A\n.B\n.C\n\n.D\n" COMPLETED);
}

static void lines_may_start_and_end_anywhere_in_a_sector(void **state) {
    Granule *m = *state;
    put_asker(m);
    for (int filler = 240; filler <= 256; filler++) {
        char text[300];
        snprintf(text, sizeof text, "%-*s\nASK\nONE\nTWO\n", filler - 1, "/");
        expect_job(m, text, "ASK\nONE\nTWO\n" COMPLETED);
    }
}

static void a_long_line_is_cut(void **state) {
    Granule *m = *state;
    expect_job(m, ".23456789012345678901234567890123456789012345678901234567890123456789\n.B\n",
               ".23456789012345678901234567890123456789012345678901234567890123\n.B\n" COMPLETED);
}

static void an_error_aborts(void **state) {
    Granule *m = *state;
    expect_job(m, "NOSUCH\n.NEVER\n", "NOSUCH\nPROGRAM NOT FOUND\n\nCHAINING ABORTED!\n");
    expect_job(m, "?\n.NEVER\n", "?\nWHAT?\n\nCHAINING ABORTED!\n");
    expect_job(m, "", "END OF FILE ENCOUNTERED\n");
}

static void break_aborts_unless_disabled(void **state) {
    Granule *m = *state;
    for (int disabled = 0; disabled <= 1; disabled++) {
        granule_poke(m, AT_FLAGS, disabled ? 0x11 : 0x01);
        start_job(m, ".LATER\n");
        dos_hold(m, GRANULE_KEY_BREAK, 4);
        guest_settle(m);
        guest_assert_shows(m, disabled ? ".LATER\n" COMPLETED : ".GO\n\nMANUAL CHAINING ABORTED\n");
        guest_assert_lacks(m, "READY\n\n\nVTOS");
    }
}

static void a_program_is_abandoned_when_the_lines_run_out(void **state) {
    Granule *m = *state;
    put_asker(m);
    expect_job(m, "ASK\nONE\n", "ASK\nONE\n" COMPLETED);
    expect_job(m, "ASK\n//exit\nONE\n", "ASK\n" COMPLETED);
    expect_job(m, "ASK\n//  Abort now\nONE\n", "ASK\n\nCHAINING ABORTED!\n");
    dos_put(m, 1, "J/JCL", ".A\r\0.B\r", 7);
    dos_expect(m, "!=J", ".A\n" COMPLETED);
}

static void stop_hands_over_to_the_keyboard(void **state) {
    Granule *m = *state;
    put_asker(m);
    expect_job(m, ".A\n//STOP\n.NEVER\n", ".A\n");
    put_job(m, "ASK\nONE\n//STOP\nNEVER\n");
    dos_command(m, "!=J");
    guest_enter(m, "TYPED");
    guest_assert_shows(m, "ASK\nONE\nTYPED\n\nVTOS READY");
    dos_assert_memory(m, LINE + 16, "TYPED\r", 6);
}

static void single_keys_come_from_the_keyboard(void **state) {
    Granule *m = *state;
    dos_put_program(m, "KEY/CMD", BYTES(0xCD, WORD(0x0049), 0x32, WORD(LINE), 0xC9));
    put_job(m, "KEY\n.NEXT\n");
    dos_command(m, "!=J");
    assert_int_equal(guest_word(m, KEYBOARD_DRIVER), 0x44BE);
    assert_int_equal(granule_peek(m, AT_FLAGS), 0x21);
    guest_type(m, "Q");
    guest_wait(m, ".NEXT\n" COMPLETED);
    assert_int_equal(granule_peek(m, LINE), 'Q');
}

static void one_chain_replaces_another(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "K/JCL", ".INNER\n");
    expect_job(m, "CHAIN =K\n.NEVER\n", "CHAIN =K\n.INNER\n" COMPLETED);
}

static void macros_are_logged_but_not_echoed(void **state) {
    Granule *m = *state;
    guest_write(m, 0x43C0, BYTES(0x10, WORD(0x4025)));
    expect_job(m, "//DELAY 1\n/DROPPED\n.A\n", ".A\n" COMPLETED);
    const char *log = dos_printed(m);
    assert_true(strstr(log, "  //DELAY 1\n") && strstr(log, "  .A\n"));
    assert_true(strstr(log, "  CHAINING COMPLETED\n") && !strstr(log, "DROPPED"));
}

static void pause_waits_for_enter_or_break(void **state) {
    Granule *m = *state;
    put_job(m, "//PAUSE FIRST\n//PAUSE SECOND\n");
    dos_command(m, "!=J");
    guest_type(m, "X");
    guest_seconds(m, 5);
    guest_assert_shows(m, "//PAUSE FIRST\n\n");
    guest_enter(m, "");
    guest_type(m, "{BREAK}");
    guest_wait(m, "//PAUSE SECOND\n" COMPLETED);
}

static void delay_counts_tenths(void **state) {
    Granule *m = *state;
    start_job(m, "//DELAY 100\n.DONE\n");
    assert_float_equal(seconds_until(m, ".DONE"), 12, 2);
    start_job(m, "//DELAY 0\n.DONE\n");
    assert_float_equal(seconds_until(m, ".DONE"), 28, 2);
}

static void wait_is_for_a_time_of_day(void **state) {
    Granule *m = *state;
    start_job(m, "//WAIT 10:21:05\n.DONE\n");
    guest_write(m, 0x4041, BYTES(0, 20, 10));
    guest_wait(m, "//WAIT 10:21:05\n.DONE");
    assert_in_range(granule_peek(m, 0x4041), 5, 6);
    dos_assert_memory(m, 0x4042, BYTES(21, 10));
    guest_settle(m);
    expect_job(m, "//WAIT 10:21\n", "//WAIT 10:21\n\nINVALID JCL, CHAINING ABORTED!\n");
}

static int count_flashes(Granule *m, double seconds) {
    int flashes = 0;
    uint8_t last = ' ';
    for (int slice = 0; slice < seconds * 50; slice++) {
        guest_seconds(m, 0.02);
        const uint8_t corner = granule_peek(m, 0x3FFF);
        flashes += corner == (' ' ^ 0xDF) && last == ' ';
        last = corner;
    }
    return flashes;
}

static void flash_inverts_the_screen_and_restores_it(void **state) {
    Granule *m = *state;
    start_job(m, "//FLASH 4\n");
    assert_int_equal(count_flashes(m, 6), 4);
    guest_assert_shows(m, ".GO\n" COMPLETED);
    start_job(m, "//FLASH 200\n");
    count_flashes(m, 4);
    assert_in_range(count_flashes(m, 10), 28, 32);
    dos_hold(m, GRANULE_KEY_ENTER, 0.1);
    assert_float_equal(seconds_until(m, ".GO\n" COMPLETED), 0, 1);
}

// Out of the next `seconds`, how many tenths have sound in them.
static int count_noisy_tenths(Granule *m, int seconds) {
    enum { RATE = 8000, LOUD = 1000 };
    int tenths = 0;
    granule_audio_start(m, RATE);
    for (int tenth = 0; tenth < 10 * seconds; tenth++) {
        int16_t samples[RATE];
        guest_seconds(m, 0.1);
        const size_t count = granule_audio_read(m, samples, RATE);
        bool noisy = false;
        for (size_t i = 0; i < count; i++) {
            noisy |= samples[i] > LOUD;
        }
        tenths += noisy;
    }
    return tenths;
}

static void alert_sounds_and_rests_in_turn(void **state) {
    Granule *m = *state;
    start_job(m, "//ALERT 10,20 30\n.DONE\n");
    assert_in_range(count_noisy_tenths(m, 12), 39, 46);
    guest_assert_shows(m, ".DONE");
    start_job(m, "//ALERT 5,(1,1)\n.DONE\n");
    guest_seconds(m, 60);
    guest_assert_lacks(m, ".DONE");
    dos_hold(m, GRANULE_KEY_ENTER, 0.1);
    guest_wait(m, ".DONE");
    guest_settle(m);
    expect_job(m, "//ALERT (1\n//ALERT 1)\n", "\nINVALID JCL, CHAINING ABORTED!\n");
}

static void keyin_picks_one_block(void **state) {
    static const char *const cases[][2] = {
        {"1", "? 1\n.ONE\n.AGAIN\n.ALL\n"}, {"9", "? 9\n.NINE\n.ALL\n"}, {"X", "? X\n.ALL\n"}};
    Granule *m = *state;
    put_job(m, "//KEYIN WHICH? \n.NEVER\n//1\n.ONE\n// 9\n.NINE\n//1\n.AGAIN\n///\n.ALL\n"
               "//9\n.NEVER\n//1\n.NEVER\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dos_command(m, "!=J");
        guest_type(m, cases[i][0]);
        guest_settle(m);
        guest_assert_shows(m, cases[i][1]);
        guest_assert_shows(m, ".ALL\n" COMPLETED);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(lines_are_echoed_and_executed),
        DOS_TEST(any_line_ends_will_do),
        DOS_TEST(lines_may_start_and_end_anywhere_in_a_sector),
        DOS_TEST(a_long_line_is_cut),
        DOS_TEST(an_error_aborts),
        DOS_TEST(break_aborts_unless_disabled),
        DOS_TEST(a_program_is_abandoned_when_the_lines_run_out),
        DOS_TEST(stop_hands_over_to_the_keyboard),
        DOS_TEST(single_keys_come_from_the_keyboard),
        DOS_TEST(one_chain_replaces_another),
        DOS_TEST(macros_are_logged_but_not_echoed),
        DOS_TEST(pause_waits_for_enter_or_break),
        DOS_TEST(delay_counts_tenths),
        DOS_TEST(wait_is_for_a_time_of_day),
        DOS_TEST(flash_inverts_the_screen_and_restores_it),
        DOS_TEST(alert_sounds_and_rests_in_turn),
        DOS_TEST(keyin_picks_one_block),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
