// Gamepads, as the controls of frontend/pad.h.
#ifndef SDL_FRONT_GAMEPAD_H
#define SDL_FRONT_GAMEPAD_H

#include <SDL.h>

// Starts looking for gamepads. If that fails, there are none.
void gamepad_start(void);
// Opens and closes gamepads as they come and go. Ignores other events.
void gamepad_handle(const SDL_Event *event);
// The set of controls that all the gamepads together hold.
unsigned gamepad_controls(void);

#endif
