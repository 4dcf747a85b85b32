#include "media/track.h"

uint8_t track_get(const Track *track, int position) {
    return (uint8_t)track->cells[position % track->length];
}

void track_put(Track *track, int position, bool mfm, uint8_t value) {
    for (int i = 0; i < cells_per_byte(mfm); i++) {
        track->cells[(position + i) % track->length] = value;
    }
}

void track_put_id_mark(Track *track, int position, bool mfm) {
    track_put(track, position, mfm, MARK_ID);
    track->cells[position % track->length] |= mfm ? CELL_MFM_ID : CELL_FM_ID;
}

uint16_t crc_start(bool mfm) {
    return mfm ? 0xCDB4 : 0xFFFF; // in MFM, FFFFH after three sync bytes
}

uint16_t crc_add(uint16_t crc, uint8_t value) {
    // Eight steps of dividing by x^16 + x^12 + x^5 + 1, folded into one.
    unsigned top = (unsigned)(crc >> 8 ^ value);
    top ^= top >> 4;
    return (uint16_t)((unsigned)crc << 8 ^ top << 12 ^ top << 5 ^ top);
}

uint16_t track_crc(const Track *track, int position, bool mfm, int count) {
    uint16_t crc = crc_start(mfm);
    for (int i = 0; i < count; i++) {
        crc = crc_add(crc, track_get(track, position + i * cells_per_byte(mfm)));
    }
    return crc;
}

static void find_data_mark(const Track *track, SectorId *id) {
    const int step = cells_per_byte(id->mfm);
    const int window = id->mfm ? 43 : 30; // bytes after the ID, as the controller allows
    id->data_position = -1;
    id->data_mark = 0;
    for (int i = 0; i < window; i++) {
        const int position = id->position + (TRACK_ID_BYTES + i) * step;
        const uint8_t value = track_get(track, position);
        const bool in_sync = !id->mfm || track_get(track, position - 1) == MFM_SYNC;
        if (value >= MARK_DELETED && value <= MARK_DATA && in_sync) {
            id->data_position = position;
            id->data_mark = value;
            return;
        }
    }
}

bool track_find_id(const Track *track, int position, SectorId *id) {
    while (position < track->length && !(track->cells[position] & (CELL_FM_ID | CELL_MFM_ID))) {
        position++;
    }
    if (position >= track->length) {
        return false;
    }
    id->position = position;
    id->mfm = track->cells[position] & CELL_MFM_ID;
    const int step = cells_per_byte(id->mfm);
    id->cylinder = track_get(track, position + step);
    id->side = track_get(track, position + 2 * step);
    id->number = track_get(track, position + 3 * step);
    id->size_code = track_get(track, position + 4 * step);
    id->id_crc_ok = track_crc(track, position, id->mfm, TRACK_ID_BYTES) == 0;
    find_data_mark(track, id);
    return true;
}
