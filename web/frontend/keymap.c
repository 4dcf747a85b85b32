#include "frontend/keymap.h"

#include <ctype.h>
#include <string.h>

// End is a second BREAK because Escape leaves full screen.
static const struct {
    const char *name;
    uint32_t key;
} NAMED_KEYS[] = {
    {"Enter", GRANULE_KEY_ENTER},    {"Escape", GRANULE_KEY_BREAK},
    {"End", GRANULE_KEY_BREAK},      {"Pause", GRANULE_KEY_BREAK},
    {"Home", GRANULE_KEY_CLEAR},     {"Delete", GRANULE_KEY_CLEAR},
    {"Clear", GRANULE_KEY_CLEAR},    {"Backspace", GRANULE_KEY_LEFT},
    {"ArrowLeft", GRANULE_KEY_LEFT}, {"ArrowRight", GRANULE_KEY_RIGHT},
    {"ArrowUp", GRANULE_KEY_UP},     {"ArrowDown", GRANULE_KEY_DOWN},
    {"Shift", GRANULE_KEY_SHIFT},    {"ShiftRight", GRANULE_KEY_RIGHT_SHIFT},
};

// Windows reports AltGr as Control with Alt, and macOS reports Option as Alt. Either way the
// result is a symbol, while a shortcut with Alt is a letter, a digit or the space bar.
static bool is_typed(unsigned char character, unsigned modifiers) {
    if (modifiers & MODIFIER_META) {
        return false;
    }
    if (modifiers & MODIFIER_ALT_GRAPH) {
        return true;
    }
    return modifiers & MODIFIER_ALT ? ispunct(character) : !(modifiers & MODIFIER_CONTROL);
}

uint32_t keymap_key(const char *name, unsigned modifiers) {
    if (strlen(name) == 1) {
        unsigned char character = (unsigned char)name[0];
        return is_typed(character, modifiers) ? character : 0;
    }
    for (size_t i = 0; i < sizeof NAMED_KEYS / sizeof NAMED_KEYS[0]; i++) {
        if (modifiers == 0 && strcmp(name, NAMED_KEYS[i].name) == 0) {
            return NAMED_KEYS[i].key;
        }
    }
    return 0;
}

// FNV-1a.
uint32_t keymap_source(const char *name) {
    uint32_t hash = 2166136261U;
    for (; *name; name++) {
        hash = (hash ^ (unsigned char)*name) * 16777619U;
    }
    return hash;
}
