// IMD (ImageDisk): a comment, then the sectors of each track in the order they pass the head.
#include <stdlib.h>
#include <string.h>

#include "granule/limits.h"
#include "media/bytes.h"
#include "media/codec.h"
#include "media/fs/layout.h"
#include "media/message.h"
#include "media/sector.h"

static const char SIGNATURE[] = "IMD ";
static const char NEW_COMMENT[] = "IMD 1.18: 01/01/1980 00:00:00\r\nGranule\r\n";

enum { END_OF_COMMENT = 0x1A };
enum { MODE, CYLINDER, HEAD, COUNT, SIZE_CODE, TRACK_HEAD_SIZE };
enum { MODE_500_KBIT = 0, MODE_250_KBIT = 2, MODE_MFM = 3, MODES = 6, LARGEST_SIZE_CODE = 6 };
enum { HEAD_SIDE = 0x3F, HEAD_HAS_SIDES = 0x40, HEAD_HAS_CYLINDERS = 0x80 };
// A sector's type is TYPE_NO_DATA, or TYPE_DATA plus these.
enum { TYPE_NO_DATA, TYPE_DATA, IS_FILLED = 1, IS_DELETED = 2, HAS_CRC_ERROR = 4, TYPES = 9 };
enum { MOST_SECTORS = UINT8_MAX };

typedef struct {
    const uint8_t *next, *end;
    int cylinder, side, count;
    SectorPlan sectors[MOST_SECTORS];
    uint8_t data[TRACK_MAX_CELLS];
} Reader;

static const char CUT_SHORT[] = "is cut short";

static bool matches(const uint8_t *bytes, size_t size) {
    return bytes_start_with(bytes, size, SIGNATURE);
}

// NULL, now and from now on, if the file ends too soon.
static const uint8_t *take(Reader *reader, int size) {
    const uint8_t *taken = reader->next && size <= reader->end - reader->next ? reader->next : NULL;
    reader->next = taken ? taken + size : NULL;
    return taken;
}

// IMD has one deleted mark. In FM it is taken for the directory's, which every DOS accepts.
static const char *read_data(Reader *reader, SectorPlan *sector, uint8_t *room) {
    const uint8_t *type = take(reader, 1);
    if (!type || *type >= TYPES) {
        return type ? "has a sector of an unknown type" : CUT_SHORT;
    }
    sector->lacks_data = *type == TYPE_NO_DATA;
    if (sector->lacks_data) {
        return NULL;
    }
    const int flags = *type - TYPE_DATA;
    sector->mark = !(flags & IS_DELETED) ? MARK_DATA : sector->mfm ? MARK_DELETED : MARK_DIRECTORY;
    sector->crc_error = flags & HAS_CRC_ERROR;
    sector->data = take(reader, flags & IS_FILLED ? 1 : sector->size);
    if (sector->data && flags & IS_FILLED) {
        sector->data = memset(room, *sector->data, (size_t)sector->size);
    }
    return sector->data ? NULL : CUT_SHORT;
}

// Returns what is wrong with the next track, or NULL.
static const char *read_track(Reader *reader) {
    const uint8_t *head = take(reader, TRACK_HEAD_SIZE);
    if (!head) {
        return CUT_SHORT;
    }
    reader->cylinder = head[CYLINDER];
    reader->side = head[HEAD] & HEAD_SIDE;
    reader->count = head[COUNT];
    if (head[MODE] >= MODES || reader->cylinder >= DISK_CYLINDERS || reader->side >= DISK_SIDES ||
        head[SIZE_CODE] > LARGEST_SIZE_CODE) {
        return "has an impossible header";
    }
    const int size = 128 << head[SIZE_CODE];
    if (reader->count * size > TRACK_MAX_CELLS) {
        return "holds too much";
    }
    const uint8_t *numbers = take(reader, reader->count);
    const uint8_t *cylinders = head[HEAD] & HEAD_HAS_CYLINDERS ? take(reader, reader->count) : NULL;
    const uint8_t *sides = head[HEAD] & HEAD_HAS_SIDES ? take(reader, reader->count) : NULL;
    const char *fault = reader->next ? NULL : CUT_SHORT;
    for (int i = 0; i < reader->count && !fault; i++) {
        reader->sectors[i] = (SectorPlan){
            .size = size,
            .mfm = head[MODE] >= MODE_MFM,
            .number = numbers[i],
            .size_code = head[SIZE_CODE],
            .cylinder_error = (uint8_t)(cylinders ? cylinders[i] - reader->cylinder : 0),
            .side_error = (uint8_t)(sides ? sides[i] - reader->side : 0),
        };
        fault = read_data(reader, &reader->sectors[i], reader->data + i * size);
    }
    return fault;
}

static const char *lay_track(GranuleDisk *disk, const Reader *reader) {
    if (reader->count == 0) {
        return NULL;
    }
    if (disk->tracks[reader->cylinder][reader->side].length > 0) {
        return "comes twice";
    }
    return disk_format_track(disk, reader->cylinder, reader->side, reader->sectors, reader->count)
               ? NULL
               : "holds too much";
}

static bool is_plain_single_density(const GranuleDisk *disk) {
    for (int index = 0; index < DISK_CYLINDERS * DISK_SIDES; index++) {
        const Track *track = &disk->tracks[index / DISK_SIDES][index % DISK_SIDES];
        for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
            if (id.mfm || id.data_mark == MARK_DIRECTORY) {
                return false;
            }
        }
    }
    return true;
}

// A PC's controller may report the directory's marks as ordinary ones, and a DOS needs them.
static void restore_directory_marks(GranuleDisk *disk) {
    enum { OPCODE_CP = 0xFE, CYLINDER_BITS = 0x7F }; // a DOS's boot sector opens NOP, CP cylinder
    uint8_t sector[SECTOR_SIZE];
    if (disk_read_sector(disk, (SectorAddress){0, 0, 0}, sector) != SECTOR_OK ||
        sector[BOOT_DIRECTORY_AT - 1] != OPCODE_CP || !is_plain_single_density(disk)) {
        return;
    }
    SectorAddress address = {sector[BOOT_DIRECTORY_AT] & CYLINDER_BITS, 0, 0};
    for (SectorId id; address.cylinder > 0 && address.number < TRACK_MAX_SECTORS;
         address.number++) {
        if (disk_read_sector(disk, address, sector) == SECTOR_OK &&
            disk_find_sector(disk, address, &id)) {
            track_put(&disk->tracks[address.cylinder][0], id.data_position, false, MARK_DIRECTORY);
            disk_write_sector(disk, address, sector);
        }
    }
    disk->revision = 0;
}

// The tracks before a fault are kept, with a warning. What follows the last may be 1AH padding.
static bool decode(GranuleDisk *disk, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    const uint8_t *comment_end = memchr(bytes, END_OF_COMMENT, size);
    if (!comment_end) {
        return message_set(message, "truncated IMD image: it ends before its first track");
    }
    Reader *reader = calloc(1, sizeof *reader);
    if (!reader) {
        return message_out_of_memory(message);
    }
    reader->next = comment_end + 1;
    reader->end = bytes + size;
    const char *fault = NULL;
    while (!fault && reader->next < reader->end && *reader->next != END_OF_COMMENT) {
        fault = read_track(reader);
        fault = fault ? fault : lay_track(disk, reader);
    }
    if (fault) {
        message_set(message, "damaged IMD image: track %d %s", reader->cylinder, fault);
    }
    free(reader);
    restore_directory_marks(disk);
    return !fault || granule_disk_cylinders(disk) > 0;
}

// What keeps a sector out of a track that starts with `first`, or NULL.
static const char *obstacle(const Track *track, const SectorId *id, const SectorId *first) {
    if (id->mfm != first->mfm || id->size_code != first->size_code) {
        return "sectors of two densities or lengths";
    }
    if (!id->id_crc_ok) {
        return "a damaged sector ID";
    }
    if (id->data_position < 0) {
        return id->size_code > LARGEST_SIZE_CODE ? "a sector of odd length" : NULL;
    }
    if (id->data_mark != MARK_DATA && id->data_mark != MARK_DELETED &&
        (id->mfm || id->data_mark != MARK_DIRECTORY)) {
        return "an unusual data mark";
    }
    return sector_has_odd_length(track, id) ? "a sector of odd length" : NULL;
}

static uint8_t *put_data(uint8_t *out, const Track *track, const SectorId *id) {
    if (id->data_position < 0) {
        *out = TYPE_NO_DATA;
        return out + 1;
    }
    const int size = sector_size(id->size_code);
    sector_copy_data(track, id, out + 1, size);
    const bool filled = bytes_uniform(out + 1, (size_t)size);
    *out = TYPE_DATA + (filled ? IS_FILLED : 0) + (id->data_mark != MARK_DATA ? IS_DELETED : 0) +
           (sector_crc_ok(track, id, size) ? 0 : HAS_CRC_ERROR);
    return out + 1 + (filled ? 1 : size);
}

static uint8_t *put_track(uint8_t *head, const Track *track, int cylinder, int side,
                          const SectorId *ids, int count) {
    head[MODE] = (track->length > TRACK_TURN_CELLS ? MODE_500_KBIT : MODE_250_KBIT) +
                 (ids[0].mfm ? MODE_MFM : 0);
    head[CYLINDER] = (uint8_t)cylinder;
    head[HEAD] = (uint8_t)side;
    head[COUNT] = (uint8_t)count;
    head[SIZE_CODE] = ids[0].size_code;
    uint8_t *out = head + TRACK_HEAD_SIZE;
    for (int i = 0; i < count; i++) {
        head[HEAD] |= (ids[i].cylinder != cylinder ? HEAD_HAS_CYLINDERS : 0) |
                      (ids[i].side != side ? HEAD_HAS_SIDES : 0);
        *out++ = ids[i].number;
    }
    for (int i = 0; i < count && head[HEAD] & HEAD_HAS_CYLINDERS; i++) {
        *out++ = ids[i].cylinder;
    }
    for (int i = 0; i < count && head[HEAD] & HEAD_HAS_SIDES; i++) {
        *out++ = ids[i].side;
    }
    for (int i = 0; i < count; i++) {
        out = put_data(out, track, &ids[i]);
    }
    return out;
}

enum { MOST_TRACK_DATA = TRACK_MAX_CELLS / 4 * 3 }; // in cells: so much still fits with its gaps
enum { MOST_TRACK_SIZE = TRACK_HEAD_SIZE + 4 * TRACK_MAX_SECTORS + MOST_TRACK_DATA };

// Adds a track to an image that has MOST_TRACK_SIZE to spare. Returns an obstacle, or NULL.
static const char *add_track(GranuleBytes *image, const Track *track, int cylinder, int side) {
    SectorId ids[TRACK_MAX_SECTORS];
    int count = 0;
    for (SectorId id = {.position = -1}; track_next_id(track, &id); ids[count++] = id) {
        const char *problem = obstacle(track, &id, count > 0 ? ids : &id);
        if (problem) {
            return problem;
        }
        if (count == TRACK_MAX_SECTORS || image->size + MOST_TRACK_SIZE > GRANULE_DISK_LIMIT ||
            (count + 1) * (128 << id.size_code) * cells_per_byte(id.mfm) > MOST_TRACK_DATA) {
            return "so many sectors";
        }
    }
    if (count > 0) {
        const uint8_t *end =
            put_track(image->data + image->size, track, cylinder, side, ids, count);
        image->size = (size_t)(end - image->data);
    }
    return NULL;
}

// An image that came from IMD keeps its comment.
static GranuleBytes comment_for(const GranuleDisk *disk) {
    const GranuleBytes source = disk->source;
    const uint8_t *end =
        matches(source.data, source.size) ? memchr(source.data, END_OF_COMMENT, source.size) : NULL;
    return end ? (GranuleBytes){source.data, (size_t)(end - source.data)}
               : (GranuleBytes){(uint8_t *)NEW_COMMENT, sizeof NEW_COMMENT - 1};
}

static bool encode(const GranuleDisk *disk, GranuleBytes *image, GranuleMessage *message) {
    const GranuleBytes comment = comment_for(disk);
    const int tracks = granule_disk_cylinders(disk) * DISK_SIDES;
    if (!bytes_allocate(image, comment.size + 1 + (size_t)tracks * MOST_TRACK_SIZE, message)) {
        return false;
    }
    memcpy(image->data, comment.data, comment.size);
    image->data[comment.size] = END_OF_COMMENT;
    image->size = comment.size + 1;
    for (int index = 0; index < tracks; index++) {
        const int cylinder = index / DISK_SIDES;
        const int side = index % DISK_SIDES;
        const char *problem = add_track(image, &disk->tracks[cylinder][side], cylinder, side);
        if (problem) {
            free(image->data);
            return message_set(message, "%s on track %d", problem, cylinder);
        }
    }
    return true;
}

const DiskCodec IMD_CODEC = {"IMD", matches, decode, encode, NULL};
