#include "frontend/speaker.h"

#include <string.h>

enum {
    SLOWEST_FRAME_HZ = 30,
    MOST_CUSHIONS = 3, // a longer queue would be heard as delay
    GLIDE_HZ = 250,    // the inverse of the glide's time constant
};

static const float FULL_SCALE = 32768;
static const float INAUDIBLE = 1e-6F;

void speaker_init(Speaker *speaker, int rate, size_t block) {
    memset(speaker, 0, sizeof *speaker);
    size_t cushion = block + (size_t)rate / SLOWEST_FRAME_HZ;
    size_t largest = SPEAKER_CAPACITY / MOST_CUSHIONS;
    speaker->cushion = cushion < largest ? cushion : largest;
    speaker->decay = 1 - (float)GLIDE_HZ / (float)rate;
}

static void drop(Speaker *speaker, size_t count) {
    speaker->head = (speaker->head + count) % SPEAKER_CAPACITY;
    speaker->count -= count;
}

void speaker_push(Speaker *speaker, const int16_t *samples, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (speaker->count == speaker->cushion * MOST_CUSHIONS) {
            drop(speaker, speaker->count - speaker->cushion);
            speaker->broken = true;
        }
        speaker->samples[(speaker->head + speaker->count++) % SPEAKER_CAPACITY] = samples[i];
    }
}

static float next_sample(Speaker *speaker) {
    bool playing = speaker->count >= (speaker->playing ? 1 : speaker->cushion);
    speaker->broken |= playing != speaker->playing;
    speaker->playing = playing;
    if (!playing) {
        return 0;
    }
    float sample = (float)speaker->samples[speaker->head] / FULL_SCALE;
    drop(speaker, 1);
    return sample;
}

static float clamp(float value) {
    return value > 1 ? 1 : value < -1 ? -1 : value;
}

void speaker_pull(Speaker *speaker, float *output, size_t count) {
    for (size_t i = 0; i < count; i++) {
        float sample = next_sample(speaker);
        if (speaker->broken) {
            speaker->glide = speaker->level - sample;
            speaker->broken = false;
        }
        bool audible = speaker->glide > INAUDIBLE || speaker->glide < -INAUDIBLE;
        speaker->glide = audible ? speaker->glide * speaker->decay : 0;
        speaker->level = clamp(sample + speaker->glide);
        output[i] = speaker->level;
    }
}
