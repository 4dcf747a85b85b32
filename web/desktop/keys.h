// SDL's key events. A character arrives as a press and then as text, which alone knows the layout.
#ifndef DESKTOP_KEYS_H
#define DESKTOP_KEYS_H

#include "sdl/front.h"

typedef struct {
    SDL_Scancode last_pressed;
} Keys;

// Ignores events that are not the keyboard's.
void keys_handle(Keys *keys, Front *front, const SDL_Event *event);

#endif
