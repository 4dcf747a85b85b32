// Some programs call into the middle of the original ROM, where Granule's has other code. Rather
// than crash, such a program is stopped with a notice on the screen, until the next reset.
#ifndef ASSIST_ROM_GUARD_H
#define ASSIST_ROM_GUARD_H

#include "granule/machine.h"

void rom_guard_jump(Granule *m, uint16_t target);

#endif
