// Gamepads, as the arrow keys, the space bar, ENTER and CLEAR.
#ifndef SDL_FRONT_GAMEPAD_H
#define SDL_FRONT_GAMEPAD_H

#include <SDL.h>

#include "granule.h"

typedef struct {
    uint32_t held; // a bit for each button, then for each way that the stick can lean
} Gamepad;

// Opens and closes gamepads as they come and go. Ignores other events.
void gamepad_handle(const SDL_Event *event);
// Presses and releases keys to match all the gamepads together.
void gamepad_press_keys(Gamepad *gamepad, Granule *machine);

#endif
