// DMK: raw tracks, each behind a table of pointers to its ID marks.
#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/codec.h"
#include "media/message.h"
#include "media/sector.h"

enum { PROTECTED_AT, CYLINDERS_AT, LENGTH_AT, OPTIONS_AT = 4, ZEROS_AT = 12, HEADER_SIZE = 16 };
enum { OPTION_ONE_SIDE = 0x10, OPTIONS_UNDOUBLED = 0xC0 };
enum { POINTERS = 64, TABLE_SIZE = 2 * POINTERS, POINTER_MFM = 0x8000, POINTER_OFFSET = 0x3FFF };
enum { SHORTEST_LENGTH = 0x200, USUAL_LENGTH = 0x1900, LONGEST_LENGTH = 0x4000 }; // with the table
enum { PREAMBLE_BYTES = 8 }; // before an ID mark, that are taken to share its density
enum { LAST_GAP_CELLS = 16 };

// A track as the file has it, without its table.
typedef struct {
    const uint8_t *bytes;
    int size;
    struct {
        int offset;
        bool mfm;
    } ids[POINTERS]; // in the order they pass the head
    int id_count;
    bool bad_pointer;
} Stored;

static void add_id(Stored *stored, int offset, bool mfm) {
    int place = stored->id_count++;
    for (; place > 0 && stored->ids[place - 1].offset > offset; place--) {
        stored->ids[place] = stored->ids[place - 1];
    }
    stored->ids[place].offset = offset;
    stored->ids[place].mfm = mfm;
}

// Track number `index` of the file, which may be cut short or absent.
static Stored read_stored(const uint8_t *file, size_t file_size, int index) {
    const size_t length = get_le16(file + LENGTH_AT);
    const size_t start = HEADER_SIZE + (size_t)index * length;
    Stored stored = {0};
    if (start + TABLE_SIZE >= file_size) {
        return stored;
    }
    stored.bytes = file + start + TABLE_SIZE;
    stored.size = (int)min_size(length, file_size - start) - TABLE_SIZE;
    for (int i = 0; i < POINTERS && get_le16(file + start + 2 * (size_t)i) != 0; i++) {
        const unsigned pointer = get_le16(file + start + 2 * (size_t)i);
        const int offset = (int)(pointer & POINTER_OFFSET) - TABLE_SIZE;
        if (offset >= 0 && offset < stored.size && stored.bytes[offset] == MARK_ID) {
            add_id(&stored, offset, pointer & POINTER_MFM);
        } else if (pointer != 0xFFFF && (offset < stored.size || offset >= (int)length)) {
            stored.bad_pointer = true;
        }
    }
    return stored;
}

static bool matches(const uint8_t *bytes, size_t size) {
    if (size < HEADER_SIZE || get_le32(bytes + ZEROS_AT) != 0) {
        return false;
    }
    const int length = get_le16(bytes + LENGTH_AT);
    if (length < SHORTEST_LENGTH || length > LONGEST_LENGTH) {
        return false;
    }
    const bool clean_header = (bytes[PROTECTED_AT] == 0x00 || bytes[PROTECTED_AT] == 0xFF) &&
                              bytes_uniform(bytes + OPTIONS_AT + 1, HEADER_SIZE - OPTIONS_AT - 1) &&
                              (bytes[OPTIONS_AT] & 0x0F) == 0;
    const Stored first = read_stored(bytes, size, 0);
    return clean_header || (first.id_count > 0 && !first.bad_pointer);
}

static bool fm_id_is_sound(const Stored *stored, int offset, int step) {
    uint16_t crc = crc_start(false);
    for (int i = 0; i < TRACK_ID_BYTES; i++) {
        crc = crc_add(crc, stored->bytes[(offset + i * step) % stored->size]);
    }
    return crc == 0;
}

// Whether FM bytes are stored once. The header is sometimes wrong, so a sound ID overrules it.
static bool is_undoubled(const Stored *stored, uint8_t options) {
    for (int i = 0; i < stored->id_count; i++) {
        for (int step = 2; step >= 1 && !stored->ids[i].mfm; step--) {
            if (fm_id_is_sound(stored, stored->ids[i].offset, step)) {
                return step == 1;
            }
        }
    }
    return options & OPTIONS_UNDOUBLED;
}

// Turns stored bytes into cells, of which there may be twice as many, and returns their number.
static int expand(const Stored *stored, bool undoubled, uint16_t *cells) {
    int length = 0;
    int next = 0;
    bool mfm = stored->id_count > 0 && stored->ids[0].mfm;
    for (int offset = 0; offset < stored->size; offset++) {
        uint16_t flag = 0;
        if (next < stored->id_count && offset >= stored->ids[next].offset - PREAMBLE_BYTES) {
            mfm = stored->ids[next].mfm;
        }
        for (; next < stored->id_count && stored->ids[next].offset == offset; next++) {
            flag = mfm ? CELL_MFM_ID : CELL_FM_ID;
        }
        cells[length++] = stored->bytes[offset] | flag;
        if (undoubled && !mfm) {
            cells[length++] = stored->bytes[offset];
        }
    }
    return length;
}

// Images often allow more room for a track than a turn holds. What follows the last sector is cut.
static int length_without_filler(const Track *track) {
    int used = track->length;
    while (used > 1 && track->cells[used - 2] == track->cells[used - 1]) {
        used--;
    }
    int sectors_end = 0;
    for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
        const bool plain = id.data_position >= 0 && id.size_code <= 3;
        sectors_end =
            max_int(sectors_end, plain ? sector_end(&id, sector_size(id.size_code)) : used);
    }
    used = min_int(used + LAST_GAP_CELLS, sectors_end);
    return used <= TRACK_TURN_CELLS ? min_int(used + LAST_GAP_CELLS, TRACK_TURN_CELLS)
                                    : track->length;
}

static bool lay_track(GranuleDisk *disk, int cylinder, int side, const Stored *stored,
                      uint8_t options) {
    if (stored->size == 0 ||
        (stored->id_count == 0 && bytes_uniform(stored->bytes, (size_t)stored->size))) {
        return true;
    }
    Track whole = {malloc(2 * (size_t)stored->size * sizeof *whole.cells), 0};
    if (!whole.cells) {
        return false;
    }
    whole.length = expand(stored, is_undoubled(stored, options), whole.cells);
    const int kept = whole.length > TRACK_TURN_CELLS ? length_without_filler(&whole) : whole.length;
    Track *track = disk_erase_track(disk, cylinder, side, max_int(kept, TRACK_CELLS));
    if (track) {
        memcpy(track->cells, whole.cells,
               (size_t)min_int(track->length, whole.length) * sizeof *whole.cells);
    }
    free(whole.cells);
    return track != NULL;
}

// Some one-sided images lack the option that says so. Their size and their IDs give them away.
static int count_sides(const uint8_t *bytes, size_t size, int whole_tracks) {
    if (bytes[OPTIONS_AT] & OPTION_ONE_SIDE) {
        return 1;
    }
    const Stored second = read_stored(bytes, size, 1);
    if (whole_tracks != bytes[CYLINDERS_AT] || second.id_count == 0) {
        return 2;
    }
    const int step = second.ids[0].mfm || is_undoubled(&second, bytes[OPTIONS_AT]) ? 1 : 2;
    return second.bytes[(second.ids[0].offset + step) % second.size] == 1 ? 1 : 2;
}

static bool decode(GranuleDisk *disk, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    const int whole_tracks = (int)((size - HEADER_SIZE) / get_le16(bytes + LENGTH_AT));
    const int sides = count_sides(bytes, size, whole_tracks);
    const int declared = bytes[CYLINDERS_AT] * sides;
    if (whole_tracks == 0 && declared > 0) {
        return message_set(message, "truncated DMK image: it ends in track 0");
    }
    disk->write_protected = bytes[PROTECTED_AT] == 0xFF;
    disk->shape = (DiskShape){(uint8_t)(min_int(declared, whole_tracks) / sides), (uint8_t)sides};
    for (int index = 0; index <= whole_tracks && index < DISK_CYLINDERS * sides; index++) {
        const Stored stored = read_stored(bytes, size, index);
        if (index >= declared && stored.id_count == 0) {
            continue; // padding
        }
        if (stored.bad_pointer) {
            message_set(message, "track %d has a damaged table of sectors", index / sides);
        }
        if (!lay_track(disk, index / sides, index % sides, &stored, bytes[OPTIONS_AT])) {
            return message_out_of_memory(message);
        }
    }
    if (whole_tracks < declared) {
        message_set(message, "the header counts %d tracks, but the image holds only %d whole ones",
                    declared / sides, whole_tracks / sides);
    }
    return true;
}

// Where filler can lengthen a track unnoticed: at its end, unless a sound sector crosses the index.
static int place_for_filler(const Track *track) {
    for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
        const int size = sector_size(id.size_code);
        if (id.data_position >= 0 && sector_end(&id, size) > track->length &&
            sector_crc_ok(track, &id, size)) {
            return max_int(0, id.position - PREAMBLE_BYTES);
        }
    }
    return track->length;
}

// False if there are more IDs than the table has room for.
static bool encode_track(const Track *track, uint8_t *stored, int length) {
    const int filler = length - TABLE_SIZE - track->length;
    const int split = place_for_filler(track);
    int ids = 0;
    memset(stored + TABLE_SIZE, track_get(track, split + track->length - 1),
           (size_t)(length - TABLE_SIZE));
    for (int position = 0; position < track->length; position++) {
        const uint16_t cell = track->cells[position];
        const int offset = TABLE_SIZE + position + (position >= split ? filler : 0);
        stored[offset] = (uint8_t)cell;
        if (cell & (CELL_FM_ID | CELL_MFM_ID) && ids++ < POINTERS) {
            put_le16(stored + 2 * (ids - 1),
                     (unsigned)offset | (cell & CELL_MFM_ID ? POINTER_MFM : 0));
        }
    }
    return ids <= POINTERS;
}

static void protect(uint8_t *image, bool on) {
    image[PROTECTED_AT] = on ? 0xFF : 0x00;
}

static bool encode(const GranuleDisk *disk, GranuleBytes *image, GranuleMessage *message) {
    const DiskShape shape = disk_shape(disk);
    const int cylinders = shape.cylinders;
    const int sides = shape.sides;
    int length = USUAL_LENGTH;
    for (int index = 0; index < cylinders * sides; index++) {
        length = max_int(length, TABLE_SIZE + disk->tracks[index / sides][index % sides].length);
    }
    if (length > LONGEST_LENGTH) {
        return message_set(message, "so long a track");
    }
    if (!bytes_allocate(image, HEADER_SIZE + (size_t)(cylinders * sides * length), message)) {
        return false;
    }
    protect(image->data, disk->write_protected);
    image->data[CYLINDERS_AT] = (uint8_t)cylinders;
    put_le16(image->data + LENGTH_AT, (unsigned)length);
    image->data[OPTIONS_AT] = sides == 1 ? OPTION_ONE_SIDE : 0;
    for (int index = 0; index < cylinders * sides; index++) {
        const Track *track = &disk->tracks[index / sides][index % sides];
        if (track->length > 0 &&
            !encode_track(track, image->data + HEADER_SIZE + index * length, length)) {
            message_set(message, "DMK keeps only the first %d sector IDs of track %d", POINTERS,
                        index / sides);
        }
    }
    return true;
}

const DiskCodec DMK_CODEC = {"DMK", matches, decode, encode, protect};
