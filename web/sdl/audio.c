#include "sdl/audio.h"

// A browser fills each block on the page's own thread, so a block must outlast a late frame.
enum { PREFERRED_RATE = 48000, BLOCK = 2048 };

static void fill_block(void *speaker, Uint8 *block, int size) {
    speaker_pull(speaker, (float *)block, (size_t)size / sizeof(float));
}

void audio_open(Audio *audio, Granule *machine) {
    if (audio->device || SDL_InitSubSystem(SDL_INIT_AUDIO) != 0) {
        return;
    }
    SDL_AudioSpec wanted = {.freq = PREFERRED_RATE,
                            .format = AUDIO_F32SYS,
                            .channels = 1,
                            .samples = BLOCK,
                            .callback = fill_block,
                            .userdata = &audio->speaker};
    SDL_AudioSpec given;
    audio->device = SDL_OpenAudioDevice(NULL, 0, &wanted, &given, SDL_AUDIO_ALLOW_FREQUENCY_CHANGE);
    if (audio->device) {
        speaker_init(&audio->speaker, given.freq, given.samples);
        granule_audio_start(machine, given.freq);
        SDL_PauseAudioDevice(audio->device, 0);
    }
}

void audio_play(Audio *audio, Granule *machine, bool wanted) {
    int16_t samples[BLOCK];
    size_t count;
    while (audio->device && (count = granule_audio_read(machine, samples, BLOCK)) > 0) {
        if (wanted && !audio->muted) {
            SDL_LockAudioDevice(audio->device);
            speaker_push(&audio->speaker, samples, count);
            SDL_UnlockAudioDevice(audio->device);
        }
    }
}
