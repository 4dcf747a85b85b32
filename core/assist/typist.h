// Types queued text, each key at a moment when the guest is listening for it.
#ifndef ASSIST_TYPIST_H
#define ASSIST_TYPIST_H

#include "assist/keymap.h"
#include "granule/machine.h"

typedef struct {
    Stroke *strokes;
    uint32_t next, count;
    uint64_t last_tap;
} Typist;

// Called as the guest reads keyboard `rows`, while there is text to type.
void typist_offer(Granule *m, uint8_t rows);
// Whether text is queued and the guest has lately been taking it.
bool typist_flowing(const Granule *m);

#endif
