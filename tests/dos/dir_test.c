// DIR and FREE.
#include <stdio.h>
#include <string.h>

#include "granule/files.h"
#include "support/library.h"

#define HEADING "\nFILE DIRECTORY --- DRIVE 1     WORKDISK -- 07/04/80\n\n"
#define EMPTY_DISK "DRIVE 1 - WORKDISK 07/04/80  FILES= 48/ 64, SPACE=   84/   88 K\n"

enum { ATTRIBUTES = 0, FLAGS = 1, DATE = 2, LRL = 4, NAME = 5, HASHES = 16, LINK = 30 };
enum { IN_USE = 0x10, INVISIBLE = 0x08, SYSTEM = 0x40, MODIFIED = 0x40, OTHER_YEAR = 0x10 };

static void patch_byte(Granule *m, const char *name, int offset, int value) {
    patch_entry(m, 1, name, offset, &(uint8_t){(uint8_t)value}, 1);
}

// A file with no flags and no date.
static void put_plain(Granule *m, const char *name, size_t size) {
    put_filled(m, 1, name, size, 'X');
    patch_entry(m, 1, name, FLAGS, "\0", 2);
}

static int work_disk(void **state) {
    dos_setup(state);
    const GranuleLabel label = {.name = "WORKDISK", .date = "07/04/80"};
    assert_true(granule_disk_set_label(granule_disk(*state, 1), &label, NULL));
    return 0;
}
#define WORK_TEST(test) cmocka_unit_test_setup_teardown(test, work_disk, dos_teardown)

// Asserts that `line` lists just `rows` on drive 1.
static void expect_rows(Granule *m, const char *line, const char *rows) {
    char text[GRANULE_SCREEN_TEXT_SIZE];
    snprintf(text, sizeof text, HEADING "%s\n", rows);
    dos_expect(m, line, text);
}

static void put_four_files(Granule *m) {
    put_plain(m, "BASIC/CMD", 10);
    put_plain(m, "BACKUP/CIM", 10);
    put_plain(m, "LONGNAME/TXT", 10);
    put_plain(m, "DATA", 10);
}

static void files_are_listed_three_to_a_line_in_directory_order(void **state) {
    Granule *m = *state;
    expect_rows(m, "DIR :1", "");
    const char *by_place[8][8] = {0};
    static const char *const names[] = {"A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        uint8_t entry[32];
        put_plain(m, names[i], 1);
        const int code = dos_entry(m, 1, names[i], entry);
        by_place[code & 7][code >> 5] = names[i];
    }
    char rows[GRANULE_SCREEN_TEXT_SIZE] = "";
    for (int place = 0, listed = 0; place < 64; place++) {
        const char *name = by_place[place / 8][place % 8];
        if (name) {
            const bool last = ++listed % 3 == 0 || listed == COUNT_OF(names);
            sprintf(rows + strlen(rows), last ? "%s\n" : "%-20s", name);
        }
    }
    rows[strlen(rows) - 1] = '\0';
    expect_rows(m, "DIR :1", rows);
}

static void the_name_and_the_extension_are_prefixes(void **state) {
    Granule *m = *state;
    put_four_files(m);
    expect_rows(m, "DIR BA:1", "BASIC/CMD           BACKUP/CIM");
    expect_rows(m, "DIR /C:1", "BASIC/CMD           BACKUP/CIM");
    expect_rows(m, "DIR B/CI:1", "BACKUP/CIM");
    expect_rows(m, "DIR LONGNAME/TXT:1", "LONGNAME/TXT");
    expect_rows(m, "DIR DATAX:1", "");
}

static void it_takes_what_users_mean(void **state) {
    Granule *m = *state;
    put_four_files(m);
    expect_rows(m, "dir   long :1", "LONGNAME/TXT");
    expect_rows(m, "DIR */TXT:1", "LONGNAME/TXT");
    expect_rows(m, "DIR LONGNAMES/TXTS:1", "LONGNAME/TXT");
    expect_rows(m, "DIR BO:1 (s", "BOOT/SYS SIP");
    expect_rows(m, "DIR BO:1 S", "BOOT/SYS SIP");
    assert_non_null(strstr(dos_command(m, "DIR 1"), HEADING "BASIC/CMD"));
    guest_assert_lacks(m, "DRIVE 0");
    assert_non_null(strstr(dos_command(m, "DIR:1"), HEADING "BASIC/CMD"));
    guest_assert_lacks(m, "DRIVE 0");
}

static void hidden_files_need_i_or_s(void **state) {
    Granule *m = *state;
    put_plain(m, "XHIDDEN", 1);
    put_plain(m, "XSYSTEM", 1);
    put_plain(m, "XBOTH", 1);
    patch_byte(m, "XHIDDEN", ATTRIBUTES, IN_USE | INVISIBLE);
    patch_byte(m, "XSYSTEM", ATTRIBUTES, IN_USE | SYSTEM);
    patch_byte(m, "XBOTH", ATTRIBUTES, IN_USE | SYSTEM | INVISIBLE);
    expect_rows(m, "DIR X:1", "");
    expect_rows(m, "DIR X:1 (I)", "XHIDDEN I");
    expect_rows(m, "DIR X:1 (S)", "XSYSTEM S           XBOTH SI");
    expect_rows(m, "DIR X:1 (S=OFF,I=YES)", "XHIDDEN I");
    expect_rows(m, "DIR X:1 (I,S)", "XHIDDEN I           XSYSTEM S           XBOTH SI\n");
}

static void the_p_flag_needs_an_update_password_and_a_restriction(void **state) {
    Granule *m = *state;
    put_plain(m, "F", 1);
    patch_entry(m, 1, "F", HASHES, "\x01\x42\x96\x42", 4);
    expect_rows(m, "DIR :1", "F");
    patch_entry(m, 1, "F", HASHES, "\x01\x42\x96\x01", 4);
    expect_rows(m, "DIR :1", "F P");
    patch_entry(m, 1, "F", HASHES, "\x96\x42\x01\x01", 4);
    patch_byte(m, "F", ATTRIBUTES, IN_USE | 5);
    expect_rows(m, "DIR :1 (A)", "F                   ALL  / EOF=    1 / SIZ=    1.2 K\n");

    patch_entry(m, 1, "F", HASHES, "\x01\x01\x01\x01", 4);
    static const char *const words[] = {"ALL ", "KILL", "NAME", "~~~~",
                                        "WRIT", "READ", "EXEC", "NO  "};
    for (int level = 0; level < 8; level++) {
        char row[GRANULE_COLUMNS];
        snprintf(row, sizeof row, "F P                 %s / EOF=", words[level]);
        patch_byte(m, "F", ATTRIBUTES, IN_USE | level);
        dos_command(m, "DIR :1 (A,P)");
        assert_non_null(strstr(dos_printed(m), row));
    }
}

static void a_shows_protection_size_and_date(void **state) {
    Granule *m = *state;
    put_plain(m, "NOTES/TXT", 700);
    patch_entry(m, 1, "NOTES/TXT", FLAGS, (uint8_t[]){MODIFIED | 7, 4 * 8}, 2);
    put_plain(m, "GAME/CMD", 14 * 256 - 1);
    patch_entry(m, 1, "GAME/CMD", ATTRIBUTES, (uint8_t[]){IN_USE | 6, 12, 25 * 8 + 1}, 3);
    patch_byte(m, "GAME/CMD", HASHES, 0);
    dos_expect(m, "ALLOC DATA:1 (S=10)", "");
    expect_rows(m, "DIR N:1 (A)",
                "NOTES/TXT +         ALL  / EOF=    3 / SIZ=    1.2 K  04-JUL-80\n");
    expect_rows(m, "DIR G:1 (A)",
                "GAME/CMD P          EXEC / EOF=   14 / SIZ=    3.8 K  25-DEC-81\n");
    expect_rows(m, "DIR D:1 (A)", "DATA                ALL  / EOF=    0 / SIZ:   10.0 K\n");
}

static void records_are_counted_in_the_files_own_length(void **state) {
    Granule *m = *state;
    static const struct {
        size_t size;
        int length;
        const char *shown;
    } cases[] = {
        {0, 10, "EOF=    0 / SIZ=    0.0"},    {700, 100, "EOF=    7 / SIZ=    1.2"},
        {701, 100, "EOF=    8 / SIZ=    1.2"}, {2560, 255, "EOF=   11 / SIZ=    2.5"},
        {65536, 1, "EOF=65536 / SIZ=   65.0"}, {80000, 1, "EOF=80000 / SIZ=   78.8"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_plain(m, "F", cases[i].size);
        patch_byte(m, "F", LRL, cases[i].length);
        dos_command(m, "DIR :1 (A)");
        guest_assert_shows(m, cases[i].shown);
    }
}

// Leaves the file BIG in six extents of one granule each.
static void scatter_a_file(Granule *m) {
    scatter_free_space(m, 1, 6);
    put_plain(m, "BIG", (size_t)6 * 1280);
}

static void size_counts_extension_entries(void **state) {
    Granule *m = *state;
    scatter_a_file(m);
    uint8_t entry[32];
    const int code = dos_entry(m, 1, "BIG", entry);
    assert_int_equal(entry[LINK], 0xFE);
    expect_rows(m, "DIR BI:1 (A)", "BIG                 ALL  / EOF=   30 / SIZ=    7.5 K\n");

    patch_byte(m, "BIG", LINK + 1, code); // a loop
    dos_command(m, "DIR BI:1 (A)");
    guest_assert_shows(m, "VTOS READY");
}

static void years_outside_the_eighties_are_marked(void **state) {
    Granule *m = *state;
    put_plain(m, "F", 1);
    patch_entry(m, 1, "F", FLAGS, (uint8_t[]){OTHER_YEAR | 2, 9 * 8 + 1}, 2);
    assert_non_null(strstr(dos_command(m, "DIR :1 (A)"), "K  09+FEB+81\n"));
    dos_expect(m, "DATE 12/20/2026", "");
    assert_non_null(strstr(dos_command(m, "DIR :1 (A)"), "K  09+FEB+25\n"));
    dos_expect(m, "DATE 1/1/2000", "");
    assert_non_null(strstr(dos_command(m, "DIR :1 (A)"), "K  09+FEB+97\n"));
}

static void damaged_entries_cannot_upset_the_screen(void **state) {
    Granule *m = *state;
    put_plain(m, "ABCD", 1);
    patch_entry(m, 1, "ABCD", FLAGS, (uint8_t[]){13, 8}, 2);
    patch_entry(m, 1, "ABCD", NAME + 1, "\x1C\xFF", 2);
    expect_rows(m, "DIR :1 (A)", "A??D                ALL  / EOF=    1 / SIZ=    1.2 K\n");
}

static void an_entry_with_no_hash_is_not_listed(void **state) {
    Granule *m = *state;
    uint8_t sector[256];
    put_plain(m, "F", 1);
    const int code = dos_entry(m, 1, "F", sector);
    dos_read_sector(m, 1, DIRECTORY_TRACK, 1, sector);
    sector[code] = 0;
    dos_write_sector(m, 1, DIRECTORY_TRACK, 1, sector);
    expect_rows(m, "DIR :1", "");
}

static void p_also_prints(void **state) {
    Granule *m = *state;
    put_plain(m, "F", 1);
    expect_rows(m, "DIR :1", "F");
    assert_string_equal(dos_printed(m), "");
    expect_rows(m, "DIR :1 (P)", "F");
    assert_string_equal(dos_printed(m), HEADING "F                   \n");
    dos_expect(m, "FREE :1 (P)",
               "DRIVE 1 - WORKDISK 07/04/80  FILES= 47/ 64, SPACE=   83/   88 K\n");
    assert_string_equal(dos_printed(m),
                        " \nDRIVE 1 - WORKDISK 07/04/80  FILES= 47/ 64, SPACE=   83/   88 K\n");
}

static void every_ready_drive_is_listed(void **state) {
    Granule *m = *state;
    guest_insert(m, 3, dos_data_disk());
    dos_command(m, "DIR ZZ (P)");
    const char *printed = dos_printed(m);
    assert_non_null(strstr(printed, "DRIVE 0"));
    assert_true(strstr(printed, "DRIVE 0") < strstr(printed, HEADING));
    assert_true(strstr(printed, HEADING) < strstr(printed, "DRIVE 3     DATA"));
    assert_null(strstr(printed, "DRIVE 2"));
    dos_command(m, "FREE");
    guest_assert_shows(m, "FREE\nDRIVE 0 - ");
    guest_assert_shows(m, " K\n" EMPTY_DISK "DRIVE 3 - DATA ");
}

static void start_long_listing(Granule *m) {
    for (int file = 0; file < 40; file++) {
        char name[GRANULE_NAME_SIZE];
        snprintf(name, sizeof name, "F%d", file);
        put_plain(m, name, 1);
    }
    dos_clear_screen(m);
    guest_type(m, "DIR :1 (A,P)\n");
    guest_wait(m, "EOF=");
}

static size_t rows_printed(Granule *m) {
    return strlen(dos_printed(m)) / GRANULE_COLUMNS;
}

static void break_stops_the_listing(void **state) {
    Granule *m = *state;
    start_long_listing(m);
    granule_key_down(m, 1, GRANULE_KEY_BREAK);
    guest_wait(m, "VTOS READY");
    assert_in_range(rows_printed(m), 1, 5);
}

static void shift_and_at_pause_the_listing(void **state) {
    Granule *m = *state;
    start_long_listing(m);
    hold_keys(m, "`", 0.5);
    guest_seconds(m, 10);
    const size_t before = rows_printed(m);
    assert_in_range(before, 1, 5);
    hold_keys(m, "X", 0.1);
    guest_wait(m, "VTOS READY");
    assert_int_equal(before + rows_printed(m), 40);
}

static void bad_drives_and_parameters_are_refused(void **state) {
    Granule *m = *state;
    static const char *const lines[] = {"DIR :2", "DIR :4",  "DIR :8", "DIR :X",
                                        "DIR :",  "DIR :11", "FREE :2"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        expect_failure(m, lines[i], "ILLEGAL DRIVE NUMBER");
    }
    expect_failure(m, "DIR (Q)", "PARAMETER ERROR");
    expect_failure(m, "FREE (Q)", "PARAMETER ERROR");
}

static void unreadable_sectors_are_named(void **state) {
    Granule *m = *state;
    dos_spoil_sector(m, 1, DIRECTORY_TRACK, 2);
    dos_expect(m, "DIR :1", HEADING "\nDIRECTORY READ ERROR\n");
    dos_spoil_sector(m, 1, DIRECTORY_TRACK, 1);
    dos_expect(m, "DIR :1", HEADING "HIT READ ERROR\n");
    expect_failure(m, "FREE :1", "HIT READ ERROR");
    dos_spoil_sector(m, 1, DIRECTORY_TRACK, 0);
    expect_failure(m, "DIR :1", "PARITY ERROR DURING READ");
    expect_failure(m, "FREE :1", "GAT READ ERROR");
    guest_insert(m, 1, granule_disk_new());
    expect_failure(m, "DIR :1", "GAT READ ERROR");
}

static void one_bad_disk_does_not_hide_the_others(void **state) {
    Granule *m = *state;
    guest_insert(m, 2, granule_swap_disk(m, 1, granule_disk_new()));
    dos_command(m, "FREE");
    guest_assert_shows(m, " K\nDRIVE 1 - GAT READ ERROR\nDRIVE 2 - WORKDISK");
    dos_command(m, "DIR ZZ");
    guest_assert_shows(m, "DRIVE 1 - GAT READ ERROR\n\nFILE DIRECTORY");
}

static void free_counts_slots_and_granules(void **state) {
    Granule *m = *state;
    dos_expect(m, "FREE :1", EMPTY_DISK);
    scatter_a_file(m);
    dos_expect(m, "free 1", "DRIVE 1 - WORKDISK 07/04/80  FILES= 39/ 64, SPACE=    0/   88 K\n");
}

static void free_takes_the_size_from_the_disk(void **state) {
    Granule *m = *state;
    uint8_t gat[256];
    dos_read_sector(m, 1, DIRECTORY_TRACK, 0, gat);
    memset(&gat[35], 0xFC, 5);
    gat[0xCC] = 5;
    dos_write_sector(m, 1, DIRECTORY_TRACK, 0, gat);
    dos_expect(m, "FREE :1", "DRIVE 1 - WORKDISK 07/04/80  FILES= 48/ 64, SPACE=   96/  100 K\n");
    gat[0xCC] = 0xFF; // as TRSDOS leaves it
    dos_write_sector(m, 1, DIRECTORY_TRACK, 0, gat);
    dos_expect(m, "FREE :1", EMPTY_DISK);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WORK_TEST(files_are_listed_three_to_a_line_in_directory_order),
        WORK_TEST(the_name_and_the_extension_are_prefixes),
        WORK_TEST(it_takes_what_users_mean),
        WORK_TEST(hidden_files_need_i_or_s),
        WORK_TEST(the_p_flag_needs_an_update_password_and_a_restriction),
        WORK_TEST(a_shows_protection_size_and_date),
        WORK_TEST(records_are_counted_in_the_files_own_length),
        WORK_TEST(size_counts_extension_entries),
        WORK_TEST(years_outside_the_eighties_are_marked),
        WORK_TEST(damaged_entries_cannot_upset_the_screen),
        WORK_TEST(an_entry_with_no_hash_is_not_listed),
        WORK_TEST(p_also_prints),
        WORK_TEST(every_ready_drive_is_listed),
        WORK_TEST(break_stops_the_listing),
        WORK_TEST(shift_and_at_pause_the_listing),
        WORK_TEST(bad_drives_and_parameters_are_refused),
        WORK_TEST(unreadable_sectors_are_named),
        WORK_TEST(one_bad_disk_does_not_hide_the_others),
        WORK_TEST(free_counts_slots_and_granules),
        WORK_TEST(free_takes_the_size_from_the_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
