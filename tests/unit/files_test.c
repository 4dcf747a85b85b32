// The file system, from the host's side.
#include <stdio.h>
#include <stdlib.h>

#include "media/boot.h"
#include "media/fs/build.h"
#include "media/fs/name.h"
#include "media/sector.h"
#include "support/media.h"

enum { GRANULE = 1280, EMPTY = 67 * GRANULE, FIRST_USER_ENTRY = 2 * ENTRY_SIZE };

static int set_up(void **state) {
    *state = granule_disk_new_data("work", NULL);
    return 0;
}

static int tear_down(void **state) {
    granule_disk_free(*state);
    return 0;
}

static GranuleDirectory list(const GranuleDisk *disk) {
    GranuleDirectory directory;
    assert_true(granule_disk_list(disk, &directory, NULL));
    return directory;
}

static void patch(GranuleDisk *disk, SectorAddress address, int offset, const uint8_t *bytes,
                  size_t size) {
    uint8_t data[SECTOR_SIZE];
    assert_int_equal(disk_read_sector(disk, address, data), SECTOR_OK);
    memcpy(data + offset, bytes, size);
    disk_write_sector(disk, address, data);
}

static void assert_write_fails(GranuleDisk *disk, const char *name, size_t size,
                               const char *cause) {
    const GranuleBytes contents = media_random(size, 9);
    const uint32_t revision = granule_disk_revision(disk);
    GranuleMessage message;
    assert_false(granule_disk_write_file(disk, name, contents.data, size, &message));
    assert_mentions(message.text, cause);
    assert_int_equal(granule_disk_revision(disk), revision);
    free(contents.data);
}

static void hashes_are_those_of_the_doses(void **state) {
    (void)state;
    assert_int_equal(name_hash((const uint8_t *)"BOOT    SYS"), 0xA2);
    assert_int_equal(name_hash((const uint8_t *)"DIR     SYS"), 0xC4);
    assert_int_equal(password_hash(NULL), GRANULE_NO_PASSWORD);
    assert_int_equal(password_hash("password"), 0x42E0);
    assert_int_equal(password_hash("CC"), 0x21F5);
}

static void a_new_disk_is_empty_and_consistent(void **state) {
    const GranuleDirectory directory = list(*state);
    assert_string_equal(directory.label.name, "WORK");
    assert_int_equal(directory.count, 2);
    assert_int_equal(directory.free_entries, 48);
    assert_int_equal(directory.free_bytes, EMPTY);
    media_assert_consistent(*state);
    assert_null(granule_disk_new_data("TOO LONG A NAME", NULL));
}

static void files_of_every_awkward_size_come_back(void **state) {
    static const size_t sizes[] = {
        0, 1, 255, 256, 257, GRANULE, GRANULE + 1, (size_t)33 * GRANULE, EMPTY};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        media_put_random(*state, "data.bin", sizes[i], 3);
        media_assert_random(*state, "DATA/BIN", sizes[i], 3);
        assert_int_equal(list(*state).free_bytes, (EMPTY - sizes[i]) / GRANULE * GRANULE);
        media_assert_consistent(*state);
    }
}

static void a_scattered_file_uses_extension_entries_and_gives_them_back(void **state) {
    media_fragment(*state, 11);
    const int entries = list(*state).free_entries;
    media_put_random(*state, "PIECES/DAT", (size_t)11 * GRANULE, 4);
    assert_int_equal(list(*state).free_entries, entries - 3);
    media_assert_random(*state, "PIECES/DAT", (size_t)11 * GRANULE, 4);
    media_assert_consistent(*state);
    assert_true(granule_disk_delete_file(*state, "pieces/dat", NULL));
    assert_int_equal(list(*state).free_entries, entries);
    media_assert_consistent(*state);
}

static void a_write_that_fails_changes_nothing(void **state) {
    media_put_random(*state, "KEEP", 5000, 5);
    assert_write_fails(*state, "KEEP", EMPTY + 1,
                       "the disk is full: 85761 bytes are needed and 85760 are free");
    assert_write_fails(*state, "DIR/SYS", 1, "cannot do without its directory");
    static const char *const names[] = {"", "1ST", "NINECHARS", "A/LONG", "A B", "A/B/C", "../X"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_write_fails(*state, names[i], 1, "is not a DOS file name");
    }
    for (int i = 1; i < 48; i++) {
        char name[16];
        snprintf(name, sizeof name, "F%d", i);
        media_put_random(*state, name, 0, 1);
    }
    assert_write_fails(*state, "MORE", 1, "the directory is full");
    granule_disk_protect(*state, true);
    assert_write_fails(*state, "KEEP", 1, "write-protected");
    assert_false(granule_disk_delete_file(*state, "KEEP", NULL));
    media_assert_random(*state, "KEEP", 5000, 5);
}

static void a_plan_fixes_the_slot_the_place_and_the_attributes(void **state) {
    const FilePlan plan = {
        .slot = fs_system_slot(0),
        .first_granule = 36,
        .one_extent = true,
        .attributes = ATTRIBUTE_SYSTEM | ATTRIBUTE_INVISIBLE | 7,
        .update_password = "CC",
        .year = 1983,
        .month = 7,
        .day = 4,
        .record_length = 80,
    };
    const GranuleBytes contents = media_random(3000, 1);
    assert_true(fs_place_file(*state, "SYS0/SYS", contents.data, 3000, &plan, NULL));
    uint8_t sector[SECTOR_SIZE];
    disk_read_sector(*state, (SectorAddress){17, 0, 4}, sector);
    assert_memory_equal(
        sector, "\x5F\x07\x23\xB8\x50SYS0    SYS\xF5\x21\x96\x42\x0C\x00\x12\x02\xFF\xFF", 26);
    assert_true(disk_is_bootable(*state));
    GranuleMessage message;
    assert_false(fs_place_file(*state, "OTHER/SYS", contents.data, 1, &plan, &message));
    assert_string_equal(message.text, "directory slot 02H is not free");
    media_put_random(*state, "SYS0/SYS", 100, 1);
    assert_true(disk_is_bootable(*state));
    free(contents.data);
}

static void attributes_and_the_label_can_be_set(void **state) {
    media_put_random(*state, "A", 10, 1);
    GranuleFileInfo file = list(*state).files[0];
    file.year = 1987, file.month = 12, file.day = 31, file.record_length = 1;
    file.invisible = true, file.protection = 6, file.flags = GRANULE_FLAG_MODIFIED,
    file.access_password = 0x1234;
    const GranuleLabel label = {"GAMES", "01/02/83", "DIR (A)", 0x4321};
    assert_true(granule_disk_set_attributes(*state, &file, NULL));
    assert_true(granule_disk_set_label(*state, &label, NULL));
    const GranuleDirectory directory = list(*state);
    const GranuleFileInfo *got = &directory.files[0];
    assert_true(got->year == 1987 && got->month == 12 && got->day == 31 && got->record_length == 1);
    assert_true(got->invisible && !got->system && got->protection == 6 && got->flags == file.flags);
    assert_int_equal(got->access_password, 0x1234);
    assert_memory_equal(&directory.label, &label, sizeof label);
}

static void collect(void *faults, const char *fault) {
    media_append(faults, fault, strlen(fault));
}

// The disk has A (granules 1 and 2) in slot 40H and B (granule 3) in slot 41H.
static void check_names_each_fault(void **state) {
    static const struct {
        int sector, offset;
        const uint8_t *bytes;
        size_t size;
        const char *fault;
    } cases[] = {
        {0, 1, LITERAL("\xFE"), "A has granules that are marked as free: 1"},
        {0, 30, LITERAL("\xFF"), "belong to no file: 2"},
        {1, 0x40, LITERAL("\x01"), "A is not in the hash index table"},
        {1, 0x45, LITERAL("\x01"), "entry 45H is empty but marked as in use"},
        {3, FIRST_USER_ENTRY + ENTRY_EXTENTS, LITERAL("\x01\x00"), "B shares a granule with A"},
        {3, FIRST_USER_ENTRY + ENTRY_EXTENTS, LITERAL("\x22\x21"),
         "B has an extent that lies outside"},
        {3, FIRST_USER_ENTRY + ENTRY_SECTORS, LITERAL("\x06"), "B is longer than its extents"},
        {3, FIRST_USER_ENTRY + ENTRY_NAME, LITERAL("A"), "A is in the directory twice"},
        {3, FIRST_USER_ENTRY + ENTRY_EXTENTS + 2, LITERAL("\xFE\x41"), "link in a circle"},
        {3, FIRST_USER_ENTRY + ENTRY_EXTENTS + 2, LITERAL("\xFE\x40"), "not an extension"},
        {4, FIRST_USER_ENTRY, LITERAL("\x90"), "extension entry 42H belongs to no file"},
    };
    media_put_random(*state, "A", 2000, 1);
    media_put_random(*state, "B", 100, 2);
    const GranuleBytes original = media_random(2000, 1);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        GranuleDisk *disk = granule_disk_clone(*state);
        GranuleBytes faults = {0};
        patch(disk, (SectorAddress){17, 0, cases[i].sector}, cases[i].offset, cases[i].bytes,
              cases[i].size);
        assert_true(granule_disk_check(disk, collect, &faults) > 0);
        media_append(&faults, "", 1);
        assert_mentions((char *)faults.data, cases[i].fault);
        media_put_random(disk, "C", 20000, 3); // the damage must not spread
        GranuleBytes contents;
        assert_true(granule_disk_read_file(disk, "A", &contents, NULL));
        assert_bytes_equal(contents, original.data, original.size);
        free(contents.data);
        free(faults.data);
        granule_disk_free(disk);
    }
    free(original.data);
}

static void assert_read_with_warning(const GranuleDisk *disk, const char *warning) {
    GranuleBytes contents;
    GranuleMessage message;
    assert_true(granule_disk_read_file(disk, "B", &contents, &message));
    assert_string_equal(message.text, warning);
    free(contents.data);
}

static void a_damaged_chain_is_read_with_a_warning(void **state) {
    const SectorAddress entries = {17, 0, 3};
    media_put_random(*state, "A", 2000, 1);
    media_put_random(*state, "B", 100, 2);
    patch(*state, entries, FIRST_USER_ENTRY + ENTRY_EXTENTS, LITERAL("\x01\x00"));
    assert_read_with_warning(*state, "B shares a granule with A, so its contents may be wrong");
    patch(*state, entries, FIRST_USER_ENTRY + ENTRY_EXTENTS + 2, LITERAL("\xFE\x41"));
    assert_read_with_warning(
        *state, "B has directory entries that link in a circle, so its contents may be wrong");
}

static void spoil(GranuleDisk *disk, SectorAddress address) {
    SectorId id;
    assert_true(disk_find_sector(disk, address, &id));
    disk->tracks[address.cylinder][0].cells[id.data_position + 200] ^= 1;
}

static void unreadable_sectors_are_reported(void **state) {
    media_put_random(*state, "A", 2000, 1);
    spoil(*state, (SectorAddress){1, 0, 2});
    GranuleBytes contents;
    GranuleMessage message;
    assert_false(granule_disk_read_file(*state, "A", &contents, &message));
    assert_string_equal(message.text, "A has a CRC error at track 1, side 0, sector 2");
    spoil(*state, (SectorAddress){17, 0, 7});
    GranuleDirectory directory;
    assert_true(granule_disk_list(*state, &directory, &message));
    assert_string_equal(message.text, "sector 7 of the directory is unreadable");
    assert_write_fails(*state, "B", 1, "sector 7 of the directory");
}

static void the_directory_is_found_without_the_boot_sector(void **state) {
    media_put_random(*state, "A", 2000, 1);
    patch(*state, (SectorAddress){0, 0, 0}, 2, LITERAL("\x63"));
    media_assert_random(*state, "A", 2000, 1);
    media_format_track(*state, 17, 0, false, 0, 10, 1);
    assert_write_fails(*state, "A", 1, "has no TRSDOS, VTOS, LDOS or NEWDOS directory");
}

static void names_are_made_safe_in_both_directions(void **state) {
    static const char *const to_dos[][2] = {
        {"games/my game.cmd", "MYGAME/CMD"},
        {"2048.basic", "X2048/BAS"},
        {".profile", "PROFILE"},
        {"a.b/readme", "README"},
        {"---.txt", "FILE/TXT"},
        {"super-star-trek.bas", "SUPERSTA/BAS"},
    };
    static const char *const to_host[][2] = {
        {"A/CMD", "A.CMD"}, {"../../X", "_____.X"}, {"/ETC", "_ETC"}, {"..", "_."}, {"", "_"}};
    char name[GRANULE_NAME_SIZE];
    for (size_t i = 0; i < COUNT_OF(to_dos); i++) {
        granule_dos_name(to_dos[i][0], name);
        assert_string_equal(name, to_dos[i][1]);
    }
    for (size_t i = 0; i < COUNT_OF(to_host); i++) {
        granule_host_name(to_host[i][0], name);
        assert_string_equal(name, to_host[i][1]);
    }
    media_put_random(*state, "A", 10, 1);
    patch(*state, (SectorAddress){17, 0, 2}, FIRST_USER_ENTRY + ENTRY_NAME, LITERAL("\x1B[2J\x9B"));
    assert_string_equal(list(*state).files[0].name, "?[2J?");
    media_assert_random(*state, "?[2J?", 10, 1);
}

static void random_changes_agree_with_a_model(void **state) {
    struct {
        size_t size;
        uint32_t seed; // 0 if the file does not exist
    } model[24] = {{0}};
    uint32_t seed = 1;
    for (uint32_t step = 1; step <= 600; step++) {
        const size_t index = test_random(&seed) % COUNT_OF(model);
        const char name[] = {(char)('A' + index), '\0'};
        const GranuleBytes contents = media_random(test_random(&seed) % 12000, step);
        if (model[index].seed) {
            media_assert_random(*state, name, model[index].size, model[index].seed);
        }
        if (step % 3 == 0) {
            assert_int_equal(granule_disk_delete_file(*state, name, NULL), model[index].seed != 0);
            model[index].seed = 0;
        } else if (granule_disk_write_file(*state, name, contents.data, contents.size, NULL)) {
            model[index].size = contents.size;
            model[index].seed = step;
        } else {
            assert_true(list(*state).free_bytes < contents.size);
        }
        media_assert_consistent(*state);
        free(contents.data);
    }
}

int main(void) {
#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        TEST(hashes_are_those_of_the_doses),
        TEST(a_new_disk_is_empty_and_consistent),
        TEST(files_of_every_awkward_size_come_back),
        TEST(a_scattered_file_uses_extension_entries_and_gives_them_back),
        TEST(a_write_that_fails_changes_nothing),
        TEST(a_plan_fixes_the_slot_the_place_and_the_attributes),
        TEST(attributes_and_the_label_can_be_set),
        TEST(check_names_each_fault),
        TEST(a_damaged_chain_is_read_with_a_warning),
        TEST(unreadable_sectors_are_reported),
        TEST(the_directory_is_found_without_the_boot_sector),
        TEST(names_are_made_safe_in_both_directions),
        TEST(random_changes_agree_with_a_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
