#include "media/tape/wav.h"

#include <string.h>

#include "granule/limits.h"
#include "media/bytes.h"
#include "media/message.h"
#include "media/tape/sound.h"

enum { FIRST_CHUNK_AT = 12, CHUNK_SIZE_AT = 4, CHUNK_BODY_AT = 8 };
enum {
    ENCODING_AT = 0,
    CHANNELS_AT = 2,
    RATE_AT = 4,
    BYTE_RATE_AT = 8,
    FRAME_SIZE_AT = 12,
    BITS_AT = 14
};
enum { FORMAT_SIZE = 16, SUB_ENCODING_AT = 24 };
enum { ENCODING_PCM = 1, ENCODING_FLOAT = 3, ENCODING_EXTENSIBLE = 0xFFFE };
enum { LOWEST_RATE = 8000, HIGHEST_RATE = 384000, MOST_CHANNELS = 8 };

// What wav_encode writes: a pulse is high until it falls, then low for as long, or until the next.
enum { RATE = 22050, MIDDLE = 0x80, SWING = 0x60 };

bool wav_matches(const uint8_t *bytes, size_t size) {
    return size >= FIRST_CHUNK_AT && memcmp(bytes, "RIFF", 4) == 0 &&
           memcmp(bytes + 8, "WAVE", 4) == 0;
}

// Finds a chunk's body and its size. A recorder that was cut off leaves that too large, or zero.
static const uint8_t *find_chunk(const uint8_t *bytes, size_t size, const char *name,
                                 size_t *length) {
    for (size_t at = FIRST_CHUNK_AT; at + CHUNK_BODY_AT <= size;
         at += CHUNK_BODY_AT + *length + *length % 2) {
        const size_t left = size - at - CHUNK_BODY_AT;
        *length = min_size(get_le32(bytes + at + CHUNK_SIZE_AT), left);
        if (memcmp(bytes + at, name, 4) == 0) {
            *length = *length ? *length : left;
            return bytes + at + CHUNK_BODY_AT;
        }
    }
    return NULL;
}

static bool read_format(const uint8_t *format, size_t size, Sound *sound, GranuleMessage *message) {
    unsigned encoding = get_le16(format + ENCODING_AT);
    if (encoding == ENCODING_EXTENSIBLE && size >= SUB_ENCODING_AT + 2) {
        encoding = get_le16(format + SUB_ENCODING_AT);
    }
    sound->channels = get_le16(format + CHANNELS_AT);
    sound->rate = get_le32(format + RATE_AT);
    sound->sample_size = (get_le16(format + BITS_AT) + 7) / 8;
    sound->floating = encoding == ENCODING_FLOAT;
    if (encoding != ENCODING_PCM && !sound->floating) {
        return message_set(
            message, "the WAV file is compressed (encoding %u); save it as plain PCM", encoding);
    }
    if (sound->sample_size < (sound->floating ? 4 : 1) || sound->sample_size > 4 ||
        sound->channels < 1 || sound->channels > MOST_CHANNELS) {
        return message_set(message,
                           "the WAV file has %d-bit samples on %d channels; save it with 8 or 16 "
                           "bits, mono or stereo",
                           get_le16(format + BITS_AT), sound->channels);
    }
    return (sound->rate >= LOWEST_RATE && sound->rate <= HIGHEST_RATE) ||
           message_set(message, "the WAV file's rate is %u Hz; a tape needs %d to %d", sound->rate,
                       LOWEST_RATE, HIGHEST_RATE);
}

bool wav_decode(GranuleTape *tape, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    if (!message_within_limit(message, size, GRANULE_FILE_LIMIT, "a recording")) {
        return false;
    }
    size_t format_size = 0;
    size_t data_size = 0;
    const uint8_t *format = find_chunk(bytes, size, "fmt ", &format_size);
    Sound sound = {.samples = find_chunk(bytes, size, "data", &data_size)};
    if (!format || format_size < FORMAT_SIZE || !sound.samples) {
        return message_set(message, "truncated WAV file: it ends before its sound begins");
    }
    if (!read_format(format, format_size, &sound, message)) {
        return false;
    }
    sound.frames = data_size / (size_t)(sound.channels * sound.sample_size);
    return sound_to_pulses(&sound, tape, message);
}

static uint8_t *put_chunk_head(uint8_t *at, const char *name, size_t size) {
    memcpy(at, name, 4);
    put_le32(at + CHUNK_SIZE_AT, (uint32_t)size);
    return at + CHUNK_BODY_AT;
}

static uint64_t frame_at(uint64_t time) {
    return time * RATE / GRANULE_CLOCK_HZ;
}

bool wav_encode(const GranuleTape *tape, GranuleBytes *file, GranuleMessage *message) {
    const size_t head_size = FIRST_CHUNK_AT + 2 * CHUNK_BODY_AT + FORMAT_SIZE;
    const uint64_t frames = frame_at(tape_length(tape) + TAPE_SILENCE) & ~(uint64_t)1;
    if (head_size + frames > GRANULE_FILE_LIMIT) {
        return message_set(message, "the tape is too long for a WAV file; save it as CAS");
    }
    if (!bytes_allocate(file, head_size + (size_t)frames, message)) {
        return false;
    }
    memcpy(put_chunk_head(file->data, "RIFF", file->size - CHUNK_BODY_AT), "WAVE", 4);
    uint8_t *format = put_chunk_head(file->data + FIRST_CHUNK_AT, "fmt ", FORMAT_SIZE);
    put_le16(format + ENCODING_AT, ENCODING_PCM);
    put_le16(format + CHANNELS_AT, 1);
    put_le32(format + RATE_AT, RATE);
    put_le32(format + BYTE_RATE_AT, RATE);
    put_le16(format + FRAME_SIZE_AT, 1);
    put_le16(format + BITS_AT, 8);
    uint8_t *samples = put_chunk_head(format + FORMAT_SIZE, "data", (size_t)frames);
    memset(samples, MIDDLE, (size_t)frames);
    for (size_t i = 0; i < tape->count; i++) {
        uint8_t *pulse = samples + frame_at(tape->pulses[i]);
        const size_t half = (size_t)frame_at(tape_fall(tape, i) - tape->pulses[i]);
        memset(pulse, MIDDLE + SWING, half);
        memset(pulse + half, MIDDLE - SWING, min_size(half, RATE / 1000));
    }
    return true;
}
