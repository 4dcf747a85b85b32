// The guard of Granule's ROM. A JP or CALL must go to a supported entry. A return or JP (HL) may
// also go to an address that the ROM itself has handed out, so those are judged by where the
// address can have come from.
#include <string.h>

#include "assist/dos.h"
#include "assist/guard.h"
#include "machine/machine.h"
#include "media/bytes.h"

enum { NESTED_INTERRUPTS = 8 };

typedef struct {
    bool informed; // false after a snapshot that did not say which interrupts are under way
    uint16_t interrupted[NESTED_INTERRUPTS]; // places in the ROM, newest first; 0 for none
} RomGuard;

static RomGuard *guard_of(const Granule *m) {
    return m->state[DEVICE_ROM_GUARD];
}

// Entries are watched too, for the return address that a program brings with it.
static void connect(Granule *m) {
    const Model *model = m->model;
    if (m->own_rom) {
        guard_watch_programs(m);
        z80_add_traps(&m->cpu, 0, model->rom_size, Z80_TRAP_ENTER_TO);
        for (size_t i = 0; i < model->rom_entry_count; i++) {
            m->cpu.traps[model->rom_entries[i]] &= ~Z80_TRAP_ENTER_TO;
            m->cpu.traps[model->rom_entries[i]] |= Z80_TRAP_JUMP_TO;
        }
    }
}

static bool is_unsupported(const Granule *m, uint16_t address) {
    return m->own_rom && address < m->model->rom_size &&
           !(m->cpu.traps[address] & Z80_TRAP_JUMP_TO);
}

void rom_guard_note_interrupt(Granule *m) {
    RomGuard *guard = guard_of(m);
    const uint16_t pc = (uint16_t)m->cpu.state.main.pc;
    guard->informed = true;
    if (is_unsupported(m, pc)) {
        memmove(guard->interrupted + 1, guard->interrupted, sizeof guard->interrupted - sizeof pc);
        guard->interrupted[0] = pc;
    }
}

static bool ends_interrupt(Granule *m, uint16_t target) {
    RomGuard *guard = guard_of(m);
    for (int i = 0; i < NESTED_INTERRUPTS; i++) {
        if (guard->interrupted[i] == target) {
            uint16_t *place = guard->interrupted + i;
            memmove(place, place + 1, (size_t)(NESTED_INTERRUPTS - 1 - i) * sizeof *place);
            guard->interrupted[NESTED_INTERRUPTS - 1] = 0;
            polling_unsteady(&m->polling);
            return true;
        }
    }
    return false;
}

static bool is_call(uint8_t opcode) {
    return opcode == 0xCD || (opcode & 0xC7) == 0xC4;
}

static bool is_direct_jump(uint8_t opcode) {
    return opcode == 0xC3 || (opcode & 0xC7) == 0xC2;
}

// After a call or a restart, or held anywhere as data. RST 08H returns past a byte of its own.
static bool rom_hands_out(const Granule *m, uint16_t address) {
    enum { RST = 0xC7, RST_08 = 0xCF };
    const uint8_t *rom = m->cpu.memory;
    if (address >= 3 && (is_call(rom[address - 3]) || (rom[address - 1] & RST) == RST ||
                         rom[address - 2] == RST_08)) {
        return true;
    }
    const uint8_t *end = rom + m->model->rom_size - 1;
    for (const uint8_t *at = rom + 1; (at = memchr(at, address & 0xFF, (size_t)(end - at))); at++) {
        if (get_le16(at) == address && !is_call(at[-1]) && !is_direct_jump(at[-1])) {
            return true;
        }
    }
    return false;
}

// Where the program has just loaded a register pair with `value`, or NULL.
static const uint8_t *find_load(const Granule *m, uint16_t value) {
    enum { REACH = 32, LD_PAIR = 0x01, PAIR_BITS = 0x30 };
    const uint8_t *here = m->cpu.memory + m->cpu.state.main.pc;
    for (const uint8_t *at = here - 3; at > here - REACH; at--) {
        if ((at[0] & ~PAIR_BITS) == LD_PAIR && get_le16(at + 1) == value) {
            return at;
        }
    }
    return NULL;
}

static bool was_just_pushed(const Granule *m, uint16_t value) {
    enum { LOAD_TO_PUSH = 0xC4, EX_SP_HL = 0xE3 };
    const uint8_t *load = find_load(m, value);
    return load && (load[3] == load[0] + LOAD_TO_PUSH || load[3] == EX_SP_HL);
}

// A DOS's debugger lies in its overlay area, and turns interrupts on as it lets a program go on.
static bool is_debugger(const Granule *m) {
    enum { REACH = 8, EI = 0xFB };
    const uint32_t pc = m->cpu.state.main.pc;
    return pc >= dos_facts(m)->core_end && pc < dos_facts(m)->program_area &&
           memchr(m->cpu.memory + pc - REACH, EI, REACH);
}

// Of a return or JP (HL).
static bool is_stray(Granule *m, uint16_t target) {
    return !ends_interrupt(m, target) && guard_of(m)->informed && !is_debugger(m) &&
           (find_load(m, target) || !rom_hands_out(m, target));
}

static void stop(Granule *m, uint16_t address) {
    guard_stop(m,
               "THIS PROGRAM NEEDS AN ORIGINAL ROM: IT CALLS INTO %04XH,\n"
               "WHERE GRANULE'S ROM DIFFERS. DROP A %s ROM FILE ON THE\n"
               "PAGE, OR USE --ROM FILE, AND START IT AGAIN.",
               address, m->model->rom_facts->original);
}

void rom_guard_jump(Granule *m, uint16_t target) {
    const uint8_t opcode = m->cpu.memory[m->cpu.state.main.pc];
    if (!is_unsupported(m, target)) {
        const uint16_t returns_to = peek_word(m, (uint16_t)m->cpu.state.main.sp);
        // A small number there is more likely an argument.
        if (!is_call(opcode) && returns_to > UINT8_MAX && is_unsupported(m, returns_to) &&
            was_just_pushed(m, returns_to)) {
            stop(m, returns_to);
        }
    } else if (is_call(opcode) || is_direct_jump(opcode) ? !ends_interrupt(m, target)
                                                         : is_stray(m, target)) {
        stop(m, target);
    }
}

static void power_on(Granule *m) {
    *guard_of(m) = (RomGuard){.informed = true};
}

static void stream(Stream *s, Granule *m) {
    STREAM_FLAG(s, guard_of(m)->informed);
    for (int i = 0; i < NESTED_INTERRUPTS; i++) {
        STREAM_16(s, guard_of(m)->interrupted[i]);
    }
}

const Device rom_guard_device = {
    .size = sizeof(RomGuard),
    .connect = connect,
    .power_on = power_on,
    .stream = stream,
    .tag = "GARD",
    .version = 1,
    .optional = true,
};
