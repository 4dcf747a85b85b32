#include "media/message.h"

#include <stdarg.h>
#include <stdio.h>

void message_clear(GranuleMessage *message) {
    if (message) {
        message->text[0] = '\0';
    }
}

bool message_set(GranuleMessage *message, const char *format, ...) {
    if (message) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(message->text, sizeof message->text, format, arguments);
        va_end(arguments);
    }
    return false;
}

bool message_out_of_memory(GranuleMessage *message) {
    return message_set(message, "out of memory");
}

bool message_within_limit(GranuleMessage *message, size_t size, size_t limit, const char *kind) {
    const bool megabytes = limit >= 1 << 20;
    return size <= limit || message_set(message, "too large for %s (the limit is %zu %s)", kind,
                                        limit >> (megabytes ? 20 : 10), megabytes ? "MB" : "KB");
}
