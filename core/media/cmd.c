#include "media/cmd.h"

#include "media/bytes.h"
#include "media/message.h"

enum {
    RECORD_LOAD = 0x01,
    RECORD_ENTRY = 0x02,
    RECORD_END = 0x03, // of a module that has no entry address
    RECORD_NAME = 0x05,
    RECORD_NOTICE = 0x1F,
    RECORD_TYPES = 0x20,
};
enum { HEAD_SIZE = 2, ADDRESS_SIZE = 2 };

// Of what follows the type and length bytes.
static size_t body_size(const uint8_t *record) {
    switch (record[0]) {
    case RECORD_LOAD:
        return record[1] <= ADDRESS_SIZE ? record[1] + 256U : record[1];
    case RECORD_ENTRY:
        return ADDRESS_SIZE;
    default:
        return record[1] ? record[1] : 256U;
    }
}

bool cmd_matches(const uint8_t *bytes, size_t size) {
    if (size <= HEAD_SIZE) {
        return false;
    }
    const size_t next = HEAD_SIZE + body_size(bytes);
    if (bytes[0] == RECORD_LOAD || bytes[0] == RECORD_NAME || bytes[0] == RECORD_NOTICE) {
        return next >= size || bytes[next] < RECORD_TYPES;
    }
    return bytes[0] > RECORD_ENTRY && bytes[0] < RECORD_TYPES && next < size &&
           bytes[next] == RECORD_LOAD;
}

static void load(Program *program, const uint8_t *body, size_t size) {
    uint16_t address = get_le16(body);
    for (size_t i = ADDRESS_SIZE; i < size; i++, address++) {
        program->bytes[address] = body[i];
        program->loaded[address] = true;
    }
}

size_t cmd_decode(const uint8_t *bytes, size_t size, Program *program, GranuleMessage *message) {
    bool loaded = false;
    size_t at = 0;
    // Until something is loaded there is no module to end, so a record of that type is a comment.
    while (at + HEAD_SIZE <= size && bytes[at] < RECORD_TYPES &&
           !(loaded && bytes[at] == RECORD_END)) {
        const uint8_t *record = bytes + at;
        at += HEAD_SIZE + body_size(record);
        if (at > size) {
            break;
        }
        if (record[0] == RECORD_ENTRY) {
            if (program) {
                program->entry = get_le16(record + HEAD_SIZE);
            }
            return loaded ? at : message_set(message, "the /CMD program loads nothing");
        }
        if (record[0] == RECORD_LOAD && program) {
            load(program, record + HEAD_SIZE, body_size(record));
        }
        loaded |= record[0] == RECORD_LOAD;
    }
    if (at + HEAD_SIZE > size) {
        return message_set(message, "truncated /CMD program: it ends before its entry address");
    }
    if (bytes[at] == RECORD_END) {
        return message_set(message, "the /CMD file has no entry address, so it cannot be run");
    }
    return message_set(message, "damaged /CMD program: a record of type %02XH at byte %zu",
                       bytes[at], at);
}
