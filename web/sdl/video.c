#include "sdl/video.h"

#include <string.h>

bool video_open(Video *video, Uint32 window_flags) {
    video->window = SDL_CreateWindow("Granule", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                     PICTURE_WIDTH, PICTURE_HEIGHT, window_flags);
    video->picture = SDL_CreateRGBSurfaceWithFormat(0, PICTURE_WIDTH, PICTURE_HEIGHT, 32,
                                                    SDL_PIXELFORMAT_BGR888);
    video->stale = true;
    return video->window && video->picture;
}

// The largest 4:3 rectangle in the middle of the surface.
static SDL_Rect fit(const SDL_Surface *surface) {
    int width = SDL_min(surface->w, surface->h * PICTURE_WIDTH / PICTURE_HEIGHT);
    int height = width * PICTURE_HEIGHT / PICTURE_WIDTH;
    return (SDL_Rect){(surface->w - width) / 2, (surface->h - height) / 2, width, height};
}

bool video_show(Video *video, const Granule *machine) {
    GranuleFrame frame;
    granule_frame(machine, &frame);
    if (!video->stale && memcmp(&frame, &video->shown, sizeof frame) == 0) {
        return false;
    }
    SDL_Surface *surface = SDL_GetWindowSurface(video->window);
    if (!surface) {
        return false;
    }
    picture_draw(&frame, video->stale ? NULL : &video->shown, video->look, video->picture->pixels);
    SDL_Rect place = fit(surface);
    SDL_BlitScaled(video->picture, NULL, surface, &place);
    SDL_UpdateWindowSurface(video->window);
    video->shown = frame;
    video->stale = false;
    return true;
}
