// JV3: one or two blocks, each a table of sector headers followed by the sectors' data.
#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/codec.h"
#include "media/message.h"
#include "media/sector.h"

enum { HEADERS = 2901, HEADER_SIZE = 3, TABLE_SIZE = HEADERS * HEADER_SIZE + 1, BLOCKS = 2 };
enum { MAX_SECTORS = BLOCKS * HEADERS, WRITABLE_AT = TABLE_SIZE - 1, FREE = 0xFF };
enum { TRACK, NUMBER, FLAGS }; // the bytes of a header
enum {
    FLAG_MFM = 0x80,
    FLAG_MARK = 0x60,
    FLAG_MARK_UNIT = 0x20,
    FLAG_SIDE = 0x10,
    FLAG_CRC_ERROR = 0x08,
    FLAG_NON_IBM = 0x04,
    FLAG_SIZE = 0x03,
};
enum { USUAL_TRACKS = 100 };

typedef struct {
    uint8_t cylinder, side;
    SectorPlan plan;
} Entry;

typedef struct {
    Entry entries[MAX_SECTORS];
    int count;
    int lost; // sectors whose data lies past the end of the file
} Table;

static uint8_t size_code(const uint8_t *header) {
    return (header[FLAGS] & FLAG_SIZE) ^ (header[TRACK] == FREE ? 2 : 1);
}

// A table is believed if no track is overfull, and either its track numbers are all usual or its
// sectors come track by track. Only the second will do for a table that is cut short.
static bool table_is_plausible(const uint8_t *bytes, size_t size) {
    const int headers = (int)min_size(HEADERS, size / HEADER_SIZE);
    uint8_t sectors_on[DISK_CYLINDERS][DISK_SIDES] = {{0}};
    int used = 0;
    int unusual = 0;
    int in_runs = 0;
    for (int i = 0; i < headers; i++) {
        const uint8_t *header = bytes + i * HEADER_SIZE;
        if (header[TRACK] == FREE) {
            continue;
        }
        if (++sectors_on[header[TRACK]][(header[FLAGS] & FLAG_SIDE) != 0] > TRACK_MAX_SECTORS) {
            return false;
        }
        used++;
        unusual += header[TRACK] >= USUAL_TRACKS;
        in_runs += i > 0 && header[TRACK] == header[TRACK - HEADER_SIZE] &&
                   header[NUMBER] != header[NUMBER - HEADER_SIZE];
    }
    const bool track_by_track = used >= 10 && in_runs * 3 > used * 2;
    return track_by_track || (size >= TABLE_SIZE && unusual == 0);
}

static Entry read_header(const uint8_t *header, const uint8_t *data) {
    const uint8_t flags = header[FLAGS];
    const int mark = (flags & FLAG_MARK) / FLAG_MARK_UNIT;
    const SectorPlan plan = {
        .data = data,
        .size = flags & FLAG_NON_IBM ? NON_IBM_SIZE : sector_size(size_code(header)),
        .mfm = flags & FLAG_MFM,
        .number = header[NUMBER],
        .size_code = size_code(header),
        .mark = flags & FLAG_MFM && mark ? MARK_DELETED : (uint8_t)(MARK_DATA - mark),
        .crc_error = flags & FLAG_CRC_ERROR,
    };
    return (Entry){header[TRACK], (flags & FLAG_SIDE) != 0, plan};
}

// Returns where the block that starts at `start` ends, which may be past the end of the file.
static size_t read_block(Table *table, const uint8_t *bytes, size_t size, size_t start) {
    size_t data = start + TABLE_SIZE;
    for (int i = 0; i < HEADERS; i++) {
        const uint8_t *header = bytes + start + i * HEADER_SIZE;
        const size_t end = data + (size_t)sector_size(size_code(header));
        if (header[TRACK] != FREE && end > size) {
            table->lost++;
        } else if (header[TRACK] != FREE) {
            table->entries[table->count++] = read_header(header, bytes + data);
        }
        data = end;
    }
    return data;
}

static bool lay_track(GranuleDisk *disk, const Table *table, int first, GranuleMessage *message) {
    const Entry *track = &table->entries[first];
    SectorPlan sectors[BLOCKS * TRACK_MAX_SECTORS];
    int count = 0;
    for (int i = first; i < table->count; i++) {
        const Entry *entry = &table->entries[i];
        if (entry->cylinder == track->cylinder && entry->side == track->side) {
            sectors[count++] = entry->plan;
        }
    }
    return disk_format_track(disk, track->cylinder, track->side, sectors, count) ||
           message_set(message, "damaged JV3 image: track %d holds too much", track->cylinder);
}

static bool lay_tracks(GranuleDisk *disk, const Table *table, GranuleMessage *message) {
    if (table->lost > 0) {
        if (table->lost > table->count) {
            return message_set(message, "truncated JV3 image: only %d of its %d sectors are there",
                               table->count, table->count + table->lost);
        }
        message_set(message, "the image is cut short: %d of its %d sectors are missing",
                    table->lost, table->count + table->lost);
    }
    for (int i = 0; i < table->count; i++) {
        const Entry *entry = &table->entries[i];
        if (disk->tracks[entry->cylinder][entry->side].length == 0 &&
            !lay_track(disk, table, i, message)) {
            return false;
        }
    }
    return true;
}

static bool decode(GranuleDisk *disk, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    if (size < TABLE_SIZE) {
        return message_set(message, "truncated JV3 image: it ends in the table of sectors");
    }
    Table *table = calloc(1, sizeof *table);
    if (!table) {
        return message_out_of_memory(message);
    }
    const size_t second = read_block(table, bytes, size, 0);
    if (second + TABLE_SIZE <= size && table_is_plausible(bytes + second, size - second)) {
        read_block(table, bytes, size, second);
    }
    disk->write_protected = bytes[WRITABLE_AT] == 0;
    const bool laid = lay_tracks(disk, table, message);
    free(table);
    return laid;
}

typedef struct {
    uint8_t *bytes;
    size_t size;
    uint8_t *table;
    int count;
} Writer;

static void start_block(Writer *writer) {
    writer->table = writer->bytes + writer->size;
    memset(writer->table, FREE, TABLE_SIZE);
    writer->size += TABLE_SIZE;
}

static void add_sector(Writer *writer, const Track *track, const SectorId *id, uint8_t flags) {
    if (writer->count == HEADERS) {
        start_block(writer);
    }
    const int mark = id->mfm ? id->data_mark != MARK_DATA : MARK_DATA - id->data_mark;
    uint8_t *header = writer->table + writer->count++ % HEADERS * HEADER_SIZE;
    header[TRACK] = id->cylinder;
    header[NUMBER] = id->number;
    header[FLAGS] = (uint8_t)(flags | (id->mfm ? FLAG_MFM : 0) | mark * FLAG_MARK_UNIT |
                              (id->side ? FLAG_SIDE : 0) | (id->size_code ^ 1));
    const int size = sector_size(id->size_code);
    sector_copy_data(track, id, writer->bytes + writer->size,
                     flags & FLAG_NON_IBM ? NON_IBM_SIZE : size);
    writer->size += (size_t)size;
}

// Finds the flags that describe a sector's data. Returns what JV3 cannot hold of it, or NULL.
static const char *describe_data(const Track *track, const SectorId *id, uint8_t *flags) {
    *flags = 0;
    if (id->data_position < 0) {
        return "an ID with no data";
    }
    if (id->mfm && id->data_mark != MARK_DATA && id->data_mark != MARK_DELETED) {
        return "an unusual data mark";
    }
    const bool sound = sector_crc_ok(track, id, sector_size(id->size_code));
    if (!sound && id->size_code == SECTOR_SIZE_CODE && sector_crc_ok(track, id, NON_IBM_SIZE)) {
        *flags = FLAG_NON_IBM;
        return NULL;
    }
    *flags = sound ? 0 : FLAG_CRC_ERROR;
    return sector_has_odd_length(track, id) ? "a sector of odd length" : NULL;
}

static const char *encode_track(Writer *writer, const GranuleDisk *disk, int cylinder, int side) {
    const Track *track = &disk->tracks[cylinder][side];
    const int limit = min_int(MAX_SECTORS, writer->count + TRACK_MAX_SECTORS);
    for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
        if (!id.id_crc_ok || id.cylinder != cylinder || id.side != side) {
            return "a false sector ID";
        }
        uint8_t flags;
        const char *problem = describe_data(track, &id, &flags);
        if (problem || writer->count == limit) {
            return problem ? problem : "so many sectors";
        }
        add_sector(writer, track, &id, flags);
    }
    return NULL;
}

static void protect(uint8_t *image, bool on) {
    image[WRITABLE_AT] = on ? 0x00 : 0xFF;
}

static bool encode(const GranuleDisk *disk, GranuleBytes *image, GranuleMessage *message) {
    GranuleBytes space;
    if (!bytes_allocate(&space, BLOCKS * TABLE_SIZE + MAX_SECTORS * SECTOR_MAX_SIZE, message)) {
        return false;
    }
    Writer writer = {.bytes = space.data};
    start_block(&writer);
    for (int track = 0; track < DISK_CYLINDERS * DISK_SIDES; track++) {
        const char *problem = encode_track(&writer, disk, track / DISK_SIDES, track % DISK_SIDES);
        if (problem) {
            free(space.data);
            return message_set(message, "%s on track %d", problem, track / DISK_SIDES);
        }
    }
    protect(space.data, disk->write_protected);
    const bool copied = bytes_copy(image, space.data, writer.size, message);
    free(space.data);
    return copied;
}

const DiskCodec JV3_CODEC = {"JV3", table_is_plausible, decode, encode, protect};
