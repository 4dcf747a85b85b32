// HFE: the flux of each track, sampled in bit cells, as HxC and Gotek drive emulators play it.
// Versions 1 and 3 are read, and version 1, which every such drive plays, is written.
#include <stdlib.h>
#include <string.h>

#include "granule/limits.h"
#include "media/bytes.h"
#include "media/codec.h"
#include "media/flux.h"
#include "media/message.h"
#include "media/sector.h"

static const char VERSION_1[] = "HXCPICFE";
static const char VERSION_3[] = "HXCHFEV3";

enum { REVISION_AT = 8, CYLINDERS_AT, SIDES_AT, ENCODING_AT, BIT_RATE_AT, RPM_AT = 14 };
enum { INTERFACE_AT = 16, RESERVED_AT, TABLE_BLOCK_AT, WRITABLE_AT = 20 };
enum { ENCODING_MFM = 0, ENCODING_FM = 2, INTERFACE_SHUGART = 7, RPM = 300, UNUSED = 0xFF };
enum { BLOCK_SIZE = 512, HALF_BLOCK = BLOCK_SIZE / 2, TABLE_ENTRY_SIZE = 4, ENTRY_LENGTH_AT = 2 };
enum { BIT_RATE = 250, SLOW_BIT_RATE = 150 }; // kbit/s: up to the latter, a bit fills two windows
enum { BYTES_PER_CELL = FLUX_PER_CELL / 8, LONGEST_SIDE = 0x7FFF };
enum { MOST_WINDOWS = 2 * 8 * LONGEST_SIDE };

// Version 3's opcodes, with their first bit highest. A rate is a bit's time in 36ths of 1 us.
enum { OP_NOTHING = 0xF0, OP_INDEX, OP_RATE, OP_SKIP, OP_WEAK, SLOW_RATE = 18000 / SLOW_BIT_RATE };

// One side of a cylinder, as the file has it.
typedef struct {
    const uint8_t *blocks; // from this side's half of the first
    int size;
    bool slow, has_opcodes;
} Side;

static size_t blocks_for(int side_size) {
    return (size_t)(side_size + HALF_BLOCK - 1) / HALF_BLOCK;
}

// The two sides take turns, half a block at a time.
static int offset_of(int index) {
    return index / HALF_BLOCK * BLOCK_SIZE + index % HALF_BLOCK;
}

// A byte of a side with its first bit highest, or 0 beyond the end.
static unsigned side_byte(const Side *side, int index) {
    unsigned value = index < side->size ? side->blocks[offset_of(index)] : 0;
    value = (value & 0x0F) << 4 | value >> 4;
    value = (value & 0x33) << 2 | (value >> 2 & 0x33);
    return (value & 0x55) << 1 | (value >> 1 & 0x55);
}

static void add_bits(Flux *flux, unsigned value, int count, bool slow) {
    while (count-- > 0) {
        if (slow) {
            flux->windows[flux->length++] = 0;
        }
        flux->windows[flux->length++] = value >> count & 1;
    }
}

// `room` holds twice MOST_WINDOWS. Weak bits, which read differently each time, are left blank.
static Flux unpack(Side side, uint8_t *room) {
    Flux flux = {room, 0};
    int index_hole = 0;
    int skipped = 0;
    for (int i = 0; i < side.size; i++) {
        const unsigned value = side_byte(&side, i);
        if (!side.has_opcodes || value < OP_NOTHING || value == OP_WEAK) {
            const bool weak = side.has_opcodes && value == OP_WEAK;
            add_bits(&flux, weak ? 0 : value, 8 - skipped, side.slow);
            skipped = 0;
        } else if (value == OP_INDEX) {
            index_hole = flux.length;
        } else if (value == OP_RATE) {
            side.slow = side_byte(&side, ++i) >= SLOW_RATE;
        } else if (value == OP_SKIP) {
            skipped = (int)(side_byte(&side, ++i) % 8);
        }
    }
    memcpy(room + flux.length, room, (size_t)index_hole);
    flux.windows += index_hole;
    return flux;
}

static bool lay_track(GranuleDisk *disk, int cylinder, int side, Flux flux) {
    const int length = max_int(TRACK_CELLS, (flux.length + FLUX_PER_CELL - 1) / FLUX_PER_CELL);
    Track *track = disk_erase_track(disk, cylinder, side, length);
    if (track && flux_to_track(flux, track) == 0) {
        free(track->cells);
        *track = (Track){0};
    }
    return track != NULL;
}

static bool matches(const uint8_t *bytes, size_t size) {
    return bytes_start_with(bytes, size, VERSION_1) || bytes_start_with(bytes, size, VERSION_3);
}

static bool header_is_usable(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    if (size < BLOCK_SIZE || size < get_le16(bytes + TABLE_BLOCK_AT) * (size_t)BLOCK_SIZE +
                                        bytes[CYLINDERS_AT] * (size_t)TABLE_ENTRY_SIZE) {
        return message_set(message, "truncated HFE image: it ends before its first track");
    }
    return (bytes[SIDES_AT] >= 1 && bytes[SIDES_AT] <= DISK_SIDES) ||
           message_set(message, "damaged HFE image: it claims %d sides", bytes[SIDES_AT]);
}

static bool lay_tracks(GranuleDisk *disk, const uint8_t *bytes, size_t size, uint8_t *room,
                       GranuleMessage *message) {
    const uint8_t *table = bytes + get_le16(bytes + TABLE_BLOCK_AT) * (size_t)BLOCK_SIZE;
    Side stored = {.slow = get_le16(bytes + BIT_RATE_AT) <= SLOW_BIT_RATE,
                   .has_opcodes = bytes_start_with(bytes, size, VERSION_3)};
    size_t unread = size; // tracks that share their blocks must not multiply the work
    for (int cylinder = 0; cylinder < bytes[CYLINDERS_AT]; cylinder++) {
        const uint8_t *entry = table + cylinder * TABLE_ENTRY_SIZE;
        const size_t start = get_le16(entry) * (size_t)BLOCK_SIZE;
        stored.size = get_le16(entry + ENTRY_LENGTH_AT) / DISK_SIDES;
        const size_t span = blocks_for(stored.size) * BLOCK_SIZE;
        if (start + span > size || span > unread) {
            message_set(message, "truncated HFE image: it ends in track %d", cylinder);
            return cylinder > 0;
        }
        unread -= span;
        for (int side = 0; side < bytes[SIDES_AT]; side++) {
            stored.blocks = bytes + start + side * HALF_BLOCK;
            if (!lay_track(disk, cylinder, side, unpack(stored, room))) {
                return message_out_of_memory(message);
            }
        }
        disk->shape = (DiskShape){(uint8_t)(cylinder + 1), bytes[SIDES_AT]};
    }
    return true;
}

static bool decode(GranuleDisk *disk, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    GranuleBytes room;
    if (!header_is_usable(bytes, size, message) ||
        !bytes_allocate(&room, (size_t)2 * MOST_WINDOWS, message)) {
        return false;
    }
    disk->write_protected = bytes[WRITABLE_AT] == 0;
    const bool laid = lay_tracks(disk, bytes, size, room.data, message);
    free(room.data);
    return laid;
}

static void protect(uint8_t *image, bool on) {
    image[WRITABLE_AT] = on ? 0x00 : 0xFF;
}

// Both sides of a cylinder have one length.
static int side_size(const GranuleDisk *disk, int cylinder) {
    const Track *tracks = disk->tracks[cylinder];
    return BYTES_PER_CELL * max_int(TRACK_CELLS, max_int(tracks[0].length, tracks[1].length));
}

static bool has_double_density(const GranuleDisk *disk) {
    for (int index = 0; index < DISK_CYLINDERS * DISK_SIDES; index++) {
        SectorId id;
        if (track_find_id(&disk->tracks[index / DISK_SIDES][index % DISK_SIDES], 0, &id) &&
            id.mfm) {
            return true;
        }
    }
    return false;
}

static void put_header(uint8_t *header, const GranuleDisk *disk, DiskShape shape) {
    memcpy(header, VERSION_1, REVISION_AT);
    header[REVISION_AT] = 0;
    header[CYLINDERS_AT] = shape.cylinders;
    header[SIDES_AT] = shape.sides;
    header[ENCODING_AT] = has_double_density(disk) ? ENCODING_MFM : ENCODING_FM;
    put_le16(header + BIT_RATE_AT, BIT_RATE);
    put_le16(header + RPM_AT, RPM);
    header[INTERFACE_AT] = INTERFACE_SHUGART;
    header[RESERVED_AT] = 1;
    put_le16(header + TABLE_BLOCK_AT, 1);
    protect(header, disk->write_protected);
}

// Fills the last block by going on round the track.
static void pack(Flux flux, uint8_t *blocks) {
    const int size = flux.length / 8;
    for (int i = 0; i < (int)blocks_for(size) * HALF_BLOCK; i++) {
        const uint8_t *windows = flux.windows + i % size * 8;
        unsigned value = 0;
        for (int bit = 0; bit < 8; bit++) {
            value |= (unsigned)windows[bit] << bit;
        }
        blocks[offset_of(i)] = (uint8_t)value;
    }
}

// Whether every sound ID and sound sector of a track can be read from its flux, in the same place.
static bool reads_back(const Track *track, Flux flux) {
    uint16_t cells[LONGEST_SIDE / BYTES_PER_CELL] = {0};
    Track copy = {cells, flux.length / FLUX_PER_CELL};
    flux_to_track(flux, &copy);
    for (SectorId id = {.position = -1}, read; track_next_id(track, &id);) {
        const int size = sector_size(id.size_code);
        if (id.id_crc_ok && !(track_find_id(&copy, id.position, &read) &&
                              read.position == id.position && read.id_crc_ok)) {
            return false;
        }
        if (id.id_crc_ok && id.data_position >= 0 && sector_crc_ok(track, &id, size) &&
            !(read.data_position >= 0 && sector_crc_ok(&copy, &read, size))) {
            return false;
        }
    }
    return true;
}

// The header and the table of tracks.
static size_t head_size(DiskShape shape) {
    const size_t table_size = (size_t)shape.cylinders * TABLE_ENTRY_SIZE;
    return BLOCK_SIZE + (table_size + BLOCK_SIZE - 1) / BLOCK_SIZE * BLOCK_SIZE;
}

static bool put_tracks(const GranuleDisk *disk, DiskShape shape, uint8_t *image, uint8_t *room,
                       GranuleMessage *message) {
    size_t start = head_size(shape);
    for (int cylinder = 0; cylinder < shape.cylinders; cylinder++) {
        const int size = side_size(disk, cylinder);
        uint8_t *entry = image + BLOCK_SIZE + cylinder * TABLE_ENTRY_SIZE;
        put_le16(entry, (unsigned)(start / BLOCK_SIZE));
        put_le16(entry + ENTRY_LENGTH_AT, (unsigned)size * DISK_SIDES);
        for (int side = 0; side < DISK_SIDES; side++) {
            const Track *track = &disk->tracks[cylinder][side];
            const Flux flux = {room, 8 * size};
            flux_from_track(flux, track);
            if (track->length > 0 && !reads_back(track, flux)) {
                return message_set(message, "the overlapping or unmarked sectors of track %d",
                                   cylinder);
            }
            pack(flux, image + start + side * HALF_BLOCK);
        }
        start += blocks_for(size) * BLOCK_SIZE;
    }
    return true;
}

static bool encode(const GranuleDisk *disk, GranuleBytes *image, GranuleMessage *message) {
    const DiskShape shape = disk_shape(disk);
    size_t size = head_size(shape);
    for (int cylinder = 0; cylinder < shape.cylinders; cylinder++) {
        size += blocks_for(side_size(disk, cylinder)) * BLOCK_SIZE;
        if (side_size(disk, cylinder) > LONGEST_SIDE || size > GRANULE_DISK_LIMIT) {
            return message_set(message, "so long a track");
        }
    }
    GranuleBytes room;
    if (!bytes_allocate(&room, MOST_WINDOWS, message)) {
        return false;
    }
    bool encoded = bytes_allocate(image, size, message);
    if (encoded) {
        memset(image->data, UNUSED, head_size(shape));
        put_header(image->data, disk, shape);
        encoded = put_tracks(disk, shape, image->data, room.data, message);
    }
    if (!encoded) {
        free(image->data);
    }
    free(room.data);
    return encoded;
}

const DiskCodec HFE_CODEC = {"HFE", matches, decode, encode, protect};
