// The arithmetic and logic unit: results and their flags.
#ifndef Z80_ALU_H
#define Z80_ALU_H

#include "z80/z80.h"

// A call would force the fast loop's registers out to memory.
#define ALU static inline __attribute__((always_inline))

enum {
    FLAGS_XY = FLAG_X | FLAG_Y,
    FLAGS_SZP = FLAG_S | FLAG_Z | FLAG_PV,
};

#define TABLE_4(f, n) f(n), f((n) + 1), f((n) + 2), f((n) + 3)
#define TABLE_16(f, n) TABLE_4(f, n), TABLE_4(f, (n) + 4), TABLE_4(f, (n) + 8), TABLE_4(f, (n) + 12)
#define TABLE_64(f, n)                                                                             \
    TABLE_16(f, n), TABLE_16(f, (n) + 16), TABLE_16(f, (n) + 32), TABLE_16(f, (n) + 48)
#define TABLE_256(f) TABLE_64(f, 0), TABLE_64(f, 64), TABLE_64(f, 128), TABLE_64(f, 192)

#define SIGN_ZERO(n) (((n) & (FLAG_S | FLAGS_XY)) | ((n) ? 0 : FLAG_Z))
#define LOGIC(n) (SIGN_ZERO(n) | (__builtin_parity(n) ? 0 : FLAG_PV))
#define INCREMENT(n) (SIGN_ZERO(n) | ((n) % 16 == 0 ? FLAG_H : 0) | ((n) == 0x80 ? FLAG_PV : 0))
#define DECREMENT(n)                                                                               \
    (SIGN_ZERO(n) | ((n) % 16 == 15 ? FLAG_H : 0) | ((n) == 0x7F ? FLAG_PV : 0) | FLAG_N)
// Bit 0 of n is the carry into bit 4, and so on up to the carry out. Overflow is the last two
// differing.
#define CARRIES(n) ((n) % 2 * FLAG_H | ((n) / 8 ^ (n) / 16) % 2 * FLAG_PV | (n) / 16 * FLAG_C)

// Flags by result; `carries` by the bits in which a sum differs from the XOR of its operands.
static const struct {
    uint8_t sign_zero[256], logic[256], increment[256], decrement[256], carries[32];
} flags_for = {
    {TABLE_256(SIGN_ZERO)},
    {TABLE_256(LOGIC)},
    {TABLE_256(INCREMENT)},
    {TABLE_256(DECREMENT)},
    {TABLE_16(CARRIES, 0), TABLE_16(CARRIES, 16)},
};

ALU void set_flags(Z80Registers *r, uint32_t flags) {
    r->f = flags;
    r->q = true;
}

ALU uint32_t carry(const Z80Registers *r) {
    return r->f & FLAG_C;
}

// 8-bit arithmetic

ALU uint32_t arithmetic_flags(uint32_t a, uint32_t b, uint32_t result) {
    return flags_for.sign_zero[result & 0xFF] | flags_for.carries[(a ^ b ^ result) >> 4 & 31];
}

ALU void add(Z80Registers *r, uint32_t value, uint32_t carry_in) {
    const uint32_t sum = r->a + value + carry_in;
    set_flags(r, arithmetic_flags(r->a, value, sum));
    r->a = sum & 0xFF;
}

ALU void subtract(Z80Registers *r, uint32_t value, uint32_t borrow) {
    const uint32_t difference = r->a - value - borrow;
    set_flags(r, arithmetic_flags(r->a, value, difference) | FLAG_N);
    r->a = difference & 0xFF;
}

// X and Y come from the operand.
ALU void compare(Z80Registers *r, uint32_t value) {
    const uint32_t flags = arithmetic_flags(r->a, value, r->a - value);
    set_flags(r, (flags & ~(uint32_t)FLAGS_XY) | (value & FLAGS_XY) | FLAG_N);
}

ALU void logic(Z80Registers *r, uint32_t result, uint32_t other_flags) {
    r->a = result;
    set_flags(r, flags_for.logic[result] | other_flags);
}

ALU uint32_t increment(Z80Registers *r, uint32_t value) {
    value = (value + 1) & 0xFF;
    set_flags(r, flags_for.increment[value] | carry(r));
    return value;
}

ALU uint32_t decrement(Z80Registers *r, uint32_t value) {
    value = (value - 1) & 0xFF;
    set_flags(r, flags_for.decrement[value] | carry(r));
    return value;
}

ALU void negate(Z80Registers *r) {
    const uint32_t value = r->a;
    r->a = 0;
    subtract(r, value, 0);
}

ALU void decimal_adjust(Z80Registers *r) {
    const uint32_t carry_out = carry(r) | (r->a > 0x99);
    const uint32_t adjustment = carry_out * 0x60 + ((r->f & FLAG_H) || (r->a & 15) > 9 ? 6 : 0);
    const uint32_t result = (r->f & FLAG_N ? r->a - adjustment : r->a + adjustment) & 0xFF;
    logic(r, result, ((r->a ^ result) & FLAG_H) | (r->f & FLAG_N) | carry_out);
}

ALU void complement(Z80Registers *r) {
    r->a ^= 0xFF;
    set_flags(r, (r->f & (FLAGS_SZP | FLAG_C)) | (r->a & FLAGS_XY) | FLAG_H | FLAG_N);
}

// SCF and CCF. X and Y come from A, and also from F unless the last instruction computed flags.
ALU void set_carry(Z80Registers *r, uint32_t flags, bool q) {
    set_flags(r, (r->f & FLAGS_SZP) | ((q ? r->a : r->a | r->f) & FLAGS_XY) | flags);
}

// 16-bit arithmetic

ALU uint32_t add_word(Z80Registers *r, uint32_t a, uint32_t b) {
    const uint32_t sum = a + b;
    set_flags(r, (r->f & FLAGS_SZP) | (sum >> 8 & FLAGS_XY) | ((a ^ b ^ sum) >> 8 & FLAG_H) |
                     sum >> 16);
    return sum & 0xFFFF;
}

// ADC HL and SBC HL, given the result.
ALU void carry_word(Z80Registers *r, uint32_t operand, uint32_t result, uint32_t n_flag) {
    const uint32_t flags = arithmetic_flags(r->hl >> 8, operand >> 8, result >> 8);
    set_flags(r, (result & 0xFF ? flags & ~(uint32_t)FLAG_Z : flags) | n_flag);
    r->hl = result & 0xFFFF;
}

// Shifts and bits

// In the order of their opcodes.
enum { RLC, RRC, RL, RR, SLA, SRA, SLL, SRL };

ALU uint32_t shifted(uint32_t kind, uint32_t value, uint32_t carry_in) {
    switch (kind) {
    case RLC:
        return (value << 1 | value >> 7) & 0xFF;
    case RRC:
        return (value >> 1 | value << 7) & 0xFF;
    case RL:
        return (value << 1 | carry_in) & 0xFF;
    case RR:
        return value >> 1 | carry_in << 7;
    case SLA:
        return value << 1 & 0xFF;
    case SRA:
        return value >> 1 | (value & 0x80);
    case SLL:
        return (value << 1 | 1) & 0xFF;
    default:
        return value >> 1;
    }
}

ALU uint32_t shifted_out(uint32_t kind, uint32_t value) {
    const bool right = kind & 1;
    return right ? value & 1 : value >> 7;
}

ALU uint32_t shift(Z80Registers *r, uint32_t kind, uint32_t value) {
    const uint32_t result = shifted(kind, value, carry(r));
    set_flags(r, flags_for.logic[result] | shifted_out(kind, value));
    return result;
}

// RLCA, RRCA, RLA and RRA.
ALU void rotate_a(Z80Registers *r, uint32_t kind) {
    const uint32_t result = shifted(kind, r->a, carry(r));
    set_flags(r, (r->f & FLAGS_SZP) | (result & FLAGS_XY) | shifted_out(kind, r->a));
    r->a = result;
}

// X and Y come from the register tested or, for memory, from the top of WZ.
ALU void test_bit(Z80Registers *r, uint32_t bit, uint32_t value, uint32_t xy_source) {
    const uint32_t flags = flags_for.logic[value & 1U << bit] & FLAGS_SZP;
    set_flags(r, flags | (xy_source & FLAGS_XY) | FLAG_H | carry(r));
}

// The shift, RES or SET that a CB opcode names.
ALU uint32_t change_bits(Z80Registers *r, uint32_t opcode, uint32_t value) {
    const uint32_t which = opcode >> 3 & 7;
    if (opcode < 0x40) {
        return shift(r, which, value);
    }
    return opcode < 0xC0 ? value & ~(1U << which) : value | 1U << which;
}

// Block instructions. Each takes the byte it moved, after the counter has been decreased.

// LDI and CPI put bits 1 and 3 of an internal sum in Y and X.
ALU uint32_t block_xy(uint32_t sum) {
    return (sum & FLAG_X) | (sum << 4 & FLAG_Y);
}

ALU void block_load_flags(Z80Registers *r, uint32_t value) {
    set_flags(r,
              (r->f & (FLAG_S | FLAG_Z | FLAG_C)) | block_xy(r->a + value) | (r->bc ? FLAG_PV : 0));
}

ALU void block_compare_flags(Z80Registers *r, uint32_t value) {
    const uint32_t flags = arithmetic_flags(r->a, value, r->a - value) & (FLAG_S | FLAG_Z | FLAG_H);
    set_flags(r, flags | block_xy(r->a - value - (flags & FLAG_H ? 1 : 0)) | (r->bc ? FLAG_PV : 0) |
                     FLAG_N | carry(r));
}

// `addend` is C plus or minus one for input, and L for output.
ALU void block_io_flags(Z80Registers *r, uint32_t value, uint32_t addend) {
    const uint32_t b = r->bc >> 8;
    const uint32_t sum = value + (addend & 0xFF);
    set_flags(r, flags_for.sign_zero[b] | (value & 0x80 ? FLAG_N : 0) |
                     (sum > 0xFF ? FLAG_H | FLAG_C : 0) |
                     (flags_for.logic[(sum & 7) ^ b] & FLAG_PV));
}

// Going round again takes X and Y from the top of the instruction's address.
ALU void repeat_flags(Z80Registers *r) {
    set_flags(r, (r->f & ~(uint32_t)FLAGS_XY) | (r->pc >> 8 & FLAGS_XY));
}

// Input and output also pass B through the adder once more, which shows in H and P/V.
ALU void repeat_io_flags(Z80Registers *r) {
    const uint32_t b = r->bc >> 8;
    const uint32_t stepped = r->f & FLAG_N ? b - carry(r) : b + carry(r);
    const uint32_t odd = ~(uint32_t)flags_for.logic[stepped & 7] & FLAG_PV;
    set_flags(r, ((r->f & ~(uint32_t)FLAG_H) | ((b ^ stepped) & FLAG_H)) ^ odd);
}

#endif
