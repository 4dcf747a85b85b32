// Sectors on raw tracks: finding, reading and writing them, and laying out a track of them.
#ifndef MEDIA_SECTOR_H
#define MEDIA_SECTOR_H

#include "granule/map.h"
#include "media/disk.h"

enum {
    SECTOR_SIZE = 256, // what every DOS uses
    SECTOR_MAX_SIZE = 1024,
    SECTOR_SIZE_CODE = 1,  // of SECTOR_SIZE
    SECTOR_FILLER = 0xE5,  // the data of a freshly formatted sector
    MARK_DIRECTORY = 0xFA, // the data mark of TRSDOS's directory
    TRACK_MAX_SECTORS = 64,
    NON_IBM_SIZE = 16, // what each unit of a size code means outside the IBM formats
};

// A sector for disk_format_track to lay down.
typedef struct {
    const uint8_t *data; // NULL for filler
    int size;
    bool mfm;
    uint8_t number, size_code, mark;
    bool crc_error, lacks_data;
    uint8_t cylinder_error, side_error; // what its ID adds to the true ones
} SectorPlan;

typedef struct {
    int cylinder, side, number;
} SectorAddress;

typedef enum { SECTOR_OK, SECTOR_NOT_FOUND, SECTOR_CRC_ERROR } SectorStatus;

// The length that a size code stands for in the IBM formats.
static inline int sector_size(uint8_t size_code) {
    return 128 << (size_code & 3);
}

static inline uint8_t gap_filler(bool mfm) {
    return mfm ? 0x4E : 0xFF;
}

// Steps through a track's IDs in order. Start with `id->position` at -1.
static inline bool track_next_id(const Track *track, SectorId *id) {
    return track_find_id(track, id->position + 1, id);
}

// The position just after the CRC of a data field of `size` bytes. These four need a data mark.
int sector_end(const SectorId *id, int size);
bool sector_crc_ok(const Track *track, const SectorId *id, int size);
// Whether the data is evidently not as long as the IBM formats make its size code.
bool sector_has_odd_length(const Track *track, const SectorId *id);
void sector_copy_data(const Track *track, const SectorId *id, uint8_t *data, int size);

// Formats a track with the IBM gaps, narrowed as far as is needed to fit the sectors in one turn.
// False if no track is long enough, or memory runs out.
bool disk_format_track(GranuleDisk *disk, int cylinder, int side, const SectorPlan *sectors,
                       int count);

// The room that an image of whole tracks gives the disk: all that it had, and all that it needs.
DiskShape disk_shape(const GranuleDisk *disk);

// The rest deal in sectors of SECTOR_SIZE, of either density, on the physical track named. On a
// hard disk the side is the head, and disk_find_sector finds nothing, as there are no IDs.
// A bit for each sector number below TRACK_MAX_SECTORS that the track has.
uint64_t disk_sector_numbers(const GranuleDisk *disk, int cylinder, int side);
bool disk_find_sector(const GranuleDisk *disk, SectorAddress address, SectorId *id);
// On a CRC error the data is still delivered.
SectorStatus disk_read_sector(const GranuleDisk *disk, SectorAddress address, uint8_t *data);
// Keeps the sector's data mark. False if the sector is not found.
bool disk_write_sector(GranuleDisk *disk, SectorAddress address, const uint8_t *data);

#endif
