// Disks for testing Granule DOS: files to copy, disks in a bad way, and changing disks at a prompt.
#ifndef SUPPORT_DOS_DISKS_H
#define SUPPORT_DOS_DISKS_H

#include "media/fs/name.h"
#include "support/dos_calls.h"

enum { DOS_HIGH_MEMORY = 0x4049, DOS_DIRECTORY_TRACK = 17, DOS_GRANULE_SIZE = 1280 };

// Files that hold dos_pattern.
void dos_put_pattern(Granule *machine, int drive, const char *name, size_t size);
void dos_assert_pattern(const Granule *machine, int drive, const char *name, size_t size);
// A load module that puts `code` at `address` and starts there.
void dos_put_module(Granule *machine, int drive, const char *name, uint16_t address,
                    const uint8_t *code, size_t size);

GranuleFileInfo dos_file_info(const Granule *machine, int drive, const char *name);
// Gives a file an update password and a protection level, which then applies without a password.
void dos_protect_file(Granule *machine, int drive, const char *name, int level);
GranuleLabel dos_label(const Granule *machine, int drive);
uint32_t dos_free_bytes(const Granule *machine, int drive);

// Adds a file that leaves `granules` free.
void dos_fill_disk(Granule *machine, int drive, int granules);
// Adds empty files until there is no entry for another.
void dos_fill_directory(Granule *machine, int drive);
void dos_write_protect(Granule *machine, int drive);
// Gives a bad CRC to a sector of a file's first extent.
void dos_spoil_file(Granule *machine, int drive, const char *name, int sector);
void dos_change_byte(Granule *machine, int drive, int track, int sector, int offset, uint8_t value);

// Enters `lines` as a chain, and runs until the guest waits for a key.
void dos_run_chain(Granule *machine, const char *lines);
// Makes DOS_EXIT a jump, as a program does that has taken it over.
void dos_take_over_exit(Granule *machine);

typedef enum { DISK_SYSTEM, DISK_SOURCE, DISK_DESTINATION, DISK_ROLES } DiskRole;

// The disks that take turns in one drive. The machine holds the `mounted` one.
typedef struct {
    Granule *machine;
    int drive;
    GranuleDisk *disks[DISK_ROLES];
    DiskRole mounted;
} DiskChanger;

// Takes over `source` and `destination`. What is in the drive now counts as the system disk.
DiskChanger changer_start(Granule *machine, int drive, GranuleDisk *source,
                          GranuleDisk *destination);
void changer_mount(DiskChanger *changer, DiskRole role);
// Obeys each INSERT prompt until the guest asks for something else. Returns a letter for each: Y
// for the system disk, S and D for the others.
const char *changer_obey(DiskChanger *changer);
// Frees the disks that are out of the drive.
void changer_finish(DiskChanger *changer);

#endif
