// Our ROM's number package against the host's arithmetic, which needs no original ROM.
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "support/numbers.h"
#include "support/rom_pair.h"

enum { CASES = 1000, TEXT = 0x7000 };
enum { PARSE = 0x0E6C, FORMAT = 0x0FBD, SQR = 0x13E7, POWER = 0x13F7 };
enum { LOG = 0x0809, EXP = 0x1439, COS = 0x1541, SIN = 0x1547, TAN = 0x15A8, ATN = 0x15BD };

static const char operators[] = "+-*/";

static double apply(char sign, double left, double right) {
    switch (sign) {
    case '+':
        return left + right;
    case '-':
        return left - right;
    case '*':
        return left * right;
    default:
        return left / right;
    }
}

// `tolerance` is relative to the exact result, once that is rounded to the result's type.
static void check_operator(Granule *machine, uint16_t address, char sign, NumberType type,
                           double tolerance) {
    const NumberType result_type = type == INTEGER ? SINGLE : type;
    uint32_t seed = address;
    for (int i = 0; i < CASES; i++) {
        const double left = number_value(number_random(type, &seed));
        const double right = number_value(number_random(type, &seed));
        if (sign == '/' && right == 0) {
            continue;
        }
        const double wanted = number_value(number_of(result_type, apply(sign, left, right)));
        const double got = number_value(
            number_operate(machine, address, number_of(type, left), number_of(type, right)).acc);
        if (fabs(got - wanted) > tolerance * fabs(wanted)) {
            fail_msg("%.17g %c %.17g gave %.17g, not %.17g", left, sign, right, got, wanted);
        }
    }
}

static void integer_results_are_exact_until_a_single_must_round_them(void **state) {
    static const uint16_t addresses[] = {0x0BD2, 0x0BC7, 0x0BF2};
    for (size_t i = 0; i < COUNT_OF(addresses); i++) {
        check_operator(*state, addresses[i], operators[i], INTEGER, 0);
    }
}

// A sum keeps only eight bits below its last place, so a near tie can round the other way.
static void single_results_are_rounded_to_nearest(void **state) {
    static const uint16_t addresses[] = {0x0716, 0x0713, 0x0847, 0x08A2};
    for (size_t i = 0; i < COUNT_OF(addresses); i++) {
        check_operator(*state, addresses[i], operators[i], SINGLE, i < 2 ? 0x1p-23 : 0);
    }
}

static void double_results_are_as_good_as_the_hosts(void **state) {
    static const uint16_t addresses[] = {0x0C77, 0x0C70, 0x0DA1, 0x0DE5};
    for (size_t i = 0; i < COUNT_OF(addresses); i++) {
        check_operator(*state, addresses[i], operators[i], DOUBLE, 0x1p-51);
    }
}

static double call_single(Granule *machine, uint16_t address, double argument) {
    return number_value(
        number_call(machine, address, number_of(SINGLE, argument), (GuestRegisters){0}).acc);
}

static void functions_are_right_to_the_sixth_digit(void **state) {
    static const struct {
        uint16_t address;
        double (*function)(double);
        double low, high;
        double least_scale; // the error is absolute for results smaller than this
    } functions[] = {
        {SQR, sqrt, 0, 1e6, 0},  {LOG, log, 1e-3, 50, 0}, {EXP, exp, -10, 10, 0},
        {COS, cos, -7, 7, 1},    {SIN, sin, -7, 7, 1},    {TAN, tan, -1, 1, 1},
        {ATN, atan, -20, 20, 0},
    };
    for (size_t f = 0; f < COUNT_OF(functions); f++) {
        const double step = (functions[f].high - functions[f].low) / CASES;
        for (int i = 0; i <= CASES; i++) {
            const double x = number_value(number_of(SINGLE, functions[f].low + i * step));
            const double wanted = functions[f].function(x);
            const double got = call_single(*state, functions[f].address, x);
            if (fabs(got - wanted) > 1e-6 * fmax(fabs(wanted), functions[f].least_scale)) {
                fail_msg("%04XH of %.9g gave %.9g, not %.9g", functions[f].address, x, got, wanted);
            }
        }
    }
}

// Each function, at the singles next to where it meets a bound, and at ever wider steps from there.
static void functions_keep_within_their_ranges(void **state) {
    enum { STEPS = 300 };
    const double right_angle = number_value(number_of(SINGLE, M_PI_2));
    const struct {
        uint16_t address;
        double from, first_step, growth, low, high;
    } sweeps[] = {
        {SIN, M_PI_2, 1e-7, 1.03, -1, 1},
        {SIN, M_PI_2, -1e-7, 1.03, -1, 1},
        {SIN, -M_PI_2, 1e-7, 1.03, -1, 1},
        {SIN, 0, 1e-9, 1.4, -1, 1},
        {COS, 0, 1e-7, 1.03, -1, 1},
        {COS, M_PI, -1e-7, 1.03, -1, 1},
        {COS, 0, -1e-9, 1.4, -1, 1},
        {TAN, M_PI_2 - 2e-7, 1e-8, 1.01, -1e8, 1e8},
        {TAN, 3 * M_PI_2 - 1e-6, 1e-7, 1.01, -1e8, 1e8},
        {ATN, 0, 1e-37, 1.77, 0, right_angle},
        {ATN, 0, -1e-37, 1.77, -right_angle, 0},
        {EXP, 0, 1e-9, 1.087, 1, 2e38},
        {EXP, 0, -1e-9, 1.3, 0, 1},
        {LOG, 1, 1e-8, 1.4, 0, 89},
        {LOG, 1, -1e-8, 1.06, -1, 0},
        {SQR, 1, 1e-8, 1.4, 1, 2e19},
        {SQR, 1, -1e-8, 1.06, 0, 1},
    };
    for (size_t s = 0; s < COUNT_OF(sweeps); s++) {
        for (int i = 0; i < STEPS; i++) {
            const double x = sweeps[s].from + sweeps[s].first_step * pow(sweeps[s].growth, i);
            const double got = call_single(*state, sweeps[s].address, x);
            if (got < sweeps[s].low || got > sweeps[s].high) {
                fail_msg("%04XH of %.9g gave %.9g", sweeps[s].address, x, got);
            }
        }
    }
    assert_true(call_single(*state, SIN, M_PI_2) == 1 && call_single(*state, COS, 0) == 1);
}

static double power_of(Granule *machine, double base, double power) {
    return number_value(
        number_operate(machine, POWER, number_of(SINGLE, base), number_of(SINGLE, power)).acc);
}

static void whole_roots_are_exact(void **state) {
    for (int root = 0; root < 4096; root += 3) {
        assert_true(call_single(*state, SQR, root * root) == root);
    }
    for (int root = 1; root <= 250; root++) {
        assert_true(power_of(*state, root * root, 0.5) == root);
        assert_true(power_of(*state, root * root * root, 1.0 / 3) == root);
        assert_true(call_single(*state, EXP, call_single(*state, LOG, root)) == root);
    }
}

static void whole_powers_are_exact(void **state) {
    for (int base = -12; base <= 12; base++) {
        for (int power = 0; power < 25 && fabs(pow(base, power)) <= 0x1p24; power++) {
            assert_true(power_of(*state, base, power) == pow(base, power));
        }
    }
}

static void numbers_are_read_and_printed(void **state) {
    static const char *const texts[][2] = {
        {"0", " 0"},
        {"-32768", "-32768"},
        {"1 2 3", " 123"},
        {"999999", " 999999"},
        {"999999.5", " 1E+06"},
        {"1234567", " 1.23457E+06"},
        {"12345678", " 12345678"},
        {".01", " .01"},
        {".0099", " 9.9E-03"},
        {"-1.50E+2", "-150"},
        {"1.70141E38", " 1.70141E+38"},
        {"1E-99", " 0"},
        {".1#", " .1"},
        {"1D16", " 1D+16"},
        {"1.234567890123456", " 1.234567890123456"},
        {"1.23456789!", " 1.23457"},
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const size_t size = strlen(texts[i][0]);
        guest_write(*state, TEXT, texts[i][0], size + 1);
        const NumberResult read =
            number_call(*state, PARSE, number_of(INTEGER, 0), (GuestRegisters){.hl = TEXT});
        assert_int_equal(read.registers.hl, TEXT + size);
        const NumberResult printed = number_call(*state, FORMAT, read.acc, (GuestRegisters){0});
        char text[32] = "";
        guest_read(*state, printed.registers.hl, text, sizeof text - 1);
        assert_string_equal(text, texts[i][1]);
    }
}

static void the_edges_of_the_range_hold(void **state) {
    static const char *const results[][2] = {
        {"1.7E38+1.7E38", "?OV ERROR"}, {"1E20*1E19", "?OV ERROR"}, {"1E30/1E-9", "?OV ERROR"},
        {"1.7D38+1.7D38", "?OV ERROR"}, {"1D20*1D19", "?OV ERROR"}, {"1D30/1D-9", "?OV ERROR"},
        {"1E39", "?OV ERROR"},          {"1E999", "?OV ERROR"},     {"EXP(88.1)", "?OV ERROR"},
        {"CINT(32768)", "?OV ERROR"},   {"CINT(-32768.5)", "?OV "}, {"10[39", "?OV ERROR"},
        {"1/0", "?/0 ERROR"},           {"1#/0", "?/0 ERROR"},      {"0[-.5", "?/0 ERROR"},
        {"LOG(0)", "?FC ERROR"},        {"SQR(-1)", "?FC ERROR"},   {"(-2)[.5", "?FC ERROR"},
        {"RND(-1)", "?FC ERROR"},       {"1.5%", "?SN ERROR"},      {"INT(\"A\")", "?TM ERROR"},
        {"1E-20*1E-20", " 0\n"},        {"1D-20/1D20", " 0\n"},     {"EXP(-100)", " 0\n"},
        {"0#/1D-30", " 0\n"},           {"EXP(88)", " 1.6516"},     {"10[38", " 1E+38\n"},
        {"INT(-44800#)", "-44800"},
    };
    for (size_t i = 0; i < COUNT_OF(results); i++) {
        char line[64];
        (void)snprintf(line, sizeof line, "CLS:PRINT %s", results[i][0]);
        guest_enter(*state, line);
        guest_assert_shows(*state, results[i][1]);
    }
}

static int start_basic(void **state) {
    *state = guest_in_basic(OWN_ROM);
    return 0;
}

static int free_machine(void **state) {
    granule_free(*state);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integer_results_are_exact_until_a_single_must_round_them),
        cmocka_unit_test(single_results_are_rounded_to_nearest),
        cmocka_unit_test(double_results_are_as_good_as_the_hosts),
        cmocka_unit_test(functions_are_right_to_the_sixth_digit),
        cmocka_unit_test(functions_keep_within_their_ranges),
        cmocka_unit_test(whole_roots_are_exact),
        cmocka_unit_test(whole_powers_are_exact),
        cmocka_unit_test(numbers_are_read_and_printed),
        cmocka_unit_test(the_edges_of_the_range_hold),
    };
    return cmocka_run_group_tests(tests, start_basic, free_machine);
}
