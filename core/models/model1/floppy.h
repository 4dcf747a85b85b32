// The Expansion Interface's disk circuit: the select latch and its motor timer, the controller,
// and the doubler that puts a second controller beside it.
//
// The Tandy doubler's side and precompensation commands have no effect.
#ifndef MODELS_MODEL1_FLOPPY_H
#define MODELS_MODEL1_FLOPPY_H

#include "chips/fdc.h"

typedef struct {
    Drives drives;
    Fdc chips[2];        // the 1771 and the 1791
    bool double_density; // which of them is on the bus
    // How the guest is using the disk, for floppy_awaited.
    uint64_t awaited_until;
    uint64_t last_poll;
    uint16_t polls; // status reads in quick succession
} Floppy;

void floppy_power_on(Granule *m);
void floppy_reset(Granule *m);
void floppy_select(Granule *m, uint8_t value);
uint8_t floppy_peek(const Granule *m, int reg);
uint8_t floppy_read(Granule *m, int reg);
void floppy_write(Granule *m, int reg, uint8_t value);
// Whether the Percom doubler would take a command for itself.
bool floppy_switches_density(const Granule *m, uint8_t command);
bool floppy_interrupting(const Granule *m);

// Whether the guest is waiting for a disk to spin up, seek or pass the head.
bool floppy_awaited(const Granule *m);

void floppy_motor_event(Granule *m, uint64_t time);
void floppy_1771_event(Granule *m, uint64_t time);
void floppy_1791_event(Granule *m, uint64_t time);

#endif
