// Differences between two versions of a set of memory regions. A difference is an XOR, so the same
// one leads both forward and back.
#ifndef DEBUG_DELTA_H
#define DEBUG_DELTA_H

#include "media/stream.h"

typedef struct {
    uint8_t *data;
    size_t size, room; // all past `size` is zero
} Region;

// Makes `regions[index]` equal to `bytes`, and writes the difference, if any, to `delta`. Returns
// how much room the region has gained.
size_t delta_record(Stream *delta, Region *regions, int index, const void *bytes, size_t size);
// Applies everything that was written to a delta. A region never gives up room, so this cannot
// fail.
void delta_apply(GranuleBytes delta, Region *regions);

#endif
