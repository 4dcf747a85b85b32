// The timetable: each device may ask to be woken at one T-state, and the CPU runs until the first.
#ifndef MACHINE_EVENTS_H
#define MACHINE_EVENTS_H

#include "granule/machine.h"

// Events due at the same T-state happen in this order.
typedef enum {
    EVENT_TIMER,
    EVENT_MOTOR,
    EVENT_FDC_1771,
    EVENT_FDC_1791,
    EVENT_KEYBOARD,
    EVENT_LAUNCH,
    EVENT_COUNT,
} Event;

#define NEVER UINT64_MAX
#define MILLISECONDS(count) ((uint64_t)GRANULE_CLOCK_HZ * (count) / 1000)

// Replaces the event's time; NEVER cancels it.
void event_schedule(Granule *m, Event event, uint64_t time);
uint64_t events_next_time(const Granule *m);
// Runs every event that is due, each with the time it asked for.
void events_run_due(Granule *m);

#endif
