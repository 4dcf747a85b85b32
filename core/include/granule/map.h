// What lies where on a disk: the sectors of a track, and the file that each belongs to.
#ifndef GRANULE_MAP_H
#define GRANULE_MAP_H

#include "granule/files.h"

enum { GRANULE_MAP_SECTORS = 64, GRANULE_MAX_SECTOR_SIZE = 1024 };

typedef struct {
    uint8_t cylinder, side, number; // as its ID has them, which may be false
    bool double_density;
    uint8_t mark;                  // F8H to FBH, or 0 if the ID has no data
    int size;                      // what the ID's size code means in the IBM formats
    bool crc_error;                // in the ID or the data
    float angle;                   // from the index hole, in turns
    char owner[GRANULE_NAME_SIZE]; // the file whose granule it lies in, or ""
    uint8_t data[GRANULE_MAX_SECTOR_SIZE];
} GranuleSector;

typedef struct {
    int count;
    GranuleSector sectors[GRANULE_MAP_SECTORS]; // in the order they pass the head
} GranuleTrackMap;

// One more than the highest formatted cylinder; 2 if anything is on the second side, else 1.
int granule_disk_cylinders(const GranuleDisk *disk);
int granule_disk_sides(const GranuleDisk *disk);

// A track that is unformatted or does not exist has no sectors.
void granule_disk_map_track(const GranuleDisk *disk, int cylinder, int side, GranuleTrackMap *map);

#endif
