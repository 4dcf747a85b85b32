// CAS: the bytes of a tape, leaders and all.
#ifndef MEDIA_TAPE_CAS_H
#define MEDIA_TAPE_CAS_H

#include "media/tape/tape.h"

bool cas_matches(const uint8_t *bytes, size_t size);
bool cas_decode(GranuleTape *tape, const uint8_t *bytes, size_t size, GranuleMessage *message);
bool cas_encode(const GranuleTape *tape, GranuleBytes *file, GranuleMessage *message);

#endif
