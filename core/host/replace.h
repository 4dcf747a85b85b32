// Writing a file so that a failure, a kill or a power cut loses nothing.
#ifndef HOST_REPLACE_H
#define HOST_REPLACE_H

#include "granule/common.h"

// Creates or replaces a file, by renaming a whole draft over it. Symbolic links are followed, and
// the owner and mode are kept. If a rename would part the file from its owner or its hard links,
// it is overwritten instead, and the draft stays beside it until that is done. A device or a pipe
// is simply written to.
bool host_write_file(const char *path, const uint8_t *bytes, size_t size, GranuleMessage *message);

// Whether host_write_file could create the file, or replace it with one that can be read back. A
// file with no write permission at all counts as read-only, even for root.
bool host_can_replace(const char *path, GranuleMessage *message);

#endif
