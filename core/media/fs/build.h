// Making a disk to an exact plan, as a system disk needs. The same calls give the same bytes.
//
// Raw sectors, the boot sector among them, are written with disk_write_sector (media/sector.h).
#ifndef MEDIA_FS_BUILD_H
#define MEDIA_FS_BUILD_H

#include "granule/files.h"
#include "media/fs/layout.h"

// A member left zero takes the default that is given beside it.
typedef struct {
    const char *name;         // "DATA"
    const char *date;         // "00/00/00"
    const char *password;     // "PASSWORD"
    const char *auto_command; // none; up to 31 characters
    GranuleLayout layout;
} DiskPlan;

typedef struct {
    int slot;           // any that is not kept for system files
    int first_granule;  // 0: where to start looking for a gap that holds the whole file
    bool one_extent;    // as many as are needed
    uint8_t attributes; // ATTRIBUTE_SYSTEM, ATTRIBUTE_INVISIBLE and a protection level
    const char *update_password, *access_password; // blank
    int year, month, day;                          // undated; the year is stored modulo 8
    int record_length;                             // 256
} FilePlan;

// A data disk with its directory on cylinder 17. BOOT/SYS is granule 0, and holds a boot sector
// which says that the disk has no system.
GranuleDisk *fs_format(const DiskPlan *plan, GranuleMessage *message);

// The same on an unformatted hard disk, as FORMAT does it. `name` may be NULL.
bool fs_format_hard(GranuleDisk *disk, const char *name, GranuleMessage *message);

// As granule_disk_write_file, but fails if the plan cannot be kept to.
bool fs_place_file(GranuleDisk *disk, const char *name, const uint8_t *bytes, size_t size,
                   const FilePlan *plan, GranuleMessage *message);

// Where the RST 28H loader looks for SYSn/SYS.
static inline int fs_system_slot(int n) {
    return n < 6 ? SLOT_SYS0 + n : (1 << SLOT_PLACE_SHIFT) + n - 6;
}

#endif
