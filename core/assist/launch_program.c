// Launching machine code. It is entered as the DOS would enter it, unless it takes the DOS's place:
// then the machine starts without one, as for the tape that the program once came on.
#include <string.h>

#include "assist/attention.h"
#include "assist/dos.h"
#include "assist/guard.h"
#include "assist/launch_steps.h"
#include "assist/level2.h"
#include "machine/machine.h"

enum { JP = 0xC3, RET = 0xC9 };

void launch_command(Granule *m, const char *line) {
    Launch *launch = launch_to_dos(m);
    launch_add_text(launch, STEP_PRESS, line);
    launch_add_text(launch, STEP_PRESS, "\n");
    crash_guard_arm(m);
}

// One whose entry is 0000H can only restart the machine, which the user has been told.
static void plan_entry(Granule *m, StepKind entry, Program *program, const char *line) {
    Launch *launch = (entry == STEP_ENTER_ALONE ? launch_to_rom_basic : launch_to_dos)(m);
    launch->program = program;
    launch_add_text(launch, STEP_SPELL, line);
    launch_add(launch, entry);
    if (program->entry != 0) {
        crash_guard_arm(m);
    }
}

void launch_under_dos(Granule *m, Program *program, const char *line) {
    plan_entry(m, STEP_ENTER_PROGRAM, program, line);
}

void launch_alone(Granule *m, Program *program, const char *line) {
    plan_entry(m, STEP_ENTER_ALONE, program, line);
}

// Leaves the prompt as ENTER would: the cursor off, and the line in its place. Returns where the
// arguments start.
static uint16_t leave_prompt(Granule *m, const Launch *launch) {
    const uint8_t under_cursor = granule_peek(m, LEVEL2_UNDER_CURSOR);
    if (under_cursor) {
        granule_poke(m, peek_word(m, LEVEL2_CURSOR), under_cursor);
        granule_poke(m, LEVEL2_UNDER_CURSOR, 0);
    }
    uint16_t end = dos_facts(m)->command_line;
    uint16_t arguments = 0;
    for (const Step *step = launch->steps; step < launch->steps + launch->count; step++) {
        if (step->kind == STEP_SPELL) {
            granule_poke(m, end++, step->key);
            arguments = arguments == 0 && step->key == ' ' ? end : arguments;
        }
    }
    granule_poke(m, end, '\r');
    return arguments ? arguments : end;
}

static void put_jump(Granule *m, uint16_t address, uint16_t target) {
    granule_poke(m, address, JP);
    poke_word(m, address + 1, target);
}

// Of BASIC's questions, which a title would show through.
static void clear_screen(Granule *m) {
    for (int address = VIDEO_START; address < RAM_START; address++) {
        granule_poke(m, (uint16_t)address, ' ');
    }
    poke_word(m, LEVEL2_CURSOR, VIDEO_START);
}

// A program may turn interrupts on and count on the DOS to answer them, which a Model I's
// ROM does not; or end by going to the DOS, which then has to be started.
static void stand_in_for_dos(Granule *m) {
    const DosFacts *dos = dos_facts(m);
    for (int i = 0; i < dos->handler_size; i++) {
        granule_poke(m, dos->scratch + i, dos->handler[i]);
    }
    if (dos->handler) {
        put_jump(m, LEVEL2_INTERRUPT, dos->scratch);
    }
    if (dos->high_memory) {
        poke_word(m, dos->high_memory, (uint16_t)(ram_end(m) - 1));
    }
    put_jump(m, DOS_EXIT, 0);
    clear_screen(m);
}

// So that the ROM's routines for printing numbers and strings work.
static void stand_in_for_basic(Granule *m) {
    for (int address = LEVEL2_EXITS; address < LEVEL2_EXITS_END; address++) {
        granule_poke(m, (uint16_t)address, RET);
    }
    granule_poke(m, LEVEL2_OUTPUT, 0);
    poke_word(m, LEVEL2_NEXT_TEMPORARY, LEVEL2_TEMPORARIES);
}

static bool loads_within(const Program *program, uint16_t first, uint16_t end) {
    return memchr(program->loaded + first, true, end - first) != NULL;
}

void launch_enter(Granule *m, const Program *program, bool under_dos) {
    const DosFacts *dos = dos_facts(m);
    Z80State *cpu = &m->cpu.state;
    (under_dos ? stand_in_for_basic : stand_in_for_dos)(m);
    const bool tape_stack_is_free = !loads_within(program, dos->stack, dos->tape_stack);
    cpu->main.sp = (!under_dos && tape_stack_is_free ? dos->tape_stack : dos->stack) - 2U;
    poke_word(m, (uint16_t)cpu->main.sp, DOS_EXIT);
    for (uint32_t address = 0; address < Z80_MEMORY; address++) {
        if (program->loaded[address]) {
            granule_poke(m, address, program->bytes[address]);
        }
    }
    cpu->main.pc = program->entry;
    // An interrupt would crash a program that has been loaded over part of the DOS's handler.
    cpu->iff1 = cpu->iff2 =
        cpu->iff1 && under_dos && !loads_within(program, dos->command_line, dos->core_end);
    cpu->after = Z80_AFTER_NOTHING;
    m->model->quiet_controller(m);
    attention_reset(m);
}

void launch_enter_program(Granule *m, const Launch *launch, bool under_dos) {
    m->cpu.state.main.hl = leave_prompt(m, launch);
    if (!under_dos) { // by which the guard knows a call to the DOS that is not there
        memset(m->cpu.memory + dos_facts(m)->core, 0, DOS_ENTRY_TABLE_SIZE);
    }
    launch_enter(m, launch->program, under_dos);
}
