// Zip and gzip archives, in memory: which are accepted, which of their files count, and in what
// order. The page runs this same code (web/archive).
#ifndef HOST_ARCHIVE_H
#define HOST_ARCHIVE_H

#include "media/bytes.h"

enum { ARCHIVE_MAX_MEMBERS = 1000 };

// Is given each file, whose bytes it then owns. `name` includes its folders. Returns false, having
// set the message, to stop.
typedef bool ArchiveVisitor(void *context, const char *name, GranuleBytes bytes,
                            GranuleMessage *message);

static inline bool archive_is_gzip(const uint8_t *bytes, size_t size) {
    return bytes_start_with(bytes, size, "\x1F\x8B\x08");
}

static inline bool archive_matches(const uint8_t *bytes, size_t size) {
    return archive_is_gzip(bytes, size) || bytes_start_with(bytes, size, "PK\3\4") ||
           bytes_start_with(bytes, size, "PK\5\6");
}

// Visits at least one file, or fails. They come in the order of their names, with letter case
// ignored and 2 before 10; hidden files are left out. All that it unpacks comes to no more than
// GRANULE_FILE_LIMIT. The file in a gzip archive is named after `path`.
bool archive_unpack(const char *path, GranuleBytes file, ArchiveVisitor *visit, void *context,
                    GranuleMessage *message);
// A member's name without its folders.
const char *archive_base_name(const char *path);

#endif
