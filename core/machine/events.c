#include "machine/events.h"

#include "machine/machine.h"

static void (*const handlers[EVENT_COUNT])(Granule *m, uint64_t time) = {
    [EVENT_TIMER] = timer_event,          [EVENT_MOTOR] = floppy_motor_event,
    [EVENT_FDC_1771] = floppy_1771_event, [EVENT_FDC_1791] = floppy_1791_event,
    [EVENT_KEYBOARD] = keyboard_event,    [EVENT_LAUNCH] = launch_event,
};

void event_schedule(Granule *m, Event event, uint64_t time) {
    m->due[event] = time;
    z80_stop_by(&m->cpu, time);
}

static Event next_event(const Granule *m) {
    Event next = EVENT_TIMER;
    for (Event event = next + 1; event < EVENT_COUNT; event++) {
        if (m->due[event] < m->due[next]) {
            next = event;
        }
    }
    return next;
}

uint64_t events_next_time(const Granule *m) {
    return m->due[next_event(m)];
}

void events_run_due(Granule *m) {
    for (Event event = next_event(m); m->due[event] <= now(m); event = next_event(m)) {
        const uint64_t time = m->due[event];
        m->due[event] = NEVER;
        handlers[event](m, time);
    }
}
