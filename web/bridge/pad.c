// The touch pad, and the keys that it and gamepads press.
#include <string.h>

#include "bridge/bridge.h"

// The change is passed on at once, so that a tap shorter than a frame counts.
static void touch(unsigned controls, unsigned held) {
    front.touched = (front.touched & ~controls) | held;
    front_follow_pads(&front);
}

// Returns whether the stick leans far enough to count.
EXPORTED int web_pad_stick(double x, double y) {
    const unsigned ways = pad_stick(x, y);
    touch(PAD_WAYS, ways);
    return ways != 0;
}

EXPORTED void web_pad_button(const char *name, bool down) {
    for (PadControl control = 0; control < PAD_CONTROLS; control++) {
        if (strcmp(name, pad_control_name(control)) == 0) {
            touch(1U << control, (unsigned)down << control);
        }
    }
}

EXPORTED int web_reads_joystick(void) {
    return granule_joystick_in_use(front.machine);
}

EXPORTED int web_pad_map(const char *mapping) {
    return outcome(pad_map(&front.pad, mapping, &message));
}

// Checks a mapping, and replies with its shortest form.
EXPORTED int web_pad_mapping(const char *mapping) {
    Pad pad = {0};
    char shortest[PAD_MAPPING_SIZE];
    if (!pad_map(&pad, mapping, &message)) {
        return FAILED;
    }
    pad_mapping(&pad, shortest);
    reply("%s", shortest);
    return DONE;
}

EXPORTED void web_pad_keys(void) {
    reply("{\"keys\":{");
    for (PadControl control = 0; control < PAD_CONTROLS; control++) {
        reply("%s\"%s\":\"%s\"", json_comma((int)control), pad_control_name(control),
              pad_key_of(&front.pad, control));
    }
    reply("},\"choices\":[");
    for (int i = 0; pad_key_name((size_t)i); i++) {
        reply_string(json_comma(i), pad_key_name((size_t)i));
    }
    reply("]}");
}
