// The largest input of each kind, in bytes. Anything larger is refused before it is looked at.
#ifndef GRANULE_LIMITS_H
#define GRANULE_LIMITS_H

enum {
    GRANULE_DISK_LIMIT = 16 << 20,
    GRANULE_HARD_DISK_LIMIT = 65 << 20, // 1,024 cylinders of 8 heads are 64 MB and a header
    GRANULE_PROGRAM_LIMIT = 1 << 20,    // a /CMD file, Intel HEX or a BASIC listing
    GRANULE_CAS_LIMIT = 256 << 10,      // over an hour of tape
    GRANULE_SNAPSHOT_LIMIT = 192 << 20,
    GRANULE_FILE_LIMIT = 256 << 20, // any file; only a tape recording comes near it
};

#endif
