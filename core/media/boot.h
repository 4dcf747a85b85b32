// Whether a disk belongs in drive 0.
#ifndef MEDIA_BOOT_H
#define MEDIA_BOOT_H

#include "granule/common.h"

// True for a system disk or a self-booting one. False for a disk whose boot sector the ROM cannot
// read, and for a DOS data disk, whose boot sector can only complain.
bool disk_is_bootable(const GranuleDisk *disk);
// True for a system disk whose boot sector is in double density, as a Model III or 4 needs it.
bool disk_boots_later_model(const GranuleDisk *disk);

#endif
