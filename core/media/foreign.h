// Naming what is not for a Model I. Each function returns a message, or NULL if it has none.
#ifndef MEDIA_FOREIGN_H
#define MEDIA_FOREIGN_H

#include "granule/common.h"

extern const char COLOR_COMPUTER_TAPE[];

// For a file that is empty, announces itself as something else, or is a sector dump of another
// machine's disk.
const char *foreign_file(const uint8_t *bytes, size_t size);
// For a disk that another machine's DOS formatted in a way that no Model I DOS does.
const char *foreign_disk(const GranuleDisk *disk);

#endif
