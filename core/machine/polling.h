// Skipping the turns of a loop that polls a device.
//
// A device says when an access is steady: it would go the same way each time, until some moment.
// After such an access one turn of the loop is run under watch. If every access in it was steady,
// and it left the registers and memory as it found them, then the next turns would be the same,
// and as many as fit before the next event are passed over. The machine ends just as if they had
// run.
#ifndef MACHINE_POLLING_H
#define MACHINE_POLLING_H

#include "granule/common.h"

enum {
    POLLING_WORTHWHILE = 250, // ticks: a shorter wait has too few turns to pay for watching one
    POLLING_SITES = 61,
};

// A place in the program whose loop could not be skipped is tried less and less often.
typedef struct {
    uint16_t wait, waited; // in steady accesses
    uint16_t period;       // T-states in the last turn that was watched there
} PollingSite;

typedef enum { ACCESS_STEADY, ACCESS_UNJUDGED, ACCESS_UNSTEADY } AccessKind;

// None of this is saved: it decides how fast the machine runs, and not what it does.
typedef struct {
    bool off;
    bool watching;
    PollingSite *wanted; // where a turn is to be watched next, or NULL
    AccessKind access;   // the latest
    bool spoiled;        // an earlier access, since the watch or the calm began, was not steady
    uint64_t horizon;    // the first moment at which one of them might go differently
    uint64_t calm_since; // the T-state of the first steady access after one that was not
    PollingSite sites[POLLING_SITES];
    uint64_t skipped; // ticks, in all
} Polling;

// Turns that are being passed over.
typedef struct {
    uint64_t since; // when the watched turn began
    uint64_t span;  // ticks by which the clock has just been put on
} Skip;

// For a device's `skip`: a time that the watched turn set is one that the last turn would have.
static inline void skip_time(Skip skip, uint64_t *time) {
    *time += *time > skip.since ? skip.span : 0;
}

// For the bus, as each access begins.
static inline void polling_begin_access(Polling *polling) {
    polling->spoiled |= polling->access != ACCESS_STEADY;
    polling->access = ACCESS_UNJUDGED;
}

// For a listener that the access has changed in some other way, whatever the device says.
static inline void polling_unsteady(Polling *polling) {
    polling->access = ACCESS_UNSTEADY;
}

// For a device, during an access that changed nothing but times which its `skip` puts right. Unless
// an event comes first, the same would hold at any time before `horizon`, which may be NEVER.
void polling_steady(Granule *m, uint64_t horizon);
// For machine_run, once `wanted` is set. Goes no further than the T-state `stop_at`.
void polling_skip(Granule *m, uint64_t stop_at);

#endif
