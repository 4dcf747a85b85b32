// Snapshots of version 1, which had eleven sections in a fixed order. Their fields are dealt out to
// version 1 of each device's saved form. Both sides are frozen, so this never needs to change.
#ifndef MACHINE_SNAPSHOT_V1_H
#define MACHINE_SNAPSHOT_V1_H

#include "machine/device.h"

typedef struct {
    Stream forms[DEVICE_COUNT];
    SavedDevice saved[DEVICE_COUNT]; // these point into `forms`, or into the snapshot
    bool has_controller;
} Migration;

// Returns the tag of a section that makes no sense, or NULL. `migration` starts as zeros.
const char *migrate_version_1(Stream *sections, Migration *migration);
void migration_free(Migration *migration);

#endif
