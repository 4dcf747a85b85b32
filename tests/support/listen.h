// Measuring what a machine sounds like.
#ifndef SUPPORT_LISTEN_H
#define SUPPORT_LISTEN_H

#include <stdint.h>

enum { LISTEN_RATE = 44100, LISTEN_SAMPLES = 8192 };

// The amplitude at one frequency.
double strength(const int16_t samples[LISTEN_SAMPLES], double hertz);
// The strongest frequency from `low` to `high`, to within a hertz.
double strongest(const int16_t samples[LISTEN_SAMPLES], int low, int high);

#endif
