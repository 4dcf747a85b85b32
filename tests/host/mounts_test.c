// Files dropped on the window while it holds unsaved changes.
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/host.h"
#include "host/mounts.h"
#include "host/output.h"
#include "support/media.h"

enum { FILE_SIZE = 300, FILE_SEED = 7 };

static char folder[64];

// In a folder of its own, mine.dsk is in drive 0 with a file that is not yet saved.
static int set_up(void **state) {
    strcpy(folder, "/tmp/granule-XXXXXX");
    assert_int_equal(chdir(mkdtemp(folder)), 0);
    setenv("TMPDIR", folder, true);
    GranuleDisk *disk = granule_system_disk();
    assert_true(output_disk("mine.dsk", disk, GRANULE_FORMAT_JV1));
    assert_true(output_disk("other.dsk", disk, GRANULE_FORMAT_JV1));
    granule_disk_free(disk);
    static Mounts mounts;
    mounts = mounts_new(granule_new(NULL), CHANGES_SAVED);
    assert_true(mounts_open_path(&mounts, "mine.dsk"));
    media_put_random(granule_disk(mounts.machine, 0), "NEW/DAT", FILE_SIZE, FILE_SEED);
    *state = &mounts;
    return 0;
}

static int tear_down(void **state) {
    Mounts *mounts = *state;
    granule_free(mounts->machine);
    mounts_free(mounts);
    glob_t found;
    glob("*/*", 0, NULL, &found);
    glob("*", GLOB_APPEND, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        remove(found.gl_pathv[i]);
    }
    globfree(&found);
    return rmdir(folder);
}

static void assert_saved_in(const char *pattern) {
    glob_t found;
    GranuleBytes image;
    assert_int_equal(glob(pattern, 0, NULL, &found), 0);
    assert_true(host_read_file(found.gl_pathv[0], GRANULE_DISK_LIMIT, &image, NULL));
    GranuleDisk *disk = media_decode(image, NULL);
    media_assert_random(disk, "NEW/DAT", FILE_SIZE, FILE_SEED);
    granule_disk_free(disk);
    free(image.data);
    globfree(&found);
}

static void a_snapshot_waits_for_the_disks_to_be_saved(void **state) {
    Mounts *mounts = *state;
    Granule *empty = granule_new(NULL);
    GranuleBytes snapshot;
    assert_true(granule_snapshot_save(empty, &snapshot, NULL));
    assert_true(output_bytes("s.granule", snapshot));
    granule_free(empty);
    assert_true(mounts_open_path(mounts, "s.granule"));
    assert_true(mounts_save(mounts));
    assert_saved_in("mine.dsk");
    assert_false(mounts->failed);
}

static void a_disk_dropped_again_has_its_changes(void **state) {
    Mounts *mounts = *state;
    assert_true(mounts_open_path(mounts, "mine.dsk"));
    media_assert_random(granule_disk(mounts->machine, 0), "NEW/DAT", FILE_SIZE, FILE_SEED);
}

static void a_data_disk_dropped_again_is_in_one_drive(void **state) {
    Mounts *mounts = *state;
    GranuleDisk *disk = media_sample_disk();
    assert_true(output_disk("data.dsk", disk, GRANULE_FORMAT_JV1));
    granule_disk_free(disk);
    assert_int_equal(symlink("data.dsk", "link.dsk"), 0);
    assert_true(mounts_open_path(mounts, "data.dsk"));
    assert_true(mounts_open_path(mounts, "link.dsk"));
    assert_non_null(granule_disk(mounts->machine, 1));
    assert_null(granule_disk(mounts->machine, 2));
}

static void a_failed_save_is_remembered_and_loses_nothing(void **state) {
    Mounts *mounts = *state;
    assert_int_equal(chmod("mine.dsk", 0444), 0);
    setenv("TMPDIR", "absent", true);
    assert_false(mounts_open_path(mounts, "other.dsk"));
    setenv("TMPDIR", folder, true);
    assert_true(mounts_open_path(mounts, "other.dsk"));
    assert_saved_in("granule-unsaved-*/mine.dsk");
    assert_true(mounts_save(mounts));
    assert_true(mounts->failed);
}

int main(void) {
#define MOUNTS_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        MOUNTS_TEST(a_snapshot_waits_for_the_disks_to_be_saved),
        MOUNTS_TEST(a_disk_dropped_again_has_its_changes),
        MOUNTS_TEST(a_data_disk_dropped_again_is_in_one_drive),
        MOUNTS_TEST(a_failed_save_is_remembered_and_loses_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
