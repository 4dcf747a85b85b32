// Keys held, text typed, and the stretches that a host may hurry through.
#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "support/hardware.h"
#include "support/real_dos.h"
#include "support/rom_pair.h"

#define EVERY_CHARACTER "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ"

enum { SHIFT_ROW = 0x3880, ROW_5 = 0x3820, ROW_6 = 0x3840, ALL_ROWS = 0x38FF };

static void keys_reach_the_matrix_with_the_shift_they_need(void **state) {
    (void)state;
    Granule *m = hardware_new(NULL);
    granule_key_down(m, 1, GRANULE_KEY_SHIFT);
    assert_int_equal(granule_peek(m, SHIFT_ROW), 1);
    granule_key_down(m, 2, ':');
    guest_seconds(m, 1);
    assert_int_equal(granule_peek(m, ROW_5), 0x04);
    assert_int_equal(granule_peek(m, SHIFT_ROW), 0);

    granule_key_up(m, 2);
    granule_key_down(m, 3, GRANULE_KEY_LEFT);
    granule_key_down(m, 4, ' ');
    granule_key_down(m, 5, 'A' | GRANULE_KEY_BARE);
    guest_seconds(m, 1);
    assert_int_equal(granule_peek(m, ROW_6), 0xA0);
    assert_int_equal(granule_peek(m, ALL_ROWS), 0xA3);
    assert_false(granule_key_down(m, 6, '~'));

    granule_release_keys(m);
    guest_seconds(m, 1);
    assert_int_equal(granule_peek(m, ALL_ROWS), 0);
    assert_false(granule_keys_held(m));
    granule_free(m);
}

static void text_that_cannot_be_typed_is_refused_whole(void **state) {
    (void)state;
    Granule *m = hardware_new(NULL);
    GranuleMessage message;
    assert_false(granule_type(m, "ONE\r\nTWO~", &message));
    assert_string_equal(message.text, "line 2: the TRS-80 has no key for ~");
    assert_false(granule_type(m, "é", &message));
    assert_string_equal(message.text, "line 1: the TRS-80 has no key for U+00E9");
    assert_false(granule_type_script(m, "{ESCAPE}", &message));
    assert_non_null(strstr(message.text, "unknown key name"));
    char *huge = calloc(GRANULE_TYPE_LIMIT + 2, 1);
    memset(huge, 'A', GRANULE_TYPE_LIMIT + 1);
    assert_false(granule_type(m, huge, &message));
    assert_int_equal(granule_typing(m), 0);

    assert_true(granule_type(m, "\xEF\xBB\xBF“A”\r\n\x1A", &message));
    assert_int_equal(granule_typing(m), 4);
    free(huge);
    granule_free(m);
}

static const char *const doses[][2] = {
    {"ldos531.jv1", "12/20/86\n12:00:00\nLIB\nFREE\nDIR :0 (N)\n"},
    {"trsdos23-talker80.dmk", "lib\nfree\ndir :0 (s,i)\n"},
    {"newdos22-40t.jv3", "LIB\nFREE\nDIR :0\n"},
    {"newdos80v2-80t.jv1", "LIB\nFREE\nDIR 0\n"},
    {"newdos80v2-40t-dsdd.dmk", "LIB\nFREE\n"},
};

// Some DOSes echo an unshifted letter in lower case.
static void assert_echoed(const Granule *m, const char *text) {
    const char *screen = guest_screen(m);
    if (!bytes_mention((const uint8_t *)screen, strlen(screen), text)) {
        guest_assert_shows(m, text);
    }
}

static void no_dos_loses_text_typed_from_power_on(void **state) {
    for (size_t i = 0; i < COUNT_OF(doses); i++) {
        Granule *m = real_dos_start(guest_rom(state), doses[i][0]);
        guest_type(m, doses[i][1]);
        guest_type(m, EVERY_CHARACTER);
        guest_settle(m);
        assert_echoed(m, "\n" EVERY_CHARACTER);
        guest_enter(m, "");
        guest_type(m, "AAALLLLSSSZZZ111,,,  ..");
        guest_settle(m);
        assert_echoed(m, "\nAAALLLLSSSZZZ111,,,  ..");
        granule_free(m);
    }
}

static void no_dos_loses_a_burst_of_key_events(void **state) {
    for (size_t i = 0; i < COUNT_OF(doses); i++) {
        Granule *m = real_dos_start(guest_rom(state), doses[i][0]);
        guest_type(m, doses[i][1]);
        guest_settle(m);
        const char *text = "AA:*;+" EVERY_CHARACTER;
        for (int k = 0; k < 60; k++) {
            granule_key_down(m, k, text[k]);
            granule_key_up(m, text[k] == text[k + 1] || k < 6 ? k : k - 1); // rolling over
        }
        granule_release_keys(m);
        guest_seconds(m, 15);
        assert_echoed(m, "\nAA:*;+!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUV");
        granule_free(m);
    }
}

static void a_running_program_gets_keys_only_when_it_asks(void **state) {
    Granule *m = guest_in_basic(guest_rom(state));
    guest_type(m, "10 FOR I=1 TO 2000:NEXT:INPUT A$\n"
                  "20 FOR I=1 TO 300:NEXT:K$=INKEY$:A$=A$+K$:IF K$<>\".\" THEN 20\n"
                  "30 IF PEEK(14400)<>128 THEN 30\n"
                  "40 PRINT \"<\";A$;\">\"\n"
                  "50 GOTO 50\n"
                  "LIST\nRUN\nHELLO\nTHERE. ");
    guest_wait(m, "<HELLOTHERE.>");
    guest_enter(m, "{BREAK}PRINT 6*7");
    guest_assert_shows(m, "BREAK IN 50");
    guest_assert_shows(m, " 42\n");
    granule_free(m);
}

static void capitals_are_shifted_only_on_request(void **state) {
    Granule *m = guest_in_basic(guest_rom(state));
    guest_enter(m, "PRINT ASC(\"D\");ASC(\"d\")");
    guest_assert_shows(m, " 68  68\n");
    granule_shift_capitals(m, true);
    guest_enter(m, "print asc(\"D\");asc(\"d\")");
    guest_assert_shows(m, " 100  68\n");
    granule_free(m);
}

// Runs as a real-time host would, and returns the seconds that the user waited.
static double wait_in_real_time(Granule *m, const char *text) {
    int frames = 0;
    for (; !strstr(guest_screen(m), text); frames++) {
        assert_in_range(frames, 0, 6000);
        granule_fast_forward(m, (uint64_t)GRANULE_CLOCK_HZ * 100);
        granule_run(m, GRANULE_CLOCK_HZ / 60);
    }
    return frames / 60.0;
}

static void disk_waits_are_hurried_and_games_are_not(void **state) {
    Granule *m = real_dos_start(guest_rom(state), "ldos531.jv1");
    guest_insert(m, 1, guest_media_disk("aigames2.jv1"));
    assert_true(wait_in_real_time(m, "Date ?") < 0.5);
    ldos_log_in(m);
    guest_seconds(m, 5);
    assert_false(granule_is_waiting(m));

    guest_type(m, "SEADRAG");
    guest_settle(m);
    granule_key_down(m, 1, GRANULE_KEY_ENTER);
    guest_seconds(m, 0.3);
    assert_true(granule_drive_active(m, 0));
    assert_int_equal(granule_fast_forward(m, GRANULE_CLOCK_HZ), 0); // a held key would repeat
    granule_key_up(m, 1);
    const uint64_t start = granule_clock(m);
    const double waited = wait_in_real_time(m, "Westmoreland");
    assert_true(granule_clock(m) - start > (waited + 5) * GRANULE_CLOCK_HZ);
    for (int frame = 0; frame < 600; frame++) {
        guest_seconds(m, 1 / 60.0);
        assert_false(granule_is_waiting(m));
    }
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_reach_the_matrix_with_the_shift_they_need),
        cmocka_unit_test(text_that_cannot_be_typed_is_refused_whole),
        ON_BOTH_ROMS(no_dos_loses_text_typed_from_power_on),
        ON_BOTH_ROMS(no_dos_loses_a_burst_of_key_events),
        ON_BOTH_ROMS(a_running_program_gets_keys_only_when_it_asks),
        ON_BOTH_ROMS(capitals_are_shifted_only_on_request),
        ON_BOTH_ROMS(disk_waits_are_hurried_and_games_are_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
