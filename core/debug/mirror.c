#include "debug/mirror.h"

#include <stdlib.h>
#include <string.h>

#include "media/tape/tape.h"

void mirror_stamps(const Granule *m, MediumStamp stamps[STAMPS]) {
    memset(stamps, 0, STAMPS * sizeof *stamps);
    for (int drive = 0; drive < STAMP_TAPE; drive++) {
        const GranuleDisk *disk = granule_disk(m, drive);
        if (disk) {
            stamps[drive] = (MediumStamp){disk->revision,        true,        disk->format,
                                          disk->write_protected, disk->shape, {0}};
        }
    }
    const GranuleTape *tape = granule_tape(m);
    if (tape) {
        stamps[STAMP_TAPE] = (MediumStamp){tape->revision, true, tape->format, false, {0}, {0}};
    }
}

static int disk_region(int drive, int part) {
    return REGION_DISKS + drive * OF_DISK + part;
}

static int track_region(int drive, int cylinder, int side) {
    return disk_region(drive, OF_TRACKS + cylinder * DISK_SIDES + side);
}

static void record(Mirror *mirror, Stream *delta, int region, const void *bytes, size_t size) {
    mirror->bytes += delta_record(delta, mirror->regions, region, bytes, size);
}

// Records a stamp, and returns whether the medium needs to be looked at.
static bool capture_stamp(Mirror *mirror, int region, const MediumStamp *stamp, bool swapped,
                          Stream *delta) {
    const size_t before = delta->position;
    record(mirror, delta, region, stamp, sizeof *stamp);
    return swapped || delta->position != before;
}

static void capture_disk(Mirror *mirror, int drive, const GranuleDisk *disk, Stream *delta) {
    const GranuleBytes source = disk ? disk->source : (GranuleBytes){0};
    record(mirror, delta, disk_region(drive, OF_DISK_SOURCE), source.data, source.size);
    for (int cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++) {
        for (int side = 0; side < DISK_SIDES; side++) {
            const Track track = disk ? disk->tracks[cylinder][side] : (Track){0};
            record(mirror, delta, track_region(drive, cylinder, side), track.cells,
                   (size_t)track.length * sizeof *track.cells);
        }
    }
}

static int hard_region(int unit, int part) {
    return REGION_HARD_DISKS + unit * OF_HARD_DISK + part;
}

// Only the pieces that have been written since the last time are looked at.
static void capture_platters(Mirror *mirror, int unit, const GranuleDisk *disk, bool swapped,
                             Stream *delta) {
    const Region *kept = &mirror->regions[hard_region(unit, OF_HARD_TABLE)];
    const PlatterTable *before = kept->size > 0 ? (const PlatterTable *)kept->data : NULL;
    const Platters *platters = disk ? disk->platters : NULL;
    const size_t bytes_before = mirror->bytes;
    for (int piece = 0; piece < PIECES && (before || platters); piece++) {
        if (swapped || !before || !platters ||
            before->stamps[piece].revision != platters->table.stamps[piece].revision) {
            const uint8_t *bytes = platters ? platters->pieces[piece] : NULL;
            record(mirror, delta, hard_region(unit, OF_PIECES + piece), bytes,
                   bytes ? PIECE_SIZE : 0);
        }
    }
    mirror->hard_bytes += mirror->bytes - bytes_before;
    record(mirror, delta, hard_region(unit, OF_HARD_TABLE), platters ? &platters->table : NULL,
           platters ? sizeof platters->table : 0);
}

static void capture_media(Mirror *mirror, const Granule *m, Stream *delta) {
    MediumStamp stamps[STAMPS];
    mirror_stamps(m, stamps);
    const bool swapped = mirror->swaps != m->host.swaps;
    mirror->swaps = m->host.swaps;
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        if (capture_stamp(mirror, disk_region(drive, OF_DISK_HEADER), &stamps[drive], swapped,
                          delta)) {
            capture_disk(mirror, drive, granule_disk(m, drive), delta);
        }
    }
    for (int unit = 0; unit < GRANULE_HARD_DRIVES; unit++) {
        const int drive = GRANULE_HARD_DRIVE + unit;
        if (capture_stamp(mirror, hard_region(unit, OF_HARD_HEADER), &stamps[drive], swapped,
                          delta)) {
            capture_platters(mirror, unit, granule_disk(m, drive), swapped, delta);
        }
    }
    if (capture_stamp(mirror, REGION_TAPE_HEADER, &stamps[STAMP_TAPE], swapped, delta)) {
        const GranuleTape tape = granule_tape(m) ? *granule_tape(m) : (GranuleTape){0};
        record(mirror, delta, REGION_PULSES, tape.pulses, tape.count * sizeof *tape.pulses);
    }
}

static void capture_devices(Mirror *mirror, Granule *m, Stream *delta) {
    Stream form = {0};
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        form.position = 0;
        if (device_is_saved(m, id) && !device_table[id]->bulky) {
            stream_number(&form, device_table[id]->version, 1, UINT8_MAX);
            device_save(&form, m, id);
        }
        record(mirror, delta, REGION_DEVICES + (int)id, form.output.data, form.position);
    }
    stream_require(delta, !form.failed);
    free(form.output.data);
}

void mirror_capture(Mirror *mirror, Granule *m, Stream *delta) {
    capture_devices(mirror, m, delta);
    record(mirror, delta, REGION_MEMORY, m->cpu.memory, Z80_MEMORY);
    capture_media(mirror, m, delta);
}

// Returns `block`, resized and filled from a region: NULL if that is empty, or, clearing `ok`, if
// memory runs out.
static void *restore_block(void *block, const Region *region, bool *ok) {
    void *resized = region->size > 0 ? realloc(block, region->size) : NULL;
    if (!resized) {
        free(block);
        *ok = *ok && region->size == 0;
        return NULL;
    }
    return memcpy(resized, region->data, region->size);
}

static MediumStamp stamp_in(const Region *region) {
    MediumStamp stamp;
    memcpy(&stamp, region->data, sizeof stamp);
    return stamp;
}

// Returns the disk that is then in the slot, if any.
static GranuleDisk *restore_stamp(const Region *region, GranuleDisk **slot, bool *ok) {
    const MediumStamp stamp = stamp_in(region);
    if (!stamp.present) {
        granule_disk_free(*slot);
        return *slot = NULL;
    }
    GranuleDisk *disk = *slot = *slot ? *slot : granule_disk_new();
    if (!disk) {
        *ok = false;
        return NULL;
    }
    disk->revision = stamp.revision;
    disk->format = stamp.format;
    disk->shape = stamp.shape;
    disk->write_protected = stamp.write_protected;
    return disk;
}

static void restore_disk(const Mirror *mirror, int drive, GranuleDisk **slot, bool *ok) {
    GranuleDisk *disk =
        restore_stamp(&mirror->regions[disk_region(drive, OF_DISK_HEADER)], slot, ok);
    if (!disk) {
        return;
    }
    const Region *source = &mirror->regions[disk_region(drive, OF_DISK_SOURCE)];
    disk->source.data = restore_block(disk->source.data, source, ok);
    disk->source.size = disk->source.data ? source->size : 0;
    for (int cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++) {
        for (int side = 0; side < DISK_SIDES; side++) {
            const Region *region = &mirror->regions[track_region(drive, cylinder, side)];
            Track *track = &disk->tracks[cylinder][side];
            track->cells = restore_block(track->cells, region, ok);
            track->length = track->cells ? (int)(region->size / sizeof *track->cells) : 0;
        }
    }
}

static void restore_platters(const Mirror *mirror, int unit, GranuleDisk **slot, bool *ok) {
    GranuleDisk *disk =
        restore_stamp(&mirror->regions[hard_region(unit, OF_HARD_HEADER)], slot, ok);
    if (!disk || !platters_add(disk)) {
        *ok = *ok && !disk;
        granule_disk_free(disk);
        *slot = NULL;
        return;
    }
    Platters *platters = disk->platters;
    memcpy(&platters->table, mirror->regions[hard_region(unit, OF_HARD_TABLE)].data,
           sizeof platters->table);
    for (int piece = 0; piece < PIECES; piece++) {
        platters->pieces[piece] = restore_block(
            platters->pieces[piece], &mirror->regions[hard_region(unit, OF_PIECES + piece)], ok);
    }
}

static void restore_tape(const Mirror *mirror, GranuleTape **slot, bool *ok) {
    const MediumStamp stamp = stamp_in(&mirror->regions[REGION_TAPE_HEADER]);
    if (!stamp.present) {
        granule_tape_free(*slot);
        *slot = NULL;
    } else if (*slot || (*slot = granule_tape_new())) {
        const Region *region = &mirror->regions[REGION_PULSES];
        uint64_t *pulses = restore_block((*slot)->pulses, region, ok);
        const size_t count = pulses ? region->size / sizeof *pulses : 0;
        **slot =
            (GranuleTape){pulses, count, count, stamp.revision, stamp.format, (*slot)->recording};
    } else {
        *ok = false;
    }
}

static bool restore_devices(const Mirror *mirror, Granule *m) {
    SavedDevice saved[DEVICE_COUNT] = {0};
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        const Region *region = &mirror->regions[REGION_DEVICES + id];
        if (region->size > 0) {
            saved[id] = (SavedDevice){region->data + 1, region->size - 1, region->data[0]};
        }
    }
    return devices_restore(m, saved, true) == DEVICE_COUNT;
}

bool mirror_restore(const Mirror *mirror, Granule *m) {
    memcpy(m->cpu.memory, mirror->regions[REGION_MEMORY].data, Z80_MEMORY);
    bool ok = restore_devices(mirror, m);
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        restore_disk(mirror, drive, &m->drives.disks[drive], &ok);
    }
    for (int unit = 0; unit < GRANULE_HARD_DRIVES; unit++) {
        restore_platters(mirror, unit, (GranuleDisk **)m->state[DEVICE_HARD_DISKS] + unit, &ok);
    }
    restore_tape(mirror, &m->deck.tape, &ok);
    return ok;
}

void mirror_free(Mirror *mirror) {
    for (int i = 0; i < REGIONS; i++) {
        free(mirror->regions[i].data);
    }
}
