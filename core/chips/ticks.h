// Device time. It is counted in ticks of GRANULE_CLOCK_HZ whatever the CPU's rate, so a tick is one
// T-state of a stock Model I.
#ifndef CHIPS_TICKS_H
#define CHIPS_TICKS_H

#include "granule/machine.h"
#include "media/stream.h"

#define NEVER UINT64_MAX
#define MILLISECONDS(count) ((uint64_t)GRANULE_CLOCK_HZ * (count) / 1000)
#define LATEST_TIME (1ULL << 57) // 2,500 years, and safe to multiply by a CPU's rate

enum { WAKE_SLACK = 1000 }; // ticks by which something that is still to happen may be overdue

static inline uint64_t earlier(uint64_t one, uint64_t other) {
    return one < other ? one : other;
}

// Streams a time at which something is to happen, or NEVER.
static inline void stream_wake(Stream *s, uint64_t *wake, uint64_t now) {
    STREAM_64(s, *wake);
    stream_require(s, *wake == NEVER || (*wake <= 2 * LATEST_TIME && *wake + WAKE_SLACK >= now));
}

#endif
