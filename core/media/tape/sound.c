// The sound is filtered and cut into blocks, and a pulse is whatever reaches half the level that
// is usual in the blocks around it. All the arithmetic is in integers, so that every host finds the
// same pulses.
#include "media/tape/sound.h"

#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/message.h"
#include "media/tape/fast.h"

enum { BLOCKS_PER_SECOND = 200 };      // so that each has a pulse, even at 250 baud
enum { NEIGHBOURS = 2 };               // blocks on each side that set a block's level
enum { HUM_HZ = 300, HISS_HZ = 4000 }; // the band that is kept
enum { QUIETEST = 12 };                // a level under the loudest by this factor is silence
// Percent of the nominal time for a bit. The ROM writes at 101, and can only just keep up with
// that.
enum { PLAYING_TIME = 104 };
enum { FULL_SCALE = 0x8000, FINE = 256, UNITY = 0x10000 };

// How pulses are told from the rest. A tape weakens the short cycles of 1500 baud.
typedef struct {
    int threshold; // the usual peak is so many times as high
    int echo_time; // after a pulse, in which no other is heard
} Hearing;
static const Hearing SLOW = {2, TAPE_MILLISECOND / 3}, FAST = {4, FAST_ONE / 2};

typedef struct {
    const Sound *sound;
    int channel, sign;
    int64_t hum_rate, hiss_rate; // of UNITY
    int64_t hum, smooth;         // in 1/FINE of a sample's unit
} Filter;

static int sample_at(const Sound *sound, size_t frame, int channel) {
    const uint8_t *sample =
        sound->samples + (frame * sound->channels + channel) * sound->sample_size;
    if (sound->floating) {
        const uint32_t bits = get_le32(sample);
        float value;
        memcpy(&value, &bits, sizeof value);
        return value > -1 && value < 1 ? (int)(value * FULL_SCALE)
               : value < 0             ? -FULL_SCALE
                                       : FULL_SCALE;
    }
    return sound->sample_size == 1 ? (sample[0] - 0x80) * 256
                                   : (int16_t)get_le16(sample + sound->sample_size - 2);
}

// The share of the distance to its input that a one-pole filter moves in a sample.
static int64_t filter_rate(const Sound *sound, int64_t hertz) {
    const int64_t radians = hertz * 44 / 7;
    return UNITY * radians / (radians + sound->rate);
}

static Filter filter_start(const Sound *sound, int channel, int sign) {
    const int64_t first = sound->frames > 0 ? sample_at(sound, 0, channel) * FINE : 0;
    return (Filter){sound, channel, sign, filter_rate(sound, HUM_HZ), filter_rate(sound, HISS_HZ),
                    first, first};
}

static int filter_step(Filter *filter, size_t frame) {
    const int64_t sample = sample_at(filter->sound, frame, filter->channel) * FINE;
    filter->smooth += (sample - filter->smooth) * filter->hiss_rate / UNITY;
    filter->hum += (filter->smooth - filter->hum) * filter->hum_rate / UNITY;
    return (int)(filter->smooth - filter->hum) * filter->sign;
}

typedef struct {
    int *peaks;
    size_t count, frames; // of blocks, and in each
    int loudest;
} Blocks;

// The median of the peaks around a block, which one click cannot raise.
static int usual_peak(const Blocks *blocks, size_t block) {
    int sorted[2 * NEIGHBOURS + 1];
    for (int i = 0; i <= 2 * NEIGHBOURS; i++) {
        const size_t other = block + i - NEIGHBOURS;
        const int peak = other < blocks->count ? blocks->peaks[other] : 0;
        int place = i;
        for (; place > 0 && sorted[place - 1] > peak; place--) {
            sorted[place] = sorted[place - 1];
        }
        sorted[place] = peak;
    }
    return sorted[NEIGHBOURS];
}

static void measure(Filter filter, Blocks *blocks) {
    memset(blocks->peaks, 0, blocks->count * sizeof *blocks->peaks);
    blocks->loudest = 0;
    for (size_t block = 0, frame = 0; block < blocks->count; block++) {
        for (const size_t end = min_size(frame + blocks->frames, filter.sound->frames); frame < end;
             frame++) {
            blocks->peaks[block] = max_int(blocks->peaks[block], filter_step(&filter, frame));
        }
    }
    for (size_t block = 0; block < blocks->count; block++) {
        blocks->loudest = max_int(blocks->loudest, usual_peak(blocks, block));
    }
}

// False if the tape cannot take any more pulses.
static bool detect(Filter filter, const Hearing *hearing, Blocks *blocks, GranuleTape *tape) {
    measure(filter, blocks);
    tape->count = 0;
    tape->recording.level = blocks->loudest / FINE;
    uint64_t deaf_until = 0;
    bool armed = true;
    for (size_t block = 0, frame = 0; block < blocks->count; block++) {
        const int threshold =
            max_int(FINE, max_int(usual_peak(blocks, block), blocks->loudest / QUIETEST) /
                              hearing->threshold);
        for (const size_t end = min_size(frame + blocks->frames, filter.sound->frames); frame < end;
             frame++) {
            const int level = filter_step(&filter, frame);
            const bool rises = armed && level > threshold;
            armed = level < threshold / 2 || (armed && !rises);
            const uint64_t time =
                rises ? frame * (uint64_t)GRANULE_CLOCK_HZ / filter.sound->rate : 0;
            if (rises && time >= deaf_until) {
                deaf_until = time + (uint64_t)hearing->echo_time;
                if (!tape_add_pulse(tape, time)) {
                    return false;
                }
            }
        }
    }
    return true;
}

// Drops what comes before the leader, where noise could pass for a sync byte, and corrects the
// speed of a recorder that ran fast or slow. False if there is no leader of the kind listened for.
static bool start_at_leader(GranuleTape *tape, const Hearing *hearing) {
    BitReader reader = {.tape = tape};
    if (!bits_find_leader(&reader) || reader.fast != (hearing == &FAST)) {
        return false;
    }
    const uint64_t nominal =
        reader.period < (TAPE_BIT + TAPE_LEVEL_1_BIT) / 2 ? TAPE_BIT : TAPE_LEVEL_1_BIT;
    const uint64_t period = reader.fast ? (FAST_ONE + FAST_ZERO) / 2 : nominal * PLAYING_TIME / 100;
    const uint64_t start = tape->pulses[reader.next];
    tape->recording.slowness = (int)(RECORDING_TRUE_SPEED * reader.period / period);
    tape->count -= reader.next;
    for (size_t i = 0; i < tape->count; i++) {
        tape->pulses[i] =
            TAPE_SILENCE + (tape->pulses[reader.next + i] - start) * period / reader.period;
    }
    return true;
}

// How good a reading is: none, damaged, sound, or sound and a program.
static int merit(GranuleTape *tape, const Hearing *hearing) {
    GranuleTapeContents contents;
    if (!start_at_leader(tape, hearing)) {
        return 0;
    }
    return !granule_tape_examine(tape, &contents, NULL) ? 1
           : contents.kind == GRANULE_TAPE_OTHER        ? 2
                                                        : 3;
}

// Each polarity of each of the first two channels is tried, until one gives a sound program.
static bool read_best(const Sound *sound, const Hearing *hearing, Blocks *blocks, GranuleTape *tape,
                      int *best) {
    GranuleTape trial = {.format = tape->format};
    bool fits = true;
    for (int way = 0; way < 2 * min_int(sound->channels, 2) && *best < 3 && fits; way++) {
        fits = detect(filter_start(sound, way / 2, way % 2 ? -1 : 1), hearing, blocks, &trial);
        const int found = merit(&trial, hearing);
        if (found > *best) {
            const GranuleTape worse = *tape;
            *tape = trial;
            trial = worse;
            *best = found;
        }
    }
    free(trial.pulses);
    return fits;
}

bool sound_to_pulses(const Sound *sound, GranuleTape *tape, GranuleMessage *message) {
    Blocks blocks = {.frames = sound->rate / BLOCKS_PER_SECOND};
    blocks.count = sound->frames / blocks.frames + 1;
    blocks.peaks = malloc(blocks.count * sizeof *blocks.peaks);
    if (!blocks.peaks) {
        return message_out_of_memory(message);
    }
    int best = 0;
    const bool fits = read_best(sound, &SLOW, &blocks, tape, &best) &&
                      read_best(sound, &FAST, &blocks, tape, &best);
    free(blocks.peaks);
    if (!fits) {
        return message_set(message, "the recording has more pulses than a tape can hold");
    }
    return best > 0 ||
           message_set(
               message,
               "no usable audio: the recording (%.1f s) has no 500- or 1500-baud leader in it",
               (double)sound->frames / sound->rate);
}
