// The words that the opcode tables are written in.
//
// An interpreter has `Z80 *z` and `Z80Registers *r` in scope, and defines:
//   INSTRUCTION(bytes, T-states, opcode fetches, effect)
//   LABEL(opcode)                        where an instruction with that first byte begins
//   FINISH(address, more T-states)       ends the instruction, going on at `address`
//   BYTE(offset), WORD(offset)           the instruction's own bytes
//   READ, WRITE, READ_WORD, WRITE_WORD   memory; WILL_WRITE announces a write
//   SPECIAL(effect)                      an effect that involves the bus, R or interrupts
//   SPIN_IF(condition)                   may take all but the last turn of a DJNZ to itself at once
//   Q                                    the last instruction computed flags
// The fast interpreter gives an instruction up at a trapped address, for the other to start again.
// So an effect makes, or announces, all its memory accesses before it changes a register.
#ifndef Z80_NOTATION_H
#define Z80_NOTATION_H

#include "z80/alu.h"
#include "z80/execute.h"

#define OP(opcode, bytes, t_states, ...) LABEL(opcode) INSTRUCTION(bytes, t_states, 1, __VA_ARGS__)
#define SUB_OP(opcode, bytes, t_states, ...)                                                       \
    case opcode:                                                                                   \
        INSTRUCTION(bytes, t_states, 2, __VA_ARGS__)

#define CPU (z->state)
#define A (r->a)
#define F (r->f)
#define BC (r->bc)
#define DE (r->de)
#define HL (r->hl)
#define SP (r->sp)
#define PC (r->pc)
#define WZ (CPU.wz)
#define XY (*index) // IX or IY, as the prefix says

#define HIGH(pair) ((uint32_t)(pair) >> 8)
#define LOW(pair) ((uint32_t)(pair)&0xFF)
#define WRAP(word) ((uint32_t)(word)&0xFFFF)
#define B HIGH(BC)
#define C LOW(BC)
#define D HIGH(DE)
#define E LOW(DE)
#define H HIGH(HL)
#define L LOW(HL)

#define SET_HIGH(pair, value)                                                                      \
    do {                                                                                           \
        const uint32_t high = (value);                                                             \
        (pair) = LOW(pair) | high << 8;                                                            \
    } while (0)
#define SET_LOW(pair, value)                                                                       \
    do {                                                                                           \
        const uint32_t low = (value);                                                              \
        (pair) = ((pair)&0xFF00) | low;                                                            \
    } while (0)
#define SET_A(value) A = (value)
#define SET_B(value) SET_HIGH(BC, value)
#define SET_C(value) SET_LOW(BC, value)
#define SET_D(value) SET_HIGH(DE, value)
#define SET_E(value) SET_LOW(DE, value)
#define SET_H(value) SET_HIGH(HL, value)
#define SET_L(value) SET_LOW(HL, value)
#define SET_AF(value)                                                                              \
    do {                                                                                           \
        const uint32_t af = (value);                                                               \
        A = HIGH(af), F = LOW(af);                                                                 \
    } while (0)
#define STEP(pair, by) (pair) = WRAP((pair) + (by))
#define SWAP(one, other)                                                                           \
    do {                                                                                           \
        const uint32_t kept = (one);                                                               \
        (one) = (other), (other) = kept;                                                           \
    } while (0)

// Operands. An immediate one is always at the end of its instruction.
#define N BYTE(LENGTH - 1)
#define NN WORD(LENGTH - 2)
#define NEXT WRAP(PC + LENGTH)
#define AT_XY_D (WZ = WRAP(XY + (int8_t)BYTE(2)))

#define IS(flag) (F & FLAG_##flag)
#define NOT(flag) (!(F & FLAG_##flag))

// Loads

#define LOAD_A(address)                                                                            \
    const uint32_t from = (address);                                                               \
    A = READ(from), WZ = from + 1
#define STORE_A(address)                                                                           \
    const uint32_t to = (address);                                                                 \
    WRITE(to, A);                                                                                  \
    WZ = A << 8 | LOW(to + 1)
#define LOAD_WORD(pair)                                                                            \
    const uint32_t from = NN;                                                                      \
    (pair) = READ_WORD(from), WZ = from + 1
#define STORE_WORD(pair)                                                                           \
    const uint32_t to = NN;                                                                        \
    WRITE_WORD(to, pair);                                                                          \
    WZ = to + 1
#define PUSH(value)                                                                                \
    WRITE_WORD(WRAP(SP - 2), value);                                                               \
    STEP(SP, -2)
#define POP(pair) (pair) = READ_WORD(SP), STEP(SP, 2)
#define EXCHANGE_TOP(pair)                                                                         \
    const uint32_t top = READ_WORD(SP);                                                            \
    WRITE_WORD(SP, pair);                                                                          \
    WZ = top, (pair) = top
// Replaces the byte at an address with `result`, which is worked out from `old`.
#define MODIFY(address, result)                                                                    \
    const uint32_t at = (address);                                                                 \
    WILL_WRITE(at);                                                                                \
    const uint32_t old = READ(at);                                                                 \
    const uint32_t modified = (result);                                                            \
    WRITE(at, modified)

// Arithmetic

#define ADD(value) add(r, value, 0)
#define ADC(value) add(r, value, carry(r))
#define SUB(value) subtract(r, value, 0)
#define SBC(value) subtract(r, value, carry(r))
#define AND(value) logic(r, (value)&A, FLAG_H)
#define XOR(value) logic(r, (value) ^ A, 0)
#define OR(value) logic(r, (value) | A, 0)
#define CP(value) compare(r, value)
#define INC(value) increment(r, value)
#define DEC(value) decrement(r, value)
#define ADD_WORD(pair, value) WZ = (pair) + 1, (pair) = add_word(r, pair, value)
#define ADC_HL(value) WZ = HL + 1, carry_word(r, value, HL + (value) + carry(r), 0)
#define SBC_HL(value) WZ = HL + 1, carry_word(r, value, HL - (value)-carry(r), FLAG_N)

// Jumps. `more` is the time that a conditional one adds when it is taken.

#define GO(address, more)                                                                          \
    do {                                                                                           \
        const uint32_t destination = (address);                                                    \
        WZ = destination;                                                                          \
        FINISH(destination, more);                                                                 \
    } while (0)
#define JR_IF(condition, more)                                                                     \
    if (condition) {                                                                               \
        GO(WRAP(PC + LENGTH + (int8_t)N), more);                                                   \
    }
// `to` is the traps that the target may have. Each is the bit below its partner.
#define REPORT(target, to)                                                                         \
    if (__builtin_expect(z->traps[target] & (to), 0) &&                                            \
        __builtin_expect(z->traps[PC] >> 1 & z->traps[target] & (to), 0)) {                        \
        SPECIAL(z->bus.jump(z->bus.context, target));                                              \
    }
#define REPORT_JUMP(target) REPORT(target, Z80_TRAP_JUMP_TO | Z80_TRAP_ENTER_TO)
#define REPORT_ENTRY(target) REPORT(target, Z80_TRAP_ENTER_TO)
#define JP_THROUGH(pair)                                                                           \
    REPORT_ENTRY(pair);                                                                            \
    FINISH(pair, 0)
#define JP_IF(condition)                                                                           \
    const uint32_t target = NN;                                                                    \
    WZ = target;                                                                                   \
    if (condition) {                                                                               \
        REPORT_JUMP(target);                                                                       \
        FINISH(target, 0);                                                                         \
    }
#define CALL_IF(condition, more)                                                                   \
    const uint32_t target = NN;                                                                    \
    WZ = target;                                                                                   \
    if (condition) {                                                                               \
        REPORT_JUMP(target);                                                                       \
        PUSH(NEXT);                                                                                \
        FINISH(target, more);                                                                      \
    }
#define RET_IF(condition, more)                                                                    \
    if (condition) {                                                                               \
        const uint32_t target = READ_WORD(SP);                                                     \
        REPORT_ENTRY(target);                                                                      \
        STEP(SP, 2);                                                                               \
        GO(target, more);                                                                          \
    }
#define RST(address)                                                                               \
    PUSH(NEXT);                                                                                    \
    GO(address, 0)

// Ports

#define IN(port) z->bus.in(z->bus.context, (uint16_t)(port))
#define OUT(port, value) z->bus.out(z->bus.context, (uint16_t)(port), (uint8_t)(value))
#define DISCARD(value)
#define IN_C(set)                                                                                  \
    SPECIAL(const uint32_t value = IN(BC); WZ = BC + 1;                                            \
            set_flags(r, flags_for.logic[value] | carry(r)); set(value))
#define OUT_C(value) SPECIAL(OUT(BC, value); WZ = BC + 1)

// Block instructions, going up or down by `by`

#define BLOCK_LOAD(by)                                                                             \
    WILL_WRITE(DE);                                                                                \
    const uint32_t value = READ(HL);                                                               \
    WRITE(DE, value);                                                                              \
    STEP(HL, by), STEP(DE, by), STEP(BC, -1);                                                      \
    block_load_flags(r, value)
#define BLOCK_COMPARE(by)                                                                          \
    const uint32_t value = READ(HL);                                                               \
    STEP(HL, by), STEP(WZ, by), STEP(BC, -1);                                                      \
    block_compare_flags(r, value)
#define BLOCK_IN(by)                                                                               \
    const uint32_t value = IN(BC);                                                                 \
    WRITE(HL, value);                                                                              \
    WZ = BC + (by), STEP(HL, by), STEP(BC, -0x100);                                                \
    block_io_flags(r, value, C + (by))
#define BLOCK_OUT(by)                                                                              \
    const uint32_t value = READ(HL);                                                               \
    STEP(HL, by), STEP(BC, -0x100), WZ = BC + (by);                                                \
    OUT(BC, value);                                                                                \
    block_io_flags(r, value, L)
#define REPEAT_IF(condition)                                                                       \
    if (condition) {                                                                               \
        repeat_flags(r);                                                                           \
        WZ = PC + 1;                                                                               \
        FINISH(PC, 5);                                                                             \
    }
#define REPEAT_IO()                                                                                \
    if (B) {                                                                                       \
        repeat_io_flags(r);                                                                        \
    }                                                                                              \
    REPEAT_IF(B)

#endif
