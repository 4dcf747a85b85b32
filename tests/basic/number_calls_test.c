// The number package's documented calls, with the same random operands on both ROMs. Where a
// routine does real work, it must also take about as many T-states.
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "support/numbers.h"
#include "support/rom_pair.h"

enum { CASES = 400, TOLERANCE_PERCENT = 25, SHORT_ROUTINE = 500 /* T-states */ };
enum { RND_SEED = 0x40AA, ARG = 0x4127, TEXT = 0x7000, TEXT_SIZE = 48 };
enum { SIGN_FLAGS = 0x80 | GUEST_ZERO | GUEST_CARRY };

typedef struct {
    RomPair pair;
    uint16_t address;
    uint32_t seed;
    NumberResult own, original; // of the latest case
    uint64_t own_time, original_time;
} Trial;

static Trial trial_of(RomPair pair, uint16_t address) {
    return (Trial){.pair = pair, .address = address, .seed = address};
}

static void record(Trial *trial, NumberResult own, NumberResult original) {
    trial->own = own;
    trial->original = original;
    trial->own_time += own.t_states;
    trial->original_time += original.t_states;
}

static void call(Trial *trial, Number acc, GuestRegisters registers) {
    record(trial, number_call(trial->pair.own, trial->address, acc, registers),
           number_call(trial->pair.original, trial->address, acc, registers));
}

static void operate(Trial *trial, Number left, Number right) {
    record(trial, number_operate(trial->pair.own, trial->address, left, right),
           number_operate(trial->pair.original, trial->address, left, right));
}

static void assert_same_acc(const Trial *trial) {
    const Number own = trial->own.acc;
    const Number original = trial->original.acc;
    if (own.type != original.type || memcmp(own.bytes, original.bytes, own.type) != 0) {
        fail_msg("%04XH gave %.17g of type %d, but the original %.17g of type %d", trial->address,
                 number_value(own), own.type, number_value(original), original.type);
    }
}

static void assert_same_text(const Trial *trial) {
    char own[TEXT_SIZE] = "";
    char original[TEXT_SIZE] = "";
    guest_read(trial->pair.own, trial->own.registers.hl, own, TEXT_SIZE - 1);
    guest_read(trial->pair.original, trial->original.registers.hl, original, TEXT_SIZE - 1);
    assert_string_equal(own, original);
}

static void assert_same_pace(const Trial *trial) {
    const uint64_t percent = 100 * trial->own_time / trial->original_time;
    if (trial->original_time / CASES > SHORT_ROUTINE) {
        print_message("%04XH takes %3d%% of the original's time\n", trial->address, (int)percent);
        assert_in_range(percent, 100 - TOLERANCE_PERCENT, 100 + TOLERANCE_PERCENT);
    }
}

static Number random_but_not_zero(NumberType type, uint32_t *seed) {
    const Number number = number_random(type, seed);
    return number_value(number) == 0 ? number_of(type, 1) : number;
}

typedef struct {
    uint16_t address;
    NumberType type;
} Routine;

static void operators_give_the_same_bits(RomPair pair) {
    static const Routine routines[] = {
        {0x0BD2, INTEGER}, {0x0BC7, INTEGER}, {0x0BF2, INTEGER}, {0x0716, SINGLE},
        {0x0713, SINGLE},  {0x0847, SINGLE},  {0x08A2, SINGLE},  {0x0C77, DOUBLE},
        {0x0C70, DOUBLE},  {0x0DA1, DOUBLE},  {0x0DE5, DOUBLE},
    };
    for (const Routine *routine = routines; routine < routines + COUNT_OF(routines); routine++) {
        Trial trial = trial_of(pair, routine->address);
        for (int i = 0; i < CASES; i++) {
            // The original makes a tiny number of a double 0 that is divided.
            const Number left = routine->address == 0x0DE5
                                    ? random_but_not_zero(DOUBLE, &trial.seed)
                                    : number_random(routine->type, &trial.seed);
            operate(&trial, left, random_but_not_zero(routine->type, &trial.seed));
            assert_same_acc(&trial);
        }
        assert_same_pace(&trial);
    }
}

static void comparisons_and_signs_give_the_same_flags(RomPair pair) {
    static const Routine routines[] = {
        {0x0A39, INTEGER}, {0x0A0C, SINGLE},  {0x0A4F, DOUBLE}, {0x0A78, DOUBLE},
        {0x0955, SINGLE},  {0x0994, INTEGER}, {0x0994, DOUBLE},
    };
    for (const Routine *routine = routines; routine < routines + COUNT_OF(routines); routine++) {
        Trial trial = trial_of(pair, routine->address);
        for (int i = 0; i < CASES; i++) {
            const Number left = number_random(routine->type, &trial.seed);
            Number right = i % 2 ? left : number_random(routine->type, &trial.seed);
            right.bytes[0] ^= i % 4 == 1;
            operate(&trial, left, right);
            assert_int_equal(trial.own.registers.a, trial.original.registers.a);
            assert_int_equal(trial.own.registers.f & SIGN_FLAGS,
                             trial.original.registers.f & SIGN_FLAGS);
        }
    }
}

static void conversions_and_whole_parts_are_the_same(RomPair pair) {
    static const uint16_t addresses[] = {0x0A7F, 0x0AB1, 0x0ADB, 0x0B26,
                                         0x0B37, 0x0977, 0x097B, 0x098A};
    for (size_t routine = 0; routine < COUNT_OF(addresses); routine++) {
        Trial trial = trial_of(pair, addresses[routine]);
        for (int i = 0; i < CASES; i++) {
            Number number = number_random((NumberType)(INTEGER << i % 3), &trial.seed);
            // Beyond the integers, but not with low bytes of 0, on which the original's INT errs.
            if (routine > 0 && i % 2 && number.type != INTEGER && number.bytes[0] != 0) {
                number.bytes[number.type - 1] += 20;
            }
            call(&trial, number, (GuestRegisters){0});
            assert_same_acc(&trial);
        }
        assert_same_pace(&trial);
    }
}

static void helpers_leave_the_same_memory(RomPair pair) {
    static const uint16_t addresses[] = {0x0708, 0x070B, 0x0710, 0x0778, 0x0897, 0x0982, 0x098D,
                                         0x09B1, 0x09B4, 0x09CB, 0x09CE, 0x09D2, 0x09D3, 0x09D6,
                                         0x09D7, 0x09F4, 0x09F7, 0x09FC, 0x09FF, 0x0A9A, 0x0A9D,
                                         0x0ACC, 0x0ACF, 0x0AEF, 0x0B3D, 0x0C51};
    static const GuestRegisters registers = {.a = 3, .bc = 0x0512, .de = TEXT + 8, .hl = TEXT};
    static const uint8_t stored[16] = {1, 2, 3, 0x84, 5, 6, 7, 0x88, 9, 10, 11, 0x8C};
    for (size_t i = 0; i < COUNT_OF(addresses); i++) {
        Trial trial = trial_of(pair, addresses[i]);
        rom_pair_write(pair, TEXT, stored, sizeof stored);
        rom_pair_write(pair, ARG, stored + 4, DOUBLE);
        call(&trial, number_of(SINGLE, -123.456), registers);
        assert_same_acc(&trial);
        rom_pair_assert_memory(pair, TEXT, sizeof stored);
        rom_pair_assert_memory(pair, ARG, DOUBLE);
    }
}

// One unit of the fifth digit is at least this share of a number.
static void assert_close_acc(const Trial *trial) {
    const double own = number_value(trial->own.acc);
    const double original = number_value(trial->original.acc);
    if (fabs(own - original) > 1e-5 * fabs(original)) {
        fail_msg("%04XH gave %.9g, but the original %.9g", trial->address, own, original);
    }
}

static Number random_between(double low, double high, uint32_t *seed) {
    return number_of(SINGLE, low + (high - low) * ldexp(test_random(seed), -32));
}

static void functions_agree_to_five_digits(RomPair pair) {
    static const struct {
        uint16_t address;
        double low, high;
    } functions[] = {
        {0x13E7, 0, 1e5},  {0x0809, 0, 100},  {0x1439, -80, 80}, {0x1541, -99, 99},
        {0x1547, -99, 99}, {0x15A8, -99, 99}, {0x15BD, -3, 3},
    };
    for (size_t f = 0; f < COUNT_OF(functions); f++) {
        Trial trial = trial_of(pair, functions[f].address);
        for (int i = 0; i < CASES; i++) {
            call(&trial, random_between(functions[f].low, functions[f].high, &trial.seed),
                 (GuestRegisters){0});
            assert_close_acc(&trial);
        }
        assert_same_pace(&trial);
    }
}

static void powers_agree_to_five_digits(RomPair pair) {
    Trial trial = trial_of(pair, 0x13F7);
    for (int i = 0; i < CASES; i++) {
        const Number base = random_between(i % 2 ? -20 : 0, 20, &trial.seed);
        operate(&trial, base,
                i % 2 ? number_of(SINGLE, i / 2 % 12 - 4) : random_between(-6, 6, &trial.seed));
        assert_close_acc(&trial);
    }
    assert_same_pace(&trial);
}

static void a_left_operand_may_be_pushed(RomPair pair) {
    static const uint16_t routines[] = {0x08A0, 0x13F2};
    const Number left = number_of(SINGLE, 6);
    for (size_t i = 0; i < COUNT_OF(routines); i++) {
        const uint8_t push_and_jump[] = {0xD5, 0xC5, 0xC3, routines[i] & 0xFF, routines[i] >> 8};
        rom_pair_write(pair, TEXT, push_and_jump, sizeof push_and_jump);
        Trial trial = trial_of(pair, TEXT);
        operate(&trial, left, number_of(SINGLE, 2.5));
        assert_close_acc(&trial);
    }
}

static void rnd_gives_the_same_sequence(RomPair pair) {
    Trial trial = trial_of(pair, 0x14C9);
    rom_pair_write(pair, RND_SEED, "ABC", 3);
    for (int i = 0; i < CASES; i++) {
        call(&trial, number_of(SINGLE, i % 2 ? 0 : i * 1.5), (GuestRegisters){0});
        assert_same_acc(&trial);
    }
    assert_same_pace(&trial);
}

static void numbers_are_read_the_same(RomPair pair) {
    static const char *const forms[] = {"%u",    "-%u",   "%u.%u",    " .%u%u",     "%u.%u#",
                                        "%u%u!", "%uE-9", "%u.%uD+7", "%u E\xCE 2", "+%u.%u.1"};
    static const uint32_t limits[] = {10, 1000, 40000, 10000000, 4000000000};
    for (int as_double = 0; as_double < 2; as_double++) {
        Trial trial = trial_of(pair, as_double ? 0x0E65 : 0x0E6C);
        for (size_t i = 0; i < CASES; i++) {
            const uint32_t first = test_random(&trial.seed) % limits[i / 10 % COUNT_OF(limits)];
            const uint32_t second = test_random(&trial.seed) % limits[i / 50 % COUNT_OF(limits)];
            char text[TEXT_SIZE] = "";
            (void)snprintf(text, sizeof text, forms[i % COUNT_OF(forms)], first, second);
            rom_pair_write(pair, TEXT, text, sizeof text);
            call(&trial, number_of(INTEGER, 0), (GuestRegisters){.hl = TEXT});
            assert_same_acc(&trial);
            assert_int_equal(trial.own.registers.hl, trial.original.registers.hl);
        }
        assert_same_pace(&trial);
    }
}

static void numbers_are_printed_the_same(RomPair pair) {
    for (NumberType type = INTEGER; type <= DOUBLE; type *= 2) {
        Trial trial = trial_of(pair, 0x0FBD);
        for (int i = 0; i < CASES; i++) {
            Number number = number_random(type, &trial.seed);
            if (i % 8 == 0) {
                number.bytes[type - 1] = (uint8_t)test_random(&trial.seed);
            }
            call(&trial, number, (GuestRegisters){0});
            assert_same_text(&trial);
        }
        assert_same_pace(&trial);
    }
}

static void fields_are_filled_the_same(RomPair pair) {
    enum { ALWAYS = 0x80, OPTIONS = 0x7D, PREFIXES = 0x38, EXPONENT = 0x01 };
    Trial trial = trial_of(pair, 0x0FBE);
    for (int i = 0; i < 5 * CASES; i++) {
        const uint32_t choice = test_random(&trial.seed);
        const uint8_t flags = ALWAYS | (choice & OPTIONS);
        const uint32_t least = flags & PREFIXES ? 2 : 0;
        const uint32_t before =
            flags & EXPONENT ? 2 + (choice >> 8) % 4 : least + (choice >> 8) % 9;
        const uint32_t after = (choice >> 16) % 9 + (before ? 0 : 2);
        call(&trial, number_random((NumberType)(INTEGER << i % 3), &trial.seed),
             (GuestRegisters){.a = flags, .bc = (uint16_t)(before << 8 | after)});
        assert_same_text(&trial);
    }
    assert_same_pace(&trial);
}

static void unsigned_integers_are_formatted_the_same(RomPair pair) {
    enum { NUMBER_TEXT = 0x4130 };
    for (int value = 0; value < 0x10000; value = value * 3 + 2) {
        const Number number = number_of(INTEGER, value);
        Trial trial = trial_of(pair, 0x1034);
        call(&trial, number, (GuestRegisters){0});
        assert_int_equal(trial.own.registers.hl, NUMBER_TEXT);
        trial.address = 0x0FD9;
        call(&trial, number, (GuestRegisters){.hl = NUMBER_TEXT});
        assert_same_text(&trial);
        rom_pair_assert_memory(pair, NUMBER_TEXT, 7);
        trial.address = 0x132F;
        call(&trial, number, (GuestRegisters){.hl = TEXT});
        assert_int_equal(trial.own.registers.hl, trial.original.registers.hl);
        rom_pair_assert_memory(pair, TEXT, 6);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ROM_PAIR_TEST(operators_give_the_same_bits),
        ROM_PAIR_TEST(comparisons_and_signs_give_the_same_flags),
        ROM_PAIR_TEST(conversions_and_whole_parts_are_the_same),
        ROM_PAIR_TEST(helpers_leave_the_same_memory),
        ROM_PAIR_TEST(functions_agree_to_five_digits),
        ROM_PAIR_TEST(powers_agree_to_five_digits),
        ROM_PAIR_TEST(a_left_operand_may_be_pushed),
        ROM_PAIR_TEST(rnd_gives_the_same_sequence),
        ROM_PAIR_TEST(numbers_are_read_the_same),
        ROM_PAIR_TEST(numbers_are_printed_the_same),
        ROM_PAIR_TEST(fields_are_filled_the_same),
        ROM_PAIR_TEST(unsigned_integers_are_formatted_the_same),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
