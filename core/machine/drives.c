#include "machine/drives.h"

enum { INDEX_PULSE = TURN / 50, SELECT_SIDE = 0x08 };

int drives_selected(const Drives *drives) {
    return drives->select ? __builtin_ctz(drives->select) : -1;
}

// There is no side line: drive 3's serves as one when another drive is selected with it.
int drives_side(const Drives *drives) {
    return drives->select > SELECT_SIDE;
}

GranuleDisk *drives_disk(const Drives *drives) {
    return drives_ready(drives) ? drives->disks[drives_selected(drives)] : NULL;
}

bool drives_ready(const Drives *drives) {
    return drives->select != 0;
}

static int cylinder(const Drives *drives) {
    return drives->cylinders[drives_selected(drives)];
}

bool drives_at_track_0(const Drives *drives) {
    return drives_ready(drives) && cylinder(drives) == 0;
}

bool drives_write_protected(const Drives *drives) {
    const GranuleDisk *disk = drives_disk(drives);
    return disk && disk->write_protected;
}

// In an empty drive nothing ever blocks the index lamp.
bool drives_index(const Drives *drives, uint64_t time) {
    return drives_ready(drives) && (!drives_disk(drives) || time % TURN < INDEX_PULSE);
}

void drives_step(Drives *drives, bool inward) {
    if (drives_ready(drives) && cylinder(drives) != (inward ? DISK_CYLINDERS - 1 : 0)) {
        drives->cylinders[drives_selected(drives)] += inward ? 1 : -1;
    }
}

static Track *formatted_track(const Drives *drives) {
    GranuleDisk *disk = drives_disk(drives);
    Track *track = disk ? &disk->tracks[cylinder(drives)][drives_side(drives)] : NULL;
    return track && track->length > 0 ? track : NULL;
}

const Track *drives_track(const Drives *drives) {
    return formatted_track(drives);
}

Track *drives_track_to_write(Drives *drives) {
    Track *track = drives_write_protected(drives) ? NULL : formatted_track(drives);
    if (track) {
        drives_disk(drives)->revision++;
    }
    return track;
}

void drives_prepare_track(Drives *drives) {
    GranuleDisk *disk = drives_disk(drives);
    const Track *track = formatted_track(drives);
    if (disk && !disk->write_protected && (!track || track->length > TRACK_TURN_CELLS)) {
        disk_erase_track(disk, cylinder(drives), drives_side(drives), TRACK_CELLS);
        disk->revision++;
    }
}

// An overlong track is spread over several turns, so that no byte comes faster than a real one.
static uint64_t track_period(int length) {
    return (uint64_t)((length + TRACK_TURN_CELLS - 1) / TRACK_TURN_CELLS) * TURN;
}

uint64_t cell_at_time(int length, uint64_t time) {
    return time * (uint64_t)length / track_period(length);
}

uint64_t time_of_cell(int length, uint64_t cell) {
    return (cell * track_period(length) + (uint64_t)length - 1) / (uint64_t)length;
}
