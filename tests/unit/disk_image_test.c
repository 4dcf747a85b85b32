// JV1, JV3 and DMK, clean and as they really come.
#include <stdlib.h>

#include "media/boot.h"
#include "media/bytes.h"
#include "media/sector.h"
#include "support/media.h"

enum { JV1_TRACK = 2560, JV3_TABLE = 0x2200, DMK_HEADER = 16, DMK_TRACK = 0x1900, DMK_TABLE = 128 };

static int set_up(void **state) {
    *state = media_sample_disk();
    return 0;
}

static int tear_down(void **state) {
    granule_disk_free(*state);
    return 0;
}

static void assert_falls_back(const GranuleDisk *disk, GranuleDiskFormat format,
                              const char *cause) {
    GranuleImage image;
    GranuleMessage message;
    assert_true(granule_disk_encode(disk, format, &image, &message));
    assert_int_equal(image.format, GRANULE_FORMAT_DMK);
    assert_mentions(message.text, cause);
    media_assert_holds(image.bytes, disk, NULL);
}

static void each_format_is_recognised_and_holds_a_plain_disk(void **state) {
    static const size_t sizes[] = {35 * (size_t)JV1_TRACK, JV3_TABLE + 350 * 256,
                                   DMK_HEADER + 35 * DMK_TRACK};
    for (GranuleDiskFormat format = GRANULE_FORMAT_JV1; format <= GRANULE_FORMAT_DMK; format++) {
        const GranuleBytes image = media_encode(*state, format);
        assert_int_equal(image.size, sizes[format]);
        GranuleDisk *decoded = media_decode(image, NULL);
        assert_int_equal(granule_disk_format(decoded), format);
        granule_disk_free(decoded);
        media_assert_holds(image, *state, NULL);
    }
}

static void an_untouched_image_keeps_every_byte_but_a_changed_protect_flag(void **state) {
    for (GranuleDiskFormat format = GRANULE_FORMAT_JV1; format <= GRANULE_FORMAT_DMK; format++) {
        GranuleBytes padded = media_encode(*state, format);
        media_resize(&padded, padded.size + 112, 0x1A);
        GranuleDisk *disk = media_decode(padded, NULL);
        GranuleBytes saved = media_encode(disk, format);
        assert_bytes_equal(saved, padded.data, padded.size);
        free(saved.data);
        granule_disk_protect(disk, true);
        saved = media_encode(disk, format);
        granule_disk_free(disk);
        disk = media_decode(saved, NULL);
        assert_int_equal(granule_disk_protected(disk), format != GRANULE_FORMAT_JV1);
        granule_disk_free(disk);
        free(saved.data);
        media_assert_holds(padded, *state, NULL);
    }
}

static void jv1_tracks_are_interleaved_and_fill_one_turn(void **state) {
    static const int order[] = {0, 5, 1, 6, 2, 7, 3, 8, 4, 9};
    static GranuleTrackMap map;
    granule_disk_map_track(*state, 0, 0, &map);
    for (int i = 0; i < 10; i++) {
        assert_int_equal(map.sectors[i].number, order[i]);
        assert_in_range(map.sectors[i].angle * 100, 10 * i - 1 + (i == 0), 10 * i + 1);
        assert_int_equal(map.sectors[i].mark, MARK_DATA);
    }
    assert_string_equal(map.sectors[0].owner, "BOOT/SYS");
    assert_string_equal(map.sectors[1].owner, "NOISE/DAT");
    granule_disk_map_track(*state, 17, 0, &map);
    assert_int_equal(map.sectors[0].mark, 0xFA);
    assert_int_equal(((GranuleDisk *)*state)->tracks[17][0].length, TRACK_CELLS);
}

static void jv1_may_have_any_number_of_tracks(void **state) {
    (void)state;
    static const int counts[] = {1, 18, 40, 63, 72, 80, 96, 255};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        const GranuleBytes image = media_random((size_t)counts[i] * JV1_TRACK, 7);
        GranuleDisk *disk = media_decode(image, NULL);
        assert_int_equal(granule_disk_cylinders(disk), counts[i]);
        assert_int_equal(granule_disk_sides(disk), 1);
        disk->revision++;
        const GranuleBytes saved = media_encode(disk, GRANULE_FORMAT_JV1);
        assert_bytes_equal(saved, image.data, image.size);
        granule_disk_free(disk);
        free(saved.data);
        free(image.data);
    }
}

static void a_short_last_track_is_usable_with_a_warning(void **state) {
    static const char *const warnings[] = {"part of the way through track 34",
                                           "1 of its 350 sectors", "only 34 whole"};
    for (GranuleDiskFormat format = GRANULE_FORMAT_JV1; format <= GRANULE_FORMAT_DMK; format++) {
        GranuleBytes image = media_encode(*state, format);
        image.size -= 200;
        GranuleDisk *disk = media_decode(image, warnings[format]);
        assert_int_equal(granule_disk_cylinders(disk), 35);
        media_assert_random(disk, "NOISE/DAT", 30000, 1);
        granule_disk_free(disk);
        free(image.data);
    }
}

static void a_jv1_without_its_directory_track_gives_a_warning(void **state) {
    const GranuleBytes image = media_encode(*state, GRANULE_FORMAT_JV1);
    granule_disk_free(media_decode((GranuleBytes){image.data, 9 * (size_t)JV1_TRACK},
                                   "after 9 tracks, before its directory"));
    free(image.data);
}

static void a_truncated_image_is_refused_as_such(void **state) {
    static const char *const causes[] = {"truncated JV1", "truncated JV3", "truncated DMK"};
    for (GranuleDiskFormat format = GRANULE_FORMAT_JV1; format <= GRANULE_FORMAT_DMK; format++) {
        const GranuleBytes image = media_encode(*state, format);
        media_assert_refused(image.data, 1000, causes[format]);
        media_assert_refused(image.data, format == GRANULE_FORMAT_DMK ? 6000 : 20000,
                             causes[format]);
        free(image.data);
    }
}

static void jv3_takes_two_blocks_and_mixed_sizes(void **state) {
    (void)state;
    static const int counts[] = {32, 18, 10, 5};
    GranuleDisk *disk = granule_disk_new();
    for (int track = 0; track < 192; track++) {
        media_format_track(disk, track / 2, track % 2, true, 0, track < 4 ? counts[track] : 18,
                           track < 4 ? track : 1);
    }
    const GranuleBytes image = media_encode(disk, GRANULE_FORMAT_JV3);
    assert_int_equal(image.size, 2 * JV3_TABLE + 189 * 18 * 256 + 32 * 128 + 10 * 512 + 5 * 1024);
    media_assert_holds(image, disk, NULL);
    granule_disk_free(disk);
}

static void jv3_free_entries_take_up_data_space(void **state) {
    (void)state;
    GranuleBytes image = {0};
    media_append(&image, LITERAL("\x00\x03\x68"
                                 "\xFF\xFF\xFC"
                                 "\x01\x07\xB1"
                                 "\x00\x09\x04"));
    media_resize(&image, JV3_TABLE, 0xFF);
    media_resize(&image, image.size + 256, 'A');
    media_resize(&image, image.size + 512, '-');
    media_resize(&image, image.size + 128, 'B');
    media_resize(&image, image.size + 256, 'C');
    GranuleDisk *disk = media_decode(image, NULL);
    static GranuleTrackMap map;
    granule_disk_map_track(disk, 1, 1, &map);
    const GranuleSector *sector = &map.sectors[0];
    assert_true(sector->double_density && sector->size == 128 && sector->mark == 0xF8);
    assert_true(sector->data[0] == 'B' && sector->data[127] == 'B' && !sector->crc_error);
    granule_disk_map_track(disk, 0, 0, &map);
    assert_true(sector->number == 3 && sector->mark == 0xF8 && sector->crc_error);
    SectorId short_one;
    assert_true(disk_find_sector(disk, (SectorAddress){0, 0, 9}, &short_one));
    assert_true(sector_crc_ok(&disk->tracks[0][0], &short_one, 16));
    disk->revision++;
    media_assert_holds(media_encode(disk, GRANULE_FORMAT_JV3), disk, NULL);
    granule_disk_free(disk);
    free(image.data);
}

// The same single-density image with each byte stored once, in tracks of `length`.
static GranuleBytes undouble(const GranuleDisk *disk, size_t length, uint8_t options) {
    const GranuleBytes doubled = media_encode(disk, GRANULE_FORMAT_DMK);
    GranuleBytes image = {0};
    media_append(&image, doubled.data, DMK_HEADER);
    put_le16(image.data + 2, (unsigned)length);
    image.data[4] = options;
    for (const uint8_t *old = doubled.data + DMK_HEADER; old < doubled.data + doubled.size;
         old += DMK_TRACK) {
        media_resize(&image, image.size + length, 0xFF);
        uint8_t *track = image.data + image.size - length;
        for (int at = 0; at < DMK_TABLE; at += 2) {
            put_le16(track + at,
                     get_le16(old + at) ? DMK_TABLE + (get_le16(old + at) - DMK_TABLE) / 2 : 0);
        }
        for (int i = 0; i < (DMK_TRACK - DMK_TABLE) / 2; i++) {
            track[DMK_TABLE + i] = old[DMK_TABLE + 2 * i];
        }
    }
    free(doubled.data);
    return image;
}

static void dmk_single_density_may_be_undoubled_whatever_the_header_says(void **state) {
    media_assert_holds(undouble(*state, 0x0CC0, 0x50), *state, NULL);
    media_assert_holds(undouble(*state, 0x0CC0, 0x90), *state, NULL);
    media_assert_holds(undouble(*state, 0x0CC0, 0x10), *state, NULL);
    const GranuleBytes doubled = media_encode(*state, GRANULE_FORMAT_DMK);
    doubled.data[4] = 0x50;
    media_assert_holds(doubled, *state, NULL);
}

static void dmk_filler_is_trimmed_to_one_turn(void **state) {
    const GranuleBytes image = undouble(*state, 0x2940, 0x50);
    GranuleDisk *disk = media_decode(image, NULL);
    assert_in_range(disk->tracks[3][0].length, TRACK_CELLS, TRACK_TURN_CELLS);
    granule_disk_free(disk);
    media_assert_holds(image, *state, NULL);
}

static void dmk_survives_a_wrong_count_of_tracks_or_sides(void **state) {
    static const struct {
        int offset, value;
        const char *warning;
    } cases[] = {{1, 30, NULL}, {1, 0, NULL}, {1, 80, "counts 80 tracks"}, {4, 0, NULL}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const GranuleBytes image = media_encode(*state, GRANULE_FORMAT_DMK);
        image.data[cases[i].offset] = (uint8_t)cases[i].value;
        media_assert_holds(image, *state, cases[i].warning);
    }
}

static void dmk_skips_a_pointer_that_misses_its_mark(void **state) {
    const GranuleBytes image = media_encode(*state, GRANULE_FORMAT_DMK);
    put_le16(image.data + DMK_HEADER + 2 * (size_t)DMK_TRACK + 20, 0x3F00);
    media_assert_holds(image, *state, "track 2 has a damaged table");
}

static void a_sector_across_the_index_survives_dmk(void **state) {
    Track *track = &((GranuleDisk *)*state)->tracks[2][0];
    uint16_t turned[TRACK_CELLS];
    for (int i = 0; i < TRACK_CELLS; i++) {
        turned[i] = track->cells[(i + 300) % TRACK_CELLS];
    }
    memcpy(track->cells, turned, sizeof turned);
    media_assert_holds(media_encode(*state, GRANULE_FORMAT_DMK), *state, NULL);
}

static void what_a_format_cannot_hold_is_saved_as_dmk(void **state) {
    GranuleDisk *disk = *state;
    media_format_track(disk, 20, 0, false, 0, 9, 1);
    assert_falls_back(disk, GRANULE_FORMAT_JV1, "JV1 cannot hold a missing sector on track 20");
    media_format_track(disk, 17, 0, false, 0, 10, 1);
    assert_falls_back(disk, GRANULE_FORMAT_JV1, "an ordinary data mark on track 17");
    media_format_track(disk, 9, 0, false, 0, 5, 2);
    assert_falls_back(disk, GRANULE_FORMAT_JV1, "not 256 bytes long on track 9");
    media_format_track(disk, 8, 0, true, 0, 18, 1);
    assert_falls_back(disk, GRANULE_FORMAT_JV1, "double density on track 8");
    media_format_track(disk, 8, 1, true, 0, 18, 1);
    assert_falls_back(disk, GRANULE_FORMAT_JV1, "a second side");
    media_assert_holds(media_encode(disk, GRANULE_FORMAT_JV3), disk, NULL);
    const Track moved = disk->tracks[3][0];
    disk->tracks[3][0] = disk->tracks[4][0];
    disk->tracks[4][0] = moved;
    assert_falls_back(disk, GRANULE_FORMAT_JV3, "JV3 cannot hold a false sector ID on track 3");
}

static void an_unformatted_disk_stays_unformatted(void **state) {
    (void)state;
    GranuleDisk *blank = granule_disk_new();
    media_assert_holds(media_encode(blank, GRANULE_FORMAT_DMK), blank, NULL);
    media_assert_holds(media_encode(blank, GRANULE_FORMAT_JV3), blank, NULL);
    assert_falls_back(blank, GRANULE_FORMAT_JV1, "an unformatted disk");
    assert_false(disk_is_bootable(blank));
    granule_disk_free(blank);
}

static void random_disks_survive_jv3_and_dmk(void **state) {
    (void)state;
    for (uint32_t round = 1, seed = 1; round <= 40; round++) {
        GranuleDisk *disk = granule_disk_new();
        for (int track = 0; track < 12; track++) {
            const bool mfm = test_random(&seed) & 1;
            const int code = (int)(test_random(&seed) % 4);
            const int most = (mfm ? 5800 : 2900) / (sector_size((uint8_t)code) + 64);
            media_format_track(disk, track / 2, track % 2, mfm, 0,
                               1 + (int)(test_random(&seed) % (unsigned)most), code);
        }
        media_assert_holds(media_encode(disk, GRANULE_FORMAT_JV3), disk, NULL);
        media_assert_holds(media_encode(disk, GRANULE_FORMAT_DMK), disk, NULL);
        granule_disk_free(disk);
    }
}

static void only_a_disk_that_can_start_is_bootable(void **state) {
    GranuleDisk *disk = *state;
    assert_false(disk_is_bootable(disk));
    uint8_t boot[SECTOR_SIZE] = {0x00, 0xFE, 17};
    disk_write_sector(disk, (SectorAddress){0, 0, 0}, boot);
    assert_false(disk_is_bootable(disk));
    memcpy(boot + 3, (uint8_t[]){0xF3, 0x18, 0xFE}, 3);
    disk_write_sector(disk, (SectorAddress){0, 0, 0}, boot);
    assert_int_equal(disk_boot_kind(disk, GRANULE_MODEL_1), BOOT_AND_FILES);
    media_format_track(disk, 17, 0, false, 0, 10, 1);
    assert_true(disk_is_bootable(disk));
    media_format_track(disk, 0, 0, true, 0, 18, 1);
    assert_false(disk_is_bootable(disk));
}

int main(void) {
#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        TEST(each_format_is_recognised_and_holds_a_plain_disk),
        TEST(an_untouched_image_keeps_every_byte_but_a_changed_protect_flag),
        TEST(jv1_tracks_are_interleaved_and_fill_one_turn),
        TEST(jv1_may_have_any_number_of_tracks),
        TEST(a_short_last_track_is_usable_with_a_warning),
        TEST(a_jv1_without_its_directory_track_gives_a_warning),
        TEST(a_truncated_image_is_refused_as_such),
        TEST(jv3_takes_two_blocks_and_mixed_sizes),
        TEST(jv3_free_entries_take_up_data_space),
        TEST(dmk_single_density_may_be_undoubled_whatever_the_header_says),
        TEST(dmk_filler_is_trimmed_to_one_turn),
        TEST(dmk_survives_a_wrong_count_of_tracks_or_sides),
        TEST(dmk_skips_a_pointer_that_misses_its_mark),
        TEST(a_sector_across_the_index_survives_dmk),
        TEST(what_a_format_cannot_hold_is_saved_as_dmk),
        TEST(an_unformatted_disk_stays_unformatted),
        TEST(random_disks_survive_jv3_and_dmk),
        TEST(only_a_disk_that_can_start_is_bootable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
