// JV1: bare sectors, ten a track, in single density on one side.
#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/codec.h"
#include "media/message.h"
#include "media/sector.h"
#include "media/text.h"

enum { SECTORS = 10, TRACK_SIZE = SECTORS * SECTOR_SIZE, DIRECTORY_TRACK = 17 };
enum { SKEW = 3 }; // sectors that pass while the head steps to the next track

static bool starts_like_a_dos_disk(const uint8_t *bytes, size_t size) {
    return size >= SECTOR_SIZE && bytes[0] == 0x00 && bytes[1] == 0xFE;
}

static bool is_usual_count(size_t tracks) {
    return tracks == 35 || tracks == 40 || tracks == 80;
}

// Leaves out padding: less than a track of one byte repeated. Unless it follows a usual number of
// tracks, that may instead be the start of a last track that is still blank.
static size_t size_without_padding(const uint8_t *bytes, size_t size) {
    const size_t tracks = size / TRACK_SIZE;
    const size_t whole = tracks * TRACK_SIZE;
    if (tracks == 0 || whole == size || !bytes_uniform(bytes + whole, size - whole)) {
        return size;
    }
    const bool blank_track =
        is_usual_count(tracks + 1) || (bytes[whole] == SECTOR_FILLER && !is_usual_count(tracks));
    return blank_track ? size : whole;
}

static bool reaches_directory(size_t size) {
    return size >= (size_t)(DIRECTORY_TRACK + 1) * TRACK_SIZE;
}

static bool is_prose(const uint8_t *bytes, size_t size) {
    return text_kind(bytes, size) != TEXT_NONE &&
           (memchr(bytes, '\n', size) || memchr(bytes, '\r', size));
}

// With no header to go by, the size has to vouch for a disk that does not begin like a DOS's.
static bool matches(const uint8_t *bytes, size_t size) {
    if (size == 0 || size > (size_t)DISK_CYLINDERS * TRACK_SIZE || is_prose(bytes, size)) {
        return false;
    }
    return size % TRACK_SIZE == 0 || starts_like_a_dos_disk(bytes, size) ||
           (reaches_directory(size) && size_without_padding(bytes, size) % SECTOR_SIZE == 0);
}

// Sectors lie two apart, as the DOSes format them, so that a file is read in two turns a track.
static bool lay_track(GranuleDisk *disk, int cylinder, const uint8_t *data) {
    SectorPlan sectors[SECTORS];
    for (int number = 0; number < SECTORS; number++) {
        const int slot = 2 * number + number / (SECTORS / 2) + SKEW * cylinder;
        sectors[slot % SECTORS] = (SectorPlan){
            .data = data + number * SECTOR_SIZE,
            .size = SECTOR_SIZE,
            .number = (uint8_t)number,
            .size_code = SECTOR_SIZE_CODE,
            .mark = cylinder == DIRECTORY_TRACK ? MARK_DIRECTORY : MARK_DATA,
        };
    }
    return disk_format_track(disk, cylinder, 0, sectors, SECTORS);
}

static bool decode(GranuleDisk *disk, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    size = size_without_padding(bytes, size);
    const int whole_tracks = (int)(size / TRACK_SIZE);
    if (size % TRACK_SIZE != 0) {
        if (!reaches_directory(size)) {
            return message_set(message, "truncated JV1 image: it ends in track %d", whole_tracks);
        }
        message_set(message, "the image ends part of the way through track %d; the rest is blank",
                    whole_tracks);
    } else if (starts_like_a_dos_disk(bytes, size) && bytes[2] == DIRECTORY_TRACK &&
               !reaches_directory(size)) {
        message_set(message, "the image ends after %d tracks, before its directory", whole_tracks);
    }
    for (size_t start = 0; start < size; start += TRACK_SIZE) {
        uint8_t data[TRACK_SIZE];
        memset(data, SECTOR_FILLER, sizeof data);
        memcpy(data, bytes + start, min_size(TRACK_SIZE, size - start));
        if (!lay_track(disk, (int)(start / TRACK_SIZE), data)) {
            return message_out_of_memory(message);
        }
    }
    return true;
}

// What keeps a sector out of a JV1 image, or NULL.
static const char *obstacle(const Track *track, int cylinder, const SectorId *id) {
    if (id->mfm) {
        return "double density";
    }
    if (!id->id_crc_ok || id->cylinder != cylinder || id->side != 0 || id->number >= SECTORS) {
        return "an unusual sector ID";
    }
    if (id->size_code != SECTOR_SIZE_CODE || id->data_position < 0) {
        return "a sector that is not 256 bytes long";
    }
    if ((id->data_mark != MARK_DATA) != (cylinder == DIRECTORY_TRACK)) {
        return cylinder == DIRECTORY_TRACK ? "an ordinary data mark" : "a directory data mark";
    }
    return sector_crc_ok(track, id, SECTOR_SIZE) ? NULL : "a CRC error";
}

static const char *encode_track(const Track *track, int cylinder, uint8_t *data) {
    unsigned seen = 0;
    for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
        const char *problem = obstacle(track, cylinder, &id);
        if (problem || seen >> id.number & 1) {
            return problem ? problem : "a duplicate sector";
        }
        seen |= 1U << id.number;
        sector_copy_data(track, &id, data + id.number * SECTOR_SIZE, SECTOR_SIZE);
    }
    return seen == (1U << SECTORS) - 1 ? NULL : "a missing sector";
}

static bool encode(const GranuleDisk *disk, GranuleBytes *image, GranuleMessage *message) {
    const int cylinders = granule_disk_cylinders(disk);
    if (cylinders == 0 || granule_disk_sides(disk) > 1) {
        return message_set(message, cylinders == 0 ? "an unformatted disk" : "a second side");
    }
    if (!bytes_allocate(image, (size_t)cylinders * TRACK_SIZE, message)) {
        return false;
    }
    for (int cylinder = 0; cylinder < cylinders; cylinder++) {
        const char *problem =
            encode_track(&disk->tracks[cylinder][0], cylinder, image->data + cylinder * TRACK_SIZE);
        if (problem) {
            free(image->data);
            return message_set(message, "%s on track %d", problem, cylinder);
        }
    }
    return true;
}

const DiskCodec JV1_CODEC = {"JV1", matches, decode, encode, NULL};
