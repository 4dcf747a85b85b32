// A disk as a snapshot holds it.
#ifndef MEDIA_DISK_STATE_H
#define MEDIA_DISK_STATE_H

#include "granule/disk.h"
#include "media/stream.h"

// `*disk` is NULL if there is no disk, and must be before reading.
void disk_stream(Stream *s, GranuleDisk **disk);

#endif
