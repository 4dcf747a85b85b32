// The interpreter's routines, called from machine code at their Level II addresses on both ROMs.
#include <string.h>

#include "support/rom_pair.h"

enum { TEXT = 0x7000, CODE = 0x7100, READY = 0x1A19, NEXT_STATEMENT = 0x1D1E, ACC = 0x4121 };

// Operators and the like as they are stored.
#define TO "\xBD"
#define THEN "\xCA"
#define PLUS "\xCD"
#define EQUAL "\xD5"
#define GOTO "\x8D"
#define PRINT "\xB2"
#define NEXT "\x87"

static void enter_both(RomPair pair, const char *line) {
    guest_enter(pair.own, line);
    guest_enter(pair.original, line);
}

static void set_the_scene(RomPair pair) {
    enter_both(pair, "10 PRINT \"TEN\":END:DATA 5,6");
    enter_both(pair, "20 PRINT \"TWENTY\":RETURN");
}

// A USR routine that empties the stack, then runs `text` as the arguments of a statement.
static void run_statement(RomPair pair, uint16_t routine, const char *text) {
    const uint8_t code[] = {
        0xED,
        0x7B,
        0xE8,
        0x40, // LD SP,(40E8H)
        0x21,
        NEXT_STATEMENT & 0xFF,
        NEXT_STATEMENT >> 8,
        0xE5, // LD HL,1D1EH; PUSH HL
        0x21,
        (TEXT - 1) & 0xFF,
        (TEXT - 1) >> 8,
        0xD7, // LD HL,TEXT-1; RST 10H
        0xC3,
        routine & 0xFF,
        routine >> 8, // JP routine
    };
    rom_pair_write(pair, TEXT, (uint8_t[64]){0}, 64);
    rom_pair_write(pair, TEXT, text, strlen(text));
    rom_pair_write(pair, CODE, code, sizeof code);
    rom_pair_write(pair, 0x408E, (uint8_t[]){CODE & 0xFF, CODE >> 8}, 2);
    enter_both(pair, "CLS:X=USR(0)");
    if (!rom_pair_output_agrees(pair)) {
        fail_msg("at %04XH", routine);
    }
}

static void statements(RomPair pair) {
    static const struct {
        uint16_t routine;
        const char *text;
    } cases[] = {
        {0x206F, "1;\"A\",2"},
        {0x2067, "\"PAPER\""},
        {0x1F21, "A" EQUAL "7:" PRINT "A"},
        {0x1CA1, "I" EQUAL "1" TO "3:" PRINT "I;:" NEXT},
        {0x22B6, ""},
        {0x1EC2, "10"},
        {0x1EB1, "20:" PRINT "2"},
        {0x1EDE, ""},
        {0x1EA3, ""},
        {0x1F6C, "2" GOTO "20,10"},
        {0x2039, "1" THEN "10"},
        {0x21EF, "A,B:" PRINT "A;B"},
        {0x1D91, ":" PRINT "3"},
        {0x219A, "A"},
        {0x2608, "Z(20):" PRINT "Z(20)"},
        {0x1E00, "S:" PRINT "S" PLUS "\"X\""},
        {0x1E03, "K:K" EQUAL "1.5:" PRINT "K"},
        {0x1E06, "K:K" EQUAL "1.5:" PRINT "K"},
        {0x1E09, "K:K" EQUAL ".1:" PRINT "K"},
        {0x1E7A, ":" PRINT "A"},
        {0x1DA9, ""},
        {0x1DAE, ":" PRINT "4"},
        {0x1DE4, ""},
        {0x1FF4, "14"},
        {0x1FAF, ""},
        {0x1DF7, ":" GOTO "10"},
        {0x1DF8, ":" GOTO "10"},
        {0x0135, "(9,30)"},
        {0x0138, "(9,30)"},
        {0x2CB1, "15999,65"},
        {0x2AFB, "255,8"},
        {0x2B2E, "20"},
        {0x2B29, ""},
        {0x2008, "10,0"},
        {0x2E60, "15"},
        {0x2BC6, "20"},
        {0x1B49, ""},
        {0x1997, ""},
        {0x1E4A, ""},
        {0x197A, ""},
        {0x012D, ""},
        {0x06CC, ""},
        {0x0072, ""},
        {READY, ""},
    };
    set_the_scene(pair);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        run_statement(pair, cases[i].routine, cases[i].text);
    }
}

// Calls a routine with HL at `text`; HL and, if asked, DE must come back the same on both ROMs.
static void call_on_text(RomPair pair, uint16_t routine, const char *text, bool with_de) {
    GuestRegisters own = {.hl = TEXT};
    GuestRegisters original = own;
    rom_pair_write(pair, TEXT, text, strlen(text) + 1);
    guest_call(pair.own, routine, &own);
    guest_call(pair.original, routine, &original);
    assert_int_equal(own.hl, original.hl);
    assert_int_equal(own.ix | own.iy, 0);
    if (with_de) {
        assert_int_equal(own.de, original.de);
    }
}

static void reading_text(RomPair pair) {
    set_the_scene(pair);
    enter_both(pair, "A=2.5:B$=\"XY\":C%(3)=4");
    call_on_text(pair, 0x1E5A, "123 4X", true);
    call_on_text(pair, 0x2B02, "A" PLUS "300,", true);
    call_on_text(pair, 0x2B1C, "C%(3):", true);
    call_on_text(pair, 0x260D, "B$" EQUAL, true);
    call_on_text(pair, 0x260D, "C%(A))", true);
    call_on_text(pair, 0x260D, "NEW#", true);
    call_on_text(pair, 0x1F05, "A\":\"B:C", false);
    call_on_text(pair, 0x1F07, "A:B", false);
    static const uint16_t evaluators[] = {0x2337, 0x252C};
    for (size_t i = 0; i < COUNT_OF(evaluators); i++) {
        call_on_text(pair, evaluators[i], "(A" PLUS "1);", false);
        rom_pair_assert_memory(pair, ACC, 4);
    }
    call_on_text(pair, 0x2540, "A,", false);
    rom_pair_assert_memory(pair, ACC, 4);
    rom_pair_assert_memory(pair, 0x40F9, 6);
}

static void tokenising_folds_lower_case(RomPair pair) {
    static const char line[] = "if a$=\"ab\" then go to 10 else data x,y:rem Mixed";
    call_on_text(pair, 0x1BC0, line, false);
    rom_pair_assert_memory(pair, 0x41E6, sizeof line - 13);
}

static void printing_text(RomPair pair) {
    static const uint16_t routines[] = {0x28A7, 0x2B75, 0x0FAF, 0x0FA7, 0x20FE, 0x20F9, 0x01C9};
    rom_pair_write(pair, TEXT, "ONE\rTWO\"THREE", 14);
    for (size_t i = 0; i < COUNT_OF(routines); i++) {
        guest_call(pair.own, routines[i], &(GuestRegisters){.hl = TEXT});
        guest_call(pair.original, routines[i], &(GuestRegisters){.hl = TEXT});
        assert_true(rom_pair_output_agrees(pair));
    }
}

// The way that machine code is told to draw: 0150H with x and the action on the stack.
static void plotting(RomPair pair) {
    static const uint8_t code[] = {
        0x21, 0x14, 0x71, 0x11, 0x13, 0x71, 0xD5, // LD HL,bracket; PUSH the return address
        0x3E, 0x80, 0xF5, 0x3E, 77,   0xF5,       // SET, x = 77
        0x3E, 31,   0xC3, 0x50, 0x01, 0x00,       // y = 31; JP 0150H
        0xC9, ')',  ';',
    };
    rom_pair_write(pair, CODE, code, sizeof code);
    guest_call(pair.own, CODE, &(GuestRegisters){0});
    guest_call(pair.original, CODE, &(GuestRegisters){0});
    assert_int_equal(granule_peek(pair.own, 0x3C00 + 10 * 64 + 38), 0x88);
    assert_true(rom_pair_output_agrees(pair));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ROM_PAIR_TEST(statements),    ROM_PAIR_TEST(reading_text),
        ROM_PAIR_TEST(printing_text), ROM_PAIR_TEST(tokenising_folds_lower_case),
        ROM_PAIR_TEST(plotting),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
