#include "frontend/pad.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { FIRST_SOURCE = 0x10000 }; // above SDL's scan codes
enum { PAIR_SIZE = 40 };
enum { BOTH_FIRES = GRANULE_STICK_FIRE_ALPHA | GRANULE_STICK_FIRE_TRISSTICK };

static const double DEAD_ZONE = 0.4;
// A diagonal is a little narrower than a straight way, since many games know only four.
static const double DIAGONAL_SLOPE = 0.5;

typedef struct PadKey {
    const char *name;
    uint32_t key;   // 0 for none
    unsigned lines; // of the joystick
} PadKey;

// clang-format off
static const PadKey KEYS[] = {
    {"UP", GRANULE_KEY_UP, GRANULE_STICK_UP}, {"DOWN", GRANULE_KEY_DOWN, GRANULE_STICK_DOWN},
    {"LEFT", GRANULE_KEY_LEFT, GRANULE_STICK_LEFT}, {"RIGHT", GRANULE_KEY_RIGHT, GRANULE_STICK_RIGHT},
    {"ALPHA", 0, GRANULE_STICK_FIRE_ALPHA}, {"TRISSTICK", 0, GRANULE_STICK_FIRE_TRISSTICK},
    {"STICK", ' ', BOTH_FIRES}, {"SPACE", ' ', 0}, {"ENTER", GRANULE_KEY_ENTER, 0}, {"CLEAR", GRANULE_KEY_CLEAR, 0},
    {"SHIFT", GRANULE_KEY_SHIFT, 0}, {"BREAK", GRANULE_KEY_BREAK, 0},
#define CAP(character) {(const char[]){character, 0}, character, 0}
    CAP('A'), CAP('B'), CAP('C'), CAP('D'), CAP('E'), CAP('F'), CAP('G'), CAP('H'), CAP('I'),
    CAP('J'), CAP('K'), CAP('L'), CAP('M'), CAP('N'), CAP('O'), CAP('P'), CAP('Q'), CAP('R'),
    CAP('S'), CAP('T'), CAP('U'), CAP('V'), CAP('W'), CAP('X'), CAP('Y'), CAP('Z'),
    CAP('0'), CAP('1'), CAP('2'), CAP('3'), CAP('4'), CAP('5'), CAP('6'), CAP('7'), CAP('8'),
    CAP('9'), {"COMMA", ',', 0}, CAP('.'), CAP('/'), CAP(':'), CAP(';'), CAP('-'), CAP('@'),
};
// clang-format on
enum { KEY_COUNT = sizeof KEYS / sizeof *KEYS };

static const struct {
    const char *name, *usual_key;
} CONTROLS[PAD_CONTROLS] = {
    [PAD_UP] = {"up", "UP"},         [PAD_DOWN] = {"down", "DOWN"},
    [PAD_LEFT] = {"left", "LEFT"},   [PAD_RIGHT] = {"right", "RIGHT"},
    [PAD_FIRE] = {"fire", "SPACE"},  [PAD_FIRE_2] = {"fire2", "STICK"},
    [PAD_KEY_1] = {"key1", "ENTER"}, [PAD_KEY_2] = {"key2", "CLEAR"},
    [PAD_KEY_3] = {"key3", "1"},     [PAD_KEY_4] = {"key4", "2"},
    [PAD_KEY_5] = {"key5", "Y"},     [PAD_KEY_6] = {"key6", "N"},
};

static const PadKey *key_named(const char *name) {
    for (const PadKey *key = KEYS; key < KEYS + KEY_COUNT; key++) {
        if (strcasecmp(key->name, name) == 0) {
            return key;
        }
    }
    return NULL;
}

static PadControl control_named(const char *name) {
    PadControl control = 0;
    while (control < PAD_CONTROLS && strcasecmp(CONTROLS[control].name, name) != 0) {
        control++;
    }
    return control;
}

static const PadKey *key_of(const Pad *pad, PadControl control) {
    return pad->keys[control] ? pad->keys[control] : key_named(CONTROLS[control].usual_key);
}

unsigned pad_stick(double x, double y) {
    if (x * x + y * y < DEAD_ZONE * DEAD_ZONE) {
        return 0;
    }
    unsigned across = fabs(x) >= fabs(y) * DIAGONAL_SLOPE;
    unsigned along = fabs(y) >= fabs(x) * DIAGONAL_SLOPE;
    return across << (x < 0 ? PAD_LEFT : PAD_RIGHT) | along << (y < 0 ? PAD_UP : PAD_DOWN);
}

static void hold_keys(Pad *pad, Granule *machine, unsigned controls) {
    for (PadControl control = 0; control < PAD_CONTROLS; control++) {
        if ((pad->on_keys & ~controls) >> control & 1) {
            granule_key_up(machine, FIRST_SOURCE + control);
        }
    }
    for (PadControl control = 0; control < PAD_CONTROLS; control++) {
        if ((controls & ~pad->on_keys) >> control & 1) {
            const uint32_t key = key_of(pad, control)->key;
            granule_key_down(machine, FIRST_SOURCE + control, key | GRANULE_KEY_BARE);
        }
    }
    pad->on_keys = controls;
}

// A control works a key or the joystick, never both, since a game may read both.
void pad_hold(Pad *pad, Granule *machine, unsigned controls) {
    unsigned on_keys = 0, lines = 0;
    bool fires_both = false;
    for (PadControl control = 0; control < PAD_CONTROLS; control++) {
        const PadKey *held = controls >> control & 1 ? key_of(pad, control) : NULL;
        if (held && held->lines && (!held->key || granule_joystick_in_use(machine))) {
            fires_both |= held->lines == BOTH_FIRES;
            lines |= held->lines == BOTH_FIRES ? GRANULE_STICK_FIRE_ALPHA : held->lines;
        } else if (held) {
            on_keys |= 1U << control;
        }
    }
    if (fires_both && !(lines & (GRANULE_STICK_UP | GRANULE_STICK_DOWN))) {
        lines |= GRANULE_STICK_FIRE_TRISSTICK; // which would hide a move up or down
    }
    hold_keys(pad, machine, on_keys);
    if (lines || pad->lines) { // an idle pad leaves a rewound machine alone
        granule_joystick(machine, pad->lines = lines);
    }
}

static bool refuse(GranuleMessage *message, const char *word, const char *fault) {
    snprintf(message->text, sizeof message->text, "\"%s\" is not %s", word, fault);
    return false;
}

static bool map_one(Pad *pad, char *pair, GranuleMessage *message) {
    char *colon = strchr(pair, ':');
    if (!colon) {
        return refuse(message, pair, "a control and a key, as in fire:SPACE");
    }
    *colon = '\0';
    const PadControl control = control_named(pair);
    if (control == PAD_CONTROLS) {
        return refuse(message, pair, "a control of the pad");
    }
    pad->keys[control] = key_named(colon + 1);
    return pad->keys[control] || refuse(message, colon + 1, "a key of the machine");
}

// Copies up to the next comma, without spaces, and returns where it stopped.
static const char *read_pair(const char *mapping, char pair[PAIR_SIZE]) {
    size_t length = 0;
    for (; *mapping && *mapping != ','; mapping++) {
        if (*mapping != ' ' && length < PAIR_SIZE - 1) {
            pair[length++] = *mapping;
        }
    }
    pair[length] = '\0';
    return mapping;
}

bool pad_map(Pad *pad, const char *mapping, GranuleMessage *message) {
    Pad mapped = *pad;
    memset((void *)mapped.keys, 0, sizeof mapped.keys);
    while (*(mapping += strspn(mapping, ", "))) {
        char pair[PAIR_SIZE];
        mapping = read_pair(mapping, pair);
        if (!map_one(&mapped, pair, message)) {
            return false;
        }
    }
    *pad = mapped;
    return true;
}

void pad_mapping(const Pad *pad, char mapping[PAD_MAPPING_SIZE]) {
    int length = 0;
    mapping[0] = '\0';
    for (PadControl control = 0; control < PAD_CONTROLS; control++) {
        const char *key = pad_key_of(pad, control);
        if (strcmp(key, CONTROLS[control].usual_key) != 0) {
            length += snprintf(mapping + length, PAD_MAPPING_SIZE - (size_t)length, "%s%s:%s",
                               length > 0 ? "," : "", CONTROLS[control].name, key);
        }
    }
}

const char *pad_control_name(PadControl control) {
    return CONTROLS[control].name;
}

const char *pad_key_of(const Pad *pad, PadControl control) {
    return key_of(pad, control)->name;
}

const char *pad_key_name(size_t index) {
    return index < KEY_COUNT ? KEYS[index].name : NULL;
}
