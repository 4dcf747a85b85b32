#include "models/model1/floppy.h"

#include "machine/machine.h"
#include "models/model1/interrupts.h"

enum { PERCOM_1771 = 0xFE, PERCOM_1791 = 0xFF };
enum { TANDY_COMMAND = 0xE0, TANDY_1791 = 0x80, TANDY_1771 = 0xA0 };
enum { SELECT_LINES = 0x0F, DRIVE_3_LINE = 0x08 };
enum { STATUS_ADDRESS = 0x37EC };

typedef struct {
    Fdc single, doubler; // the 1771 in FM, and the 1791 in MFM
    bool double_density; // which of them is on the bus
    uint64_t motor_stop; // or NEVER
} Floppy;

static Floppy *floppy_of(const Granule *m) {
    return m->state[DEVICE_MODEL_1_FLOPPY];
}

static Fdc *on_bus(Floppy *floppy) {
    return floppy->double_density ? &floppy->doubler : &floppy->single;
}

static uint64_t next_wake(const Floppy *floppy) {
    return earlier(floppy->motor_stop, earlier(floppy->single.wake, floppy->doubler.wake));
}

static void init_chips(Floppy *floppy) {
    fdc_init(&floppy->single, FDC_1771, false);
    fdc_init(&floppy->doubler, FDC_179X, true);
    floppy->double_density = false;
}

// While bytes come too thickly for the turns between them to be skipped, the CPU is given the
// status to keep. In a transfer it changes only at an event or an access.
static void hold_status(Granule *m) {
    const Fdc *fdc = m->fdc;
    const bool held =
        fdc_transferring(fdc) && !fdc->intrq && fdc->wake < now(m) + POLLING_WORTHWHILE;
    z80_hold(&m->cpu, STATUS_ADDRESS, held, held ? fdc_transfer_status(fdc, &m->drives) : OPEN_BUS);
}

static void connect(Granule *m) {
    m->fdc = on_bus(floppy_of(m));
    hold_status(m);
}

// To be called after anything that may have changed the chip on the bus, its INTRQ, or a time.
static void publish(Granule *m) {
    connect(m);
    interrupts_update(m);
    event_schedule(m, DEVICE_MODEL_1_FLOPPY, next_wake(floppy_of(m)));
}

// A loop that waits for a seek keeps selecting its drive, so that the motors stay on.
void floppy_select(Granule *m, uint8_t value) {
    if (!m->fdc) {
        return;
    }
    const Drives before = m->drives;
    Floppy *floppy = floppy_of(m);
    const unsigned lines = value & SELECT_LINES;
    // There is no side line: drive 3's serves as one when another drive is selected with it.
    machine_select_drives(m, on_bus(floppy), &floppy->motor_stop, lines, lines > DRIVE_3_LINE);
    publish(m);
    if (drives_same_selection(&before, &m->drives)) {
        polling_steady(m, NEVER);
    }
}

static void skip(Granule *m, Skip turns) {
    Floppy *floppy = floppy_of(m);
    if (floppy->motor_stop != NEVER && floppy->motor_stop > turns.since + MOTOR_TIME) {
        floppy->motor_stop += turns.span;
        publish(m);
    }
}

uint8_t floppy_peek(const Granule *m, int reg) {
    return m->fdc ? fdc_peek(m->fdc, &m->drives, reg, now(m)) : OPEN_BUS;
}

uint8_t floppy_read(Granule *m, int reg) {
    if (!m->fdc) {
        return OPEN_BUS;
    }
    const bool was_interrupting = m->fdc->intrq;
    const uint8_t value = machine_read_fdc(m, on_bus(floppy_of(m)), reg);
    if (was_interrupting) {
        interrupts_update(m);
    }
    hold_status(m);
    return value;
}

void floppy_write(Granule *m, int reg, uint8_t value) {
    if (!m->fdc) {
        return;
    }
    Floppy *floppy = floppy_of(m);
    if (reg == FDC_COMMAND && m->config.doubler == GRANULE_DOUBLER_PERCOM && value >= PERCOM_1771) {
        floppy->double_density = value == PERCOM_1791;
    } else {
        machine_write_fdc(m, on_bus(floppy), reg, value);
    }
    const int tandy = value & TANDY_COMMAND;
    if (m->config.doubler == GRANULE_DOUBLER_TANDY && reg == FDC_SECTOR &&
        (tandy == TANDY_1771 || tandy == TANDY_1791)) {
        floppy->double_density = tandy == TANDY_1791;
    }
    publish(m);
}

void floppy_quiet(Granule *m) {
    if (m->fdc) {
        init_chips(floppy_of(m));
        publish(m);
    }
}

// The doubler's chip is off the cable, so its own Restore would move nothing.
static void reset(Granule *m) {
    init_chips(floppy_of(m));
    fdc_reset(&floppy_of(m)->single, &m->drives, now(m));
    publish(m);
}

static void power_on(Granule *m) {
    floppy_of(m)->motor_stop = NEVER;
    reset(m);
}

static void wake(Granule *m, uint64_t time) {
    Floppy *floppy = floppy_of(m);
    Fdc *fdc = floppy->single.wake <= time ? &floppy->single : &floppy->doubler;
    if (floppy->motor_stop <= time) {
        machine_stop_motors(m, on_bus(floppy), &floppy->motor_stop);
    } else if (fdc->wake <= time) {
        machine_wake_fdc(m, fdc);
    }
    publish(m);
}

static void stream(Stream *s, Granule *m) {
    Floppy *floppy = floppy_of(m);
    if (stream_reading(s)) {
        init_chips(floppy);
    }
    stream_wake(s, &floppy->motor_stop, now(m));
    STREAM_FLAG(s, floppy->double_density);
    fdc_stream(s, &floppy->single, now(m));
    fdc_stream(s, &floppy->doubler, now(m));
    stream_require(s, m->timetable.due[DEVICE_MODEL_1_FLOPPY] == next_wake(floppy));
}

const Device model1_floppy_device = {
    .needs = FITTING_MODEL_1 | FITTING_CONTROLLER,
    .size = sizeof(Floppy),
    .connect = connect,
    .power_on = power_on,
    .reset = reset,
    .wake = wake,
    .skip = skip,
    .stream = stream,
    .tag = "FDC1",
    .version = 1,
};
