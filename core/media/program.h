// A machine-code program, as the memory it fills and the address it starts at.
#ifndef MEDIA_PROGRAM_H
#define MEDIA_PROGRAM_H

#include "granule/common.h"

typedef struct {
    uint8_t bytes[0x10000];
    bool loaded[0x10000];
    uint16_t entry;
} Program;

// Decodes any file that granule_identify calls a program.
bool program_decode(const uint8_t *bytes, size_t size, Program *program, GranuleMessage *message);

#endif
