// The cassette output as sound. Each change of level is laid down as a band-limited step at its
// exact time, so that fast square waves do not alias.
#ifndef CHIPS_AUDIO_H
#define CHIPS_AUDIO_H

#include "granule/output.h"

enum { AUDIO_SAMPLES = 16384, AUDIO_TAPS = 32, AUDIO_PHASES = 64 };

typedef struct {
    int rate; // 0 while off
    bool paused;
    uint64_t origin; // the time of slopes[0], in T-states x rate
    uint64_t paused_at;
    float level, output;
    size_t used;                              // slopes past this are all zero
    float slopes[AUDIO_SAMPLES + AUDIO_TAPS]; // differences between samples not yet read
    float impulse[AUDIO_PHASES + 1][AUDIO_TAPS];
} Audio;

// `bits` are the low two of port FFH.
void audio_set_level(Audio *audio, uint64_t time, int bits);
// The time between these two calls, which may run backwards, is cut out of the sound.
void audio_pause(Audio *audio, uint64_t time);
void audio_resume(Audio *audio, uint64_t time, int bits);

#endif
