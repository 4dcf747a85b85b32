// DUMP, LOAD and RUN.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/dos_disks.h"

enum { SAVED_HL = 0x9000, LIBRARY_AREA = 0x5200 };

static void dump_writes_a_load_module(void **state) {
    Granule *m = *state;
    guest_write(m, 0x7000, "\x11\x22\x33", 3);
    dos_put_pattern(m, 0, "AB/CIM", 3000);
    dos_expect(m, "DUMP AB (START=X'7000',END=X'7002',TRA=X'7000')", "");
    dos_assert_file(m, 0, "AB/CIM", "\5\6AB    \1\5\0\x70\x11\x22\x33\2\2\0\x70", 19);
    granule_poke(m, 0x6000, 0x44);
    dos_expect(m, "DUMP LONGNAME/X:1", "");
    dos_assert_file(m, 1, "LONGNAME/X", "\5\6LONGNA\1\3\0\x60\x44\2\2\x2D\x40", 17);
    dos_assert_consistent(m, 0);
}

static void dump_writes_blocks_of_254_bytes(void **state) {
    Granule *m = *state;
    dos_expect(m, "dump a:1 (s=x'ff01',e=65535,t=1", "");
    const GranuleBytes file = dos_get(m, 1, "A/CIM");
    assert_int_equal(file.size, 8 + 258 + 5 + 4);
    assert_memory_equal(file.data + 8, "\1\0\x01\xFF", 4);
    assert_memory_equal(file.data + 8 + 258, "\1\3\xFF\xFF", 4);
    assert_memory_equal(file.data + file.size - 4, "\2\2\1\0", 4);
    free(file.data);
    dos_expect(m, "DUMP A (S=X'FF02',E=X'FFFF')", "");
    assert_int_equal(dos_file_info(m, 1, "A/CIM").size, 8 + 258 + 4);
}

static void load_brings_back_a_dump(void **state) {
    Granule *m = *state;
    static uint8_t memory[0x10000 - 0x6000];
    guest_write(m, 0x6000, dos_pattern(sizeof memory), sizeof memory);
    dos_expect(m, "DUMP ALL/CMD:1 (END=X'FFFF')", "");
    guest_write(m, 0x6000, memory, sizeof memory);
    dos_expect(m, "LOAD ALL", "");
    guest_read(m, 0x6000, memory, sizeof memory);
    assert_memory_equal(memory, dos_pattern(sizeof memory), sizeof memory);
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), 0xFFFF);
}

static void a_failed_dump_leaves_no_file(void **state) {
    Granule *m = *state;
    dos_expect(m, "DUMP", "FILE SPEC REQUIRED\n");
    dos_expect(m, "DUMP *PR", "FILE SPEC REQUIRED\n");
    dos_expect(m, "DUMP A:1 (ST=1)", "PARAMETER ERROR\n");
    dos_expect(m, "DUMP A:1 (S=X'5000',E=X'4FFF')", "END LESS THAN START\n");
    dos_expect(m, "DUMP A:1 (S=X'5FFF')", "START LESS THAN X'6000'\n");
    dos_fill_disk(m, 1, 1);
    dos_expect(m, "DUMP A:1 (E=X'7000')", "DISK SPACE FULL\n");
    assert_false(dos_exists(m, 1, "A/CIM"));
    dos_assert_consistent(m, 1);
    dos_write_protect(m, 1);
    dos_expect(m, "DUMP A:1", "WRITE PROTECTED DISK\n");
}

// It covers the command that loads it, saves HL and returns with NZ.
static void put_game(Granule *m, int drive) {
    uint8_t code[256];
    memset(code, 0x76, sizeof code);
    memcpy(code, (uint8_t[]){0x22, 0x00, 0x90, 0xF6, 0x01, 0xC9}, 6);
    dos_put_module(m, drive, "GAME/CMD", LIBRARY_AREA, code, sizeof code);
    guest_write(m, SAVED_HL, "\0", 2);
}

static void assert_game_got(const Granule *m, const char *rest) {
    char text[64] = "";
    guest_read(m, guest_word(m, SAVED_HL), text, strlen(rest));
    assert_string_equal(text, rest);
}

static void load_survives_a_file_that_covers_it(void **state) {
    Granule *m = *state;
    put_game(m, 1);
    dos_expect(m, "LOAD GAME", "");
    assert_int_equal(granule_peek(m, LIBRARY_AREA), 0x22);
    assert_int_equal(guest_word(m, SAVED_HL), 0);
}

static void run_passes_on_the_rest_of_the_line(void **state) {
    Granule *m = *state;
    put_game(m, 1);
    dos_protect_file(m, 1, "GAME/CMD", 6);
    dos_expect(m, "RUN GAME   X Y", "");
    assert_game_got(m, "X Y\r");
    dos_expect(m, "RUN GAME (X=N)(MINE)", "");
    assert_game_got(m, "(MINE)\r");
    dos_expect(m, "LOAD GAME", "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE\n");
}

static void run_enters_the_debugger_when_it_is_on(void **state) {
    Granule *m = *state;
    put_game(m, 1);
    dos_expect(m, "DEBUG", "");
    dos_command(m, "RUN GAME");
    guest_assert_shows(m, "5200");
    assert_int_equal(guest_word(m, SAVED_HL), 0);
}

static void load_and_run_report_errors(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "TEXT/CMD", "NOT A PROGRAM\n");
    dos_put_module(m, 1, "ROM/CMD", 0x0000, (uint8_t[]){0x55}, 1);
    dos_expect(m, "LOAD", "FILE SPEC REQUIRED\n");
    dos_expect(m, "RUN *KI", "FILE SPEC REQUIRED\n");
    dos_expect(m, "LOAD TEXT (Y)", "PARAMETER ERROR\n");
    dos_expect(m, "RUN TEXT (Y)", "PARAMETER ERROR\n");
    dos_expect(m, "LOAD NONE", "PROGRAM NOT FOUND\n");
    dos_expect(m, "RUN NONE", "PROGRAM NOT FOUND\n");
    dos_expect(m, "LOAD TEXT", "LOAD FILE FORMAT ERROR\n");
    dos_expect(m, "RUN TEXT", "LOAD FILE FORMAT ERROR\n");
    dos_expect(m, "LOAD ROM", "ATTEMPTED TO LOAD READ ONLY MEMORY\n");
    dos_spoil_file(m, 1, "ROM/CMD", 0);
    dos_expect(m, "RUN ROM", "PARITY ERROR DURING READ\n");
}

static DiskChanger game_disk_for_drive_0(Granule *m) {
    put_game(m, 1);
    dos_put_module(m, 1, "SECRET/CMD", LIBRARY_AREA, (uint8_t[]){0xC9}, 1);
    dos_protect_file(m, 1, "SECRET/CMD", 6);
    dos_put_text(m, 1, "TEXT/CMD", "NOT A PROGRAM\n");
    return changer_start(m, 0, granule_swap_disk(m, 1, NULL), NULL);
}

static void swap_for(DiskChanger *changer, const char *line, const char *screen) {
    dos_command(changer->machine, line);
    assert_string_equal(changer_obey(changer), "SY");
    guest_assert_shows(changer->machine, screen);
}

static void x_loads_from_a_disk_with_no_system(void **state) {
    Granule *m = *state;
    DiskChanger changer = game_disk_for_drive_0(m);
    swap_for(&changer, "LOAD GAME (X)", "(X)\n\nVTOS READY");
    assert_int_equal(granule_peek(m, LIBRARY_AREA), 0x22);
    swap_for(&changer, "RUN GAME (X) FAST", "FAST\n\nVTOS READY");
    assert_game_got(m, "FAST\r");
    swap_for(&changer, "RUN SECRET (X)", "(X)\n\nVTOS READY");
    swap_for(&changer, "LOAD NONE (X)", "PROGRAM NOT FOUND\n");
    swap_for(&changer, "RUN NONE (X)", "PROGRAM NOT FOUND\n");
    swap_for(&changer, "LOAD TEXT (X)", "LOAD FILE FORMAT ERROR\n");
    swap_for(&changer, "RUN TEXT (X)", "LOAD FILE FORMAT ERROR\n");
    changer_finish(&changer);
}

static void the_prompts_flash_and_insist(void **state) {
    Granule *m = *state;
    DiskChanger changer = game_disk_for_drive_0(m);
    dos_command(m, "LOAD GAME (X)");
    guest_seconds(m, 0.38);
    guest_assert_shows(m, "\nINSERT SOURCE DISK  (ENTER)\n");
    guest_seconds(m, 0.15);
    guest_assert_lacks(m, "INSERT");
    guest_seconds(m, 0.2);
    guest_assert_shows(m, "(X)\nINSERT SOURCE DISK  (ENTER)\n");
    guest_type(m, "A{BREAK}");
    guest_settle(m);
    guest_assert_shows(m, "INSERT SOURCE");
    changer_mount(&changer, DISK_SOURCE);
    guest_enter(m, "\n");
    assert_string_equal(changer_obey(&changer), "Y");
    guest_assert_shows(m, "(X)\n\nVTOS READY");
    changer_finish(&changer);
}

static void dump_ends_anywhere_in_a_sector(void **state) {
    Granule *m = *state;
    for (int size = 1279; size <= 1281; size++) {
        char line[64];
        const int bytes = size - 8 - 5 * 4 - 4;
        snprintf(line, sizeof line, "DUMP A:1 (E=%d)", 0x6000 + bytes - 1);
        dos_expect(m, line, "");
        const GranuleBytes file = dos_get(m, 1, "A/CIM");
        assert_int_equal(file.size, size);
        assert_memory_equal(file.data + size - 4, "\2\2\x2D\x40", 4);
        free(file.data);
    }
    dos_assert_consistent(m, 1);
}

static void dump_takes_its_space_first_and_exactly(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "A/CIM", 1000);
    dos_fill_disk(m, 1, 0);
    dos_expect(m, "DUMP A:1 (E=X'64E0')", "DISK SPACE FULL\n");
    dos_assert_pattern(m, 1, "A/CIM", 1000);
    dos_expect(m, "DUMP A:1 (E=X'64DF')", "");
    assert_int_equal(dos_file_info(m, 1, "A/CIM").size, DOS_GRANULE_SIZE);
}

static void dump_wastes_few_turns_of_the_disk(void **state) {
    Granule *m = *state;
    const uint64_t start = granule_clock(m);
    dos_expect(m, "DUMP A:1 (E=X'8FFF')", "");
    assert_in_range((granule_clock(m) - start) / GRANULE_CLOCK_HZ, 1, 15);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(dump_writes_a_load_module),
        DOS_TEST(dump_writes_blocks_of_254_bytes),
        DOS_TEST(load_brings_back_a_dump),
        DOS_TEST(a_failed_dump_leaves_no_file),
        DOS_TEST(load_survives_a_file_that_covers_it),
        DOS_TEST(run_passes_on_the_rest_of_the_line),
        DOS_TEST(run_enters_the_debugger_when_it_is_on),
        DOS_TEST(load_and_run_report_errors),
        DOS_TEST(x_loads_from_a_disk_with_no_system),
        DOS_TEST(the_prompts_flash_and_insist),
        DOS_TEST(dump_ends_anywhere_in_a_sector),
        DOS_TEST(dump_takes_its_space_first_and_exactly),
        DOS_TEST(dump_wastes_few_turns_of_the_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
