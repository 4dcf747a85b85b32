#include "chips/drives.h"

void drives_select(Drives *drives, unsigned lines, int side) {
    drives->running = lines != 0;
    drives->selected = lines ? __builtin_ctz(lines) : 0;
    drives->side = lines ? side : 0;
}

void drives_stream(Stream *s, Drives *drives) {
    STREAM_FLAG(s, drives->running);
    STREAM_UP_TO(s, drives->selected, 1, GRANULE_DRIVES - 1);
    STREAM_UP_TO(s, drives->side, 1, DISK_SIDES - 1);
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        STREAM_UP_TO(s, drives->cylinders[drive], 1, DISK_CYLINDERS - 1);
    }
}

void drives_step(Drives *drives, bool inward) {
    if (drives_ready(drives) && drives_cylinder(drives) != (inward ? DISK_CYLINDERS - 1 : 0)) {
        drives->cylinders[drives->selected] += inward ? 1 : -1;
    }
}

static Track *formatted_track(const Drives *drives) {
    GranuleDisk *disk = drives_disk(drives);
    Track *track = disk ? &disk->tracks[drives_cylinder(drives)][drives->side] : NULL;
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
        disk_erase_track(disk, drives_cylinder(drives), drives->side, TRACK_CELLS);
        disk->revision++;
    }
}

// An overlong track is spread over several turns, so that no byte comes faster than a real one.
static uint64_t track_period(int length) {
    return (uint64_t)((length + TRACK_TURN_CELLS - 1) / TRACK_TURN_CELLS) * TURN;
}

// These two take whole turns apart, so that no time is late enough to overflow.

uint64_t cell_at_time(int length, uint64_t time) {
    const uint64_t period = track_period(length);
    return time / period * (uint64_t)length + time % period * (uint64_t)length / period;
}

uint64_t time_of_cell(int length, uint64_t cell) {
    const uint64_t period = track_period(length);
    const uint64_t cells = (uint64_t)length;
    return cell / cells * period + (cell % cells * period + cells - 1) / cells;
}
