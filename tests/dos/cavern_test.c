// The game CAVERN, played through its keys and judged by its screen.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/library.h"

enum {
    AT_TICKS = 0x4040,
    WIDTH = 128,
    HEIGHT = 42,
    SHIP_WIDTH = 9,
    SHIP_HEIGHT = 4,
    FRAME_RATE = 40,
    SAMPLE_RATE = 22050,
};

typedef struct {
    bool lit[HEIGHT][WIDTH];
} Picture;

typedef struct {
    int x, y; // -1 if it is not there
} Place;

static Picture picture_now(const Granule *m) {
    Picture picture;
    GranuleFrame frame;
    granule_frame(m, &frame);
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const int cell = frame.cells[(1 + y / 3) * GRANULE_COLUMNS + x / 2];
            picture.lit[y][x] = cell >= 0x80 && (cell >> (y % 3 * 2 + x % 2) & 1);
        }
    }
    return picture;
}

// Runs to the next tick, when the last frame is whole and the next has not begun.
static Picture next_picture(Granule *m) {
    for (const int tick = granule_peek(m, AT_TICKS); granule_peek(m, AT_TICKS) == tick;) {
        granule_run(m, 100);
    }
    return picture_now(m);
}

static bool is_ship_at(const Picture *picture, int x, int y) {
    // Its nose is left out, because a shot starts there.
    static const char *const ship[SHIP_HEIGHT] = {"##.....", "###.##.", ".#####", "###...."};
    for (int row = 0; row < SHIP_HEIGHT; row++) {
        for (int column = 0; ship[row][column]; column++) {
            if (picture->lit[y + row][x + column] != (ship[row][column] == '#')) {
                return false;
            }
        }
    }
    return true;
}

static Place find_ship(const Picture *picture) {
    for (int x = 0; x <= WIDTH - SHIP_WIDTH; x++) {
        for (int y = 0; y <= HEIGHT - SHIP_HEIGHT; y++) {
            if (is_ship_at(picture, x, y)) {
                return (Place){x, y};
            }
        }
    }
    return (Place){-1, -1};
}

// The thickness of the rock in a column, from row `y` in direction `step`, passing over specks.
static int rock_depth(const Picture *picture, int x, int y, int step) {
    int depth = 0;
    while (depth < HEIGHT - 2 &&
           (picture->lit[y + depth * step][x] || picture->lit[y + (depth + 1) * step][x])) {
        depth++;
    }
    return depth;
}

static int gap_at(const Picture *picture, int x) {
    return HEIGHT - rock_depth(picture, x, 0, 1) - rock_depth(picture, x, HEIGHT - 1, -1);
}

static int number_after(const Granule *m, const char *label) {
    const char *found = strstr(guest_screen(m), label);
    return found ? (int)strtol(found + strlen(label), NULL, 10) : -1;
}

static int ships_shown(const Granule *m) {
    int ships = 0;
    for (int cell = 0; cell < GRANULE_COLUMNS; cell++) {
        ships += granule_peek(m, (uint16_t)(AT_SCREEN + cell)) == 0x8D;
    }
    return ships;
}

static void set_key(Granule *m, uint32_t key, bool down) {
    if (down) {
        granule_key_down(m, key, key);
    } else {
        granule_key_up(m, key);
    }
}

// Plays a frame: keeps to the middle of the cave, and fires.
static Picture play_frame(Granule *m) {
    const Picture picture = next_picture(m);
    const Place ship = find_ship(&picture);
    if (ship.x >= 0) {
        const int x = ship.x + SHIP_WIDTH + 3;
        const int middle = rock_depth(&picture, x, 0, 1) + (gap_at(&picture, x) - SHIP_HEIGHT) / 2;
        set_key(m, GRANULE_KEY_UP, ship.y > middle + 1);
        set_key(m, GRANULE_KEY_DOWN, ship.y < middle - 1);
    }
    return picture;
}

static void show_title(Granule *m) {
    guest_type(m, "CAVERN\n");
    guest_wait(m, "PRESS SPACE TO START");
}

static void start_game(Granule *m) {
    hold_keys(m, " ", 0.1);
    guest_wait(m, "CAVERN 1");
    guest_seconds(m, 0.1);
}

static int in_flight(void **state) {
    dos_setup(state);
    show_title(*state);
    start_game(*state);
    return 0;
}
#define GAME_TEST(test) cmocka_unit_test_setup_teardown(test, in_flight, dos_teardown)

static void leave_game(Granule *m) {
    granule_release_keys(m);
    guest_type(m, "{BREAK}");
    guest_wait(m, "VTOS READY");
    guest_settle(m);
}

static void the_title_explains_and_break_returns_to_a_clean_prompt(void **state) {
    Granule *m = *state;
    dos_expect(m, "SYSTEM (TYPE)", "");
    show_title(m);
    guest_seconds(m, 1);
    guest_assert_shows(m, "ARROWS FLY    SPACE FIRES    P PAUSES    BREAK LEAVES");
    start_game(m);
    hold_keys(m, "X ", 0.5);
    leave_game(m);
    assert_memory_equal(guest_screen(m), "\nVTOS READY\n_\n\n", 15);
    assert_false(dos_exists(m, 0, "CAVERN/TOP"));
    dos_expect(m, "MEMORY", "HIGH = X'FE26'\n");
}

static Place ship_after(Granule *m, uint32_t key, int frames) {
    set_key(m, key, true);
    guest_seconds(m, (double)frames / FRAME_RATE);
    set_key(m, key, false);
    guest_seconds(m, 0.1);
    const Picture picture = next_picture(m);
    return find_ship(&picture);
}

static void the_arrows_fly_the_ship(void **state) {
    Granule *m = *state;
    const Picture first = next_picture(m);
    const Place start = find_ship(&first);
    const Place right = ship_after(m, GRANULE_KEY_RIGHT, 10);
    assert_in_range(right.x - start.x, 9, 11);
    const Place up = ship_after(m, GRANULE_KEY_UP, 10);
    assert_in_range(start.y - up.y, 4, 6);
    const Place down = ship_after(m, GRANULE_KEY_DOWN, 10);
    assert_in_range(down.y - up.y, 4, 6);
    assert_int_equal(ship_after(m, GRANULE_KEY_LEFT, 30).x, 0);
}

static void the_ship_is_whole_at_every_instant(void **state) {
    for (int look = 0; look < 1000; look++) {
        granule_run(*state, 1777);
        const Picture picture = picture_now(*state);
        assert_int_equal(find_ship(&picture).x, 14);
    }
}

// The pixels that differ if the picture is taken to have moved left by `shift`.
static int mismatch(const Picture *before, const Picture *after, int shift) {
    int count = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH - 2; x++) {
            count += before->lit[y][x + shift] != after->lit[y][x];
        }
    }
    return count;
}

static bool moved_one_pixel(const Picture *before, const Picture *after) {
    const int by_one = mismatch(before, after, 1);
    return by_one < mismatch(before, after, 0) && by_one < mismatch(before, after, 2);
}

typedef struct {
    int frames, smooth_frames;
    int total_gap;
    bool met_guardian;
} Flight;

static double mean_gap(const Flight *flight) {
    return (double)flight->total_gap / flight->frames;
}

// Plays through cave number `cave`. False if the game ends first.
static bool fly_cave(Granule *m, int cave, Flight *flight) {
    const uint64_t deadline = granule_clock(m) + (uint64_t)300 * GRANULE_CLOCK_HZ;
    *flight = (Flight){0};
    set_key(m, ' ', true);
    for (Picture before = play_frame(m); number_after(m, "CAVERN") != cave + 1;) {
        if (ships_shown(m) == 0) {
            return false;
        }
        assert_true(granule_clock(m) < deadline);
        const Picture picture = play_frame(m);
        flight->met_guardian |= strstr(guest_screen(m), "GUARDIAN") != NULL;
        if (!flight->met_guardian) {
            flight->frames++;
            flight->smooth_frames += moved_one_pixel(&before, &picture);
            flight->total_gap += gap_at(&picture, WIDTH / 2);
        }
        before = picture;
    }
    return true;
}

static void caves_scroll_smoothly_end_with_a_guardian_and_grow_narrower(void **state) {
    Granule *m = *state;
    Flight flights[2];
    for (int games = 1; !fly_cave(m, 1, &flights[0]) || !fly_cave(m, 2, &flights[1]); games++) {
        assert_true(games < 10);
        granule_release_keys(m);
        guest_wait(m, "PRESS SPACE TO START");
        start_game(m);
    }
    assert_true(number_after(m, "SCORE") > 2000);
    for (size_t i = 0; i < COUNT_OF(flights); i++) {
        assert_true(flights[i].met_guardian);
        assert_true(flights[i].smooth_frames > flights[i].frames * 0.98);
    }
    assert_true(mean_gap(&flights[1]) < mean_gap(&flights[0]) - 1);
}

static void crash_until_over(Granule *m) {
    granule_release_keys(m);
    set_key(m, GRANULE_KEY_DOWN, true);
    guest_wait(m, "G A M E  O V E R");
    assert_int_equal(ships_shown(m), 0);
    granule_release_keys(m);
    guest_wait(m, "PRESS SPACE TO START");
}

static int earn_points(Granule *m) {
    set_key(m, ' ', true);
    for (int frame = 0; number_after(m, "SCORE") == 0; frame++) {
        assert_true(frame < 60 * FRAME_RATE);
        play_frame(m);
    }
    crash_until_over(m);
    return number_after(m, "SCORE");
}

static void three_crashes_end_the_game(void **state) {
    Granule *m = *state;
    set_key(m, GRANULE_KEY_UP, true);
    for (int ships = 3; ships > 0; ships--) {
        guest_seconds(m, 2); // the shield holds
        assert_int_equal(ships_shown(m), ships);
        for (int frame = 0; ships_shown(m) == ships; frame++) {
            assert_true(frame < 3 * FRAME_RATE);
            next_picture(m);
        }
    }
    guest_wait(m, "G A M E  O V E R");
}

static void the_best_score_outlives_the_game(void **state) {
    Granule *m = *state;
    const int score = earn_points(m);
    assert_int_equal(number_after(m, "BEST"), score);
    start_game(m);
    assert_int_equal(number_after(m, "SCORE"), 0);
    assert_int_equal(ships_shown(m), 3);
    dos_assert_consistent(m, 0);
    granule_power_cycle(m);
    guest_wait(m, "VTOS READY");
    show_title(m);
    assert_int_equal(number_after(m, "BEST"), score);
}

static void a_protected_disk_or_a_foreign_file_does_no_harm(void **state) {
    Granule *m = *state;
    dos_put_text(m, 0, "CAVERN/TOP", "NOT A SCORE\n");
    granule_disk_protect(granule_disk(m, 0), true);
    show_title(m);
    assert_int_equal(number_after(m, "BEST"), 0);
    start_game(m);
    const int score = earn_points(m);
    assert_int_equal(number_after(m, "BEST"), score);
    leave_game(m);
    dos_assert_text(m, 0, "CAVERN/TOP", "NOT A SCORE\n");
}

static void p_pauses(void **state) {
    Granule *m = *state;
    hold_keys(m, "P", 0.1);
    const Picture paused = next_picture(m);
    guest_seconds(m, 20);
    guest_assert_shows(m, "P A U S E D");
    const Picture later = next_picture(m);
    assert_memory_equal(&paused, &later, sizeof later);
    hold_keys(m, "P", 0.1);
    guest_assert_lacks(m, "P A U S E D");
}

// How often the sound swings from low to high in a quarter of a second.
static int swings(Granule *m) {
    static int16_t samples[SAMPLE_RATE];
    granule_audio_start(m, SAMPLE_RATE);
    guest_seconds(m, 0.25);
    const size_t count = granule_audio_read(m, samples, COUNT_OF(samples));
    granule_audio_start(m, 0);
    int total = 0;
    for (size_t i = 1; i < count; i++) {
        total += samples[i - 1] < 1000 && samples[i] >= 1000;
    }
    return total;
}

static void firing_makes_a_sound(void **state) {
    Granule *m = *state;
    assert_in_range(swings(m), 0, 1);
    set_key(m, ' ', true);
    assert_in_range(swings(m), 30, 400);
}

static void it_runs_in_16k_and_on_the_original_rom(void **state) {
    (void)state;
    GranuleConfig config = granule_default_config();
    config.ram_kb = 16;
    config.lower_case = false;
    for (GuestRom rom = OWN_ROM; rom <= ORIGINAL_ROM; rom++) {
        Granule *m = guest_new(rom, &config);
        guest_insert(m, 0, dos_system_disk());
        guest_settle(m);
        show_title(m);
        start_game(m);
        assert_true(earn_points(m) > 0);
        leave_game(m);
        granule_free(m);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(the_title_explains_and_break_returns_to_a_clean_prompt),
        GAME_TEST(the_arrows_fly_the_ship),
        GAME_TEST(the_ship_is_whole_at_every_instant),
        GAME_TEST(caves_scroll_smoothly_end_with_a_guardian_and_grow_narrower),
        GAME_TEST(three_crashes_end_the_game),
        GAME_TEST(the_best_score_outlives_the_game),
        DOS_TEST(a_protected_disk_or_a_foreign_file_does_no_harm),
        GAME_TEST(p_pauses),
        GAME_TEST(firing_makes_a_sound),
        cmocka_unit_test(it_runs_in_16k_and_on_the_original_rom),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
