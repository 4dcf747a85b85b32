#include "chips/audio.h"

#include <math.h>
#include <string.h>

#include "granule/machine.h"

enum { LOWEST_RATE = 8000, HIGHEST_RATE = 192000, AMPLITUDE = 9000 };

static const double PI = 3.14159265358979323846;
static const double CUTOFF = 0.82;    // of half the sample rate
static const float HIGH_PASS_HZ = 20; // the output is AC-coupled

// A sinc under a Blackman window, at each fraction of a sample.
static void make_impulse(Audio *audio) {
    for (int phase = 0; phase <= AUDIO_PHASES; phase++) {
        float *taps = audio->impulse[phase];
        float sum = 0;
        for (int i = 0; i < AUDIO_TAPS; i++) {
            const double x = PI * (i + 1 - AUDIO_TAPS / 2.0 - (double)phase / AUDIO_PHASES);
            const double window =
                0.42 + 0.5 * cos(2 * x / AUDIO_TAPS) + 0.08 * cos(4 * x / AUDIO_TAPS);
            taps[i] = (float)(window * (x == 0 ? CUTOFF : sin(CUTOFF * x) / x));
            sum += taps[i];
        }
        for (int i = 0; i < AUDIO_TAPS; i++) {
            taps[i] /= sum;
        }
    }
}

void audio_start(Audio *audio, uint64_t time, int rate) {
    memset(audio, 0, sizeof *audio);
    if (rate >= LOWEST_RATE && rate <= HIGHEST_RATE) {
        audio->rate = rate;
        audio->origin = time * (uint64_t)rate;
        make_impulse(audio);
    }
}

// How far `time` is past the first unread sample, in samples x GRANULE_CLOCK_HZ.
static uint64_t offset_of(const Audio *audio, uint64_t time) {
    return time * (uint64_t)audio->rate - audio->origin;
}

void audio_take(Audio *audio, int16_t *samples, uint64_t count) {
    audio->origin += count * GRANULE_CLOCK_HZ;
    if (audio->used == 0 && audio->output == 0) { // silence, which is the usual case
        if (samples) {
            memset(samples, 0, (size_t)count * sizeof *samples);
        }
        return;
    }
    const size_t capacity = sizeof audio->slopes / sizeof *audio->slopes;
    const size_t stored = count < capacity ? (size_t)count : capacity;
    const float leak = 1 - 2 * (float)PI * HIGH_PASS_HZ / (float)audio->rate;
    for (size_t i = 0; i < stored; i++) {
        audio->output = audio->output * leak + audio->slopes[i];
        audio->output = fabsf(audio->output) < 1e-6F ? 0 : audio->output; // denormals are slow
        if (samples) {
            samples[i] = (int16_t)fmaxf(INT16_MIN, fminf(INT16_MAX, audio->output * AMPLITUDE));
        }
    }
    const size_t left = audio->used > stored ? audio->used - stored : 0;
    memmove(audio->slopes, audio->slopes + stored, left * sizeof *audio->slopes);
    memset(audio->slopes + left, 0, (audio->used - left) * sizeof *audio->slopes);
    audio->used = left;
}

// When the host does not keep up, the oldest sound goes. Returns the samples now complete.
static size_t catch_up(Audio *audio, uint64_t time) {
    const uint64_t made = offset_of(audio, time) / GRANULE_CLOCK_HZ;
    if (made < AUDIO_SAMPLES) {
        return (size_t)made;
    }
    audio_take(audio, NULL, made - AUDIO_SAMPLES / 2);
    return AUDIO_SAMPLES / 2;
}

void audio_set_level(Audio *audio, uint64_t time, float level) {
    const float step = level - audio->level;
    audio->input = level;
    if (audio->rate == 0 || audio->paused || step == 0) {
        return;
    }
    audio->level = level;
    const size_t start = catch_up(audio, time);
    float *slopes = audio->slopes + start;
    audio->used = start + AUDIO_TAPS;
    const uint64_t fraction = offset_of(audio, time) % GRANULE_CLOCK_HZ * AUDIO_PHASES;
    const float *before = audio->impulse[fraction / GRANULE_CLOCK_HZ];
    const float *after = audio->impulse[fraction / GRANULE_CLOCK_HZ + 1];
    const float between = (float)(fraction % GRANULE_CLOCK_HZ) / GRANULE_CLOCK_HZ;
    for (int i = 0; i < AUDIO_TAPS; i++) {
        slopes[i] += step * (before[i] + between * (after[i] - before[i]));
    }
}

void audio_pause(Audio *audio, uint64_t time) {
    audio->paused = true;
    audio->paused_at = time;
}

void audio_resume(Audio *audio, uint64_t time) {
    audio->paused = false;
    audio->origin += (time - audio->paused_at) * (uint64_t)audio->rate;
    audio_set_level(audio, time, audio->input);
}

size_t audio_ready(Audio *audio, uint64_t time) {
    return audio->rate == 0 ? 0 : catch_up(audio, time);
}
