// The files on the disks of the Model III's TRSDOS 1.3.
#include <stdio.h>
#include <stdlib.h>

#include "media/cmd.h"
#include "media/fs/trsdos13.h"
#include "support/media.h"

enum { TRACKS = 40, GRANULE = 3 * SECTOR_SIZE, FREE_GRANULES = TRACKS * 6 - 1 - 6 };

static GranuleDisk *empty_disk(void) {
    GranuleDisk *disk = granule_disk_new();
    for (int track = 0; track < TRACKS; track++) {
        media_format_track(disk, track, 0, true, 1, 18, 1);
    }
    for (int number = 1; number <= 18; number++) {
        uint8_t sector[SECTOR_SIZE] = {0};
        if (number == 1) {
            sector[0] = 0x01;
            sector[STANDARD_DIRECTORY] = 0x3F;
        } else if (number > 2) {
            memcpy(sector + 240, "(c) 1980 Tandy", 15);
        }
        disk_write_sector(disk, (SectorAddress){STANDARD_DIRECTORY, 0, number}, sector);
    }
    return disk;
}

static void an_entry_is_written_as_trsdos_writes_it(void **state) {
    (void)state;
    GranuleDisk *disk = empty_disk();
    media_put_random(disk, "VC/CMD", 32 * GRANULE - 216, 1);
    uint8_t sector[SECTOR_SIZE];
    disk_read_sector(disk, (SectorAddress){STANDARD_DIRECTORY, 0, 3}, sector);
    static const char ENTRY[] = "\x10\0\0\x28\0VC      CMD\xEF\x5C\xEF\x5C\x5F\0"
                                "\0\x3F\5\x41\xFF\xFF";
    assert_memory_equal(sector, ENTRY, sizeof ENTRY - 1);
    assert_int_equal(sector[TRSDOS13_ENTRY_SIZE - 1], 0xFF);
    assert_int_equal(sector[TRSDOS13_ENTRY_SIZE], 0);
    media_assert_random(disk, "VC/CMD", 32 * GRANULE - 216, 1);
    media_assert_consistent(disk);
    granule_disk_free(disk);
}

static void the_directory_holds_80_files_of_any_size(void **state) {
    (void)state;
    GranuleDisk *disk = empty_disk();
    char name[GRANULE_NAME_SIZE];
    for (unsigned i = 0; i < TRSDOS13_SLOTS; i++) {
        snprintf(name, sizeof name, "F%u", i);
        media_put_random(disk, name, (size_t)i * 16, i + 1);
    }
    GranuleMessage message;
    assert_false(granule_disk_write_file(disk, "MORE", LITERAL("x"), &message));
    assert_string_equal(message.text, "the directory is full");
    media_assert_consistent(disk);
    for (unsigned i = 0; i < TRSDOS13_SLOTS; i++) {
        snprintf(name, sizeof name, "F%u", i);
        media_assert_random(disk, name, (size_t)i * 16, i + 1);
        assert_true(granule_disk_delete_file(disk, name, NULL));
    }
    GranuleDirectory directory;
    assert_true(granule_disk_list(disk, &directory, NULL));
    assert_int_equal(directory.free_entries, TRSDOS13_SLOTS);
    assert_int_equal(directory.free_bytes, FREE_GRANULES * GRANULE);
    granule_disk_free(disk);
}

static void a_file_may_lie_in_13_pieces(void **state) {
    (void)state;
    GranuleDisk *disk = empty_disk();
    char name[GRANULE_NAME_SIZE];
    for (int i = 0; i < 28; i++) {
        snprintf(name, sizeof name, "F%d", i);
        media_put_random(disk, name, 1, 1);
    }
    media_put_random(disk, "REST", (size_t)(FREE_GRANULES - 28) * GRANULE, 2);
    for (int i = 0; i < 28; i += 2) {
        snprintf(name, sizeof name, "F%d", i);
        assert_true(granule_disk_delete_file(disk, name, NULL));
    }
    const GranuleBytes data = media_random((size_t)14 * GRANULE, 3);
    GranuleMessage message;
    assert_false(granule_disk_write_file(disk, "PIECES", data.data, data.size, &message));
    assert_mentions(message.text, "more pieces than a file may have");
    media_put_random(disk, "PIECES", (size_t)13 * GRANULE, 3);
    media_assert_random(disk, "PIECES", (size_t)13 * GRANULE, 3);
    media_assert_consistent(disk);
    free(data.data);
    granule_disk_free(disk);
}

static void a_real_disk_is_listed_and_read(void **state) {
    (void)state;
    const GranuleBytes image = test_media("e182d3-visclcm3.dsk");
    GranuleDisk *disk = granule_disk_decode(image.data, image.size, NULL);
    GranuleDirectory directory;
    assert_true(granule_disk_list(disk, &directory, NULL));
    assert_int_equal(directory.count, 7);
    const GranuleFileInfo text = directory.files[2];
    assert_string_equal(text.name, "HERZ50/BLD");
    assert_true(text.size == 40 && text.year == 1981 && text.month == 5 && text.day == 0);
    assert_int_equal(text.update_password, GRANULE_NO_PASSWORD);
    GranuleBytes program;
    assert_true(granule_disk_read_file(disk, "VC/CMD", &program, NULL));
    assert_int_equal(program.size, 94 * SECTOR_SIZE);
    assert_true(cmd_decode(program.data, program.size, NULL, NULL) > program.size - SECTOR_SIZE);
    assert_int_equal(granule_disk_check(disk, NULL, NULL), 1); // two granules of track 2 are lost
    assert_true(granule_disk_set_attributes(disk, &text, NULL));
    assert_int_equal(granule_disk_revision(disk), 0);
    free(program.data);
    free(image.data);
    granule_disk_free(disk);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_entry_is_written_as_trsdos_writes_it),
        cmocka_unit_test(the_directory_holds_80_files_of_any_size),
        cmocka_unit_test(a_file_may_lie_in_13_pieces),
        cmocka_unit_test(a_real_disk_is_listed_and_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
