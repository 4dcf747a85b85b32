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

// What a new file has. Levels are on a 16-bit scale.
enum { NEW_RATE = 22050, NEW_SIZE = FIRST_CHUNK_AT + 2 * CHUNK_BODY_AT + FORMAT_SIZE };
enum { FULL_SCALE = 0x8000, LOUDEST = 0x6000, BYTE_STEP = 0x100 };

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

static size_t frame_size(const Sound *sound) {
    return (size_t)sound->channels * (size_t)sound->sample_size;
}

// `data_size` counts any part of a frame at the end too.
static bool find_sound(const uint8_t *bytes, size_t size, Sound *sound, size_t *data_size,
                       GranuleMessage *message) {
    size_t format_size = 0;
    const uint8_t *format = find_chunk(bytes, size, "fmt ", &format_size);
    *sound = (Sound){.samples = find_chunk(bytes, size, "data", data_size)};
    if (!format || format_size < FORMAT_SIZE || !sound->samples) {
        message_set(message, "truncated WAV file: it ends before its sound begins");
        return false;
    }
    if (!read_format(format, format_size, sound, message)) {
        return false;
    }
    sound->frames = *data_size / frame_size(sound);
    return true;
}

bool wav_decode(GranuleTape *tape, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    Sound sound;
    size_t data_size = 0;
    if (!message_within_limit(message, size, GRANULE_FILE_LIMIT, "a recording") ||
        !find_sound(bytes, size, &sound, &data_size, message) ||
        !sound_to_pulses(&sound, tape, message)) {
        return false;
    }
    tape->recording.pulses = tape->count;
    return bytes_copy(&tape->recording.file, bytes, size, message);
}

static uint8_t *put_chunk_head(uint8_t *at, const char *name, size_t size) {
    memcpy(at, name, 4);
    put_le32(at + CHUNK_SIZE_AT, (uint32_t)size);
    return at + CHUNK_BODY_AT;
}

static void put_empty_file(uint8_t file[NEW_SIZE]) {
    memcpy(put_chunk_head(file, "RIFF", 0), (char[]){'W', 'A', 'V', 'E'}, 4);
    uint8_t *format = put_chunk_head(file + FIRST_CHUNK_AT, "fmt ", FORMAT_SIZE);
    put_le16(format + ENCODING_AT, ENCODING_PCM);
    put_le16(format + CHANNELS_AT, 1);
    put_le32(format + RATE_AT, NEW_RATE);
    put_le32(format + BYTE_RATE_AT, NEW_RATE);
    put_le16(format + FRAME_SIZE_AT, 1);
    put_le16(format + BITS_AT, 8);
    put_chunk_head(format + FORMAT_SIZE, "data", 0);
}

// The sound that follows a recording. It has the recording's level, which would otherwise drown or
// be drowned, and is as slow, so that correcting the speed does not hurry it.
typedef struct {
    Sound sound;
    uint8_t *samples;
    uint64_t origin; // the time on the tape at which it starts
    int level, slowness;
} Sequel;

static uint64_t frames_in(const Sequel *sequel, uint64_t time) {
    const uint64_t slowed = time * (uint64_t)sequel->slowness / RECORDING_TRUE_SPEED;
    return slowed / GRANULE_CLOCK_HZ * sequel->sound.rate +
           slowed % GRANULE_CLOCK_HZ * sequel->sound.rate / GRANULE_CLOCK_HZ;
}

static void put_level(const Sequel *sequel, size_t frame, size_t frames, int level) {
    const Sound *sound = &sequel->sound;
    const size_t size = (size_t)sound->sample_size;
    const float fraction = (float)level / FULL_SCALE;
    uint32_t bits = (uint32_t)(level + (size == 1 ? FULL_SCALE : 0)) << 16;
    if (sound->floating) {
        memcpy(&bits, &fraction, sizeof bits);
    }
    uint8_t widest[sizeof bits];
    put_le32(widest, bits);
    for (size_t i = frame * sound->channels; i < (frame + frames) * sound->channels; i++) {
        memcpy(sequel->samples + i * size, widest + sizeof widest - size, size);
    }
}

// A pulse is high, then as long low.
static void put_pulses(const Sequel *sequel, const GranuleTape *tape, size_t first) {
    put_level(sequel, 0, sequel->sound.frames, 0);
    for (size_t i = first; i < tape->count; i++) {
        const size_t rise = (size_t)frames_in(sequel, tape->pulses[i] - sequel->origin);
        const size_t half = (size_t)frames_in(sequel, tape_fall(tape, i) - tape->pulses[i]);
        put_level(sequel, rise, half, sequel->level);
        put_level(sequel, rise + half, min_size(half, sequel->sound.rate / 1000), -sequel->level);
    }
}

// Lengthens the recording's data chunk, and keeps the chunks before and after it.
static bool extend(const TapeRecording *recording, const GranuleTape *tape, GranuleBytes *file,
                   GranuleMessage *message) {
    const GranuleBytes old = recording->file;
    Sequel sequel = {
        .origin = recording->pulses > 0 ? tape->pulses[recording->pulses - 1] : 0,
        .slowness = max_int(RECORDING_TRUE_SPEED, recording->slowness),
    };
    size_t old_size = 0;
    if (!find_sound(old.data, old.size, &sequel.sound, &old_size, message)) {
        return false;
    }
    const int step = sequel.sound.sample_size == 1 ? BYTE_STEP : 1;
    sequel.level = max_int(step, min_int(recording->level, LOUDEST));
    const size_t frame = frame_size(&sequel.sound);
    const size_t start = (size_t)(sequel.sound.samples - old.data);
    const size_t after = min_size(start + old_size + old_size % 2, old.size);
    const size_t kept = (old_size + frame - 1) / frame;
    uint64_t frames = kept + frames_in(&sequel, tape_length(tape) + TAPE_SILENCE - sequel.origin);
    frames -= frames % 2; // so that the chunk needs no padding
    if (start + frames * frame + (old.size - after) > GRANULE_FILE_LIMIT) {
        return message_set(message, "the tape is too long for a WAV file; save it as CAS");
    }
    const size_t size = (size_t)frames * frame;
    if (!bytes_allocate(file, start + size + (old.size - after), message)) {
        return false;
    }
    memcpy(file->data, old.data, start + old_size);
    memcpy(file->data + start + size, old.data + after, old.size - after);
    put_chunk_head(file->data, "RIFF", file->size - CHUNK_BODY_AT);
    put_chunk_head(file->data + start - CHUNK_BODY_AT, "data", size);
    size_t fact_size = 0;
    const uint8_t *fact = find_chunk(file->data, file->size, "fact", &fact_size);
    if (fact && fact_size == sizeof(uint32_t)) {
        put_le32(file->data + (fact - file->data), (uint32_t)frames);
    }
    sequel.samples = file->data + start + kept * frame;
    sequel.sound.frames = (size_t)frames - kept;
    put_pulses(&sequel, tape, recording->pulses);
    return true;
}

bool wav_encode(const GranuleTape *tape, GranuleBytes *file, GranuleMessage *message) {
    const TapeRecording *recording = &tape->recording;
    if (!recording->file.data) {
        uint8_t empty[NEW_SIZE];
        put_empty_file(empty);
        return extend(&(TapeRecording){.file = {empty, sizeof empty}, .level = LOUDEST}, tape, file,
                      message);
    }
    return tape->count > recording->pulses
               ? extend(recording, tape, file, message)
               : bytes_copy(file, recording->file.data, recording->file.size, message);
}
