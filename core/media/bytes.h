// Small chores on blocks of bytes.
#ifndef MEDIA_BYTES_H
#define MEDIA_BYTES_H

#include "granule/common.h"

static inline uint16_t get_le16(const uint8_t *bytes) {
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

static inline uint32_t get_le32(const uint8_t *bytes) {
    return get_le16(bytes) | (uint32_t)get_le16(bytes + 2) << 16;
}

static inline void put_le16(uint8_t *bytes, unsigned value) {
    bytes[0] = (uint8_t)value;
    bytes[1] = (uint8_t)(value >> 8);
}

static inline void put_le32(uint8_t *bytes, uint32_t value) {
    put_le16(bytes, value);
    put_le16(bytes + 2, value >> 16);
}

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

static inline size_t min_size(size_t a, size_t b) {
    return a < b ? a : b;
}

// Unlike toupper, these do not depend on the locale.
static inline int ascii_upper(int c) {
    return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c;
}

static inline bool ascii_printable(int c) {
    return c >= ' ' && c <= '~';
}

// `size` zeros, followed by a terminator that is not counted.
bool bytes_allocate(GranuleBytes *bytes, size_t size, GranuleMessage *message);
bool bytes_copy(GranuleBytes *copy, const uint8_t *bytes, size_t size, GranuleMessage *message);

// True if no two bytes differ.
bool bytes_uniform(const uint8_t *bytes, size_t size);
// Modulo 256.
uint8_t bytes_sum(const uint8_t *bytes, size_t size);
bool bytes_start_with(const uint8_t *bytes, size_t size, const char *prefix);
// Looks for `word`, which is in capitals, in either letter case.
bool bytes_mention(const uint8_t *bytes, size_t size, const char *word);

// True if a host file's name ends in a dot and `extension` (in capitals), in either letter case.
bool name_has_extension(const char *name, const char *extension);

#endif
