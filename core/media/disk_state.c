#include "media/disk_state.h"

#include <stdlib.h>
#include <string.h>

#include "granule/limits.h"
#include "granule/map.h"
#include "media/disk.h"

static void stream_id_marks(Stream *s, Track *track) {
    enum { IS_MFM = 0x8000, END = 0xFFFFFFFF };
    if (!stream_reading(s)) {
        for (int position = 0; position < track->length; position++) {
            const uint16_t cell = track->cells[position];
            if (cell > UINT8_MAX) {
                stream_number(s, position | (cell & CELL_MFM_ID ? IS_MFM : 0), 4, END);
            }
        }
        stream_number(s, END, 4, END);
        return;
    }
    for (uint64_t mark = 0; (mark = stream_number(s, 0, 4, END)) != END && !s->failed;) {
        const uint64_t position = mark & ~(uint64_t)IS_MFM;
        if (stream_require(s, position < (uint64_t)track->length)) {
            track->cells[position] = MARK_ID | (mark & IS_MFM ? CELL_MFM_ID : CELL_FM_ID);
        }
    }
}

// The even cells come first, then each odd cell XOR the one before. In FM that leaves the bytes in
// a row followed by zeros, which compresses well in a link.
static void stream_cells(Stream *s, Track *track) {
    uint8_t bytes[TRACK_MAX_CELLS];
    const int odd_start = (track->length + 1) / 2;
    uint16_t *cells = track->cells;
    for (int i = 0; i < track->length; i++) {
        bytes[i % 2 * odd_start + i / 2] = (uint8_t)(i % 2 ? cells[i] ^ cells[i - 1] : cells[i]);
    }
    stream_bytes(s, bytes, (size_t)track->length);
    for (int i = 0; stream_reading(s) && i < track->length; i++) {
        cells[i] = i % 2 ? bytes[odd_start + i / 2] ^ bytes[i / 2] : bytes[i / 2];
    }
    stream_id_marks(s, track);
}

static void stream_track(Stream *s, Track *track) {
    const size_t length = stream_number(s, (uint64_t)track->length, 2, TRACK_MAX_CELLS);
    if (length > 0 && stream_require(s, length >= TRACK_CELLS)) {
        track->cells = stream_array(s, track->cells, length, sizeof *track->cells);
    }
    if (track->cells) {
        track->length = (int)length;
        stream_cells(s, track);
    }
}

// An untouched disk has to save byte for byte, so its image is kept unless it can be made again.
static bool needs_source(GranuleDisk *disk) {
    const GranuleBytes source = disk->source;
    if (disk->revision > 0 || source.size == 0) {
        return false;
    }
    GranuleImage image = {0};
    disk->source = (GranuleBytes){0};
    const bool same = granule_disk_encode(disk, disk->format, &image, NULL) &&
                      image.bytes.size == source.size &&
                      memcmp(image.bytes.data, source.data, source.size) == 0;
    disk->source = source;
    free(image.bytes.data);
    return !same;
}

static void stream_source(Stream *s, GranuleDisk *disk) {
    const size_t kept = !stream_reading(s) && needs_source(disk) ? disk->source.size : 0;
    const size_t size = stream_number(s, kept, 4, GRANULE_DISK_LIMIT);
    disk->source.data = stream_array(s, disk->source.data, size, 1);
    stream_bytes(s, disk->source.data, size);
    if (stream_reading(s) && disk->source.data) {
        disk->source.size = size;
    }
}

static void stream_disk(Stream *s, GranuleDisk *disk) {
    STREAM_UP_TO(s, disk->format, 1, GRANULE_FORMAT_IMD);
    STREAM_FLAG(s, disk->write_protected);
    STREAM_32(s, disk->revision);
    if (s->version >= 2) {
        STREAM_UP_TO(s, disk->shape.cylinders, 1, DISK_CYLINDERS);
        STREAM_UP_TO(s, disk->shape.sides, 1, DISK_SIDES);
    }
    const int cylinders = (int)stream_number(s, granule_disk_cylinders(disk), 1, DISK_CYLINDERS);
    for (int cylinder = 0; cylinder < cylinders; cylinder++) {
        for (int side = 0; side < DISK_SIDES; side++) {
            stream_track(s, &disk->tracks[cylinder][side]);
        }
    }
    stream_source(s, disk);
}

void disk_stream(Stream *s, GranuleDisk **disk) {
    if (stream_number(s, *disk != NULL, 1, 1) &&
        stream_require(s, *disk || (*disk = granule_disk_new()))) {
        stream_disk(s, *disk);
    }
}
