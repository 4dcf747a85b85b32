// HFE: the flux of each track, sampled in bit cells, as HxC and Gotek drive emulators play it.
#include <stdlib.h>

#include "media/bytes.h"
#include "media/codec.h"
#include "media/message.h"
#include "media/sector.h"

enum { CYLINDERS_AT = 9, SIDES_AT, BIT_RATE_AT = 12, TABLE_BLOCK_AT = 18, WRITABLE_AT = 20 };
enum { BLOCK_SIZE = 512, HALF_BLOCK = BLOCK_SIZE / 2, TABLE_ENTRY_SIZE = 4 };
enum { SINGLE_DENSITY_RATE = 150 }; // kbit/s: up to this, one bit stands for two
enum { BITS_PER_CELL = 16, MFM_SYNC_BYTES = 3 };
enum { MARK_CLOCK = 0xC7, DATA_CLOCK = 0xFF }; // in FM

static const uint64_t MFM_SYNC_BITS = 0x448944894489;
static const uint64_t MFM_SYNC_MASK = 0xFFFFFFFFFFFF;

// One side of a cylinder, as a ring of bits at the double-density rate.
typedef struct {
    const uint8_t *blocks; // from this side's half of the first
    int length;
    int stretch; // bits for each one stored
} Flux;

typedef struct {
    Flux flux;
    Track *track;
    bool mfm;
    int next_byte; // the bit at which it starts
    int id_end;    // the cell after the latest ID
    int ids;
} Separator;

static unsigned flux_bit(const Flux *flux, int index) {
    index %= flux->length;
    if (index % flux->stretch != flux->stretch - 1) {
        return 0;
    }
    index /= flux->stretch;
    const int byte = index / 8;
    return flux->blocks[byte / HALF_BLOCK * BLOCK_SIZE + byte % HALF_BLOCK] >> index % 8 & 1;
}

static int bits_per_byte(bool mfm) {
    return BITS_PER_CELL * cells_per_byte(mfm);
}

// A data bit is the last of the bits that it shares with its clock.
static uint8_t flux_byte(const Flux *flux, int start, bool mfm) {
    const int step = bits_per_byte(mfm) / 8;
    unsigned value = 0;
    for (int i = 1; i <= 8; i++) {
        value = value << 1 | flux_bit(flux, start + i * step - 1);
    }
    return (uint8_t)value;
}

static uint32_t fm_bits(unsigned clock, unsigned data) {
    uint32_t bits = 0;
    for (int i = 7; i >= 0; i--) {
        bits = bits << 4 | (clock >> i & 1) << 2 | (data >> i & 1);
    }
    return bits;
}

static bool fm_id_is_sound(const Flux *flux, int start) {
    uint16_t crc = crc_start(false);
    for (int i = 0; i < TRACK_ID_BYTES; i++) {
        crc = crc_add(crc, flux_byte(flux, start + i * bits_per_byte(false), false));
    }
    return crc == 0;
}

static void take_byte(Separator *separator) {
    track_put(separator->track, separator->next_byte / BITS_PER_CELL, separator->mfm,
              flux_byte(&separator->flux, separator->next_byte, separator->mfm));
    separator->next_byte += bits_per_byte(separator->mfm);
}

// A gap that was read out of step must not seem to hold a data mark.
static void scrub_gap(Separator *separator, int end) {
    for (int cell = separator->id_end; cell < end; cell++) {
        const uint8_t value = track_get(separator->track, cell);
        if (value >= MARK_DELETED && value <= MARK_DATA) {
            track_put(separator->track, cell, true, gap_filler(separator->mfm));
        }
    }
}

// Falls into step with the mark that starts at bit `start`.
static void take_mark(Separator *separator, int start, bool mfm) {
    const int sync_bytes = mfm ? MFM_SYNC_BYTES : 0;
    const int cell = start / BITS_PER_CELL;
    separator->mfm = mfm;
    separator->next_byte = start - sync_bytes * BITS_PER_CELL;
    for (int i = 0; i <= sync_bytes; i++) {
        take_byte(separator);
    }
    if (track_get(separator->track, cell) == MARK_ID) {
        track_put_id_mark(separator->track, cell, mfm);
        separator->id_end = cell + TRACK_ID_BYTES * cells_per_byte(mfm);
        separator->ids++;
    } else {
        scrub_gap(separator, cell);
        separator->id_end = separator->track->length;
    }
}

// An FM mark follows a zero byte. MFM data can look the same, but not with a sound ID behind it.
static bool ends_fm_mark(const Separator *separator, uint64_t recent, int start) {
    const uint8_t mark = flux_byte(&separator->flux, start, false);
    if ((uint32_t)recent != fm_bits(MARK_CLOCK, mark)) {
        return false;
    }
    return mark == MARK_ID ? !separator->mfm || fm_id_is_sound(&separator->flux, start)
                           : !separator->mfm;
}

// Returns the number of IDs on the track.
static int separate(Flux flux, Track *track) {
    Separator separator = {.flux = flux, .track = track, .id_end = track->length};
    const uint32_t fm_zero = fm_bits(DATA_CLOCK, 0);
    uint64_t recent = 0;
    for (int end = 1; end <= flux.length; end++) {
        recent = recent << 1 | flux_bit(&flux, end - 1);
        const int fm_start = end - bits_per_byte(false);
        if ((recent & MFM_SYNC_MASK) == MFM_SYNC_BITS && end >= MFM_SYNC_BYTES * BITS_PER_CELL) {
            take_mark(&separator, end, true);
        } else if (recent >> 32 == fm_zero && ends_fm_mark(&separator, recent, fm_start)) {
            take_mark(&separator, fm_start, false);
        } else if (end - separator.next_byte >= bits_per_byte(separator.mfm)) {
            take_byte(&separator);
        }
    }
    return separator.ids;
}

static bool lay_track(GranuleDisk *disk, int cylinder, int side, Flux flux) {
    const int length = max_int(TRACK_CELLS, (flux.length + BITS_PER_CELL - 1) / BITS_PER_CELL);
    Track *track = disk_erase_track(disk, cylinder, side, length);
    if (track && separate(flux, track) == 0) {
        free(track->cells);
        *track = (Track){0};
    }
    return track != NULL;
}

static bool matches(const uint8_t *bytes, size_t size) {
    return bytes_start_with(bytes, size, "HXCPICFE") || bytes_start_with(bytes, size, "HXCHFEV3");
}

static bool header_is_usable(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    if (!bytes_start_with(bytes, size, "HXCPICFE")) {
        return message_set(message, "an HFE version 3 image; save it as plain HFE (version 1)");
    }
    if (size < BLOCK_SIZE || size < get_le16(bytes + TABLE_BLOCK_AT) * (size_t)BLOCK_SIZE +
                                        bytes[CYLINDERS_AT] * (size_t)TABLE_ENTRY_SIZE) {
        return message_set(message, "truncated HFE image: it ends before its first track");
    }
    return (bytes[SIDES_AT] >= 1 && bytes[SIDES_AT] <= DISK_SIDES) ||
           message_set(message, "damaged HFE image: it claims %d sides", bytes[SIDES_AT]);
}

static bool decode(GranuleDisk *disk, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    if (!header_is_usable(bytes, size, message)) {
        return false;
    }
    const uint8_t *table = bytes + get_le16(bytes + TABLE_BLOCK_AT) * (size_t)BLOCK_SIZE;
    const int stretch = get_le16(bytes + BIT_RATE_AT) <= SINGLE_DENSITY_RATE ? 2 : 1;
    size_t unread = size; // tracks that share their blocks must not multiply the work
    disk->write_protected = bytes[WRITABLE_AT] == 0;
    for (int cylinder = 0; cylinder < bytes[CYLINDERS_AT]; cylinder++) {
        const uint8_t *entry = table + cylinder * TABLE_ENTRY_SIZE;
        const size_t start = get_le16(entry) * (size_t)BLOCK_SIZE;
        const int side_size = get_le16(entry + 2) / 2;
        const size_t span = (size_t)(side_size + HALF_BLOCK - 1) / HALF_BLOCK * BLOCK_SIZE;
        if (start + span > size || span > unread) {
            message_set(message, "truncated HFE image: it ends in track %d", cylinder);
            return cylinder > 0;
        }
        unread -= span;
        for (int side = 0; side < bytes[SIDES_AT]; side++) {
            const Flux flux = {bytes + start + side * HALF_BLOCK, side_size * 8 * stretch, stretch};
            if (!lay_track(disk, cylinder, side, flux)) {
                return message_out_of_memory(message);
            }
        }
    }
    return true;
}

static void protect(uint8_t *image, bool on) {
    image[WRITABLE_AT] = on ? 0x00 : 0xFF;
}

const DiskCodec HFE_CODEC = {"HFE", matches, decode, NULL, protect};
