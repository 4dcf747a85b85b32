// The Expansion Interface's disk circuit: the select latch and its motor timer, the controller,
// and the doubler that puts a second controller beside it.
//
// The Tandy doubler's side and precompensation commands have no effect.
#ifndef MODELS_MODEL1_FLOPPY_H
#define MODELS_MODEL1_FLOPPY_H

#include "granule/machine.h"

// These may be called with no controller fitted.
void floppy_select(Granule *m, uint8_t value);
uint8_t floppy_peek(const Granule *m, int reg);
uint8_t floppy_read(Granule *m, int reg);
void floppy_write(Granule *m, int reg, uint8_t value);
// Leaves the 1771 on the bus, and both controllers idle.
void floppy_quiet(Granule *m);

#endif
