// The actions of `granule disk`. Each returns the exit status.
#ifndef CLI_DISK_ACTIONS_H
#define CLI_DISK_ACTIONS_H

#include "granule/common.h"

enum { DISK_MAX_OPERANDS = 3 };

typedef enum {
    OPTION_TEXT = 1 << 0,
    OPTION_BINARY = 1 << 1,
    OPTION_FORCE = 1 << 2,
    OPTION_UNFORMATTED = 1 << 3,
    OPTION_NAME = 1 << 4,
    OPTION_TRACKS = 1 << 5,
    OPTION_SIDES = 1 << 6,
    OPTION_DOUBLE_DENSITY = 1 << 7,
    OPTIONS_OF_LAYOUT = OPTION_NAME | OPTION_TRACKS | OPTION_SIDES | OPTION_DOUBLE_DENSITY,
} DiskOption;

typedef struct {
    const char *image;                           // the first operand
    const char *operands[DISK_MAX_OPERANDS - 1]; // the rest; NULL where left out
    unsigned options;
    const char *name, *tracks, *sides; // the values of those options
    GranuleDisk *disk;                 // what the image holds, except for `new`
    bool archived;                     // the image is inside a zip or gzip file
} DiskRequest;

int disk_info(const DiskRequest *request);
int disk_list(const DiskRequest *request);
int disk_check(const DiskRequest *request);

int disk_get(const DiskRequest *request);
int disk_put(const DiskRequest *request);
int disk_remove(const DiskRequest *request);
int disk_new(const DiskRequest *request);
int disk_convert(const DiskRequest *request);
int disk_upgrade(const DiskRequest *request);

#endif
