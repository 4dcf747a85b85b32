// The SDL audio device.
#ifndef SDL_FRONT_AUDIO_H
#define SDL_FRONT_AUDIO_H

#include <SDL.h>

#include "frontend/speaker.h"
#include "granule.h"

enum { AUDIO_EARS = 2 };

typedef struct {
    SDL_AudioDeviceID device;
    Speaker speakers[AUDIO_EARS]; // left, right
    bool muted;
} Audio;

// Does nothing the second time. Without a device the machine simply stays silent.
void audio_open(Audio *audio, Granule *machine);
// Takes the sound that the machine has made, and plays it if it is `wanted` and not muted.
void audio_play(Audio *audio, Granule *machine, bool wanted);

#endif
