#include "media/fs/volume.h"

#include <string.h>

#include "media/bytes.h"
#include "media/foreign.h"
#include "media/fs/name.h"
#include "media/fs/trsdos13.h"
#include "media/message.h"
#include "media/platters.h"

enum { NEWDOS_GRANULE_SECTORS = 5, MAX_GRANULES_PER_LUMP = 8 };
enum { SAMPLE_CYLINDER = 1 }; // track 0 may have a density of its own

SectorAddress volume_address(const Volume *volume, int granule, int sector) {
    const Geometry *geometry = &volume->geometry;
    const int index = granule * geometry->sectors_per_granule + sector;
    const int track = index / geometry->sectors_per_track;
    return (SectorAddress){geometry->first_cylinder + track / geometry->sides,
                           track % geometry->sides,
                           geometry->first_sector + index % geometry->sectors_per_track};
}

int volume_granules(const Volume *volume) {
    return volume->lumps * volume->geometry.granules_per_lump;
}

bool volume_is_newdos(const Volume *volume) {
    return !volume->trsdos13 &&
           (volume->directory[GAT_SECTOR][GAT_VERSION] & 0xF0) == VERSION_NEWDOS;
}

bool volume_has_long_dates(const Volume *volume) {
    const uint8_t *table = volume->directory[GAT_SECTOR];
    return table[GAT_VERSION] >= VERSION_LDOS && table[GAT_VERSION] < VERSION_NEWDOS &&
           table[GAT_CONFIGURATION] & CONFIGURATION_LONG_DATES;
}

bool volume_has_slot(const Volume *volume, int slot) {
    return volume->trsdos13 ? slot < TRSDOS13_SLOTS
                            : FIRST_ENTRY_SECTOR + (slot & SLOT_SECTOR) < volume->directory_sectors;
}

const uint8_t *volume_entry(const Volume *volume, int slot) {
    if (volume->trsdos13) {
        slot = min_int(slot, TRSDOS13_SLOTS); // past the directory's end, all is zeros
        return volume->directory[FIRST_ENTRY_SECTOR + slot / TRSDOS13_ENTRIES_IN_SECTOR] +
               slot % TRSDOS13_ENTRIES_IN_SECTOR * TRSDOS13_ENTRY_SIZE;
    }
    return volume->directory[FIRST_ENTRY_SECTOR + (slot & SLOT_SECTOR)] +
           (slot >> SLOT_PLACE_SHIFT) * ENTRY_SIZE;
}

uint8_t *volume_edit_entry(Volume *volume, int slot) {
    return (uint8_t *)volume_entry(volume, slot);
}

bool entry_is_file(const uint8_t *entry) {
    return (entry[ENTRY_ATTRIBUTES] & (ATTRIBUTE_IN_USE | ATTRIBUTE_EXTENSION)) == ATTRIBUTE_IN_USE;
}

bool entry_is_extension(const uint8_t *entry) {
    return entry[ENTRY_ATTRIBUTES] & ATTRIBUTE_IN_USE && !entry_is_file(entry);
}

uint32_t entry_size(const Volume *volume, const uint8_t *entry) {
    if (volume->trsdos13) {
        return trsdos13_entry_size(entry);
    }
    const uint32_t sectors = get_le16(entry + ENTRY_SECTORS);
    const uint8_t unused = (uint8_t)(SECTOR_SIZE - entry[ENTRY_LAST_BYTES]);
    return sectors > 0 ? sectors * SECTOR_SIZE - unused : 0;
}

int volume_find(const Volume *volume, const char *name) {
    for (int slot = 0; slot < SLOTS; slot++) {
        const uint8_t *entry = volume_entry(volume, slot);
        if (entry_is_file(entry) && name_matches(name, entry + ENTRY_NAME)) {
            return slot;
        }
    }
    return -1;
}

bool volume_require(const Volume *volume, const char *name, int *slot, GranuleMessage *message) {
    *slot = volume_find(volume, name);
    return *slot >= 0 || message_set(message, "there is no file %.40s on the disk", name);
}

bool volume_slot_free(const Volume *volume, int slot) {
    return volume_has_slot(volume, slot) && volume->directory[HIT_SECTOR][slot] == 0 &&
           !(volume_entry(volume, slot)[ENTRY_ATTRIBUTES] & ATTRIBUTE_IN_USE);
}

bool slot_is_for_users(const Volume *volume, int slot) {
    return volume->trsdos13 || slot >> SLOT_PLACE_SHIFT >= 2 || (slot & SLOT_SECTOR) >= 8;
}

static SectorAddress directory_address(const Volume *volume, int sector) {
    return volume_address(volume, volume->directory_lump * volume->geometry.granules_per_lump,
                          sector);
}

static void read_directory(Volume *volume, int sectors) {
    memset(volume->directory, 0, sizeof volume->directory);
    volume->directory_sectors = min_int(sectors, DIRECTORY_MAX_SECTORS);
    volume->bad_directory_sector = -1;
    for (int sector = volume->directory_sectors - 1; sector >= 0; sector--) {
        if (disk_read_sector(volume->disk, directory_address(volume, sector),
                             volume->directory[sector]) != SECTOR_OK) {
            volume->bad_directory_sector = sector;
        }
    }
}

bool volume_is_readable(const Volume *volume, GranuleMessage *message) {
    return volume->bad_directory_sector < 0 ||
           message_set(message, "sector %d of the directory is unreadable",
                       volume->bad_directory_sector);
}

void volume_flush(const Volume *volume, GranuleDisk *disk) {
    for (int sector = 0; sector < volume->directory_sectors; sector++) {
        const SectorAddress address = directory_address(volume, sector);
        uint8_t old[SECTOR_SIZE];
        if (disk_read_sector(disk, address, old) == SECTOR_OK &&
            memcmp(old, volume->directory[sector], SECTOR_SIZE) != 0) {
            disk_write_sector(disk, address, volume->directory[sector]);
        }
    }
}

// How many sectors the directory has by its own entry, or 0 if that entry does not point at it.
// The rest of its lump may belong to files.
static int declared_sectors(const Volume *volume) {
    const uint8_t *entry = volume_entry(volume, SLOT_DIRECTORY);
    const uint8_t *extent = entry + ENTRY_EXTENTS;
    if (!entry_is_file(entry) || !(entry[ENTRY_ATTRIBUTES] & ATTRIBUTE_SYSTEM) ||
        extent[0] != volume->directory_lump || extent[1] == 0 || extent[1] >= EXTENT_MAX_GRANULES) {
        return 0;
    }
    return (extent[1] + 1) * volume->geometry.sectors_per_granule;
}

static bool has_indexed_file(const Volume *volume) {
    for (int slot = 0; slot < SLOTS; slot++) {
        const uint8_t *entry = volume_entry(volume, slot);
        bool named = entry[ENTRY_NAME] >= 'A' && entry[ENTRY_NAME] <= 'Z';
        for (int i = 1; i < FULL_NAME_SIZE; i++) {
            named &= ascii_printable(entry[ENTRY_NAME + i]);
        }
        if (named && entry_is_file(entry) &&
            volume->directory[HIT_SECTOR][slot] == name_hash(entry + ENTRY_NAME)) {
            return true;
        }
    }
    return false;
}

// Granules that do not exist are marked as in use, so a clear bit shows how large a lump is. On a
// full disk only the lock-out table has one, and some disks leave that table blank.
static bool table_fits(const Volume *volume, int granules_per_lump) {
    const uint8_t *table = volume->directory[GAT_SECTOR];
    unsigned never_free = table[GAT_LOCKOUT + 1] ? table[GAT_LOCKOUT + 1] : 0xFF;
    for (int lump = 0; lump < STANDARD_CYLINDERS; lump++) {
        never_free &= table[lump];
    }
    return (never_free ^ 0xFF) >> granules_per_lump == 0;
}

static bool table_fits_lumps(const Volume *volume) {
    return table_fits(volume, volume->geometry.granules_per_lump);
}

static int lump_sectors(const Geometry *geometry) {
    return geometry->sectors_per_granule * geometry->granules_per_lump;
}

// Reads what would be the directory at `lump`, and tells whether it is one.
static bool try_directory(Volume *volume, Geometry geometry, int lump) {
    volume->geometry = geometry;
    volume->directory_lump = lump;
    read_directory(volume, lump_sectors(&geometry));
    const int declared = declared_sectors(volume);
    if (declared > 0 && declared != volume->directory_sectors) {
        read_directory(volume, declared);
    }
    const bool named = memcmp(volume_entry(volume, SLOT_DIRECTORY) + ENTRY_NAME, "DIR     SYS",
                              FULL_NAME_SIZE) == 0;
    return (named && declared > 0) || has_indexed_file(volume);
}

// The run of sectors that a track holds, as a one-sided geometry without granules.
static Geometry sample_track(const GranuleDisk *disk, int cylinder) {
    const uint64_t present = disk_sector_numbers(disk, cylinder, 0);
    Geometry geometry = {.sides = 1, .first_sector = !(present & 1)};
    for (uint64_t run = present >> geometry.first_sector; run & 1; run >>= 1) {
        geometry.sectors_per_track++;
    }
    return geometry;
}

// The fullest of a few tracks, so that a flaw in one does not mislead.
static Geometry sample_disk(const GranuleDisk *disk) {
    Geometry best = sample_track(disk, SAMPLE_CYLINDER);
    for (int cylinder = SAMPLE_CYLINDER + 1; cylinder <= STANDARD_DIRECTORY; cylinder += 5) {
        const Geometry other = sample_track(disk, cylinder);
        best = other.sectors_per_track > best.sectors_per_track ? other : best;
    }
    return best;
}

// VTOS and LDOS note the sides. Other disks have two if their tables need two: an image's second
// side may be a leftover. The directory has been read as a one-sided disk's.
static int count_sides(Volume *volume) {
    const uint8_t *table = volume->directory[GAT_SECTOR];
    const int one_side = volume->geometry.granules_per_lump;
    const bool needs_two = !table_fits(volume, one_side) && table_fits(volume, 2 * one_side) &&
                           disk_sector_numbers(volume->disk, volume->directory_lump, 1) != 0;
    if (table[GAT_VERSION] < VERSION_VTOS || table[GAT_VERSION] >= VERSION_NEWDOS) {
        return needs_two ? 2 : 1;
    }
    const bool noted = table[GAT_CONFIGURATION] & CONFIGURATION_TWO_SIDES;
    volume->doubtful = needs_two && !noted;
    return needs_two || noted ? 2 : 1;
}

// TRSDOS, VTOS, LDOS and DOSPLUS: a single-density track has two granules and a double-density one
// three.
static bool try_cylinder(Volume *volume, Geometry geometry, int cylinder) {
    geometry.granules_per_lump = geometry.sectors_per_track > 16 ? 3 : 2;
    geometry.sectors_per_granule = geometry.sectors_per_track / geometry.granules_per_lump;
    if (geometry.sectors_per_track % geometry.granules_per_lump != 0 ||
        !try_directory(volume, geometry, cylinder)) {
        return false;
    }
    if (volume_is_newdos(volume)) {
        return geometry.sectors_per_granule == NEWDOS_GRANULE_SECTORS && table_fits_lumps(volume);
    }
    if (count_sides(volume) == 2) {
        geometry.sides = 2;
        geometry.granules_per_lump *= 2;
        return try_directory(volume, geometry, cylinder);
    }
    return true;
}

// NEWDOS/80 keeps a disk's geometry on the system disk, not on the disk itself, so each is tried.
// MULTIDOS has such lumps too. A double-density disk that boots leaves out its single-density
// cylinder 0.
static bool try_lumps_from(Volume *volume, Geometry geometry, int lump, int least) {
    geometry.sectors_per_granule = NEWDOS_GRANULE_SECTORS;
    for (geometry.granules_per_lump = least; geometry.granules_per_lump <= MAX_GRANULES_PER_LUMP;
         geometry.granules_per_lump++) {
        for (geometry.sides = granule_disk_sides(volume->disk); geometry.sides >= 1;
             geometry.sides--) {
            for (geometry.first_cylinder = 0; geometry.first_cylinder <= 1;
                 geometry.first_cylinder++) {
                if (try_directory(volume, geometry, lump) && declared_sectors(volume) > 0 &&
                    table_fits_lumps(volume)) {
                    return true;
                }
            }
        }
    }
    return false;
}

// A lock-out table of the largest lumps looks blank, and so lets smaller ones pass on a full disk.
static bool try_lumps(Volume *volume, Geometry geometry, int lump) {
    if (!try_lumps_from(volume, geometry, lump, 2)) {
        return false;
    }
    return volume->directory[GAT_SECTOR][GAT_LOCKOUT + 1] != 0 ||
           try_lumps_from(volume, geometry, lump, MAX_GRANULES_PER_LUMP) ||
           try_lumps_from(volume, geometry, lump, 2);
}

static bool find_directory(Volume *volume, Geometry geometry) {
    uint8_t boot[SECTOR_SIZE];
    if (disk_read_sector(volume->disk, (SectorAddress){0, 0, 0}, boot) != SECTOR_NOT_FOUND &&
        (try_cylinder(volume, geometry, boot[BOOT_DIRECTORY_AT] & 0x7F) ||
         try_lumps(volume, geometry, boot[BOOT_DIRECTORY_AT]))) {
        return true;
    }
    // The boot sector is lost or wrong: look wherever sectors carry a directory's data mark.
    for (int cylinder = 1; cylinder < GAT_LOCKOUT; cylinder++) {
        SectorId id;
        if (disk_find_sector(volume->disk, (SectorAddress){cylinder, 0, 0}, &id) &&
            id.data_mark != MARK_DATA && try_cylinder(volume, geometry, cylinder)) {
            return true;
        }
    }
    return false;
}

static bool find_trsdos13_directory(Volume *volume) {
    volume->geometry = TRSDOS13_GEOMETRY;
    volume->directory_lump = trsdos13_directory_track(volume->disk);
    if (volume->directory_lump >= 0) {
        read_directory(volume, lump_sectors(&volume->geometry));
    }
    return volume->directory_lump >= 0;
}

// The lumps that a lock-out table vouches for, or 0 if the GAT cannot be read as having one.
static int lumps_by_lockout(const uint8_t *table) {
    int lumps = GAT_LOCKOUT;
    while (lumps > 0 && table[GAT_LOCKOUT + lumps - 1] == 0xFF) {
        lumps--;
    }
    for (int lump = lumps; lump < GAT_LOCKOUT; lump++) {
        if (table[lump] != 0xFF) {
            return 0;
        }
    }
    return lumps;
}

// Lumps that are not cylinders may be so many that their table runs on over the lock-out table.
// It has not if it would then offer lumps past the disk's end.
static int count_lumps(const Volume *volume) {
    const Geometry *geometry = &volume->geometry;
    const int cylinders = granule_disk_cylinders(volume->disk) - geometry->first_cylinder;
    const int cylinder_sectors = geometry->sides * geometry->sectors_per_track;
    const int lumps = cylinders * cylinder_sectors / lump_sectors(geometry);
    const bool may_run_on = volume_is_newdos(volume) || lump_sectors(geometry) != cylinder_sectors;
    if (lumps <= GAT_LOCKOUT || !may_run_on) {
        return min_int(lumps, GAT_LOCKOUT);
    }
    const int vouched = lumps_by_lockout(volume->directory[GAT_SECTOR]);
    return GAT_LOCKOUT + vouched > lumps ? vouched : min_int(lumps, GAT_TABLES_END);
}

static const char *why_no_directory(const GranuleDisk *disk) {
    if (granule_disk_cylinders(disk) == 0) {
        return "the disk is unformatted";
    }
    return foreign_disk(disk) ? foreign_disk(disk)
                              : "the disk has no TRSDOS, VTOS, LDOS or NEWDOS directory";
}

// Only Granule DOS's are known. Other DOSes share out the heads and cylinders as their drivers are
// told to, which the disk does not show.
static bool open_hard_volume(Volume *volume, GranuleMessage *message) {
    const int heads = granule_disk_sides(volume->disk);
    volume->trsdos13 = false;
    volume->geometry = (Geometry){
        .sides = heads,
        .sectors_per_track = HARD_TRACK_SECTORS,
        .sectors_per_granule = heads * HARD_TRACK_SECTORS / HARD_LUMP_GRANULES,
        .granules_per_lump = HARD_LUMP_GRANULES,
    };
    volume->directory_lump = STANDARD_DIRECTORY;
    read_directory(volume, lump_sectors(&volume->geometry));
    const uint8_t *table = volume->directory[GAT_SECTOR];
    volume->lumps = STANDARD_CYLINDERS + table[GAT_EXTRA_CYLINDERS];
    return (table[GAT_VERSION] == VERSION_VTOS &&
            table[GAT_CONFIGURATION] == HARD_LUMP_GRANULES - 1 &&
            volume->lumps <= HARD_MOST_LUMPS) ||
           message_set(message, "the hard disk is unformatted, or is not Granule DOS's");
}

bool volume_open(Volume *volume, const GranuleDisk *disk, GranuleMessage *message) {
    message_clear(message);
    volume->disk = disk;
    volume->doubtful = false;
    if (granule_disk_is_hard(disk)) {
        return open_hard_volume(volume, message);
    }
    const Geometry geometry = sample_disk(disk);
    volume->trsdos13 = geometry.first_sector == 1 && find_trsdos13_directory(volume);
    if (!volume->trsdos13 &&
        (geometry.sectors_per_track == 0 || !find_directory(volume, geometry))) {
        message_set(message, "%s", why_no_directory(disk));
        return false;
    }
    volume->lumps = count_lumps(volume);
    return true;
}
