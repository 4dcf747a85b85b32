// WAV: a tape as sound.
#ifndef MEDIA_TAPE_WAV_H
#define MEDIA_TAPE_WAV_H

#include "media/tape/tape.h"

bool wav_matches(const uint8_t *bytes, size_t size);
bool wav_decode(GranuleTape *tape, const uint8_t *bytes, size_t size, GranuleMessage *message);
bool wav_encode(const GranuleTape *tape, GranuleBytes *file, GranuleMessage *message);

#endif
