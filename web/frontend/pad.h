// The controls that the touch pad and gamepads share, and the Model I key that each one presses.
//
// A mapping is text such as "up:A,down:Z,fire:ENTER": the controls that differ from the usual.
// ALPHA and TRISSTICK are the joystick's two kinds of fire button, and stand where a key would.
// STICK is both at once while the guest reads the joystick, and SPACE otherwise.
#ifndef FRONTEND_PAD_H
#define FRONTEND_PAD_H

#include "granule.h"

typedef enum {
    PAD_UP,
    PAD_DOWN,
    PAD_LEFT,
    PAD_RIGHT,
    PAD_FIRE,
    PAD_FIRE_2,
    PAD_KEY_1,
    PAD_KEY_2,
    PAD_KEY_3,
    PAD_KEY_4,
    PAD_KEY_5,
    PAD_KEY_6,
    PAD_CONTROLS
} PadControl;

enum { PAD_WAYS = 1 << PAD_UP | 1 << PAD_DOWN | 1 << PAD_LEFT | 1 << PAD_RIGHT };
enum { PAD_MAPPING_SIZE = PAD_CONTROLS * sizeof "fire2:TRISSTICK," };

// A zeroed Pad has the usual mapping. In a set of controls, each is the bit of its number.
typedef struct {
    const struct PadKey *keys[PAD_CONTROLS];
    unsigned on_keys; // the controls that are holding a key down
    unsigned lines;   // of the joystick, which the other controls are holding
} Pad;

// The set for a stick that leans right by `x` and down by `y`, where 1 is as far as it goes.
unsigned pad_stick(double x, double y);

// Holds just this set of controls. Call it every frame: while the guest reads the joystick, that
// takes the place of the arrow keys.
void pad_hold(Pad *pad, Granule *machine, unsigned controls);

// Replaces the mapping, or changes nothing and says what is wrong with it.
bool pad_map(Pad *pad, const char *mapping, GranuleMessage *message);
// The shortest text that gives this mapping.
void pad_mapping(const Pad *pad, char mapping[PAD_MAPPING_SIZE]);

const char *pad_control_name(PadControl control);
// The name of the key that a control presses.
const char *pad_key_of(const Pad *pad, PadControl control);
// The name of each key that a control can press, and then NULL.
const char *pad_key_name(size_t index);

#endif
