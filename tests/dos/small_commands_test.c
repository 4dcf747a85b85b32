// ALLOC, AUTO, CLOCK, DATE, DEBUG, KILL, LIB, MEMORY, O!, TIME, TRACE and VERIFY.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/library.h"

enum {
    AT_TIME = 0x4041,
    AT_DATE = 0x4044,
    AT_KEPT_DATE = 0x4306,
    AT_BREAK_TRAP = 0x4315,
    AT_WRITE_VECTOR = 0x443A,
    AUTO_OFFSET = 0xE0,
};

static void assert_bytes(const Granule *m, uint16_t address, const char *bytes, size_t size) {
    char found[GRANULE_COLUMNS];
    guest_read(m, address, found, size);
    assert_memory_equal(found, bytes, size);
}

static void assert_auto_line(const Granule *m, const char *line) {
    uint8_t gat[256];
    dos_read_sector(m, 0, DIRECTORY_TRACK, 0, gat);
    assert_memory_equal(&gat[AUTO_OFFSET], line, strlen(line));
    dos_assert_consistent(m, 0);
}

static void auto_sets_and_removes_the_start_up_command(void **state) {
    Granule *m = *state;
    dos_expect(m, "AUTO  MEMORY", "");
    assert_auto_line(m, "MEMORY\r");
    dos_reboot(m);
    guest_assert_shows(m, "HIGH = X'FFFF'");
    dos_expect(m, "AUTO *MEMORY", "");
    assert_auto_line(m, "*MEMORY\r");
    dos_expect(m, "AUTO", "");
    assert_auto_line(m, "\r");
    dos_reboot(m);
    guest_assert_lacks(m, "HIGH");
}

static void auto_keeps_32_characters(void **state) {
    Granule *m = *state;
    dos_expect(m, "AUTO . 345678901234567890123456789012", "");
    assert_auto_line(m, ". 345678901234567890123456789012");
    dos_expect(m, "AUTO .2345678901234567890123456789012345", "ONLY THE FIRST 32 CHARACTERS FIT\n");
    assert_auto_line(m, ".2345678901234567890123456789012");
}

static void auto_reports_disk_faults(void **state) {
    Granule *m = *state;
    granule_disk_protect(granule_disk(m, 0), true);
    dos_expect(m, "AUTO LIB", "WRITE PROTECTED DISK\nGAT WRITE ERROR\n");
    assert_auto_line(m, "\r");
    dos_spoil_sector(m, 0, DIRECTORY_TRACK, 0);
    dos_expect(m, "AUTO LIB", "GAT READ ERROR\n");
}

static void date_is_stored_shown_and_kept_over_a_reset(void **state) {
    Granule *m = *state;
    dos_expect(m, "DATE", "--NO DATE--\n");
    dos_expect(m, "DATE 07/04/80", "");
    assert_bytes(m, AT_DATE, "\x50\x04\x07", 3);
    assert_bytes(m, AT_KEPT_DATE, "\x57\x20", 2);
    dos_expect(m, "DATE", "07/04/80\n");
    dos_expect(m, "date  12/20/2026  ", "");
    dos_reboot(m);
    guest_assert_shows(m, "DECEMBER 20, 2026");
    dos_expect(m, "DATE", "12/20/26\n");
}

static void date_takes_any_real_day(void **state) {
    static const char *const cases[][2] = {
        {"DATE 7/4/81", "07/04/81\n"},     {"DATE 2/29/2000", "02/29/00\n"},
        {"DATE 12/31/2079", "12/31/79\n"}, {"DATE 1/1/1980", "01/01/80\n"},
        {"DATE 02/29/84", "02/29/84\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dos_expect(*state, cases[i][0], "");
        dos_expect(*state, "DATE", cases[i][1]);
    }
}

static void a_bad_date_or_time_changes_nothing(void **state) {
    Granule *m = *state;
    static const char *const lines[] = {
        "DATE TODAY",    "DATE 7/4",      "DATE 7/4/",       "DATE 13/1/80",  "DATE 0/1/80",
        "DATE 1/0/80",   "DATE 4/31/80",  "DATE 2/29/81",    "DATE 1/1/100",  "DATE 1/1/1979",
        "DATE 1/1/2080", "DATE 257/1/80", "DATE 1/1/067516", "DATE 07:04:80", "TIME NOON",
        "TIME 12",       "TIME 24:00:00", "TIME 12:60",      "TIME 12:00:60", "TIME 12/00/00",
        "TIME 2:30 PM",
    };
    dos_expect(m, "DATE 07/04/80", "");
    dos_expect(m, "TIME 05:00:00", "");
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(m, lines[i], "BAD FORMAT\n");
    }
    expect_failure(m, "DATE X", "BAD FORMAT");
    assert_bytes(m, AT_DATE - 1, "\x05\x50\x04\x07", 4);
}

static void time_is_stored_and_shown(void **state) {
    Granule *m = *state;
    dos_expect(m, "TIME 23:58:17", "");
    assert_in_range(granule_peek(m, AT_TIME), 17, 18);
    assert_bytes(m, AT_TIME + 1, "\x3A\x17", 2);
    dos_expect(m, "time 9:05", "");
    assert_non_null(strstr(dos_command(m, "TIME"), "TIME\n09:05:0"));
}

static void assert_reserved(Granule *m, const char *details) {
    dos_command(m, "DIR F:1 (A)");
    guest_assert_shows(m, details);
    dos_assert_consistent(m, 1);
}

static void alloc_reserves_space_and_never_reduces_it(void **state) {
    Granule *m = *state;
    dos_expect(m, "ALLOC F:1", "");
    assert_reserved(m, "EOF=    0 / SIZ:    0.0 K");
    dos_expect(m, "ALLOC F:1 (SIZE=5)", "");
    assert_reserved(m, "EOF=    0 / SIZ:    5.0 K");
    uint8_t entry[32];
    uint8_t last[256];
    dos_entry(m, 1, "F", entry);
    const int sector = entry[22] * 10 + (entry[23] >> 5) * 5 + 19;
    dos_read_sector(m, 1, sector / 10, sector % 10, last);
    for (size_t i = 0; i < sizeof last; i++) {
        assert_int_equal(last[i], 0xE5);
    }
    dos_expect(m, "alloc f:1 s=1", "");
    assert_reserved(m, "EOF=    0 / SIZ:    5.0 K");
}

static void alloc_keeps_what_the_file_holds(void **state) {
    Granule *m = *state;
    char text[2000];
    dos_put(m, 1, "F", memset(text, 'X', sizeof text), sizeof text);
    static const char *const lines[] = {"ALLOC F (S=1)", "ALLOC F (S=2)", "ALLOC F:1! (S=10)"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(m, lines[i], "");
        dos_assert_file(m, 1, "F", text, sizeof text);
    }
    assert_reserved(m, "EOF=    8 / SIZ:   10.0 K");
}

static void protect_file(Granule *m, const char *name) {
    patch_entry(m, 1, name, 0, "\x15", 1);
    patch_entry(m, 1, name, 16, "\xF5\x21", 2); // the password CC
}

static void alloc_reports_what_stops_it(void **state) {
    Granule *m = *state;
    expect_failure(m, "ALLOC", "FILE SPEC REQUIRED");
    expect_failure(m, "ALLOC *PR", "FILE SPEC REQUIRED");
    expect_failure(m, "ALLOC F:1 (BIG)", "PARAMETER ERROR");
    expect_failure(m, "ALLOC F:1 (S=16384)", "PARAMETER ERROR");
    assert_false(dos_exists(m, 1, "F"));
    expect_failure(m, "ALLOC F:1 (S=100)", "DISK SPACE FULL");
    expect_failure(m, "ALLOC F:1 (S=16383)", "DISK SPACE FULL");
    assert_reserved(m, "EOF=    0 / SIZ:    0.0 K");
    protect_file(m, "F");
    expect_failure(m, "ALLOC F", "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE");
    granule_disk_protect(granule_disk(m, 1), true);
    expect_failure(m, "ALLOC F.CC (S=1)", "WRITE PROTECTED DISK");
}

static void kill_deletes_the_first_file_found(void **state) {
    Granule *m = *state;
    dos_put_text(m, 0, "OLD/TXT", "A\n");
    dos_put_text(m, 1, "OLD/TXT", "B\n");
    expect_failure(m, "KILL OLD", "FILE NOT IN DIRECTORY");
    dos_expect(m, "kill  old/txt", "");
    assert_false(dos_exists(m, 0, "OLD/TXT"));
    assert_true(dos_exists(m, 1, "OLD/TXT"));
    dos_assert_consistent(m, 0);
}

static void kill_obeys_protection(void **state) {
    Granule *m = *state;
    expect_failure(m, "KILL", "FILE SPEC REQUIRED");
    expect_failure(m, "KILL *PR", "FILE SPEC REQUIRED");
    dos_put_text(m, 1, "F", "A\n");
    protect_file(m, "F");
    expect_failure(m, "KILL F", "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE");
    expect_failure(m, "KILL F.WRONG", "FILE ACCESS DENIED");
    granule_disk_protect(granule_disk(m, 1), true);
    expect_failure(m, "KILL F.CC", "WRITE PROTECTED DISK");
    granule_disk_protect(granule_disk(m, 1), false);
    dos_expect(m, "KILL F.CC:1", "");
    assert_false(dos_exists(m, 1, "F"));
}

static void lib_lists_the_36_commands(void **state) {
    dos_expect(*state, "LIB ANYTHING",
               "  ALLOC         APPEND        ATTRIB        AUTO\n"
               "  BOOT          BUILD         CHAIN         CLOCK\n"
               "  COPY          DATE          DEBUG         DEVICE\n"
               "  DIR           DUMP          FILTER        FREE\n"
               "  KILL          LIB           LINK          LIST\n"
               "  LOAD          MEMORY        PRINT         PROT\n"
               "  PURGE         RENAME        RESET         ROUTE\n"
               "  RUN           SET           SPOOL         SYSTEM\n"
               "  TIME          TRACE         VERIFY        XFER\n");
    dos_expect(*state, "O!", "GRANULE DOS IS FREE SOFTWARE, UNDER THE MIT LICENSE\n");
}

static void memory_shows_and_lowers_high(void **state) {
    Granule *m = *state;
    dos_expect(m, "MEMORY", "HIGH = X'FFFF'\n");
    dos_expect(m, "MEMORY (HIGH=X'EFAB')", "");
    dos_expect(m, "MEMORY (H=0)", "HIGH = X'EFAB'\n");
    dos_expect(m, "MEMORY (H=61355)", "");
    expect_failure(m, "MEMORY (H=61356)", "RANGE ERROR");
    expect_failure(m, "MEMORY (H=X'5200')", "RANGE ERROR");
    expect_failure(m, "MEMORY (LOW=1)", "PARAMETER ERROR");
    assert_int_equal(guest_word(m, AT_HIGH), 0xEFAB);
    dos_expect(m, "memory high=x'5201'", "");
    assert_int_equal(guest_word(m, AT_HIGH), 0x5201);
}

static void every_switch_word_works_with_or_without_brackets(void **state) {
    Granule *m = *state;
    static const char *const pairs[][2] = {
        {"VERIFY", "VERIFY (OFF)"},     {"VERIFY (ON)", "VERIFY (NO)"},
        {"VERIFY (YES)", "VERIFY (N)"}, {"VERIFY (Y)", "VERIFY OFF"},
        {"verify on", "verify (off"},
    };
    const uint16_t plain = guest_word(m, AT_WRITE_VECTOR);
    assert_int_not_equal(plain, 0x443C);
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        dos_expect(m, pairs[i][0], "");
        assert_int_equal(guest_word(m, AT_WRITE_VECTOR), 0x443C);
        dos_expect(m, pairs[i][1], "");
        assert_int_equal(guest_word(m, AT_WRITE_VECTOR), plain);
    }
    static const char *const bad[] = {"VERIFY (MAYBE)", "CLOCK (EXT)", "TRACE 1", "DEBUG (X)"};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        expect_failure(m, bad[i], "PARAMETER ERROR");
    }
}

static void clock_shows_the_time_until_turned_off(void **state) {
    Granule *m = *state;
    const uint16_t idle = task_in_slot(m, 6);
    dos_expect(m, "CLOCK", "");
    guest_write(m, AT_TIME, "\x3B\x3B\x0B", 3);
    guest_wait(m, "12:00:02");
    assert_bytes(m, AT_SCREEN + 53, "12:00:02", 8);
    guest_enter(m, "CLOCK OFF");
    assert_int_equal(task_in_slot(m, 6), idle);
    char left[8];
    guest_read(m, AT_SCREEN + 53, left, sizeof left);
    guest_seconds(m, 3);
    assert_bytes(m, AT_SCREEN + 53, left, sizeof left);
}

static void trace_shows_the_program_counter_until_turned_off(void **state) {
    Granule *m = *state;
    const uint16_t idle = task_in_slot(m, 11);
    dos_expect(m, "TRACE (ON)", "");
    dos_command(m, "TRACE (OFF)");
    assert_int_equal(task_in_slot(m, 11), idle);
    dos_command(m, "TRACE");
    guest_write(m, 0x9ABC, "\x18\xFE", 2); // a jump to itself
    guest_jump(m, 0x9ABC, &(GuestRegisters){0});
    guest_seconds(m, 0.1);
    assert_bytes(m, AT_SCREEN + 46, "9ABC", 4);
}

static void debug_arms_the_break_key(void **state) {
    Granule *m = *state;
    static const char *const lines[] = {"DEBUG", "DEBUG (ON,EXT)", "DEBUG (E)"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(m, lines[i], "");
        assert_true(granule_peek(m, AT_FLAGS) & 0x80);
        assert_bytes(m, AT_BREAK_TRAP, "\xC3\x0F\x40", 3);
        dos_expect(m, "DEBUG (OFF,EXT)", "");
        assert_false(granule_peek(m, AT_FLAGS) & 0x80);
        assert_int_equal(granule_peek(m, AT_BREAK_TRAP), 0xC9);
    }
    dos_expect(m, "DEBUG ON", "");
    dos_command(m, "HELP");
    guest_assert_shows(m, "PC");
    guest_assert_lacks(m, "ALLOC");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(auto_sets_and_removes_the_start_up_command),
        DOS_TEST(auto_keeps_32_characters),
        DOS_TEST(auto_reports_disk_faults),
        DOS_TEST(date_is_stored_shown_and_kept_over_a_reset),
        DOS_TEST(date_takes_any_real_day),
        DOS_TEST(a_bad_date_or_time_changes_nothing),
        DOS_TEST(time_is_stored_and_shown),
        DOS_TEST(alloc_reserves_space_and_never_reduces_it),
        DOS_TEST(alloc_keeps_what_the_file_holds),
        DOS_TEST(alloc_reports_what_stops_it),
        DOS_TEST(kill_deletes_the_first_file_found),
        DOS_TEST(kill_obeys_protection),
        DOS_TEST(lib_lists_the_36_commands),
        DOS_TEST(memory_shows_and_lowers_high),
        DOS_TEST(every_switch_word_works_with_or_without_brackets),
        DOS_TEST(clock_shows_the_time_until_turned_off),
        DOS_TEST(trace_shows_the_program_counter_until_turned_off),
        DOS_TEST(debug_arms_the_break_key),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
