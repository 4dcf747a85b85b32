// What the tests of Granule DOS's commands share, beyond support/dos.h.
#ifndef SUPPORT_LIBRARY_H
#define SUPPORT_LIBRARY_H

#include "support/dos.h"

enum {
    AT_SCREEN = 0x3C00,
    AT_EXIT = 0x402D,
    AT_HIGH = 0x4049,
    AT_FLAGS = 0x430F,
    AT_TASKS = 0x4500,
    AT_DRIVES = 0x4700,
    DIRECTORY_TRACK = 17,
};

// Holds every key of `keys` down together for a time, then lets go. \n is ENTER.
void hold_keys(Granule *machine, const char *keys, double seconds);
// Asserts that `line` shows `message` alone, and that it would abort a chain.
void expect_failure(Granule *machine, const char *line, const char *message);
// Asserts that `line` is refused while a program has taken over the DOS's exit.
void expect_command_level_only(Granule *machine, const char *line);
// Overwrites bytes of a file's directory entry.
void patch_entry(Granule *machine, int drive, const char *name, int offset, const void *bytes,
                 size_t size);
// Writes a file of `size` bytes, each of which is `filler`.
void put_filled(Granule *machine, int drive, const char *name, size_t size, uint8_t filler);
// Uses up a disk's free space with the file FILLER.
void fill_disk(Granule *machine, int drive);
// Fills a disk but for `holes` granules, no two of them together.
void scatter_free_space(Granule *machine, int drive, int holes);
// The address of the task block in a slot.
uint16_t task_in_slot(const Granule *machine, int slot);

#endif
