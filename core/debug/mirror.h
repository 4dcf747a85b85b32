// A copy of everything in a machine that changes, as regions that can be compared and put back.
#ifndef DEBUG_MIRROR_H
#define DEBUG_MIRROR_H

#include "debug/delta.h"
#include "machine/machine.h"
#include "media/platters.h"

// The regions of one drive, of one hard drive, and then of the whole machine.
enum {
    OF_DISK_HEADER,
    OF_DISK_SOURCE,
    OF_TRACKS,
    OF_DISK = OF_TRACKS + DISK_CYLINDERS * DISK_SIDES
};
enum { OF_HARD_HEADER, OF_HARD_TABLE, OF_PIECES, OF_HARD_DISK = OF_PIECES + PIECES };
enum {
    REGION_DEVICES, // one each: its version and saved form, unless it has none or is bulky
    REGION_MEMORY = REGION_DEVICES + DEVICE_COUNT,
    REGION_TAPE_HEADER,
    REGION_PULSES,
    REGION_DISKS,
    REGION_HARD_DISKS = REGION_DISKS + GRANULE_DRIVES * OF_DISK,
    REGIONS = REGION_HARD_DISKS + GRANULE_HARD_DRIVES * OF_HARD_DISK,
};

// What is known of a disk or the tape without looking inside.
typedef struct {
    uint32_t revision;
    uint8_t present, format, write_protected;
    DiskShape shape;
    uint8_t unused[3];
} MediumStamp;

enum { STAMP_TAPE = GRANULE_DRIVES + GRANULE_HARD_DRIVES, STAMPS };

typedef struct {
    Region regions[REGIONS];
    size_t bytes;      // allocated for them
    size_t hard_bytes; // how many of those are for the pieces of hard disks
    uint32_t swaps;    // the machine's count of them when the media were last copied
} Mirror;

void mirror_stamps(const Granule *m, MediumStamp stamps[STAMPS]);
// Brings the mirror up to date, writing what changed to `delta`.
void mirror_capture(Mirror *mirror, Granule *m, Stream *delta);
// Makes the machine match the mirror. False if memory ran out on the way.
bool mirror_restore(const Mirror *mirror, Granule *m);
void mirror_free(Mirror *mirror);

#endif
