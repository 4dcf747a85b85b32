// A disk seen as a DOS sees it: a row of granules, and a directory that is held here in memory.
//
// The allocation table has a byte for each "lump" of granules. A lump is a cylinder, except to
// NEWDOS/80, whose lumps run on from track to track.
#ifndef MEDIA_FS_VOLUME_H
#define MEDIA_FS_VOLUME_H

#include "media/fs/layout.h"
#include "media/sector.h"

typedef struct {
    int first_cylinder, first_sector; // of the first lump, and of each track
    int sides, sectors_per_track;
    int sectors_per_granule, granules_per_lump;
} Geometry;

typedef struct {
    const GranuleDisk *disk;
    Geometry geometry;
    bool trsdos13; // see trsdos13.h
    bool doubtful; // the disk contradicts itself about its sides
    int lumps;
    int directory_lump, directory_sectors;
    uint8_t directory[DIRECTORY_MAX_SECTORS][SECTOR_SIZE]; // zeros where a sector is missing
    int bad_directory_sector;                              // the first unreadable one, or -1
} Volume;

// Finds the directory and works out the geometry.
bool volume_open(Volume *volume, const GranuleDisk *disk, GranuleMessage *message);
// False if a sector of the directory is missing or has a CRC error.
bool volume_is_readable(const Volume *volume, GranuleMessage *message);
// Writes the directory sectors that have changed to `disk`, the one that was opened.
void volume_flush(const Volume *volume, GranuleDisk *disk);

// Where a sector lies, counting from the start of a granule.
SectorAddress volume_address(const Volume *volume, int granule, int sector);
int volume_granules(const Volume *volume);
bool volume_is_newdos(const Volume *volume);
// LDOS 5.3 keeps a longer year and a time of day where the access password was.
bool volume_has_long_dates(const Volume *volume);

bool volume_has_slot(const Volume *volume, int slot);
const uint8_t *volume_entry(const Volume *volume, int slot);
uint8_t *volume_edit_entry(Volume *volume, int slot);
// True for an entry in use that is not an extension of another.
bool entry_is_file(const uint8_t *entry);
bool entry_is_extension(const uint8_t *entry);
uint32_t entry_size(const Volume *volume, const uint8_t *entry);

// The slot of a file, or -1.
int volume_find(const Volume *volume, const char *name);
// The same, for a file that has to be there.
bool volume_require(const Volume *volume, const char *name, int *slot, GranuleMessage *message);
// True if a slot can take a new entry.
bool volume_slot_free(const Volume *volume, int slot);
// False for the slots that are kept for system files.
bool slot_is_for_users(const Volume *volume, int slot);

#endif
