#include "sdl/video.h"

#include <string.h>
#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#endif

bool video_open(Video *video, Uint32 window_flags) {
    video->window = SDL_CreateWindow("Granule", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                     PICTURE_WIDTH, PICTURE_HEIGHT, window_flags);
    video->picture = SDL_CreateRGBSurfaceWithFormat(0, PICTURE_WIDTH, PICTURE_HEIGHT, 32,
                                                    SDL_PIXELFORMAT_BGR888);
    video->stale = true;
    return video->window && video->picture;
}

#ifdef __EMSCRIPTEN__
// SDL would copy the picture twice on its way to the canvas, once a pixel at a time in JavaScript.
static bool present(const Video *video) {
    EM_ASM(
        {
            const bytes = new Uint8ClampedArray(HEAPU8.buffer, $0, 4 * $1 * $2);
            Module.canvas.getContext("2d").putImageData(new ImageData(bytes, $1), 0, 0);
        },
        video->picture->pixels, PICTURE_WIDTH, PICTURE_HEIGHT);
    return true;
}
#else
// In the largest 4:3 rectangle in the middle of the window.
static bool present(const Video *video) {
    SDL_Surface *surface = SDL_GetWindowSurface(video->window);
    if (!surface) {
        return false;
    }
    int width = SDL_min(surface->w, surface->h * PICTURE_WIDTH / PICTURE_HEIGHT);
    int height = width * PICTURE_HEIGHT / PICTURE_WIDTH;
    SDL_Rect place = {(surface->w - width) / 2, (surface->h - height) / 2, width, height};
    SDL_BlitScaled(video->picture, NULL, surface, &place);
    SDL_UpdateWindowSurface(video->window);
    return true;
}
#endif

bool video_show(Video *video, const Granule *machine) {
    GranuleFrame frame;
    granule_frame(machine, &frame);
    if (!video->stale && memcmp(&frame, &video->shown, sizeof frame) == 0) {
        return false;
    }
    picture_draw(&frame, video->stale ? NULL : &video->shown, video->look, video->picture->pixels);
    video->shown = frame;
    video->stale = !present(video);
    return !video->stale;
}
