// Filling in a GranuleMessage. A NULL message is ignored.
#ifndef MEDIA_MESSAGE_H
#define MEDIA_MESSAGE_H

#include "granule/common.h"

void message_clear(GranuleMessage *message);
// Sets a cause or a warning. Returns false, so that a failing call can return it.
bool message_set(GranuleMessage *message, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
bool message_out_of_memory(GranuleMessage *message);
// False, with a message, if `size` is over the limit for `kind`, such as "a disk image".
bool message_within_limit(GranuleMessage *message, size_t size, size_t limit, const char *kind);

#endif
