#include "models/model3/floppy.h"

#include "machine/machine.h"
#include "models/model3/interrupts.h"

#define LONGEST_WAIT MILLISECONDS(1) // so that the memory is still refreshed

enum { PORT_FDC = 0xF0, PORT_SELECT = 0xF4, PORT_WIDTH = 4 };
enum { SELECT_LINES = 0x0F, SELECT_SIDE = 0x10, SELECT_WAIT = 0x40, SELECT_MFM = 0x80 };

typedef struct {
    Fdc fdc;
    uint64_t motor_stop; // or NEVER
    uint64_t wait_start; // when the CPU asked to wait, or NEVER once it has
} Floppy;

static Floppy *floppy_of(const Granule *m) {
    return m->state[DEVICE_MODEL_3_FLOPPY];
}

static uint64_t next_wake(const Floppy *floppy) {
    return earlier(floppy->wait_start, earlier(floppy->motor_stop, floppy->fdc.wake));
}

// To be called after anything that may have changed INTRQ or a time.
static void publish(Granule *m) {
    model3_set_nmi(m, NMI_DISK, floppy_of(m)->fdc.intrq);
    event_schedule(m, DEVICE_MODEL_3_FLOPPY, next_wake(floppy_of(m)));
}

static bool holds_cpu(const Fdc *fdc) {
    return !fdc->intrq && !(fdc->transfer_status && fdc->status & FDC_DRQ);
}

static void write_select(Granule *m, uint8_t port, uint8_t value) {
    (void)port;
    Floppy *floppy = floppy_of(m);
    machine_select_drives(m, &floppy->fdc, &floppy->motor_stop, value & SELECT_LINES,
                          (value & SELECT_SIDE) != 0);
    model3_set_nmi(m, NMI_MOTOR_OFF, false);
    floppy->fdc.mfm = value & SELECT_MFM;
    floppy->wait_start = value & SELECT_WAIT && holds_cpu(&floppy->fdc) ? now(m) : NEVER;
    publish(m);
}

static uint8_t read_fdc(Granule *m, uint8_t port) {
    Fdc *fdc = &floppy_of(m)->fdc;
    const int reg = port - PORT_FDC;
    const uint8_t value = machine_read_fdc(m, fdc, reg);
    model3_set_nmi(m, NMI_DISK, fdc->intrq);
    const bool empty = reg == FDC_STATUS && !fdc->transfer_status && !drives_disk(&m->drives);
    return empty ? value & ~FDC_INDEX : value; // unlike a Model I's, such a drive gives no signal
}

static void write_fdc(Granule *m, uint8_t port, uint8_t value) {
    machine_write_fdc(m, &floppy_of(m)->fdc, port - PORT_FDC, value);
    publish(m);
}

// The CPU's clock moves on with no instruction run.
static void hold_cpu(Granule *m, Floppy *floppy) {
    const uint64_t limit = floppy->wait_start + LONGEST_WAIT;
    uint64_t time = floppy->wait_start;
    while (holds_cpu(&floppy->fdc) && (time = earlier(floppy->fdc.wake, limit)) < limit) {
        machine_wake_fdc(m, &floppy->fdc);
    }
    if (time > now(m)) {
        m->cpu.state.clock = t_state_at(&m->rate, time);
    }
    floppy->wait_start = NEVER;
}

static void wake(Granule *m, uint64_t time) {
    Floppy *floppy = floppy_of(m);
    if (floppy->wait_start <= time) {
        hold_cpu(m, floppy);
    } else if (floppy->motor_stop <= time) {
        machine_stop_motors(m, &floppy->fdc, &floppy->motor_stop);
        model3_set_nmi(m, NMI_MOTOR_OFF, true);
    } else if (floppy->fdc.wake <= time) {
        machine_wake_fdc(m, &floppy->fdc);
    }
    publish(m);
}

static void connect(Granule *m) {
    m->fdc = &floppy_of(m)->fdc;
    bus_claim_ports(m, PORT_FDC, PORT_WIDTH, read_fdc, write_fdc);
    bus_claim_ports(m, PORT_SELECT, PORT_WIDTH, NULL, write_select);
}

void model3_floppy_quiet(Granule *m) {
    if (m->fdc) {
        fdc_init(&floppy_of(m)->fdc, FDC_179X, false);
        publish(m);
    }
}

static void reset(Granule *m) {
    fdc_init(&floppy_of(m)->fdc, FDC_179X, false);
    fdc_reset(&floppy_of(m)->fdc, &m->drives, now(m));
    publish(m);
}

static void power_on(Granule *m) {
    floppy_of(m)->motor_stop = floppy_of(m)->wait_start = NEVER;
    reset(m);
}

static void stream(Stream *s, Granule *m) {
    Floppy *floppy = floppy_of(m);
    if (stream_reading(s)) {
        fdc_init(&floppy->fdc, FDC_179X, false);
    }
    stream_wake(s, &floppy->motor_stop, now(m));
    stream_wake(s, &floppy->wait_start, now(m));
    STREAM_FLAG(s, floppy->fdc.mfm);
    fdc_stream(s, &floppy->fdc, now(m));
    stream_require(s, m->timetable.due[DEVICE_MODEL_3_FLOPPY] == next_wake(floppy));
}

const Device model3_floppy_device = {
    .needs = FITTING_MODEL_3 | FITTING_CONTROLLER,
    .size = sizeof(Floppy),
    .connect = connect,
    .power_on = power_on,
    .reset = reset,
    .wake = wake,
    .stream = stream,
    .tag = "FDC3",
    .version = 1,
};
