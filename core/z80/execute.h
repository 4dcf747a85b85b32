// The two interpreters, both compiled from the opcode tables in this folder.
#ifndef Z80_EXECUTE_H
#define Z80_EXECUTE_H

#include "z80/z80.h"

// In `traps`, beside the public bits.
enum {
    TRAP_HELD = 0x40, // a trapped read that z80_execute_plain may take from memory
    TRAP_EDGE = 0x80, // an access that only z80_execute can make
};

// Executes one instruction, whatever it is.
void z80_execute(Z80 *z);

// Executes instructions that touch only registers and plain memory, and calls nothing. Returns
// false if it stopped short of `t_states` at one that needs z80_execute.
bool z80_execute_plain(Z80 *z, uint64_t t_states);

// For z80/turn.h, before a byte of plain memory changes.
void z80_journal_note(Z80 *z, uint16_t address);

// R counts opcode fetches in its low seven bits.
static inline void z80_refresh(Z80State *state, unsigned fetches) {
    state->r = (uint8_t)((state->r & 0x80) | ((state->r + fetches) & 0x7F));
}

static inline uint8_t z80_read(Z80 *z, uint16_t address) {
    return z->traps[address] & (Z80_TRAP_READ | TRAP_HELD) ? z->bus.read(z->bus.context, address)
                                                           : z->memory[address];
}

static inline void z80_write(Z80 *z, uint16_t address, uint8_t value) {
    if (z->traps[address] & Z80_TRAP_WRITE) {
        z->bus.write(z->bus.context, address, value);
        return;
    }
    if (z->journal && z->memory[address] != value) {
        z80_journal_note(z, address);
    }
    z->memory[address] = value;
}

static inline uint16_t z80_read_word(Z80 *z, uint16_t address) {
    const uint8_t low = z80_read(z, address);
    return (uint16_t)(z80_read(z, (uint16_t)(address + 1)) << 8 | low);
}

static inline void z80_write_word(Z80 *z, uint16_t address, uint16_t value) {
    z80_write(z, address, (uint8_t)value);
    z80_write(z, (uint16_t)(address + 1), (uint8_t)(value >> 8));
}

#endif
