#include "media/boot.h"

#include "media/cmd.h"
#include "media/fs/trsdos13.h"

enum { OPCODE_OUT = 0xD3, PORT_COMMAND = 0xF0, PORT_SELECT = 0xF4, PORT_MEMORY_MAP = 0x84 };

// A Model I reads sector 0 in single density, and a Model III sector 1 in double.
static bool read_boot_sector(const GranuleDisk *disk, GranuleModel model,
                             uint8_t boot[SECTOR_SIZE]) {
    const bool is_3 = model == GRANULE_MODEL_3;
    const Track *track = &disk->tracks[0][0];
    for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
        if (id.mfm == is_3 && id.id_crc_ok && id.cylinder == 0 && id.number == is_3 &&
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

static bool writes_port(const uint8_t boot[SECTOR_SIZE], uint8_t port) {
    for (int i = 0; i + 1 < SECTOR_SIZE; i++) {
        if (boot[i] == OPCODE_OUT && boot[i + 1] == port) {
            return true;
        }
    }
    return false;
}

// Other machines have a sector in the Model III's place.
bool disk_has_boot_sector(const GranuleDisk *disk, GranuleModel model) {
    uint8_t boot[SECTOR_SIZE];
    if (!read_boot_sector(disk, model, boot)) {
        return false;
    }
    return model == GRANULE_MODEL_3
               ? writes_port(boot, PORT_COMMAND) || writes_port(boot, PORT_SELECT)
               : holds_code(boot);
}

// A DOS's boot sector loads the file in a fixed slot, whatever its name.
static bool has_resident_system(const Volume *volume) {
    const uint8_t *entry = volume_entry(volume, SLOT_SYS0);
    return volume->trsdos13 ? trsdos13_has_system(volume)
                            : entry_is_file(entry) && entry[ENTRY_ATTRIBUTES] & ATTRIBUTE_SYSTEM;
}

// NEWDOS's boot sector loads whatever follows it, which on a data disk is just the first file.
static bool has_program_after_boot(const Volume *volume) {
    uint8_t sector[SECTOR_SIZE];
    return disk_read_sector(volume->disk, volume_address(volume, 1, 0), sector) == SECTOR_OK &&
           cmd_matches(sector, SECTOR_SIZE);
}

BootKind disk_boot_kind(const GranuleDisk *disk, GranuleModel model) {
    if (model == GRANULE_MODEL_3 && disk_boots_model_4(disk)) {
        return BOOT_NONE;
    }
    Volume volume;
    return !disk_has_boot_sector(disk, model)  ? BOOT_NONE
           : !volume_open(&volume, disk, NULL) ? BOOT_ONLY
           : has_resident_system(&volume)      ? BOOT_AND_SYSTEM
           : has_program_after_boot(&volume)   ? BOOT_NONE
                                               : BOOT_AND_FILES;
}

bool disk_is_bootable(const GranuleDisk *disk) {
    bool bootable = false;
    for (GranuleModel model = 0; model < GRANULE_MODELS && !bootable; model++) {
        const BootKind kind = disk_boot_kind(disk, model);
        bootable = kind == BOOT_ONLY || kind == BOOT_AND_SYSTEM;
    }
    return bootable;
}

bool disk_boots_model_4(const GranuleDisk *disk) {
    uint8_t boot[SECTOR_SIZE];
    Volume volume;
    return read_boot_sector(disk, GRANULE_MODEL_3, boot) && writes_port(boot, PORT_MEMORY_MAP) &&
           volume_open(&volume, disk, NULL) && has_resident_system(&volume);
}
