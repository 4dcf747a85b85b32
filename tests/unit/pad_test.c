// The touch pad's and gamepads' controls, and their mapping to keys.
#include <math.h>
#include <stdio.h>

#include "frontend/pad.h"
#include "support/guest.h"

enum {
    UP = 1 << PAD_UP,
    DOWN = 1 << PAD_DOWN,
    LEFT = 1 << PAD_LEFT,
    RIGHT = 1 << PAD_RIGHT,
    FIRE = 1 << PAD_FIRE,
};

// Rows of the keyboard's matrix, and keys in them.
enum { ROW_AT_TO_G = 0x3801, ROW_8_TO_SLASH = 0x3820, ROW_CONTROL = 0x3840, ROW_SHIFT = 0x3880 };
enum { KEY_A = 0x02, KEY_COMMA = 0x10, KEY_UP = 0x08, KEY_RIGHT = 0x40, KEY_SPACE = 0x80 };

static void hold(Pad *pad, Granule *machine, unsigned controls) {
    pad_hold(pad, machine, controls);
    guest_seconds(machine, 1);
}

static void assert_mapping(const Pad *pad, const char *expected) {
    char mapping[PAD_MAPPING_SIZE];
    pad_mapping(pad, mapping);
    assert_string_equal(mapping, expected);
}

static void the_stick_has_eight_ways_and_a_dead_middle(void **state) {
    (void)state;
    const unsigned clockwise[] = {RIGHT, RIGHT | DOWN, DOWN, DOWN | LEFT,
                                  LEFT,  LEFT | UP,    UP,   UP | RIGHT};
    for (int way = 0; way < 8; way++) {
        for (int off = -15; off <= 15; off += 15) {
            const double angle = (way * 45 + off) * M_PI / 180;
            assert_int_equal(pad_stick(0.3 * cos(angle), 0.3 * sin(angle)), 0);
            assert_int_equal(pad_stick(0.5 * cos(angle), 0.5 * sin(angle)), clockwise[way]);
            assert_int_equal(pad_stick(9 * cos(angle), 9 * sin(angle)), clockwise[way]);
        }
    }
}

static void controls_press_their_keys_together(void **state) {
    (void)state;
    Granule *machine = guest_new(OWN_ROM, NULL);
    Pad pad = {0};
    hold(&pad, machine, UP | RIGHT | FIRE);
    assert_int_equal(granule_peek(machine, ROW_CONTROL), KEY_UP | KEY_RIGHT | KEY_SPACE);
    hold(&pad, machine, RIGHT | 1 << PAD_FIRE_2);
    assert_int_equal(granule_peek(machine, ROW_CONTROL), KEY_RIGHT | KEY_SPACE);
    hold(&pad, machine, 0);
    assert_false(granule_keys_held(machine));
    granule_free(machine);
}

static void a_mapping_changes_the_keys_and_leaves_none_stuck(void **state) {
    (void)state;
    Granule *machine = guest_new(OWN_ROM, NULL);
    Pad pad = {0};
    GranuleMessage message;
    hold(&pad, machine, RIGHT);
    assert_true(pad_map(&pad, "up:A,left:COMMA,right:Z,fire:SHIFT", &message));
    hold(&pad, machine, FIRE);
    hold(&pad, machine, UP | LEFT | FIRE);
    assert_int_equal(granule_peek(machine, ROW_CONTROL), 0);
    assert_int_equal(granule_peek(machine, ROW_AT_TO_G), KEY_A);
    assert_int_equal(granule_peek(machine, ROW_8_TO_SLASH), KEY_COMMA);
    assert_int_equal(granule_peek(machine, ROW_SHIFT), 1);
    granule_free(machine);
}

static void every_key_on_offer_is_a_key_or_a_fire_button(void **state) {
    (void)state;
    Granule *machine = guest_new(OWN_ROM, NULL);
    size_t count = 0;
    for (; pad_key_name(count); count++) {
        Pad pad = {0};
        char mapping[PAD_MAPPING_SIZE];
        GranuleMessage message;
        snprintf(mapping, sizeof mapping, "fire:%s", pad_key_name(count));
        assert_true(pad_map(&pad, mapping, &message));
        hold(&pad, machine, FIRE);
        assert_true(granule_keys_held(machine) || pad.lines);
        hold(&pad, machine, 0);
    }
    assert_int_equal(count, 52 + 3);
    granule_free(machine);
}

enum { READS_STICK = 0x5000, LINES_SEEN = 0x5001 };

// clang-format off
static const uint8_t STICK_ROM[] = {
    0x3A, 0x00, 0x50, 0xB7, 0x28, 0xFA, // again: LD A,(READS_STICK); OR A; JR Z,again
    0xDB, 0x00, 0x2F, 0x32, 0x01, 0x50, // IN A,(0); CPL; LD (LINES_SEEN),A
    0x18, 0xF2,                         // JR again
};
// clang-format on

static Granule *stick_reader(void) {
    Granule *machine = guest_new(OWN_ROM, NULL);
    assert_true(granule_load_rom(machine, STICK_ROM, sizeof STICK_ROM, NULL));
    granule_poke(machine, READS_STICK, false);
    return machine;
}

static void a_game_that_reads_the_joystick_gets_each_move_once(void **state) {
    (void)state;
    Granule *machine = stick_reader();
    Pad pad = {0};
    for (int turn = 0; turn < 3; turn++) {
        const bool reads = turn == 1;
        granule_poke(machine, READS_STICK, reads);
        guest_seconds(machine, 2);
        hold(&pad, machine, UP | RIGHT | FIRE);
        assert_int_equal(granule_peek(machine, ROW_CONTROL),
                         reads ? KEY_SPACE : KEY_UP | KEY_RIGHT | KEY_SPACE);
        if (reads) {
            assert_int_equal(granule_peek(machine, LINES_SEEN),
                             GRANULE_STICK_UP | GRANULE_STICK_RIGHT);
        }
    }
    granule_free(machine);
}

static void either_fire_button_of_the_joystick_can_be_chosen(void **state) {
    (void)state;
    Granule *machine = stick_reader();
    Pad pad = {0};
    GranuleMessage message;
    assert_true(pad_map(&pad, "fire:TRISSTICK,fire2:ALPHA", &message));
    granule_poke(machine, READS_STICK, true);
    hold(&pad, machine, FIRE);
    assert_int_equal(granule_peek(machine, LINES_SEEN), 0x03);
    hold(&pad, machine, LEFT | 1 << PAD_FIRE_2);
    assert_int_equal(granule_peek(machine, LINES_SEEN), 0x14);
    assert_false(granule_keys_held(machine));
    hold(&pad, machine, 0);
    assert_int_equal(granule_peek(machine, LINES_SEEN), 0);
    granule_free(machine);
}

static void the_second_fire_is_both_kinds_and_hides_no_move(void **state) {
    (void)state;
    const unsigned cases[][2] = {{0, 0x13}, {LEFT, 0x17}, {UP, 0x11}, {DOWN | RIGHT, 0x1A}};
    Granule *machine = stick_reader();
    Pad pad = {0};
    granule_poke(machine, READS_STICK, true);
    guest_seconds(machine, 1);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        hold(&pad, machine, cases[i][0] | 1 << PAD_FIRE_2);
        assert_int_equal(granule_peek(machine, LINES_SEEN), cases[i][1]);
        assert_false(granule_keys_held(machine));
    }
    granule_free(machine);
}

static void a_mapping_is_read_loosely_and_written_short(void **state) {
    (void)state;
    Pad pad = {0};
    GranuleMessage message;
    assert_true(pad_map(&pad, " Fire : enter, up:up,,key6::,down:z ,", &message));
    assert_mapping(&pad, "down:Z,fire:ENTER,key6::");
    assert_true(pad_map(&pad, "", &message));
    assert_mapping(&pad, "");
}

static void a_bad_mapping_is_named_and_changes_nothing(void **state) {
    (void)state;
    const char *const cases[][2] = {
        {"up:B,jump:A", "\"jump\" is not a control of the pad"},
        {"up:B,fire:F1", "\"F1\" is not a key of the machine"},
        {"fire:", "\"\" is not a key of the machine"},
        {"wasd", "\"wasd\" is not a control and a key, as in fire:SPACE"},
    };
    Pad pad = {0};
    GranuleMessage message;
    assert_true(pad_map(&pad, "up:A", &message));
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_false(pad_map(&pad, cases[i][0], &message));
        assert_string_equal(message.text, cases[i][1]);
        assert_mapping(&pad, "up:A");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_stick_has_eight_ways_and_a_dead_middle),
        cmocka_unit_test(controls_press_their_keys_together),
        cmocka_unit_test(a_mapping_changes_the_keys_and_leaves_none_stuck),
        cmocka_unit_test(every_key_on_offer_is_a_key_or_a_fire_button),
        cmocka_unit_test(a_game_that_reads_the_joystick_gets_each_move_once),
        cmocka_unit_test(either_fire_button_of_the_joystick_can_be_chosen),
        cmocka_unit_test(the_second_fire_is_both_kinds_and_hides_no_move),
        cmocka_unit_test(a_mapping_is_read_loosely_and_written_short),
        cmocka_unit_test(a_bad_mapping_is_named_and_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
