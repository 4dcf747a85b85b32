// The one disk model: raw tracks. The controller knows nothing else, and each format is a codec.
#ifndef MEDIA_DISK_H
#define MEDIA_DISK_H

#include "granule/disk.h"
#include "media/track.h"

enum { DISK_CYLINDERS = 255, DISK_SIDES = 2 };

typedef struct {
    uint8_t cylinders, sides;
} DiskShape;

typedef struct Platters Platters;

struct GranuleDisk {
    Track tracks[DISK_CYLINDERS][DISK_SIDES];
    bool write_protected;
    uint32_t revision; // whoever writes to a track adds one
    GranuleDiskFormat format;
    DiskShape shape; // of the image it was decoded from, blank tracks included; zeros if unknown
    GranuleBytes source; // the image it was decoded from, if any
    Platters *platters;  // of a hard disk, which has these instead of tracks and a source
};

// Replaces a track with `length` cells of zero. NULL, with no change, if memory runs out.
Track *disk_erase_track(GranuleDisk *disk, int cylinder, int side, int length);

#endif
