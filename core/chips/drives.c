#include "chips/drives.h"

void drives_step(Drives *drives, bool inward) {
    if (drives_ready(drives) && drives_cylinder(drives) != (inward ? DISK_CYLINDERS - 1 : 0)) {
        drives->cylinders[drives_selected(drives)] += inward ? 1 : -1;
    }
}

static Track *formatted_track(const Drives *drives) {
    GranuleDisk *disk = drives_disk(drives);
    Track *track = disk ? &disk->tracks[drives_cylinder(drives)][drives_side(drives)] : NULL;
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
        disk_erase_track(disk, drives_cylinder(drives), drives_side(drives), TRACK_CELLS);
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
