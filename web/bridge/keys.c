// Keys and typed text.
#include <string.h>

#include "bridge/bridge.h"
#include "frontend/backspace.h"
#include "frontend/keymap.h"

// A paused machine takes no keys, or they would all arrive when it went on.
static bool press(const char *place, uint32_t key) {
    return front.pacer.paused || granule_key_typed(front.machine, keymap_source(place), key);
}

// `place` names the physical key. Returns whether the press is the machine's.
EXPORTED int web_key_down(const char *place, const char *name, unsigned modifiers, bool repeated) {
    const bool right_shift = strcmp(name, "Shift") == 0 && strcmp(place, "ShiftRight") == 0;
    uint32_t key = keymap_key(right_shift ? place : name, modifiers);
    if (key && repeated && strcmp(name, "Backspace") == 0 && !front.pacer.paused) {
        backspace_repeat(front.machine, keymap_source(place));
    }
    return key && (repeated || press(place, key));
}

// A key of the on-screen keyboard, which is shifted by its own SHIFT as a real one is.
EXPORTED void web_cap_down(const char *place, const char *name) {
    press(place, keymap_key(name, 0) | GRANULE_KEY_BARE);
}

EXPORTED void web_key_up(const char *place) {
    granule_key_up(front.machine, keymap_source(place));
}

EXPORTED void web_release_keys(void) {
    granule_release_keys(front.machine);
}

EXPORTED int web_type(const char *text) {
    web_to_present();
    return outcome(granule_type(front.machine, text, &message));
}

EXPORTED int web_type_script(const char *script) {
    web_to_present();
    return outcome(granule_type_script(front.machine, script, &message));
}

// Rubs out characters, then types `text`.
EXPORTED int web_type_correction(int rubbed_out, const char *text) {
    web_to_present();
    for (int i = 0; i < rubbed_out; i++) {
        granule_type_script(front.machine, "{LEFT}", NULL);
    }
    return web_type(text);
}

EXPORTED size_t web_typing(void) {
    return granule_typing(front.machine);
}

// Whether the guest has taken every key and waits for another.
EXPORTED int web_is_idle(void) {
    return granule_wants_key(front.machine) && !granule_keys_held(front.machine) &&
           granule_typing(front.machine) == 0;
}

EXPORTED void web_cancel_typing(void) {
    granule_cancel_typing(front.machine);
}
