#include "media/snapshot_file.h"

#include <string.h>

#include "granule/limits.h"
#include "media/bytes.h"
#include "media/message.h"

uint32_t crc32_of(const uint8_t *bytes, size_t size) {
    uint32_t table[256];
    for (uint32_t value = 0; value < 256; value++) {
        table[value] = value;
        for (int bit = 0; bit < 8; bit++) {
            table[value] = table[value] >> 1 ^ (table[value] & 1 ? 0xEDB88320 : 0);
        }
    }
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xFF];
    }
    return ~crc;
}

static uint32_t body_crc(const uint8_t *bytes, size_t size) {
    return crc32_of(bytes + SNAPSHOT_HEADER_SIZE, size - SNAPSHOT_HEADER_SIZE);
}

void snapshot_seal(GranuleBytes *file) {
    memcpy(file->data, SNAPSHOT_SIGNATURE, SNAPSHOT_VERSION_AT);
    put_le32(file->data + SNAPSHOT_VERSION_AT, SNAPSHOT_VERSION);
    put_le32(file->data + SNAPSHOT_LENGTH_AT, (uint32_t)file->size);
    put_le32(file->data + SNAPSHOT_CRC_AT, body_crc(file->data, file->size));
}

bool snapshot_is_whole(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    message_clear(message);
    if (!bytes_start_with(bytes, size, SNAPSHOT_SIGNATURE)) {
        return message_set(message, size ? "not a Granule snapshot" : "the file is empty");
    }
    if (size > GRANULE_SNAPSHOT_LIMIT) {
        return message_set(message, "too large for a snapshot: the limit is %d MB",
                           GRANULE_SNAPSHOT_LIMIT >> 20);
    }
    if (size < SNAPSHOT_HEADER_SIZE) {
        return message_set(message, "the snapshot is truncated: it ends within its header");
    }
    const unsigned version = get_le32(bytes + SNAPSHOT_VERSION_AT);
    const size_t length = get_le32(bytes + SNAPSHOT_LENGTH_AT);
    if (version > SNAPSHOT_VERSION) {
        return message_set(message,
                           "the snapshot is from a newer Granule: it is format %u, and this "
                           "release reads up to %d",
                           version, SNAPSHOT_VERSION);
    }
    if (size < length) {
        return message_set(message, "the snapshot is truncated: it has %zu of its %zu bytes", size,
                           length);
    }
    if (version == 0 || length < SNAPSHOT_HEADER_SIZE ||
        body_crc(bytes, length) != get_le32(bytes + SNAPSHOT_CRC_AT)) {
        return message_set(message, "the snapshot is damaged: its checksum is wrong");
    }
    return true;
}
