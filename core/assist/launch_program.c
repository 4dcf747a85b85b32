// Launching machine code: it is entered as the DOS would enter it.
#include "assist/attention.h"
#include "assist/launch_steps.h"
#include "assist/level2.h"
#include "machine/machine.h"

#define ROM_START_TIME MILLISECONDS(300) // enough to set up its vectors and drivers

void launch_program(Granule *m, Program *program) {
    Launch *launch = launch_begin(m, launch_has_dos(m) ? PROMPT_TIME : ROM_START_TIME);
    launch->program = program;
    launch_add(launch, STEP_ENTER_PROGRAM);
}

// Leaves the prompt as ENTER would: the cursor off, and an empty command line.
static void leave_prompt(Granule *m) {
    const uint8_t under_cursor = granule_peek(m, LEVEL2_UNDER_CURSOR);
    if (under_cursor) {
        granule_poke(m, peek_word(m, LEVEL2_CURSOR), under_cursor);
        granule_poke(m, LEVEL2_UNDER_CURSOR, 0);
    }
    granule_poke(m, DOS_COMMAND_LINE, '\r');
    poke_word(m, DOS_STACK - 2, DOS_EXIT);
}

// A program may turn interrupts on and count on the DOS to answer them. The ROM's handler does not.
static void stand_in_for_dos(Granule *m) {
    // PUSH AF; LD A,(37E0H); POP AF; EI; RET
    static const uint8_t handler[] = {0xF5, 0x3A, 0xE0, 0x37, 0xF1, 0xFB, 0xC9};
    enum { JP = 0xC3 };
    for (size_t i = 0; i < sizeof handler; i++) {
        granule_poke(m, DOS_SCRATCH + i, handler[i]);
    }
    granule_poke(m, LEVEL2_INTERRUPT, JP);
    poke_word(m, LEVEL2_INTERRUPT + 1, DOS_SCRATCH);
}

void launch_enter_program(Granule *m, const Program *program) {
    Z80State *cpu = &m->cpu.state;
    bool dos_survives = launch_has_dos(m);
    leave_prompt(m);
    if (!launch_has_dos(m)) {
        stand_in_for_dos(m);
    }
    for (uint32_t address = 0; address < Z80_MEMORY; address++) {
        if (program->loaded[address]) {
            granule_poke(m, address, program->bytes[address]);
            dos_survives = dos_survives && (address < RAM_START || address >= DOS_PROGRAM_AREA);
        }
    }
    cpu->main.pc = program->entry;
    cpu->main.sp = DOS_STACK - 2;
    cpu->main.hl = DOS_COMMAND_LINE;
    // An interrupt would crash a program that has been loaded over the DOS's handler.
    cpu->iff1 = cpu->iff2 = cpu->iff1 && dos_survives;
    cpu->after = Z80_AFTER_NOTHING;
    m->model->quiet_controller(m);
    attention_reset(m);
}
