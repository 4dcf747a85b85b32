// The controller's work on the turning track: finding IDs, and reading and writing bytes.
//
// The disk may be stopped, protected or changed at any moment, so each phase looks afresh at what
// is under the head.
#include "chips/fdc_phases.h"

enum { CRC_BYTES = 2 };

// Bytes that mean something else to Write Track.
enum { WRITE_SYNC = 0xF5, WRITE_INDEX_SYNC = 0xF6, WRITE_CRC = 0xF7, MFM_INDEX_SYNC = 0xC2 };

static bool is_179x(const Fdc *fdc) {
    return fdc->variant == FDC_179X;
}

static int position(const Fdc *fdc) {
    return (int)(fdc->cell % fdc->length);
}

static void wait_cells(Fdc *fdc, FdcPhase phase, int cells) {
    fdc->phase = phase;
    fdc->cell += (uint64_t)cells;
    fdc->wake = time_of_cell(fdc->length, fdc->cell);
}

static void wait_bytes(Fdc *fdc, FdcPhase phase, int bytes) {
    wait_cells(fdc, phase, bytes * cells_per_byte(fdc->mfm));
}

// Starts counting cells on whatever is under the head now.
static const Track *find_place(Fdc *fdc, const Drives *drives) {
    const Track *track = drives_track(drives);
    fdc->length = track ? track->length : TRACK_CELLS;
    fdc->cell = cell_at_time(fdc->length, fdc->wake);
    return track;
}

// Bytes

// The byte that has just passed the head.
static uint8_t passed_byte(const Fdc *fdc, const Drives *drives) {
    const Track *track = drives_track(drives);
    return track ? track_get(track, position(fdc) + fdc->length - cells_per_byte(fdc->mfm)) : 0;
}

static void offer(Fdc *fdc, uint8_t value) {
    fdc->status |= fdc->status & FDC_DRQ ? FDC_LOST_DATA : FDC_DRQ;
    fdc->data = value;
}

// The byte to write next: zero if the CPU is late with it.
static uint8_t take(Fdc *fdc, bool more) {
    const bool late = fdc->status & FDC_DRQ;
    fdc->status = (fdc->status & ~FDC_DRQ) | (late ? FDC_LOST_DATA : 0) | (more ? FDC_DRQ : 0);
    return late ? 0 : fdc->data;
}

// Writes a byte, and sleeps until it has passed.
static void put(Fdc *fdc, Drives *drives, uint8_t value) {
    Track *track = drives_track_to_write(drives);
    if (track) {
        track_put(track, position(fdc), fdc->mfm, value);
    }
    fdc->crc = crc_add(fdc->crc, value);
    wait_bytes(fdc, fdc->phase, 1);
}

static void put_many(Fdc *fdc, Drives *drives, uint8_t value, int count) {
    while (count-- > 0) {
        put(fdc, drives, value);
    }
}

static void put_crc(Fdc *fdc, Drives *drives) {
    const uint16_t crc = fdc->crc;
    put(fdc, drives, crc >> 8);
    put(fdc, drives, (uint8_t)crc);
}

// Sectors

static uint16_t sector_size(const Fdc *fdc, const SectorId *id) {
    if (is_179x(fdc) || (fdc->command & FDC_IBM_LENGTH)) {
        return 128 << (id->size_code & 3);
    }
    return id->size_code ? 16 * id->size_code : 4096;
}

static uint8_t record_type(const Fdc *fdc, uint8_t mark) {
    const int kind = MARK_DATA - mark;
    return (is_179x(fdc) ? kind / 2 : kind) * FDC_RECORD_TYPE;
}

static uint8_t mark_to_write(const Fdc *fdc) {
    if (is_179x(fdc)) {
        return fdc->command & 1 ? MARK_DELETED : MARK_DATA;
    }
    return MARK_DATA - (fdc->command & 3);
}

// Reads `size` bytes and a CRC, after the mark that lies `cells` ahead.
static void start_reading(Fdc *fdc, int cells, uint8_t mark, int size) {
    fdc->crc = crc_add(crc_start(fdc->mfm), mark);
    fdc->count = size + CRC_BYTES;
    wait_cells(fdc, FDC_READING, cells + 2 * cells_per_byte(fdc->mfm));
}

static void read_byte(Fdc *fdc, const Drives *drives) {
    const bool is_id = fdc_operation(fdc->command) == FDC_READ_ADDRESS;
    const uint8_t value = passed_byte(fdc, drives);
    fdc->crc = crc_add(fdc->crc, value);
    if (is_id || fdc->count > CRC_BYTES) {
        offer(fdc, value);
    }
    if (--fdc->count > 0) {
        wait_bytes(fdc, FDC_READING, 1);
        return;
    }
    fdc->status |= fdc->crc == 0 ? 0 : FDC_CRC_ERROR;
    // Busy outlasts an ID's last byte, so that a loop which stops on it still gets all six.
    wait_bytes(fdc, is_id ? FDC_ENDING : FDC_ENDING_SECTOR, is_id ? 1 : 0);
}

// Writing starts this many bytes after the ID, and the first byte is asked for after two.
static int write_gap(const Fdc *fdc) {
    return fdc->mfm ? 22 : 11;
}
enum { REQUEST_GAP = 2 };

static bool first_byte_came(Fdc *fdc) {
    if (fdc->status & FDC_DRQ) {
        fdc->status &= ~FDC_DRQ;
        fdc_finish(fdc, FDC_LOST_DATA);
        return false;
    }
    return true;
}

static void open_sector(Fdc *fdc, Drives *drives) {
    if (first_byte_came(fdc)) {
        fdc->phase = FDC_WRITING;
        put_many(fdc, drives, 0, fdc->mfm ? 12 : 6);
        put_many(fdc, drives, MFM_SYNC, fdc->mfm ? 3 : 0);
        fdc->crc = crc_start(fdc->mfm);
        put(fdc, drives, mark_to_write(fdc));
    }
}

static void write_byte(Fdc *fdc, Drives *drives) {
    put(fdc, drives, take(fdc, --fdc->count > 0));
    if (fdc->count == 0) {
        fdc->phase = FDC_ENDING_SECTOR;
        put_crc(fdc, drives);
        put(fdc, drives, fdc->mfm ? 0x4E : 0xFF);
    }
}

static void end_sector(Fdc *fdc) {
    if ((fdc->command & FDC_MULTIPLE) && !(fdc->status & FDC_CRC_ERROR)) {
        fdc->sector++;
        fdc->phase = FDC_SEARCHING;
    } else {
        fdc_finish(fdc, 0);
    }
}

// Searching

static bool is_wanted(const Fdc *fdc, const SectorId *id) {
    const bool wrong_side = is_179x(fdc) && (fdc->command & FDC_COMPARE_SIDE) &&
                            (id->side & 1) != !!(fdc->command & FDC_SIDE);
    return id->cylinder == fdc->track && id->number == fdc->sector && !wrong_side;
}

static bool crc_passes(Fdc *fdc, const SectorId *id) {
    fdc->status = (fdc->status & ~FDC_CRC_ERROR) | (id->id_crc_ok ? 0 : FDC_CRC_ERROR);
    return id->id_crc_ok;
}

// The 1771 judges by the first sound ID; the 179X goes on looking for the right one.
static bool verify_at(Fdc *fdc, const SectorId *id) {
    if ((is_179x(fdc) && id->cylinder != fdc->track) || !crc_passes(fdc, id)) {
        return false;
    }
    fdc->status |= id->cylinder == fdc->track ? 0 : FDC_NOT_FOUND;
    wait_bytes(fdc, FDC_ENDING, TRACK_ID_BYTES);
    return true;
}

// Acts on the ID whose mark is reaching the head. False if the search goes on.
static bool stop_at(Fdc *fdc, const SectorId *id) {
    const uint8_t operation = fdc_operation(fdc->command);
    if (operation < FDC_READ_SECTOR) {
        return verify_at(fdc, id);
    }
    if (operation == FDC_READ_ADDRESS) {
        fdc->sector = is_179x(fdc) ? id->cylinder : id->number;
        start_reading(fdc, 0, MARK_ID, TRACK_ID_BYTES - 1 - CRC_BYTES);
        return true;
    }
    if (!is_wanted(fdc, id) || !crc_passes(fdc, id)) {
        return false;
    }
    if (operation == FDC_WRITE_SECTOR) {
        fdc->count = sector_size(fdc, id);
        wait_bytes(fdc, FDC_REQUESTING, TRACK_ID_BYTES + REQUEST_GAP);
        return true;
    }
    if (id->data_position < 0) {
        return false;
    }
    fdc->status &= ~(FDC_RECORD_TYPE * 3);
    fdc->status |= record_type(fdc, id->data_mark);
    start_reading(fdc, id->data_position - id->position, id->data_mark, sector_size(fdc, id));
    return true;
}

// Wakes at every ID and at the index hole. With no disk turning it never gives up.
static void search(Fdc *fdc, const Drives *drives) {
    const Track *track = find_place(fdc, drives);
    const int here = position(fdc);
    const int most_index_pulses = is_179x(fdc) ? 5 : 3;
    if (here == 0 && drives_disk(drives) && ++fdc->count >= most_index_pulses) {
        fdc_finish(fdc, FDC_NOT_FOUND);
        return;
    }
    SectorId id;
    bool found = track && track_find_id(track, here, &id);
    if (found && id.position == here) {
        if (id.mfm == fdc->mfm && stop_at(fdc, &id)) {
            return;
        }
        found = track_find_id(track, here + 1, &id);
    }
    wait_cells(fdc, FDC_SEARCHING, (found ? id.position : fdc->length) - here);
}

// Whole tracks

// `lead` is the least wait, in cells.
static void await_index(Fdc *fdc, int lead) {
    fdc->length = TRACK_CELLS;
    fdc->cell = cell_at_time(fdc->length, fdc->wake) + (uint64_t)lead;
    wait_cells(fdc, FDC_AWAITING_INDEX, TRACK_CELLS - position(fdc));
}

static void start_track(Fdc *fdc, Drives *drives) {
    if (!drives_disk(drives)) {
        await_index(fdc, 0);
    } else if (fdc_operation(fdc->command) == FDC_READ_TRACK) {
        find_place(fdc, drives);
        fdc->count = fdc->length / cells_per_byte(fdc->mfm);
        wait_bytes(fdc, FDC_READING_TRACK, 1);
    } else if (first_byte_came(fdc)) {
        drives_prepare_track(drives);
        find_place(fdc, drives);
        fdc->count = fdc->length / cells_per_byte(fdc->mfm);
        fdc->after_sync = false;
        fdc->phase = FDC_WRITING_TRACK;
    }
}

static void read_track_byte(Fdc *fdc, const Drives *drives) {
    offer(fdc, passed_byte(fdc, drives));
    // An FM mark that starts half a byte late sets the byte boundary anew.
    const Track *track = drives_track(drives);
    const bool slip =
        !fdc->mfm && track && (track->cells[(position(fdc) + 1) % track->length] & CELL_FM_ID);
    wait_cells(fdc, --fdc->count > 0 ? FDC_READING_TRACK : FDC_ENDING,
               cells_per_byte(fdc->mfm) + slip);
}

static void put_formatting(Fdc *fdc, Drives *drives, uint8_t value) {
    const bool is_mark =
        value >= MARK_DELETED && value <= MARK_ID && (!fdc->mfm || fdc->after_sync);
    const int start = position(fdc);
    fdc->after_sync = fdc->mfm && value == WRITE_SYNC;
    if (is_mark) {
        fdc->crc = crc_start(fdc->mfm);
    }
    if (fdc->mfm && (value == WRITE_SYNC || value == WRITE_INDEX_SYNC)) {
        put(fdc, drives, value == WRITE_SYNC ? MFM_SYNC : MFM_INDEX_SYNC);
    } else {
        put(fdc, drives, value);
    }
    Track *track = is_mark && value == MARK_ID ? drives_track_to_write(drives) : NULL;
    if (track) {
        track_put_id_mark(track, start, fdc->mfm);
    }
}

static void write_track_byte(Fdc *fdc, Drives *drives) {
    if (fdc->count == 0) {
        fdc->status &= ~FDC_DRQ;
        fdc_finish(fdc, 0);
        return;
    }
    const uint8_t value = take(fdc, true);
    if (value == WRITE_CRC && fdc->count >= CRC_BYTES) {
        put_crc(fdc, drives);
        fdc->after_sync = false;
        fdc->count -= CRC_BYTES;
    } else {
        put_formatting(fdc, drives, value);
        fdc->count--;
    }
}

static void start(Fdc *fdc, const Drives *drives) {
    enum { FIRST_BYTE_CELLS = 32 }; // Write Track allows at least this long for its first byte
    const uint8_t operation = fdc_operation(fdc->command);
    const bool writes = operation == FDC_WRITE_SECTOR || operation == FDC_WRITE_TRACK;
    if (fdc->transfer_status && !drives_ready(drives)) {
        fdc_finish(fdc, 0);
    } else if (writes && drives_write_protected(drives)) {
        fdc_finish(fdc, FDC_PROTECTED);
    } else if (operation == FDC_WRITE_TRACK) {
        fdc->status |= FDC_DRQ;
        await_index(fdc, (int)cell_at_time(TRACK_CELLS, fdc_start_delay(fdc)) + FIRST_BYTE_CELLS);
    } else if (operation == FDC_READ_TRACK) {
        await_index(fdc, FIRST_BYTE_CELLS);
    } else {
        fdc->count = 0;
        fdc->phase = FDC_SEARCHING;
    }
}

void fdc_transfer(Fdc *fdc, Drives *drives) {
    switch (fdc->phase) {
    case FDC_STARTING:
        start(fdc, drives);
        break;
    case FDC_SEARCHING:
        search(fdc, drives);
        break;
    case FDC_READING:
        read_byte(fdc, drives);
        break;
    case FDC_REQUESTING:
        fdc->status |= FDC_DRQ;
        wait_bytes(fdc, FDC_OPENING, write_gap(fdc) - REQUEST_GAP);
        break;
    case FDC_OPENING:
        open_sector(fdc, drives);
        break;
    case FDC_WRITING:
        write_byte(fdc, drives);
        break;
    case FDC_AWAITING_INDEX:
        start_track(fdc, drives);
        break;
    case FDC_READING_TRACK:
        read_track_byte(fdc, drives);
        break;
    case FDC_WRITING_TRACK:
        write_track_byte(fdc, drives);
        break;
    case FDC_ENDING_SECTOR:
        end_sector(fdc);
        break;
    default:
        fdc_finish(fdc, 0);
    }
}
