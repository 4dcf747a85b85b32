// Saving disks and tapes. Each function prints its own complaint or warning.
#ifndef HOST_OUTPUT_H
#define HOST_OUTPUT_H

#include "granule/disk.h"
#include "granule/tape.h"

// Writes and frees `bytes`.
bool output_bytes(const char *path, GranuleBytes bytes);
bool output_disk(const char *path, const GranuleDisk *disk, GranuleDiskFormat format);
bool output_tape_as(const char *path, const GranuleTape *tape, GranuleTapeFormat format);
// As WAV or CAS if the name ends so, and otherwise in the tape's own format.
bool output_tape(const char *path, const GranuleTape *tape);

#endif
