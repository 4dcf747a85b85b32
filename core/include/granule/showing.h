// What the user is looking at, told from outside, so that it can be sent to someone else without
// the rest of the machine.
#ifndef GRANULE_SHOWING_H
#define GRANULE_SHOWING_H

#include "granule/open.h"

enum { GRANULE_ARGS_SIZE = 64 };

// A file that was opened with granule_open, which the machine does not keep.
typedef struct {
    const char *name;
    const uint8_t *bytes;
    size_t size;
} GranuleHostFile;

typedef enum {
    GRANULE_SHOWING_DISKS,   // nothing more than the disks start by themselves
    GRANULE_SHOWING_LISTING, // a BASIC program that is only in memory
    GRANULE_SHOWING_OPENED,  // the host's file
    GRANULE_SHOWING_FILE,    // a program on a disk
    GRANULE_SHOWING_TAPE,
} GranuleShowingKind;

typedef struct {
    GranuleShowingKind kind;
    int drive;                    // for a program on a disk
    char name[GRANULE_NAME_SIZE]; // likewise
    char args[GRANULE_ARGS_SIZE]; // what followed the name of machine code on its command line
    bool disk_basic;              // a BASIC program is in Disk BASIC
    bool at_dos_prompt;
} GranuleShowing;

// `opened` may be NULL. It still counts when it has ended, until the DOS is given another command.
GranuleShowing granule_showing(const Granule *machine, const GranuleHostFile *opened);

// The program in BASIC's memory, as SAVE would write it. False if there is none.
bool granule_listing_in_memory(const Granule *machine, GranuleBytes *file);

// Whether a program would miss the machine's disks: BASIC that has a statement to read a file or a
// tape, or machine code that opens files and holds the name of another.
bool granule_needs_media(const Granule *machine, const GranuleHostFile *program);

// An answer that every DOS takes, without the ENTER. The older ones refuse any year after 1987.
const char *granule_answer(GranuleQuestion question);

#endif
