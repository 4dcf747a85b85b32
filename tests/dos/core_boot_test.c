// Starting the DOS: its screen, its variables, AUTO, CONFIG/SYS and the keys held.
#include <string.h>

#include "granule/files.h"
#include "support/dos_calls.h"
#include "support/real_dos.h"

enum { MARK = 0x8000, KEYBOARD_DRIVER = 0x4016, ROM_KEYBOARD = 0x03E3 };

static void assert_at(const Granule *m, int row, int column, const char *text) {
    for (size_t i = 0; text[i]; i++) {
        const uint8_t code = granule_peek(m, (uint16_t)(0x3C00 + 64 * row + column + i));
        assert_int_equal(code < ' ' ? code + '@' : code, text[i]);
    }
}

static void patch_sector(Granule *m, int cylinder, int number, int offset, const void *bytes,
                         size_t size) {
    uint8_t sector[256];
    dos_read_sector(m, 0, cylinder, number, sector);
    memcpy(sector + offset, bytes, size);
    dos_write_sector(m, 0, cylinder, number, sector);
}

static void set_auto(Granule *m, const char *line) {
    dos_put_program(m, "MARK/CMD", BYTES(0x21, WORD(MARK), 0x34, 0xC9)); // INC (MARK)
    patch_sector(m, 17, 0, 0xE0, line, strlen(line));
}

static void set_configuration(Granule *m) {
    dos_put(m, 0, "CONFIG/SYS",
            BYTES(1, 3, WORD(0x4012), 0xC9, 1, 4, WORD(0x4049), WORD(0xEFFF), 1, 3, WORD(0x4012),
                  0xC3, 2, 2, WORD(0)));
    patch_entry(m, 0, "CONFIG/SYS", 16, BYTES(WORD(0x21F5), WORD(0x21F5)));
    patch_sector(m, 0, 2, 1, BYTES(0));
}

static void reboot_holding(Granule *m, uint32_t key) {
    granule_poke(m, MARK, 0);
    granule_reset(m);
    dos_hold(m, key, 12);
    guest_settle(m);
}

static void it_comes_to_the_prompt(void **state) {
    Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
    guest_assert_shows(m, "GRANULE DOS");
    guest_assert_shows(m, "VTOS 4.0 COMPATIBLE");
    assert_at(m, 12, 23, "--NO DATE--");
    assert_at(m, 14, 0, "VTOS READY");
    assert_in_range(granule_clock(m), 0, 6 * GRANULE_CLOCK_HZ);
    assert_int_equal(granule_disk_revision(granule_disk(m, 0)), 0);
    dos_assert_consistent(m, 0);
    granule_free(m);
}

static void the_variables_start_as_documented(void **state) {
    Granule *m = *state;
    assert_int_equal(granule_peek(m, 0x403E), 0x40);
    dos_assert_memory(m, 0x4044, BYTES(0, 0, 0, WORD(0x5200), WORD(0xFFFF)));
    assert_int_equal(granule_peek(m, 0x404C), 0xC0);
    assert_int_equal(granule_peek(m, 0x4300), 0xC9);
    dos_assert_memory(m, 0x430E, BYTES(0x93, 0x01));
    assert_int_equal(granule_peek(m, 0x4315), 0xC9);
    assert_int_equal(granule_peek(m, AT_EXIT), 0x3E);
    assert_int_equal(granule_peek(m, AT_WRITE), 0xC3);
    assert_int_equal(granule_peek(m, 0x4028), 66);
    dos_assert_memory(
        m, 0x43B8, BYTES(WORD(guest_word(m, KEYBOARD_DRIVER)), WORD(0x0458), WORD(0x058D), 0, 0));
    dos_assert_memory(m, 0x43C0, "\x08\0\0\0\0\0JL\x10\x15\x40\0\0\0SI\x10\x1D\x40\0\0\0LO", 24);
    dos_assert_memory(m, 0x43D8, (const uint8_t[40]){0}, 40);
}

static void it_measures_memory(void **state) {
    Granule *m = *state;
    GranuleConfig config = granule_default_config();
    config.lower_case = false;
    config.doubler = GRANULE_DOUBLER_NONE;
    for (config.ram_kb = 16; config.ram_kb <= 32; config.ram_kb += 16) {
        assert_true(granule_configure(m, &config));
        guest_wait(m, "VTOS READY");
        assert_int_equal(guest_word(m, 0x4049), 0x3FFF + 1024 * config.ram_kb);
    }
}

static void a_reset_keeps_program_memory(void **state) {
    Granule *m = *state;
    guest_write(m, 0x5200, dos_pattern(0xAE00), 0xAE00);
    dos_reboot(m);
    dos_assert_memory(m, 0x5200, dos_pattern(0xAE00), 0xAE00);
}

static void a_reset_keeps_the_date(void **state) {
    static const struct {
        uint8_t year, month, day;
        const char *weekday, *date;
    } cases[] = {
        {81, 7, 4, "SATURDAY ", "JULY 4, 1981 "},
        {80, 1, 1, "TUESDAY ", "JANUARY 1, 1980 "},
        {84, 2, 29, "WEDNESDAY ", "FEBRUARY 29, 1984 "},
        {99, 12, 31, "FRIDAY ", "DECEMBER 31, 1999 "},
        {0, 3, 2, "THURSDAY ", "MARCH 2, 2000 "},
        {26, 12, 20, "SUNDAY ", "DECEMBER 20, 2026 "},
        {79, 9, 18, "MONDAY ", "SEPTEMBER 18, 2079 "},
    };
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const uint8_t year = cases[i].year;
        guest_write(m, 0x4306, BYTES(cases[i].month ^ 0x50, cases[i].day * 8 + year % 8));
        granule_poke(m, 0x4378, year < 80 || year > 87 ? year : 0xFF);
        dos_reboot(m);
        assert_at(m, 11, 23, cases[i].weekday);
        assert_at(m, 12, 20, cases[i].date);
        dos_assert_memory(m, 0x4044, BYTES(year, cases[i].day, cases[i].month));
    }
    granule_poke(m, 0x4306, 13 ^ 0x50);
    dos_reboot(m);
    assert_at(m, 12, 23, "--NO DATE--");
    dos_assert_memory(m, 0x4306, BYTES(0, 0));
}

static void the_auto_line_is_shown_and_run(void **state) {
    Granule *m = *state;
    set_auto(m, "MARK IT WITH A LINE OF 32 LETTER");
    reboot_holding(m, 'Z');
    guest_assert_shows(m, "\nMARK IT WITH A LINE OF 32 LETTER\n\nVTOS READY\n_\n");
    assert_int_equal(granule_peek(m, MARK), 1);
}

static void enter_skips_the_auto_line(void **state) {
    Granule *m = *state;
    set_auto(m, "MARK\r");
    reboot_holding(m, GRANULE_KEY_ENTER);
    assert_int_equal(granule_peek(m, MARK), 0);
    reboot_holding(m, '@');
    assert_int_equal(granule_peek(m, MARK), 0);
}

static void a_starred_auto_line_cannot_be_stopped(void **state) {
    Granule *m = *state;
    set_auto(m, "*MARK\r");
    reboot_holding(m, GRANULE_KEY_ENTER);
    assert_int_equal(granule_peek(m, MARK), 1);
    reboot_holding(m, 'D');
    assert_int_equal(granule_peek(m, MARK), 1);
    assert_int_equal(granule_peek(m, AT_FLAGS), 0x11);
}

static void d_enters_the_debugger_first(void **state) {
    Granule *m = *state;
    set_auto(m, "MARK\r");
    set_configuration(m);
    for (int arrow = 0; arrow <= 1; arrow++) {
        reboot_holding(m, arrow ? GRANULE_KEY_DOWN : 'D');
        guest_assert_shows(m, "\nPC ");
        assert_int_equal(guest_word(m, 0x4049), 0xFFFF);
        guest_enter(m, "G");
        assert_int_equal(guest_word(m, 0x4049), 0xEFFF);
        assert_int_equal(granule_peek(m, MARK), 1);
    }
}

static void up_keeps_the_roms_keyboard(void **state) {
    Granule *m = *state;
    assert_int_not_equal(guest_word(m, KEYBOARD_DRIVER), ROM_KEYBOARD);
    reboot_holding(m, GRANULE_KEY_UP);
    assert_int_equal(guest_word(m, KEYBOARD_DRIVER), ROM_KEYBOARD);
    dos_expect(m, "?", "WHAT?\n");
}

static void clear_skips_the_configuration(void **state) {
    Granule *m = *state;
    set_configuration(m);
    dos_reboot(m);
    assert_int_equal(guest_word(m, 0x4049), 0xEFFF);
    reboot_holding(m, GRANULE_KEY_CLEAR);
    assert_int_equal(guest_word(m, 0x4049), 0xFFFF);
}

static void a_broken_configuration_is_reported(void **state) {
    Granule *m = *state;
    set_configuration(m);
    dos_put(m, 0, "CONFIG/SYS", BYTES(1, 3, WORD(0x4012), 0xC9, 0xFF));
    patch_entry(m, 0, "CONFIG/SYS", 16, BYTES(WORD(0x21F5)));
    dos_reboot(m);
    guest_assert_shows(m, "\nLOAD FILE FORMAT ERROR");
    guest_assert_shows(m, "VTOS READY");
    const uint8_t ticks = granule_peek(m, 0x4040);
    guest_seconds(m, 1);
    assert_int_equal((uint8_t)(granule_peek(m, 0x4040) - ticks), 40);
}

static void drives_come_from_the_configuration_sector(void **state) {
    Granule *m = *state;
    patch_sector(m, 0, 2, 0x2A + 10, BYTES(0xC9));
    dos_reboot(m);
    assert_int_equal(granule_peek(m, 0x4714), 0xC9);
    dos_spoil_sector(m, 0, 0, 2);
    dos_reboot(m);
    assert_int_equal(granule_peek(m, 0x4714), 0xC3);
}

static void a_damaged_system_disk_says_so(void **state) {
    Granule *m = *state;
    dos_spoil_sector(m, 0, 17, 0);
    dos_reboot(m);
    guest_assert_shows(m, "GAT READ ERROR\n\nVTOS READY");
    uint8_t entry[32];
    dos_entry(m, 0, "SYS0/SYS", entry);
    dos_spoil_sector(m, 0, entry[22] + 1, 0);
    dos_reboot(m);
    guest_assert_shows(m, "DISK ERROR");
    patch_entry(m, 0, "SYS0/SYS", 0, BYTES(0));
    guest_enter(m, "");
    guest_assert_shows(m, "NO SYSTEM");
}

static void the_boot_command_restarts(void **state) {
    Granule *m = *state;
    dos_command(m, "boot");
    guest_assert_shows(m, "GRANULE DOS");
}

// The motor is still running, so the controller's status is whatever the last read left.
static void a_jump_to_zero_boots_again(void **state) {
    Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
    dos_put_program(m, "AGAIN/CMD", BYTES(0xC3, WORD(0)));
    dos_command(m, "AGAIN");
    guest_assert_shows(m, "VTOS 4.0 COMPATIBLE");
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(it_comes_to_the_prompt),
        DOS_TEST(the_variables_start_as_documented),
        DOS_TEST(it_measures_memory),
        DOS_TEST(a_reset_keeps_program_memory),
        DOS_TEST(a_reset_keeps_the_date),
        DOS_TEST(the_auto_line_is_shown_and_run),
        DOS_TEST(enter_skips_the_auto_line),
        DOS_TEST(a_starred_auto_line_cannot_be_stopped),
        DOS_TEST(d_enters_the_debugger_first),
        DOS_TEST(up_keeps_the_roms_keyboard),
        DOS_TEST(clear_skips_the_configuration),
        DOS_TEST(a_broken_configuration_is_reported),
        DOS_TEST(drives_come_from_the_configuration_sector),
        DOS_TEST(a_damaged_system_disk_says_so),
        DOS_TEST(the_boot_command_restarts),
        ON_BOTH_ROMS(a_jump_to_zero_boots_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
