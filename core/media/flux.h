// A track as the flux reversals that a head would see, in FM, MFM or both.
#ifndef MEDIA_FLUX_H
#define MEDIA_FLUX_H

#include "media/track.h"

enum { FLUX_PER_CELL = 16 };
enum { FM_MARK_CLOCK = 0xC7, FM_DATA_CLOCK = 0xFF, MFM_SYNC_FLUX = 0x4489 };

// A ring of 2-microsecond windows from the index hole on, each 1 if the flux reverses in it.
typedef struct {
    uint8_t *windows;
    int length;
} Flux;

// The 32 windows of an FM byte, the first in the top bit.
static inline uint32_t flux_of_fm(unsigned clock, unsigned data) {
    uint32_t bits = 0;
    for (int i = 7; i >= 0; i--) {
        bits = bits << 4 | (clock >> i & 1) << 2 | (data >> i & 1);
    }
    return bits;
}

// Fills an erased track that is long enough for the flux. Returns the number of IDs on it.
int flux_to_track(Flux flux, Track *track);
// Fills a flux of whole cells, at least as many as the track has.
void flux_from_track(Flux flux, const Track *track);

#endif
