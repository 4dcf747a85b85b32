// The ROM's device calls and the entries inside its drivers, against the original ROM's.
#include <string.h>

#include "support/rom_pair.h"

enum {
    VIDEO = 0x3C00,
    KEYBOARD_DCB = 0x4015,
    VIDEO_DCB = 0x401D,
    PRINTER_DCB = 0x4025,
    DCB_SIZE = 8,
    OTHER_DEVICE = 0x4033,
    PORT_IMAGE = 0x403D,
    SPARE = 0x7000,
    JUMP = 0xC3,
    CALLS = 4000,
};

// Which results of a call must agree.
enum { A = 1, CARRY = 2, ZERO = 4, BC = 8, DE = 16, HL = 32 };

static const GuestRegisters marked = {.bc = 0x1234, .de = 0x5678, .hl = 0x9ABC, .ix = 1, .iy = 2};

static GuestRegisters only(GuestRegisters r, int results) {
    r.a = results & A ? r.a : 0;
    r.f &= (results & CARRY ? GUEST_CARRY : 0) | (results & ZERO ? GUEST_ZERO : 0);
    r.bc = results & BC ? r.bc : 0;
    r.de = results & DE ? r.de : 0;
    r.hl = results & HL ? r.hl : 0;
    return r;
}

// Returns our ROM's results.
static GuestRegisters call_both(RomPair pair, uint16_t address, GuestRegisters in, int results) {
    GuestRegisters own = in;
    GuestRegisters original = in;
    guest_call(pair.own, address, &own);
    guest_call(pair.original, address, &original);
    own = only(own, results);
    original = only(original, results);
    if (memcmp(&own, &original, sizeof own) != 0) {
        fail_msg("%04XH with A=%02X BC=%04X DE=%04X HL=%04X gives AF=%02X%02X BC=%04X DE=%04X "
                 "HL=%04X, but AF=%02X%02X BC=%04X DE=%04X HL=%04X on the original",
                 address, in.a, in.bc, in.de, in.hl, own.a, own.f, own.bc, own.de, own.hl,
                 original.a, original.f, original.bc, original.de, original.hl);
    }
    return own;
}

static void call_with_a(RomPair pair, uint16_t address, uint8_t a, int results) {
    GuestRegisters registers = marked;
    registers.a = a;
    call_both(pair, address, registers, results);
}

// Control codes half of the time, but seldom those that wipe the screen.
static uint8_t random_code(uint32_t *seed) {
    const uint32_t choice = test_random(seed);
    const uint8_t code = (uint8_t)(choice & 0x100 ? choice : choice & 0x1F);
    return (code == 0x1C || code == 0x1F) && choice & 0x600 ? 'X' : code;
}

static void assert_same_video(RomPair pair, uint8_t code) {
    if (!rom_pair_output_agrees(pair) ||
        guest_word(pair.own, VIDEO_DCB + 3) != guest_word(pair.original, VIDEO_DCB + 3)) {
        fail_msg("after code %02XH the cursor is at %04XH, and %04XH on the original", code,
                 guest_word(pair.own, VIDEO_DCB + 3), guest_word(pair.original, VIDEO_DCB + 3));
    }
    rom_pair_assert_memory(pair, VIDEO_DCB, DCB_SIZE);
    rom_pair_assert_memory(pair, PORT_IMAGE, 1);
}

static void video_output_and_reading(RomPair pair) {
    uint32_t seed = 1;
    for (int i = 0; i < 5 * CALLS; i++) {
        const uint8_t code = random_code(&seed);
        call_with_a(pair, i % 2 ? 0x0033 : 0x033A, code, A | BC | DE | HL);
        assert_same_video(pair, code);
        call_both(pair, 0x0013, (GuestRegisters){.de = VIDEO_DCB}, A | BC | DE | HL);
        call_both(pair, 0x0348, marked, A | BC | DE | HL);
    }
}

// The port's bits (0221H), 64 and 32 columns (04C3H, 04F6H), and erasing from HL on (057CH).
static void parts_of_the_drivers(RomPair pair) {
    static const struct {
        uint16_t entry;
        uint16_t hl;
        uint8_t port;
    } calls[] = {
        {0x0221, 0xFF03, 0x03},    {0x0221, 0xFE00, 0x02},    {0x04F6, VIDEO + 4, 0x0A},
        {0x04F6, VIDEO + 7, 0x0A}, {0x04C3, VIDEO + 9, 0x02}, {0x057C, VIDEO + 100, 0x02},
    };
    uint8_t stars[1024];
    memset(stars, '*', sizeof stars);
    rom_pair_write(pair, VIDEO, stars, sizeof stars);
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        call_both(pair, calls[i].entry, (GuestRegisters){.hl = calls[i].hl}, HL);
        assert_int_equal(granule_peek(pair.own, PORT_IMAGE), calls[i].port);
        assert_same_video(pair, 0);
    }
    assert_int_equal(granule_peek(pair.own, VIDEO + 99), '*');
    assert_int_equal(granule_peek(pair.own, VIDEO + 100), ' ');
}

static void entries_for_lower_case_drivers(RomPair pair) {
    uint32_t seed = 2;
    for (int i = 0; i < CALLS; i++) {
        const uint8_t code = random_code(&seed);
        const uint16_t entry = code < ' ' ? 0x0506 : code < 0x80 ? 0x047D : 0x04A6;
        const uint16_t cursor = VIDEO + test_random(&seed) % 1024;
        call_both(pair, entry,
                  (GuestRegisters){.a = code, .bc = code, .hl = cursor, .ix = VIDEO_DCB}, A);
        assert_same_video(pair, code);
    }
}

static void hold(RomPair pair, uint32_t key) {
    Granule *machines[] = {pair.own, pair.original};
    for (size_t i = 0; i < COUNT_OF(machines); i++) {
        granule_key_down(machines[i], key, key);
        guest_seconds(machines[i], 0.3);
    }
}

static void decode_every_key(RomPair pair) {
    for (int key = 0; key < 7 * 8; key++) {
        const uint8_t bits = (uint8_t)(0xFF << key % 8);
        const uint16_t row = (uint16_t)(key / 8 << 8);
        call_both(pair, 0x040B, (GuestRegisters){.de = (uint16_t)(key << 8)}, A);
        call_both(pair, 0x03FA, (GuestRegisters){.a = bits, .de = row}, A);
        call_both(pair, 0x03FB, (GuestRegisters){.de = row | bits}, A);
    }
}

static void key_decoding(RomPair pair) {
    decode_every_key(pair);
    hold(pair, GRANULE_KEY_SHIFT);
    decode_every_key(pair);
    hold(pair, GRANULE_KEY_DOWN);
    decode_every_key(pair);
}

static void type_ahead(RomPair pair, const char *keys) {
    assert_true(granule_type(pair.own, keys, NULL));
    assert_true(granule_type(pair.original, keys, NULL));
}

static void polling_and_waiting_for_keys(RomPair pair) {
    call_both(pair, 0x002B, marked, A | ZERO | BC | DE | HL);
    call_both(pair, 0x035B, marked, A | ZERO | BC | DE | HL);
    type_ahead(pair, "A!");
    call_both(pair, 0x0049, marked, A | ZERO | BC | DE | HL);
    call_both(pair, 0x0384, marked, A | ZERO | BC | DE | HL);
}

// Makes the keyboard driver give the codes of `keys`, which need not exist on any key.
static void feed_keys(RomPair pair, const uint8_t *keys, size_t count) {
    enum { DRIVER = SPARE + 0x100, POINTER = DRIVER + 9 };
    const uint8_t driver[] = {
        0x2A,         POINTER & 0xFF,
        POINTER >> 8,       // LD HL,(POINTER)
        0x7E,         0x23, // LD A,(HL); INC HL
        0x22,         POINTER & 0xFF,
        POINTER >> 8, // LD (POINTER),HL
        0xC9,         (POINTER + 2) & 0xFF,
        POINTER >> 8, // RET
    };
    rom_pair_write(pair, DRIVER, driver, sizeof driver);
    rom_pair_write(pair, POINTER + 2, keys, count);
    rom_pair_write(pair, KEYBOARD_DCB + 1, (uint8_t[]){DRIVER & 0xFF, DRIVER >> 8}, 2);
}

static void line_input(RomPair pair) {
    static const char choices[] = "ABCDEFGHIJ a[\b\b\b\t\n\x18\x19\x1A\x1B\x1F";
    uint32_t seed = 3;
    for (int i = 0; i < CALLS / 4; i++) {
        uint8_t keys[24];
        const size_t count = 1 + test_random(&seed) % sizeof keys;
        for (size_t key = 0; key < count; key++) {
            keys[key] = (uint8_t)choices[test_random(&seed) % (sizeof choices - 1)];
        }
        keys[count - 1] = i % 4 ? '\r' : 1;
        feed_keys(pair, keys, count);
        const uint16_t limit = (uint16_t)(1 + test_random(&seed) % 30);
        const GuestRegisters out =
            call_both(pair, 0x0040, (GuestRegisters){.bc = (uint16_t)(limit << 8), .hl = SPARE},
                      A | CARRY | BC | HL);
        assert_same_video(pair, keys[0]);
        rom_pair_assert_memory(pair, SPARE, (out.bc >> 8) + 1U);
    }
}

static void printer_output_and_paging(RomPair pair) {
    uint32_t seed = 4;
    for (int i = 0; i < CALLS; i++) {
        const uint8_t code = i % 3 ? '\r' : random_code(&seed);
        call_with_a(pair, i % 2 ? 0x003B : 0x039C, code, BC | DE | HL);
        assert_true(rom_pair_output_agrees(pair));
        rom_pair_assert_memory(pair, PRINTER_DCB, DCB_SIZE);
    }
    call_both(pair, 0x05D1, marked, A | ZERO | BC | DE | HL);
}

static void what_a_driver_is_given(RomPair pair) {
    enum { DCB = SPARE + 0x80, SEEN = SPARE + 0x90 };
    // Stores BC, IX and the carry and zero flags at SEEN, and returns A = 99 with carry.
    static const uint8_t driver[] = {0xED, 0x43, 0x90, 0x70, 0xDD, 0x22, 0x92, 0x70, 0xF5, 0xE1,
                                     0x7D, 0xE6, 0x41, 0x32, 0x94, 0x70, 0x3E, 99,   0x37, 0xC9};
    static const uint16_t calls[] = {0x0013, 0x001B, 0x0023};
    rom_pair_write(pair, SPARE, driver, sizeof driver);
    rom_pair_write(pair, OTHER_DEVICE, (uint8_t[]){JUMP, SPARE & 0xFF, SPARE >> 8}, 3);
    for (int type = 0; type < 256; type++) {
        rom_pair_write(pair, DCB, (uint8_t[]){(uint8_t)type, SPARE & 0xFF, SPARE >> 8}, 3);
        for (size_t i = 0; i < COUNT_OF(calls); i++) {
            call_both(pair, calls[i], (GuestRegisters){.a = 7, .bc = 5, .de = DCB, .hl = 6},
                      A | CARRY | BC | DE | HL);
            rom_pair_assert_memory(pair, SEEN, 5);
        }
    }
}

static void the_stack_shows_line_input(void **state) {
    (void)state;
    enum { COPY = SPARE + 0x80 };
    // Copies 16 bytes of the stack to COPY and returns ENTER.
    static const uint8_t driver[] = {0x21, 0, 0,    0x39, 0x11, 0x80, 0x70, 0x01,
                                     16,   0, 0xED, 0xB0, 0x3E, 13,   0xC9};
    Granule *machine = guest_in_basic(OWN_ROM);
    guest_write(machine, SPARE, driver, sizeof driver);
    guest_write(machine, KEYBOARD_DCB + 1, (uint8_t[]){SPARE & 0xFF, SPARE >> 8}, 2);
    guest_call(machine, 0x0040, &(GuestRegisters){.bc = 63 << 8, .hl = SPARE + 0x100});
    assert_int_equal(guest_word(machine, COPY + 8), 63 << 8 | 63);
    assert_int_equal(guest_word(machine, COPY + 12), 0x05E3);
    assert_int_equal(guest_word(machine, COPY + 14), SPARE + 0x100);
    granule_free(machine);
}

static void delay_takes_as_long(RomPair pair) {
    const uint64_t own = granule_clock(pair.own);
    const uint64_t original = granule_clock(pair.original);
    call_both(pair, 0x0060, marked, A | ZERO | BC | DE | HL);
    const uint64_t expected = granule_clock(pair.original) - original;
    assert_in_range(granule_clock(pair.own) - own, expected - 40, expected + 40);
}

static void restarts(RomPair pair) {
    for (int value = 0; value < 256; value++) {
        rom_pair_write(pair, SPARE + 1, (uint8_t[]){(uint8_t)value, ' ', '7'}, 3);
        call_both(pair, 0x0010, (GuestRegisters){.hl = SPARE}, A | CARRY | ZERO | BC | DE | HL);
        const GuestRegisters pointers = {.de = 0x7F80, .hl = (uint16_t)(0x7E00 + 4 * value)};
        call_both(pair, 0x0018, pointers, CARRY | ZERO | BC | DE | HL);
    }
    static const uint8_t types[] = {2, 3, 4, 8};
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        rom_pair_write(pair, 0x40AF, &types[i], 1);
        call_both(pair, 0x0020, marked, A | CARRY | ZERO | BC | DE | HL);
    }
    call_both(pair, 0x0028, marked, A | CARRY | ZERO | BC | DE | HL);
    call_both(pair, 0x0030, marked, A | CARRY | ZERO | BC | DE | HL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ROM_PAIR_TEST(video_output_and_reading),      ROM_PAIR_TEST(entries_for_lower_case_drivers),
        ROM_PAIR_TEST(parts_of_the_drivers),          ROM_PAIR_TEST(key_decoding),
        ROM_PAIR_TEST(polling_and_waiting_for_keys),  ROM_PAIR_TEST(line_input),
        ROM_PAIR_TEST(printer_output_and_paging),     ROM_PAIR_TEST(what_a_driver_is_given),
        ROM_PAIR_TEST(delay_takes_as_long),           ROM_PAIR_TEST(restarts),
        cmocka_unit_test(the_stack_shows_line_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
