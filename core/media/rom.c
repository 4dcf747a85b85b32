#include "media/rom.h"

#include "media/bytes.h"
#include "media/foreign.h"
#include "media/message.h"

enum { LEVEL_1_SIZE = 0x1000, LARGEST_ROM = GRANULE_MODEL_3_ROM_SIZE };
enum { ADDRESS_SPACE = 0x4000, LARGEST_CHIP = 0x10000 };
enum { OPCODE_DI = 0xF3, OPCODE_JP = 0xC3, START_JUMP_AT = 2 };

static bool is_padded_from(const uint8_t *bytes, size_t size, size_t end) {
    return size >= end && size <= LARGEST_CHIP && bytes_uniform(bytes + end, size - end);
}

// The Model III starts in the part of its ROM that lies above the Model I's.
GranuleModel rom_model(const uint8_t *bytes, size_t size) {
    return size >= GRANULE_ROM_SIZE && bytes[START_JUMP_AT] == OPCODE_JP &&
                   get_le16(bytes + START_JUMP_AT + 1) >= GRANULE_ROM_SIZE
               ? GRANULE_MODEL_3
               : GRANULE_MODEL_1;
}

// A dump of all the addresses below RAM has the keyboard and the screen for its padding.
static bool fits(const uint8_t *bytes, size_t size) {
    return size <= LARGEST_ROM || size == ADDRESS_SPACE || is_padded_from(bytes, size, LARGEST_ROM);
}

bool rom_matches(const uint8_t *bytes, size_t size) {
    return size >= LEVEL_1_SIZE && bytes[0] == OPCODE_DI &&
           (is_padded_from(bytes, size, LEVEL_1_SIZE) ||
            (size >= GRANULE_ROM_SIZE && fits(bytes, size)));
}

size_t rom_size(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    const char *foreign = foreign_file(bytes, size);
    if (foreign) {
        return message_set(message, "%s", foreign);
    }
    if (rom_model(bytes, size) == GRANULE_MODEL_3 && size < GRANULE_MODEL_3_ROM_SIZE) {
        return message_set(message, "only part of a Model III ROM, which is 14 KB");
    }
    if (!fits(bytes, size)) {
        return message_set(message, "too large for a ROM, which is 4, 12 or 14 KB");
    }
    size = min_size(size, LARGEST_ROM);
    const bool has_extras =
        rom_model(bytes, size) == GRANULE_MODEL_3 || !is_padded_from(bytes, size, GRANULE_ROM_SIZE);
    return has_extras ? size : GRANULE_ROM_SIZE;
}
