// The queue between a machine that makes sound a frame at a time and a device that takes it a
// block at a time. The output never jumps: where the stream breaks, it glides across the gap.
#ifndef FRONTEND_SPEAKER_H
#define FRONTEND_SPEAKER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SPEAKER_CAPACITY = 1 << 15 };

typedef struct {
    int16_t samples[SPEAKER_CAPACITY];
    size_t head, count;
    size_t cushion; // samples gathered before playing starts
    bool playing;
    bool broken; // the next sample does not follow from the last
    float level; // the last output
    float glide; // what remains of the step at the last break
    float decay;
} Speaker;

// `block` is the number of samples that the device takes at a time.
void speaker_init(Speaker *speaker, int rate, size_t block);
void speaker_push(Speaker *speaker, const int16_t *samples, size_t count);
// Always fills `output`, with values from -1 to 1.
void speaker_pull(Speaker *speaker, float *output, size_t count);

#endif
