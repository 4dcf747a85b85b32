// Reading UTF-8.
#ifndef MEDIA_UTF8_H
#define MEDIA_UTF8_H

#include "granule/common.h"

// Decodes the first character of `size` bytes, of which there is at least one. Returns its length,
// or 0 if the bytes are not well-formed UTF-8.
size_t utf8_decode(const uint8_t *bytes, size_t size, uint32_t *character);

#endif
