// Telling files apart: programs, ROMs, and what is meant for other machines.
#include <stdlib.h>

#include "media/bytes.h"
#include "media/fs/build.h"
#include "media/program.h"
#include "media/rom.h"
#include "media/sector.h"
#include "support/media.h"

static const Program *decode_program(const uint8_t *bytes, size_t size) {
    static Program program;
    assert_int_equal(granule_identify("wrong.dsk", bytes, size, NULL), GRANULE_FILE_PROGRAM);
    assert_true(program_decode(bytes, size, &program, NULL));
    return &program;
}

static void assert_is_small_program(const uint8_t *bytes, size_t size, int entry) {
    const Program *program = decode_program(bytes, size);
    assert_memory_equal(program->bytes + 0x7000, "\x3E\x01\xC9", 3);
    assert_memory_equal(program->loaded + 0x6FFF, "\0\1\1\1\0", 5);
    assert_int_equal(program->entry, entry);
}

static void cmd_may_have_comments_and_junk(void **state) {
    (void)state;
    assert_is_small_program(LITERAL("\1\5\0\x70\x3E\1\xC9\2\2\2\x70"), 0x7002);
    assert_is_small_program(LITERAL("\5\2HI\x1F\3(C)\1\5\0\x70\x3E\1\xC9\x10\1?\2\2\0\x70junk\xE5"),
                            0x7000);
}

static void cmd_lengths_0_to_2_mean_a_long_record(void **state) {
    (void)state;
    for (size_t length = 0; length <= 2; length++) {
        GranuleBytes file = {0};
        media_append(&file, (uint8_t[]){1, (uint8_t)length, 0x00, 0x60}, 4);
        media_resize(&file, 4 + 254 + length, 0x76);
        media_append(&file, LITERAL("\2\2\0\x60"));
        const Program *program = decode_program(file.data, file.size);
        assert_true(program->loaded[0x6000 + 253 + length] &&
                    !program->loaded[0x6000 + 254 + length]);
        free(file.data);
    }
}

static void a_damaged_cmd_is_explained(void **state) {
    (void)state;
    media_assert_refused(LITERAL("\1\5\0\x70\x3E"), "truncated /CMD");
    media_assert_refused(LITERAL("\1\3\0\x70\xC9"), "truncated /CMD");
    media_assert_refused(LITERAL("\1\3\0\x70\xC9\3\2\0\0"), "no entry address");
    media_assert_refused(LITERAL("\5\1A\1\3\0\x70\xC9\xE5\xE5"), "a record of type E5H at byte 8");
    media_assert_refused(LITERAL("\5\1A\2\2\0\x70"), "loads nothing");
}

static void intel_hex_starts_where_it_says_or_where_it_loads(void **state) {
    (void)state;
    assert_is_small_program(LITERAL(":037000003E01C985\n:00000001FF\n"), 0x7000);
    assert_is_small_program(LITERAL(":037000003e01c985\r\n\r\n :007002018D\r\n\x1A"), 0x7002);
    assert_is_small_program(
        LITERAL(":020000040000FA\n:037000003E01C985\n:040000050000700186\n:00000001FF"), 0x7001);
    assert_is_small_program(LITERAL("\xEF\xBB\xBF:037000003E01C985\r:0000000000\r"), 0x7000);
}

static void damaged_intel_hex_names_the_line(void **state) {
    (void)state;
    media_assert_refused(LITERAL(":037000003E01C985\n:037000003E01C986\n"),
                         "line 2 has a wrong checksum");
    media_assert_refused(LITERAL(":037000003E01C9\n"), "line 1 has the wrong length");
    media_assert_refused(LITERAL(":037000003E0XC985\n"), "not a hex digit");
    media_assert_refused(LITERAL(":020000040001F9\n:037000003E01C985\n"),
                         "line 2 loads above FFFFH");
    media_assert_refused(LITERAL(":037000003E01C985\n"), "no end record");
}

static void rom_dumps_may_be_small_or_padded(void **state) {
    (void)state;
    static const size_t sizes[][2] = {{4096, 4096},   {4096, 8192},   {12288, 12288},
                                      {12288, 12416}, {12288, 12800}, {12288, 16384},
                                      {16384, 16384}, {13824, 13824}, {14304, 14304},
                                      {14336, 14336}, {14336, 32768}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        GranuleBytes dump = media_random(sizes[i][0], 1);
        memcpy(dump.data, (uint8_t[]){0xF3, 0xAF, 0xC3, 0x74, 0x06}, 5);
        media_resize(&dump, sizes[i][1], 0xFF);
        assert_int_equal(granule_identify("dump.bin", dump.data, dump.size, NULL),
                         GRANULE_FILE_ROM);
        assert_int_equal(
            rom_size(dump.data, dump.size, NULL),
            min_size(dump.size < 12288 ? dump.size : (size_t)max_int((int)sizes[i][0], 12288),
                     14336));
        free(dump.data);
    }
    const GranuleBytes model_3 = media_random(14336, 1);
    memcpy(model_3.data, (uint8_t[]){0xF3, 0xAF, 0xC3, 0x15, 0x30}, 5);
    assert_int_equal(rom_size(model_3.data, model_3.size, NULL), 14336);
    assert_int_equal(rom_model(model_3.data, model_3.size), GRANULE_MODEL_3);
    GranuleMessage message;
    assert_int_equal(granule_identify("three.rom", model_3.data, 12288, &message),
                     GRANULE_FILE_UNKNOWN);
    assert_mentions(message.text, "only part of a Model III ROM");
    free(model_3.data);
}

static void other_files_are_named_for_what_they_are(void **state) {
    (void)state;
    media_assert_refused(LITERAL(""), "the file is empty");
    media_assert_refused(LITERAL("PK\3\4...."), "a zip archive");
    media_assert_refused(LITERAL("version https://git-lfs"), "Git LFS");
    media_assert_refused(LITERAL("Dear reader,\n"), "text, but neither");
    GranuleBytes file = {0};
    media_append(&file, LITERAL("\r\n<!doctype html><title>404</title>"));
    media_resize(&file, 2560, ' ');
    media_assert_refused(file.data, file.size, "an HTML page");
    media_resize(&file, 0, 0);
    media_resize(&file, 5120, 'x');
    file.data[10] = '\n';
    media_assert_refused(file.data, file.size, "text, but neither");
    media_resize(&file, GRANULE_DISK_LIMIT + 1, 0);
    media_assert_refused(file.data, file.size, "the limit is 16 MB");
    free(file.data);
    file = media_random(100000, 1);
    media_assert_refused(file.data, file.size, "not a disk image, a tape");
    free(file.data);
}

// Each is as long as a JV1 image.
static void short_signatures_count_before_a_binary_header(void **state) {
    (void)state;
    static const char *const cases[][2] = {{"MZ\x90", "a Windows or MS-DOS program"},
                                           {"td", "a Teledisk (TD0) image"},
                                           {"TD", "a Teledisk (TD0) image"},
                                           {"SCP\x22", "a SuperCard Pro (SCP) flux image"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const GranuleBytes file = media_random(89600, 1);
        memcpy(file.data, cases[i][0], strlen(cases[i][0]) + 1);
        media_assert_refused(file.data, file.size, cases[i][1]);
        free(file.data);
    }
    media_assert_refused(LITERAL("SCP is how these files were copied here.\n"),
                         "text, but neither");
}

static void sector_dumps_of_other_machines_are_not_taken_for_jv1(void **state) {
    (void)state;
    enum { TRACK = 18 * 256 };
    GranuleBytes dump = {0};
    media_resize(&dump, (size_t)35 * TRACK, 0xFF);
    dump.data[0] = 'x';
    memcpy(dump.data + 17 * (size_t)TRACK + 256 + 32, (uint8_t[]){33, 0xC4}, 2);
    media_assert_refused(dump.data, dump.size, "a Color Computer disk");
    media_resize(&dump, (size_t)40 * TRACK, 0xE5);
    memcpy(dump.data, (uint8_t[]){0xFE, 0x11}, 2);
    media_assert_refused(dump.data, dump.size, "a Model III TRSDOS disk");
    memcpy(dump.data, (uint8_t[]){0x00, 0xFE, 20}, 3);
    memcpy(dump.data + 20 * (size_t)TRACK + 512 + 5, "BOOT    SYS", 12);
    media_assert_refused(dump.data, dump.size, "Model III or 4");
    free(dump.data);
}

static void assert_named(const GranuleDisk *disk, const char *warning) {
    media_assert_holds(media_encode(disk, GRANULE_FORMAT_DMK), disk, warning);
}

static void disks_of_other_machines_mount_with_a_warning(void **state) {
    (void)state;
    GranuleDisk *disk = granule_disk_new();
    media_format_track(disk, 0, 0, false, 1, 18, 0);
    assert_named(disk, "a CP/M disk for the Omikron Mapper");
    media_format_track(disk, 0, 0, true, 1, 18, 1);
    media_format_track(disk, 17, 0, true, 1, 18, 1);
    uint8_t sector[SECTOR_SIZE];
    memset(sector, 0xFF, sizeof sector);
    disk_write_sector(disk, (SectorAddress){17, 0, 2}, sector);
    assert_named(disk, "a Color Computer disk, which");
    memcpy(sector, (uint8_t[]){0xD3, 0xF4, 0xD3, 0x84}, 4);
    disk_write_sector(disk, (SectorAddress){0, 0, 1}, sector);
    assert_named(disk, NULL); // it starts a Model III
    granule_disk_free(disk);

    disk = media_sample_disk();
    media_format_track(disk, 0, 0, true, 0, 18, 1);
    assert_named(disk, NULL);
    assert_true(fs_place_file(disk, "SYS0/SYS", sector, 1,
                              &(FilePlan){.slot = SLOT_SYS0, .attributes = ATTRIBUTE_SYSTEM},
                              NULL));
    assert_named(disk, NULL);
    disk_write_sector(disk, (SectorAddress){0, 0, 1}, sector);
    assert_named(disk, "a Model 4 system disk");
    granule_disk_free(disk);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cmd_may_have_comments_and_junk),
        cmocka_unit_test(cmd_lengths_0_to_2_mean_a_long_record),
        cmocka_unit_test(a_damaged_cmd_is_explained),
        cmocka_unit_test(intel_hex_starts_where_it_says_or_where_it_loads),
        cmocka_unit_test(damaged_intel_hex_names_the_line),
        cmocka_unit_test(rom_dumps_may_be_small_or_padded),
        cmocka_unit_test(other_files_are_named_for_what_they_are),
        cmocka_unit_test(short_signatures_count_before_a_binary_header),
        cmocka_unit_test(sector_dumps_of_other_machines_are_not_taken_for_jv1),
        cmocka_unit_test(disks_of_other_machines_mount_with_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
