#include "support/listen.h"

#include <complex.h>
#include <math.h>

double strength(const int16_t samples[LISTEN_SAMPLES], double hertz) {
    const double complex step = cexp(2 * M_PI * I * hertz / LISTEN_RATE);
    const double complex window_step = cexp(2 * M_PI * I / LISTEN_SAMPLES);
    double complex sum = 0;
    double complex phase = 1;
    double complex window = 1;
    for (int i = 0; i < LISTEN_SAMPLES; i++) {
        sum += samples[i] * (1 - creal(window)) * phase;
        phase *= step;
        window *= window_step;
    }
    return 2 * cabs(sum) / LISTEN_SAMPLES;
}

double strongest(const int16_t samples[LISTEN_SAMPLES], int low, int high) {
    int best = low;
    double most = 0;
    for (int hertz = low; hertz <= high; hertz++) {
        const double here = strength(samples, hertz);
        best = here > most ? hertz : best;
        most = fmax(most, here);
    }
    return best;
}
