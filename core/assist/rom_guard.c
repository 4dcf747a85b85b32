#include "assist/rom_guard.h"

#include <stdio.h>

#include "machine/machine.h"

void rom_guard_set_traps(Granule *m) {
    static const uint16_t entries[] = {
#include "rom_entries.inc"
    };
    if (m->own_rom) {
        z80_set_traps(&m->cpu, 0, GRANULE_ROM_SIZE, Z80_TRAP_WRITE | Z80_TRAP_JUMP);
        for (size_t i = 0; i < sizeof entries / sizeof *entries; i++) {
            z80_set_traps(&m->cpu, entries[i], 1, Z80_TRAP_WRITE);
        }
    }
}

// In capitals, so that it can be read without the lower-case modification.
void rom_guard_jump(void *machine, uint16_t target) {
    enum { LINES = 4, SIZE = LINES * GRANULE_COLUMNS };
    Granule *m = machine;
    char notice[SIZE + 1];
    snprintf(notice, sizeof notice, "%-64s%s%04X%-10s%-64s%-64s", "",
             "THIS PROGRAM NEEDS AN ORIGINAL ROM: IT CALLS INTO ", target, "H,",
             "WHERE GRANULE'S ROM DIFFERS. DROP A LEVEL II ROM FILE ON THE",
             "PAGE, OR USE --ROM FILE, AND START IT AGAIN.");
    for (int i = 0; i < SIZE; i++) {
        granule_poke(m, RAM_START - SIZE + i, notice[i]);
    }
    m->port_ff &= ~PORT_FF_WIDE;
    m->cpu.state.iff1 = m->cpu.state.iff2 = false;
    m->cpu.state.after = Z80_AFTER_HALT;
}
