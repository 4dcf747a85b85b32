#include "debug/delta.h"

#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"

// A delta is a series of changes, each followed by `length` bytes to XOR in at `offset`. One of no
// length is a change of size instead, which `offset` holds as the XOR of the two sizes.
typedef struct {
    uint32_t offset;
    uint16_t region, length;
} Change;

enum { GRAIN = 32, PAGE = 1024 }; // bytes compared at a time, closely and at first

static bool make_room(Region *region, size_t size) {
    if (size > region->room) {
        const size_t room = region->room ? size + size / 8 : size;
        uint8_t *grown = realloc(region->data, room);
        if (!grown) {
            return false;
        }
        memset(grown + region->room, 0, room - region->room);
        region->data = grown;
        region->room = room;
    }
    return true;
}

// Emscripten's memcmp goes a byte at a time.
static bool differ(const uint8_t *one, const uint8_t *other, size_t count) {
    uint64_t bits = 0;
    size_t at = 0;
    for (uint64_t words[2]; at + sizeof bits <= count; at += sizeof bits) {
        memcpy(&words[0], one + at, sizeof bits);
        memcpy(&words[1], other + at, sizeof bits);
        bits |= words[0] ^ words[1];
    }
    return bits != 0 || memcmp(one + at, other + at, count - at) != 0;
}

// `count` is at most PAGE.
static void record_page(Stream *delta, Region *regions, int index, size_t offset,
                        const uint8_t *fresh, size_t count) {
    uint8_t *kept = regions[index].data + offset;
    if (!differ(kept, fresh, count)) {
        return;
    }
    for (size_t start = 0, end = 0; start < count; start = end += GRAIN) {
        while (end < count && differ(kept + end, fresh + end, min_size(GRAIN, count - end))) {
            end += GRAIN;
        }
        if (end > start) {
            Change change = {offset + start, index, min_size(end, count) - start};
            for (size_t i = start; i < start + change.length; i++) {
                kept[i] ^= fresh[i];
            }
            stream_bytes(delta, &change, sizeof change);
            stream_bytes(delta, kept + start, change.length);
            memcpy(kept + start, fresh + start, change.length);
        }
    }
}

size_t delta_record(Stream *delta, Region *regions, int index, const void *bytes, size_t size) {
    static const uint8_t zeros[PAGE];
    Region *region = &regions[index];
    const size_t old_room = region->room;
    if (!stream_require(delta, make_room(region, size))) {
        return 0;
    }
    for (size_t at = 0; at < size; at += PAGE) {
        record_page(delta, regions, index, at, (const uint8_t *)bytes + at,
                    min_size(PAGE, size - at));
    }
    for (size_t at = size; at < region->size; at += PAGE) {
        record_page(delta, regions, index, at, zeros, min_size(PAGE, region->size - at));
    }
    if (size != region->size) {
        stream_bytes(delta, &(Change){size ^ region->size, index, 0}, sizeof(Change));
        region->size = size;
    }
    return region->room - old_room;
}

void delta_apply(GranuleBytes delta, Region *regions) {
    Change change;
    for (size_t at = 0; at < delta.size; at += change.length) {
        memcpy(&change, delta.data + at, sizeof change);
        at += sizeof change;
        Region *region = &regions[change.region];
        region->size ^= change.length ? 0 : change.offset;
        for (size_t i = 0; i < change.length; i++) {
            region->data[change.offset + i] ^= delta.data[at + i];
        }
    }
}
