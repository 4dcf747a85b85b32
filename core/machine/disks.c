// The four drives, and the disks in them. A model's floppy circuit selects and steps them. Also
// the two hard disks.
#include "machine/machine.h"
#include "media/disk_state.h"
#include "media/platters.h"

static bool is_drive(int drive) {
    return drive >= 0 && drive < GRANULE_DRIVES;
}

static GranuleDisk **hard_disks_of(const Granule *m) {
    return m->state[DEVICE_HARD_DISKS];
}

static bool is_hard_drive(int drive) {
    return drive >= GRANULE_HARD_DRIVE && drive < GRANULE_HARD_DRIVE + GRANULE_HARD_DRIVES;
}

GranuleDisk *granule_swap_disk(Granule *machine, int drive, GranuleDisk *disk) {
    const bool hard = disk ? granule_disk_is_hard(disk) : is_hard_drive(drive);
    if (!(hard ? is_hard_drive(drive) : is_drive(drive))) {
        return disk;
    }
    GranuleDisk *old = granule_disk(machine, drive);
    *(hard ? &hard_disks_of(machine)[drive - GRANULE_HARD_DRIVE] : &machine->drives.disks[drive]) =
        disk;
    machine->disturbed = true;
    machine->host.swaps++;
    return old;
}

GranuleDisk *granule_disk(const Granule *machine, int drive) {
    return is_drive(drive)        ? machine->drives.disks[drive]
           : is_hard_drive(drive) ? hard_disks_of(machine)[drive - GRANULE_HARD_DRIVE]
                                  : NULL;
}

bool granule_drive_active(const Granule *machine, int drive) {
    return drives_ready(&machine->drives) && machine->drives.selected == drive;
}

int granule_drive_cylinder(const Granule *machine, int drive) {
    return is_drive(drive) ? machine->drives.cylinders[drive] : 0;
}

int granule_drive_side(const Granule *machine) {
    return machine->drives.side;
}

void machine_select_drives(Granule *m, Fdc *fdc, uint64_t *motor_stop, unsigned lines, int side) {
    const bool was_ready = drives_ready(&m->drives);
    drives_select(&m->drives, lines, side);
    if (drives_ready(&m->drives) != was_ready) {
        fdc_ready_changed(fdc, !was_ready);
    }
    if (drives_ready(&m->drives) && !was_ready) {
        machine_note(m, ACTIVITY_DISK_START);
    }
    *motor_stop = now(m) + MOTOR_TIME;
}

void machine_stop_motors(Granule *m, Fdc *fdc, uint64_t *motor_stop) {
    machine_select_drives(m, fdc, motor_stop, 0, 0);
    *motor_stop = NEVER;
}

// The heads stay where they were.
static void power_on(Granule *m) {
    drives_select(&m->drives, 0, 0);
}

static void stream_drives(Stream *s, Granule *m) {
    drives_stream(s, &m->drives);
}

const Device drives_device = {
    .power_on = power_on,
    .stream = stream_drives,
    .tag = "DRIV",
    .version = 1,
};

static void release(Granule *m) {
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        granule_disk_free(m->drives.disks[drive]);
    }
}

static void stream_disks(Stream *s, Granule *m) {
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        disk_stream(s, &m->drives.disks[drive]);
    }
}

const Device disks_device = {
    .release = release,
    .stream = stream_disks,
    .tag = "DISK",
    .version = 2,
    .bulky = true,
};

static void release_hard_disks(Granule *m) {
    for (int unit = 0; unit < GRANULE_HARD_DRIVES; unit++) {
        granule_disk_free(hard_disks_of(m)[unit]);
    }
}

static void stream_hard_disks(Stream *s, Granule *m) {
    for (int unit = 0; unit < GRANULE_HARD_DRIVES; unit++) {
        platters_stream(s, &hard_disks_of(m)[unit]);
    }
}

const Device hard_disks_device = {
    .size = sizeof(GranuleDisk *[GRANULE_HARD_DRIVES]),
    .release = release_hard_disks,
    .stream = stream_hard_disks,
    .tag = "HARD",
    .version = 1,
    .optional = true,
    .bulky = true,
};
