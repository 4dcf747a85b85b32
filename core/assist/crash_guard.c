// The guard against a program that has been launched and then crashes, under any ROM and DOS. It
// acts only on what no working program does. So a restart by JP 0000H, RST 00H or HALT is let
// through, and so is any restart once a key has been pressed, which may be how the program quits.
#include "assist/guard.h"
#include "assist/launch.h"
#include "assist/level2.h"
#include "machine/machine.h"

#define LOOK_INTERVAL MILLISECONDS(250) // longer than a slide through all of memory takes

enum { POWER_ON = 0x0000, POWER_ON_JUMP = 0x0002, RESET_BUTTON = 0x0066 };
enum { JP = 0xC3, RST_00 = 0xC7, RET = 0xC9, PUSH = 0xC5, PAIR_BITS = 0x30 };
enum { SLIDE_SIZE = 2048, MOST_SLIDES = 4 };

// Snapshots hold these numbers.
typedef enum { UNARMED, BEFORE_KEYS, AFTER_KEYS, STACK_RAN_AWAY, PHASES } Phase;

typedef struct {
    uint8_t phase;
    uint8_t slides; // looks that have found the CPU in empty memory
} CrashGuard;

static CrashGuard *guard_of(const Granule *m) {
    return m->state[DEVICE_CRASH_GUARD];
}

static Phase phase_of(const Granule *m) {
    return guard_of(m)->phase == UNARMED || launch_pending(m) ? UNARMED : guard_of(m)->phase;
}

void crash_guard_disarm(Granule *m) {
    *guard_of(m) = (CrashGuard){0};
    event_schedule(m, DEVICE_CRASH_GUARD, NEVER);
}

void crash_guard_arm(Granule *m) {
    guard_of(m)->phase = BEFORE_KEYS;
    event_schedule(m, DEVICE_CRASH_GUARD, now(m) + LOOK_INTERVAL);
}

static void stop_crashed(Granule *m, const char *how) {
    guard_stop(m,
               "THIS PROGRAM HAS CRASHED: %s.\n"
               "IT MAY NEED ITS OWN DOS, ANOTHER PROGRAM LOADED FIRST, %s",
               how,
               m->own_rom ? "AN\nORIGINAL ROM OR ANOTHER MODEL. PRESS RESET TO GO ON."
                          : "OR\nANOTHER MODEL. PRESS RESET TO GO ON.");
}

// A ROM of the user's may be larger than the model's own.
static bool is_unfitted(const Granule *m, uint16_t address) {
    return (address >= ram_end(m) || (address >= m->model->rom_size && address < KEYBOARD_START)) &&
           granule_peek(m, address) == OPEN_BUS;
}

static void stop_at_unfitted(Granule *m, uint16_t target) {
    guard_stop(m, "THIS PROGRAM HAS CRASHED: IT CALLS %04XH, WHERE THERE IS NO\n%s", target,
               target >= RAM_START
                   ? "MEMORY. RAISE THE MEMORY IN SETTINGS, OR USE --RAM 48,\nAND START IT AGAIN."
                   : "MEMORY. IT MAY BE FOR A MODEL III (CHOOSE THAT IN SETTINGS, OR\n"
                     "USE --MODEL 3), A GENIE OR A BOARD WITH A ROM OF ITS OWN.");
}

// A return to a strange place is meant only if the address has just been pushed.
static bool returns_by_mistake(const Granule *m) {
    const uint16_t pc = (uint16_t)m->cpu.state.main.pc;
    return granule_peek(m, pc) == RET && (granule_peek(m, pc - 1) & ~PAIR_BITS) != PUSH;
}

static bool came_by_restart_instruction(const Granule *m) {
    return granule_peek(m, peek_word(m, (uint16_t)m->cpu.state.main.sp) - 1) == RST_00;
}

// As launch_alone leaves it.
static bool has_no_dos(const Granule *m) {
    return granule_peek(m, DOS_EXIT) == JP && peek_word(m, DOS_EXIT + 1) == POWER_ON;
}

// A way to restart that has been seen coming disarms the guard. Any other is noticed as the ROM
// takes its first jump.
static void judge_restart(Granule *m, uint16_t target) {
    if (m->cpu.state.main.pc == POWER_ON_JUMP && !came_by_restart_instruction(m)) {
        stop_crashed(m, "IT RAN OFF THE END OF MEMORY");
    } else if (target == POWER_ON && returns_by_mistake(m)) {
        stop_crashed(m, "IT RETURNED TO ADDRESS 0000H");
    } else if (target == DOS_EXIT && has_no_dos(m)) {
        guard_stop(m, "THIS PROGRAM HAS ENDED BY ITSELF, AND THERE IS NO DOS TO GO TO.\n"
                      "IF THAT WAS TOO SOON, IT MAY BE ONLY A PART OF A DOS OR OF\n"
                      "ANOTHER PROGRAM. PRESS RESET TO GO ON.");
    } else if (target == RESET_BUTTON && has_no_dos(m) && m->config.disk_controller) {
        guard_stop(m, "THIS PROGRAM NEEDS A MODEL I WITH NO DISKS: IT GOES TO BASIC BY\n"
                      "THE RESET BUTTON'S ADDRESS. TURN THE DISK CONTROLLER OFF IN\n"
                      "SETTINGS, OR USE --NO-DISK, AND START IT AGAIN.");
    } else if (target == POWER_ON || target == RESET_BUTTON ||
               m->cpu.state.main.pc == POWER_ON_JUMP) {
        crash_guard_disarm(m);
    }
}

void crash_guard_jump(Granule *m, uint16_t target) {
    const Phase phase = phase_of(m);
    if (phase != UNARMED && is_unfitted(m, target)) {
        stop_at_unfitted(m, target);
    } else if (phase != UNARMED && returns_by_mistake(m) &&
               m->cpu.state.main.sp < m->model->rom_size) {
        stop_crashed(m, "ITS STACK IS IN THE ROM");
    } else if (phase == BEFORE_KEYS) {
        judge_restart(m, target);
    } else if (phase == AFTER_KEYS && m->cpu.state.main.pc == POWER_ON_JUMP) {
        crash_guard_disarm(m);
    }
}

void crash_guard_note_scan(Granule *m) {
    for (int row = 0; row < KEYBOARD_ROWS && phase_of(m) == BEFORE_KEYS; row++) {
        guard_of(m)->phase = m->keys[row] ? AFTER_KEYS : BEFORE_KEYS;
    }
}

// By now the stack has been through the screen and the keyboard, and the disk controller is next.
// The CPU is in the middle of an instruction, so it is stopped by an event.
void crash_guard_note_write(Granule *m, uint16_t address) {
    const int above_stack = address - (int)m->cpu.state.main.sp;
    if (address == KEYBOARD_START + 2 && above_stack >= -2 && above_stack <= 2 &&
        phase_of(m) != UNARMED) {
        guard_of(m)->phase = STACK_RAN_AWAY;
        event_schedule(m, DEVICE_CRASH_GUARD, now(m));
    }
}

static bool is_sliding(const Granule *m) {
    const uint32_t first = m->cpu.state.main.pc / SLIDE_SIZE * SLIDE_SIZE;
    uint32_t zeros = 0;
    while (zeros < SLIDE_SIZE && m->cpu.memory[first + zeros] == 0) {
        zeros++;
    }
    return first >= RAM_START && zeros == SLIDE_SIZE;
}

// One slide may end, by luck, at the start of the program.
static void wake(Granule *m, uint64_t time) {
    CrashGuard *guard = guard_of(m);
    if (guard->phase == STACK_RAN_AWAY) {
        stop_crashed(m, "ITS STACK HAS OVERRUN THE MEMORY");
    } else if (is_sliding(m) && ++guard->slides >= MOST_SLIDES) {
        stop_crashed(m, "IT IS RUNNING IN EMPTY MEMORY");
    } else if (guard->phase == BEFORE_KEYS) {
        event_schedule(m, DEVICE_CRASH_GUARD, time + LOOK_INTERVAL);
    }
}

static void connect(Granule *m) {
    static const uint16_t exits[] = {POWER_ON, RESET_BUTTON, DOS_EXIT};
    Z80 *cpu = &m->cpu;
    const uint16_t rom_size = m->model->rom_size;
    guard_watch_programs(m);
    z80_add_traps(cpu, rom_size, KEYBOARD_START - rom_size, Z80_TRAP_ENTER_TO);
    z80_add_traps(cpu, ram_end(m), Z80_MEMORY - ram_end(m), Z80_TRAP_ENTER_TO);
    for (size_t i = 0; i < sizeof exits / sizeof *exits; i++) {
        z80_add_traps(cpu, exits[i], 1, Z80_TRAP_ENTER_TO);
    }
    if (granule_peek(m, POWER_ON_JUMP) == JP) {
        z80_add_traps(cpu, POWER_ON_JUMP, 1, Z80_TRAP_JUMP_FROM);
        z80_add_traps(cpu, peek_word(m, POWER_ON_JUMP + 1), 1, Z80_TRAP_JUMP_TO);
    }
}

// A launch may press the button itself.
static void reset(Granule *m) {
    if (!launch_pending(m)) {
        crash_guard_disarm(m);
    }
}

static void stream(Stream *s, Granule *m) {
    STREAM_UP_TO(s, guard_of(m)->phase, 1, PHASES - 1);
    STREAM_UP_TO(s, guard_of(m)->slides, 1, MOST_SLIDES - 1);
}

const Device crash_guard_device = {
    .size = sizeof(CrashGuard),
    .connect = connect,
    .power_on = crash_guard_disarm,
    .reset = reset,
    .wake = wake,
    .stream = stream,
    .tag = "CRSH",
    .version = 1,
    .optional = true,
};
