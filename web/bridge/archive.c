// What the page needs to know of files and archives without loading web/archive.
#include "host/archive.h"

#include "bridge/bridge.h"
#include "granule/limits.h"

EXPORTED int web_is_archive(const uint8_t *bytes, size_t size) {
    return archive_matches(bytes, size);
}

// In bytes, for a file and for all that an archive holds.
EXPORTED int web_file_limit(void) {
    return GRANULE_FILE_LIMIT;
}

EXPORTED int web_member_limit(void) {
    return ARCHIVE_MAX_MEMBERS;
}
