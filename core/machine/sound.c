#include "machine/sound.h"

#include "chips/audio.h"
#include "machine/machine.h"

// Stereo is kept as what the ears share and half their difference, so that mono costs no more.
typedef struct {
    Audio mid, side;
    float cassette, converters; // what each adds to `mid`
} Sound;

static Sound *sound_of(const Granule *m) {
    return m->state[DEVICE_SOUND];
}

static void set_mid(Granule *m) {
    Sound *sound = sound_of(m);
    audio_set_level(&sound->mid, now(m), sound->cassette + sound->converters);
}

void sound_set_cassette(Granule *m, int bits) {
    static const float levels[] = {0, 1, -1, 0};
    sound_of(m)->cassette = levels[bits];
    set_mid(m);
}

void sound_set_converters(Granule *m, int left, int right) {
    const float half_step = 1.0F / 128; // so that the full range is twice the cassette's
    sound_of(m)->converters = (float)(left + right) * half_step;
    set_mid(m);
    audio_set_level(&sound_of(m)->side, now(m), (float)(left - right) * half_step);
}

void sound_pause(Granule *m) {
    audio_pause(&sound_of(m)->mid, now(m));
    audio_pause(&sound_of(m)->side, now(m));
}

void sound_resume(Granule *m) {
    audio_resume(&sound_of(m)->mid, now(m));
    audio_resume(&sound_of(m)->side, now(m));
}

void granule_audio_start(Granule *machine, int rate) {
    audio_start(&sound_of(machine)->mid, now(machine), rate);
    audio_start(&sound_of(machine)->side, now(machine), rate);
}

// Of up to `count` samples, how many there are. If the host has fallen behind, the two parts may
// have dropped different amounts, so they are brought into step.
static size_t ready(Granule *m, size_t count) {
    Sound *sound = sound_of(m);
    const size_t mid = audio_ready(&sound->mid, now(m));
    const size_t side = audio_ready(&sound->side, now(m));
    const size_t both = mid < side ? mid : side;
    audio_take(&sound->mid, NULL, mid - both);
    audio_take(&sound->side, NULL, side - both);
    return count < both ? count : both;
}

size_t granule_audio_read(Granule *machine, int16_t *samples, size_t count) {
    count = ready(machine, count);
    audio_take(&sound_of(machine)->mid, samples, count);
    audio_take(&sound_of(machine)->side, NULL, count);
    return count;
}

static int16_t clipped(int sample) {
    return (int16_t)(sample > INT16_MAX ? INT16_MAX : sample < INT16_MIN ? INT16_MIN : sample);
}

size_t granule_audio_read_stereo(Granule *machine, int16_t *left, int16_t *right, size_t count) {
    count = ready(machine, count);
    audio_take(&sound_of(machine)->mid, left, count);
    audio_take(&sound_of(machine)->side, right, count);
    for (size_t i = 0; i < count; i++) {
        const int mid = left[i];
        left[i] = clipped(mid + right[i]);
        right[i] = clipped(mid - right[i]);
    }
    return count;
}

const Device sound_device = {.size = sizeof(Sound)};
