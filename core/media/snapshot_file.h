// The envelope of a snapshot: signature, version, length and checksum.
#ifndef MEDIA_SNAPSHOT_FILE_H
#define MEDIA_SNAPSHOT_FILE_H

#include "granule/common.h"

#define SNAPSHOT_SIGNATURE "GRANSNAP"

enum {
    SNAPSHOT_VERSION = 2,
    SNAPSHOT_VERSION_AT = 8,
    SNAPSHOT_LENGTH_AT = 12, // of the whole file
    SNAPSHOT_CRC_AT = 16,    // of all that follows the header
    SNAPSHOT_HEADER_SIZE = 20,
};

// The CRC of zip and PNG, and of ROM catalogues.
uint32_t crc32_of(const uint8_t *bytes, size_t size);

// Fills in the header, for which room has been left.
void snapshot_seal(GranuleBytes *file);
// False if it is not a snapshot, or is too large, newer, truncated or damaged.
bool snapshot_is_whole(const uint8_t *bytes, size_t size, GranuleMessage *message);

#endif
