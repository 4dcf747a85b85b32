// The files on a TRSDOS 2.3 or 1.3, VTOS, LDOS or NEWDOS disk, as the host reaches them.
//
// A name is "NAME/EXT" or "NAME", in either letter case. Passwords are not asked for. A call that
// fails leaves the disk as it was.
#ifndef GRANULE_FILES_H
#define GRANULE_FILES_H

#include "granule/common.h"

enum {
    GRANULE_NAME_SIZE = 13, // "FILENAME/EXT" and a terminator
    GRANULE_LABEL_SIZE = 9,
    GRANULE_AUTO_SIZE = 32,
    GRANULE_MAX_FILES = 256,
};

enum { GRANULE_NO_PASSWORD = 0x4296 }; // the hash of a blank password

enum {
    GRANULE_FLAG_KEEPS_SPACE = 0x80,
    GRANULE_FLAG_MODIFIED = 0x40,      // since the last backup
    GRANULE_FLAG_DOUBTFUL_YEAR = 0x10, // a directory entry holds only 1980 to 1987
};

// Text from a disk is always printable ASCII here: any other byte becomes "?".
typedef struct {
    char name[GRANULE_NAME_SIZE];
    uint32_t size;
    int record_length;    // 1 to 256
    int year, month, day; // all 0 if undated; TRSDOS 1.3 keeps no day
    bool system, invisible;
    uint8_t flags;      // GRANULE_FLAG_ values
    uint8_t protection; // what the access password allows: 0 everything, to 7 nothing
    uint16_t update_password, access_password; // hashes
} GranuleFileInfo;

typedef struct {
    char name[GRANULE_LABEL_SIZE], date[GRANULE_LABEL_SIZE];
    char auto_command[GRANULE_AUTO_SIZE]; // run at start-up
    uint16_t password;                    // a hash
} GranuleLabel;

typedef struct {
    GranuleLabel label;
    uint32_t total_bytes, free_bytes;
    int free_entries; // how many more files the directory has room for
    int count;
    GranuleFileInfo files[GRANULE_MAX_FILES]; // sorted by name
} GranuleDirectory;

// A formatted data disk with no files: 35 tracks, single density, which every DOS can use. `name`
// is up to eight letters and digits, or NULL. Its format is JV1.
GranuleDisk *granule_disk_new_data(const char *name, GranuleMessage *message);

// A member left zero takes the default that is given beside it.
typedef struct {
    bool double_density;
    int sides;  // 1; or 2
    int tracks; // on a side: 35, or 40 in double density; up to 96
} GranuleLayout;

// The same in any layout that Granule DOS and LDOS share. Its format is DMK if JV1 cannot hold it.
GranuleDisk *granule_disk_new_layout(const char *name, const GranuleLayout *layout,
                                     GranuleMessage *message);

// A directory that is partly unreadable is listed with a warning.
bool granule_disk_list(const GranuleDisk *disk, GranuleDirectory *directory,
                       GranuleMessage *message);
// These two move a file byte for byte. Writing replaces a file of the same name. Reading gives a
// warning if the file's chain of extents is damaged, though it covers the file.
bool granule_disk_read_file(const GranuleDisk *disk, const char *name, GranuleBytes *contents,
                            GranuleMessage *message);
bool granule_disk_write_file(GranuleDisk *disk, const char *name, const uint8_t *bytes, size_t size,
                             GranuleMessage *message);
bool granule_disk_delete_file(GranuleDisk *disk, const char *name, GranuleMessage *message);
// Gives the file that `file` names everything else that it holds, except the size.
bool granule_disk_set_attributes(GranuleDisk *disk, const GranuleFileInfo *file,
                                 GranuleMessage *message);
bool granule_disk_set_label(GranuleDisk *disk, const GranuleLabel *label, GranuleMessage *message);

// Compares the directory, its two tables and the files' sectors. Calls `report`, unless it is
// NULL, with a line for each fault, and returns how many there are.
int granule_disk_check(const GranuleDisk *disk, void (*report)(void *context, const char *fault),
                       void *context);

// The nearest valid name to a host file's: "games/my game.cmd" gives "MYGAME/CMD".
void granule_dos_name(const char *path, char name[GRANULE_NAME_SIZE]);
// A name that is safe for a host file: "MYGAME/CMD" gives "MYGAME.CMD".
void granule_host_name(const char *name, char host_name[GRANULE_NAME_SIZE]);

// True if a file that is to be put on a disk as `name` is text rather than binary data.
bool granule_is_text(const char *name, const uint8_t *bytes, size_t size);
// Turns text as a host saves it (LF or CRLF, a byte-order mark, UTF-16, typographic punctuation)
// into what a DOS reads: ASCII with CR after each line. Text already in that form is unchanged. A
// warning tells of characters that the Model I lacks.
bool granule_text_to_dos(const char *name, const uint8_t *bytes, size_t size, GranuleBytes *text,
                         GranuleMessage *message);
// The way back, in place: each CR becomes LF.
void granule_text_from_dos(GranuleBytes *text);

#endif
