#include "sdl/gamepad.h"

enum {
    STICK_LEFT = SDL_CONTROLLER_BUTTON_DPAD_RIGHT + 1,
    STICK_RIGHT,
    STICK_UP,
    STICK_DOWN,
    CONTROLS,
    STICK_THRESHOLD = SDL_JOYSTICK_AXIS_MAX / 2,
    FIRST_SOURCE = 0x10000, // above SDL's scan codes
};

static const uint32_t KEYS[CONTROLS] = {
    [SDL_CONTROLLER_BUTTON_A] = ' ',
    [SDL_CONTROLLER_BUTTON_B] = ' ',
    [SDL_CONTROLLER_BUTTON_X] = ' ',
    [SDL_CONTROLLER_BUTTON_Y] = ' ',
    [SDL_CONTROLLER_BUTTON_START] = GRANULE_KEY_ENTER,
    [SDL_CONTROLLER_BUTTON_BACK] = GRANULE_KEY_CLEAR,
    [SDL_CONTROLLER_BUTTON_DPAD_LEFT] = GRANULE_KEY_LEFT,
    [SDL_CONTROLLER_BUTTON_DPAD_RIGHT] = GRANULE_KEY_RIGHT,
    [SDL_CONTROLLER_BUTTON_DPAD_UP] = GRANULE_KEY_UP,
    [SDL_CONTROLLER_BUTTON_DPAD_DOWN] = GRANULE_KEY_DOWN,
    [STICK_LEFT] = GRANULE_KEY_LEFT,
    [STICK_RIGHT] = GRANULE_KEY_RIGHT,
    [STICK_UP] = GRANULE_KEY_UP,
    [STICK_DOWN] = GRANULE_KEY_DOWN,
};

// The sticks are read rather than followed by events, because SDL takes an axis's first movement
// for its resting place and sends no event for it.
static uint32_t read_controls(SDL_GameController *controller) {
    int x = SDL_GameControllerGetAxis(controller, SDL_CONTROLLER_AXIS_LEFTX);
    int y = SDL_GameControllerGetAxis(controller, SDL_CONTROLLER_AXIS_LEFTY);
    uint32_t held = (x < -STICK_THRESHOLD) << STICK_LEFT | (x > STICK_THRESHOLD) << STICK_RIGHT |
                    (y < -STICK_THRESHOLD) << STICK_UP | (y > STICK_THRESHOLD) << STICK_DOWN;
    for (int button = 0; button < STICK_LEFT; button++) {
        held |= (uint32_t)SDL_GameControllerGetButton(controller, button) << button;
    }
    return held;
}

void gamepad_handle(const SDL_Event *event) {
    if (event->type == SDL_CONTROLLERDEVICEADDED) {
        SDL_GameControllerOpen(event->cdevice.which);
    } else if (event->type == SDL_CONTROLLERDEVICEREMOVED) {
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
    }
}

void gamepad_press_keys(Gamepad *gamepad, Granule *machine) {
    uint32_t held = 0;
    for (int device = 0; device < SDL_NumJoysticks(); device++) {
        SDL_GameController *controller =
            SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(device));
        held |= controller ? read_controls(controller) : 0;
    }
    for (int control = 0; control < CONTROLS; control++) {
        if ((held & ~gamepad->held) >> control & 1) {
            granule_key_down(machine, FIRST_SOURCE + control, KEYS[control]);
        } else if ((gamepad->held & ~held) >> control & 1) {
            granule_key_up(machine, FIRST_SOURCE + control);
        }
    }
    gamepad->held = held;
}
