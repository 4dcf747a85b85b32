// Some programs call into the middle of the original ROM, where Granule's has other code. Rather
// than crash, such a program is stopped with a notice on the screen, until the next reset.
#ifndef ASSIST_ROM_GUARD_H
#define ASSIST_ROM_GUARD_H

#include "granule/machine.h"

// Traps jumps to every address of Granule's ROM that is not a supported entry.
void rom_guard_set_traps(Granule *m);
void rom_guard_jump(void *machine, uint16_t target);

#endif
