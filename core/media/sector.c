#include "media/sector.h"

#include "media/bytes.h"
#include "media/platters.h"

enum { CRC_BYTES = 2, INDEX_GAP_CELLS = 32 };
enum { NARROWEST_GAP_CELLS = 4, WIDEST_GAP_CELLS = 54 }; // between sectors
enum { BLANK_CYLINDERS = 40, LARGEST_IBM_CODE = 3 };

typedef struct {
    Track *track;
    int position;
    bool mfm;
} Pen;

static int zeros_before_mark(bool mfm) {
    return mfm ? 12 : 6;
}

static int gap_after_id(bool mfm) {
    return mfm ? 22 : 11;
}

static void put_run(Pen *pen, uint8_t value, int count) {
    for (int i = 0; i < count; i++) {
        track_put(pen->track, pen->position, pen->mfm, value);
        pen->position += cells_per_byte(pen->mfm);
    }
}

static void put_gap(Pen *pen, int cells) {
    put_run(pen, gap_filler(pen->mfm), cells / cells_per_byte(pen->mfm));
}

static void put_preamble(Pen *pen) {
    put_run(pen, 0, zeros_before_mark(pen->mfm));
    put_run(pen, MFM_SYNC, pen->mfm ? MFM_SYNC_BYTES : 0);
}

static void put_field(Pen *pen, uint8_t mark, const uint8_t *data, int size, bool crc_error) {
    const int start = pen->position;
    put_run(pen, mark, 1);
    for (int i = 0; i < size; i++) {
        put_run(pen, data ? data[i] : SECTOR_FILLER, 1);
    }
    const unsigned crc =
        track_crc(pen->track, start, pen->mfm, 1 + size) ^ (crc_error ? 0xFFFF : 0);
    put_run(pen, (uint8_t)(crc >> 8), 1);
    put_run(pen, (uint8_t)crc, 1);
}

// With its preamble, mark and CRC.
static int cells_in_field(bool mfm, int size) {
    const int preamble = zeros_before_mark(mfm) + (mfm ? MFM_SYNC_BYTES : 0);
    return (preamble + 1 + size + CRC_BYTES) * cells_per_byte(mfm);
}

static void put_sector(Pen *pen, int cylinder, int side, const SectorPlan *sector) {
    const uint8_t id[] = {(uint8_t)(cylinder + sector->cylinder_error),
                          (uint8_t)(side + sector->side_error), sector->number, sector->size_code};
    pen->mfm = sector->mfm;
    put_preamble(pen);
    const int id_position = pen->position;
    put_field(pen, MARK_ID, id, sizeof id, false);
    track_put_id_mark(pen->track, id_position, pen->mfm);
    put_run(pen, gap_filler(pen->mfm), gap_after_id(pen->mfm));
    if (sector->lacks_data) {
        put_gap(pen, cells_in_field(sector->mfm, sector->size));
    } else {
        put_preamble(pen);
        put_field(pen, sector->mark, sector->data, sector->size, sector->crc_error);
    }
}

static int cells_in_sector(const SectorPlan *sector) {
    const bool mfm = sector->mfm;
    return cells_in_field(mfm, TRACK_ID_BYTES - 1 - CRC_BYTES) +
           gap_after_id(mfm) * cells_per_byte(mfm) + cells_in_field(mfm, sector->size);
}

bool disk_format_track(GranuleDisk *disk, int cylinder, int side, const SectorPlan *sectors,
                       int count) {
    int needed = INDEX_GAP_CELLS;
    for (int i = 0; i < count; i++) {
        needed += cells_in_sector(&sectors[i]);
    }
    const int share = (TRACK_CELLS - needed) / (count + 1);
    const int gap = max_int(NARROWEST_GAP_CELLS, min_int(share, WIDEST_GAP_CELLS));
    const int length = max_int(TRACK_CELLS, needed + gap * count);
    Track *track =
        length <= TRACK_MAX_CELLS ? disk_erase_track(disk, cylinder, side, length) : NULL;
    if (!track) {
        return false;
    }
    Pen pen = {track, 0, count > 0 && sectors[0].mfm};
    put_gap(&pen, INDEX_GAP_CELLS);
    for (int i = 0; i < count; i++) {
        put_sector(&pen, cylinder, side, &sectors[i]);
        put_gap(&pen, gap);
    }
    put_gap(&pen, length - pen.position);
    return true;
}

int sector_end(const SectorId *id, int size) {
    return id->data_position + (1 + size + CRC_BYTES) * cells_per_byte(id->mfm);
}

bool sector_crc_ok(const Track *track, const SectorId *id, int size) {
    return track_crc(track, id->data_position, id->mfm, 1 + size + CRC_BYTES) == 0;
}

bool sector_has_odd_length(const Track *track, const SectorId *id) {
    const int size = sector_size(id->size_code);
    if (id->size_code > LARGEST_IBM_CODE || sector_crc_ok(track, id, size)) {
        return id->size_code > LARGEST_IBM_CODE;
    }
    SectorId next = *id;
    return sector_end(id, size) > (track_next_id(track, &next) ? next.position : track->length) ||
           sector_crc_ok(track, id, NON_IBM_SIZE * (id->size_code ? id->size_code : 256));
}

void sector_copy_data(const Track *track, const SectorId *id, uint8_t *data, int size) {
    for (int i = 0; i < size; i++) {
        data[i] = track_get(track, id->data_position + (1 + i) * cells_per_byte(id->mfm));
    }
}

static bool is_usable(const SectorId *id) {
    return id->id_crc_ok && id->data_position >= 0 && sector_size(id->size_code) == SECTOR_SIZE;
}

static const Track *track_at(const GranuleDisk *disk, int cylinder, int side) {
    static const Track unformatted = {0};
    return cylinder < DISK_CYLINDERS && side < DISK_SIDES ? &disk->tracks[cylinder][side]
                                                          : &unformatted;
}

uint64_t disk_sector_numbers(const GranuleDisk *disk, int cylinder, int side) {
    if (disk->platters) {
        return platters_have(disk->platters, (SectorAddress){cylinder, side, 0})
                   ? ((uint64_t)1 << HARD_TRACK_SECTORS) - 1
                   : 0;
    }
    uint64_t numbers = 0;
    for (SectorId id = {.position = -1}; track_next_id(track_at(disk, cylinder, side), &id);) {
        numbers |= is_usable(&id) && id.number < TRACK_MAX_SECTORS ? (uint64_t)1 << id.number : 0;
    }
    return numbers;
}

bool disk_find_sector(const GranuleDisk *disk, SectorAddress address, SectorId *id) {
    for (id->position = -1; track_next_id(track_at(disk, address.cylinder, address.side), id);) {
        if (id->number == address.number && is_usable(id)) {
            return true;
        }
    }
    return false;
}

SectorStatus disk_read_sector(const GranuleDisk *disk, SectorAddress address, uint8_t *data) {
    if (disk->platters && platters_have(disk->platters, address)) {
        platters_read(disk->platters, address, data);
        return SECTOR_OK;
    }
    SectorId id;
    if (!disk_find_sector(disk, address, &id)) {
        return SECTOR_NOT_FOUND;
    }
    const Track *track = &disk->tracks[address.cylinder][address.side];
    sector_copy_data(track, &id, data, SECTOR_SIZE);
    return sector_crc_ok(track, &id, SECTOR_SIZE) ? SECTOR_OK : SECTOR_CRC_ERROR;
}

bool disk_write_sector(GranuleDisk *disk, SectorAddress address, const uint8_t *data) {
    if (disk->platters) {
        return platters_have(disk->platters, address) && platters_write(disk, address, data);
    }
    SectorId id;
    if (!disk_find_sector(disk, address, &id)) {
        return false;
    }
    Pen pen = {&disk->tracks[address.cylinder][address.side], id.data_position, id.mfm};
    put_field(&pen, id.data_mark, data, SECTOR_SIZE, false);
    disk->revision++;
    return true;
}

int granule_disk_cylinders(const GranuleDisk *disk) {
    if (disk->platters) {
        return disk->platters->table.cylinders;
    }
    int count = DISK_CYLINDERS;
    while (count > 0 && !disk->tracks[count - 1][0].length && !disk->tracks[count - 1][1].length) {
        count--;
    }
    return count;
}

int granule_disk_sides(const GranuleDisk *disk) {
    if (disk->platters) {
        return disk->platters->table.heads;
    }
    for (int cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++) {
        if (disk->tracks[cylinder][1].length > 0) {
            return 2;
        }
    }
    return 1;
}

DiskShape disk_shape(const GranuleDisk *disk) {
    const int cylinders = max_int(granule_disk_cylinders(disk), disk->shape.cylinders);
    return (DiskShape){(uint8_t)(cylinders > 0 ? cylinders : BLANK_CYLINDERS),
                       (uint8_t)max_int(granule_disk_sides(disk), disk->shape.sides)};
}
