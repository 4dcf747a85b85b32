#include "models/model1/floppy.h"

#include "machine/machine.h"

#define MOTOR_TIME MILLISECONDS(3000)
#define SPIN_UP_WAIT MILLISECONDS(1100) // the longest that a DOS allows for the motor
#define COMMAND_GAP MILLISECONDS(40)    // what a DOS spends between one command and the next

enum { PERCOM_1771 = 0xFE, PERCOM_1791 = 0xFF };
enum { TANDY_COMMAND = 0xE0, TANDY_1791 = 0x80, TANDY_1771 = 0xA0 };

static const Fdc *on_bus(const Floppy *floppy) {
    return &floppy->chips[floppy->double_density];
}

// To be called after anything that may have changed a chip's INTRQ or its time to wake.
static void publish(Granule *m) {
    event_schedule(m, EVENT_FDC_1771, m->floppy.chips[0].wake);
    event_schedule(m, EVENT_FDC_1791, m->floppy.chips[1].wake);
    interrupts_update(m);
}

// Notes that the guest has `time` more to wait.
static void await(Granule *m, uint64_t time) {
    if (drives_disk(&m->floppy.drives)) {
        m->floppy.awaited_until = now(m) + time;
    }
}

bool floppy_awaited(const Granule *m) {
    const Floppy *floppy = &m->floppy;
    const bool busy = (on_bus(floppy)->status & FDC_BUSY) && drives_disk(&floppy->drives);
    return busy || now(m) < floppy->awaited_until;
}

void floppy_reset(Granule *m) {
    fdc_reset(&m->floppy.chips[0], false);
    fdc_reset(&m->floppy.chips[1], true);
    m->floppy.double_density = false;
    publish(m);
}

void floppy_power_on(Granule *m) {
    m->floppy.drives.select = 0;
    m->floppy.awaited_until = 0;
    floppy_reset(m);
}

static void set_select(Granule *m, uint8_t select) {
    Floppy *floppy = &m->floppy;
    const bool was_ready = drives_ready(&floppy->drives);
    floppy->drives.select = select;
    if (drives_ready(&floppy->drives) != was_ready) {
        fdc_ready_changed(&floppy->chips[floppy->double_density], !was_ready);
        interrupts_update(m);
        await(m, SPIN_UP_WAIT);
    }
}

void floppy_select(Granule *m, uint8_t value) {
    if (m->config.disk_controller) {
        set_select(m, value & 0x0F);
        event_schedule(m, EVENT_MOTOR, now(m) + MOTOR_TIME);
    }
}

void floppy_motor_event(Granule *m, uint64_t time) {
    (void)time;
    set_select(m, 0);
}

uint8_t floppy_peek(const Granule *m, int reg) {
    return m->config.disk_controller ? fdc_peek(on_bus(&m->floppy), &m->floppy.drives, reg, now(m))
                                     : OPEN_BUS;
}

// A tight loop on the status is a wait for the disk, even with no command under way.
static void note_poll(Granule *m) {
    enum { TIGHT_LOOP = 500 /* T-states */, ENOUGH = 16 };
    Floppy *floppy = &m->floppy;
    if (now(m) - floppy->last_poll > TIGHT_LOOP) {
        floppy->polls = 0;
    } else if (floppy->polls < ENOUGH) {
        floppy->polls++;
    } else if (floppy->awaited_until < now(m) + COMMAND_GAP) {
        await(m, COMMAND_GAP);
    }
    floppy->last_poll = now(m);
}

uint8_t floppy_read(Granule *m, int reg) {
    Fdc *fdc = &m->floppy.chips[m->floppy.double_density];
    const uint8_t value = floppy_peek(m, reg);
    const bool was_interrupting = fdc->intrq;
    fdc_note_read(fdc, reg);
    if (was_interrupting) {
        interrupts_update(m);
    }
    if (reg == FDC_STATUS) {
        note_poll(m);
    }
    return value;
}

bool floppy_switches_density(const Granule *m, uint8_t command) {
    return m->config.doubler == GRANULE_DOUBLER_PERCOM && command >= PERCOM_1771;
}

void floppy_write(Granule *m, int reg, uint8_t value) {
    if (!m->config.disk_controller) {
        return;
    }
    Floppy *floppy = &m->floppy;
    if (reg == FDC_COMMAND && floppy_switches_density(m, value)) {
        floppy->double_density = value == PERCOM_1791;
    } else {
        fdc_write(&floppy->chips[floppy->double_density], reg, value, now(m));
    }
    const int tandy = value & TANDY_COMMAND;
    if (m->config.doubler == GRANULE_DOUBLER_TANDY && reg == FDC_SECTOR &&
        (tandy == TANDY_1771 || tandy == TANDY_1791)) {
        floppy->double_density = tandy == TANDY_1791;
    }
    publish(m);
}

bool floppy_interrupting(const Granule *m) {
    return on_bus(&m->floppy)->intrq;
}

static void wake(Granule *m, Fdc *fdc) {
    // The end of a transfer shows that any wait for the motor is over.
    if (fdc->transfer_status && (fdc->status & FDC_BUSY)) {
        await(m, COMMAND_GAP);
        attention_note_work(m);
    }
    fdc_wake(fdc, &m->floppy.drives);
    publish(m);
}

void floppy_1771_event(Granule *m, uint64_t time) {
    (void)time;
    wake(m, &m->floppy.chips[0]);
}

void floppy_1791_event(Granule *m, uint64_t time) {
    (void)time;
    wake(m, &m->floppy.chips[1]);
}

GranuleDisk *granule_swap_disk(Granule *machine, int drive, GranuleDisk *disk) {
    if (drive < 0 || drive >= GRANULE_DRIVES) {
        return disk;
    }
    GranuleDisk *old = granule_disk(machine, drive);
    machine->floppy.drives.disks[drive] = disk;
    machine->disturbed = true;
    machine->swaps++;
    return old;
}

GranuleDisk *granule_disk(const Granule *machine, int drive) {
    return drive >= 0 && drive < GRANULE_DRIVES ? machine->floppy.drives.disks[drive] : NULL;
}

bool granule_drive_active(const Granule *machine, int drive) {
    return drive >= 0 && drives_selected(&machine->floppy.drives) == drive;
}

int granule_drive_cylinder(const Granule *machine, int drive) {
    return drive >= 0 && drive < GRANULE_DRIVES ? machine->floppy.drives.cylinders[drive] : 0;
}

int granule_drive_side(const Granule *machine) {
    return drives_side(&machine->floppy.drives);
}
