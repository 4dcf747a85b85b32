// What every model shares. All else is a device: see machine/device.h.
#ifndef MACHINE_MACHINE_H
#define MACHINE_MACHINE_H

#include "chips/deck.h"
#include "chips/fdc.h"
#include "granule.h"
#include "machine/bus.h"
#include "machine/device.h"
#include "machine/hooks.h"
#include "machine/model.h"
#include "machine/polling.h"
#include "machine/time.h"
#include "z80/z80.h"

// What is the host's, and so outlasts a snapshot's loading.
typedef struct {
    Observer *observer; // or NULL
    uint32_t swaps;     // of disks and tapes
    bool replaying;     // history is being run again, so nothing is to reach the outside
    bool shift_capitals;
    bool model_kept; // whatever is opened
} HostSide;

struct Granule {
    Z80 cpu; // its memory holds the ROM, the video RAM and the RAM
    CpuRate rate;
    Timetable timetable;
    GranuleConfig config;
    bool own_rom;
    uint8_t keys[KEYBOARD_ROWS]; // the matrix
    Drives drives;
    Deck deck;
    void *state[DEVICE_COUNT];

    // Set as the devices connect.
    const Model *model;
    const Listener *listener;
    const Fdc *fdc; // the floppy controller that is on the bus, or NULL
    PortMap ports;
    uint64_t skipping; // a bit for each device that has a `skip`

    Polling polling;
    HostSide host;
    bool disturbed; // the host has changed something, so history cannot be replayed through here
};

// In ticks.
static inline uint64_t now(const Granule *m) {
    return time_of_t_state(&m->rate, m->cpu.state.clock);
}

// Runs until `end`, unobserved.
void machine_run(Granule *m, uint64_t end);
// Takes one interrupt or executes one instruction, unobserved.
void machine_step(Granule *m);

// Between these two the machine may jump in time, or be run again over old ground, in silence.
void machine_begin_jump(Granule *m);
void machine_end_jump(Granule *m);

static inline void machine_note(Granule *m, Activity activity) {
    m->listener->activity(m, activity);
}

// For a model's floppy circuit, which keeps the time at which the motors stop, and wakes then.
// `lines` has a bit for each drive; with none, they stop at once.
void machine_select_drives(Granule *m, Fdc *fdc, uint64_t *motor_stop, unsigned lines, int side);
void machine_stop_motors(Granule *m, Fdc *fdc, uint64_t *motor_stop);

static inline uint8_t machine_read_fdc(Granule *m, Fdc *fdc, int reg) {
    const uint8_t value = fdc_peek(fdc, &m->drives, reg, now(m));
    if (reg == FDC_STATUS && !fdc_transferring(fdc)) {
        machine_note(m, ACTIVITY_DISK_POLL);
    }
    if (!fdc_note_read(fdc, reg)) {
        polling_steady(m, fdc_next_change(fdc, &m->drives, reg, now(m)));
    }
    return value;
}

static inline void machine_wake_fdc(Granule *m, Fdc *fdc) {
    if (fdc_transferring(fdc)) {
        machine_note(m, ACTIVITY_DISK_TRANSFER);
    }
    fdc_wake(fdc, &m->drives);
}

static inline void machine_write_fdc(Granule *m, Fdc *fdc, int reg, uint8_t value) {
    if (reg == FDC_COMMAND && m->host.observer) {
        m->host.observer->disk_command(m, value);
    }
    fdc_write(fdc, reg, value, now(m));
}

#endif
