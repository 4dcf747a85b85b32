#include "media/boot.h"

#include "media/cmd.h"
#include "media/fs/volume.h"

static bool read_boot_sector(const GranuleDisk *disk, uint8_t boot[SECTOR_SIZE]) {
    const Track *track = &disk->tracks[0][0];
    for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
        if (!id.mfm && id.id_crc_ok && id.cylinder == 0 && id.number == 0 &&
            id.data_position >= 0) {
            sector_copy_data(track, &id, boot, SECTOR_SIZE);
            return true;
        }
    }
    return false;
}

// Formatters fill a sector with one byte, or with two by turns.
static bool holds_code(const uint8_t boot[SECTOR_SIZE]) {
    const bool has_dos_header = boot[0] == 0x00 && boot[1] == 0xFE;
    for (int i = has_dos_header ? BOOT_DIRECTORY_AT + 1 : 0; i + 2 < SECTOR_SIZE; i++) {
        if (boot[i] != boot[i + 2]) {
            return true;
        }
    }
    return false;
}

// A DOS's boot sector loads the file in a fixed slot, whatever its name.
static bool has_resident_system(const Volume *volume) {
    const uint8_t *entry = volume_entry(volume, SLOT_SYS0);
    return entry_is_file(entry) && entry[ENTRY_ATTRIBUTES] & ATTRIBUTE_SYSTEM;
}

// NEWDOS's boot sector loads whatever follows it, which on a data disk is just the first file.
static bool has_program_after_boot(const Volume *volume) {
    uint8_t sector[SECTOR_SIZE];
    return disk_read_sector(volume->disk, volume_address(volume, 1, 0), sector) == SECTOR_OK &&
           cmd_matches(sector, SECTOR_SIZE);
}

BootKind disk_boot_kind(const GranuleDisk *disk) {
    uint8_t boot[SECTOR_SIZE];
    Volume volume;
    return !read_boot_sector(disk, boot) || !holds_code(boot) ? BOOT_NONE
           : !volume_open(&volume, disk, NULL)                ? BOOT_ONLY
           : has_resident_system(&volume)                     ? BOOT_AND_SYSTEM
           : has_program_after_boot(&volume)                  ? BOOT_NONE
                                                              : BOOT_AND_FILES;
}

bool disk_is_bootable(const GranuleDisk *disk) {
    const BootKind kind = disk_boot_kind(disk);
    return kind == BOOT_ONLY || kind == BOOT_AND_SYSTEM;
}

bool disk_boots_later_model(const GranuleDisk *disk) {
    uint8_t boot[SECTOR_SIZE];
    SectorId id;
    Volume volume;
    return !read_boot_sector(disk, boot) && disk_find_sector(disk, (SectorAddress){0, 0, 1}, &id) &&
           id.mfm && volume_open(&volume, disk, NULL) && has_resident_system(&volume);
}
