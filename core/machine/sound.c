#include "machine/sound.h"

#include "chips/audio.h"
#include "machine/machine.h"

static Audio *audio_of(const Granule *m) {
    return m->state[DEVICE_SOUND];
}

void sound_set_cassette(Granule *m, int bits) {
    static const float levels[] = {0, 1, -1, 0};
    audio_set_level(audio_of(m), now(m), levels[bits]);
}

void sound_pause(Granule *m) {
    audio_pause(audio_of(m), now(m));
}

void sound_resume(Granule *m) {
    audio_resume(audio_of(m), now(m));
}

void granule_audio_start(Granule *machine, int rate) {
    audio_start(audio_of(machine), now(machine), rate);
}

size_t granule_audio_read(Granule *machine, int16_t *samples, size_t count) {
    return audio_read(audio_of(machine), now(machine), samples, count);
}

const Device sound_device = {.size = sizeof(Audio)};
