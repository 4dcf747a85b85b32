// What a disk holds that could start a machine.
#ifndef MEDIA_BOOT_H
#define MEDIA_BOOT_H

#include "granule/common.h"

typedef enum {
    BOOT_NONE,       // no boot sector that the ROM can read, or none that is meant to run
    BOOT_ONLY,       // code there and no directory, so the disk can be for nothing but starting
    BOOT_AND_SYSTEM, // and a DOS's resident file
    BOOT_AND_FILES,  // a data disk, whose boot sector complains, or a program that keeps files
} BootKind;

BootKind disk_boot_kind(const GranuleDisk *disk);
// True if the disk is plainly meant to start a machine. Only granule_disk_boots can tell that it
// does.
bool disk_is_bootable(const GranuleDisk *disk);
// True for a system disk whose boot sector is in double density, as a Model III or 4 needs it.
bool disk_boots_later_model(const GranuleDisk *disk);

#endif
