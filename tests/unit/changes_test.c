// A disk as its differences from another, and those differences on a later edition of it.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/changes.h"
#include "support/test.h"

static void put(GranuleDisk *disk, const char *name, int fill, size_t size) {
    uint8_t *bytes = malloc(size);
    memset(bytes, fill, size);
    assert_true(granule_disk_write_file(disk, name, bytes, size, NULL));
    free(bytes);
}

static void assert_holds(const GranuleDisk *disk, const char *name, int fill, size_t size) {
    GranuleBytes contents;
    assert_true(granule_disk_read_file(disk, name, &contents, NULL));
    assert_int_equal(contents.size, size);
    assert_int_equal(contents.data[size - 1], fill);
    free(contents.data);
}

static GranuleDirectory directory;

static GranuleFileInfo *entry(const GranuleDisk *disk, const char *name) {
    assert_true(granule_disk_list(disk, &directory, NULL));
    for (int i = 0; i < directory.count; i++) {
        if (strcmp(directory.files[i].name, name) == 0) {
            return &directory.files[i];
        }
    }
    return NULL;
}

static GranuleDisk *edition(int number, size_t sample_size) {
    GranuleDisk *disk = granule_disk_new_data("BASE", NULL);
    put(disk, "SAMPLE/BAS", number, sample_size);
    put(disk, "CORE/SYS", number, 3000 * (size_t)number);
    put(disk, number == 1 ? "OLD/TXT" : "NEWER/TXT", number, 10);
    GranuleFileInfo *core = entry(disk, "CORE/SYS");
    core->system = true;
    assert_true(granule_disk_set_attributes(disk, core, NULL));
    return disk;
}

// A new file with a password, a deleted one and an AUTO command, on the first edition.
static GranuleBytes some_changes(void) {
    GranuleDisk *base = edition(1, 500);
    GranuleDisk *disk = granule_disk_clone(base);
    put(disk, "MINE/TXT", 'M', 20000);
    assert_true(granule_disk_delete_file(disk, "OLD/TXT", NULL));
    GranuleFileInfo *mine = entry(disk, "MINE/TXT");
    mine->update_password = 0x1234;
    mine->protection = 5;
    assert_true(granule_disk_set_attributes(disk, mine, NULL));
    (void)snprintf(directory.label.auto_command, GRANULE_AUTO_SIZE, "LIST MINE/TXT");
    assert_true(granule_disk_set_label(disk, &directory.label, NULL));

    GranuleBytes changes;
    assert_true(changes_make(base, disk, &changes));
    granule_disk_free(base);
    granule_disk_free(disk);
    return changes;
}

static GranuleDisk *changed(GranuleDisk *disk) {
    GranuleBytes changes = some_changes();
    assert_in_range(changes.size, 20000, 20100);
    assert_true(changes_apply(disk, changes.data, changes.size, NULL));
    free(changes.data);
    assert_holds(disk, "MINE/TXT", 'M', 20000);
    assert_null(entry(disk, "OLD/TXT"));
    assert_int_equal(entry(disk, "MINE/TXT")->update_password, 0x1234);
    assert_int_equal(entry(disk, "MINE/TXT")->protection, 5);
    assert_string_equal(directory.label.auto_command, "LIST MINE/TXT");
    assert_int_equal(granule_disk_check(disk, NULL, NULL), 0);
    return disk;
}

static void changes_apply_to_the_same_edition_and_a_later_one(void **state) {
    (void)state;
    for (int number = 1; number <= 2; number++) {
        GranuleDisk *disk = changed(edition(number, 500));
        assert_holds(disk, "CORE/SYS", number, 3000 * (size_t)number);
        assert_holds(disk, "SAMPLE/BAS", number, 500);
        granule_disk_free(disk);
    }
}

static void a_fuller_edition_grows(void **state) {
    (void)state;
    GranuleDisk *disk = changed(edition(2, 70000));
    assert_holds(disk, "SAMPLE/BAS", 2, 70000);
    assert_int_equal(granule_disk_check(disk, NULL, NULL), 0);
    granule_disk_free(disk);
}

static void samples_make_way_in_a_fuller_directory(void **state) {
    (void)state;
    GranuleDisk *base = edition(2, 500);
    char name[GRANULE_NAME_SIZE] = "A0";
    for (int i = 1; granule_disk_write_file(base, name, (const uint8_t *)"", 0, NULL); i++) {
        (void)snprintf(name, sizeof name, "A%d", i);
    }
    GranuleDisk *disk = changed(base);
    assert_null(entry(disk, "SAMPLE/BAS"));
    assert_holds(disk, "CORE/SYS", 2, 6000);
    granule_disk_free(disk);
}

static void another_system_is_not_told_as_changes(void **state) {
    (void)state;
    GranuleDisk *disks[] = {edition(1, 500), edition(2, 500), granule_disk_new()};
    GranuleBytes changes;
    assert_false(changes_make(disks[0], disks[1], &changes));
    assert_false(changes_make(disks[0], disks[2], &changes));
    for (size_t i = 0; i < COUNT_OF(disks); i++) {
        granule_disk_free(disks[i]);
    }
}

static void damaged_changes_are_refused_or_leave_a_sound_disk(void **state) {
    (void)state;
    GranuleBytes changes = some_changes();
    GranuleMessage message;
    GranuleDisk *base = edition(1, 500);
    assert_false(changes_apply(base, changes.data, changes.size / 2, &message));
    assert_string_equal(message.text, "its list of files is damaged");

    uint32_t seed = 1;
    for (int round = 0; round < 300; round++) {
        GranuleDisk *disk = granule_disk_clone(base);
        size_t offset = test_random(&seed) % 60;
        uint8_t *byte = changes.data + (round % 2 ? offset : changes.size - 1 - offset);
        uint8_t sound = *byte;
        *byte = (uint8_t)test_random(&seed);
        if (changes_apply(disk, changes.data, changes.size, NULL)) {
            assert_int_equal(granule_disk_check(disk, NULL, NULL), 0);
        }
        *byte = sound;
        granule_disk_free(disk);
    }
    granule_disk_free(base);
    free(changes.data);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(changes_apply_to_the_same_edition_and_a_later_one),
        cmocka_unit_test(a_fuller_edition_grows),
        cmocka_unit_test(samples_make_way_in_a_fuller_directory),
        cmocka_unit_test(another_system_is_not_told_as_changes),
        cmocka_unit_test(damaged_changes_are_refused_or_leave_a_sound_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
