// Opening whatever the user brings: what a drop on the page, or a FILE on the command line, does.
#ifndef GRANULE_OPEN_H
#define GRANULE_OPEN_H

#include "granule/tape.h"

typedef enum {
    GRANULE_FILE_UNKNOWN,
    GRANULE_FILE_DISK,
    GRANULE_FILE_PROGRAM,
    GRANULE_FILE_ROM,
    GRANULE_FILE_TAPE,
    GRANULE_FILE_LISTING, // a BASIC program, tokenised or as text
    GRANULE_FILE_SNAPSHOT,
} GranuleFileKind;

typedef struct {
    GranuleFileKind kind;
    int drive;                 // where a disk went, else -1
    GranuleDisk *ejected;      // the disk it replaced, if any, which the caller now owns
    GranuleTape *ejected_tape; // likewise
} GranuleOpened;

// Recognises a file by its content; `name` only settles a doubt. For GRANULE_FILE_UNKNOWN the
// message says what is wrong with it.
GranuleFileKind granule_identify(const char *name, const uint8_t *bytes, size_t size,
                                 GranuleMessage *message);

// Whether a disk starts a machine, which is found by trying it on one.
bool granule_disk_boots(const GranuleDisk *disk);
// Where a disk belongs: drive 0 if it boots, or else the first empty drive of the others, or else
// the last. `kept` has a bit for each drive that is not to be chosen, such as those that files
// opened together with this one have filled. -1 if that leaves none. The message is touched only to warn of a system that does not start.
int granule_drive_for(const Granule *machine, const GranuleDisk *disk, unsigned kept, GranuleMessage *message);

// A disk that boots goes into drive 0 and is started; any other goes into a free drive. A program
// or a listing is run once the machine has started afresh. A tape goes into the deck, and a program
// on it is loaded and run. A ROM is fitted. A snapshot is loaded, as by granule_snapshot_load. On
// failure nothing changes.
bool granule_open(Granule *machine, const char *name, const uint8_t *bytes, size_t size,
                  GranuleOpened *opened, GranuleMessage *message);

// A fresh copy of Granule's system disk. NULL if memory runs out.
GranuleDisk *granule_system_disk(void);

#endif
