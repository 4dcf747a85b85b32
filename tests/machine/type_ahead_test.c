// A user who types on while the guest is busy loses nothing, and a game has its keys at once.
#include <stdio.h>
#include <string.h>

#include "frontend/pacer.h"
#include "support/dos.h"
#include "support/real_dos.h"

typedef struct {
    Granule *machine;
    Pacer pacer;
    double ms; // real time
    uint32_t seed;
} User;

static double still_clock(void) {
    return 0;
}

static User user_of(Granule *machine, uint32_t seed) {
    return (User){machine, pacer_new(still_clock), 0, seed};
}

static void pass(User *user, uint32_t ms) {
    for (const double end = user->ms + ms; user->ms < end;) {
        user->ms += end - user->ms < 16 ? end - user->ms : 16;
        pacer_advance(&user->pacer, user->machine, user->ms);
    }
}

static bool needs_host_shift(char character) {
    return strchr("\"$()*+?", character);
}

// Up to `slowest` ms pass between any two events. A key may go down before the last is up.
static void type(User *user, const char *text, uint32_t slowest) {
    enum { SHIFT_SOURCE = 1 };
    char down = 0;
    for (; *text; text++) {
        const bool rolls_over = down != *text && test_random(&user->seed) % 2;
        if (!rolls_over) {
            granule_key_up(user->machine, down);
        }
        if (needs_host_shift(*text)) {
            granule_key_typed(user->machine, SHIFT_SOURCE, GRANULE_KEY_SHIFT);
        }
        assert_true(
            granule_key_typed(user->machine, *text, *text == '\b' ? GRANULE_KEY_LEFT : *text));
        pass(user, test_random(&user->seed) % (slowest + 1));
        granule_key_up(user->machine, SHIFT_SOURCE);
        if (rolls_over) {
            granule_key_up(user->machine, down);
        }
        down = *text;
        pass(user, test_random(&user->seed) % (slowest + 1));
    }
    granule_key_up(user->machine, down);
}

static const uint32_t speeds[] = {0, 5, 25, 70};

static void nothing_is_lost_after_a_command(void **state) {
    (void)state;
    for (uint32_t round = 0; round < 2 * COUNT_OF(speeds); round++) {
        User user = user_of(granule_new(NULL), round + 1);
        guest_insert(user.machine, 0, granule_system_disk());
        user.pacer.fast_forward = round % 2;
        type(&user,
             "dir\nmistake\nlib\nbasic\n10 a$=\"all there\"\n20 for i=1 to 3000:next\n"
             "save \"x\"\n30 print a$;6*77\b\nlist\nrun\nprint \"and more\"\n",
             speeds[round / 2]);
        guest_wait(user.machine, "ALL THERE 42\nREADY\n>PRINT \"AND MORE\"\nAND MORE\n");
        guest_assert_lacks(user.machine, "ERROR");
        assert_true(dos_exists(user.machine, 0, "X") || dos_exists(user.machine, 0, "X/BAS"));
        granule_free(user.machine);
    }
}

static void nor_in_rom_basic_after_a_long_rest(void **state) {
    for (uint32_t round = 0; round < COUNT_OF(speeds); round++) {
        User user = user_of(guest_new(guest_rom(state), &(GranuleConfig){.ram_kb = 16}), round + 1);
        type(&user, "\n", 0);
        for (int line = 1; line <= 30; line++) {
            char text[64];
            snprintf(text, sizeof text, "%d s=s+%d:rem a line to be listed\n", line, line);
            type(&user, text, speeds[round]);
        }
        guest_wait(user.machine, "30 S=S+30:REM A LINE TO BE LISTED\n>");
        pass(&user, 45000);
        type(&user, "list\nrun\nprint s\n", speeds[round]);
        guest_wait(user.machine, ">RUN\nREADY\n>PRINT S\n 465\n");
        granule_free(user.machine);
    }
}

static void nor_under_ldos(void **state) {
    User user = user_of(real_dos_start(guest_rom(state), "ldos531.jv1"), 1);
    type(&user, "12/20/86\n12:00:00\nfree\nmistake\ndate\n", 25);
    guest_wait(user.machine, "DATE\nSat, Dec 20, 1986");
    guest_assert_shows(user.machine, "MISTAKE\nProgram not found");
    granule_free(user.machine);
}

static void a_line_longer_than_the_queue_of_keys_is_whole(void **state) {
    (void)state;
    User user = user_of(guest_new(OWN_ROM, &(GranuleConfig){.ram_kb = 16}), 1);
    guest_enter(user.machine, "");
    type(&user, "print 0", 0);
    for (int i = 0; i < 100; i++) {
        type(&user, "+1", 0);
    }
    type(&user, "\n", 0);
    guest_wait(user.machine, "\n 100\n");
    granule_free(user.machine);
}

static void typing_does_not_slow_a_wait(void **state) {
    User user = user_of(*state, 1);
    type(&user, "copy snake/bas:0 to :1\n", 0);
    while (granule_keys_held(user.machine)) {
        guest_seconds(user.machine, 0.01);
    }
    while (!granule_drive_active(user.machine, 1)) {
        guest_seconds(user.machine, 0.01);
    }
    granule_key_typed(user.machine, 1, GRANULE_KEY_SHIFT);
    granule_key_typed(user.machine, 2, '$');
    assert_true(granule_is_waiting(user.machine));
}

static bool is_down(const Granule *machine, char letter) {
    return granule_peek(machine, 0x3800 + (1 << (letter - '@') / 8)) >> (letter - '@') % 8 & 1;
}

static void assert_held_at_once(User *user, char letter) {
    granule_key_typed(user->machine, 1, letter);
    assert_true(is_down(user->machine, letter));
    pass(user, 500);
    assert_true(is_down(user->machine, letter));
    granule_key_up(user->machine, 1);
    pass(user, 200);
}

static void a_game_has_its_keys_at_once(void **state) {
    User user = user_of(*state, 1);
    type(&user, "cavern\n", 5);
    pass(&user, 3000); // it loads, and plays a tune
    assert_held_at_once(&user, 'Q');
    type(&user, " ", 70);
    pass(&user, 2500);
    type(&user, "\n", 70);
    pass(&user, 200);
    assert_held_at_once(&user, 'Q');
}

static void and_so_has_one_in_basic(void **state) {
    static const char *const loops[] = {"10 print@0,inkey$;:goto 10\nrun\n",
                                        "10 print@0,peek(14338);:goto 10\nrun\n"};
    for (size_t i = 0; i < COUNT_OF(loops); i++) {
        User user = user_of(guest_new(guest_rom(state), &(GranuleConfig){.ram_kb = 16}), 1);
        guest_enter(user.machine, "");
        type(&user, loops[i], 70);
        pass(&user, 1000);
        assert_held_at_once(&user, 'K');
        granule_free(user.machine);
    }
}

static void break_and_the_arrows_never_wait(void **state) {
    Granule *machine = *state;
    granule_power_cycle(machine);
    static const uint32_t keys[] = {GRANULE_KEY_BREAK, GRANULE_KEY_UP, GRANULE_KEY_LEFT, ' ', '`'};
    for (uint32_t i = 0; i < COUNT_OF(keys); i++) {
        granule_key_typed(machine, i, keys[i]);
    }
    assert_int_equal(granule_typing(machine), 0);
    assert_false(granule_key_typed(machine, 9, '~'));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_is_lost_after_a_command),
        ON_BOTH_ROMS(nor_in_rom_basic_after_a_long_rest),
        ON_BOTH_ROMS(nor_under_ldos),
        cmocka_unit_test(a_line_longer_than_the_queue_of_keys_is_whole),
        DOS_TEST(typing_does_not_slow_a_wait),
        DOS_TEST(a_game_has_its_keys_at_once),
        ON_BOTH_ROMS(and_so_has_one_in_basic),
        DOS_TEST(break_and_the_arrows_never_wait),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
