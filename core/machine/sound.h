// The sound that comes out of a machine.
#ifndef MACHINE_SOUND_H
#define MACHINE_SOUND_H

#include "granule/output.h"

// The cassette output, as the two bits that every model drives it with.
void sound_set_cassette(Granule *m, int bits);
// A pair of signed 8-bit converters.
void sound_set_converters(Granule *m, int left, int right);
// The time between these two calls, which may run backwards, is cut out of the sound.
void sound_pause(Granule *m);
void sound_resume(Granule *m);

#endif
