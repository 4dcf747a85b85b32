// One side of one cylinder, as the bytes that pass under the head in a turn.
//
// A track is a ring of cells. A cell lasts as long as one MFM byte, so an FM byte fills two. Only
// ID marks are flagged; a data mark is known by its value and its distance from the ID. Clock
// bits, weak bits and write splices are not modelled.
#ifndef MEDIA_TRACK_H
#define MEDIA_TRACK_H

#include "granule/common.h"

enum {
    TRACK_CELLS = 6250,       // in one turn of a track that the controller formatted
    TRACK_TURN_CELLS = 6400,  // the most that one turn holds; a longer track takes several turns
    TRACK_MAX_CELLS = 0x8000, // no track is longer
    TRACK_ID_BYTES = 7,       // mark, cylinder, side, sector, size code, CRC
};

// A cell is a byte, with one of these flags on the FEH that opens an ID field.
enum { CELL_FM_ID = 0x100, CELL_MFM_ID = 0x200 };

enum { MARK_ID = 0xFE, MARK_DATA = 0xFB, MARK_DELETED = 0xF8, MFM_SYNC = 0xA1 };
enum { MFM_SYNC_BYTES = 3 }; // before each mark

typedef struct {
    uint16_t *cells;
    int length; // 0 if unformatted, else TRACK_CELLS to TRACK_MAX_CELLS
} Track;

// An ID field and the data mark after it. Positions count cells, and wrap past the track's end.
typedef struct {
    int position; // of the ID mark
    bool mfm;
    uint8_t cylinder, side, number, size_code;
    bool id_crc_ok;
    int data_position; // of the data mark, or -1 if none comes in time
    uint8_t data_mark; // F8H to FBH
} SectorId;

static inline int cells_per_byte(bool mfm) {
    return mfm ? 1 : 2;
}

// The track must be formatted. track_put clears the flags of the cells it covers.
uint8_t track_get(const Track *track, int position);
void track_put(Track *track, int position, bool mfm, uint8_t value);
void track_put_id_mark(Track *track, int position, bool mfm);

// Finds the first ID of either density whose mark lies from `position` to the end of the track.
bool track_find_id(const Track *track, int position, SectorId *id);

// CRC-CCITT. crc_start is the value just before a mark; a field followed by its CRC sums to 0.
uint16_t crc_start(bool mfm);
uint16_t crc_add(uint16_t crc, uint8_t value);
// The CRC of `count` bytes, of which the first is the mark at `position`.
uint16_t track_crc(const Track *track, int position, bool mfm, int count);

#endif
