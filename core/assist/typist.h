// Types queued text, each key at a moment when the guest is listening for it.
#ifndef ASSIST_TYPIST_H
#define ASSIST_TYPIST_H

#include "granule/machine.h"

// Called as the guest reads keyboard `rows`.
void typist_offer(Granule *m, uint8_t rows);
// Whether text is queued and the guest has lately been taking it.
bool typist_flowing(const Granule *m);

#endif
