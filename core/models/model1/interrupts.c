#include "models/model1/interrupts.h"

#include "machine/machine.h"

enum { STATUS_TIMER = 0x80, STATUS_DISK = 0x40, STATUS_IDLE = 0x3F };

static bool *timer_latch(const Granule *m) {
    return m->state[DEVICE_MODEL_1_TIMER];
}

uint8_t interrupts_status(const Granule *m) {
    return (*timer_latch(m) ? STATUS_TIMER : 0) | (m->fdc && m->fdc->intrq ? STATUS_DISK : 0) |
           STATUS_IDLE;
}

void interrupts_update(Granule *m) {
    m->cpu.state.irq = interrupts_status(m) != STATUS_IDLE;
}

void timer_acknowledge(Granule *m) {
    *timer_latch(m) = false;
    interrupts_update(m);
}

static void power_on(Granule *m) {
    timer_acknowledge(m);
    event_schedule(m, DEVICE_MODEL_1_TIMER, now(m) + TIMER_PERIOD);
}

static void tick(Granule *m, uint64_t time) {
    *timer_latch(m) = true;
    interrupts_update(m);
    event_schedule(m, DEVICE_MODEL_1_TIMER, time + TIMER_PERIOD);
}

static void stream(Stream *s, Granule *m) {
    STREAM_FLAG(s, *timer_latch(m));
}

const Device model1_timer_device = {
    .needs = FITTING_MODEL_1,
    .size = sizeof(bool),
    .power_on = power_on,
    .wake = tick,
    .stream = stream,
    .tag = "TIM1",
    .version = 1,
};
