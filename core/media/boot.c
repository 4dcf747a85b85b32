#include "media/boot.h"

#include "media/bytes.h"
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

// A self-booting disk may keep a directory too, but it has no need to say that it lacks a system.
static bool can_complain(const uint8_t boot[SECTOR_SIZE]) {
    return bytes_mention(boot, SECTOR_SIZE, "SYS") || bytes_mention(boot, SECTOR_SIZE, "DATA") ||
           bytes_mention(boot, SECTOR_SIZE, "NO DOS");
}

bool disk_is_bootable(const GranuleDisk *disk) {
    uint8_t boot[SECTOR_SIZE];
    if (!read_boot_sector(disk, boot) || !holds_code(boot)) {
        return false;
    }
    Volume volume;
    return !volume_open(&volume, disk, NULL) || has_resident_system(&volume) || !can_complain(boot);
}

bool disk_boots_later_model(const GranuleDisk *disk) {
    uint8_t boot[SECTOR_SIZE];
    SectorId id;
    Volume volume;
    return !read_boot_sector(disk, boot) && disk_find_sector(disk, (SectorAddress){0, 0, 1}, &id) &&
           id.mfm && volume_open(&volume, disk, NULL) && has_resident_system(&volume);
}
