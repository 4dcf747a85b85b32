#include "desktop/keys.h"

#include <stdio.h>

#include "frontend/backspace.h"
#include "frontend/keymap.h"

// Where SDL's name for a key is not the DOM's.
static const struct {
    SDL_Keycode code;
    const char *name;
} RENAMED[] = {
    {SDLK_RETURN, "Enter"},      {SDLK_KP_ENTER, "Enter"},   {SDLK_LSHIFT, "Shift"},
    {SDLK_RSHIFT, "ShiftRight"}, {SDLK_UP, "ArrowUp"},       {SDLK_DOWN, "ArrowDown"},
    {SDLK_LEFT, "ArrowLeft"},    {SDLK_RIGHT, "ArrowRight"},
};

static const char *dom_name(SDL_Keycode code) {
    for (size_t i = 0; i < SDL_arraysize(RENAMED); i++) {
        if (RENAMED[i].code == code) {
            return RENAMED[i].name;
        }
    }
    return SDL_GetKeyName(code);
}

static void paste(Granule *machine) {
    char *text = SDL_GetClipboardText();
    GranuleMessage message;
    if (!granule_type(machine, text, &message)) {
        (void)fprintf(stderr, "granule: nothing was pasted: %s\n", message.text);
    }
    SDL_free(text);
}

static void toggle_full_screen(SDL_Window *window) {
    bool full = SDL_GetWindowFlags(window) & SDL_WINDOW_FULLSCREEN;
    SDL_SetWindowFullscreen(window, full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
}

static void press(Front *front, SDL_Keysym key) {
    const char *name = dom_name(key.sym);
    if (key.sym == SDLK_v && key.mod & (KMOD_CTRL | KMOD_GUI)) {
        paste(front->machine);
    } else if (key.sym == SDLK_F8) {
        front->pacer.paused = !front->pacer.paused;
    } else if (key.sym == SDLK_F9) {
        front->pacer.turbo = !front->pacer.turbo;
    } else if (key.sym == SDLK_F10) {
        granule_suit_system_disk(front->machine, NULL);
        granule_reset(front->machine);
    } else if (key.sym == SDLK_F11) {
        toggle_full_screen(front->video.window);
    } else if (SDL_strlen(name) > 1) {
        granule_key_typed(front->machine, key.scancode, keymap_key(name, 0));
    }
}

void keys_handle(Keys *keys, Front *front, const SDL_Event *event) {
    if (event->type == SDL_KEYDOWN && !event->key.repeat) {
        keys->last_pressed = event->key.keysym.scancode;
        press(front, event->key.keysym);
    } else if (event->type == SDL_KEYDOWN && event->key.keysym.sym == SDLK_BACKSPACE) {
        backspace_repeat(front->machine, event->key.keysym.scancode);
    } else if (event->type == SDL_KEYUP) {
        granule_key_up(front->machine, event->key.keysym.scancode);
    } else if (event->type == SDL_TEXTINPUT) {
        granule_key_typed(front->machine, keys->last_pressed, keymap_key(event->text.text, 0));
    }
}
