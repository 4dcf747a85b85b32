#include "z80/turn.h"

#include <stddef.h>

#include "z80/execute.h"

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

static bool is_about_to_use_r(const Z80 *z) {
    enum { PREFIX = 0xED, LD_R_A = 0x4F, LD_A_R = 0x5F };
    const uint32_t pc = z->state.main.pc;
    const uint8_t second = z->memory[(uint16_t)(pc + 1)];
    return z->memory[pc] == PREFIX && (second == LD_R_A || second == LD_A_R);
}

static void start(Z80 *z, Z80Turn *turn, bool is_second) {
    turn->start = z->state;
    turn->journal.count = 0;
    turn->is_second = is_second;
}

void z80_turn_begin(Z80 *z, Z80Turn *turn) {
    start(z, turn, false);
    z->journal = &turn->journal;
}

Z80TurnState z80_turn_step(Z80 *z, Z80Turn *turn) {
    if (is_about_to_use_r(z)) {
        return Z80_TURN_UNREPEATABLE;
    }
    z80_step(z);
    if (turn->journal.count > Z80_TURN_CHANGES) {
        return Z80_TURN_UNREPEATABLE;
    }
    if (!same_state(&z->state, &turn->start)) {
        return Z80_TURN_UNDER_WAY;
    }
    if (memory_is_as_it_was(z, &turn->journal)) {
        return Z80_TURN_COMPLETE;
    }
    if (turn->is_second) {
        return Z80_TURN_UNREPEATABLE;
    }
    start(z, turn, true);
    return Z80_TURN_UNDER_WAY;
}

void z80_turn_end(Z80 *z) {
    z->journal = NULL;
}

void z80_turn_repeat(Z80 *z, const Z80Turn *turn, uint64_t count) {
    const unsigned fetches = (unsigned)(z->state.r - turn->start.r);
    z->state.clock += count * (z->state.clock - turn->start.clock);
    z80_refresh(&z->state, (unsigned)count * fetches);
}
