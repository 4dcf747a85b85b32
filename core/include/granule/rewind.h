// Going back in time, disks and tape included.
#ifndef GRANULE_REWIND_H
#define GRANULE_REWIND_H

#include "granule/common.h"

enum { GRANULE_REWIND_BUDGET = 32 << 20 };

// Starts recording afresh. The oldest history is dropped to stay within `budget` bytes; 0 stops
// recording. A copy of the data on the hard disks comes on top. False if memory runs out.
bool granule_rewind_start(Granule *machine, size_t budget);

typedef struct {
    uint64_t oldest, newest; // values of granule_clock; equal if there is no history
    size_t bytes;            // in use
} GranuleHistory;

GranuleHistory granule_rewind_history(const Granule *machine);

// Goes to the first instruction that starts at or after `clock`, or to the nearer end of the
// history. What lies ahead can still be reached, until the machine is run or stepped.
//
// Keys are held as they were then; a host that carries on from there calls granule_release_keys.
// Disks and the tape are put back as they were, revision counts included, so a count may come to
// stand for different contents. Ask for their pointers again afterwards. False if there is no
// history.
bool granule_rewind_to(Granule *machine, uint64_t clock);
// Goes back one instruction, or to before an interrupt was taken. False if history ends here.
bool granule_step_back(Granule *machine);

#endif
