// Addresses in the middle of routines, which real programs enter. Each is called in the same state
// on both ROMs, and must leave the same screen, paper, registers that callers use, and memory.
#include <string.h>

#include "support/real_dos.h"
#include "support/rom_pair.h"

enum { TEXT = 0x7000, TABLE = 0x7200, CODE = 0x7100, ACC = 0x4121, VALUE_TYPE = 0x40AF };
enum {
    USR_VECTOR = 0x408E,
    ACC_SIGN = 0x4125,
    VIDEO_DCB = 0x401D,
    PRINTER_DCB = 0x4025,
    CELL = 0x3D57,
    AREA = 16
};
enum { A = 1, B = 2, C = 4, BC = B | C, DE = 8, HL = 16, FLAGS = 32, VALUE = 64 };

// Singles, with the exponent first.
#define FIVE_POINT_SEVEN 0x83366666
#define NEGATIVE 0x00800000

typedef struct {
    uint16_t address;
    unsigned results;
    GuestRegisters in;
    const char *text; // at TEXT
    uint32_t acc;     // a single
    uint16_t stacked; // a word that the routine takes off the stack, unless 0
} Case;

static const Case cases[] = {
    {0x01CE, A | BC | DE | HL, {0}, "", 0, 0},
    {0x021B, HL, {.bc = 0x3000}, "", 0, 0x1234},
    {0x0335, A | BC | DE | HL, {.a = 'C', .f = GUEST_ZERO}, "", 0, 0},
    {0x0335, A | BC | DE | HL, {.a = 'P'}, "", 0, 0},
    {0x0394, BC | DE | HL, {0}, "", 0, 0},
    {0x03FE, A, {.a = 6 * 4, .de = 0x0601}, "", 0, 0},
    {0x03FE, A, {.a = 2 * 4, .de = 0x0210}, "", 0, 0},
    {0x044B, A | BC | HL, {.a = 'A'}, "", 0, 0},
    {0x0458, A | BC, {.bc = 0x0700 | '1', .ix = VIDEO_DCB}, "", 0, 0},
    {0x0458, BC, {.bc = 0x0700 | '\r', .ix = VIDEO_DCB}, "", 0, 0},
    {0x0460, A | HL, {.bc = '2', .hl = CELL, .ix = VIDEO_DCB}, "", 0, 0},
    {0x0467, A | HL, {.bc = '3', .hl = CELL, .ix = VIDEO_DCB}, "", 0, 0},
    {0x0468, A | HL, {.a = '4', .bc = '4', .hl = CELL, .ix = VIDEO_DCB}, "", 0, 0},
    {0x047B, A | HL, {.a = 'q', .bc = 'q', .hl = CELL, .ix = VIDEO_DCB}, "", 0, 0},
    {0x0480, A | HL, {.bc = '5', .hl = CELL, .ix = VIDEO_DCB}, "", 0, 0},
    {0x049A, A | HL, {.hl = CELL, .ix = VIDEO_DCB}, "", 0, 0},
    {0x04A1, A | BC | DE | HL, {.hl = CELL}, "", 0, 0},
    {0x04E7, HL, {.hl = CELL}, "", 0, 0},
    {0x0553, BC | HL, {.bc = 5, .hl = CELL}, "", 0, 0},
    {0x05B4, A | BC | DE | HL, {.a = 0x1B, .bc = 0x1B, .ix = PRINTER_DCB}, "", 0, 0},
    {0x05B4, A | BC | DE | HL, {.a = '\r', .bc = '\r', .ix = PRINTER_DCB}, "", 0, 0},
    {0x0765, VALUE, {.bc = 0x0312, .de = 0x3456}, "", FIVE_POINT_SEVEN, 0},
    {0x0765, VALUE, {.de = 1}, "", 0x98000000, 0},
    {0x0779, VALUE, {.a = 0x85}, "", FIVE_POINT_SEVEN, 0},
    {0x0890, A | BC | DE | HL | FLAGS, {.a = 9}, "", 0, 0x1234},
    {0x093E, VALUE, {0}, "", 0x82400000, 0},
    {0x0964, VALUE, {.a = 0xFB}, "", 0, 0},
    {0x0969, VALUE, {.a = 5, .bc = 0x9800, .de = 0x0102}, "", 0, 0},
    {0x0969, VALUE, {.a = 0xFF, .bc = 0x9000, .de = 0x0102}, "", 0, 0},
    {0x09C4, BC | DE | HL, {.hl = TEXT}, "ABCD", 0, 0},
    {0x09C5, BC | DE | HL, {.hl = TEXT}, "ABCD", 0, 0},
    {0x09C6, BC | DE | HL, {.hl = TEXT}, "ABCD", 0, 0},
    {0x09DB, B | DE | HL, {.bc = 0x0300, .de = TABLE, .hl = TEXT}, "ABCD", 0, 0},
    {0x0A03, A | BC | DE | HL | FLAGS, {0}, "", 0, 0},
    {0x0A8A, HL | VALUE, {0}, "", FIVE_POINT_SEVEN, 0},
    {0x0A8A, HL | VALUE, {0}, "", FIVE_POINT_SEVEN | NEGATIVE, 0},
    {0x0AE3, VALUE, {0}, "", FIVE_POINT_SEVEN, 0},
    {0x0AEC, VALUE | HL, {0}, "", FIVE_POINT_SEVEN, 0},
    {0x0AFB, C | DE | HL, {.a = 0x83}, "", FIVE_POINT_SEVEN, 0},
    {0x0AFB, C | DE | HL, {.a = 0x83}, "", FIVE_POINT_SEVEN | NEGATIVE, 0},
    {0x0AFB, C | DE | HL, {.a = 0x91}, "", 0x91000000 | NEGATIVE, 0},
    {0x0AFB, C | DE | HL, {.a = 0x98}, "", 0x98123456, 0},
    {0x0AFB, C | DE | HL, {.a = 0x00}, "", 0, 0},
    {0x0C5B, B | DE | HL, {.bc = 0x0700, .de = 9}, "", FIVE_POINT_SEVEN, 0},
    {0x0C66, VALUE, {.hl = 0x9000}, "", 0, 0},
    {0x149A, VALUE, {.hl = TEXT}, "\002ABC\201DEF\202", 0x82000000, 0},
    {0x14A9, VALUE, {.hl = TEXT}, "\002ABC\201DEF\202", 0x82000000, 0},
    {0x14CC, VALUE, {.hl = 1000}, "", 0, 0},
    {0x1958, BC | DE | HL, {.bc = TEXT + 4, .de = TEXT + 1, .hl = TEXT + 6}, "ABCDEFGH", 0, 0},
    {0x1AF8, BC | HL, {.bc = 9}, "", 0, 0},
    {0x1C00, A | BC | DE, {.de = TABLE, .hl = TEXT}, "BOXY", 0, 0},
    {0x1C00, A | BC | DE | FLAGS, {.de = TABLE, .hl = TEXT}, "BOY", 0, 0},
    {0x1D79, A | HL | FLAGS, {.hl = TEXT}, "7", 0, 0},
    {0x1D79, A | HL | FLAGS, {.hl = TEXT}, "  :", 0, 0},
    {0x1E5B, A | BC | DE | HL | FLAGS, {.hl = TEXT}, "9123X", 0, 0},
    {0x1F26, DE | HL, {.de = TEXT + 8, .hl = TEXT}, "2.5", 0, 0},
    {0x2338,
     HL | VALUE,
     {.hl = TEXT},
     "X2.5\xCD"
     "1)",
     0,
     0},
    {0x2543, HL | VALUE, {.de = TEXT, .hl = 5}, "ABC\x83", 0, 0},
    {0x25DC, A | FLAGS, {.a = 8}, "", 0, 0},
    {0x2611, DE | HL, {.hl = TEXT}, "QZ%+", 0, 0},
    {0x262F, BC | DE | HL, {.a = '$', .bc = 'A' << 8, .hl = TEXT}, "", 0, 0},
    {0x262F, BC | DE | HL, {.a = '=', .bc = 'A' << 8, .hl = TEXT}, "", 0, 0},
    {0x2860, HL, {.de = 0x4142, .hl = TEXT}, "", 0, 0x1234},
    {0x28A6, 0, {.hl = TEXT}, "ABC", 0, 0},
    {0x29C8, DE, {.de = TEXT + 8, .hl = TEXT}, "\x02\x03\x70YZ", 0, 0},
    {0x2A19, A | BC | DE | HL, {.bc = 9, .hl = TEXT}, "\x02\x03\x70Z", 0, 0},
    {0x2B85, BC, {.bc = TEXT + 4, .de = 0xFF00, .hl = TEXT}, "\xB2X", 0, 0},
};

static GuestRegisters call(Granule *machine, const Case *c) {
    static const char keywords[] = " \xC1"
                                   "BC\xC2"
                                   "A\xC2"
                                   "OX\x80";
    const uint8_t acc[] = {c->acc, c->acc >> 8, c->acc >> 16, c->acc >> 24};
    // PUSH IY; JP address
    const uint8_t stacker[] = {0xFD, 0xE5, 0xC3, c->address, c->address >> 8};
    char text[AREA] = "";
    memcpy(text, c->text, strlen(c->text));
    guest_write(machine, TEXT, text, sizeof text);
    guest_write(machine, TABLE, keywords, sizeof keywords);
    guest_write(machine, CODE, stacker, sizeof stacker);
    guest_write(machine, ACC - 4, "LOWS", 4);
    guest_write(machine, ACC, acc, sizeof acc);
    granule_poke(machine, ACC_SIGN, 0x80);
    granule_poke(machine, VALUE_TYPE, sizeof acc);
    GuestRegisters registers = c->in;
    registers.iy = c->stacked;
    guest_call(machine, c->stacked ? CODE : c->address, &registers);
    return registers;
}

static unsigned differences(GuestRegisters own, GuestRegisters original) {
    const unsigned bc = own.bc ^ original.bc;
    return (own.a != original.a ? A : 0) | (bc >> 8 ? B : 0) | (bc & 0xFF ? C : 0) |
           (own.de != original.de ? DE : 0) | (own.hl != original.hl ? HL : 0) |
           ((own.f ^ original.f) & (GUEST_CARRY | GUEST_ZERO) ? FLAGS : 0);
}

static void assert_same_value(RomPair pair) {
    const size_t size = granule_peek(pair.own, VALUE_TYPE);
    rom_pair_assert_memory(pair, VALUE_TYPE, 1);
    rom_pair_assert_memory(pair, size == 8 ? ACC - 4 : ACC, size);
}

static void each_does_what_the_originals_does(RomPair pair) {
    for (const Case *c = cases; c < cases + COUNT_OF(cases); c++) {
        const unsigned wrong = differences(call(pair.own, c), call(pair.original, c)) & c->results;
        if (wrong || !rom_pair_output_agrees(pair)) {
            fail_msg("%04XH: the output or the registers %02X differ", c->address, wrong);
        }
        rom_pair_assert_memory(pair, TEXT, AREA);
        rom_pair_assert_memory(pair, VIDEO_DCB, AREA);
        if (c->results & VALUE) {
            assert_same_value(pair);
        }
    }
}

#define WORD(value) (value) & 0xFF, (value) >> 8

// LEFT$, RIGHT$ and MID$ of USR's argument and 3, entered with those two on the stack.
static void strings_are_sliced(void **state) {
    static const struct {
        uint16_t address;
        const char *rest, *result;
    } slices[] = {
        {0x2A61, ")", "<ABC>"},
        {0x2A91, ")", "<EFG>"},
        {0x2A9A, ")", "<CDEFG>"},
        {0x2A9A, ",2)", "<CD>"},
    };
    Granule *machine = guest_in_basic(guest_rom(state));
    guest_write(machine, USR_VECTOR, (uint8_t[]){WORD(CODE)}, 2);
    for (size_t i = 0; i < COUNT_OF(slices); i++) {
        // PUSH DE; LD L,3; PUSH HL; LD DE,TEXT; JP address
        const uint8_t code[] = {0xD5, 0x2E,       3,    0xE5,
                                0x11, WORD(TEXT), 0xC3, WORD(slices[i].address)};
        guest_write(machine, CODE, code, sizeof code);
        guest_write(machine, TEXT, slices[i].rest, strlen(slices[i].rest) + 1);
        guest_enter(machine, "CLS:A$=\"ABCDEFG\":PRINT \"<\";USR(A$);\">\"");
        guest_assert_shows(machine, slices[i].result);
    }
    granule_free(machine);
}

// What Super BASIC expects to find when the ROM comes to it.
static void hooks_get_the_same_state(RomPair pair) {
    enum { SAVED_HL = TEXT, SAVED_BC = TEXT + 2, SAVED_RETURN = TEXT + 4, SAVED_A = TEXT + 6 };
    static const uint8_t code[] = {
        0x22,         WORD(SAVED_HL), 0xED,
        0x43,         WORD(SAVED_BC),                     // LD (),HL; LD (),BC
        0xE3,         0x22,           WORD(SAVED_RETURN), // EX (SP),HL; LD (),HL
        0x32,         WORD(SAVED_A),  0xC3,
        WORD(0x06CC), // LD (),A; JP 06CCH
    };
    static const struct {
        uint16_t hook;
        const char *line;
        uint16_t saved, size;
    } hooks[] = {
        {0x41BB, "CLEAR", SAVED_HL, 2},
        {0x4194, "PRINT &H1", SAVED_BC, 2},
        {0x416A, "PRINT MKI$(1)", SAVED_A, 1},
        {0x41DC, "READ A", SAVED_RETURN, 2},
    };
    rom_pair_write(pair, CODE, code, sizeof code);
    guest_enter(pair.own, "10 DATA 1");
    guest_enter(pair.original, "10 DATA 1");
    for (size_t i = 0; i < COUNT_OF(hooks); i++) {
        rom_pair_write(pair, hooks[i].hook, (uint8_t[]){0xC3, WORD(CODE)}, 3);
        guest_write(pair.own, hooks[i].saved, "??", 2);
        guest_enter(pair.own, hooks[i].line);
        guest_enter(pair.original, hooks[i].line);
        rom_pair_assert_memory(pair, hooks[i].saved, hooks[i].size);
    }
}

// Extensions of BASIC make frames of their own, and saved programs bring theirs.
static void loops_leave_the_same_frames(RomPair pair) {
    enum { STATEMENT_STACK = 0x40E8, SIZE = 17, UNUSED_BY_INTEGERS = 5, INTEGER_STEP = 9 };
    static const char line[] = "10 FOR I=1 TO 9.5 STEP .5:FOR J%=9 TO 3 STEP -2:STOP\nRUN";
    guest_enter(pair.own, line);
    guest_enter(pair.original, line);
    const uint16_t frame = guest_word(pair.original, STATEMENT_STACK);
    assert_int_equal(granule_peek(pair.own, frame), 0x81);
    rom_pair_assert_memory(pair, frame, UNUSED_BY_INTEGERS);
    rom_pair_assert_memory(pair, frame + INTEGER_STEP, 2 * SIZE - INTEGER_STEP);
}

// An extension takes over RST 10H and looks at the return address. This one makes "!" a statement
// that counts, and "@" an operand.
static void extensions_can_add_words(void **state) {
    enum { NEXT_CHARACTER_VECTOR = 0x4004, COUNT = TEXT };
    static const uint8_t code[] = {
        0xCD,        WORD(0x1D78), 0xF5,        0xD5, // CALL 1D78H; PUSH AF; PUSH DE
        0xE5,        0x21,         WORD(6),     0x39, // PUSH HL; LD HL,6; ADD HL,SP
        0x5E,        0xE1, // LD E,(HL), the return address's low byte; POP HL
        0xAB,        0xD1, // XOR E; POP DE
        0xFE,        '!' ^ 0x5B,   0x28,        6,    // CP; JR Z,statement
        0xFE,        '@' ^ 0xA0,   0x28,        13,   // CP; JR Z,operand
        0xF1,        0xC9,                            // POP AF; RET
        0xF1,        0x3A,         WORD(COUNT), 0x3C, // statement: POP AF; LD A,(COUNT); INC A
        0x32,        WORD(COUNT),  0xC3,        WORD(0x1D78), // LD (COUNT),A; JP 1D78H
        0xF1,        0xF1,         0xE5,        0x3A,
        WORD(COUNT), // operand: POP AF; POP AF; PUSH HL; LD A,(COUNT)
        0xCD,        WORD(0x27F8), 0xE1,        0xD7,
        0xC9, // CALL 27F8H; POP HL; RST 10H; RET
    };
    Granule *machine = guest_in_basic(guest_rom(state));
    guest_write(machine, CODE, code, sizeof code);
    guest_write(machine, NEXT_CHARACTER_VECTOR, (uint8_t[]){WORD(CODE)}, 2);
    granule_poke(machine, COUNT, 0);
    guest_enter(machine, "10 FOR I=1 TO 7:!:NEXT");
    guest_enter(machine, "20 !:PRINT 100+@*2");
    guest_enter(machine, "RUN");
    guest_assert_shows(machine, "\n 116\nREADY");
    granule_free(machine);
}

// A program that was saved as machine code from inside A=USR(0) brings that call's stack with it.
static void a_saved_usr_call_returns(void **state) {
    enum { VARIABLE = TABLE, TEST_OF_SINGLE = 0x0101 };
    static const uint16_t stack[] = {0x1D1E, VARIABLE, TEST_OF_SINGLE, 0x1F31,
                                     0,      0x2343,   TEXT,           0x0890};
    static const char rest[] = ":\xB2\"BACK\"\0\0"; // PRINT
    uint8_t code[4 * COUNT_OF(stack) + 1];
    for (size_t i = 0; i < COUNT_OF(stack); i++) {
        memcpy(code + 4 * i, (uint8_t[]){0x21, WORD(stack[i]), 0xE5}, 4); // LD HL,word; PUSH HL
    }
    code[sizeof code - 1] = 0xC9; // RET
    Granule *machine = guest_in_basic(guest_rom(state));
    guest_write(machine, CODE, code, sizeof code);
    guest_write(machine, TEXT, rest, sizeof rest);
    guest_write(machine, USR_VECTOR, (uint8_t[]){WORD(CODE)}, 2);
    guest_enter(machine, "A=USR(3)");
    guest_assert_shows(machine, "\nBACK\nREADY");
    assert_int_equal(guest_word(machine, VARIABLE + 2), 0x8240);
    granule_free(machine);
}

// VTOS's SYSTEM (BASIC) leaves SP where the DOS had it, among BASIC's hooks.
static void basic_starts_on_any_stack(void **state) {
    for (int sp = 0x4100; sp <= 0x41E0; sp += 0x38) {
        Granule *machine = guest_in_basic(guest_rom(state));
        // LD SP,sp; JP 0075H
        guest_write(machine, CODE, (uint8_t[]){0x31, WORD(sp), 0xC3, WORD(0x0075)}, 6);
        guest_jump(machine, CODE, &(GuestRegisters){0});
        guest_wait(machine, "MEMORY SIZE?");
        guest_enter(machine, "\nPRINT MEM");
        guest_assert_shows(machine, " 48340");
        granule_free(machine);
    }
}

static void a_driver_returns_to_03ddh(void **state) {
    enum { DCB = TABLE };
    Granule *machine = guest_in_basic(guest_rom(state));
    guest_write(machine, DCB, (uint8_t[]){1, WORD(CODE)}, 3);
    // POP HL; LD (TEXT),HL; JP 03DDH
    guest_write(machine, CODE, (uint8_t[]){0xE1, 0x22, WORD(TEXT), 0xC3, WORD(0x03DD)}, 7);
    GuestRegisters registers = {.de = DCB, .hl = 0x1234};
    guest_call(machine, 0x0013, &registers);
    assert_int_equal(guest_word(machine, TEXT), 0x03DD);
    assert_int_equal(registers.hl, 0x1234);
    granule_free(machine);
}

// Disk BASICs end a program by these.
static void programs_are_stopped(RomPair pair) {
    enum { XOR_A = 0xAF, INC_A = 0x3C, NOP = 0x00 };
    static const uint8_t ways[][5] = {
        {XOR_A, NOP, 0xC3, WORD(0x1DB7)},
        {XOR_A, INC_A, 0xC3, WORD(0x1DB7)},
        {XOR_A, NOP, 0xC3, WORD(0x1DAA)},
    };
    rom_pair_write(pair, USR_VECTOR, (uint8_t[]){WORD(CODE)}, 2);
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        rom_pair_write(pair, CODE, ways[i], sizeof ways[i]);
        guest_enter(pair.own, "10 CLS:X=USR(0):PRINT \"WENT ON\"\nRUN");
        guest_enter(pair.original, "10 CLS:X=USR(0):PRINT \"WENT ON\"\nRUN");
        assert_true(rom_pair_output_agrees(pair));
    }
}

static void a_double_is_rounded_down(RomPair pair) {
    static const char *const lines[] = {"PRINT USR(-2.5#)", "PRINT USR(123456789012.75#)"};
    rom_pair_write(pair, USR_VECTOR, (uint8_t[]){WORD(0x0B59)}, 2);
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        guest_enter(pair.own, lines[i]);
        guest_enter(pair.original, lines[i]);
    }
    guest_assert_shows(pair.own, "\n-3\n");
    assert_true(rom_pair_output_agrees(pair));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ROM_PAIR_TEST(each_does_what_the_originals_does),
        ROM_PAIR_TEST(hooks_get_the_same_state),
        ROM_PAIR_TEST(programs_are_stopped),
        ROM_PAIR_TEST(a_double_is_rounded_down),
        ROM_PAIR_TEST(loops_leave_the_same_frames),
        ON_BOTH_ROMS(strings_are_sliced),
        ON_BOTH_ROMS(extensions_can_add_words),
        ON_BOTH_ROMS(a_saved_usr_call_returns),
        ON_BOTH_ROMS(basic_starts_on_any_stack),
        ON_BOTH_ROMS(a_driver_returns_to_03ddh),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
