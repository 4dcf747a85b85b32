// Time and the timetable. Each device may ask to be woken at one tick, and the CPU runs undisturbed
// until the first of them. Only here and in the CPU are T-states told from ticks.
#ifndef MACHINE_TIME_H
#define MACHINE_TIME_H

#include "chips/ticks.h"
#include "machine/device.h"

// The CPU runs `t_states` in every `ticks`, and has since its clock read `t_state` at `time`.
typedef struct {
    uint64_t time, t_state;
    uint8_t t_states, ticks;
} CpuRate;

enum { RATE_MOST_TERM = 16 };

typedef struct {
    uint64_t due[DEVICE_COUNT];
    uint64_t pending; // a bit for each device that has an event
    uint64_t next;    // the earliest of them
} Timetable;

static inline uint64_t time_of_t_state(const CpuRate *rate, uint64_t t_state) {
    const uint64_t run = t_state - rate->t_state;
    return rate->time + (rate->t_states == rate->ticks ? run : run * rate->ticks / rate->t_states);
}

// The first T-state at or after `time`.
static inline uint64_t t_state_at(const CpuRate *rate, uint64_t time) {
    if (time > 2 * LATEST_TIME) {
        return NEVER;
    }
    const uint64_t span = time > rate->time ? time - rate->time : 0;
    return rate->t_state + (rate->t_states == rate->ticks
                                ? span
                                : (span * rate->t_states + rate->ticks - 1) / rate->ticks);
}

// From now on the CPU runs `t_states` in every `ticks`. Neither is over RATE_MOST_TERM, and the CPU
// is from one to four times as fast as a stock Model I.
void time_set_rate(Granule *m, int t_states, int ticks);
void time_stream_rate(Stream *s, Granule *m);

// Replaces the time of the device's event; NEVER cancels it.
void event_schedule(Granule *m, DeviceId id, uint64_t time);
// Runs every event that is due.
void events_run_due(Granule *m);
void event_stream(Stream *s, Granule *m, DeviceId id);

#endif
