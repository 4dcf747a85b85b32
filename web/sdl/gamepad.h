// Gamepads, as the arrow keys, the space bar, ENTER and CLEAR.
#ifndef SDL_FRONT_GAMEPAD_H
#define SDL_FRONT_GAMEPAD_H

#include <SDL.h>

#include "granule.h"

typedef struct {
    uint32_t held; // a bit for each button, then for each way that the stick can lean
} Gamepad;

// Ignores events that are not a gamepad's.
void gamepad_handle(Gamepad *gamepad, Granule *machine, const SDL_Event *event);

#endif
