// Finding the pulses in a recording, whatever its level, polarity, hum and hiss.
#ifndef MEDIA_TAPE_SOUND_H
#define MEDIA_TAPE_SOUND_H

#include "media/tape/tape.h"

// Little-endian samples, frame by frame. Those of one byte are unsigned.
typedef struct {
    const uint8_t *samples;
    size_t frames;
    uint32_t rate;
    int channels, sample_size;
    bool floating;
} Sound;

// Fills a blank tape, and measures its recording's level and speed. Fails if the sound has no
// leader in it.
bool sound_to_pulses(const Sound *sound, GranuleTape *tape, GranuleMessage *message);

#endif
