#include "media/program.h"

#include <stdlib.h>
#include <string.h>

#include "granule/limits.h"
#include "media/cmd.h"
#include "media/hex.h"
#include "media/message.h"
#include "media/text.h"

static bool decode_text(const uint8_t *bytes, size_t size, Program *program,
                        GranuleMessage *message) {
    GranuleBytes text;
    if (!text_convert(bytes, size, '?', &text, message)) {
        return false;
    }
    const bool decoded = hex_decode(&text, program, message);
    free(text.data);
    return decoded;
}

bool program_decode(const uint8_t *bytes, size_t size, Program *program, GranuleMessage *message) {
    message_clear(message);
    if (!message_within_limit(message, size, GRANULE_PROGRAM_LIMIT, "a program")) {
        return false;
    }
    memset(program, 0, sizeof *program);
    return text_kind(bytes, size) == TEXT_NONE ? cmd_decode(bytes, size, program, message) > 0
                                               : decode_text(bytes, size, program, message);
}
