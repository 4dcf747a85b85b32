#include "media/fs/space.h"

#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/fs/name.h"
#include "media/fs/trsdos13.h"
#include "media/message.h"

static const char *add_extent(const Volume *volume, const uint8_t *extent, Chain *chain) {
    const int in_lump = extent[1] >> EXTENT_GRANULE_SHIFT;
    const int first = extent[0] * volume->geometry.granules_per_lump + in_lump;
    const int count = extent[1] % EXTENT_MAX_GRANULES + !volume->trsdos13;
    if (in_lump >= volume->geometry.granules_per_lump || first + count > volume_granules(volume)) {
        return "has an extent that lies outside the disk";
    }
    if (chain->granule_count + count > volume_granules(volume)) {
        return "has extents that add up to more than the disk";
    }
    for (int i = 0; i < count; i++) {
        chain->granules[chain->granule_count++] = (uint16_t)(first + i);
    }
    return NULL;
}

// Adds an entry's extents. Returns the slot that continues it, or -1.
static int add_entry(const Volume *volume, int slot, Chain *chain) {
    const uint8_t *entry = volume_entry(volume, slot);
    chain->slots[chain->slot_count++] = (uint8_t)slot;
    const int end = volume->trsdos13 ? TRSDOS13_ENTRY_SIZE : ENTRY_SIZE;
    for (int at = ENTRY_EXTENTS; at < end && !chain->fault; at += EXTENT_SIZE) {
        if (entry[at] >= EXTENT_LINK) {
            return entry[at] == EXTENT_LINK ? entry[at + 1] : -1;
        }
        chain->fault = add_extent(volume, entry + at, chain);
    }
    return -1;
}

void chain_follow(const Volume *volume, int slot, Chain *chain) {
    chain->slot_count = 0;
    chain->granule_count = 0;
    chain->fault = NULL;
    while (!chain->fault && (slot = add_entry(volume, slot, chain)) >= 0) {
        if (memchr(chain->slots, slot, (size_t)chain->slot_count)) {
            chain->fault = "has directory entries that link in a circle";
        } else if (!entry_is_extension(volume_entry(volume, slot))) {
            chain->fault = "links to a directory entry that is not an extension";
        }
    }
}

SectorAddress chain_address(const Volume *volume, const Chain *chain, int sector) {
    const int per_granule = volume->geometry.sectors_per_granule;
    return volume_address(volume, chain->granules[sector / per_granule], sector % per_granule);
}

bool chain_read_file(const Volume *volume, int slot, GranuleBytes *contents,
                     GranuleMessage *message) {
    const uint8_t *entry = volume_entry(volume, slot);
    const int sectors = (int)((entry_size(volume, entry) + SECTOR_SIZE - 1) / SECTOR_SIZE);
    char name[GRANULE_NAME_SIZE];
    name_format(entry + ENTRY_NAME, name);
    Chain chain;
    chain_follow(volume, slot, &chain);
    if (sectors > chain.granule_count * volume->geometry.sectors_per_granule) {
        return message_set(message, "%s %s", name,
                           chain.fault ? chain.fault : "is longer than its extents");
    }
    if (!bytes_allocate(contents, (size_t)sectors * SECTOR_SIZE, message)) {
        return false;
    }
    for (int sector = 0; sector < sectors; sector++) {
        const SectorAddress address = chain_address(volume, &chain, sector);
        const SectorStatus status =
            disk_read_sector(volume->disk, address, contents->data + sector * SECTOR_SIZE);
        if (status != SECTOR_OK) {
            free(contents->data);
            *contents = (GranuleBytes){0};
            return message_set(message, "%s has %s at track %d, side %d, sector %d", name,
                               status == SECTOR_CRC_ERROR ? "a CRC error" : "a missing sector",
                               address.cylinder, address.side, address.number);
        }
    }
    contents->size = entry_size(volume, entry);
    contents->data[contents->size] = '\0';
    return true;
}

static bool table_bit(const Volume *volume, int table, int granule) {
    const int per_lump = volume->geometry.granules_per_lump;
    return volume->directory[GAT_SECTOR][table + granule / per_lump] >> granule % per_lump & 1;
}

bool space_is_allocated(const Volume *volume, int granule) {
    return table_bit(volume, 0, granule);
}

void space_set_allocated(Volume *volume, int granule, bool allocated) {
    const int per_lump = volume->geometry.granules_per_lump;
    uint8_t *bits = &volume->directory[GAT_SECTOR][granule / per_lump];
    const int bit = 1 << granule % per_lump;
    *bits = (uint8_t)(allocated ? *bits | bit : *bits & ~bit);
}

// On a disk with many lumps the allocation table runs on over the lock-out table.
bool space_is_locked_out(const Volume *volume, int granule) {
    return volume->lumps <= GAT_LOCKOUT && table_bit(volume, GAT_LOCKOUT, granule) &&
           space_is_allocated(volume, granule);
}

// Each track is scanned once for all of the granule's sectors that lie on it.
bool space_exists(const Volume *volume, int granule) {
    uint64_t present = 0;
    for (int sector = 0; sector < volume->geometry.sectors_per_granule; sector++) {
        const SectorAddress address = volume_address(volume, granule, sector);
        if (sector == 0 || address.number == volume->geometry.first_sector) {
            present = disk_sector_numbers(volume->disk, address.cylinder, address.side);
        }
        if (address.number >= TRACK_MAX_SECTORS || !(present >> address.number & 1)) {
            return false;
        }
    }
    return true;
}

static void claim_chain(const Chain *chain, GranuleSet *claimed) {
    for (int i = 0; i < chain->granule_count; i++) {
        claimed->granules[chain->granules[i]] = true;
    }
}

static void claim_overlays(const Volume *volume, GranuleSet *claimed) {
    const uint8_t *table = volume->directory[HIT_SECTOR];
    Chain chain = {0};
    for (int at = TRSDOS13_OVERLAYS_AT; at < SECTOR_SIZE; at += EXTENT_SIZE) {
        add_extent(volume, (const uint8_t[]){table[at + 1], table[at]}, &chain);
    }
    claim_chain(&chain, claimed);
}

void space_find_claimed(const Volume *volume, GranuleSet *claimed) {
    const Geometry *geometry = &volume->geometry;
    *claimed = (GranuleSet){{true}};
    for (int sector = 0; sector < volume->directory_sectors; sector++) {
        const int granule = volume->directory_lump * geometry->granules_per_lump +
                            sector / geometry->sectors_per_granule;
        if (granule < MAX_GRANULES) {
            claimed->granules[granule] = true;
        }
    }
    for (int slot = 0; slot < SLOTS; slot++) {
        if (entry_is_file(volume_entry(volume, slot))) {
            Chain chain;
            chain_follow(volume, slot, &chain);
            claim_chain(&chain, claimed);
        }
    }
    if (volume->trsdos13) {
        claim_overlays(volume, claimed);
    }
}

int space_find_free(const Volume *volume, GranuleSet *available) {
    GranuleSet claimed;
    space_find_claimed(volume, &claimed);
    *available = (GranuleSet){{false}};
    int count = 0;
    for (int granule = 0; granule < volume_granules(volume); granule++) {
        available->granules[granule] = !claimed.granules[granule] &&
                                       !space_is_allocated(volume, granule) &&
                                       space_exists(volume, granule);
        count += available->granules[granule];
    }
    return count;
}
