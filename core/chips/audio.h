// A changing level as sound. Each change of level is laid down as a band-limited step at its
// exact time, so that fast square waves do not alias.
#ifndef CHIPS_AUDIO_H
#define CHIPS_AUDIO_H

#include "granule/output.h"

enum { AUDIO_SAMPLES = 16384, AUDIO_TAPS = 32, AUDIO_PHASES = 64 };

typedef struct {
    int rate; // 0 while off
    bool paused;
    uint64_t origin; // the time of slopes[0], in ticks x rate; it may wrap
    uint64_t paused_at;
    float input; // the level as last set
    float level; // as last laid down, which differs only in a pause
    float output;
    size_t used;                              // slopes past this are all zero
    float slopes[AUDIO_SAMPLES + AUDIO_TAPS]; // differences between samples not yet read
    float impulse[AUDIO_PHASES + 1][AUDIO_TAPS];
} Audio;

// As granule_audio_start.
void audio_start(Audio *audio, uint64_t time, int rate);
// How many samples are complete.
size_t audio_ready(Audio *audio, uint64_t time);
// Takes the first `count` of them, which are dropped if `samples` is NULL.
void audio_take(Audio *audio, int16_t *samples, uint64_t count);
// A level of 1 is the cassette output's highest.
void audio_set_level(Audio *audio, uint64_t time, float level);
// The time between these two calls, which may run backwards, is cut out of the sound.
void audio_pause(Audio *audio, uint64_t time);
void audio_resume(Audio *audio, uint64_t time);

#endif
