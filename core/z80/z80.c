#include "z80/z80.h"

#include <string.h>

#include "z80/execute.h"

void z80_init(Z80 *z, const Z80Bus *bus) {
    memset(z, 0, sizeof *z);
    z->bus = *bus;
    z80_set_traps(z, 0, Z80_MEMORY, 0);
    z80_reset(z);
}

void z80_reset(Z80 *z) {
    z->state = (Z80State){.main = {.a = 0xFF, .f = 0xFF, .sp = 0xFFFF}, .clock = z->state.clock};
}

void z80_set_traps(Z80 *z, uint32_t first, uint32_t count, uint8_t traps) {
    memset(z->traps + first, traps, count);
    // The fast loop neither wraps a word round the top of memory nor updates its copy of the
    // bottom.
    z->traps[Z80_MEMORY] = Z80_TRAP_READ | Z80_TRAP_WRITE;
    for (int address = 0; address < Z80_LONGEST; address++) {
        z->traps[address] |= TRAP_EDGE;
    }
}

void z80_add_traps(Z80 *z, uint32_t first, uint32_t count, uint8_t traps) {
    for (uint32_t address = first; address < first + count; address++) {
        z->traps[address] |= traps;
    }
}

void z80_hold(Z80 *z, uint16_t address, bool held, uint8_t value) {
    z->memory[address] = value;
    z->traps[address] &= ~(Z80_TRAP_READ | TRAP_HELD);
    z->traps[address] |= held ? TRAP_HELD : Z80_TRAP_READ;
}

// Kept apart, so that z80_step saves no registers on its way to an ordinary instruction.
__attribute__((noinline)) static void take_interrupt(Z80 *z) {
    Z80State *state = &z->state;
    Z80Registers *r = &state->main;
    const bool maskable = !state->nmi;
    const uint8_t data = maskable ? z->bus.acknowledge(z->bus.context) : 0;
    if (maskable && state->after == Z80_AFTER_LD_A_IR) {
        r->f &= ~(uint32_t)FLAG_PV;
    }
    state->iff2 = state->iff2 && !maskable;
    state->iff1 = state->nmi = r->q = false;
    state->after = Z80_AFTER_NOTHING;
    z80_refresh(state, 1);

    r->sp = (uint16_t)(r->sp - 2);
    z80_write_word(z, (uint16_t)r->sp, (uint16_t)r->pc);
    if (!maskable) {
        state->clock += 11;
        r->pc = 0x0066;
    } else if (state->im == 2) {
        state->clock += 19;
        r->pc = z80_read_word(z, (uint16_t)(state->i << 8 | data));
    } else {
        state->clock += 13;
        r->pc = state->im == 1 ? 0x0038 : data & 0x38U;
    }
    state->wz = (uint16_t)r->pc;
}

void z80_step(Z80 *z) {
    Z80State *state = &z->state;
    if (z80_interrupt_due(state)) {
        take_interrupt(z);
    } else if (state->after == Z80_AFTER_HALT) {
        state->clock += 4;
        z80_refresh(state, 1);
    } else {
        state->after = Z80_AFTER_NOTHING;
        z80_execute(z);
    }
}

void z80_run(Z80 *z, uint64_t stop_at) {
    const Z80State *state = &z->state;
    z->stop_at = stop_at;
    while (state->clock < z->stop_at) {
        if (state->after != Z80_AFTER_NOTHING || z80_interrupt_due(state)) {
            z80_step(z);
        } else if (!z80_execute_plain(z, z->stop_at - state->clock)) {
            z80_execute(z);
        }
    }
}

void z80_stop_by(Z80 *z, uint64_t time) {
    if (time < z->stop_at) {
        z->stop_at = time;
    }
}
