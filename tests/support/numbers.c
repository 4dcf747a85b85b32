#include "support/numbers.h"

#include <math.h>
#include <string.h>

enum { VALUE_TYPE = 0x40AF, ACC_DOUBLE = 0x411D, ACC = 0x4121, ARG = 0x4127 };
enum { BIAS = 0x80, SIGN = 0x80 };

static uint16_t word_of(Number number, int offset) {
    return (uint16_t)(number.bytes[offset] | number.bytes[offset + 1] << 8);
}

Number number_of(NumberType type, double value) {
    Number number = {.type = type};
    const int top = (int)type - 2;
    int exponent = 0;
    uint64_t bits = (uint64_t)llround(value);
    if (type != INTEGER) {
        const int size = 8 * (top + 1);
        bits = (uint64_t)llround(ldexp(frexp(fabs(value), &exponent), size));
        exponent += (int)(bits >> size); // the rounding carried, and left the mantissa's bits 0
    }
    for (int i = 0; i < (int)type; i++) {
        number.bytes[i] = (uint8_t)(bits >> 8 * i);
    }
    if (type != INTEGER && value != 0) {
        number.bytes[top] = (uint8_t)((number.bytes[top] & ~SIGN) | (value < 0 ? SIGN : 0));
        number.bytes[top + 1] = (uint8_t)(exponent + BIAS);
    }
    return number;
}

double number_value(Number number) {
    if (number.type == INTEGER) {
        return (int16_t)word_of(number, 0);
    }
    const int top = (int)number.type - 2;
    double mantissa = 0;
    for (int i = 0; i <= top; i++) {
        mantissa = (mantissa + (number.bytes[i] | (i == top ? SIGN : 0))) / 256;
    }
    const int exponent = number.bytes[top + 1];
    const double size = exponent ? ldexp(mantissa, exponent - BIAS) : 0;
    return number.bytes[top] & SIGN ? -size : size;
}

Number number_random(NumberType type, uint32_t *seed) {
    const uint32_t kind = test_random(seed) % 32;
    if (kind < 12) {
        return number_of(type, kind ? (int)(test_random(seed) % 401) - 200 : 0);
    }
    Number number = {.type = type};
    for (int i = 0; i < (int)type; i++) {
        number.bytes[i] = (uint8_t)(test_random(seed) >> 8);
    }
    if (type != INTEGER) {
        number.bytes[type - 1] = (uint8_t)(BIAS - 11 + test_random(seed) % 24);
    }
    return number;
}

static uint16_t acc_address(NumberType type) {
    return type == DOUBLE ? ACC_DOUBLE : ACC;
}

NumberResult number_call(Granule *machine, uint16_t address, Number acc, GuestRegisters registers) {
    granule_poke(machine, VALUE_TYPE, (uint8_t)acc.type);
    guest_write(machine, acc_address(acc.type), acc.bytes, acc.type);
    const uint64_t start = granule_clock(machine);
    guest_call(machine, address, &registers);
    NumberResult result = {.acc.type = granule_peek(machine, VALUE_TYPE),
                           .registers = registers,
                           .t_states = granule_clock(machine) - start};
    const NumberType type = result.acc.type;
    assert_true(type == INTEGER || type == SINGLE || type == DOUBLE);
    guest_read(machine, acc_address(type), result.acc.bytes, type);
    if (number_value(result.acc) == 0) {
        memset(result.acc.bytes, 0, sizeof result.acc.bytes);
    }
    return result;
}

NumberResult number_operate(Granule *machine, uint16_t address, Number left, Number right) {
    if (left.type == DOUBLE) {
        guest_write(machine, ARG, right.bytes, DOUBLE);
        return number_call(machine, address, left, (GuestRegisters){0});
    }
    const GuestRegisters registers = {
        .bc = word_of(left, 2), .de = word_of(left, 0), .hl = word_of(right, 0)};
    return number_call(machine, address, right, registers);
}
