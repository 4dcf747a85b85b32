// A launch is a list of steps. launch.c takes them in turn; launch_program.c and launch_basic.c
// make the lists, and put what was brought into memory.
#ifndef ASSIST_LAUNCH_STEPS_H
#define ASSIST_LAUNCH_STEPS_H

#include "assist/launch.h"
#include "chips/ticks.h"

#define PROMPT_TIME MILLISECONDS(30000) // to wait for the guest to ask, while no tape is running

// Snapshots hold these numbers.
typedef enum {
    STEP_PRESS,         // a key, once the guest asks for one
    STEP_SKIP_DOS,      // BREAK is held as the machine starts
    STEP_ENTER_LISTING, // the listing is put in memory, at BASIC's prompt
    STEP_ENTER_PROGRAM, // the program is put in memory and entered, at the DOS's prompt if any
    STEP_KINDS,
} StepKind;

typedef struct {
    uint8_t kind;
    uint8_t key; // a character, for STEP_PRESS
} Step;

enum { LAUNCH_STEPS = 128 };

typedef struct {
    Program *program;      // NULL unless one is waiting
    uint64_t deadline;     // 0 unless a launch is under way
    uint16_t listing_size; // if not 0, the program's first bytes are a BASIC listing
    Step steps[LAUNCH_STEPS];
    uint8_t count, next;
} Launch;

// Switches the machine off and on, and returns a launch with no steps yet, which gives up if the
// guest has not asked for a key within `patience`.
Launch *launch_begin(Granule *m, uint64_t patience);
void launch_add(Launch *launch, StepKind kind);
void launch_add_keys(Launch *launch, const char *keys);

bool launch_has_dos(const Granule *m);
void launch_enter_program(Granule *m, const Program *program);
void launch_enter_listing(Granule *m, Launch *launch);

#endif
