// Watching a loop for a turn that leaves the CPU and memory as it found them, apart from the clock
// and R. What the bus does meanwhile is the caller's business.
#ifndef Z80_TURN_H
#define Z80_TURN_H

#include "z80/execute.h"

enum { Z80_TURN_CHANGES = 32 };

// What was in each byte of memory before the turn first changed it.
typedef struct Z80Journal {
    int count; // past Z80_TURN_CHANGES if there were too many
    uint16_t addresses[Z80_TURN_CHANGES];
    uint8_t values[Z80_TURN_CHANGES];
} Z80Journal;

typedef struct {
    Z80State start;
    Z80Journal journal;
    int returns; // to where the watch began
    bool memory_excused;
} Z80Turn;

typedef enum { Z80_TURN_UNDER_WAY, Z80_TURN_COMPLETE, Z80_TURN_UNREPEATABLE } Z80TurnState;

void z80_turn_begin(Z80 *z, Z80Turn *turn);
// For z80_turn_step, once the program is back where the turn began.
Z80TurnState z80_turn_judge(Z80 *z, Z80Turn *turn);

// As z80_step. No turn that uses R can be repeated.
static inline Z80TurnState z80_turn_step(Z80 *z, Z80Turn *turn) {
    enum { PREFIX = 0xED, LD_R_A = 0x4F, LD_A_R = 0x5F };
    const uint32_t pc = z->state.main.pc;
    if (z->memory[pc] == PREFIX &&
        (z->memory[(uint16_t)(pc + 1)] == LD_R_A || z->memory[(uint16_t)(pc + 1)] == LD_A_R)) {
        return Z80_TURN_UNREPEATABLE;
    }
    if (z->state.after == Z80_AFTER_NOTHING && !z80_interrupt_due(&z->state)) {
        z80_execute(z); // as z80_step would, but with one call less
    } else {
        z80_step(z);
    }
    return z->state.main.pc == turn->start.main.pc ? z80_turn_judge(z, turn) : Z80_TURN_UNDER_WAY;
}

void z80_turn_end(Z80 *z);
// Passes over more of the turn that has just been completed.
void z80_turn_repeat(Z80 *z, const Z80Turn *turn, uint64_t count);

#endif
