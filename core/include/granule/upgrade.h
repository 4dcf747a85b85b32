// Bringing a system disk of an earlier release up to the Granule DOS that is built in.
#ifndef GRANULE_UPGRADE_H
#define GRANULE_UPGRADE_H

#include "granule/common.h"

// The version of the Granule DOS on a disk, in tenths: 10 is 1.0. It is 0 for any other disk.
int granule_dos_version(const GranuleDisk *disk);

// A copy of `disk` with the new DOS on it, or NULL and the cause.
//
// The user's files stay as and where they are, and so do the label, AUTO and what SYSGEN saved. A
// file that came with the old DOS is renewed, unless the user has changed or deleted it. The copy
// has more tracks if it needs them. A warning names anything that could not be carried over.
GranuleDisk *granule_disk_upgrade(const GranuleDisk *disk, GranuleMessage *message);

// Adds a track of free space to a single-sided disk that Granule DOS formatted, up to the 96th.
bool granule_disk_grow(GranuleDisk *disk, GranuleMessage *message);

#endif
