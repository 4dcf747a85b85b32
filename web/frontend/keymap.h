// Which Model I key a host key press means. Keys are named as in the DOM's KeyboardEvent.key: by
// the character they produce on the user's layout, or by a word such as "ArrowUp".
#ifndef FRONTEND_KEYMAP_H
#define FRONTEND_KEYMAP_H

#include "granule.h"

enum { MODIFIER_CONTROL = 1, MODIFIER_ALT = 2, MODIFIER_META = 4, MODIFIER_ALT_GRAPH = 8 };

// A key for granule_key_down, or 0 if the press belongs to the host.
uint32_t keymap_key(const char *name, unsigned modifiers);

// A source for granule_key_down, from the name of a physical key or button.
uint32_t keymap_source(const char *name);

#endif
