#include "sdl/front.h"

// While a wait is being skipped, drawing every frame would take much of the time.
enum { HURRIED_DRAW_MS = 100 };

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
    granule_swap_disk(front->machine, 0, granule_system_disk());
    if (SDL_Init(SDL_INIT_VIDEO) != 0) {
        return false;
    }
    return video_open(&front->video, window_flags);
}

// A paused machine takes no keys, or they would all arrive when it went on.
void front_follow_pads(Front *front) {
    pad_hold(&front->pad, front->machine,
             front->pacer.paused ? 0 : front->touched | gamepad_controls());
}

bool front_frame(Front *front, double frame_ms) {
    front_follow_pads(front);
    pacer_advance(&front->pacer, front->machine, frame_ms);
    audio_play(&front->audio, front->machine, !front->pacer.turbo);
    bool hurrying = front->pacer.fast_forward && !pacer_is_halted(&front->pacer, front->machine) &&
                    granule_is_waiting(front->machine);
    if (hurrying && frame_ms < front->next_hurried_draw_ms) {
        return false;
    }
    front->next_hurried_draw_ms = frame_ms + HURRIED_DRAW_MS;
    return video_show(&front->video, front->machine);
}
