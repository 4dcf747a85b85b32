// The command line of `granule run`.
#ifndef CLI_RUN_OPTIONS_H
#define CLI_RUN_OPTIONS_H

#include "granule.h"

typedef enum { STEP_WAIT, STEP_TYPE, STEP_SECONDS, STEP_RESET, STEP_REWIND, STEP_PRINT } StepKind;

typedef struct {
    StepKind kind;
    const char *text;
    uint64_t t_states;
} Step;

// Strings point into argv.
typedef struct {
    GranuleConfig config;
    const char *disks[GRANULE_DRIVES + GRANULE_HARD_DRIVES];
    const char *rom, *tape, *saved_tape, *printer, *screenshot, *load_state, *save_state;
    const char *start, *args;
    const char *serial;
    unsigned trace; // GRANULE_TRACE_ bits
    bool keep_model;
    bool write, shift_capitals, help;
    uint64_t timeout; // T-states
    uint64_t time;    // for the clock board
    const char **files;
    int file_count;
    Step *steps;
    int step_count;
} RunOptions;

extern const char run_options_help[];

// False after complaining. Either way the options must be freed.
bool run_options_parse(RunOptions *options, int argc, char **argv);
void run_options_free(RunOptions *options);

#endif
