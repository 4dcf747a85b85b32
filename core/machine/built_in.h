// The images that the build assembles and links into the library.
#ifndef MACHINE_BUILT_IN_H
#define MACHINE_BUILT_IN_H

#include "granule/machine.h"

extern const uint8_t built_in_rom[GRANULE_ROM_SIZE + 1]; // and a terminator

#endif
