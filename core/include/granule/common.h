// Types that the whole interface shares.
#ifndef GRANULE_COMMON_H
#define GRANULE_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Granule Granule;
typedef struct GranuleDisk GranuleDisk;

// One line for the user, in lower case, with no file name or full stop. A call that fails puts
// the cause here; one that succeeds leaves it empty or puts a warning here. May be passed as NULL.
typedef struct {
    char text[256];
} GranuleMessage;

// A block from malloc, which its receiver frees.
typedef struct {
    uint8_t *data;
    size_t size;
} GranuleBytes;

#endif
