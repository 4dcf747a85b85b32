#include "media/platters.h"

#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"

bool platters_add(GranuleDisk *disk) {
    disk->format = GRANULE_FORMAT_HDV;
    return disk->platters || (disk->platters = calloc(1, sizeof *disk->platters));
}

void platters_free(Platters *platters) {
    for (int piece = 0; platters && piece < PIECES; piece++) {
        free(platters->pieces[piece]);
    }
    free(platters);
}

Platters *platters_clone(const Platters *platters) {
    Platters *copy = calloc(1, sizeof *copy);
    for (size_t piece = 0; copy && piece < PIECES; piece++) {
        if (platters->pieces[piece] &&
            !platters_put(copy, piece * PIECE_SIZE, platters->pieces[piece], PIECE_SIZE)) {
            platters_free(copy);
            return NULL;
        }
    }
    if (copy) {
        copy->table = platters->table;
    }
    return copy;
}

void platters_get(const Platters *platters, size_t offset, uint8_t *bytes, size_t size) {
    const uint8_t *piece = platters->pieces[offset / PIECE_SIZE];
    const uint8_t *fill = platters->table.stamps[offset / PIECE_SIZE].fill;
    if (piece) {
        memcpy(bytes, piece + offset % PIECE_SIZE, size);
    } else if (fill[0] == fill[1]) {
        memset(bytes, fill[0], size);
    } else {
        for (size_t i = 0; i < size; i++) {
            bytes[i] = fill[(offset + i) % 2];
        }
    }
}

static bool repeats_two_bytes(const uint8_t *bytes, size_t size) {
    return size <= 2 || memcmp(bytes, bytes + 2, size - 2) == 0;
}

bool platters_put(Platters *platters, size_t offset, const uint8_t *bytes, size_t size) {
    const size_t index = offset / PIECE_SIZE;
    uint8_t *piece = platters->pieces[index];
    if (!piece) {
        if (!(piece = malloc(PIECE_SIZE))) {
            return false;
        }
        platters_get(platters, index * PIECE_SIZE, piece, PIECE_SIZE);
    }
    memcpy(piece + offset % PIECE_SIZE, bytes, size);
    if (repeats_two_bytes(bytes, size) && repeats_two_bytes(piece, PIECE_SIZE)) {
        memcpy(platters->table.stamps[index].fill, piece, 2);
        free(piece);
        piece = NULL;
    }
    platters->pieces[index] = piece;
    return true;
}

bool platters_have(const Platters *platters, SectorAddress address) {
    return (unsigned)address.cylinder < platters->table.cylinders &&
           (unsigned)address.side < platters->table.heads &&
           (unsigned)address.number < HARD_TRACK_SECTORS;
}

static size_t offset_of(const Platters *platters, SectorAddress address) {
    const int track = address.cylinder * platters->table.heads + address.side;
    return (size_t)(track * HARD_TRACK_SECTORS + address.number) * SECTOR_SIZE;
}

void platters_read(const Platters *platters, SectorAddress address, uint8_t *data) {
    platters_get(platters, offset_of(platters, address), data, SECTOR_SIZE);
}

bool platters_write(GranuleDisk *disk, SectorAddress address, const uint8_t *data) {
    PlatterTable *table = &disk->platters->table;
    const size_t offset = offset_of(disk->platters, address);
    if (!platters_put(disk->platters, offset, data, SECTOR_SIZE)) {
        return false;
    }
    table->stamps[offset / PIECE_SIZE].revision = ++disk->revision;
    table->size = (uint32_t)max_int((int)table->size, (int)offset + SECTOR_SIZE);
    return true;
}

bool platters_are_blank(const Platters *platters) {
    for (int piece = 0; piece < PIECES; piece++) {
        if (platters->pieces[piece]) {
            return false;
        }
    }
    return true;
}

bool platters_is_new(const Platters *platters, int piece) {
    return platters->taken[piece] != platters->table.stamps[piece].revision;
}

void platters_take(Platters *platters, int piece, uint8_t bytes[PIECE_SIZE]) {
    platters_get(platters, (size_t)piece * PIECE_SIZE, bytes, PIECE_SIZE);
    platters->taken[piece] = platters->table.stamps[piece].revision;
}

static void stream_platters(Stream *s, Platters *platters) {
    PlatterTable *table = &platters->table;
    stream_bytes(s, table->header, sizeof table->header);
    STREAM_UP_TO(s, table->cylinders, 2, HARD_CYLINDERS);
    STREAM_UP_TO(s, table->heads, 1, HARD_HEADS);
    STREAM_UP_TO(s, table->size, 4, (uint64_t)PIECES * PIECE_SIZE);
    stream_require(s, table->cylinders > 0 && table->heads > 0);
    for (size_t index = 0; index * PIECE_SIZE < table->size && !s->failed; index++) {
        uint8_t **piece = &platters->pieces[index];
        if (stream_number(s, *piece != NULL, 1, 1)) {
            *piece = stream_array(s, *piece, PIECE_SIZE, 1);
            stream_bytes(s, *piece, *piece ? PIECE_SIZE : 0);
        } else {
            stream_bytes(s, table->stamps[index].fill, sizeof table->stamps[index].fill);
        }
    }
}

void platters_stream(Stream *s, GranuleDisk **slot) {
    if (!stream_number(s, *slot != NULL, 1, 1)) {
        return;
    }
    GranuleDisk *disk = *slot = *slot ? *slot : granule_disk_new();
    if (!disk || !platters_add(disk)) {
        stream_require(s, false);
        return;
    }
    STREAM_FLAG(s, disk->write_protected);
    STREAM_32(s, disk->revision);
    stream_platters(s, disk->platters);
}
