// ATTRIB and RENAME.
#include <stdio.h>

#include "media/fs/layout.h"
#include "support/dos_disks.h"

static const char PROTECTED[] = "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE\n";

static uint8_t attributes(const Granule *m, const char *name) {
    uint8_t entry[ENTRY_SIZE];
    dos_entry(m, 1, name, entry);
    return entry[ENTRY_ATTRIBUTES];
}

static void attrib_sets_everything_at_once(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "PAY/CMD", 300);
    dos_expect(m, "ATTRIB PAY/CMD (ACC=GUEST)", "");
    assert_int_equal(dos_file_info(m, 1, "PAY/CMD").access_password, password_hash("GUEST"));
    dos_expect(m, "ATTRIB PAY/CMD (UPD=BOSS,ACC=,PROT=EXEC,INV)", "");
    assert_int_equal(attributes(m, "PAY/CMD"), 0x1E);
    const GranuleFileInfo file = dos_file_info(m, 1, "PAY/CMD");
    assert_int_equal(file.update_password, password_hash("BOSS"));
    assert_int_equal(file.access_password, GRANULE_NO_PASSWORD);
    dos_expect(m, "ATTRIB PAY/CMD (VIS)", PROTECTED);
    dos_expect(m, "ATTRIB PAY/CMD.BOSS (VIS,U=)", "");
    assert_int_equal(attributes(m, "PAY/CMD"), 0x16);
    assert_int_equal(dos_file_info(m, 1, "PAY/CMD").update_password, GRANULE_NO_PASSWORD);
    dos_assert_pattern(m, 1, "PAY/CMD", 300);
}

static void attrib_knows_every_level_and_leaves_visibility(void **state) {
    Granule *m = *state;
    static const struct {
        const char *word;
        int level;
    } levels[] = {{"KILL", 1}, {"FULL", 0}, {"NAME", 2}, {"ALL", 0}, {"RENAME", 2}, {"WRITE", 4},
                  {"READ", 5}, {"EXEC", 6}, {"RE", 5},   {"KI", 1},  {"\"wr\"", 4}};
    dos_put(m, 1, "A", "", 0);
    dos_expect(m, "ATTRIB A (I)", "");
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        char line[64];
        snprintf(line, sizeof line, "ATTRIB A (P=%s)", levels[i].word);
        dos_expect(m, line, "");
        assert_int_equal(attributes(m, "A"), 0x18 | levels[i].level);
    }
}

static void attrib_is_lenient_and_the_last_item_wins(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "A", "", 0);
    dos_expect(m, "attrib a ( v , inv, acc = \"first\" ,a=longerthan8", "");
    assert_int_equal(attributes(m, "A"), 0x18);
    assert_int_equal(dos_file_info(m, 1, "A").access_password, password_hash("LONGERTH"));
    dos_expect(m, "ATTRIB A VIS", "");
    assert_int_equal(attributes(m, "A"), 0x10);
}

static void attrib_changes_nothing_after_a_fault(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "A", "", 0);
    const uint32_t revision = granule_disk_revision(granule_disk(m, 1));
    dos_expect(m, "ATTRIB", "FILE SPEC REQUIRED\n");
    dos_expect(m, "ATTRIB *PR (I)", "FILE SPEC REQUIRED\n");
    dos_expect(m, "ATTRIB B (I)", "FILE NOT IN DIRECTORY\n");
    dos_expect(m, "ATTRIB A", "-NOTHING DONE-\n");
    const char *const lines[] = {"ATTRIB A (I,X)",   "ATTRIB A (I,P=NO)", "ATTRIB A (I,P=R)",
                                 "ATTRIB A (INV=Y)", "ATTRIB A (I,ACC)",  "ATTRIB A (U=A$B)"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(m, lines[i], "PARAMETER ERROR\n");
    }
    dos_write_protect(m, 1);
    dos_expect(m, "ATTRIB A (I)", "WRITE PROTECTED DISK\n");
    assert_int_equal(granule_disk_revision(granule_disk(m, 1)), revision);
}

static void rename_changes_only_the_name(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "TEST/BAS", 3000);
    dos_protect_file(m, 1, "TEST/BAS", 2);
    uint8_t before[ENTRY_SIZE];
    uint8_t after[ENTRY_SIZE];
    const int slot = dos_entry(m, 1, "TEST/BAS", before);
    dos_expect(m, "RENAME TEST/BAS TO /OLD", "");
    dos_expect(m, "rename test/old  longname.pw:1", "");
    assert_int_equal(dos_entry(m, 1, "LONGNAME/OLD", after), slot);
    assert_memory_equal(before, after, ENTRY_NAME);
    assert_memory_equal(before + ENTRY_UPDATE_PASSWORD, after + ENTRY_UPDATE_PASSWORD, 16);
    dos_expect(m, "RENAME LONGNAME/OLD B/", "");
    dos_assert_pattern(m, 1, "B", 3000);
    dos_assert_consistent(m, 1);
}

static void rename_looks_for_duplicates_on_one_drive(void **state) {
    Granule *m = *state;
    dos_put(m, 0, "ELSE", "", 0);
    dos_put(m, 1, "A", "", 0);
    dos_put(m, 1, "B", "", 0);
    dos_expect(m, "RENAME A B", "DUPLICATE FILE NAME\n");
    dos_expect(m, "RENAME A A", "DUPLICATE FILE NAME\n");
    dos_expect(m, "RENAME A C:0", "ILLEGAL DRIVE SPECIFICATION\n");
    dos_expect(m, "RENAME A ELSE", "");
    assert_true(dos_exists(m, 1, "ELSE"));
}

static void rename_refuses(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "A", "", 0);
    dos_put(m, 1, "GUARDED", "", 0);
    dos_protect_file(m, 1, "GUARDED", 4);
    dos_expect(m, "RENAME", "FILE SPEC REQUIRED\n");
    dos_expect(m, "RENAME *PR A", "FILE SPEC REQUIRED\n");
    dos_expect(m, "RENAME A *PR", "FILE SPEC REQUIRED\n");
    dos_expect(m, "RENAME A", "RENAME IT TO WHAT?\n");
    dos_expect(m, "RENAME NONE B", "FILE NOT IN DIRECTORY\n");
    dos_expect(m, "RENAME A 2ND", "ILLEGAL FILE NAME\n");
    dos_expect(m, "RENAME GUARDED B", PROTECTED);
    dos_write_protect(m, 1);
    dos_expect(m, "RENAME A B", "WRITE PROTECTED DISK\n");
    assert_true(dos_exists(m, 1, "A"));
    dos_assert_consistent(m, 1);
}

static void a_damaged_directory_is_reported(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "A", "", 0);
    uint8_t entry[ENTRY_SIZE];
    const int sector = FIRST_ENTRY_SECTOR + (dos_entry(m, 1, "A", entry) & SLOT_SECTOR);
    dos_spoil_sector(m, 1, DOS_DIRECTORY_TRACK, sector);
    const char *const lines[] = {"ATTRIB A:1 (I)", "RENAME A:1 B", "COPY A:1 B", "LIST A:1",
                                 "PURGE :1 (MPW=\"PASSWORD\")"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(m, lines[i], "DIRECTORY READ ERROR\n");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(attrib_sets_everything_at_once),
        DOS_TEST(attrib_knows_every_level_and_leaves_visibility),
        DOS_TEST(attrib_is_lenient_and_the_last_item_wins),
        DOS_TEST(attrib_changes_nothing_after_a_fault),
        DOS_TEST(rename_changes_only_the_name),
        DOS_TEST(rename_looks_for_duplicates_on_one_drive),
        DOS_TEST(rename_refuses),
        DOS_TEST(a_damaged_directory_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
