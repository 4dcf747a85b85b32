// The joystick, HRG1B, Orchestra and speed-up kit, under real programs that were written for them.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/pad.h"
#include "machine/machine.h"
#include "support/listen.h"
#include "support/real_dos.h"
#include "support/states.h"

static void hold_key(Granule *m, uint32_t key, double seconds) {
    granule_key_down(m, 1, key);
    guest_seconds(m, seconds);
    granule_key_up(m, 1);
}

static Granule *game(const char *disk, const char *name, int seconds) {
    Granule *m = guest_new(OWN_ROM, NULL);
    guest_insert(m, 0, granule_system_disk());
    guest_insert(m, 1, guest_media_disk(disk));
    assert_true(granule_start(m, name, NULL, NULL));
    guest_seconds(m, seconds);
    return m;
}

// Whether holding the lines makes any difference to what is on the screen a second later.
static bool heeds(Granule *m, unsigned lines) {
    const GranuleBytes before = state_of(m);
    GranuleFrame frames[2];
    for (int held = 0; held < 2; held++) {
        granule_joystick(m, held ? lines : 0);
        guest_seconds(m, 1);
        granule_frame(m, &frames[held]);
        assert_true(granule_snapshot_load(m, before.data, before.size, NULL));
    }
    free(before.data);
    return memcmp(frames[0].cells, frames[1].cells, sizeof frames[0].cells) != 0;
}

// Holds the pad's controls as a front end does, a frame at a time.
static void play(Granule *m, Pad *pad, unsigned controls, int seconds) {
    enum { FRAMES_A_SECOND = 60 };
    for (int frame = 0; frame < seconds * FRAMES_A_SECOND; frame++) {
        pad_hold(pad, m, controls);
        granule_run(m, GRANULE_CLOCK_HZ / FRAMES_A_SECOND);
    }
}

// In a game its fire button is only a move up, so the first game is left to run out.
static void scarfman_takes_the_pad_as_a_trisstick(void **state) {
    (void)state;
    Granule *m = game("8e0360-favourites1_80sssd_jv1.DSK", "SCARFMAN", 75);
    assert_true(granule_joystick_in_use(m));
    assert_true(heeds(m, GRANULE_STICK_FIRE_TRISSTICK));
    assert_false(heeds(m, GRANULE_STICK_FIRE_ALPHA) || heeds(m, GRANULE_STICK_UP) ||
                 heeds(m, GRANULE_STICK_DOWN));
    Pad pad = {0};
    play(m, &pad, 1 << PAD_FIRE_2, 1);
    play(m, &pad, 0, 1);
    guest_wait(m, "MEN:4");
    assert_true(heeds(m, GRANULE_STICK_RIGHT));
    play(m, &pad, 1 << PAD_RIGHT, 1);
    assert_true(pad.lines == GRANULE_STICK_RIGHT && !granule_keys_held(m));
    granule_free(m);
}

static void mad_mines_takes_either_fire_button(void **state) {
    (void)state;
    Granule *m = game("joystick2.dsk", "MADMINES", 32);
    assert_false(granule_joystick_in_use(m)); // its title wants keys
    hold_key(m, GRANULE_KEY_CLEAR, 0.4);
    guest_seconds(m, 4);
    hold_key(m, '1', 0.4);
    guest_seconds(m, 10);
    assert_true(granule_joystick_in_use(m));
    assert_true(heeds(m, GRANULE_STICK_FIRE_ALPHA));
    assert_true(heeds(m, GRANULE_STICK_FIRE_TRISSTICK));
    assert_true(heeds(m, GRANULE_STICK_LEFT));
    assert_false(heeds(m, GRANULE_STICK_UP));
    granule_free(m);
}

// A picture's file is the board's memory: twelve runs of a line from each cell.
static void assert_shows_picture(const Granule *m, GranuleBytes file) {
    static uint8_t dots[GRANULE_SCREEN_HEIGHT][GRANULE_SCREEN_WIDTH];
    GranuleFrame frame;
    granule_frame(m, &frame);
    memset(frame.cells, ' ', sizeof frame.cells);
    granule_render(&frame, (uint8_t *)dots);
    int lit = 0;
    for (int y = 0; y < GRANULE_SCREEN_HEIGHT; y++) {
        for (int x = 0; x < GRANULE_SCREEN_WIDTH; x++) {
            assert_int_equal(dots[y][x],
                             file.data[y % 12 * 1024 + y / 12 * 64 + x / 6] >> x % 6 & 1);
            lit += dots[y][x];
        }
    }
    assert_true(lit > 1000);
}

static void loadhrg_shows_its_pictures(void **state) {
    GranuleDisk *others = guest_media_disk("0086c6-esnd-39.dmk");
    Granule *m = real_dos_start(guest_rom(state), "29e30f-esnd-08.dmk");
    GranuleBytes world;
    GranuleBytes pentagon;
    assert_true(granule_disk_read_file(granule_disk(m, 0), "WELT/HRG", &world, NULL));
    assert_true(granule_disk_read_file(others, "PENTA2/HRG", &pentagon, NULL));
    assert_true(granule_disk_write_file(granule_disk(m, 0), "PENTA2/HRG", pentagon.data,
                                        pentagon.size, NULL));
    guest_wait(m, "DOS>");
    guest_enter(m, "LOADHRG WELT/HRG");
    assert_shows_picture(m, world);
    guest_enter(m, "LOADHRG PENTA2/HRG");
    assert_shows_picture(m, pentagon);
    free(world.data), free(pentagon.data);
    granule_disk_free(others);
    granule_free(m);
}

static Granule *organ(const char *command) {
    Granule *m = ldos_boot(OWN_ROM);
    guest_insert(m, 1, guest_media_disk("846105-takeon.dsk"));
    guest_type(m, command);
    guest_seconds(m, 10);
    return m;
}

// A pitch of 0 is silence. These organs are in tune to about one per cent.
static void assert_plays(Granule *m, char key, double left, double right) {
    static int16_t ears[2][LISTEN_SAMPLES];
    const double pitches[] = {left, right};
    hold_key(m, key, 0.1);
    granule_audio_start(m, LISTEN_RATE);
    hold_key(m, key, 0.2);
    assert_int_equal(granule_audio_read_stereo(m, ears[0], ears[1], LISTEN_SAMPLES),
                     LISTEN_SAMPLES);
    for (int ear = 0; ear < 2; ear++) {
        const double heard = strongest(ears[ear], 60, 1100);
        if (pitches[ear] > 0 ? fabs(heard / pitches[ear] - 1) > 0.02
                             : strength(ears[ear], heard) > 50) {
            fail_msg("key %c gives %.0f Hz in ear %d", key, heard, ear);
        }
    }
    guest_seconds(m, 0.3);
}

static void storch_plays_a_manual_in_each_ear(void **state) {
    (void)state;
    Granule *m = organ("STORCH\n");
    assert_plays(m, 'Z', 110, 0);   // A2
    assert_plays(m, 'H', 174.6, 0); // F3
    assert_plays(m, 'Q', 0, 220);   // A3
    granule_free(m);
}

static void orchgan_plays_in_both_through_the_mono_port(void **state) {
    (void)state;
    Granule *m = organ("ORCHGAN\n");
    assert_plays(m, 'Z', 987.8, 987.8); // B5
    granule_free(m);
}

static void ldos_works_the_speed_up_kit_and_its_disks_keep_time(void **state) {
    GranuleConfig config = granule_default_config();
    config.boards |= GRANULE_BOARD_SPEEDUP;
    Granule *m = real_dos_start(guest_rom(state), "ldos531.jv1");
    granule_configure(m, &config);
    ldos_log_in(m);
    static const char *const commands[] = {"SYSTEM (FAST)", "SYSTEM (SLOW)"};
    for (int slow = 0; slow < 2; slow++) {
        guest_enter(m, commands[slow]);
        const uint64_t t_states = m->cpu.state.clock;
        guest_seconds(m, 1);
        assert_int_equal((m->cpu.state.clock - t_states) / GRANULE_CLOCK_HZ, slow ? 1 : 2);
        guest_enter(m, "DIR :0");
        guest_assert_shows(m, "LDOS531");
        guest_assert_lacks(m, "rror");
    }
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scarfman_takes_the_pad_as_a_trisstick),
        cmocka_unit_test(mad_mines_takes_either_fire_button),
        ON_BOTH_ROMS(loadhrg_shows_its_pictures),
        cmocka_unit_test(storch_plays_a_manual_in_each_ear),
        cmocka_unit_test(orchgan_plays_in_both_through_the_mono_port),
        ON_BOTH_ROMS(ldos_works_the_speed_up_kit_and_its_disks_keep_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
