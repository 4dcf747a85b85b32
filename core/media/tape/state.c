#include "media/tape/state.h"

#include "media/tape/tape.h"

// Seven bits to a byte, lowest first; bit 7 means that more follow.
static uint64_t stream_varying(Stream *s, uint64_t value) {
    uint64_t result = 0;
    uint64_t byte = 0x80;
    for (int shift = 0; (byte & 0x80) && stream_require(s, shift < 49); shift += 7) {
        const uint64_t rest = value >> shift;
        byte = stream_number(s, (rest & 0x7F) | (rest > 0x7F ? 0x80 : 0), 1, UINT8_MAX);
        result |= (byte & 0x7F) << shift;
    }
    return result;
}

void tape_stream(Stream *s, GranuleTape **slot) {
    if (!stream_number(s, *slot != NULL, 1, 1) ||
        !stream_require(s, *slot || (*slot = granule_tape_new()))) {
        return;
    }
    GranuleTape *tape = *slot;
    STREAM_UP_TO(s, tape->format, 1, GRANULE_TAPE_WAV);
    STREAM_32(s, tape->revision);
    const size_t count = stream_number(s, tape->count, 4, TAPE_MAX_PULSES);
    uint64_t time = 0;
    for (size_t i = 0; i < count && !s->failed; i++) {
        time += stream_varying(s, stream_reading(s) ? 0 : tape->pulses[i] - time);
        stream_require(s, !stream_reading(s) || (time >> 48 == 0 && tape_add_pulse(tape, time)));
    }
}
