// The files that a path on the command line stands for: itself, or what is in it if it is an
// archive.
#ifndef HOST_INPUT_H
#define HOST_INPUT_H

#include "granule/open.h"

enum { INPUT_NAME_SIZE = 1024 };

typedef struct {
    char name[INPUT_NAME_SIZE]; // for messages: the path, or "ARCHIVE:MEMBER"
    const char *path;           // where changes can be saved; NULL for a file from an archive
    GranuleBytes bytes;
    GranuleFileKind kind;
    GranuleOpenOptions options;
} Input;

typedef struct {
    Input *items;
    int count;
    const char *wanted; // the name of a member to take from an archive, or NULL
    bool has_wanted;
} Inputs;

// Adds a file of any kind that can be opened. Of an archive it adds the ROMs and the disks, in the
// order of their names, or if there are no disks the one program, listing or tape. A wanted
// member is taken instead of any other of its sort. The message belongs to `path`.
bool inputs_add(Inputs *inputs, const char *path, GranuleMessage *message);
void inputs_free(Inputs *inputs);

// A file that has not been read.
Input input_named(const char *path);
// Reads a file that is meant to be of one kind, which is left to its decoder to confirm, or else
// the only such file in an archive. The caller frees the bytes.
bool input_read(const char *path, GranuleFileKind kind, Input *input, GranuleMessage *message);

#endif
