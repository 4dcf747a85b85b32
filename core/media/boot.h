// What a disk holds that could start a machine.
#ifndef MEDIA_BOOT_H
#define MEDIA_BOOT_H

#include "granule/machine.h"

typedef enum {
    BOOT_NONE,       // no boot sector that the ROM can read, or none that is meant to run
    BOOT_ONLY,       // code there and no directory, so the disk can be for nothing but starting
    BOOT_AND_SYSTEM, // and a DOS's resident file
    BOOT_AND_FILES,  // a data disk, whose boot sector complains, or a program that keeps files
} BootKind;

// Whether there is code where that model's ROM looks for it.
bool disk_has_boot_sector(const GranuleDisk *disk, GranuleModel model);
BootKind disk_boot_kind(const GranuleDisk *disk, GranuleModel model);
// True if the disk is plainly meant to start either model. Only granule_disk_boots can tell that it
// does.
bool disk_is_bootable(const GranuleDisk *disk);
// True for a system disk that asks for the Model 4's memory map.
bool disk_boots_model_4(const GranuleDisk *disk);

#endif
