#include "models/model1/interrupts.h"

#include "machine/machine.h"

enum { STATUS_TIMER = 0x80, STATUS_DISK = 0x40, STATUS_IDLE = 0x3F };

uint8_t interrupts_status(const Granule *m) {
    return (m->timer_latch ? STATUS_TIMER : 0) | (floppy_interrupting(m) ? STATUS_DISK : 0) |
           STATUS_IDLE;
}

void interrupts_update(Granule *m) {
    m->cpu.state.irq = interrupts_status(m) != STATUS_IDLE;
}

void timer_power_on(Granule *m) {
    timer_acknowledge(m);
    event_schedule(m, EVENT_TIMER, now(m) + TIMER_PERIOD);
}

void timer_event(Granule *m, uint64_t time) {
    m->timer_latch = true;
    interrupts_update(m);
    event_schedule(m, EVENT_TIMER, time + TIMER_PERIOD);
}

void timer_acknowledge(Granule *m) {
    m->timer_latch = false;
    interrupts_update(m);
}
