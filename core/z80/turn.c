#include "z80/turn.h"

#include <stddef.h>

void z80_journal_note(Z80 *z, uint16_t address) {
    Z80Journal *journal = z->journal;
    for (int i = 0; i < journal->count && i < Z80_TURN_CHANGES; i++) {
        if (journal->addresses[i] == address) {
            return;
        }
    }
    if (journal->count < Z80_TURN_CHANGES) {
        journal->addresses[journal->count] = address;
        journal->values[journal->count] = z->memory[address];
    }
    journal->count++;
}

static bool memory_is_as_it_was(const Z80 *z, const Z80Journal *journal) {
    for (int i = 0; i < journal->count; i++) {
        if (z->memory[journal->addresses[i]] != journal->values[i]) {
            return false;
        }
    }
    return true;
}

static bool same_registers(const Z80Registers *one, const Z80Registers *other) {
    return one->pc == other->pc && one->a == other->a && one->f == other->f &&
           one->bc == other->bc && one->de == other->de && one->hl == other->hl &&
           one->sp == other->sp && one->q == other->q;
}

static bool same_state(const Z80State *one, const Z80State *other) {
    return same_registers(&one->main, &other->main) && one->index[0] == other->index[0] &&
           one->index[1] == other->index[1] && one->af2 == other->af2 && one->bc2 == other->bc2 &&
           one->de2 == other->de2 && one->hl2 == other->hl2 && one->wz == other->wz &&
           one->i == other->i && one->im == other->im && one->iff1 == other->iff1 &&
           one->iff2 == other->iff2 && one->irq == other->irq && one->nmi == other->nmi &&
           one->after == other->after;
}

static Z80TurnState start_afresh(Z80 *z, Z80Turn *turn) {
    turn->start = z->state;
    turn->journal.count = 0;
    return Z80_TURN_UNDER_WAY;
}

void z80_turn_begin(Z80 *z, Z80Turn *turn) {
    turn->returns = 0;
    turn->memory_excused = false;
    z->journal = &turn->journal;
    start_afresh(z, turn);
}

// A loop has to settle. For its first turns the registers may still hold what came before it, and
// an interrupt may have left other bytes below the stack. Later returns with other registers are
// those of an inner loop.
Z80TurnState z80_turn_judge(Z80 *z, Z80Turn *turn) {
    enum { SETTLING_TURNS = 2 };
    if (turn->journal.count > Z80_TURN_CHANGES) {
        return Z80_TURN_UNREPEATABLE;
    }
    turn->returns++;
    if (!same_state(&z->state, &turn->start)) {
        return turn->returns <= SETTLING_TURNS ? start_afresh(z, turn) : Z80_TURN_UNDER_WAY;
    }
    if (memory_is_as_it_was(z, &turn->journal)) {
        return Z80_TURN_COMPLETE;
    }
    if (turn->memory_excused) {
        return Z80_TURN_UNREPEATABLE;
    }
    turn->memory_excused = true;
    return start_afresh(z, turn);
}

void z80_turn_end(Z80 *z) {
    z->journal = NULL;
}

void z80_turn_repeat(Z80 *z, const Z80Turn *turn, uint64_t count) {
    const unsigned fetches = (unsigned)(z->state.r - turn->start.r);
    z->state.clock += count * (z->state.clock - turn->start.clock);
    z80_refresh(&z->state, (unsigned)count * fetches);
}
