// The whole machine, with its disks and tape, as a file. docs/snapshots.md has the format.
#ifndef GRANULE_SNAPSHOT_H
#define GRANULE_SNAPSHOT_H

#include "granule/common.h"

// May be called at any T-state. A ROM that is not Granule's own is named by its CRC-32, and left
// out.
bool granule_snapshot_save(Granule *machine, GranuleBytes *snapshot, GranuleMessage *message);
// The same with the hard drives empty, for a host that keeps their disks itself.
bool granule_snapshot_save_lean(Granule *machine, GranuleBytes *snapshot, GranuleMessage *message);

// Makes the machine the one saved, clock and configuration included. Its disks and tape are freed
// and replaced, keys that were held are let go, and rewind history is forgotten. A snapshot made
// with a user's ROM needs that ROM to be fitted. On failure nothing changes.
bool granule_snapshot_load(Granule *machine, const uint8_t *bytes, size_t size,
                           GranuleMessage *message);

#endif
