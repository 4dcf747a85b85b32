// What follows a sync byte: the layouts that the ROMs record.
#ifndef MEDIA_TAPE_CONTENTS_H
#define MEDIA_TAPE_CONTENTS_H

#include "granule/common.h"

// True if the bytes start as a BASIC or SYSTEM program does.
bool contents_open_program(const uint8_t *bytes, size_t size);
bool contents_are_level_1(const uint8_t *bytes, size_t size);

#endif
