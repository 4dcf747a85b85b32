// A modulator. A track does not record its clock bits or where its density changes, so both are
// worked out from its marks: each one governs from its preamble to the next mark's.
#include "media/flux.h"
#include "media/sector.h"

enum { PREAMBLE_CELLS = 12 };

typedef struct {
    Flux flux;
    const Track *track;
    int cells; // in the flux
} Modulator;

// Cells are counted from one turn before the index, so that a preamble may start before it.
static uint8_t byte_at(const Modulator *out, int cell, bool mfm) {
    cell %= out->cells;
    return cell < out->track->length ? (uint8_t)out->track->cells[cell] : gap_filler(mfm);
}

// `bits` has the first window in the highest of its 16 (MFM) or 32 (FM).
static void put_windows(const Modulator *out, int cell, bool mfm, uint32_t bits) {
    for (int left = cells_per_byte(mfm); left-- > 0; cell++) {
        uint8_t *windows = out->flux.windows + cell % out->cells * FLUX_PER_CELL;
        for (int i = 0; i < FLUX_PER_CELL; i++) {
            windows[i] = bits >> (left * FLUX_PER_CELL + FLUX_PER_CELL - 1 - i) & 1;
        }
    }
}

// MFM has a clock between two zeros only.
static uint32_t flux_of_mfm(unsigned previous_bit, unsigned data) {
    uint32_t bits = previous_bit;
    for (int i = 7; i >= 0; i--) {
        const unsigned bit = data >> i & 1;
        bits = bits << 2 | (unsigned)!(bit || bits & 1) << 1 | bit;
    }
    return bits;
}

static void put_byte(const Modulator *out, int cell, bool mfm, uint8_t value) {
    const unsigned previous = out->flux.windows[(cell * FLUX_PER_CELL - 1) % out->flux.length];
    put_windows(out, cell, mfm,
                mfm ? flux_of_mfm(previous, value) : flux_of_fm(FM_DATA_CLOCK, value));
}

static void put_bytes(const Modulator *out, int from, int to, bool mfm) {
    for (int cell = from; cell < to; cell += cells_per_byte(mfm)) {
        put_byte(out, cell, mfm, byte_at(out, cell, mfm));
    }
}

// Writes a mark, what a controller needs to find it, and the bytes from there to `end`.
static void put_field(const Modulator *out, int mark, int end, bool mfm) {
    if (mfm) {
        for (int cell = mark - MFM_SYNC_BYTES; cell < mark; cell++) {
            put_windows(out, cell, true, MFM_SYNC_FLUX);
        }
        put_bytes(out, mark, end, true);
        return;
    }
    const int step = cells_per_byte(false);
    put_byte(out, mark - step, false, 0);
    put_windows(out, mark, false, flux_of_fm(FM_MARK_CLOCK, byte_at(out, mark, false)));
    put_bytes(out, mark + step, end, false);
}

// The zeros and sync bytes before an ID, which have its density.
static int preamble_start(const Modulator *out, const SectorId *id) {
    const int step = cells_per_byte(id->mfm);
    int start = out->cells + id->position - (id->mfm ? MFM_SYNC_BYTES : step);
    for (const int earliest = start - PREAMBLE_CELLS;
         start > earliest && byte_at(out, start - step, id->mfm) == 0;) {
        start -= step;
    }
    return start;
}

static void put_id(const Modulator *out, const SectorId *id, int end) {
    const int mark = out->cells + id->position;
    put_bytes(out, preamble_start(out, id), mark, id->mfm);
    put_field(out, mark, end, id->mfm);
}

static void put_sector(const Modulator *out, const SectorId *id, int end) {
    const int data_mark = out->cells + id->data_position;
    const bool has_data = id->data_position >= 0 && data_mark < end;
    put_id(out, id, has_data ? data_mark : end);
    if (has_data) {
        put_field(out, data_mark, end, id->mfm);
    }
}

void flux_from_track(Flux flux, const Track *track) {
    const Modulator out = {flux, track, flux.length / FLUX_PER_CELL};
    SectorId first = {.position = -1};
    if (!track_next_id(track, &first)) {
        put_bytes(&out, out.cells, 2 * out.cells, true);
        return;
    }
    SectorId id = first;
    for (SectorId next = first; track_next_id(track, &next); id = next) {
        put_sector(&out, &id, preamble_start(&out, &next));
    }
    put_sector(&out, &id, out.cells + preamble_start(&out, &first));
    // Where the turn joins up, the first clock depends on the last bit, and an FM byte may overlap.
    put_id(&out, &first, out.cells + first.position);
}
