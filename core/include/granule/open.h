// Opening whatever the user brings: what a drop on the page, or a FILE on the command line, does.
#ifndef GRANULE_OPEN_H
#define GRANULE_OPEN_H

#include "granule/files.h"
#include "granule/tape.h"

typedef enum {
    GRANULE_FILE_UNKNOWN,
    GRANULE_FILE_DISK,
    GRANULE_FILE_PROGRAM,
    GRANULE_FILE_ROM,
    GRANULE_FILE_TAPE,
    GRANULE_FILE_LISTING, // a BASIC program, tokenised or as text
    GRANULE_FILE_SNAPSHOT,
    GRANULE_FILE_HARD_DISK, // goes into the first free hard drive, and the machine restarts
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

// Whether a disk starts either model, which is found by trying it on one.
bool granule_disk_boots(const GranuleDisk *disk);
// Where a disk belongs: drive 0 if it boots, or else the first empty drive of the others, or else
// the last. `kept` has a bit for each drive that is not to be chosen, such as those that files
// opened together with this one have filled. -1 if that leaves none. The message is touched only to
// warn of a system that does not start.
int granule_drive_for(const Granule *machine, const GranuleDisk *disk, unsigned kept,
                      GranuleMessage *message);
// The same for any floppy disk that is not to be started.
int granule_data_drive(const Granule *machine, unsigned kept);
// If the disk in drive 0 is for the other model, makes the machine one and switches it off and on.
// The message says so, or else that granule_keep_model has prevented it.
void granule_suit_system_disk(Granule *machine, GranuleMessage *message);

// A disk that boots goes into drive 0 and is started; any other goes into a free drive. A program
// or a listing is run once the machine has started afresh. A tape goes into the deck, and a program
// on it is loaded and run. A ROM is fitted. A snapshot is loaded, as by granule_snapshot_load. The
// machine becomes the model that the file is for. On failure nothing changes.
bool granule_open(Granule *machine, const char *name, const uint8_t *bytes, size_t size,
                  GranuleOpened *opened, GranuleMessage *message);

typedef struct {
    const char *args;     // for machine code: what follows its name on the command line, or NULL
    bool disk_basic;      // a listing runs in Disk BASIC, even if it has no need to
    unsigned kept_drives; // as for granule_drive_for
} GranuleOpenOptions;

// The same, with options, which may be NULL.
bool granule_open_with(Granule *machine, const char *name, const uint8_t *bytes, size_t size,
                       const GranuleOpenOptions *options, GranuleOpened *opened,
                       GranuleMessage *message);

// Starting what is in the machine already

typedef enum {
    GRANULE_PROGRAM_CODE,
    GRANULE_PROGRAM_BASIC,
    GRANULE_PROGRAM_JOB
} GranuleProgramKind;

typedef struct {
    char name[GRANULE_NAME_SIZE];
    GranuleProgramKind kind;
    bool invisible; // as a DOS's own utilities are
} GranuleProgram;

typedef struct {
    int count;
    GranuleProgram programs[GRANULE_MAX_FILES]; // sorted by name
} GranulePrograms;

// The files on a disk that granule_start can run: /CMD programs, /JCL jobs, and BASIC programs of
// any name.
void granule_disk_programs(const GranuleDisk *disk, GranulePrograms *programs);

typedef enum { GRANULE_NAME_OTHER, GRANULE_NAME_STEM, GRANULE_NAME_WHOLE } GranuleNameMatch;

// Whether a user who writes `wanted` means the file `name`, on a disk or the host. Letter case does
// not matter, a dot is as good as a slash, and the extension may be left out.
GranuleNameMatch granule_name_match(const char *name, const char *wanted);

// Starts the machine afresh, and runs a program from one of its disks under the DOS in drive 0.
// `name` may end in ":DRIVE"; otherwise drive 0 is searched last. `args` may be NULL. The DOS's
// questions on the way are answered. On failure nothing changes.
bool granule_start(Granule *machine, const char *name, const char *args, GranuleMessage *message);
// Rewinds the tape in the deck, and loads and runs it as granule_open would.
bool granule_start_tape(Granule *machine, GranuleMessage *message);

typedef enum {
    GRANULE_QUESTION_NONE,
    GRANULE_QUESTION_DATE,
    GRANULE_QUESTION_TIME
} GranuleQuestion;

// What the guest is asking for, if it waits at a question such as a DOS puts when it starts.
GranuleQuestion granule_question(const Granule *machine);

// A fresh copy of Granule's system disk. NULL if memory runs out.
GranuleDisk *granule_system_disk(void);

#endif
