#include "media/fs/trsdos13.h"

#include "media/bytes.h"

enum { OPCODE_CP = 0xFE, BOOT_TRACK_AT = 1 }; // the boot sector opens with CP and the track
enum { ENTRY_YEAR = 2, CENTURY = 1900, BLANK_PASSWORD = 0x5CEF };

const Geometry TRSDOS13_GEOMETRY = {.first_sector = 1,
                                    .sides = 1,
                                    .sectors_per_track = 18,
                                    .sectors_per_granule = 3,
                                    .granules_per_lump = 6};

// A sector of entries has 16 bytes left over, in which the formatter signs its name.
static bool holds_directory(const GranuleDisk *disk, int track) {
    enum { SIGNATURE_AT = TRSDOS13_ENTRIES_IN_SECTOR * TRSDOS13_ENTRY_SIZE };
    for (int sector = FIRST_ENTRY_SECTOR; sector < TRSDOS13_GEOMETRY.sectors_per_track; sector++) {
        uint8_t data[SECTOR_SIZE];
        const SectorAddress address = {track, 0, TRSDOS13_GEOMETRY.first_sector + sector};
        if (disk_read_sector(disk, address, data) == SECTOR_OK) {
            return bytes_mention(data + SIGNATURE_AT, SECTOR_SIZE - SIGNATURE_AT, "TANDY");
        }
    }
    return false;
}

int trsdos13_directory_track(const GranuleDisk *disk) {
    uint8_t boot[SECTOR_SIZE];
    if (disk_read_sector(disk, (SectorAddress){0, 0, 1}, boot) == SECTOR_OK &&
        boot[0] == OPCODE_CP && holds_directory(disk, boot[BOOT_TRACK_AT] & 0x7F)) {
        return boot[BOOT_TRACK_AT] & 0x7F;
    }
    return holds_directory(disk, STANDARD_DIRECTORY) ? STANDARD_DIRECTORY : -1;
}

bool trsdos13_has_system(const Volume *volume) {
    const uint8_t *first = volume->directory[HIT_SECTOR] + TRSDOS13_OVERLAYS_AT;
    return first[0] != 0 && first[1] != EXTENT_END;
}

static uint16_t exchange_blank(uint16_t hash) {
    return hash == BLANK_PASSWORD        ? GRANULE_NO_PASSWORD
           : hash == GRANULE_NO_PASSWORD ? BLANK_PASSWORD
                                         : hash;
}

uint32_t trsdos13_entry_size(const uint8_t *entry) {
    return get_le16(entry + ENTRY_SECTORS) * (uint32_t)SECTOR_SIZE + entry[ENTRY_LAST_BYTES];
}

void trsdos13_read_entry(const uint8_t *entry, GranuleFileInfo *file) {
    const bool dated = entry[ENTRY_MONTH] >= 1 && entry[ENTRY_MONTH] <= 12;
    const int year = CENTURY + entry[ENTRY_YEAR] % 100;
    file->month = dated ? entry[ENTRY_MONTH] : 0;
    file->year = !dated ? 0 : year < FIRST_YEAR ? year + 100 : year;
    file->day = 0;
    file->flags = 0;
    file->update_password = exchange_blank(file->update_password);
    file->access_password = exchange_blank(file->access_password);
}

void trsdos13_write_entry(uint8_t *entry, const GranuleFileInfo *file) {
    entry[ENTRY_MONTH] = (uint8_t)file->month;
    entry[ENTRY_YEAR] = (uint8_t)(file->year % 100);
    put_le16(entry + ENTRY_SECTORS, file->size / SECTOR_SIZE);
    put_le16(entry + ENTRY_UPDATE_PASSWORD, exchange_blank(file->update_password));
    put_le16(entry + ENTRY_ACCESS_PASSWORD, exchange_blank(file->access_password));
}
