// A stream of bytes that is either written or read by the same calls, so that one description of a
// format serves both ways. Numbers are little-endian.
#ifndef MEDIA_STREAM_H
#define MEDIA_STREAM_H

#include "granule/common.h"

typedef struct {
    const uint8_t *input; // NULL when writing
    GranuleBytes output;
    size_t position;
    size_t end;  // of the input, or of the room allocated for output
    int version; // of the format, for a description that has had several
    bool failed; // once set, nothing more is written, and reads give zeros
} Stream;

static inline bool stream_reading(const Stream *stream) {
    return stream->input != NULL;
}

// Fails the stream unless `condition` holds. Returns whether all is still well.
bool stream_require(Stream *stream, bool condition);
void stream_bytes(Stream *stream, void *bytes, size_t count);
void stream_flags(Stream *stream, bool *flags, size_t count);
// When reading, passes over `count` bytes and returns them. NULL if the stream has failed.
const uint8_t *stream_skip(Stream *stream, size_t count);
// Writes `value` and returns it, or reads a number. Either fails if it is greater than `most`, so
// that nothing is written that could not be read.
uint64_t stream_number(Stream *stream, uint64_t value, int size, uint64_t most);
// When reading, frees `items` and allocates room for `count`, once the input is seen to hold them:
// NULL if there are none or the stream has failed. When writing, returns `items`.
void *stream_array(Stream *stream, void *items, size_t count, size_t item_size);

#define STREAM_UP_TO(stream, field, size, most) ((field) = stream_number(stream, field, size, most))
#define STREAM_FLAG(stream, field) STREAM_UP_TO(stream, field, 1, 1)
#define STREAM_8(stream, field) STREAM_UP_TO(stream, field, 1, UINT8_MAX)
#define STREAM_16(stream, field) STREAM_UP_TO(stream, field, 2, UINT16_MAX)
#define STREAM_32(stream, field) STREAM_UP_TO(stream, field, 4, UINT32_MAX)
#define STREAM_64(stream, field) STREAM_UP_TO(stream, field, 8, UINT64_MAX)

#endif
