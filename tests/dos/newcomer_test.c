// What people type at the prompt before they know that it is not BASIC's.
#include "frontend/backspace.h"
#include "support/dos_calls.h"

#define USE_BASIC "THAT LOOKS LIKE BASIC. TYPE BASIC AND PRESS ENTER FIRST."

static void a_basic_program_runs_by_its_name(void **state) {
    static const char *const lines[] = {"HI",     "hi/bas",    "HI.BAS",
                                        "HI:1",   "RUN HI",    "RUN HI/BAS",
                                        "PACKED", "RUN\"HI\"", "run \"hi/bas:1"};
    Granule *m = *state;
    dos_put_text(m, 1, "HI/BAS", "\n10 PRINT \"HELLO\";6*7:CMD\"S\"\n");
    dos_command(m, "BASIC LOAD\"HI\"");
    dos_command(m, "SAVE\"PACKED\":CMD\"S\"");
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_command(m, lines[i]);
        guest_assert_shows(m, "HELLO 42\n\nVTOS READY");
    }
}

static void other_files_are_not_given_to_basic(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "NOTE/TXT", "DEAR SIR\n");
    dos_put_text(m, 1, "BOTH/BAS", "10 PRINT \"BASIC\"\n");
    dos_put_program(m, "BOTH/CMD", BYTES(0xC9));
    dos_expect(m, "NOTE/TXT", "LOAD FILE FORMAT ERROR\n");
    dos_expect(m, "BOTH", "");
    dos_expect(m, "SNAKE/CMD", "PROGRAM NOT FOUND\n");
    dos_put_text(m, 1, "BASIC/BAS", "10 END\n");
    dos_expect(m, "KILL BASIC/CMD", "");
    dos_expect(m, "SNAKE", "PROGRAM NOT FOUND\n");
}

static void statements_are_answered_with_the_way_to_basic(void **state) {
    static const char *const lines[] = {
        "10 PRINT \"HI\"", "10PRINT\"HI\"", "PRINT 2+2", "print \"hi\"", "?2+2",  "LIST 10-20",
        "LOAD \"GAME\"",   "SAVE \"GAME\"", "CLS",       "A$=\"X\"",     "X = 5", "RUN \"NOSUCH\"",
    };
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(m, lines[i], USE_BASIC "\n");
    }
    expect_failure(m, "NEW", USE_BASIC);
}

static void stray_text_stops_a_command(void **state) {
    static const char *const lines[] = {
        "KILL A B",      "KILL A*",      "KILL A (X)",     "COPY A B C",  "COPY A B(X)",
        "COPY A B*",     "APPEND A A X", "RENAME A B C",   "XFER A B",    "BUILD B C",
        "DATE 1/1/80 X", "TIME 1:2:3 X", "LINK *DO *PR X", "RESET *PR X", "ROUTE *PR B C"};
    Granule *m = *state;
    dos_put_text(m, 1, "A", "KEPT\n");
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(m, lines[i], "PARAMETER ERROR\n");
    }
    dos_assert_text(m, 1, "A", "KEPT\n");
    assert_false(dos_exists(m, 0, "B"));
    dos_expect(m, "KILL A/  ", "");
}

// The host repeats 30 times a second, after half a second.
static void hold_backspace(Granule *m, int repeats) {
    granule_key_down(m, 1, GRANULE_KEY_LEFT);
    guest_seconds(m, 0.5);
    for (int i = 0; i < repeats; i++) {
        backspace_repeat(m, 1);
        guest_seconds(m, 1 / 30.0);
    }
    granule_key_up(m, 1);
    guest_seconds(m, 1);
}

static void backspace_repeats_with_and_without_a_dos(void **state) {
    Granule *m = *state;
    for (int pass = 0; pass < 2; pass++) {
        guest_type(m, "KEPT..........................123456789");
        hold_backspace(m, 30);
        guest_assert_shows(m, "KEPT...");
        guest_assert_lacks(m, "..1");
        guest_type(m, "{BREAK}");
        if (pass == 0) {
            guest_enter(m, "SYSTEM (BASIC)");
            guest_enter(m, "");
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(a_basic_program_runs_by_its_name),
        DOS_TEST(other_files_are_not_given_to_basic),
        DOS_TEST(statements_are_answered_with_the_way_to_basic),
        DOS_TEST(backspace_repeats_with_and_without_a_dos),
        DOS_TEST(stray_text_stops_a_command),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
