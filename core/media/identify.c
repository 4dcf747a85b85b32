// Telling what a file is from its content.
#include "granule/limits.h"
#include "granule/machine.h"
#include "granule/open.h"
#include "media/bytes.h"
#include "media/cmd.h"
#include "media/codec.h"
#include "media/message.h"
#include "media/sector.h"

enum { LEVEL_1_ROM_SIZE = 0x1000, OPCODE_DI = 0xF3 };

static GranuleFileKind as_disk(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    GranuleDisk *disk = granule_disk_decode(bytes, size, message);
    const GranuleFileKind kind = disk ? GRANULE_FILE_DISK : GRANULE_FILE_UNKNOWN;
    granule_disk_free(disk);
    return kind;
}

static bool is_rom(const char *name, const uint8_t *bytes, size_t size) {
    if (name_has_extension(name, "ROM")) {
        return size <= GRANULE_ROM_SIZE;
    }
    return bytes[0] == OPCODE_DI && (size == GRANULE_ROM_SIZE || size == LEVEL_1_ROM_SIZE);
}

GranuleFileKind granule_identify(const char *name, const uint8_t *bytes, size_t size,
                                 GranuleMessage *message) {
    message_clear(message);
    if (size == 0) {
        message_set(message, "the file is empty");
        return GRANULE_FILE_UNKNOWN;
    }
    GranuleDiskFormat format = GRANULE_FORMAT_JV1;
    const bool is_image = image_recognise(bytes, size, &format);
    if (size > GRANULE_DISK_LIMIT || format != GRANULE_FORMAT_JV1) {
        return as_disk(bytes, size, message);
    }
    const bool named_cmd = name_has_extension(name, "CMD");
    const size_t module = bytes[0] != 0 ? cmd_decode(bytes, size, NULL, NULL) : 0;
    if (module > 0 && (!is_image || named_cmd || size - module <= SECTOR_SIZE)) {
        return GRANULE_FILE_PROGRAM;
    }
    if (is_rom(name, bytes, size)) {
        return GRANULE_FILE_ROM;
    }
    if (is_image && !(named_cmd && cmd_matches(bytes, size))) {
        return as_disk(bytes, size, message);
    }
    if (cmd_matches(bytes, size)) {
        cmd_decode(bytes, size, NULL, message);
    } else {
        message_set(message, "not a disk image, a program or a ROM");
    }
    return GRANULE_FILE_UNKNOWN;
}
