#include "machine/time.h"

#include "machine/machine.h"

_Static_assert(DEVICE_COUNT <= 64, "the timetable has one bit for each device");

void time_set_rate(Granule *m, int t_states, int ticks) {
    if (t_states != m->rate.t_states || ticks != m->rate.ticks) {
        m->rate = (CpuRate){now(m), m->cpu.state.clock, t_states, ticks};
        z80_stop_by(&m->cpu, 0); // the T-state of the next event has changed
    }
}

void time_stream_rate(Stream *s, Granule *m) {
    enum { FASTEST = 4 };
    CpuRate rate = m->rate;
    uint64_t clock = m->cpu.state.clock;
    STREAM_UP_TO(s, clock, 8, FASTEST * LATEST_TIME);
    STREAM_UP_TO(s, rate.t_state, 8, clock);
    STREAM_UP_TO(s, rate.time, 8, LATEST_TIME);
    STREAM_UP_TO(s, rate.t_states, 1, RATE_MOST_TERM);
    STREAM_UP_TO(s, rate.ticks, 1, rate.t_states);
    if (stream_require(s, rate.ticks > 0 && rate.t_states <= FASTEST * rate.ticks &&
                              time_of_t_state(&rate, clock) <= LATEST_TIME)) {
        m->rate = rate;
        m->cpu.state.clock = clock;
    }
}

// Of events at the same tick, the first in the device table. DEVICE_COUNT if there is none.
static DeviceId first_due(const Timetable *table) {
    DeviceId first = DEVICE_COUNT;
    uint64_t earliest = NEVER;
    for (uint64_t left = table->pending; left != 0; left &= left - 1) {
        const DeviceId id = __builtin_ctzll(left);
        if (table->due[id] < earliest) {
            earliest = table->due[id];
            first = id;
        }
    }
    return first;
}

void event_schedule(Granule *m, DeviceId id, uint64_t time) {
    Timetable *table = &m->timetable;
    const uint64_t bit = 1ULL << id;
    table->due[id] = time;
    table->pending = time == NEVER ? table->pending & ~bit : table->pending | bit;
    if (time <= table->next) {
        table->next = time;
        z80_stop_by(&m->cpu, t_state_at(&m->rate, time));
    } else {
        const DeviceId first = first_due(table);
        table->next = first == DEVICE_COUNT ? NEVER : table->due[first];
    }
}

void events_run_due(Granule *m) {
    while (m->timetable.next <= now(m)) {
        const uint64_t time = m->timetable.next;
        const DeviceId id = first_due(&m->timetable);
        event_schedule(m, id, NEVER);
        device_table[id]->wake(m, time);
    }
}

void event_stream(Stream *s, Granule *m, DeviceId id) {
    uint64_t due = m->timetable.due[id];
    stream_wake(s, &due, now(m));
    if (stream_reading(s)) {
        event_schedule(m, id, s->failed ? NEVER : due);
    }
}
