// The sound queue, fed a smooth tone by frames that come on time, late or in a burst.
#include <math.h>

#include "frontend/speaker.h"
#include "support/test.h"

enum { RATE = 48000, BLOCK = 2048, FRAME = RATE / 60, AMPLITUDE = 16000, PERIOD = 173 };

// The tone's own steepest step is 0.018.
static const float CLICK = 0.03F;

typedef struct {
    Speaker speaker;
    long made;
    float last, steepest;
    int silent_blocks;
} Rig;

static Rig rig;

static int set_up(void **state) {
    (void)state;
    rig = (Rig){0};
    speaker_init(&rig.speaker, RATE, BLOCK);
    return 0;
}

static void make(int count) {
    for (int i = 0; i < count; i++) {
        int16_t sample = (int16_t)(AMPLITUDE * cos(2 * M_PI * (double)rig.made++ / PERIOD));
        speaker_push(&rig.speaker, &sample, 1);
    }
}

static void play_block(void) {
    float block[BLOCK];
    float peak = 0;
    speaker_pull(&rig.speaker, block, BLOCK);
    for (int i = 0; i < BLOCK; i++) {
        rig.steepest = fmaxf(rig.steepest, fabsf(block[i] - rig.last));
        rig.last = block[i];
        peak = i >= BLOCK - PERIOD ? fmaxf(peak, block[i]) : 0;
    }
    rig.silent_blocks += peak < 0.4F;
}

static void play_steadily(int frames) {
    for (int frame = 0, due = 0; frame < frames; frame++) {
        make(FRAME);
        for (due += FRAME; due >= BLOCK; due -= BLOCK) {
            play_block();
        }
    }
}

static void a_steady_stream_has_no_gap_once_started(void **state) {
    (void)state;
    play_steadily(600);
    assert_in_range(rig.silent_blocks, 0, 1);
    assert_true(rig.steepest < CLICK);
}

static void a_late_frame_fades_out_and_in(void **state) {
    (void)state;
    for (int missed = 1; missed < 8; missed++) {
        play_steadily(30);
        for (int block = 0; block < missed; block++) {
            play_block();
        }
        make(missed * BLOCK);
    }
    assert_true(rig.silent_blocks > 7);
    assert_true(rig.steepest < CLICK);
}

static void a_burst_leaves_no_lasting_delay(void **state) {
    (void)state;
    play_steadily(30);
    make(5 * RATE + 17);
    assert_true(rig.speaker.count < RATE / 4);
    play_steadily(30);
    assert_true(rig.steepest < CLICK);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(a_steady_stream_has_no_gap_once_started, set_up),
        cmocka_unit_test_setup(a_late_frame_fades_out_and_in, set_up),
        cmocka_unit_test_setup(a_burst_leaves_no_lasting_delay, set_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
