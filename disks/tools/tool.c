#include "tool.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void die(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("make_system_disk: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

FILE *open_file(const char *path, const char *suffix, const char *mode) {
    char name[PATH_SIZE];
    snprintf(name, sizeof name, "%s%s", path, suffix);
    FILE *file = fopen(name, mode);
    if (!file) {
        die("%s: %s", name, strerror(errno));
    }
    return file;
}

void append(Buffer *buffer, const void *bytes, size_t size) {
    if (size > FILE_LIMIT - buffer->size) {
        die("a file is longer than %d bytes", FILE_LIMIT);
    }
    memcpy(buffer->bytes + buffer->size, bytes, size);
    buffer->size += size;
}
