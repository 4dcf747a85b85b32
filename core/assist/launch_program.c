// Launching machine code. It is entered as the DOS would enter it, unless it takes the DOS's place:
// then the machine starts without one, as for the tape that the program once came on.
#include <string.h>

#include "assist/attention.h"
#include "assist/dos.h"
#include "assist/launch_steps.h"
#include "assist/level2.h"
#include "machine/machine.h"

enum { JP = 0xC3, RET = 0xC9, HALT = 0x76 };

void launch_command(Granule *m, const char *line) {
    Launch *launch = launch_to_dos(m);
    launch_add_text(launch, STEP_PRESS, line);
    launch_add_text(launch, STEP_PRESS, "\n");
}

static void plan_entry(Launch *launch, StepKind entry, Program *program, const char *line) {
    launch->program = program;
    launch_add_text(launch, STEP_SPELL, line);
    launch_add(launch, entry);
}

void launch_under_dos(Granule *m, Program *program, const char *line) {
    plan_entry(launch_to_dos(m), STEP_ENTER_PROGRAM, program, line);
}

void launch_alone(Granule *m, Program *program, const char *line) {
    plan_entry(launch_to_rom_basic(m), STEP_ENTER_ALONE, program, line);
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

static void enter(Granule *m, const Program *program, bool under_dos) {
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
    enter(m, launch->program, under_dos);
}

// The trial

#define TRIAL_LOOK (GRANULE_CLOCK_HZ / 20)

enum { READY_LOOKS = 40, TRIAL_LOOKS = 120, KEY_LOOKS = 20 };
enum { LEAST_DISPLACED = 64 }; // bytes, which is more than a patch to the DOS or one of its FCBs

static int count_displaced(const Granule *spare) {
    int count = 0;
    for (uint16_t address = dos_facts(spare)->core; address < dos_facts(spare)->core_end;
         address++) {
        count += granule_peek(spare, address) != HALT;
    }
    return count;
}

// A spare machine, at BASIC's prompt, with HALT where the DOS would be. NULL if memory runs out.
static Granule *prepare_trial(const Granule *m) {
    GranuleConfig config = m->config;
    config.disk_controller = false;
    Granule *spare = granule_new(&config);
    if (!spare) {
        return NULL;
    }
    granule_load_rom(spare, m->cpu.memory, m->model->rom_size, NULL);
    launch_to_rom_basic(spare);
    for (int look = 0; look < READY_LOOKS && (launch_pending(spare) || !granule_wants_key(spare));
         look++) {
        granule_run(spare, TRIAL_LOOK);
    }
    const DosFacts *dos = dos_facts(spare);
    memset(spare->cpu.memory + dos->core, HALT, dos->core_end - dos->core);
    granule_poke(spare, dos->command_line, '\r');
    spare->cpu.state.main.hl = dos->command_line;
    return spare;
}

static bool has_called_dos(const Granule *spare) {
    const Z80State *cpu = &spare->cpu.state;
    return cpu->after == Z80_AFTER_HALT && cpu->main.pc > dos_facts(spare)->core &&
           cpu->main.pc <= dos_facts(spare)->core_end;
}

// Such a program often loads high and then copies itself down, perhaps after a key, so it has to be
// run. One that calls the DOS stops at a HALT, and has use for the DOS whatever else it does.
static bool displaces_dos(const Granule *m, const Program *program) {
    Granule *spare = prepare_trial(m);
    if (!spare) {
        return false;
    }
    Model stays_halted = *spare->model;
    stays_halted.halt = NULL;
    spare->model = &stays_halted;
    enter(spare, program, false);
    granule_poke(spare, DOS_EXIT, HALT);
    for (int look = 1; look <= TRIAL_LOOKS && !has_called_dos(spare); look++) {
        granule_run(spare, TRIAL_LOOK);
        if (look % KEY_LOOKS == 0) {
            granule_key_down(spare, 0, GRANULE_KEY_ENTER);
            granule_key_up(spare, 0);
        }
    }
    const bool displaces = count_displaced(spare) >= LEAST_DISPLACED && !has_called_dos(spare);
    granule_free(spare);
    return displaces;
}

bool launch_must_be_alone(const Granule *m, const Program *program) {
    return !dos_is_fitted(m) || displaces_dos(m, program);
}
