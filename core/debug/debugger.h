// Breakpoints, watchpoints and stepping.
#ifndef DEBUG_DEBUGGER_H
#define DEBUG_DEBUGGER_H

#include "granule/debug.h"

typedef enum {
    GOAL_NONE,
    GOAL_STEP,   // stop after one step
    GOAL_OVER,   // the same, unless that step enters a routine, which makes it GOAL_RETURN
    GOAL_RETURN, // stop after a return that leaves SP above `goal_sp`
    GOAL_REACH,  // stop at `goal_pc`
} Goal;

typedef struct {
    GranuleBreakpoint points[GRANULE_MAX_BREAKPOINTS];
    int count;
    Goal goal;
    uint16_t goal_sp, goal_pc;
    uint64_t excused_at; // the clock when the machine was let go: it does not stop there again
    // Before the step under way.
    uint16_t last_pc, last_sp;
    bool interrupting;
    // Where the latest interrupt will return to.
    uint16_t interrupted_pc, interrupted_sp;
    char reason[96];
} Debugger;

bool debugger_active(const Debugger *debugger);
void debugger_set_traps(Granule *m);
// False if the machine is stopped.
bool debugger_before_step(Granule *m);
void debugger_after_step(Granule *m);
void debugger_note_access(Granule *m, GranuleBreakKind kind, uint16_t address, uint8_t value);

#endif
