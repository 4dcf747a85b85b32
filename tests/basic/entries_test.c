// The interpreter's routines, called from machine code at their Level II addresses on both ROMs.
#include <string.h>

#include "support/rom_pair.h"

enum { TEXT = 0x7000, CODE = 0x7100, READY = 0x1A19, NEXT_STATEMENT = 0x1D1E, ACC = 0x4121 };
enum { USR_VECTOR = 0x408E, EVALUATE = 0x2337, JUST_RETURN = 0x0030, TO_INTEGER = 0x0A7F };

#define WORD(value) (value) & 0xFF, (value) >> 8

// Operators and the like as they are stored.
#define TO "\xBD"
#define THEN "\xCA"
#define PLUS "\xCD"
#define EQUAL "\xD5"
#define GOTO "\x8D"
#define PRINT "\xB2"
#define NEXT "\x87"
#define MINUS "\xCE"
#define TAB "\xBC"
#define USING "\xBF"
#define KEYWORD "\xC0" // any token, for a routine that starts by stepping over its own

static void enter_both(RomPair pair, const char *line) {
    guest_enter(pair.own, line);
    guest_enter(pair.original, line);
}

static void set_the_scene(RomPair pair) {
    enter_both(pair, "10 PRINT \"TEN\":END:DATA 5,6");
    enter_both(pair, "20 PRINT \"TWENTY\":RETURN");
}

// Makes `code` the USR routine, with `text` at TEXT, and enters `line` to call it.
static void run_usr(RomPair pair, const uint8_t *code, size_t size, const char *text,
                    const char *line) {
    rom_pair_write(pair, TEXT, (uint8_t[64]){0}, 64);
    rom_pair_write(pair, TEXT, text, strlen(text));
    rom_pair_write(pair, CODE, code, size);
    rom_pair_write(pair, USR_VECTOR, (uint8_t[]){WORD(CODE)}, 2);
    enter_both(pair, line);
}

// A USR routine that empties the stack, then runs `text` as the arguments of a statement.
static void run_statement(RomPair pair, uint16_t routine, const char *text) {
    const uint8_t code[] = {
        0xED,         0x7B,
        WORD(0x40E8), // LD SP,(40E8H)
        0x21,         WORD(NEXT_STATEMENT),
        0xE5, // LD HL,1D1EH; PUSH HL
        0x21,         WORD(TEXT - 1),
        0xD7,                        // LD HL,TEXT-1; RST 10H
        0xC3,         WORD(routine), // JP routine
    };
    run_usr(pair, code, sizeof code, text, "CLS:X=USR(0)");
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
        {0x2137, TAB "9);1"},
        {0x2CBD, USING "\"##.#\";5"},
        {0x21CD, "\"WHY\";:" PRINT "1"},
        {0x21CD, "\"WHY\","},
        {0x2BF5, "5"},
        {0x2C1F, "#5,"},
        {0x1A11, ""},
        {0x1A25, ""},
        {0x1A28, "HELLO"},
        {0x1A2B, ""},
        {0x1A33, ""},
        {0x1D5A, ":" PRINT "6"},
        {0x1D9B, ":" PRINT "7"},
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
        {0x1E7D, "99:" PRINT "\xDA(\"\")"}, // FRE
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
        {0x1B4A, ""},
        {0x1997, ""},
        {0x1E4A, ""},
        {0x197A, ""},
        {0x012D, ""},
        {0x199D, ""},
        {0x19A0, ""},
        {0x273D, ""},
        {0x2831, ""},
        {0x06CC, ""},
        {0x0072, ""},
        {READY, ""},
    };
    set_the_scene(pair);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        run_statement(pair, cases[i].routine, cases[i].text);
    }
}

typedef struct {
    uint16_t routine;
    const char *text;
    const char *shown;
} ValueCase;

// Prints what a USR routine leaves in ACC after calling `first` and then the case's routine, with
// the text pointer on the stack. A USR inside that gives its argument as an integer.
static void print_values(RomPair pair, uint16_t first, const ValueCase *cases, size_t count) {
    for (const ValueCase *c = cases; c < cases + count; c++) {
        const uint8_t code[] = {
            0x21,
            WORD(TO_INTEGER),
            0x22,
            WORD(USR_VECTOR), // LD HL,0A7FH; LD (408EH),HL
            0x21,
            WORD(TEXT),
            0xCD,
            WORD(first), // LD HL,TEXT; CALL first
            0xE5,
            0xCD,
            WORD(c->routine), // PUSH HL; CALL routine
            0xE1,
            0xC9, // POP HL; RET
        };
        run_usr(pair, code, sizeof code, c->text, "CLS:PRINT \"<\";USR(0);\">\"");
        guest_assert_shows(pair.own, c->shown);
        if (!rom_pair_output_agrees(pair)) {
            fail_msg("at %04XH", c->routine);
        }
    }
}

static void functions_of_the_accumulator(RomPair pair) {
    static const ValueCase cases[] = {
        {0x27D4, "\"\"", "< 50 >"},         // FRE
        {0x27F5, "0", "< 1 >"},             // POS
        {0x2A1F, "65", "<A>"},              // CHR$
        {0x2836, "1.5", "< 1.5>"},          // STR$
        {0x2AC5, "\"-12.5X\"", "<-12.5 >"}, // VAL
        {0x2A03, "\"ABC\"", "< 3 >"},       // LEN
        {0x2A0F, "\"ABC\"", "< 65 >"},      // ASC
        {0x2AEF, "7", "< 255 >"},           // INP
        {0x2CAA, "293", "< 32 >"},          // PEEK
        {0x0708, "1.25", "< 1.75 >"},       // adds a half
    };
    print_values(pair, EVALUATE, cases, COUNT_OF(cases));
}

static void operands_that_read_their_own_text(RomPair pair) {
    static const ValueCase cases[] = {
        {0x24CF, KEYWORD, "< 20 >"},             // ERR
        {0x24DD, KEYWORD, "< 30 >"},             // ERL
        {0x27FE, KEYWORD "(7.5)", "< 7 >"},      // USR
        {0x2A2F, KEYWORD "(3,\"XY\")", "<XXX>"}, // STRING$
        {0x0132, KEYWORD "(99,40)", "< 0 >"},    // POINT
        {0x019D, KEYWORD, "<>"},                 // INKEY$
        {0x249F, " 2" PLUS "3", "< 2 >"},        // one operand
    };
    enter_both(pair, "30 PRINT 1/0");
    enter_both(pair, "RUN");
    print_values(pair, JUST_RETURN, cases, COUNT_OF(cases));
}

// In hundreds, since the ROMs' own use of the stack differs.
static void free_memory(RomPair pair) {
    static const uint8_t code[] = {0x21, WORD(TEXT), 0xC3, WORD(0x27C9)}; // LD HL,TEXT; JP 27C9H
    run_usr(pair, code, sizeof code, KEYWORD, "PRINT INT(USR(0)/100)");
    guest_assert_shows(pair.own, " 483");
    assert_true(rom_pair_output_agrees(pair));
}

static void assert_same_pointers(GuestRegisters own, GuestRegisters original) {
    assert_int_equal(own.bc, original.bc);
    assert_int_equal(own.de, original.de);
    assert_int_equal(own.hl, original.hl);
}

// 1B10H leaves the range's last number on the stack, and seeks its first as 1B2CH does.
static void ranges_of_lines(RomPair pair) {
    enum { LAST = CODE + 0x40 };
    static const char *const ranges[] = {"",         "10",           "15", "20" MINUS,
                                         MINUS "15", "5" MINUS "20", "30", "."};
    static const uint8_t code[] = {
        0xD7, 0xCD, WORD(0x1B10), // RST 10H; CALL 1B10H
        0xE3, 0x22, WORD(LAST),   // EX (SP),HL; LD (LAST),HL
        0xE1, 0xC9,               // POP HL; RET
    };
    set_the_scene(pair);
    rom_pair_write(pair, CODE, code, sizeof code);
    for (size_t i = 0; i < COUNT_OF(ranges); i++) {
        GuestRegisters own = {.hl = TEXT - 1};
        GuestRegisters original = own;
        rom_pair_write(pair, TEXT, ranges[i], strlen(ranges[i]) + 1);
        guest_call(pair.own, CODE, &own);
        guest_call(pair.original, CODE, &original);
        assert_same_pointers(own, original);
        assert_int_equal((own.f ^ original.f) & (GUEST_CARRY | GUEST_ZERO), 0);
        rom_pair_assert_memory(pair, LAST, 2);
    }
}

static void moving_bytes_up(RomPair pair) {
    GuestRegisters own = {.de = TEXT + 1, .bc = TEXT + 4, .hl = TEXT + 6};
    GuestRegisters original = own;
    rom_pair_write(pair, TEXT, "ABCDEFGH", 8);
    guest_call(pair.own, 0x1955, &own);
    guest_call(pair.original, 0x1955, &original);
    assert_same_pointers(own, original);
    assert_int_equal(granule_peek(pair.own, TEXT + 6), 'E');
    rom_pair_assert_memory(pair, TEXT, 8);
}

// Programs tell a Model I from a Model III by these.
static void marks_of_the_model(RomPair pair) {
    rom_pair_assert_memory(pair, 0x0105, sizeof "MEMORY SIZE");
    rom_pair_assert_memory(pair, 0x0125, 1);
    rom_pair_assert_memory(pair, 0x0003, 2);
    rom_pair_assert_memory(pair, 0x191D, sizeof " Error");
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
    call_on_text(pair, 0x1E5A, "65529,", true);
    call_on_text(pair, 0x1E46, "A" PLUS "9)", true);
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
        ROM_PAIR_TEST(statements),
        ROM_PAIR_TEST(reading_text),
        ROM_PAIR_TEST(printing_text),
        ROM_PAIR_TEST(tokenising_folds_lower_case),
        ROM_PAIR_TEST(plotting),
        ROM_PAIR_TEST(functions_of_the_accumulator),
        ROM_PAIR_TEST(operands_that_read_their_own_text),
        ROM_PAIR_TEST(free_memory),
        ROM_PAIR_TEST(ranges_of_lines),
        ROM_PAIR_TEST(marks_of_the_model),
        ROM_PAIR_TEST(moving_bytes_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
