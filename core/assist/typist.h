// Types queued text, each key at a moment when the guest is listening for it.
#ifndef ASSIST_TYPIST_H
#define ASSIST_TYPIST_H

#include "assist/keymap.h"

// Called as the guest reads keyboard `rows`. Returns the stroke that it presses, or STROKE_NONE.
Stroke typist_offer(Granule *m, uint8_t rows);
// Adds to the end of the text. False if there is no room.
bool typist_add(Granule *m, Stroke stroke);
bool typist_has_text(const Granule *m);
// Whether text is queued and the guest has lately been taking it.
bool typist_flowing(const Granule *m);

#endif
