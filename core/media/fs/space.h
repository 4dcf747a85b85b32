// Who has which granule: the files' extents on one hand, the allocation table on the other.
#ifndef MEDIA_FS_SPACE_H
#define MEDIA_FS_SPACE_H

#include "media/fs/volume.h"

enum { MAX_GRANULES = HARD_MOST_LUMPS * HARD_LUMP_GRANULES };

// A file's directory entries and granules, each in order, as far as they can be followed.
typedef struct {
    uint8_t slots[SLOTS];
    int slot_count;
    uint16_t granules[MAX_GRANULES];
    int granule_count;
    const char *fault; // why they can be followed no further, or NULL
} Chain;

typedef struct {
    bool granules[MAX_GRANULES];
} GranuleSet;

void chain_follow(const Volume *volume, int slot, Chain *chain);
// Where a sector of the file lies. It must be one that the chain's granules cover.
SectorAddress chain_address(const Volume *volume, const Chain *chain, int sector);
// Reads the file in a slot. The message names the file and its fault.
bool chain_read_file(const Volume *volume, int slot, GranuleBytes *contents,
                     GranuleMessage *message);

bool space_is_allocated(const Volume *volume, int granule);
void space_set_allocated(Volume *volume, int granule, bool allocated);
bool space_is_locked_out(const Volume *volume, int granule);
// True if all of a granule's sectors are on the disk.
bool space_exists(const Volume *volume, int granule);

// The granules of the boot sector, the directory and every file.
void space_find_claimed(const Volume *volume, GranuleSet *claimed);
// The granules that are safe to write to, even if the allocation table is wrong. Returns how many.
int space_find_free(const Volume *volume, GranuleSet *available);

#endif
