// The Model III's cassette circuit, at port FFH: a latch for the pulses of 500 baud, and a level
// whose edges can interrupt, for the cycles of 1500.
#ifndef MODELS_MODEL3_CASSETTE_H
#define MODELS_MODEL3_CASSETTE_H

#include "granule/machine.h"

void model3_set_motor(Granule *m, bool on);
// To be called when the interrupt mask has changed.
void model3_watch_tape(Granule *m);

#endif
