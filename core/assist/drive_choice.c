// Which drive a disk belongs in, and which model.
#include "machine/config.h"
#include "machine/machine.h"
#include "media/boot.h"
#include "media/message.h"

enum { LOOKS_A_SECOND = 10, TRIAL_LOOKS = 15 * LOOKS_A_SECOND, AWAY_LOOKS = 2 * LOOKS_A_SECOND };
enum { LEAST_PROGRAM = 3 * 256 }; // more than a boot sector reads in looking for its system

// Of 256 bytes.
static int boot_page(const Granule *machine) {
    return machine->model->rom_facts->boot_sector / 256;
}

// Memory starts as zeros.
static bool has_loaded_program(const Granule *machine) {
    int loaded = 0;
    for (int address = (boot_page(machine) + 1) * 256; address <= 0xFFFF && loaded < LEAST_PROGRAM;
         address++) {
        loaded += granule_peek(machine, (uint16_t)address) != 0;
    }
    return loaded == LEAST_PROGRAM;
}

// Starts a copy of the disk on a machine of its own. It must load something and stay with that.
static bool loads_program(const GranuleDisk *disk, GranuleModel model, GranuleDoubler doubler) {
    GranuleConfig config = granule_default_config();
    config.model = model;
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
        away = pc / 256 == boot_page(machine) ? 0 : away + 1;
        loaded = away > 0 && away % AWAY_LOOKS == 0 && has_loaded_program(machine);
    }
    granule_free(machine);
    return loaded;
}

static bool boots_on(const GranuleDisk *disk, GranuleModel model) {
    switch (disk_boot_kind(disk, model)) {
    case BOOT_ONLY:
        return true;
    case BOOT_AND_SYSTEM:
        return loads_program(disk, model, GRANULE_DOUBLER_PERCOM) ||
               (model == GRANULE_MODEL_1 && loads_program(disk, model, GRANULE_DOUBLER_TANDY));
    case BOOT_AND_FILES:
        return loads_program(disk, model, GRANULE_DOUBLER_PERCOM);
    default:
        return false;
    }
}

bool granule_disk_boots(const GranuleDisk *disk) {
    return boots_on(disk, GRANULE_MODEL_1) || boots_on(disk, GRANULE_MODEL_3);
}

// A disk may have a boot sector for each, and only then needs to be tried.
void granule_suit_system_disk(Granule *machine, GranuleMessage *message) {
    const GranuleDisk *disk = granule_disk(machine, 0);
    const GranuleModel model = machine->config.model;
    if (disk && disk_boot_kind(disk, config_other_model(model)) != BOOT_NONE &&
        (!disk_has_boot_sector(disk, model) ||
         (!boots_on(disk, model) && boots_on(disk, config_other_model(model))))) {
        config_switch_model(machine, config_other_model(model), message);
    }
}

// Of `count` drives that are not kept, or else the last of them, or -1.
static int first_free(const Granule *machine, int first, int count, unsigned kept) {
    int last = -1;
    for (int drive = first; drive < first + count; drive++) {
        if (!(kept >> drive & 1)) {
            last = drive;
            if (!granule_disk(machine, drive)) {
                break;
            }
        }
    }
    return last;
}

int granule_data_drive(const Granule *machine, unsigned kept) {
    return first_free(machine, 1, GRANULE_DRIVES - 1, kept);
}

int granule_drive_for(const Granule *machine, const GranuleDisk *disk, unsigned kept,
                      GranuleMessage *message) {
    if (granule_disk_is_hard(disk)) {
        return first_free(machine, GRANULE_HARD_DRIVE, GRANULE_HARD_DRIVES, kept);
    }
    if (!(kept & 1) && (machine->host.model_kept ? boots_on(disk, machine->config.model)
                                                 : granule_disk_boots(disk))) {
        return 0;
    }
    if (!(kept & 1) && disk_is_bootable(disk)) {
        message_set(message,
                    "the system on this disk does not start %s%s, so it is used as a data disk",
                    machine->host.model_kept ? "on a " : "",
                    machine->host.model_kept ? granule_model_name(machine->config.model) : "here");
    }
    return granule_data_drive(machine, kept);
}
