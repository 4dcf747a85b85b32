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

static void set_control(Gamepad *gamepad, Granule *machine, int control, bool down) {
    uint32_t bit = 1U << control;
    if (!KEYS[control] || down == ((gamepad->held & bit) != 0)) {
        return;
    }
    gamepad->held ^= bit;
    if (down) {
        granule_key_down(machine, FIRST_SOURCE + control, KEYS[control]);
    } else {
        granule_key_up(machine, FIRST_SOURCE + control);
    }
}

static void move_stick(Gamepad *gamepad, Granule *machine, const SDL_ControllerAxisEvent *motion) {
    if (motion->axis != SDL_CONTROLLER_AXIS_LEFTX && motion->axis != SDL_CONTROLLER_AXIS_LEFTY) {
        return;
    }
    bool sideways = motion->axis == SDL_CONTROLLER_AXIS_LEFTX;
    set_control(gamepad, machine, sideways ? STICK_LEFT : STICK_UP,
                motion->value < -STICK_THRESHOLD);
    set_control(gamepad, machine, sideways ? STICK_RIGHT : STICK_DOWN,
                motion->value > STICK_THRESHOLD);
}

void gamepad_handle(Gamepad *gamepad, Granule *machine, const SDL_Event *event) {
    switch (event->type) {
    case SDL_CONTROLLERDEVICEADDED:
        SDL_GameControllerOpen(event->cdevice.which);
        break;
    case SDL_CONTROLLERDEVICEREMOVED:
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
        for (int control = 0; control < CONTROLS; control++) {
            set_control(gamepad, machine, control, false);
        }
        break;
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        if (event->cbutton.button < STICK_LEFT) {
            set_control(gamepad, machine, event->cbutton.button, event->cbutton.state);
        }
        break;
    case SDL_CONTROLLERAXISMOTION:
        move_stick(gamepad, machine, &event->caxis);
        break;
    default:
        break;
    }
}
