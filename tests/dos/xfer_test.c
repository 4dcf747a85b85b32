// XFER.
#include <stdio.h>

#include "support/dos_disks.h"

// The disk in drive 1 becomes the source, and an empty one the destination.
static DiskChanger start(Granule *m, int drive) {
    GranuleDisk *source = granule_swap_disk(m, 1, NULL);
    return changer_start(m, drive, source, granule_disk_new_data("TARGET", NULL));
}

static void xfer(DiskChanger *changer, const char *line, const char *prompts, const char *output) {
    char screen[128];
    dos_command(changer->machine, line);
    assert_string_equal(changer_obey(changer), prompts);
    snprintf(screen, sizeof screen, "%s\n%s\nVTOS READY", line, output);
    guest_assert_shows(changer->machine, screen);
}

static void finish_with_copy(DiskChanger *changer, const char *name, size_t size) {
    changer_mount(changer, DISK_DESTINATION);
    dos_assert_pattern(changer->machine, changer->drive, name, size);
    dos_assert_consistent(changer->machine, changer->drive);
    changer_finish(changer);
}

static void a_small_file_takes_eight_prompts_on_drive_0(void **state) {
    dos_put_pattern(*state, 1, "SMALL/DAT", 700);
    DiskChanger changer = start(*state, 0);
    xfer(&changer, "XFER SMALL/DAT", "SDYSDYDY", "");
    finish_with_copy(&changer, "SMALL/DAT", 700);
}

static void and_four_on_another_drive(void **state) {
    dos_put_pattern(*state, 1, "SMALL", 700);
    dos_expect(*state, "ATTRIB SMALL (U=KEY,A=KEY)", "");
    DiskChanger changer = start(*state, 1);
    xfer(&changer, "XFER SMALL.KEY:1", "SDSD", "");
    assert_int_equal(dos_file_info(*state, 1, "SMALL").access_password, password_hash("KEY"));
    finish_with_copy(&changer, "SMALL", 700);
}

// Gaps between small files give the large one an extension entry.
static void a_large_scattered_file_goes_in_parts(void **state) {
    Granule *m = *state;
    char name[] = "A";
    for (name[0] = 'A'; name[0] <= 'P'; name[0]++) {
        dos_put_pattern(m, 1, name, 1);
    }
    dos_fill_disk(m, 1, 45);
    for (name[0] = 'A'; name[0] <= 'P'; name[0] += 2) {
        assert_true(granule_disk_delete_file(granule_disk(m, 1), name, NULL));
    }
    const size_t size = dos_free_bytes(m, 1) - 1;
    dos_put_pattern(m, 1, "LARGE", size);
    DiskChanger changer = start(m, 0);
    xfer(&changer, "XFER LARGE:0!", "SDYSDSDYDY", "");
    finish_with_copy(&changer, "LARGE", size);
}

static void a_wrong_disk_brings_the_prompt_again(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "A", 10);
    DiskChanger changer = start(m, 1);
    dos_command(m, "XFER A:1");
    const DiskRole inserted[] = {DISK_SOURCE, DISK_DESTINATION, DISK_DESTINATION,
                                 DISK_SYSTEM, DISK_SOURCE,      DISK_SOURCE};
    for (size_t i = 0; i < COUNT_OF(inserted); i++) {
        changer_mount(&changer, inserted[i]);
        guest_enter(m, "");
    }
    assert_string_equal(changer_obey(&changer), "D");
    finish_with_copy(&changer, "A", 10);
}

static void other_drives_are_not_searched(void **state) {
    Granule *m = *state;
    DiskChanger changer = start(m, 0);
    guest_insert(m, 1, dos_data_disk());
    dos_put_pattern(m, 1, "A", 10);
    xfer(&changer, "XFER A", "SY", "FILE NOT IN DIRECTORY\n");
    changer_finish(&changer);
}

static void twin_disks_are_refused(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "A", 10);
    DiskChanger changer = changer_start(m, 0, granule_swap_disk(m, 1, NULL), dos_data_disk());
    xfer(&changer, "XFER A", "SDY", "SOURCE AND DESTINATION DISKS ARE THE SAME\n");
    changer_finish(&changer);
}

static void errors_wait_for_the_system_disk(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "A", 3000);
    GranuleDisk *source = granule_swap_disk(m, 1, granule_disk_new_data("FULL", NULL));
    dos_fill_disk(m, 1, 1);
    DiskChanger changer = changer_start(m, 0, source, granule_swap_disk(m, 1, NULL));
    xfer(&changer, "XFER A", "SDYSDYDY", "DISK SPACE FULL\n");
    granule_disk_protect(changer.disks[DISK_DESTINATION], true);
    xfer(&changer, "XFER A", "SDY", "WRITE PROTECTED DISK\n");
    changer_mount(&changer, DISK_DESTINATION);
    assert_false(dos_exists(m, 0, "A"));
    dos_assert_consistent(m, 0);
    changer_mount(&changer, DISK_SYSTEM);
    changer_finish(&changer);
    changer = changer_start(m, 0, granule_disk_new(), NULL);
    xfer(&changer, "XFER A", "SY", "GAT READ ERROR\n");
    changer_finish(&changer);
}

static void xfer_refuses(void **state) {
    Granule *m = *state;
    dos_expect(m, "XFER", "FILE SPEC REQUIRED\n");
    dos_expect(m, "XFER A:8", "ILLEGAL DRIVE NUMBER\n");
    dos_run_chain(m, "XFER A\n");
    guest_assert_shows(m, "INVALID COMMAND DURING PROGRAM CHAINING\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(a_small_file_takes_eight_prompts_on_drive_0),
        DOS_TEST(and_four_on_another_drive),
        DOS_TEST(a_large_scattered_file_goes_in_parts),
        DOS_TEST(a_wrong_disk_brings_the_prompt_again),
        DOS_TEST(other_drives_are_not_searched),
        DOS_TEST(twin_disks_are_refused),
        DOS_TEST(errors_wait_for_the_system_disk),
        DOS_TEST(xfer_refuses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
