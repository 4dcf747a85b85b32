#include "media/stream.h"

#include <stdlib.h>
#include <string.h>

bool stream_require(Stream *stream, bool condition) {
    stream->failed = stream->failed || !condition;
    return !stream->failed;
}

static bool make_room(Stream *stream, size_t count) {
    if (count <= stream->end - stream->position) {
        return true;
    }
    const size_t room = (stream->position + count) * 3 / 2 + 1024;
    uint8_t *grown = stream_reading(stream) ? NULL : realloc(stream->output.data, room);
    if (grown) {
        stream->output.data = grown;
        stream->end = room;
    }
    return grown != NULL;
}

void stream_bytes(Stream *stream, void *bytes, size_t count) {
    if (count == 0) {
        return;
    }
    if (stream->failed || !stream_require(stream, make_room(stream, count))) {
        if (stream_reading(stream) && bytes) {
            memset(bytes, 0, count);
        }
        return;
    }
    if (stream_reading(stream)) {
        memcpy(bytes, stream->input + stream->position, count);
    } else {
        memcpy(stream->output.data + stream->position, bytes, count);
        stream->output.size = stream->position + count;
    }
    stream->position += count;
}

void stream_flags(Stream *stream, bool *flags, size_t count) {
    if (!stream_reading(stream)) {
        stream_bytes(stream, flags, count);
        return;
    }
    const uint8_t *bytes = stream_skip(stream, count);
    for (size_t i = 0; i < count; i++) {
        flags[i] = bytes && stream_require(stream, bytes[i] <= 1) && bytes[i];
    }
}

const uint8_t *stream_skip(Stream *stream, size_t count) {
    if (!stream_require(stream, count <= stream->end - stream->position)) {
        return NULL;
    }
    stream->position += count;
    return stream->input + stream->position - count;
}

uint64_t stream_number(Stream *stream, uint64_t value, int size, uint64_t most) {
    uint8_t bytes[sizeof value];
    for (int i = 0; i < size; i++) {
        bytes[i] = (uint8_t)(value >> 8 * i);
    }
    stream_bytes(stream, bytes, (size_t)size);
    if (!stream_reading(stream)) {
        stream_require(stream, value <= most);
        return value;
    }
    value = 0;
    for (int i = 0; i < size; i++) {
        value |= (uint64_t)bytes[i] << 8 * i;
    }
    return stream_require(stream, value <= most) ? value : 0;
}

void *stream_array(Stream *stream, void *items, size_t count, size_t item_size) {
    if (!stream_reading(stream)) {
        return items;
    }
    free(items);
    const bool fits = stream_require(stream, count <= stream->end - stream->position);
    items = fits && count > 0 ? calloc(count, item_size) : NULL;
    stream_require(stream, items || count == 0);
    return items;
}
