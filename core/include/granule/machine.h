// Building and running a machine.
#ifndef GRANULE_MACHINE_H
#define GRANULE_MACHINE_H

#include "granule/boards.h"

enum {
    GRANULE_CLOCK_HZ =
        1774080, // T-states in a second on a stock Model I: the unit of all times here
    GRANULE_DRIVES = 4,
    GRANULE_HARD_DRIVE =
        GRANULE_DRIVES, // the first one's number, for granule_swap_disk and granule_disk
    GRANULE_HARD_DRIVES = 2,
    GRANULE_ROM_SIZE = 0x3000,
    GRANULE_MODEL_3_ROM_SIZE = 0x3800,
};

typedef enum { GRANULE_MODEL_1, GRANULE_MODEL_3, GRANULE_MODELS } GranuleModel;

// "Model I" or "Model III".
const char *granule_model_name(GranuleModel model);

typedef enum {
    GRANULE_DOUBLER_NONE,
    GRANULE_DOUBLER_PERCOM,
    GRANULE_DOUBLER_TANDY,
} GranuleDoubler;

// Each doubler's name, as the command and the page write it, and then NULL.
const char *const *granule_doubler_names(void);

typedef struct {
    int ram_kb; // 16, 32 or 48
    GranuleDoubler doubler;
    bool lower_case;      // video RAM stores all eight bits
    bool disk_controller; // without one the ROM starts BASIC
    GranuleModel model;   // a Model III has lower case and double density of its own
    unsigned boards;      // GRANULE_BOARD_ bits
} GranuleConfig;

// A Model I with 48 KB, lower case, a disk controller, the Percom doubler, a joystick, an HRG1B
// and an Orchestra.
GranuleConfig granule_default_config(void);

// A machine just switched on, with Granule's ROM and empty drives. A NULL config means the
// default. Returns NULL if the config is invalid or memory runs out.
Granule *granule_new(const GranuleConfig *config);
void granule_free(Granule *machine);

GranuleConfig granule_config(const Granule *machine);
// Refits the machine and switches it off and on. False, with no change, if the config is invalid.
bool granule_configure(Granule *machine, const GranuleConfig *config);

// A file that is for the other model makes the machine one as it is opened, unless this says to
// keep the model that it has.
void granule_keep_model(Granule *machine, bool keep);

// Fits a ROM of either model, with any padding, or Granule's own if `bytes` is NULL, and switches
// the machine off and on. Each model keeps its ROM while the machine is the other.
bool granule_load_rom(Granule *machine, const uint8_t *bytes, size_t size, GranuleMessage *message);
bool granule_has_own_rom(const Granule *machine);

// Switches off and on: memory and text still to be typed are lost, the disks stay.
void granule_power_cycle(Granule *machine);
// Presses the reset button: memory is kept.
void granule_reset(Granule *machine);

// Runs for `t_states`, and on to the end of the instruction then under way.
void granule_run(Granule *machine, uint64_t t_states);
// T-states run since granule_new. A reset or a power cycle does not restart the count.
uint64_t granule_clock(const Granule *machine);

// True while nobody would want to watch in real time: the guest is waiting for a disk or a tape,
// has shown and sounded nothing since a disk transfer, or is being typed for; and no key but SHIFT
// is held. A host that runs in real time calls granule_fast_forward.
bool granule_is_waiting(const Granule *machine);
// Runs, without sound, for as long as granule_is_waiting but at most `limit` T-states. Returns
// the T-states run.
uint64_t granule_fast_forward(Granule *machine, uint64_t limit);

// Memory as the CPU sees it, except that no device notices the access.
uint8_t granule_peek(const Granule *machine, uint16_t address);
void granule_poke(Granule *machine, uint16_t address, uint8_t value);

// Puts `disk` in a drive, or empties the drive if it is NULL. The machine owns the disk from now
// on. Returns the disk that was there, if any, which the caller now owns. A disk of the
// wrong kind for the drive is handed back. A DOS looks for hard disks only as it starts.
GranuleDisk *granule_swap_disk(Granule *machine, int drive, GranuleDisk *disk);
// The disk in a drive, or NULL. The machine still owns it.
GranuleDisk *granule_disk(const Granule *machine, int drive);
// The drive's activity light.
bool granule_drive_active(const Granule *machine, int drive);

#endif
