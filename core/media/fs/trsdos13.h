// Where the Model III's TRSDOS 1.3 departs from layout.h.
//
// Its tracks have sectors 1 to 18, in six granules. Its directory has 80 entries, numbered straight
// through and never extended. The boot sector, the directory and the system's overlays have none.
#ifndef MEDIA_FS_TRSDOS13_H
#define MEDIA_FS_TRSDOS13_H

#include "granule/files.h"
#include "media/fs/volume.h"

enum { TRSDOS13_SLOTS = 80, TRSDOS13_ENTRY_SIZE = 48, TRSDOS13_ENTRIES_IN_SECTOR = 5 };
// An extent holds its length itself, not one less.
enum { TRSDOS13_EXTENTS = 13, TRSDOS13_EXTENT_MAX_GRANULES = 31 };
// The hash index table ends with an extent for each overlay, with its two bytes exchanged.
enum { TRSDOS13_OVERLAYS_AT = 0xE0 };

extern const Geometry TRSDOS13_GEOMETRY;

// The directory's track, or -1 if this is no TRSDOS 1.3 disk.
int trsdos13_directory_track(const GranuleDisk *disk);
// False for a data disk, from which the overlays have been removed.
bool trsdos13_has_system(const Volume *volume);

// These two correct the fields that have a form of their own, once the others have been copied: the
// size, the date, which has no day, and the hash of a blank password.
void trsdos13_read_entry(const uint8_t *entry, GranuleFileInfo *file);
void trsdos13_write_entry(uint8_t *entry, const GranuleFileInfo *file);
uint32_t trsdos13_entry_size(const uint8_t *entry);

#endif
