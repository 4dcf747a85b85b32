// Rewind. A checkpoint is taken every two emulated seconds, and whenever the host has disturbed the
// machine. Between two of them the machine is left to itself, so any moment can be reached by
// running on from the checkpoint before it.
#ifndef DEBUG_HISTORY_H
#define DEBUG_HISTORY_H

#include "debug/mirror.h"

typedef struct Checkpoint {
    struct Checkpoint *older, *newer;
    uint64_t clock;
    size_t size;
    uint8_t delta[]; // between the older one and this
} Checkpoint;

typedef struct {
    Mirror mirror;
    Checkpoint *oldest, *newest;
    Checkpoint *mirrored; // the one that the mirror shows
    bool in_the_past;     // the machine has been sent back, and has not run since
    size_t budget, delta_bytes;
    MediumStamp stamps[STAMPS]; // as the last run left them
} History;

// Takes a checkpoint if one is due, and returns the time of the next. Recording stops if memory
// runs out.
uint64_t history_before_run(Granule *m);
void history_after_run(Granule *m);

#endif
