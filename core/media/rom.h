// ROM dumps.
#ifndef MEDIA_ROM_H
#define MEDIA_ROM_H

#include "granule/machine.h"

// True if a file has the start and the size of a dump: 4 KB, or from 12 to 14 KB, perhaps padded.
bool rom_matches(const uint8_t *bytes, size_t size);
// How many of a dump's bytes are the ROM, without any padding. 0 if it is no use.
size_t rom_size(const uint8_t *bytes, size_t size, GranuleMessage *message);
GranuleModel rom_model(const uint8_t *bytes, size_t size);

#endif
