// The SDL window, which in a browser is the page's canvas.
#ifndef SDL_FRONT_VIDEO_H
#define SDL_FRONT_VIDEO_H

#include <SDL.h>

#include "frontend/picture.h"

typedef struct {
    SDL_Window *window;
    SDL_Surface *picture;
    Look look;
    GranuleFrame shown;
    bool stale; // set it to have an unchanged frame drawn again
} Video;

// On failure SDL_GetError gives the cause.
bool video_open(Video *video, Uint32 window_flags);
// Draws the machine's screen if it has changed, and says whether it did.
bool video_show(Video *video, const Granule *machine);

#endif
