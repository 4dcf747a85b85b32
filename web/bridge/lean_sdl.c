// Stand-ins for the parts of SDL that the page never reaches but the linker would keep. The build
// gives the linker --wrap for each function that is defined here.
#include <SDL.h>

#define INSTEAD_OF(name) __wrap_##name
#pragma GCC diagnostic ignored "-Wunused-parameter"
// NOLINTBEGIN(misc-unused-parameters)

// The page handles keys and pointers itself: SDL knows neither the keyboard's layout nor the
// browser's shortcuts.
void INSTEAD_OF(Emscripten_RegisterEventHandlers)(void *window) {
}
void INSTEAD_OF(Emscripten_UnregisterEventHandlers)(void *window) {
}
void INSTEAD_OF(Emscripten_InitMouse)(void) {
}
void INSTEAD_OF(Emscripten_FiniMouse)(void) {
}
void INSTEAD_OF(SDL_GestureProcessEvent)(SDL_Event *event) {
}

// Sound is made in the device's own format and at its own rate, so nothing is converted.
SDL_AudioStream *INSTEAD_OF(SDL_NewAudioStream)(SDL_AudioFormat from, Uint8 from_channels,
                                                int from_rate, SDL_AudioFormat to,
                                                Uint8 to_channels, int to_rate) {
    SDL_Unsupported();
    return NULL;
}

int INSTEAD_OF(SDL_AudioStreamPut)(SDL_AudioStream *stream, const void *bytes, int size) {
    return SDL_Unsupported();
}

// The picture goes to the window's surface, without a renderer.
SDL_Renderer *INSTEAD_OF(SDL_CreateRenderer)(SDL_Window *window, int driver, Uint32 flags) {
    SDL_Unsupported();
    return NULL;
}
// NOLINTEND(misc-unused-parameters)
