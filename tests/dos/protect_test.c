// PROT and PURGE.
#include "media/fs/layout.h"
#include "support/dos_disks.h"

#define MPW "MPW=\"PASSWORD\""

static void assert_passwords(const Granule *m, const char *name, const char *password) {
    const GranuleFileInfo file = dos_file_info(m, 1, name);
    assert_int_equal(file.update_password, password_hash(password));
    assert_int_equal(file.access_password, password_hash(password));
}

static uint8_t table_byte(const Granule *m, int sector, int offset) {
    uint8_t data[256];
    dos_read_sector(m, 1, DOS_DIRECTORY_TRACK, sector, data);
    return data[offset];
}

static void prot_takes_a_name_and_a_password(void **state) {
    Granule *m = *state;
    dos_expect(m, "PROT :1 (NAME=\"games\",PW=\"secret\"," MPW ")", "");
    assert_string_equal(dos_label(m, 1).name, "GAMES");
    assert_int_equal(dos_label(m, 1).password, password_hash("SECRET"));
    dos_expect(m, "PROT :1 (NAME=\"X\"," MPW ")", "INVALID MASTER PASSWORD\n");
    dos_expect(m, "prot 1 (name=\"much too long\",mpw=\"secret\"", "");
    assert_string_equal(dos_label(m, 1).name, "MUCH TOO");
    dos_assert_consistent(m, 1);
}

static void prot_asks_for_what_is_bare(void **state) {
    Granule *m = *state;
    dos_command(m, "PROT :1 (NAME,PW)");
    guest_enter(m, "PASSWORD\nGAMES\nKEY");
    guest_assert_shows(m, "MASTER PASSWORD ?      PASSWORD\n"
                          "NEW DISK PACK NAME ?   GAMES\n"
                          "NEW MASTER PASSWORD ?  KEY\n");
    assert_string_equal(dos_label(m, 1).name, "GAMES");
    assert_int_equal(dos_label(m, 1).password, password_hash("KEY"));
    dos_command(m, "PROT :1 (NAME)");
    guest_type(m, "KEY\nOTHER{BREAK}");
    guest_wait(m, "VTOS READY");
    assert_string_equal(dos_label(m, 1).name, "GAMES");
}

static void every_disk_accepts_the_universal_hash(void **state) {
    Granule *m = *state;
    assert_int_equal(password_hash("AQMW"), 0xC294);
    dos_expect(m, "PROT (NAME=\"DRIVE0\",MPW=\"AQMW\")", "");
    assert_string_equal(dos_label(m, 0).name, "DRIVE0");
}

static void lock_and_unlock_reach_visible_user_files(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "HIDDEN", "", 0);
    dos_put(m, 1, "READ", "", 0);
    dos_protect_file(m, 1, "READ", 5);
    dos_expect(m, "ATTRIB HIDDEN (I)", "");
    dos_fill_directory(m, 1);
    const uint16_t system_password = dos_file_info(m, 1, "DIR/SYS").update_password;
    dos_expect(m, "PROT :1 (UNLOCK,LOCK,PW=\"NEW\"," MPW ")", "");
    assert_passwords(m, "READ", "NEW");
    assert_passwords(m, "F1", "NEW");
    assert_passwords(m, "F46", "NEW");
    assert_passwords(m, "HIDDEN", "");
    assert_int_equal(dos_file_info(m, 1, "READ").protection, 5);
    assert_int_equal(dos_file_info(m, 1, "DIR/SYS").update_password, system_password);
    dos_expect(m, "PROT :1 (UNLOCK,MPW=\"NEW\")", "");
    assert_passwords(m, "READ", "");
    assert_passwords(m, "F1", "");
    dos_assert_consistent(m, 1);
}

static void prot_brings_a_trsdos_disk_up_to_date(void **state) {
    Granule *m = *state;
    dos_change_byte(m, 1, DOS_DIRECTORY_TRACK, GAT_SECTOR, GAT_VERSION, 0x23);
    dos_change_byte(m, 1, DOS_DIRECTORY_TRACK, GAT_SECTOR, GAT_EXTRA_CYLINDERS, 0xFF);
    dos_change_byte(m, 1, DOS_DIRECTORY_TRACK, HIT_SECTOR, SLOT_DIRECTORY, 0x2C);
    dos_change_byte(m, 1, DOS_DIRECTORY_TRACK, FIRST_ENTRY_SECTOR + SLOT_DIRECTORY,
                    ENTRY_ACCESS_PASSWORD, 0);
    dos_expect(m, "PROT :1 (UNLOCK," MPW ")", "NOTE: FILE DIR/SYS IS NOW READ ENABLED\n");
    assert_int_equal(table_byte(m, HIT_SECTOR, SLOT_DIRECTORY), 0xC4);
    assert_int_equal(dos_file_info(m, 1, "DIR/SYS").access_password, GRANULE_NO_PASSWORD);
    assert_int_equal(table_byte(m, GAT_SECTOR, GAT_EXTRA_CYLINDERS), 0);
    const int sizes[][2] = {{0x83, 5}, {0x88, 35}, {0xA6, 42}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        dos_change_byte(m, 1, DOS_DIRECTORY_TRACK, GAT_SECTOR, sizes[i][0], 0xFC);
        dos_expect(m, "PROT :1 (UNLOCK," MPW ")", "");
        assert_int_equal(table_byte(m, GAT_SECTOR, GAT_EXTRA_CYLINDERS), sizes[i][1]);
    }
    assert_int_equal(table_byte(m, GAT_SECTOR, GAT_VERSION), 0x23);
}

static void prot_refuses(void **state) {
    Granule *m = *state;
    dos_expect(m, "PROT :1", "-NOTHING DONE-\n");
    dos_expect(m, "PROT :1 (" MPW ")", "-NOTHING DONE-\n");
    dos_expect(m, "PROT :1 (L)", "PARAMETER ERROR\n");
    dos_expect(m, "PROT :1 (NAME=5," MPW ")", "PARAMETER ERROR\n");
    dos_expect(m, "PROT :8 (LOCK)", "ILLEGAL DRIVE NUMBER\n");
    dos_expect(m, "PROT :2 (LOCK," MPW ")", "DEVICE NOT AVAILABLE\n");
    dos_write_protect(m, 1);
    dos_expect(m, "PROT :1 (LOCK," MPW ")", "WRITE PROTECTED DISK\n");
}

static void neither_runs_in_a_chain(void **state) {
    Granule *m = *state;
    dos_run_chain(m, "PROT :1 (LOCK," MPW ")\n");
    guest_assert_shows(m, "INVALID COMMAND DURING PROGRAM CHAINING\n");
    dos_run_chain(m, "PURGE :1\n");
    guest_assert_shows(m, "INVALID COMMAND DURING PROGRAM CHAINING\n");
}

// The host fills the directory's sectors in turn, so these files are offered in this order.
static void purge_kills_what_is_answered_with_y(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "KEEP/BAS", 300);
    dos_put_pattern(m, 1, "GUARDED/CMD", 3000);
    dos_put_pattern(m, 1, "DATA", 300);
    dos_put_pattern(m, 1, "SKIPPED", 300);
    dos_expect(m, "ATTRIB GUARDED/CMD (U=A,A=B,P=EXEC,I)", "");
    dos_command(m, "PURGE :1");
    guest_enter(m, "PASSWORD\nNOPE\nyes\n");
    guest_type(m, "Y{BREAK}");
    guest_settle(m);
    guest_assert_shows(m, "MASTER PASSWORD ?      PASSWORD\n"
                          "PURGE FILE: KEEP/BAS ? NOP\n"
                          "                                   *** PURGED ***\n"
                          "PURGE FILE: DATA ?\n"
                          "PURGE FILE: SKIPPED ? Y\n\n\nVTOS READY");
    assert_false(dos_exists(m, 1, "GUARDED/CMD"));
    assert_true(dos_exists(m, 1, "SKIPPED"));
    assert_int_equal(dos_free_bytes(m, 1), (67 - 3) * DOS_GRANULE_SIZE);
    dos_assert_consistent(m, 1);
}

static void purge_offers_every_entry_of_a_full_directory(void **state) {
    Granule *m = *state;
    dos_fill_directory(m, 1);
    dos_command(m, "PURGE :1 (" MPW ")");
    for (int file = 0; file < 48; file++) {
        guest_assert_lacks(m, "VTOS READY");
        guest_enter(m, "Y");
    }
    guest_assert_shows(m, "VTOS READY");
    assert_true(dos_exists(m, 1, "BOOT/SYS") && dos_exists(m, 1, "DIR/SYS"));
    dos_expect(m, "PURGE :1 (" MPW ")", "\n");
    dos_assert_consistent(m, 1);
}

static void purge_offers_system_files_on_drive_0(void **state) {
    dos_command(*state, "PURGE (MPW=\"AQMW\")");
    guest_assert_shows(*state, "PURGE FILE: SYS6/SYS ?");
}

static void purge_refuses(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "A", "", 0);
    dos_expect(m, "PURGE :2", "ILLEGAL DRIVE NUMBER\n");
    dos_expect(m, "PURGE :1 (ALL)", "PARAMETER ERROR\n");
    dos_expect(m, "PURGE :1 (MPW=\"WRONG\")", "INVALID MASTER PASSWORD\n");
    dos_write_protect(m, 1);
    dos_command(m, "PURGE :1 (" MPW ")");
    guest_enter(m, "Y");
    guest_assert_shows(m, "WRITE PROTECTED DISK\n");
    assert_true(dos_exists(m, 1, "A"));
    granule_disk_protect(granule_disk(m, 1), false);
    dos_spoil_sector(m, 1, DOS_DIRECTORY_TRACK, HIT_SECTOR);
    dos_expect(m, "PURGE :1 (" MPW ")", "HIT READ ERROR\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(prot_takes_a_name_and_a_password),
        DOS_TEST(prot_asks_for_what_is_bare),
        DOS_TEST(every_disk_accepts_the_universal_hash),
        DOS_TEST(lock_and_unlock_reach_visible_user_files),
        DOS_TEST(prot_brings_a_trsdos_disk_up_to_date),
        DOS_TEST(prot_refuses),
        DOS_TEST(neither_runs_in_a_chain),
        DOS_TEST(purge_kills_what_is_answered_with_y),
        DOS_TEST(purge_offers_every_entry_of_a_full_directory),
        DOS_TEST(purge_offers_system_files_on_drive_0),
        DOS_TEST(purge_refuses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
