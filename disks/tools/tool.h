// What the parts of the disk tool share. It runs once and exits, so any failure ends it.
#ifndef TOOLS_TOOL_H
#define TOOLS_TOOL_H

#include <stdio.h>

#include "granule/common.h"

enum { FILE_LIMIT = 0x10000, PATH_SIZE = 4096 };

// The contents of a file for the disk.
typedef struct {
    uint8_t bytes[FILE_LIMIT];
    size_t size;
} Buffer;

__attribute__((format(printf, 1, 2))) _Noreturn void die(const char *format, ...);
// Opens the file whose name is `path` followed by `suffix`.
FILE *open_file(const char *path, const char *suffix, const char *mode);

void append(Buffer *buffer, const void *bytes, size_t size);
#define APPEND_BYTES(buffer, ...)                                                                  \
    append(buffer, (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))
#define WORD_BYTES(word) (uint8_t)((word)&0xFF), (uint8_t)((word) >> 8)

#endif
