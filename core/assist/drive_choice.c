// Which drive a disk belongs in.
#include "granule.h"
#include "media/boot.h"
#include "media/message.h"

enum { LOOKS_A_SECOND = 10, TRIAL_LOOKS = 15 * LOOKS_A_SECOND, AWAY_LOOKS = 2 * LOOKS_A_SECOND };
enum { BOOT_SECTOR = 0x4200, ABOVE_BOOT_SECTOR = 0x4300 };
enum { LEAST_PROGRAM = 3 * 256 }; // more than a boot sector reads in looking for its system

// Memory starts as zeros.
static bool has_loaded_program(const Granule *machine) {
    int loaded = 0;
    for (int address = ABOVE_BOOT_SECTOR; address <= 0xFFFF && loaded < LEAST_PROGRAM; address++) {
        loaded += granule_peek(machine, (uint16_t)address) != 0;
    }
    return loaded == LEAST_PROGRAM;
}

// Starts a copy of the disk on a machine of its own. It must load something and stay with that.
static bool loads_program(const GranuleDisk *disk, GranuleDoubler doubler) {
    GranuleConfig config = granule_default_config();
    config.doubler = doubler;
    Granule *machine = granule_new(&config);
    if (!machine) {
        return disk_is_bootable(disk);
    }
    granule_swap_disk(machine, 0, granule_disk_clone(disk));
    int away = 0;
    bool loaded = false;
    for (int look = 0; look < TRIAL_LOOKS && !loaded; look++) {
        granule_run(machine, GRANULE_CLOCK_HZ / LOOKS_A_SECOND);
        const uint16_t pc = granule_register(machine, GRANULE_PC);
        away = pc >= BOOT_SECTOR && pc < ABOVE_BOOT_SECTOR ? 0 : away + 1;
        loaded = away > 0 && away % AWAY_LOOKS == 0 && has_loaded_program(machine);
    }
    granule_free(machine);
    return loaded;
}

bool granule_disk_boots(const GranuleDisk *disk) {
    switch (disk_boot_kind(disk)) {
    case BOOT_ONLY:
        return true;
    case BOOT_AND_SYSTEM:
        return loads_program(disk, GRANULE_DOUBLER_PERCOM) ||
               loads_program(disk, GRANULE_DOUBLER_TANDY);
    case BOOT_AND_FILES:
        return loads_program(disk, GRANULE_DOUBLER_PERCOM);
    default:
        return false;
    }
}

int granule_drive_for(const Granule *machine, const GranuleDisk *disk, unsigned kept,
                      GranuleMessage *message) {
    if (!(kept & 1) && granule_disk_boots(disk)) {
        return 0;
    }
    if (!(kept & 1) && disk_is_bootable(disk)) {
        message_set(message,
                    "the system on this disk does not start here, so it is used as a data disk");
    }
    int last = -1;
    for (int drive = 1; drive < GRANULE_DRIVES; drive++) {
        if (!(kept >> drive & 1)) {
            last = drive;
            if (!granule_disk(machine, drive)) {
                break;
            }
        }
    }
    return last;
}
