#include "sdl/front.h"

double front_clock(void) {
    return (double)SDL_GetPerformanceCounter() * 1000 / (double)SDL_GetPerformanceFrequency();
}

bool front_open(Front *front, Uint32 window_flags) {
    front->pacer = pacer_new(front_clock);
    front->machine = granule_new(NULL);
    if (!front->machine) {
        SDL_OutOfMemory();
        return false;
    }
    if (SDL_Init(SDL_INIT_VIDEO) != 0) {
        return false;
    }
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); // the machine is usable without
    return video_open(&front->video, window_flags);
}

bool front_frame(Front *front, double frame_ms) {
    gamepad_press_keys(&front->gamepad, front->machine);
    pacer_advance(&front->pacer, front->machine, frame_ms);
    audio_play(&front->audio, front->machine, !front->pacer.turbo);
    return video_show(&front->video, front->machine);
}
