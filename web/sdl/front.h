// The SDL2 front end, which the page and the desktop window share: a machine run in real time.
#ifndef SDL_FRONT_FRONT_H
#define SDL_FRONT_FRONT_H

#include "frontend/pacer.h"
#include "frontend/pad.h"
#include "sdl/audio.h"
#include "sdl/gamepad.h"
#include "sdl/video.h"

typedef struct {
    Granule *machine;
    Pacer pacer;
    Video video;
    Audio audio;
    Pad pad;
    unsigned touched; // the controls that the touch pad holds
    double next_hurried_draw_ms;
} Front;

// Opens the window on a machine with the system disk. On failure SDL_GetError gives the cause.
bool front_open(Front *front, Uint32 window_flags);
// Milliseconds from an arbitrary origin.
double front_clock(void);
// Passes on what the touch pad and the gamepads hold.
void front_follow_pads(Front *front);
// Runs the machine up to `frame_ms`, then plays and draws. True if the picture changed.
bool front_frame(Front *front, double frame_ms);

#endif
