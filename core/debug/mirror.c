#include "debug/mirror.h"

#include <stdlib.h>
#include <string.h>

#include "machine/state/state.h"
#include "media/tape/tape.h"

void mirror_stamps(const Granule *m, MediumStamp stamps[STAMPS]) {
    memset(stamps, 0, STAMPS * sizeof *stamps);
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        const GranuleDisk *disk = granule_disk(m, drive);
        if (disk) {
            stamps[drive] =
                (MediumStamp){disk->revision, true, disk->format, disk->write_protected, 0};
        }
    }
    const GranuleTape *tape = granule_tape(m);
    if (tape) {
        stamps[STAMP_TAPE] = (MediumStamp){tape->revision, true, tape->format, false, 0};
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

static void capture_media(Mirror *mirror, const Granule *m, Stream *delta) {
    MediumStamp stamps[STAMPS];
    mirror_stamps(m, stamps);
    const bool swapped = mirror->swaps != m->swaps;
    mirror->swaps = m->swaps;
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        if (capture_stamp(mirror, disk_region(drive, OF_DISK_HEADER), &stamps[drive], swapped,
                          delta)) {
            capture_disk(mirror, drive, granule_disk(m, drive), delta);
        }
    }
    if (capture_stamp(mirror, REGION_TAPE_HEADER, &stamps[STAMP_TAPE], swapped, delta)) {
        const GranuleTape tape = granule_tape(m) ? *granule_tape(m) : (GranuleTape){0};
        record(mirror, delta, REGION_PULSES, tape.pulses, tape.count * sizeof *tape.pulses);
    }
}

void mirror_capture(Mirror *mirror, Granule *m, Stream *delta) {
    Stream devices = {0};
    state_devices(&devices, m);
    stream_require(delta, !devices.failed);
    record(mirror, delta, REGION_DEVICES, devices.output.data, devices.output.size);
    free(devices.output.data);
    record(mirror, delta, REGION_MEMORY, m->cpu.memory, Z80_MEMORY);
    record(mirror, delta, REGION_STROKES, m->typist.strokes, m->typist.count);
    record(mirror, delta, REGION_PROGRAM, m->launch.program,
           m->launch.program ? sizeof(Program) : 0);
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

static void restore_disk(const Mirror *mirror, int drive, GranuleDisk **slot, bool *ok) {
    const MediumStamp stamp = stamp_in(&mirror->regions[disk_region(drive, OF_DISK_HEADER)]);
    if (!stamp.present) {
        granule_disk_free(*slot);
        *slot = NULL;
        return;
    }
    GranuleDisk *disk = *slot = *slot ? *slot : granule_disk_new();
    if (!disk) {
        *ok = false;
        return;
    }
    disk->revision = stamp.revision;
    disk->format = stamp.format;
    disk->write_protected = stamp.write_protected;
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

bool mirror_restore(const Mirror *mirror, Granule *m) {
    const Region *regions = mirror->regions;
    Stream devices = {.input = regions[REGION_DEVICES].data, .end = regions[REGION_DEVICES].size};
    state_devices(&devices, m);
    bool ok = !devices.failed;
    memcpy(m->cpu.memory, regions[REGION_MEMORY].data, Z80_MEMORY);
    bus_map(m);
    m->typist.strokes = restore_block(m->typist.strokes, &regions[REGION_STROKES], &ok);
    m->typist.count = (uint32_t)regions[REGION_STROKES].size;
    m->launch.program = restore_block(m->launch.program, &regions[REGION_PROGRAM], &ok);
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        restore_disk(mirror, drive, &m->floppy.drives.disks[drive], &ok);
    }
    restore_tape(mirror, &m->cassette.tape, &ok);
    if (!ok) {
        granule_cancel_typing(m);
        launch_cancel(m);
    }
    return ok;
}

void mirror_free(Mirror *mirror) {
    for (int i = 0; i < REGIONS; i++) {
        free(mirror->regions[i].data);
    }
}
