// The sections of a snapshot, each written or read by one function. docs/snapshots.md describes
// them; any change to what they stream is a new SNAPSHOT_VERSION, and must still read the old.
#ifndef MACHINE_STATE_STATE_H
#define MACHINE_STATE_STATE_H

#include "machine/machine.h"
#include "media/stream.h"

// Everything that is of a fixed size, other than memory.
void state_config(Stream *s, Granule *m);
void state_cpu(Stream *s, Granule *m);
void state_floppy(Stream *s, Granule *m);
void state_deck(Stream *s, Granule *m);
void state_keyboard(Stream *s, Granule *m);
void state_launch(Stream *s, Granule *m);

// What is allocated. These read only into a machine that has none of it.
void state_disks(Stream *s, Granule *m);
void state_tape(Stream *s, Granule *m);
void state_waiting(Stream *s, Granule *m); // text to be typed, and a program to be launched

// Streams all the sections of fixed size, one after another.
void state_devices(Stream *s, Granule *m);

// Between these two the machine may jump in time, or be run again over old ground, in silence.
void state_jump_begin(Granule *m);
void state_jump_end(Granule *m);

#endif
