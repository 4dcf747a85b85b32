// A Backspace that repeats, although the ROM's keyboard driver does not.
#ifndef FRONTEND_BACKSPACE_H
#define FRONTEND_BACKSPACE_H

#include "granule.h"

// For each of the host's repeats of the key that `source` holds. They release and press it in turn,
// no faster than the guest follows, so that none is left waiting when the user lets go.
void backspace_repeat(Granule *machine, uint32_t source);

#endif
