// The steps of `granule run`.
#ifndef CLI_RUN_STEPS_H
#define CLI_RUN_STEPS_H

#include "cli/run_session.h"

// Whether every --type can be typed. False after complaining.
bool steps_check(const RunOptions *options);
// False, after saying so, if a step timed out.
bool steps_run(Session *session);
// Runs until the guest waits for a key, or for the time-out.
void steps_run_to_prompt(Session *session);
// Runs until the debugger stops the machine, or for the time-out.
void steps_run_to_stop(Session *session);
void print_screen(const Granule *machine);

#endif
