// The guard of Granule's DOS, against programs that call the insides of another.
#include <stdlib.h>

#include "assist/dos.h"
#include "assist/guard.h"
#include "machine/machine.h"
#include "media/bytes.h"
#include "media/cmd.h"

// What is in memory is not known until a program jumps there. A trap that then proves needless is
// taken off, so that it costs nothing more until the next reset.
static void set_traps(Granule *m) {
    const DosFacts *dos = dos_facts(m);
    z80_add_traps(&m->cpu, dos->program_area, Z80_MEMORY - dos->program_area, Z80_TRAP_JUMP_FROM);
    z80_add_traps(&m->cpu, dos->core, dos->core_end - dos->core, Z80_TRAP_JUMP_TO);
}

static void remove_traps(Granule *m, uint16_t first, uint16_t end) {
    for (uint16_t address = first; address < end; address++) {
        m->cpu.traps[address] &= ~Z80_TRAP_JUMP_TO;
    }
}

static bool is_entry(uint16_t address) {
    static const uint16_t entries[] = {
#include "dos_entries.inc"
    };
    bool found = false;
    for (size_t i = 0; i < sizeof entries / sizeof *entries; i++) {
        found |= entries[i] == address;
    }
    return found;
}

// The resident part as it is on the disk, from malloc. NULL unless it is Granule's.
static Program *load_core(const Granule *m) {
    GranuleBytes file = {0};
    Program *core = dos_read_own_core(m, &file) ? calloc(1, sizeof *core) : NULL;
    if (core) {
        cmd_decode(file.data, file.size, core, NULL);
    }
    free(file.data);
    return core;
}

// Some of the bytes may be variables.
static bool is_in_memory(const Granule *m, const Program *core, uint16_t address, int size) {
    int same = 0;
    for (int i = 0; i < size; i++) {
        same += core->bytes[address + i] == m->cpu.memory[address + i];
    }
    return 4 * same >= 3 * size;
}

// A program that hooks a vector goes on to the routine that it found there.
static bool is_named_in(const Program *core, uint16_t address) {
    for (int at = RAM_START; at < Z80_MEMORY - 1; at++) {
        if (core->loaded[at] && get_le16(core->bytes + at) == address) {
            return true;
        }
    }
    return false;
}

void dos_guard_jump(Granule *m, uint16_t target) {
    enum { ENTRY_TABLE_SIZE = 0x80, ROUTINE_START = 8 };
    const DosFacts *dos = dos_facts(m);
    if (is_entry(target)) {
        remove_traps(m, target, target + 1);
        return;
    }
    Program *core = load_core(m);
    if (!core || !is_in_memory(m, core, dos->core, ENTRY_TABLE_SIZE)) {
        remove_traps(m, dos->core, dos->core_end);
    } else if (!is_in_memory(m, core, target, ROUTINE_START) || is_named_in(core, target)) {
        remove_traps(m, target, target + 1);
    } else {
        guard_stop(m, "THIS PROGRAM NEEDS ITS OWN DOS: IT CALLS INTO", target,
                   "WHERE GRANULE'S DOS DIFFERS. PUT THE SYSTEM DISK THAT IT WAS",
                   "MADE FOR IN DRIVE 0, AND START IT AGAIN.");
    }
    free(core);
}

const Device dos_guard_device = {.connect = set_traps, .power_on = set_traps, .reset = set_traps};
