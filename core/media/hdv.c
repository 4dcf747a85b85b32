// HDV: Matthew Reed's hard-disk image. A header, then every sector; a short file grows when
// written.
#include <stdlib.h>
#include <string.h>

#include "granule/limits.h"
#include "media/bytes.h"
#include "media/codec.h"
#include "media/message.h"
#include "media/platters.h"

enum { VERSION_AT = 2, CHECKSUM_AT, BLOCKS_AT, PROTECTED_AT = 7, HEADS_AT = 26, CYLINDERS_AT };
enum { CYLINDER_SECTORS_AT = 29, GRANULES_AT, DIRECTORY_AT, SUMMED_SIZE };
enum { VERSION = 0x10, PROTECTED = 0x80, CHECKSUM_KEY = 0x4C, HIGH_CYLINDER_BITS = 3 };
enum { TRACK_SIZE = HARD_TRACK_SECTORS * SECTOR_SIZE };

static bool matches(const uint8_t *bytes, size_t size) {
    return size > VERSION_AT && bytes_start_with(bytes, size, "\x56\xCB") &&
           (bytes[VERSION_AT] & ~1) == VERSION;
}

// A count of 256 is stored as 0.
static int count_from(int stored) {
    return stored ? stored : 256;
}

// Real images have stale checksums, and more cylinders than they say.
static bool decode(GranuleDisk *disk, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    if (size < HARD_HEADER_SIZE) {
        return message_set(message, "truncated hard-disk image: it ends in its header");
    }
    const int sectors = count_from(bytes[CYLINDER_SECTORS_AT]);
    const int heads = bytes[HEADS_AT] ? bytes[HEADS_AT] : sectors / HARD_TRACK_SECTORS;
    if (heads > HARD_HEADS || (!bytes[HEADS_AT] && sectors % HARD_TRACK_SECTORS != 0)) {
        return message_set(message,
                           "damaged hard-disk image: it does not have 1 to 8 heads of 32 sectors");
    }
    size -= HARD_HEADER_SIZE;
    const size_t cylinder_size = (size_t)heads * TRACK_SIZE;
    const int held = (int)((size + cylinder_size - 1) / cylinder_size);
    if (held > HARD_CYLINDERS) {
        return message_set(message,
                           "the hard-disk image has %d cylinders, and the controller reaches %d",
                           held, HARD_CYLINDERS);
    }
    bool stored = platters_add(disk);
    for (size_t at = 0; stored && at < size; at += PIECE_SIZE) {
        stored = platters_put(disk->platters, at, bytes + HARD_HEADER_SIZE + at,
                              min_size(PIECE_SIZE, size - at));
    }
    if (!stored) {
        return message_out_of_memory(message);
    }
    PlatterTable *table = &disk->platters->table;
    const int declared =
        count_from((bytes[CYLINDERS_AT] & HIGH_CYLINDER_BITS) << 8 | bytes[CYLINDERS_AT + 1]);
    memcpy(table->header, bytes, HARD_HEADER_SIZE);
    table->size = (uint32_t)size;
    table->cylinders = (uint16_t)max_int(declared, held);
    table->heads = (uint16_t)heads;
    disk->write_protected = bytes[PROTECTED_AT] & PROTECTED;
    if (size % SECTOR_SIZE != 0) {
        message_set(message,
                    "the image ends part of the way through a sector, so it may be cut short");
    }
    return true;
}

static void seal(uint8_t *header) {
    header[CHECKSUM_AT] = 0;
    header[CHECKSUM_AT] = bytes_sum(header, SUMMED_SIZE) ^ CHECKSUM_KEY;
}

void hdv_header(const GranuleDisk *disk, uint8_t header[HARD_HEADER_SIZE]) {
    memcpy(header, disk->platters->table.header, HARD_HEADER_SIZE);
    if (disk->write_protected != (bool)(header[PROTECTED_AT] & PROTECTED)) {
        header[PROTECTED_AT] ^= PROTECTED;
        seal(header);
    }
}

static bool encode(const GranuleDisk *disk, GranuleBytes *image, GranuleMessage *message) {
    const PlatterTable *table = &disk->platters->table;
    if (!bytes_allocate(image, HARD_HEADER_SIZE + table->size, message)) {
        return false;
    }
    hdv_header(disk, image->data);
    for (size_t at = 0; at < table->size; at += PIECE_SIZE) {
        platters_get(disk->platters, at, image->data + HARD_HEADER_SIZE + at,
                     min_size(PIECE_SIZE, table->size - at));
    }
    return true;
}

const DiskCodec HDV_CODEC = {"HDV", matches, decode, encode, NULL};

GranuleDisk *granule_hard_disk_new(int cylinders, int heads, GranuleMessage *message) {
    enum { USUAL_GRANULES = 8 };
    if (cylinders < 1 || cylinders >= HARD_CYLINDERS || heads < 1 || heads > HARD_HEADS) {
        message_set(message, "a hard disk has 1 to %d cylinders and 1 to %d heads",
                    HARD_CYLINDERS - 1, HARD_HEADS);
        return NULL;
    }
    uint8_t header[HARD_HEADER_SIZE] = {0x56, 0xCB, VERSION, [BLOCKS_AT] = 1, 4};
    header[HEADS_AT] = (uint8_t)heads;
    header[CYLINDERS_AT] = (uint8_t)(cylinders >> 8);
    header[CYLINDERS_AT + 1] = (uint8_t)cylinders;
    header[CYLINDER_SECTORS_AT] = (uint8_t)(heads * HARD_TRACK_SECTORS);
    header[GRANULES_AT] = USUAL_GRANULES;
    header[DIRECTORY_AT] = 1;
    seal(header);
    return granule_disk_decode(header, sizeof header, message);
}

bool granule_disk_is_hard(const GranuleDisk *disk) {
    return disk->platters != NULL;
}
