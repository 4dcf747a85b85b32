// PATCH.
#include <stdlib.h>
#include <string.h>

#include "support/dos_disks.h"

#define INSTALLED "PATCH INSTALLED\n"

static void x_adds_records_to_a_program(void **state) {
    Granule *m = *state;
    // The entry record starts in each of the last places of a sector.
    for (size_t size = 246; size <= 253; size += 3) {
        uint8_t code[256] = {0x3E, 'A', 0xC3, WORD(CALL_CODE + 0x180)};
        dos_put_module(m, 1, "P/CMD", CALL_CODE, code, size);
        dos_expect(m, "PATCH P (x'7301'=\"B\":X'7480'=cd3300 3E 0D C3 33 00)", INSTALLED);
        dos_expect(m, "P", "B\n");
    }
    dos_assert_consistent(m, 1);
}

static void d_changes_bytes_where_f_finds_the_old_ones(void **state) {
    Granule *m = *state;
    uint8_t bytes[600];
    memset(bytes, '.', sizeof bytes);
    dos_put(m, 1, "A/DAT", bytes, sizeof bytes);
    static const char fix[] = ". TWO CHANGES\r\nD00,FE=\"ACROSS\" . A COMMENT: X\r\n"
                              "F00,FE=2E 2E\r\n\r\nd2,57=21;F2,57=\".\"\r\n\x1A";
    dos_put(m, 1, "A/FIX", fix, strlen(fix));
    dos_expect(m, "PATCH A/DAT USING A", INSTALLED);
    memcpy(bytes + 254, (uint8_t[]){'A', 'C', 'R', 'O', 'S', 'S'}, 6);
    bytes[599] = '!';
    dos_assert_file(m, 1, "A/DAT", bytes, sizeof bytes);
    expect_failure(m, "PATCH A/DAT A", "F00,FE=2E 2E\nTHE FILE HAS OTHER BYTES THERE");
}

static void a_faulty_patch_changes_nothing(void **state) {
    static const char *const cases[][2] = {
        {"PATCH A/ (D0,00=41:D0,03=41 42)", "D0,03=41 42)\nTHAT IS BEYOND THE END OF THE FILE\n"},
        {"PATCH A/ (D0,00=41:D0,01=4)", "D0,01=4)\nBAD PATCH\n"},
        {"PATCH A/ (D0,00=41:D0,01=)", "D0,01=)\nBAD PATCH\n"},
        {"PATCH A/ (D0,00=41:X'17000'=00)", "X'17000'=00)\nBAD PATCH\n"},
        {"PATCH A/ (D0,00=\"OPEN)", "D0,00=\"OPEN)\nBAD PATCH\n"},
        {"PATCH A/ (D0,00=41:X'7000'=00)", "LOAD FILE FORMAT ERROR\n"},
        {"PATCH A/ ()", "\nBAD PATCH\n"},
        {"PATCH A/", "FILE SPEC REQUIRED\n"},
        {"PATCH A/ NOSUCH", "FILE NOT IN DIRECTORY\n"},
        {"PATCH SYS1/SYS (D0,00=00)", "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE\n"},
    };
    Granule *m = *state;
    dos_put_text(m, 1, "A", "OLD\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dos_expect(m, cases[i][0], cases[i][1]);
    }
    dos_assert_text(m, 1, "A", "OLD\n");
}

static void a_full_disk_leaves_the_program_whole(void **state) {
    enum { RECORDS = 5, RECORD = 255, MODULE = RECORDS * RECORD + 4 };
    Granule *m = *state;
    uint8_t module[MODULE] = {[MODULE - 4] = 2, 2, WORD(CALL_CODE)};
    for (size_t i = 0; i < RECORDS; i++) {
        memcpy(module + i * RECORD, (uint8_t[]){1, RECORD - 2, WORD(CALL_CODE), 0xC9}, 5);
    }
    dos_put(m, 1, "P/CMD", module, sizeof module);
    dos_fill_disk(m, 1, 0);
    dos_expect(m, "PATCH P (X'7301'=00)", "DISK SPACE FULL\n");
    dos_assert_file(m, 1, "P/CMD", module, sizeof module);
}

static void a_patch_file_of_ldos_is_understood(void **state) {
    Granule *m = *state;
    GranuleDisk *ldos = guest_media_disk("049018-ldos513.dsk");
    GranuleBytes fix;
    assert_true(granule_disk_read_file(ldos, "SCRIPSIT/FIX", &fix, NULL));
    dos_put(m, 1, "SCRIPSIT/FIX", fix.data, fix.size);
    free(fix.data);
    granule_disk_free(ldos);
    dos_put_module(m, 1, "SCRIPSIT/CMD", CALL_CODE, BYTES(0xC9));
    dos_expect(m, "PATCH SCRIPSIT SCRIPSIT", INSTALLED);
    assert_true(dos_file_info(m, 1, "SCRIPSIT/CMD").size > 200);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(x_adds_records_to_a_program),
        DOS_TEST(d_changes_bytes_where_f_finds_the_old_ones),
        DOS_TEST(a_faulty_patch_changes_nothing),
        DOS_TEST(a_full_disk_leaves_the_program_whole),
        DOS_TEST(a_patch_file_of_ldos_is_understood),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
