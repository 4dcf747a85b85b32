// The SYSTEM command, with SYSGEN.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/dos_calls.h"

enum {
    AT_CURSOR = 0x4020,
    AT_CORNER = AT_SCREEN + 63,
    FLAG_FAST = 0x08,
    FLAG_NO_BREAK = 0x10,
    ROM_POLL_KEY = 0x002B,
    ROM_DISPLAY = 0x0033,
};

static void expect_taken(Granule *m, const char *line, int bytes) {
    const int before = guest_word(m, AT_HIGH);
    dos_expect(m, line, "");
    assert_int_equal(before - guest_word(m, AT_HIGH), bytes);
}

// Starts a program that never reads a key: a jump to itself.
static void run_deaf_program(Granule *m) {
    dos_put(m, 1, "DEAF/CMD", "\x01\x04\x00\x60\x18\xFE\x02\x02\x00\x60", 10);
    guest_type(m, "DEAF\n");
    guest_seconds(m, 4);
}

// Asserts that a cell goes back and forth between two codes every 200 ms.
static void assert_alternates(Granule *m, uint16_t cell, int one, int other) {
    guest_seconds(m, 0.4);
    for (int turn = 0; turn < 4; turn++) {
        const int before = granule_peek(m, cell);
        guest_seconds(m, 0.2);
        assert_true(before == one || before == other);
        assert_int_equal(granule_peek(m, cell), before == one ? other : one);
    }
}

// As dos_expect with no output, for when the cursor may not be an underscore.
static void enter_quietly(Granule *m, const char *line) {
    char shown[GRANULE_COLUMNS * 2];
    snprintf(shown, sizeof shown, "%s\n\nVTOS READY\n", line);
    dos_command(m, line);
    guest_assert_shows(m, shown);
}

static void nothing_given_changes_nothing(void **state) {
    Granule *m = *state;
    const uint8_t flags = granule_peek(m, AT_FLAGS);
    static const char *const lines[] = {
        "SYSTEM",
        "SYSTEM (LARGE,SMALL,GRAPHIC,DISABLE,STEP=9,DELAY)",
        "SYSTEM (FAST=OFF,BASIC=NO,LOWER=N,JKL=0,ALIVE=OFF)",
        "SYSTEM (BREAK=1,BLINK=1,TYPE=1,SYSGEN=1)",
        "SYSTEM (BREAK=2)",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        expect_taken(m, lines[i], 0);
    }
    assert_int_equal(granule_peek(m, AT_FLAGS), flags);
    assert_false(dos_exists(m, 0, "CONFIG/SYS"));
    expect_failure(m, "SYSTEM (FAST,B)", "PARAMETER ERROR");
    assert_int_equal(granule_peek(m, AT_FLAGS), flags);
}

static void slow_wins_over_fast(void **state) {
    Granule *m = *state;
    dos_expect(m, "system fast", "");
    assert_true(granule_peek(m, AT_FLAGS) & FLAG_FAST);
    dos_expect(m, "SYSTEM (SLOW,FAST)", "");
    assert_false(granule_peek(m, AT_FLAGS) & FLAG_FAST);
}

static void expect_rom_basic(GuestRom rom) {
    Granule *m = dos_boot_disk(rom, dos_system_disk());
    dos_expect(m, "SYSTEM (TYPE,ALIVE)", "");
    dos_command(m, "SYSTEM (BASIC)");
    guest_assert_shows(m, "SIZE?");
    guest_enter(m, "");
    guest_enter(m, "PRINT 6*7;PEEK(16406);PEEK(16458)");
    guest_assert_shows(m, " 42  227  0\nREADY");
    granule_free(m);
}

static void basic_leaves_for_the_rom(void **state) {
    (void)state;
    expect_rom_basic(OWN_ROM);
}

static void basic_leaves_for_the_original_rom(void **state) {
    (void)state;
    expect_rom_basic(ORIGINAL_ROM);
}

static void break_off_hides_the_key_and_later_parameters_still_count(void **state) {
    Granule *m = *state;
    expect_taken(m, "SYSTEM (BREAK=OFF,ALIVE)", 17);
    assert_true(granule_peek(m, AT_FLAGS) & FLAG_NO_BREAK);
    dos_command(m, "MEM{BREAK}ORY");
    guest_assert_shows(m, "HIGH = ");
    dos_expect(m, "SYSTEM (BREAK)", "");
    assert_false(granule_peek(m, AT_FLAGS) & FLAG_NO_BREAK);
    dos_command(m, "MEM{BREAK}ORY");
    guest_assert_lacks(m, "HIGH = ");
}

static void blink_alternates_the_cursor(void **state) {
    Granule *m = *state;
    static const struct {
        const char *line;
        int character;
    } cases[] = {
        {"SYSTEM (BLINK)", 0x8F},
        {"SYSTEM (BLINK,LARGE)", 0x8F},
        {"SYSTEM (SMALL,BLINK=ON)", 0x88},
        {"SYSTEM (BLINK=42,SMALL)", 42},
    };
    dos_expect(m, "SYSTEM (BLINK=256)", "PARAMETER ERROR\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        enter_quietly(m, cases[i].line);
        assert_int_equal(guest_word(m, AT_HIGH), 0xFFFF - 62 * (i + 1));
        assert_alternates(m, guest_word(m, AT_CURSOR), '_', cases[i].character);
    }
    expect_taken(m, "SYSTEM (BLINK=OFF)", 0);
    assert_alternates(m, guest_word(m, AT_CURSOR), '_', '_');
}

static void blink_leaves_no_marks_as_the_screen_scrolls(void **state) {
    Granule *m = *state;
    enter_quietly(m, "SYSTEM (BLINK=42)");
    for (int line = 0; line < 40; line++) {
        guest_seconds(m, 0.03 * line);
        guest_enter(m, ". A COMMENT");
        const char *mark = strchr(guest_screen(m), '*');
        assert_true(!mark || strspn(mark + 1, "\n") == strlen(mark + 1));
    }
    // As when an interrupt falls inside the video driver, which has just taken the cursor away.
    granule_poke(m, guest_word(m, AT_CURSOR), ' ');
    assert_alternates(m, guest_word(m, AT_CURSOR), ' ', ' ');
}

static void alive_alternates_the_corner(void **state) {
    Granule *m = *state;
    expect_taken(m, "SYSTEM (ALIVE)", 17);
    assert_alternates(m, AT_CORNER, 0x86, 0x89);
}

static uint8_t stored_for(Granule *m, uint8_t character) {
    dos_clear_screen(m);
    guest_call(m, ROM_DISPLAY, &(GuestRegisters){.a = character});
    return granule_peek(m, AT_SCREEN);
}

static void lower_stores_letters_unchanged(void **state) {
    Granule *m = *state;
    assert_int_equal(stored_for(m, 'a'), stored_for(m, 'A'));
    expect_taken(m, "SYSTEM (LOWER)", 30);
    for (int code = ' '; code < 0xC0; code++) {
        assert_int_equal(stored_for(m, (uint8_t)code), code);
    }
    dos_put_text(m, 1, "NOTE/JCL", "//. Mixed case\n");
    dos_expect(m, "CHAIN $NOTE", "//. Mixed case\n");
    dos_command(m, "LIB");
    guest_assert_shows(m, "\n  ALLOC         APPEND");
}

// Asserts that holding J, K and L prints the screen once, its graphic cell as `graphic`.
static void expect_screen_print(Granule *m, char graphic) {
    char page[GRANULE_ROWS * (GRANULE_COLUMNS + 1) + 2] = "\n";
    for (int row = 0; row < GRANULE_ROWS; row++) {
        sprintf(page + strlen(page), "%-64s\n", row == 0 ? "AZa1" : "");
    }
    page[strlen(page) - 2] = graphic;
    run_deaf_program(m);
    dos_clear_screen(m);
    guest_write(m, AT_SCREEN, "\x01Za1", 4);
    granule_poke(m, AT_SCREEN + GRANULE_ROWS * GRANULE_COLUMNS - 1, 0xBF);
    hold_keys(m, "JK", 1);
    assert_string_equal(dos_printed(m), "");
    for (int press = 0; press < 2; press++) {
        hold_keys(m, "JKL", 3);
        assert_string_equal(dos_printed(m), page);
    }
}

static void jkl_prints_the_screen(void **state) {
    expect_taken(*state, "SYSTEM (JKL)", 78);
    expect_screen_print(*state, '.');
}

static void graphic_prints_the_cells_as_they_are(void **state) {
    expect_taken(*state, "SYSTEM (GRAPHIC,JKL)", 78);
    expect_screen_print(*state, '\xBF');
}

static void break_stops_a_screen_print_and_alive_goes_with_jkl(void **state) {
    Granule *m = *state;
    expect_taken(m, "SYSTEM (JKL,ALIVE)", 78 + 17);
    granule_key_down(m, 1, GRANULE_KEY_BREAK);
    hold_keys(m, "JKL", 1);
    assert_string_equal(dos_printed(m), "\n");
}

static void press_each(Granule *m, const char *keys) {
    for (; *keys; keys++) {
        hold_keys(m, (char[]){*keys, '\0'}, 0.1);
    }
}

static const char *waiting_keys(Granule *m) {
    static char keys[256];
    for (size_t count = 0; count < sizeof keys - 1; count++) {
        GuestRegisters registers = {0};
        guest_call(m, ROM_POLL_KEY, &registers);
        keys[count] = (char)registers.a;
        if (!registers.a) {
            break;
        }
    }
    return keys;
}

static void type_keeps_127_keys(void **state) {
    Granule *m = *state;
    expect_taken(m, "SYSTEM (TYPE)", 473);
    dos_expect(m, "MEMORY", "HIGH = X'FE26'\n");
    run_deaf_program(m);
    press_each(m, "AHEAD 1\n");
    assert_string_equal(waiting_keys(m), "AHEAD 1\r");

    char many[140] = "";
    for (size_t i = 0; i < sizeof many - 1; i++) {
        many[i] = (char)('A' + i % 26);
    }
    press_each(m, many);
    many[127] = '\0';
    assert_string_equal(waiting_keys(m), many);
}

static void a_held_key_is_queued_once_and_clear_with_at_forgets(void **state) {
    Granule *m = *state;
    dos_expect(m, "SYSTEM (TYPE)", "");
    run_deaf_program(m);
    hold_keys(m, "A", 3);
    assert_string_equal(waiting_keys(m), "A");
    press_each(m, "BC");
    granule_key_down(m, 1, GRANULE_KEY_CLEAR);
    guest_seconds(m, 0.2);
    hold_keys(m, "@", 0.2);
    press_each(m, "D");
    assert_string_equal(waiting_keys(m), "D");
}

static void type_off_stops_the_queueing(void **state) {
    Granule *m = *state;
    dos_expect(m, "SYSTEM (TYPE)", "");
    expect_taken(m, "SYSTEM (TYPE=OFF)", 0);
    run_deaf_program(m);
    press_each(m, "LOST");
    assert_string_equal(waiting_keys(m), "");
}

static void type_installed_by_a_chain_outlives_it(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "JOB/JCL", "SYSTEM (TYPE)\nMEMORY\n");
    dos_expect(m, "CHAIN =JOB", "SYSTEM (TYPE)\nMEMORY\nHIGH = X'FE26'\n\nCHAINING COMPLETED\n");
    run_deaf_program(m);
    press_each(m, "KEPT");
    assert_string_equal(waiting_keys(m), "KEPT");
}

static void resident_features_need_the_command_level_a_driver_and_room(void **state) {
    Granule *m = *state;
    expect_command_level_only(m, "SYSTEM (TYPE)");
    expect_command_level_only(m, "SYSTEM (LOWER)");
    expect_command_level_only(m, "SYSTEM (JKL)");
    expect_command_level_only(m, "SYSTEM (ALIVE)");
    dos_expect(m, "MEMORY (HIGH=X'6220')", "");
    dos_expect(m, "SYSTEM (TYPE)", "NOT ENOUGH MEMORY\n");
    dos_command(m, "ROUTE *DO TO *PR");
    dos_command(m, "SYSTEM (LOWER)");
    assert_non_null(strstr(dos_printed(m), "DEVICE NOT AVAILABLE"));
}

static void drive_parameters_change_the_drive_table(void **state) {
    Granule *m = *state;
    static const struct {
        const char *line;
        int jump, flags;
    } cases[] = {
        {"SYSTEM (DRIVE=1,STEP=2,DELAY=OFF)", 0xC3, 6}, {"SYSTEM (DRIVE=1,STEP=1)", 0xC3, 5},
        {"SYSTEM (DRIVE=1,DELAY=1)", 0xC3, 5},          {"SYSTEM (DELAY,DRIVE=1)", 0xC3, 1},
        {"SYSTEM (DRIVE=1,ENABLE,DISABLE)", 0xC9, 1},   {"SYSTEM (DRIVE=1,ENABLE,STEP=0)", 0xC3, 0},
        {"SYSTEM (DRIVE=1,DISABL)", 0xC9, 0},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dos_expect(m, cases[i].line, "");
        assert_int_equal(granule_peek(m, AT_DRIVES + 10), cases[i].jump);
        assert_int_equal(granule_peek(m, AT_DRIVES + 13), cases[i].flags);
    }
    dos_expect(m, "DIR :1", "ILLEGAL DRIVE NUMBER\n");
}

static void bad_drive_parameters_keep_the_changes_before_them(void **state) {
    Granule *m = *state;
    granule_poke(m, AT_DRIVES + 23, 0x08); // a hard disk
    static const char *const lines[] = {
        "SYSTEM (DRIVE=8)",        "SYSTEM (DRIVE=256)",      "SYSTEM (DRIVE)",
        "SYSTEM (DRIVE=1,STEP=4)", "SYSTEM (DRIVE=2,STEP=0)", "SYSTEM (DRIVE=2,DELAY,FAST)",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        expect_failure(m, lines[i], "PARAMETER ERROR");
    }
    assert_true(granule_peek(m, AT_FLAGS) & FLAG_FAST);
    expect_failure(m, "SYSTEM (DRIVE=0,DISABLE)", "CAN'T DISABLE THE SYSTEM DRIVE");
    guest_write(m, AT_DRIVES + 70, "\xC9\0", 3);
    expect_failure(m, "SYSTEM (DRIVE=7,ENABLE)", "DEVICE NOT AVAILABLE");
}

static uint8_t configuration_flag(const Granule *m) {
    uint8_t sector[256];
    dos_read_sector(m, 0, 0, 2, sector);
    return sector[1];
}

static void sysgen_brings_the_settings_back_at_start_up(void **state) {
    Granule *m = *state;
    static const char *const lines[] = {"VERIFY", "MEMORY (H=X'F000')", "ROUTE *XX TO *PR",
                                        "SPOOL *PR (D=0)"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(m, lines[i], "");
    }
    granule_poke(m, 0xFFFF, 0xA5);
    dos_expect(m, "SYSTEM (SYSGEN,TYPE,LOWER,ALIVE,BREAK=OFF,DRIVE=1,STEP=1)",
               "USER CONFIGURATION BUILT\n");
    assert_int_equal(configuration_flag(m), 0x00);
    dos_assert_consistent(m, 0);
    const uint16_t high = guest_word(m, AT_HIGH);

    granule_power_cycle(m);
    guest_wait(m, "*** CONFIGURING ***");
    guest_settle(m);
    guest_assert_lacks(m, "CONFIGURING");
    assert_int_equal(guest_word(m, AT_HIGH), high);
    assert_int_equal(granule_peek(m, 0xFFFF), 0xA5);
    assert_int_equal(guest_word(m, 0x443A), 0x443C);
    assert_int_equal(granule_peek(m, AT_DRIVES + 13), 1);
    assert_true(granule_peek(m, AT_FLAGS) & FLAG_NO_BREAK);
    assert_alternates(m, AT_CORNER, 0x86, 0x89);
    dos_put_text(m, 1, "NOTE", "PRINTED\n");
    dos_expect(m, "COPY NOTE TO *XX", "");
    assert_string_equal(dos_printed(m), "PRINTED\n");
    assert_int_equal(stored_for(m, 'a'), 'a');
    run_deaf_program(m);
    press_each(m, "KEPT");
    assert_string_equal(waiting_keys(m), "KEPT");
}

static void config_sys_is_a_load_module_of_the_documented_areas(void **state) {
    Granule *m = *state;
    static const int records[][2] = {
        {0x3F93, 19},  {0x4012, 1},  {0x4047, 4},  {0x404B, 18}, {0x4015, 24},
        {0x4379, 1},   {0x4300, 3},  {0x430F, 1},  {0x4310, 2},  {0x4315, 3},
        {0x43B8, 72},  {0x4700, 80}, {0x405D, 12}, {0x4439, 3},  {0x4500, 24},
        {0xFF00, 254}, {0xFFFE, 2},  {0x4012, 3},  {0x3F93, 19},
    };
    dos_expect(m, "MEMORY (H=X'FEFF')", "");
    dos_expect(m, "SYSTEM (SYSGEN=ON)", "USER CONFIGURATION BUILT\n");
    const GranuleBytes file = dos_get(m, 0, "CONFIG/SYS");
    assert_memory_equal(file.data, "\5\6CONFIG", 8);
    const uint8_t *record = file.data + 8;
    for (size_t i = 0; i < COUNT_OF(records); record += 4 + records[i++][1]) {
        assert_int_equal(record[0], 1);
        assert_int_equal(record[1], (records[i][1] + 2) % 256);
        assert_int_equal(record[2] | record[3] << 8, records[i][0]);
    }
    assert_memory_equal(record, "\2\2\0\0", 4);
    assert_ptr_equal(record + 4, file.data + file.size);
    free(file.data);
    uint8_t entry[32];
    dos_entry(m, 0, "CONFIG/SYS", entry);
    assert_memory_equal(&entry[16], "\xF5\x21", 2); // the password CC
}

static void sysgen_saves_only_the_memory_that_is_fitted(void **state) {
    Granule *m = *state;
    GranuleConfig config = granule_config(m);
    config.ram_kb = 16;
    assert_true(granule_configure(m, &config));
    guest_wait(m, "VTOS READY");
    guest_settle(m);
    dos_expect(m, "SYSTEM (ALIVE,SYSGEN)", "USER CONFIGURATION BUILT\n");
    granule_power_cycle(m);
    guest_wait(m, "VTOS READY");
    guest_settle(m);
    dos_expect(m, "MEMORY", "HIGH = X'7FEE'\n");
    assert_alternates(m, AT_CORNER, 0x86, 0x89);
}

static void sysgen_off_deletes_the_settings(void **state) {
    Granule *m = *state;
    dos_expect(m, "SYSTEM (SYSGEN=OFF)", "NO USER CONFIGURATION FOUND\n");
    dos_expect(m, "SYSTEM (LOWER,SYSGEN)", "USER CONFIGURATION BUILT\n");
    dos_expect(m, "SYSTEM (SYSGEN=OFF)", "USER CONFIGURATION DELETED\n");
    assert_int_equal(configuration_flag(m), 0xC9);
    assert_false(dos_exists(m, 0, "CONFIG/SYS"));
    dos_reboot(m);
    dos_expect(m, "MEMORY", "HIGH = X'FFFF'\n");
}

static void a_failed_sysgen_leaves_a_disk_that_starts(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "JOB/JCL", "SYSTEM (SYSGEN)\n");
    dos_command(m, "CHAIN =JOB");
    guest_assert_shows(m, "SYSGEN INVALID DURING PROGRAM CHAINING\n\nCHAINING ABORTED!");
    dos_expect(m, "SYSTEM (SYSGEN)", "USER CONFIGURATION BUILT\n");
    granule_disk_protect(granule_disk(m, 0), true);
    dos_expect(m, "SYSTEM (SYSGEN)", "WRITE PROTECTED DISK\n");
    dos_expect(m, "SYSTEM (SYSGEN=OFF)", "WRITE PROTECTED DISK\n");
    granule_disk_protect(granule_disk(m, 0), false);
    fill_disk(m, 0);
    dos_expect(m, "MEMORY (H=X'E000')", "");
    dos_expect(m, "SYSTEM (SYSGEN)", "DISK SPACE FULL\n");
    assert_int_equal(configuration_flag(m), 0xC9);
    assert_false(dos_exists(m, 0, "CONFIG/SYS"));
    dos_assert_consistent(m, 0);
}

static void jkl_does_not_break_into_disk_work(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "OLD", dos_pattern(20000), 20000);
    dos_expect(m, "SYSTEM (JKL)", "");
    dos_expect(m, "ROUTE *PR TO SHOT:0", "");
    guest_type(m, "COPY OLD:1 NEW:1\n");
    guest_seconds(m, 5);
    hold_keys(m, "JKL", 25);
    guest_type(m, "{BREAK}");
    guest_settle(m);
    dos_expect(m, "RESET *PR", "");
    dos_assert_file(m, 1, "NEW", dos_pattern(20000), 20000);
    const GranuleBytes shot = dos_get(m, 0, "SHOT");
    assert_int_equal(shot.size, 1 + GRANULE_ROWS * (GRANULE_COLUMNS + 1));
    free(shot.data);
    dos_assert_consistent(m, 0);
    dos_assert_consistent(m, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(nothing_given_changes_nothing),
        DOS_TEST(slow_wins_over_fast),
        cmocka_unit_test(basic_leaves_for_the_rom),
        cmocka_unit_test(basic_leaves_for_the_original_rom),
        DOS_TEST(break_off_hides_the_key_and_later_parameters_still_count),
        DOS_TEST(blink_alternates_the_cursor),
        DOS_TEST(blink_leaves_no_marks_as_the_screen_scrolls),
        DOS_TEST(alive_alternates_the_corner),
        DOS_TEST(lower_stores_letters_unchanged),
        DOS_TEST(jkl_prints_the_screen),
        DOS_TEST(graphic_prints_the_cells_as_they_are),
        DOS_TEST(break_stops_a_screen_print_and_alive_goes_with_jkl),
        DOS_TEST(type_keeps_127_keys),
        DOS_TEST(a_held_key_is_queued_once_and_clear_with_at_forgets),
        DOS_TEST(type_off_stops_the_queueing),
        DOS_TEST(type_installed_by_a_chain_outlives_it),
        DOS_TEST(resident_features_need_the_command_level_a_driver_and_room),
        DOS_TEST(drive_parameters_change_the_drive_table),
        DOS_TEST(bad_drive_parameters_keep_the_changes_before_them),
        DOS_TEST(sysgen_brings_the_settings_back_at_start_up),
        DOS_TEST(config_sys_is_a_load_module_of_the_documented_areas),
        DOS_TEST(sysgen_saves_only_the_memory_that_is_fitted),
        DOS_TEST(sysgen_off_deletes_the_settings),
        DOS_TEST(a_failed_sysgen_leaves_a_disk_that_starts),
        DOS_TEST(jkl_does_not_break_into_disk_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
