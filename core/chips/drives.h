// Four 5.25-inch drives on one cable, as the controller sees them: only the selected one answers.
//
// All disks turn in step with the clock, and are up to speed as soon as they are selected.
#ifndef CHIPS_DRIVES_H
#define CHIPS_DRIVES_H

#include "chips/ticks.h"
#include "media/disk.h"

// Ticks in a turn: 300 rpm, less an eighth of one per cent. At exactly 300 a turn would be eight
// timer ticks, and a sector whose first byte an interrupt made the DOS miss would be missed on
// every retry. No real motor is locked to the timer's crystal.
enum { TURN = GRANULE_CLOCK_HZ / 5 * 801 / 800, INDEX_PULSE = TURN / 50 };

#define MOTOR_TIME MILLISECONDS(3000) // that the motors run for after a selection

typedef struct {
    GranuleDisk *disks[GRANULE_DRIVES];
    uint8_t cylinders[GRANULE_DRIVES]; // where each head is
    bool running;                      // a drive is selected, and the motors are on
    uint8_t selected, side;            // both 0 unless running
} Drives;

// A DOS reads these signals millions of times as it polls, so they are inline.

// READY only means that a drive is selected.
static inline bool drives_ready(const Drives *drives) {
    return drives->running;
}

static inline bool drives_same_selection(const Drives *one, const Drives *other) {
    return one->running == other->running && one->selected == other->selected &&
           one->side == other->side;
}

// The disk under the head, or NULL.
static inline GranuleDisk *drives_disk(const Drives *drives) {
    return drives_ready(drives) ? drives->disks[drives->selected] : NULL;
}

// A drive must be selected.
static inline int drives_cylinder(const Drives *drives) {
    return drives->cylinders[drives->selected];
}

static inline bool drives_at_track_0(const Drives *drives) {
    return drives_ready(drives) && drives_cylinder(drives) == 0;
}

static inline bool drives_write_protected(const Drives *drives) {
    const GranuleDisk *disk = drives_disk(drives);
    return disk && disk->write_protected;
}

// In an empty drive nothing ever blocks the index lamp.
static inline bool drives_index(const Drives *drives, uint64_t time) {
    return drives_ready(drives) && (!drives_disk(drives) || time % TURN < INDEX_PULSE);
}

static inline uint64_t drives_next_index_edge(const Drives *drives, uint64_t time) {
    const uint64_t angle = time % TURN;
    return drives_disk(drives) ? time - angle + (angle < INDEX_PULSE ? INDEX_PULSE : TURN) : NEVER;
}

// `lines` has a bit for each drive. Of several, the lowest answers.
void drives_select(Drives *drives, unsigned lines, int side);
// All but the disks.
void drives_stream(Stream *s, Drives *drives);
void drives_step(Drives *drives, bool inward);

// The track under the head, or NULL if there is none or it is unformatted.
const Track *drives_track(const Drives *drives);
// The same, about to be changed; NULL also if the disk is protected.
Track *drives_track_to_write(Drives *drives);
// Makes the track under the head one that can be formatted in a single turn.
void drives_prepare_track(Drives *drives);

// Cells of a track of `length`, counted from time 0: the one under the head at `time`, and the
// time at which one arrives.
uint64_t cell_at_time(int length, uint64_t time);
uint64_t time_of_cell(int length, uint64_t cell);

#endif
