// Which file the disk in each drive, and the tape, came from; and saving them back. The command and
// the window put media into a machine only through here, so a file gets no medium but its own.
#ifndef HOST_MOUNTS_H
#define HOST_MOUNTS_H

#include <sys/stat.h>

#include "granule.h"
#include "host/input.h"

enum {
    BAY_DECK = GRANULE_DRIVES + GRANULE_HARD_DRIVES,
    BAYS
}; // a bay is any drive or the cassette deck

typedef enum { CHANGES_DROPPED, CHANGES_DROPPED_WITH_WARNING, CHANGES_SAVED } ChangePolicy;

typedef struct {
    char *path;         // NULL if the medium has no file of its own
    struct stat status; // of the file when last read or written; zeros if there is none yet
    uint32_t revision;  // of the medium then
} Mount;

typedef struct {
    Granule *machine;
    ChangePolicy policy;
    Mount bays[BAYS];
    bool failed; // a medium could not be saved to its file
} Mounts;

Mounts mounts_new(Granule *machine, ChangePolicy policy);
void mounts_free(Mounts *mounts);

// These three leave the reporting to the caller, and are for a machine with nothing unsaved. Where
// changes are saved, a disk whose file cannot be written is write-protected, and a file may be in
// one drive only.

// Takes the disk, which was decoded from `input`, even if it fails. Keeps a warning in `message`.
bool mounts_insert_disk(Mounts *mounts, int drive, GranuleDisk *disk, const Input *input,
                        GranuleMessage *message);
bool mounts_load_snapshot(Mounts *mounts, const Input *input, GranuleMessage *message);
// As granule_open. A disk that is in a drive already leaves that drive.
bool mounts_open(Mounts *mounts, const Input *input, GranuleMessage *message);

// The rest print their own complaints and warnings.

// Puts a tape in the deck. Where changes are saved, a file that does not exist is a blank tape.
bool mounts_load_tape(Mounts *mounts, const char *path);
// Saves, and then opens all that a path stands for, as a drop on the window does.
bool mounts_open_path(Mounts *mounts, const char *path);

// Deals with every changed medium as the policy says. One that cannot go to its file, or whose file
// another program has changed, sets `failed` and goes to a new temporary folder. False if even that
// failed.
bool mounts_save(Mounts *mounts);
// Counts a medium's changes so far as dealt with.
void mounts_settle(Mounts *mounts, int bay);

#endif
