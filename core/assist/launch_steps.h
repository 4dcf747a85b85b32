// A launch is a list of steps. launch.c takes them in turn; launch_program.c and launch_basic.c
// make the lists, and put what was brought into memory.
#ifndef ASSIST_LAUNCH_STEPS_H
#define ASSIST_LAUNCH_STEPS_H

#include "assist/launch.h"

// Snapshots hold these numbers.
typedef enum {
    STEP_PRESS,         // a key, once the guest asks for one
    STEP_SKIP_DOS,      // BREAK is held as the machine starts
    STEP_ENTER_LISTING, // the listing is put in memory, at BASIC's prompt
    STEP_ENTER_PROGRAM, // the program is put in memory and entered, at the DOS's prompt
    STEP_ENTER_ALONE,   // the same with no DOS, at BASIC's prompt
    STEP_SPELL,         // a character of that program's command line
    STEP_AWAIT_AUTO,    // as the next, but a strange question is the AUTO command's: start again
    STEP_REACH_DOS,     // questions are answered until the DOS's prompt comes
    STEP_REACH_BASIC,   // the same, for BASIC's
    STEP_LET_GO,        // the key that is held is released, once the guest asks for one
    STEP_KINDS,
} StepKind;

typedef struct {
    uint8_t kind;
    uint8_t key; // a character, or for a step that answers questions how many it has answered
} Step;

enum { LAUNCH_STEPS = 128 };

typedef struct {
    Program *program;      // NULL unless one is waiting
    uint64_t deadline;     // 0 unless a launch is under way
    uint16_t listing_size; // if not 0, the program's first bytes are a BASIC listing
    Step steps[LAUNCH_STEPS];
    uint8_t count, next;
} Launch;

// Each switches the machine off and on, and returns a launch that goes as far as that prompt.
Launch *launch_to_dos(Granule *m);
Launch *launch_to_rom_basic(Granule *m);
void launch_add(Launch *launch, StepKind kind);
// A step of that kind for each character.
void launch_add_text(Launch *launch, StepKind kind, const char *text);

// Puts a program in memory and sets the CPU to its entry, on a machine that is at a prompt.
void launch_enter(Granule *m, const Program *program, bool under_dos);
void launch_enter_program(Granule *m, const Launch *launch, bool under_dos);
void launch_enter_listing(Granule *m, Launch *launch);

#endif
