#include "sdl/gamepad.h"

#include "frontend/pad.h"

static const struct {
    SDL_GameControllerButton button;
    PadControl control;
} BUTTONS[] = {
    {SDL_CONTROLLER_BUTTON_DPAD_UP, PAD_UP},
    {SDL_CONTROLLER_BUTTON_DPAD_DOWN, PAD_DOWN},
    {SDL_CONTROLLER_BUTTON_DPAD_LEFT, PAD_LEFT},
    {SDL_CONTROLLER_BUTTON_DPAD_RIGHT, PAD_RIGHT},
    {SDL_CONTROLLER_BUTTON_A, PAD_FIRE},
    {SDL_CONTROLLER_BUTTON_X, PAD_FIRE},
    {SDL_CONTROLLER_BUTTON_B, PAD_FIRE_2},
    {SDL_CONTROLLER_BUTTON_Y, PAD_FIRE_2},
    {SDL_CONTROLLER_BUTTON_START, PAD_KEY_1},
    {SDL_CONTROLLER_BUTTON_BACK, PAD_KEY_2},
    {SDL_CONTROLLER_BUTTON_LEFTSHOULDER, PAD_KEY_3},
    {SDL_CONTROLLER_BUTTON_RIGHTSHOULDER, PAD_KEY_4},
};

static double axis(SDL_GameController *controller, SDL_GameControllerAxis which) {
    return (double)SDL_GameControllerGetAxis(controller, which) / SDL_JOYSTICK_AXIS_MAX;
}

// The sticks are read rather than followed by events, because SDL takes an axis's first movement
// for its resting place and sends no event for it.
static unsigned read_controls(SDL_GameController *controller) {
    unsigned held = pad_stick(axis(controller, SDL_CONTROLLER_AXIS_LEFTX),
                              axis(controller, SDL_CONTROLLER_AXIS_LEFTY));
    held |= (axis(controller, SDL_CONTROLLER_AXIS_TRIGGERLEFT) > 0.5) << PAD_KEY_5;
    held |= (axis(controller, SDL_CONTROLLER_AXIS_TRIGGERRIGHT) > 0.5) << PAD_KEY_6;
    for (size_t i = 0; i < SDL_arraysize(BUTTONS); i++) {
        held |= SDL_GameControllerGetButton(controller, BUTTONS[i].button) << BUTTONS[i].control;
    }
    return held;
}

void gamepad_start(void) {
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
}

void gamepad_handle(const SDL_Event *event) {
    if (event->type == SDL_CONTROLLERDEVICEADDED) {
        SDL_GameControllerOpen(event->cdevice.which);
    } else if (event->type == SDL_CONTROLLERDEVICEREMOVED) {
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
    }
}

unsigned gamepad_controls(void) {
    unsigned held = 0;
    for (int device = 0; device < SDL_NumJoysticks(); device++) {
        SDL_GameController *controller =
            SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(device));
        held |= controller ? read_controls(controller) : 0;
    }
    return held;
}
