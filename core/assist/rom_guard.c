#include "assist/rom_guard.h"

#include <stdio.h>

#include "machine/machine.h"

// Below this lie the vectors and stubs that the ROM itself puts in RAM.
enum { PROGRAMS_START = 0x4200 };

// Traps a program's jumps to every address of Granule's ROM that is not a supported entry.
static void connect(Granule *m) {
    const Model *model = m->model;
    if (m->own_rom) {
        z80_add_traps(&m->cpu, PROGRAMS_START, Z80_MEMORY - PROGRAMS_START, Z80_TRAP_JUMP_FROM);
        z80_add_traps(&m->cpu, 0, model->rom_size, Z80_TRAP_JUMP_TO);
        for (size_t i = 0; i < model->rom_entry_count; i++) {
            m->cpu.traps[model->rom_entries[i]] &= ~Z80_TRAP_JUMP_TO;
        }
    }
}

// In capitals, so that it can be read without the lower-case modification.
void rom_guard_jump(Granule *m, uint16_t target) {
    enum { LINES = 4, SIZE = LINES * GRANULE_COLUMNS };
    char notice[SIZE + 1];
    snprintf(notice, sizeof notice, "%-64s%s%04X%-10s%-64s%-64s", "",
             "THIS PROGRAM NEEDS AN ORIGINAL ROM: IT CALLS INTO ", target, "H,",
             "WHERE GRANULE'S ROM DIFFERS. DROP A LEVEL II ROM FILE ON THE",
             "PAGE, OR USE --ROM FILE, AND START IT AGAIN.");
    for (int i = 0; i < SIZE; i++) {
        granule_poke(m, RAM_START - SIZE + i, notice[i]);
    }
    m->model->show_plain_text(m);
    m->cpu.state.iff1 = m->cpu.state.iff2 = false;
    m->cpu.state.after = Z80_AFTER_HALT;
}

const Device rom_guard_device = {.connect = connect};
