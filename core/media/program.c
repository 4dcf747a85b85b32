#include "media/program.h"

#include <string.h>

#include "granule/limits.h"
#include "media/cmd.h"
#include "media/message.h"

bool program_decode(const uint8_t *bytes, size_t size, Program *program, GranuleMessage *message) {
    message_clear(message);
    if (size > GRANULE_PROGRAM_LIMIT) {
        return message_set(message, "too large for a program (the limit is %d MB)",
                           GRANULE_PROGRAM_LIMIT >> 20);
    }
    memset(program, 0, sizeof *program);
    return cmd_decode(bytes, size, program, message) > 0;
}
