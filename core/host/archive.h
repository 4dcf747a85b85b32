// Unpacking zip and gzip archives, in memory.
#ifndef HOST_ARCHIVE_H
#define HOST_ARCHIVE_H

#include "granule/common.h"

enum { ARCHIVE_MAX_MEMBERS = 1000 };

// Is given each file, whose bytes it then owns. Returns false, having set the message, to stop.
typedef bool ArchiveVisitor(void *context, const char *name, GranuleBytes bytes,
                            GranuleMessage *message);

bool archive_matches(GranuleBytes file);
// All that it unpacks comes to no more than GRANULE_FILE_LIMIT. The file in a gzip archive is
// named after `path`.
bool archive_unpack(const char *path, GranuleBytes file, ArchiveVisitor *visit, void *context,
                    GranuleMessage *message);

#endif
