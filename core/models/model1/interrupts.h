// The Expansion Interface's 40 Hz timer, and the latch at 37E0H that says who is interrupting.
#ifndef MODELS_MODEL1_INTERRUPTS_H
#define MODELS_MODEL1_INTERRUPTS_H

#include "granule/machine.h"

enum { TIMER_PERIOD = GRANULE_CLOCK_HZ / 40 };

uint8_t interrupts_status(const Granule *m);
// Brings the CPU's INT pin up to date after a source has changed.
void interrupts_update(Granule *m);
void timer_acknowledge(Granule *m);

#endif
