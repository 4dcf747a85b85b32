#include "assist/doubts.h"

#include <string.h>

#include "assist/model_choice.h"
#include "media/message.h"

static bool begins_by_fetching_usr_argument(const Program *program) {
    enum { REACH = 6 };
    static const uint8_t call[] = {0xCD, 0x7F, 0x0A};
    const size_t first = program->entry;
    for (size_t at = first; at < first + REACH && at + sizeof call <= sizeof program->bytes; at++) {
        if (memcmp(program->bytes + at, call, sizeof call) == 0) {
            return true;
        }
    }
    return false;
}

void doubts_warn(const Program *program, GranuleMessage *message) {
    if (program->entry == 0) {
        message_set(message, "its entry address only restarts the machine, so it is probably an "
                             "overlay that another program loads");
    } else if (begins_by_fetching_usr_argument(program)) {
        message_set(message, "it begins by fetching the argument of USR, so it is probably a "
                             "routine that a BASIC program loads and calls");
    } else if (model_is_colour_genie(program)) {
        message_set(message,
                    "it is probably a program for the Colour Genie, which is not emulated");
    }
}
