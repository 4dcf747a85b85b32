// COPY and APPEND.
#include "support/dos_disks.h"

static void copies_files_of_every_size(void **state) {
    Granule *m = *state;
    const size_t sizes[] = {40000, 0, 1, 255, 256, 257, 1280, 1281, 3000};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        dos_put_pattern(m, 1, "A/DAT", sizes[i]);
        dos_expect(m, "COPY A/DAT:1 TO B/DAT:1", "");
        dos_assert_pattern(m, 1, "B/DAT", sizes[i]);
        dos_assert_consistent(m, 1);
    }
    assert_int_equal(dos_free_bytes(m, 1), (67 - 6) * DOS_GRANULE_SIZE);
}

static void copies_in_parts_below_high_memory(void **state) {
    Granule *m = *state;
    guest_write(m, DOS_HIGH_MEMORY, (uint8_t[]){0x7F, 0x64}, 2);
    guest_write(m, 0x6480, "PROTECTED", 9);
    dos_put_pattern(m, 1, "A", 20000);
    dos_expect(m, "COPY A B:1", "");
    dos_assert_pattern(m, 1, "B", 20000);
    char kept[10] = "";
    guest_read(m, 0x6480, kept, 9);
    assert_string_equal(kept, "PROTECTED");
}

static void completes_the_second_spec(void **state) {
    Granule *m = *state;
    static const struct {
        const char *line;
        int drive;
        const char *name;
    } cases[] = {
        {"COPY PAY/DAT:0 :1", 1, "PAY/DAT"},
        {"COPY PAY/DAT TO /BAK", 0, "PAY/BAK"},
        {"COPY PAY/DAT OVER /BAK:1", 1, "PAY/BAK"},
        {"COPY PAY/DAT:1 OLD", 0, "OLD/DAT"},
        {"COPY PAY/DAT NEW/:1", 1, "NEW"},
        {"copy   pay/dat   to   /low:1  ", 1, "PAY/LOW"},
        {"COPY PAY/DAT,LONGESTNAME/TEXT:1", 1, "LONGESTN/TEX"},
    };
    dos_put_pattern(m, 0, "PAY/DAT", 300);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dos_expect(m, cases[i].line, "");
        dos_assert_pattern(m, cases[i].drive, cases[i].name, 300);
    }
}

static void passes_on_the_password_but_no_attributes(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 0, "PAY/DAT", 300);
    dos_expect(m, "ATTRIB PAY/DAT (U=KEY,A=KEY,P=READ,I)", "");
    dos_expect(m, "COPY PAY/DAT :1", "FILE ACCESS DENIED\n");
    dos_expect(m, "COPY PAY/DAT.KEY:0 :1", "");
    const GranuleFileInfo copy = dos_file_info(m, 1, "PAY/DAT");
    assert_int_equal(copy.update_password, password_hash("KEY"));
    assert_int_equal(copy.protection, 0);
    assert_false(copy.invisible);
    dos_expect(m, "COPY PAY/DAT.KEY:0 TWO.OTHER:1", "");
    assert_int_equal(dos_file_info(m, 1, "TWO/DAT").update_password, password_hash("OTHER"));
}

static void refuses_bad_operands(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "ABC/TXT", 300);
    dos_expect(m, "COPY", "FILE SPEC REQUIRED\n");
    dos_expect(m, "COPY ABC/TXT", "DESTINATION FILE SPEC REQUIRED\n");
    dos_expect(m, "COPY ABC/TXT TO", "DESTINATION FILE SPEC REQUIRED\n");
    dos_expect(m, "COPY ABC/TXT :1", "DESTINATION FILE SPEC REQUIRED\n");
    dos_expect(m, "COPY NONE B", "FILE NOT IN DIRECTORY\n");
    dos_expect(m, "COPY ABC/TXT 1ST", "ILLEGAL FILE NAME\n");
    dos_expect(m, "COPY ABC/TXT :9", "ILLEGAL DRIVE NUMBER\n");
    dos_expect(m, "COPY ABC/TXT *ZZ", "DEVICE NOT AVAILABLE\n");
    dos_assert_pattern(m, 1, "ABC/TXT", 300);
    assert_false(dos_exists(m, 0, "B"));
}

static void respects_protection_levels(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "EMPTY", "", 0);
    dos_put_pattern(m, 1, "READ", 300);
    dos_put_pattern(m, 1, "EXEC", 300);
    dos_protect_file(m, 1, "READ", 5);
    dos_protect_file(m, 1, "EXEC", 6);
    dos_expect(m, "COPY EMPTY READ", "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE\n");
    dos_assert_pattern(m, 1, "READ", 300);
    dos_expect(m, "COPY EXEC NEW:1", "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE\n");
    assert_false(dos_exists(m, 1, "NEW"));
}

static void a_full_disk_loses_nothing(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 0, "BIG", 5000);
    dos_put_text(m, 1, "OLD", "KEEP\n");
    dos_put_pattern(m, 1, "EVEN", 512);
    dos_fill_disk(m, 1, 2);
    const char *const lines[] = {"COPY BIG :1", "COPY BIG OLD:1", "APPEND BIG OLD",
                                 "APPEND BIG EVEN"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(m, lines[i], "DISK SPACE FULL\n");
        assert_false(dos_exists(m, 1, "BIG"));
        dos_assert_text(m, 1, "OLD", "KEEP\n");
        dos_assert_pattern(m, 1, "EVEN", 512);
        assert_int_equal(dos_free_bytes(m, 1), 2 * DOS_GRANULE_SIZE);
        dos_assert_consistent(m, 1);
    }
}

static void reports_a_bad_destination_disk(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 0, "A", 300);
    dos_put_pattern(m, 1, "OLD", 10);
    dos_fill_directory(m, 1);
    dos_expect(m, "COPY A :1", "DIRECTORY SPACE FULL\n");
    dos_assert_consistent(m, 1);
    dos_write_protect(m, 1);
    dos_expect(m, "COPY A OLD:1", "WRITE PROTECTED DISK\n");
    dos_expect(m, "APPEND A OLD:1", "WRITE PROTECTED DISK\n");
    dos_assert_pattern(m, 1, "OLD", 10);
    dos_expect(m, "COPY A :2", "DEVICE NOT AVAILABLE\n");
    guest_insert(m, 2, granule_disk_new());
    dos_expect(m, "COPY A :2", "GAT READ ERROR\n");
}

static void a_bad_source_sector_spares_the_destination(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "BAD", 2000);
    dos_put_text(m, 0, "OLD", "KEEP\n");
    dos_spoil_file(m, 1, "BAD", 6);
    dos_expect(m, "COPY BAD NEW:0", "PARITY ERROR DURING READ\n");
    dos_expect(m, "COPY BAD OLD", "PARITY ERROR DURING READ\n");
    dos_expect(m, "APPEND BAD OLD", "PARITY ERROR DURING READ\n");
    assert_false(dos_exists(m, 0, "NEW"));
    dos_assert_text(m, 0, "OLD", "KEEP\n");
    dos_assert_consistent(m, 0);
}

static void copies_a_file_to_a_device(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "LETTER/TXT", "DEAR SIR\nGOODBYE\n");
    dos_expect(m, "COPY LETTER/TXT TO *DO", "DEAR SIR\nGOODBYE\n");
    dos_expect(m, "COPY LETTER/TXT *PR", "");
    assert_string_equal(dos_printed(m), "DEAR SIR\nGOODBYE\n");
}

static void copies_the_keyboard_until_break(void **state) {
    Granule *m = *state;
    dos_command(m, "COPY *KI TO *PR");
    guest_type(m, "TYPEWRITER\n{BREAK}");
    guest_wait(m, "VTOS READY");
    assert_string_equal(dos_printed(m), "TYPEWRITER\n");
    guest_assert_lacks(m, "TYPEWRITER");
    dos_put_pattern(m, 1, "TYPED", 3000);
    dos_command(m, "COPY *KI TYPED");
    guest_type(m, "ONE\n{BREAK}");
    dos_command(m, "APPEND *KI TYPED");
    guest_type(m, "TWO\n{BREAK}");
    guest_settle(m);
    dos_assert_text(m, 1, "TYPED", "ONE\nTWO\n");
    dos_assert_consistent(m, 1);
}

static void appends_a_device_to_an_empty_file(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "LOG", "", 0);
    dos_command(m, "APPEND *KI TO LOG");
    guest_type(m, "FIRST{BREAK}");
    guest_settle(m);
    dos_assert_text(m, 1, "LOG", "FIRST");
}

static void appends_at_every_kind_of_end(void **state) {
    Granule *m = *state;
    const size_t sizes[][2] = {{0, 0},    {0, 300}, {10, 20},    {255, 1},   {256, 0},
                               {256, 10}, {300, 0}, {512, 2560}, {700, 3000}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const size_t first = sizes[i][0];
        const size_t second = sizes[i][1];
        dos_put_pattern(m, 1, "PART1/TXT", first);
        dos_put(m, 1, "PART2/TXT", dos_pattern(first + second) + first, second);
        dos_expect(m, "APPEND PART2/TXT TO PART1", "");
        dos_assert_pattern(m, 1, "PART1/TXT", first + second);
        dos_assert_file(m, 1, "PART2/TXT", dos_pattern(first + second) + first, second);
        dos_assert_consistent(m, 1);
    }
}

static void appends_a_file_to_itself(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "A", "TWICE\n");
    dos_expect(m, "APPEND A A", "");
    dos_assert_text(m, 1, "A", "TWICE\nTWICE\n");
}

static void typing_waits_for_a_copy_by_bytes(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "A", 3001);
    dos_command(m, "APPEND A A\nRENAME A B");
    assert_int_equal(dos_file_info(m, 1, "B").size, 6002);
}

static void append_creates_nothing(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "A", "ONCE\n");
    dos_expect(m, "APPEND", "FILE SPEC REQUIRED\n");
    dos_expect(m, "APPEND A", "FILE SPEC REQUIRED\n");
    dos_expect(m, "APPEND A *DO", "FILE SPEC REQUIRED\n");
    dos_expect(m, "APPEND A B", "FILE NOT IN DIRECTORY\n");
    dos_expect(m, "APPEND B A", "FILE NOT IN DIRECTORY\n");
    assert_false(dos_exists(m, 0, "B"));
    dos_assert_text(m, 1, "A", "ONCE\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(copies_files_of_every_size),
        DOS_TEST(copies_in_parts_below_high_memory),
        DOS_TEST(completes_the_second_spec),
        DOS_TEST(passes_on_the_password_but_no_attributes),
        DOS_TEST(refuses_bad_operands),
        DOS_TEST(respects_protection_levels),
        DOS_TEST(a_full_disk_loses_nothing),
        DOS_TEST(reports_a_bad_destination_disk),
        DOS_TEST(a_bad_source_sector_spares_the_destination),
        DOS_TEST(copies_a_file_to_a_device),
        DOS_TEST(copies_the_keyboard_until_break),
        DOS_TEST(appends_a_device_to_an_empty_file),
        DOS_TEST(appends_at_every_kind_of_end),
        DOS_TEST(appends_a_file_to_itself),
        DOS_TEST(typing_waits_for_a_copy_by_bytes),
        DOS_TEST(append_creates_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
