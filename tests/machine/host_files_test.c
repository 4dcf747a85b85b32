// Real DOSes and the host read each other's files.
#include <stdlib.h>

#include "media/boot.h"
#include "support/media.h"
#include "support/real_dos.h"

enum { SCATTERED_SIZE = 6 * 1280 - 77 };

// The guest copies a file that the host has scattered over six extents into what gaps are left.
static void exchange_files(Granule *m, const char *copy, const char *kill) {
    GranuleDisk *disk = granule_disk(m, 1);
    media_fragment(disk, 12);
    media_put_random(disk, "HOST/DAT", SCATTERED_SIZE, 5);
    guest_enter(m, copy);
    media_assert_random(disk, "GUEST/DAT", SCATTERED_SIZE, 5);
    media_assert_consistent(disk);
    guest_enter(m, kill);
    assert_false(granule_disk_delete_file(disk, "HOST/DAT", NULL));
    assert_true(granule_disk_delete_file(disk, "GUEST/DAT", NULL));
    media_assert_consistent(disk);
}

static void ldos_shares_a_disk_that_the_host_formatted(void **state) {
    (void)state;
    Granule *m = ldos_boot(OWN_ROM);
    guest_insert(m, 1, granule_disk_new_data("HOST", NULL));
    exchange_files(m, "COPY HOST/DAT:1 GUEST/DAT:1", "KILL HOST/DAT:1");
    guest_enter(m, "FREE");
    guest_assert_shows(m, "HOST");
    granule_free(m);
}

static void trsdos_shares_a_disk_that_the_host_formatted(void **state) {
    (void)state;
    Granule *m = real_dos_start(OWN_ROM, "trsdos23-talker80.dmk");
    guest_insert(m, 1, granule_disk_new_data("HOST", NULL));
    guest_enter(m, "FREE");
    guest_assert_shows(m, "DRIVE 1 --  HOST       00/00/00     48 FILES,    67 GRANS");
    exchange_files(m, "COPY HOST/DAT:1 TO GUEST/DAT:1", "KILL HOST/DAT:1");
    granule_free(m);
}

static void the_host_shares_each_kind_of_disk_that_ldos_formats(void **state) {
    (void)state;
    static const struct {
        const char *command;
        uint32_t size;
    } kinds[] = {
        {"FORMAT :1 (NAME=\"A\",SDEN,SIDES=2,CYL=40,Q=N,ABS)", 40 * 2 * 10 * 256},
        {"FORMAT :1 (NAME=\"B\",DDEN,SIDES=1,CYL=40,Q=N,ABS)", 40 * 18 * 256},
        {"FORMAT :1 (NAME=\"C\",DDEN,SIDES=2,CYL=80,Q=N,ABS)", 80 * 2 * 18 * 256},
    };
    Granule *m = ldos_boot(OWN_ROM);
    guest_enter(m, "FDUBL (PERCOM)");
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        guest_insert(m, 1, granule_disk_new());
        guest_enter(m, kinds[i].command);
        GranuleDirectory directory;
        assert_true(granule_disk_list(granule_disk(m, 1), &directory, NULL));
        assert_int_equal(directory.total_bytes, kinds[i].size);
        assert_false(disk_is_bootable(granule_disk(m, 1)));
        exchange_files(m, "COPY HOST/DAT:1 GUEST/DAT:1", "KILL HOST/DAT:1");
    }
    granule_free(m);
}

static void newdos_80_shares_its_own_disks(void **state) {
    (void)state;
    static const char *const names[] = {"newdos80v2-80t.jv1", "newdos80v2-40t-dsdd.dmk"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Granule *m = real_dos_start(OWN_ROM, names[i]);
        media_put_random(granule_disk(m, 0), "HOST/DAT", 9000, 6);
        guest_enter(m, "COPY HOST/DAT:0 GUEST/DAT:0");
        media_assert_random(granule_disk(m, 0), "GUEST/DAT", 9000, 6);
        media_assert_consistent(granule_disk(m, 0));
        granule_free(m);
    }
}

static void ldos_runs_a_job_saved_on_windows(void **state) {
    (void)state;
    Granule *m = ldos_boot(OWN_ROM);
    GranuleBytes job;
    guest_insert(m, 1, granule_disk_new_data(NULL, NULL));
    assert_true(
        granule_text_to_dos("JOB/JCL", LITERAL("\xEF\xBB\xBF. a job\r\ndir :1"), &job, NULL));
    assert_true(granule_disk_write_file(granule_disk(m, 1), "JOB/JCL", job.data, job.size, NULL));
    guest_type(m, "DO = JOB\n");
    guest_wait(m, "Drive :1 DATA");
    guest_wait(m, "Job done");
    free(job.data);
    granule_free(m);
}

static void a_new_data_disk_says_that_it_has_no_system(void **state) {
    Granule *m = guest_new(guest_rom(state), NULL);
    guest_insert(m, 0, granule_disk_new_data(NULL, NULL));
    guest_wait(m, " NOT A SYSTEM DISK\n");
    granule_free(m);
}

static void real_disks_are_listed_and_found_consistent(void **state) {
    (void)state;
    static const struct {
        const char *name, *label;
        int files;
        bool bootable;
    } disks[] = {
        {"aigames1.jv1", "AIGAMES1", 11, false},
        {"ldos531.jv3", "LDOS531", 29, true},
        {"ldos531-xtra.dmk", "LDOSXTRA", 23, false},
        {"ldos531.hfe", "LDOS531", 29, true},
        {"ldos-data-40t-ds.dmk", "TRS80DSK", 21, false},
        {"ldos531-80t-ds-midi.jv3", "LDOS531", 58, true},
        {"trsdos23-talker80.dmk", "TRSDOS", 31, true},
        {"newdos22-40t.jv3", "NEWDOS+", 28, true},
        {"newdos80v2-80t.jv1", "NEWDOS80", 37, true},
        {"newdos80v2-40t-dsdd.dmk", "NewDos80", 45, true},
    };
    for (size_t i = 0; i < COUNT_OF(disks); i++) {
        GranuleDisk *disk = guest_media_disk(disks[i].name);
        GranuleDirectory directory;
        assert_true(granule_disk_list(disk, &directory, NULL));
        assert_string_equal(directory.label.name, disks[i].label);
        assert_int_equal(directory.count, disks[i].files);
        assert_int_equal(disk_is_bootable(disk), disks[i].bootable);
        media_assert_consistent(disk);
        granule_disk_free(disk);
    }
}

static void hfe_images_boot(void **state) {
    Granule *m = real_dos_start(guest_rom(state), "trsdos23-talker80.hfe");
    guest_enter(m, "DIR :0");
    guest_assert_shows(m, "BUSYTEST/BAS");
    guest_insert(m, 0, guest_media_disk("ldos531.hfe"));
    granule_power_cycle(m);
    guest_wait(m, "Date ?");
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ldos_shares_a_disk_that_the_host_formatted),
        cmocka_unit_test(trsdos_shares_a_disk_that_the_host_formatted),
        cmocka_unit_test(the_host_shares_each_kind_of_disk_that_ldos_formats),
        cmocka_unit_test(newdos_80_shares_its_own_disks),
        cmocka_unit_test(ldos_runs_a_job_saved_on_windows),
        ON_BOTH_ROMS(a_new_data_disk_says_that_it_has_no_system),
        cmocka_unit_test(real_disks_are_listed_and_found_consistent),
        ON_BOTH_ROMS(hfe_images_boot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
