// The ROM and the RAM, as devices. Both lie in the CPU's memory.
#ifndef MACHINE_MEMORY_H
#define MACHINE_MEMORY_H

#include "granule/machine.h"

// Fits the ROM of the model in the config: the user's, or else Granule's own.
void rom_refit(Granule *m);
// As granule_load_rom, but the machine stays the model that it is, and restarts only if that is
// `model`.
bool rom_give(Granule *m, GranuleModel model, const uint8_t *bytes, size_t size,
              GranuleMessage *message);
// A snapshot only names a user's ROM. This gives the machine `loaded` from one the ROM of
// `machine`, or says that it is the wrong one.
bool rom_supply(Granule *loaded, const Granule *machine, GranuleMessage *message);

#endif
