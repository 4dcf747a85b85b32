// Whether a file is worth loading web/archive for.
#include "host/archive.h"

#include "bridge/bridge.h"

EXPORTED int web_is_archive(const uint8_t *bytes, size_t size) {
    return archive_matches(bytes, size);
}
