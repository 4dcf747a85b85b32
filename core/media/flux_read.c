// A data separator: it falls into step at each address mark, and takes that mark's density.
#include <limits.h>

#include "media/flux.h"
#include "media/sector.h"

enum { NO_ID = INT_MAX, REMEMBERED = 64 }; // windows that a mark is recognised by

static const uint64_t MFM_SYNC_RUN = MFM_SYNC_FLUX * 0x100010001ULL;
static const uint64_t MFM_SYNC_MASK = 0xFFFFFFFFFFFF;

typedef struct {
    Flux flux;
    Track *track;
    bool mfm;
    int next_byte; // the window at which it starts
    int id_end;    // the cell after an ID whose data mark is still to come, or NO_ID
    int marks, ids;
    int stop; // the window at which the first mark comes round again
} Separator;

static unsigned flux_at(const Flux *flux, int index) {
    return flux->windows[index < flux->length ? index : index % flux->length];
}

static int windows_per_byte(bool mfm) {
    return FLUX_PER_CELL * cells_per_byte(mfm);
}

// A data bit is the last of the windows that it shares with its clock.
static uint8_t flux_byte(const Flux *flux, int start, bool mfm) {
    const int step = windows_per_byte(mfm) / 8;
    unsigned value = 0;
    for (int i = 1; i <= 8; i++) {
        value = value << 1 | flux_at(flux, start + i * step - 1);
    }
    return (uint8_t)value;
}

static bool fm_id_is_sound(const Flux *flux, int start) {
    uint16_t crc = crc_start(false);
    for (int i = 0; i < TRACK_ID_BYTES; i++) {
        crc = crc_add(crc, flux_byte(flux, start + i * windows_per_byte(false), false));
    }
    return crc == 0;
}

static void take_byte(Separator *separator) {
    track_put(separator->track, separator->next_byte / FLUX_PER_CELL, separator->mfm,
              flux_byte(&separator->flux, separator->next_byte, separator->mfm));
    separator->next_byte += windows_per_byte(separator->mfm);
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

// Falls into step with the mark that starts at window `start`.
static void take_mark(Separator *separator, int start, bool mfm) {
    const int sync_bytes = mfm ? MFM_SYNC_BYTES : 0;
    const int cell = start / FLUX_PER_CELL;
    separator->mfm = mfm;
    separator->next_byte = start - sync_bytes * FLUX_PER_CELL;
    if (separator->marks++ == 0) {
        separator->stop = separator->next_byte + separator->flux.length;
    }
    for (int i = 0; i <= sync_bytes; i++) {
        take_byte(separator);
    }
    if (track_get(separator->track, cell) == MARK_ID) {
        track_put_id_mark(separator->track, cell, mfm);
        separator->id_end = cell + TRACK_ID_BYTES * cells_per_byte(mfm);
        separator->ids++;
    } else {
        scrub_gap(separator, cell);
        separator->id_end = NO_ID;
    }
}

// An FM mark follows a zero byte. MFM data can look the same, but not with a sound ID behind it.
static bool ends_fm_mark(const Separator *separator, uint64_t recent, int start) {
    const uint32_t data_windows = flux_of_fm(0, UINT8_MAX);
    if (((uint32_t)recent & ~data_windows) != flux_of_fm(FM_MARK_CLOCK, 0)) {
        return false;
    }
    return flux_byte(&separator->flux, start, false) == MARK_ID
               ? !separator->mfm || fm_id_is_sound(&separator->flux, start)
               : !separator->mfm;
}

// Reads on past the index as far as the first mark, since a sector may lie across the index.
int flux_to_track(Flux flux, Track *track) {
    if (flux.length == 0) {
        return 0;
    }
    Separator separator = {
        .flux = flux, .track = track, .id_end = NO_ID, .stop = flux.length + REMEMBERED};
    const uint32_t fm_zero = flux_of_fm(FM_DATA_CLOCK, 0);
    uint64_t recent = 0;
    for (int end = 1; end <= separator.stop; end++) {
        recent = recent << 1 | flux_at(&flux, end - 1);
        const int fm_start = end - windows_per_byte(false);
        if ((recent & MFM_SYNC_MASK) == MFM_SYNC_RUN && end >= MFM_SYNC_BYTES * FLUX_PER_CELL) {
            take_mark(&separator, end, true);
        } else if (recent >> 32 == fm_zero && ends_fm_mark(&separator, recent, fm_start)) {
            take_mark(&separator, fm_start, false);
        } else if (end - separator.next_byte >= windows_per_byte(separator.mfm)) {
            take_byte(&separator);
        }
    }
    return separator.ids;
}
