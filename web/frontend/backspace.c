#include "frontend/backspace.h"

void backspace_repeat(Granule *machine, uint32_t source) {
    if (granule_keys_held(machine)) {
        granule_key_up(machine, source);
    } else {
        granule_key_down(machine, source, GRANULE_KEY_LEFT);
    }
}
