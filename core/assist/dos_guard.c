// The guard of Granule's DOS, against programs that call the insides of another.
#include <stdlib.h>

#include "assist/dos.h"
#include "assist/guard.h"
#include "machine/machine.h"
#include "media/bytes.h"
#include "media/cmd.h"

// RST 28H goes through the first. NEWDOS/80 has other services at the rest.
enum { REQUEST_VECTOR = 0x400C, ADD_TASK = 0x4410, KILL_TASK = 0x4419 };

enum { LOW_REQUEST_VECTOR = 0x4310 }; // by which a program may serve such requests itself

// What is in memory is not known until a program jumps there. A trap that then proves needless is
// taken off, so that it costs nothing more until the next reset.
static void set_traps(Granule *m) {
    const DosFacts *dos = dos_facts(m);
    z80_add_traps(&m->cpu, dos->program_area, Z80_MEMORY - dos->program_area, Z80_TRAP_JUMP_FROM);
    z80_add_traps(&m->cpu, REQUEST_VECTOR, 1, Z80_TRAP_JUMP_FROM);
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

static bool is_request(const Granule *m) {
    return m->cpu.state.main.pc == REQUEST_VECTOR;
}

static bool has_two_meanings(const Granule *m, uint16_t target) {
    return is_request(m) || target == ADD_TASK || target == KILL_TASK;
}

static bool is_text_at(const Granule *m, uint16_t address) {
    return ascii_printable(granule_peek(m, address)) &&
           ascii_printable(granule_peek(m, address + 1));
}

// Whether such a call can make sense only to NEWDOS/80: a request for one of its overlays, a task
// with no slot or no address, or a command to carry out from outside a task.
static bool is_newdos_call(const Granule *m, uint16_t target) {
    enum { FIRST_NEWDOS_REQUEST = 0x20, FIRST_OWN_REQUEST = 0x80, RST_28 = 0xEF, TASK_SLOTS = 12 };
    const Z80Registers *cpu = &m->cpu.state.main;
    if (is_request(m)) {
        const uint16_t caller = peek_word(m, (uint16_t)cpu->sp) - 1;
        return cpu->a >= FIRST_NEWDOS_REQUEST && cpu->a < FIRST_OWN_REQUEST &&
               caller >= dos_facts(m)->program_area && granule_peek(m, caller) == RST_28 &&
               peek_word(m, LOW_REQUEST_VECTOR) < dos_facts(m)->program_area;
    }
    return target == ADD_TASK ? cpu->a >= TASK_SLOTS || peek_word(m, (uint16_t)cpu->de) == 0
                              : m->cpu.state.iff1 && is_text_at(m, (uint16_t)cpu->hl);
}

void dos_guard_jump(Granule *m, uint16_t target) {
    enum { ROUTINE_START = 8, RST_28_ADDRESS = 0x0028 };
    const DosFacts *dos = dos_facts(m);
    if (is_entry(target) && peek_word(m, target) == 0 && !dos_is_fitted(m)) {
        guard_stop(m,
                   "THIS PROGRAM NEEDS A DOS: IT CALLS %04XH,\n"
                   "AND THERE IS NONE. PUT A %s IN DRIVE 0,\n"
                   "AND START IT AGAIN.",
                   target, dos->system_disk);
        return;
    }
    const bool misused = has_two_meanings(m, target) && is_newdos_call(m, target);
    if (!misused && has_two_meanings(m, target)) {
        return;
    }
    if (!misused && is_entry(target)) {
        remove_traps(m, target, target + 1);
        return;
    }
    Program *core = load_core(m);
    if (!core || !is_in_memory(m, core, dos->core, DOS_ENTRY_TABLE_SIZE)) {
        remove_traps(m, dos->core, dos->core_end);
    } else if (misused ||
               (is_in_memory(m, core, target, ROUTINE_START) && !is_named_in(core, target))) {
        guard_stop(m,
                   "THIS PROGRAM NEEDS ITS OWN DOS: IT CALLS INTO %04XH,\n"
                   "WHERE GRANULE'S DOS DIFFERS. PUT THE SYSTEM DISK THAT IT WAS\n"
                   "MADE FOR IN DRIVE 0, AND START IT AGAIN.",
                   is_request(m) ? RST_28_ADDRESS : target);
    } else {
        remove_traps(m, target, target + 1);
    }
    free(core);
}

const Device dos_guard_device = {.connect = set_traps, .power_on = set_traps, .reset = set_traps};
