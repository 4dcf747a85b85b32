// Numbers in BASIC's binary formats, and calls to the ROM's routines for them.
#ifndef SUPPORT_NUMBERS_H
#define SUPPORT_NUMBERS_H

#include "support/guest.h"

// A type is the size of its values.
typedef enum { INTEGER = 2, SINGLE = 4, DOUBLE = 8 } NumberType;

typedef struct {
    NumberType type;
    uint8_t bytes[DOUBLE];
} Number;

// The nearest number of that type, with halves rounded away from 0.
Number number_of(NumberType type, double value);
double number_value(Number number);
// Small and whole, or with any mantissa and a size from 2^-12 to 2^12; now and then 0.
Number number_random(NumberType type, uint32_t *seed);

// What a routine left behind.
typedef struct {
    Number acc; // all of a 0's bytes are 0
    GuestRegisters registers;
    uint64_t t_states;
} NumberResult;

// Calls a routine with ACC = `acc`. The routine must not raise an error.
NumberResult number_call(Granule *machine, uint16_t address, Number acc, GuestRegisters registers);
// Calls an operator's routine, with the operands where their type has them.
NumberResult number_operate(Granule *machine, uint16_t address, Number left, Number right);

#endif
