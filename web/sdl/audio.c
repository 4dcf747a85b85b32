#include "sdl/audio.h"

// A browser fills each block on the page's own thread, so a block must outlast a late frame.
enum { PREFERRED_RATE = 48000, BLOCK = 2048 };

static void fill_block(void *context, Uint8 *block, int size) {
    Audio *audio = context;
    float *samples = (float *)block;
    for (size_t i = 0; i < (size_t)size / sizeof *samples; i++) {
        speaker_pull(&audio->speakers[i % AUDIO_EARS], &samples[i], 1);
    }
}

void audio_open(Audio *audio, Granule *machine) {
    if (audio->device || SDL_InitSubSystem(SDL_INIT_AUDIO) != 0) {
        return;
    }
    SDL_AudioSpec wanted = {.freq = PREFERRED_RATE,
                            .format = AUDIO_F32SYS,
                            .channels = AUDIO_EARS,
                            .samples = BLOCK,
                            .callback = fill_block,
                            .userdata = audio};
    SDL_AudioSpec given;
    audio->device = SDL_OpenAudioDevice(NULL, 0, &wanted, &given, SDL_AUDIO_ALLOW_FREQUENCY_CHANGE);
    if (audio->device) {
        for (int ear = 0; ear < AUDIO_EARS; ear++) {
            speaker_init(&audio->speakers[ear], given.freq, given.samples);
        }
        granule_audio_start(machine, given.freq);
        SDL_PauseAudioDevice(audio->device, 0);
    }
}

void audio_play(Audio *audio, Granule *machine, bool wanted) {
    int16_t samples[AUDIO_EARS][BLOCK];
    size_t count;
    while (audio->device &&
           (count = granule_audio_read_stereo(machine, samples[0], samples[1], BLOCK)) > 0) {
        if (wanted && !audio->muted) {
            SDL_LockAudioDevice(audio->device);
            for (int ear = 0; ear < AUDIO_EARS; ear++) {
                speaker_push(&audio->speakers[ear], samples[ear], count);
            }
            SDL_UnlockAudioDevice(audio->device);
        }
    }
}
