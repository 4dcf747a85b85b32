// BACKUP.
#include <stdlib.h>

#include "media/fs/layout.h"
#include "support/dos_disks.h"

static const char COMPLETE[] = "BACKUP COMPLETE\n";

// Every granule in use matches, and so does the whole directory.
static void assert_same_disk(const GranuleDisk *source, const GranuleDisk *copy) {
    GranuleImage images[2];
    assert_true(granule_disk_encode(source, GRANULE_FORMAT_JV1, &images[0], NULL));
    assert_true(granule_disk_encode(copy, GRANULE_FORMAT_JV1, &images[1], NULL));
    assert_int_equal(images[1].format, GRANULE_FORMAT_JV1);
    assert_int_equal(images[1].bytes.size, images[0].bytes.size);
    const uint8_t *table =
        images[0].bytes.data + (size_t)DOS_DIRECTORY_TRACK * 2 * DOS_GRANULE_SIZE;
    for (size_t granule = 0; granule < images[0].bytes.size / DOS_GRANULE_SIZE; granule++) {
        const size_t at = granule * DOS_GRANULE_SIZE;
        if (table[granule / 2] >> granule % 2 & 1) {
            assert_memory_equal(images[0].bytes.data + at, images[1].bytes.data + at,
                                DOS_GRANULE_SIZE);
        }
    }
    free(images[0].bytes.data);
    free(images[1].bytes.data);
}

static void a_backup_of_the_system_disk_boots(void **state) {
    Granule *m = *state;
    guest_insert(m, 1, granule_disk_new());
    dos_expect(m, "BACKUP :0 TO :1", COMPLETE);
    assert_same_disk(granule_disk(m, 0), granule_disk(m, 1));
    Granule *second = dos_boot_disk(OWN_ROM, granule_swap_disk(m, 1, NULL));
    dos_expect(second, "COPY", "FILE SPEC REQUIRED\n");
    granule_free(second);
}

static void works_on_the_original_rom(void **state) {
    dos_put_pattern(*state, 1, "A", 3000);
    Granule *m = dos_boot_disk(ORIGINAL_ROM, dos_system_disk());
    guest_insert(m, 2, granule_swap_disk(*state, 1, NULL));
    dos_command(m, "BACKUP :2 :1");
    guest_enter(m, "Y");
    assert_same_disk(granule_disk(m, 2), granule_disk(m, 1));
    granule_free(m);
}

static void asks_for_the_drives_and_before_erasing(void **state) {
    Granule *m = *state;
    guest_insert(m, 2, granule_disk_new_data("OLD", NULL));
    dos_put_pattern(m, 1, "A", 3000);
    dos_command(m, "BACKUP");
    guest_enter(m, "1\n:2\nN");
    guest_assert_shows(m, "SOURCE DRIVE NUMBER ? 1\nDESTINATION DRIVE NUMBER ? :2\n"
                          "DISK CONTAINS DATA -- NAME=OLD      DATE=00/00/00\n"
                          "ARE YOU SURE YOU WANT TO ERASE IT ? N\nCANCELLED\n");
    assert_int_equal(granule_disk_revision(granule_disk(m, 2)), 0);
    dos_command(m, "backup 1");
    guest_enter(m, "2\nY");
    assert_same_disk(granule_disk(m, 1), granule_disk(m, 2));
}

static void backs_up_from_a_chain(void **state) {
    Granule *m = *state;
    guest_insert(m, 2, dos_data_disk());
    dos_put_pattern(m, 1, "A", 3000);
    dos_run_chain(m, "BACKUP :1 :2 (ABS)\nRENAME A:1 B\nBACKUP\n1\n2\nY\n");
    guest_assert_shows(m, "CHAINING COMPLETED");
    dos_assert_pattern(m, 2, "B", 3000);
    dos_run_chain(m, "BACKUP :0 :0\n");
    guest_assert_shows(m, "INVALID COMMAND DURING PROGRAM CHAINING\n");
}

static DiskChanger one_drive(Granule *m, GranuleDisk *destination) {
    dos_fill_disk(m, 1, 0);
    return changer_start(m, 0, granule_swap_disk(m, 1, NULL), destination);
}

static void finish_backup(DiskChanger *changer, const char *prompts) {
    assert_string_equal(changer_obey(changer), prompts);
    guest_assert_shows(changer->machine, COMPLETE);
    assert_same_disk(changer->disks[DISK_SOURCE], changer->disks[DISK_DESTINATION]);
    changer_finish(changer);
}

static void one_drive_is_enough_and_a_wrong_disk_is_never_written(void **state) {
    Granule *m = *state;
    DiskChanger changer = one_drive(m, granule_disk_new());
    const uint32_t revision = granule_disk_revision(changer.disks[DISK_SOURCE]);
    dos_command(m, "BACKUP :0 :0");
    const DiskRole inserted[] = {DISK_SOURCE, DISK_DESTINATION, DISK_DESTINATION, DISK_SYSTEM,
                                 DISK_SOURCE, DISK_SOURCE,      DISK_SYSTEM};
    for (size_t i = 0; i < COUNT_OF(inserted); i++) {
        changer_mount(&changer, inserted[i]);
        guest_enter(m, "");
    }
    assert_int_equal(granule_disk_revision(changer.disks[DISK_SOURCE]), revision);
    assert_int_equal(granule_disk_revision(changer.disks[DISK_SYSTEM]), 0);
    finish_backup(&changer, "DSDY");
}

static void forgetting_to_swap_does_no_harm(void **state) {
    Granule *m = *state;
    dos_command(m, "BACKUP :0 :0 (ABS)");
    guest_enter(m, "\n\n");
    guest_assert_shows(m, "SOURCE AND DESTINATION DISKS ARE THE SAME\n");
    dos_command(m, "BACKUP :1 :0");
    guest_type(m, "{BREAK}");
    guest_settle(m);
    guest_enter(m, "");
    guest_assert_shows(m, "CANCELLED\n");
    assert_int_equal(granule_disk_revision(granule_disk(m, 0)), 0);
}

static void x_puts_the_source_in_drive_0(void **state) {
    Granule *m = *state;
    DiskChanger changer = one_drive(m, NULL);
    guest_insert(m, 1, granule_disk_new());
    dos_command(m, "BACKUP :0 :1 (X)");
    assert_string_equal(changer_obey(&changer), "SY");
    assert_same_disk(changer.disks[DISK_SOURCE], granule_disk(m, 1));
    changer_finish(&changer);
}

static void copies_80_cylinders_with_16_kb(void **state) {
    Granule *m = *state;
    GranuleConfig config = granule_config(m);
    config.ram_kb = 16;
    assert_true(granule_configure(m, &config));
    guest_settle(m);
    guest_insert(m, 2, granule_disk_new());
    dos_command(m, "FORMAT :1 (Q=N,ABS,CYL=80)");
    dos_put_pattern(m, 1, "A", 60000);
    dos_put_pattern(m, 1, "B", 60000);
    dos_expect(m, "BACKUP :1 :2", COMPLETE);
    assert_same_disk(granule_disk(m, 1), granule_disk(m, 2));
    dos_expect(m, "MEMORY (HIGH=X'7400')", "");
    dos_expect(m, "BACKUP :1 :2", "NOT ENOUGH MEMORY\n");
}

static void only_a_flaw_in_a_file_matters(void **state) {
    Granule *m = *state;
    guest_insert(m, 2, granule_disk_new());
    dos_put_pattern(m, 1, "A", 3000);
    dos_spoil_sector(m, 1, 33, 0);
    dos_spoil_sector(m, 1, 34, 0);
    dos_change_byte(m, 1, DOS_DIRECTORY_TRACK, GAT_SECTOR, 34, 0xFD);
    dos_change_byte(m, 1, DOS_DIRECTORY_TRACK, GAT_SECTOR, GAT_LOCKOUT + 34, 0xFD);
    dos_expect(m, "BACKUP :1 :2", COMPLETE);
    dos_spoil_file(m, 1, "A", 2);
    dos_expect(m, "BACKUP :1 :2 (ABS)", "PARITY ERROR DURING READ\n");
    dos_assert_pattern(m, 2, "A", 3000);
    dos_spoil_sector(m, 1, DOS_DIRECTORY_TRACK, 5);
    dos_expect(m, "BACKUP :1 :2 (ABS)", "DIRECTORY READ ERROR\n");
}

static void backup_refuses(void **state) {
    Granule *m = *state;
    dos_expect(m, "BACKUP :1 :2 (FAST)", "PARAMETER ERROR\n");
    dos_expect(m, "BACKUP :1 :8", "ILLEGAL DRIVE NUMBER\n");
    dos_expect(m, "BACKUP :5 :1", "ILLEGAL DRIVE NUMBER\n");
    dos_expect(m, "BACKUP :2 :1", "DEVICE NOT AVAILABLE\n");
    dos_expect(m, "BACKUP :1 :2", "DEVICE NOT AVAILABLE\n");
    guest_insert(m, 2, granule_disk_new());
    dos_expect(m, "BACKUP :2 :1", "GAT READ ERROR\n");
    dos_write_protect(m, 2);
    dos_expect(m, "BACKUP :1 :2", "WRITE PROTECTED DISK\n");
}

static void back_up_other_dos(Granule *m, const char *name, const char *greeting) {
    guest_insert(m, 1, guest_media_disk(name));
    guest_insert(m, 2, granule_disk_new());
    dos_expect(m, "BACKUP :1 :2", COMPLETE);
    assert_same_disk(granule_disk(m, 1), granule_disk(m, 2));
    guest_insert(m, 0, granule_swap_disk(m, 2, NULL));
    granule_power_cycle(m);
    guest_wait(m, greeting);
}

static void a_backup_of_ldos_boots(void **state) {
    back_up_other_dos(*state, "ldos531.jv1", "Date ?");
}

static void a_backup_of_trsdos_boots(void **state) {
    back_up_other_dos(*state, "trsdos23-talker80.dmk", "DOS READY");
}

static void a_backup_of_newdos_boots(void **state) {
    back_up_other_dos(*state, "newdos80v2-80t.jv1", "NEWDOS/80");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(a_backup_of_the_system_disk_boots),
        DOS_TEST(works_on_the_original_rom),
        DOS_TEST(asks_for_the_drives_and_before_erasing),
        DOS_TEST(backs_up_from_a_chain),
        DOS_TEST(one_drive_is_enough_and_a_wrong_disk_is_never_written),
        DOS_TEST(forgetting_to_swap_does_no_harm),
        DOS_TEST(x_puts_the_source_in_drive_0),
        DOS_TEST(copies_80_cylinders_with_16_kb),
        DOS_TEST(only_a_flaw_in_a_file_matters),
        DOS_TEST(backup_refuses),
        DOS_TEST(a_backup_of_ldos_boots),
        DOS_TEST(a_backup_of_trsdos_boots),
        DOS_TEST(a_backup_of_newdos_boots),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
