// The command interpreter, and parsing filespecs and parameters.
#include <stdio.h>
#include <string.h>

#include "support/dos_calls.h"

enum { SEEN = 0x8000, LINE = 0x4318, TABLE = 0x7400, VALUES = 0x7500, UNTOUCHED = 0x5555 };

// A program that stores HL, DE and its return address at SEEN.
static void put_witness(Granule *m, const char *name) {
    dos_put_program(m, name,
                    BYTES(0x22, WORD(SEEN), 0xED, 0x53, WORD(SEEN + 2), 0xE1, 0xE5, 0x22,
                          WORD(SEEN + 4), 0xC9));
}

static void a_program_gets_its_line(void **state) {
    static const struct {
        const char *line;
        int rest;
    } cases[] = {{"W", 1},         {"W ARG", 2},   {"W(A)", 1}, {"  W  X", 4},
                 {"W/CMD:0 X", 8}, {"COPYCAT", 7}, {"O X", 2},  {"COPY/CMD", 8}};
    Granule *m = *state;
    put_witness(m, "W/CMD");
    put_witness(m, "COPYCAT/CMD");
    put_witness(m, "O/CMD");
    put_witness(m, "COPY/CMD");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dos_expect(m, cases[i].line, "");
        dos_assert_memory(m, SEEN, BYTES(WORD(LINE + cases[i].rest), WORD(0x4480), WORD(AT_EXIT)));
        assert_int_equal(granule_peek(m, 0x4480), 0x80);
    }
}

static void nonsense_gets_what(void **state) {
    Granule *m = *state;
    dos_expect(m, "*PR", "WHAT?\n");
    dos_expect(m, "/CMD", "WHAT?\n");
    dos_expect(m, "A:", "WHAT?\n");
    dos_expect(m, "NOSUCH", "PROGRAM NOT FOUND\n");
    dos_expect(m, "9LIVES", "ILLEGAL FILE NAME\n");
    dos_expect(m, "A:7", "ILLEGAL DRIVE NUMBER\n");
}

static void empty_and_cancelled_lines_do_nothing(void **state) {
    Granule *m = *state;
    dos_expect(m, "", "");
    dos_expect(m, "   ", "");
    dos_clear_screen(m);
    guest_type(m, "NOSUCH{BREAK}");
    guest_settle(m);
    guest_assert_shows(m, "NOSUCH\n\nVTOS READY\n_");
    dos_command(m, ". A COMMENT");
    guest_assert_shows(m, ". A COMMENT\n_\n");
}

static void a_program_can_issue_a_command(void **state) {
    Granule *m = *state;
    put_witness(m, "W/CMD");
    dos_write_text(m, CALL_TEXT, "w lower\r");
    guest_jump(m, AT_CMNDI, &(GuestRegisters){.hl = CALL_TEXT});
    guest_settle(m);
    assert_int_equal(guest_word(m, SEEN), LINE + 2);
    dos_assert_memory(m, LINE, "w lower\r", 8);
    assert_int_equal(granule_peek(m, LINE + 63), 3);

    guest_jump(m, 0x0028, &(GuestRegisters){.a = 0xF3, .hl = CALL_TEXT});
    guest_settle(m);
    assert_int_equal(guest_word(m, SEEN), CALL_TEXT + 2);
}

static void every_exit_leads_to_the_prompt(void **state) {
    static const uint16_t exits[] = {AT_EXIT, AT_ABORT, AT_CMD};
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(exits); i++) {
        dos_put_program(m, "X/CMD", BYTES(0xF3, 0x31, WORD(0x9000), 0xC3, WORD(exits[i])));
        dos_expect(m, "X", "");
    }
}

static void filespecs_are_parsed(void **state) {
    static const struct {
        const char *text, *spec;
        int rest;
    } cases[] = {
        {"name/ext.pass:1 X", "NAME/EXT.PASS:1", 16},
        {"ABCDEFGHIJ/KLMN.OPQRSTUVW:12,", "ABCDEFGH/KLM.OPQRSTUV:1", 29},
        {"A\r", "A", 1},
        {"A(B)", "A", 1},
        {"A/ B", "A/", 3},
        {"A!\r", "A!", 2},
        {"1A:X", "1A:X", 4},
        {"*prn X", "*PR", 5},
        {"  TO on OVER  using B", "B", 21},
        {"TO/X", "TO/X", 4},
        {"TOO", "TOO", 3},
        {"\r", NULL, 0},
        {"(X)", NULL, 0},
        {"TO :1", NULL, 4},
        {"/BAK", NULL, 1},
        {".PW", NULL, 1},
        {"$X", NULL, 1},
        {"A.:1", NULL, 3},
        {"A:", NULL, 2},
        {"* ", NULL, 2},
    };
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dos_write_text(m, CALL_TEXT, cases[i].text);
        const GuestRegisters out =
            dos_call(m, AT_FSPEC, (GuestRegisters){.de = CALL_FCB, .hl = CALL_TEXT});
        assert_int_equal(dos_result(out) == 0, cases[i].spec != NULL);
        assert_int_equal(out.hl, CALL_TEXT + cases[i].rest);
        assert_int_equal(out.de, CALL_FCB);
        if (cases[i].spec) {
            assert_string_equal(dos_read_text(m, CALL_FCB), cases[i].spec);
        } else {
            assert_int_equal(out.a, granule_peek(m, strchr("\r\3(", out.a) ? out.hl : out.hl - 1));
        }
    }
}

static void extensions_are_added(void **state) {
    static const char *const cases[][2] = {
        {"A", "A/TXT"},     {"ABCDEFGH.PASSWORD:1!", "ABCDEFGH/TXT.PASSWORD:1!"},
        {"A/B:1", "A/B:1"}, {"A/", "A/"},
        {"*PR", "*PR/TXT"},
    };
    Granule *m = *state;
    dos_write_text(m, CALL_TEXT, "TXT");
    granule_poke(m, CALL_FCB + 32, 0x77);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dos_write_text(m, CALL_FCB, cases[i][0]);
        const GuestRegisters in = {.de = CALL_FCB, .hl = CALL_TEXT};
        assert_int_equal(dos_call(m, AT_FEXT, in).de, CALL_FCB);
        assert_string_equal(dos_read_text(m, CALL_FCB), cases[i][1]);
    }
    assert_int_equal(granule_peek(m, CALL_FCB + 32), 0x77);
}

static GuestRegisters parse_parameters(Granule *m, const char *text) {
    guest_write(m, TABLE,
                BYTES('A', ' ', ' ', ' ', ' ', ' ', WORD(VALUES), 'L', 'O', 'N', 'G', 'E', 'S',
                      WORD(VALUES + 2), 0));
    guest_write(m, VALUES, BYTES(WORD(UNTOUCHED), WORD(UNTOUCHED)));
    dos_write_text(m, CALL_TEXT, text);
    const GuestRegisters out =
        dos_call(m, AT_PARAM, (GuestRegisters){.de = TABLE, .hl = CALL_TEXT});
    assert_int_equal(out.de, TABLE);
    return out;
}

static void parameters_are_parsed(void **state) {
    static const struct {
        const char *text;
        uint16_t a, longest;
    } cases[] = {
        {"(A)", 0xFFFF, UNTOUCHED},
        {"  (a=123,longest=65537)", 123, 1},
        {"(A=,LONGES)", 0, 0xFFFF},
        {"(A=X'1A2B',LONGES=x'fedcb)", 0x1A2B, 0xEDCB},
        {"(A=YES,LONGES=on)", 0xFFFF, 0xFFFF},
        {"(A=n,LONGES=Off)", 0, 0},
        {"(A=\"x, y)\",LONGES=7)", CALL_TEXT + 4, 7},
        {"( A = 5 , LONGES )", 5, 0xFFFF},
        {"(A LONGES=2", 0xFFFF, 2},
        {"()", UNTOUCHED, UNTOUCHED},
    };
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const GuestRegisters out = parse_parameters(m, cases[i].text);
        assert_true(out.f & GUEST_ZERO);
        assert_int_equal(out.hl, CALL_TEXT + strlen(cases[i].text));
        dos_assert_memory(m, VALUES, BYTES(WORD(cases[i].a), WORD(cases[i].longest)));
    }
    parse_parameters(m, "(A=\"text\")");
    dos_assert_memory(m, guest_word(m, VALUES), "text\r", 5);
    assert_true(parse_parameters(m, " A").f & GUEST_ZERO);
    assert_int_equal(guest_word(m, VALUES), UNTOUCHED);
}

static void bad_parameters_are_refused(void **state) {
    static const char *const cases[] = {"B)",      "LONG)",      "LONGES=MAYBE)", "LONGES=\"OPEN)",
                                        "=1)",     "LONGES=X1)", "LONGES=1A)",    "LONGES=-1)",
                                        "LONGES;)"};
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char text[32];
        snprintf(text, sizeof text, "(A=1,%s", cases[i]);
        assert_false(parse_parameters(m, text).f & GUEST_ZERO);
        assert_int_equal(guest_word(m, VALUES), 1);
    }
}

// Makes an overlay request, which returns to the caller of the routine that holds the restart.
static GuestRegisters request(Granule *m, GuestRegisters in) {
    granule_poke(m, CALL_CODE, 0xEF);
    return dos_call(m, CALL_CODE, in);
}

static void hashes_match_the_known_ones(void **state) {
    Granule *m = *state;
    dos_write_text(m, CALL_TEXT, "BOOT    SYSDIR     SYSPASSWORD        ");
    assert_int_equal(request(m, (GuestRegisters){.a = 0xD4, .hl = CALL_TEXT}).a, 0xA2);
    assert_int_equal(request(m, (GuestRegisters){.a = 0xD4, .hl = CALL_TEXT + 11}).a, 0xC4);
    assert_int_equal(request(m, (GuestRegisters){.a = 0xE4, .de = CALL_TEXT + 22}).hl, 0x42E0);
    assert_int_equal(request(m, (GuestRegisters){.a = 0xE4, .de = CALL_TEXT + 30}).hl, 0x4296);
    guest_write(m, CALL_TEXT, (const uint8_t[11]){0}, 11);
    assert_int_equal(request(m, (GuestRegisters){.a = 0xD4, .hl = CALL_TEXT}).a, 1);
}

static void low_requests_pass_through_their_vector(void **state) {
    Granule *m = *state;
    assert_int_equal(request(m, (GuestRegisters){.a = 1}).a, 1);
    guest_write(m, CALL_CODE + 1, BYTES(0x47, 0xC9)); // LD B,A
    guest_write(m, 0x4310, BYTES(WORD(CALL_CODE + 1)));
    assert_int_equal(request(m, (GuestRegisters){.a = 0x42}).bc, 0x4200);
    granule_poke(m, AT_FLAGS, 0x11);
    assert_int_equal(request(m, (GuestRegisters){.a = 1}).a, 0);
}

static void a_missing_overlay_is_a_system_error(void **state) {
    Granule *m = *state;
    patch_entry(m, 0, "SYS13/SYS", 0, BYTES(0));
    dos_put_program(m, "X/CMD", BYTES(0x3E, 0x8F, 0xEF));
    dos_expect(m, "X", "\nSYSTEM ERROR 1F\n");
    dos_put_program(m, "X/CMD", BYTES(0x06, 0xEE, 0x3E, 0x88, 0xEF));
    dos_expect(m, "X", "\nSYSTEM ERROR 22\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(a_program_gets_its_line),
        DOS_TEST(nonsense_gets_what),
        DOS_TEST(empty_and_cancelled_lines_do_nothing),
        DOS_TEST(a_program_can_issue_a_command),
        DOS_TEST(every_exit_leads_to_the_prompt),
        DOS_TEST(filespecs_are_parsed),
        DOS_TEST(extensions_are_added),
        DOS_TEST(parameters_are_parsed),
        DOS_TEST(bad_parameters_are_refused),
        DOS_TEST(hashes_match_the_known_ones),
        DOS_TEST(low_requests_pass_through_their_vector),
        DOS_TEST(a_missing_overlay_is_a_system_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
