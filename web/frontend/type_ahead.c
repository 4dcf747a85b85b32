#include "frontend/type_ahead.h"

bool type_ahead_key_down(Granule *machine, uint32_t source, uint32_t key) {
    bool begins_line = key > ' ' && key <= '~';
    bool continues_line = (key == ' ' || key == GRANULE_KEY_ENTER) && granule_typing(machine) > 0;
    if ((begins_line || continues_line) && granule_is_waiting(machine)) {
        const char text[] = {(char)key, '\0'};
        return granule_type(machine, text, NULL);
    }
    return granule_key_down(machine, source, key);
}
