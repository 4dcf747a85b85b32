// The Model III's disk circuit: the FD1793, the select latch with its motor timer, and the wait
// that holds the CPU until the controller has a byte.
//
// Write precompensation has no effect.
#ifndef MODELS_MODEL3_FLOPPY_H
#define MODELS_MODEL3_FLOPPY_H

#include "granule/machine.h"

// Leaves the controller idle, if there is one.
void model3_floppy_quiet(Granule *m);

#endif
