// IMD images.
#include <stdlib.h>

#include "media/sector.h"
#include "support/media.h"

// Cylinder 2, side 1, in MFM: sectors 7, 8 and 9, whose IDs claim cylinder 40 and side 0. The first
// is filled with 41H, the second has no data, and the third is deleted and has a CRC error.
#define ODD_TRACK                                                                                  \
    "\5\2\xC1\3\1"                                                                                 \
    "\7\x08\x09"                                                                                   \
    "\x28\x28\x28"                                                                                 \
    "\0\0\0"                                                                                       \
    "\2\x41"                                                                                       \
    "\0"                                                                                           \
    "\x08\x42"
#define COMMENT "IMD 1.17: 02/03/2004 05:06:07\r\nMy games\x1A"

static GranuleDisk *decode(const uint8_t *bytes, size_t size, const char *warning) {
    return media_decode((GranuleBytes){(uint8_t *)bytes, size}, warning);
}

static void every_kind_of_sector_is_read_and_written(void **state) {
    (void)state;
    GranuleDisk *disk = decode(LITERAL(COMMENT ODD_TRACK "\x1A\x1A"), NULL);
    static GranuleTrackMap map;
    granule_disk_map_track(disk, 2, 1, &map);
    assert_int_equal(map.count, 3);
    for (int i = 0; i < 3; i++) {
        const GranuleSector *sector = &map.sectors[i];
        assert_true(sector->double_density && sector->cylinder == 40 && sector->side == 0);
        assert_int_equal(sector->number, 7 + i);
        assert_int_equal(sector->mark, ((uint8_t[]){MARK_DATA, 0, MARK_DELETED})[i]);
        assert_int_equal(sector->crc_error, i == 2);
    }
    assert_true(map.sectors[0].data[255] == 0x41 && map.sectors[2].data[0] == 0x42);
    disk->revision++;
    const GranuleBytes saved = media_encode(disk, GRANULE_FORMAT_IMD);
    assert_bytes_equal(saved, LITERAL(COMMENT ODD_TRACK));
    free(saved.data);
    granule_disk_free(disk);
}

static void both_densities_and_sides_come_back(void **state) {
    (void)state;
    GranuleDisk *disk = media_sample_disk();
    media_format_track(disk, 3, 1, true, 1, 5, 3);
    media_format_track(disk, 79, 0, false, 1, 18, 0);
    media_assert_holds(media_encode(disk, GRANULE_FORMAT_IMD), disk, NULL);
    granule_disk_free(disk);
}

static void a_directory_gets_its_marks_back(void **state) {
    (void)state;
    GranuleDisk *disk = media_sample_disk();
    GranuleDisk *unmarked = granule_disk_clone(disk);
    for (SectorAddress address = {17, 0, 0}; address.number < 10; address.number++) {
        SectorId id;
        uint8_t data[SECTOR_SIZE];
        assert_true(disk_find_sector(unmarked, address, &id));
        disk_read_sector(unmarked, address, data);
        track_put(&unmarked->tracks[17][0], id.data_position, false, MARK_DATA);
        disk_write_sector(unmarked, address, data);
    }
    media_assert_holds(media_encode(unmarked, GRANULE_FORMAT_IMD), disk, NULL);
    granule_disk_free(unmarked);
    granule_disk_free(disk);
}

static void damage_is_named(void **state) {
    (void)state;
    media_assert_refused(LITERAL("IMD 1.18"), "truncated IMD image");
    media_assert_refused(LITERAL(COMMENT "\2\0\0\1\1\0\1short"), "track 0 is cut short");
    media_assert_refused(LITERAL(COMMENT "\2\4\0\1\1\0\x09"), "track 4 has a sector of an unknown");
    media_assert_refused(LITERAL(COMMENT "\2\0\2\1\1\0\0"), "an impossible header");
    media_assert_refused(LITERAL(COMMENT "\2\0\0\x09\6"), "holds too much");
    granule_disk_free(decode(LITERAL(COMMENT ODD_TRACK ODD_TRACK), "track 2 comes twice"));
    granule_disk_free(decode(LITERAL(COMMENT ODD_TRACK "\5\3\0\1\1"), "track 3 is cut short"));
}

static void a_track_of_two_densities_has_to_be_dmk(void **state) {
    (void)state;
    GranuleDisk *disk = granule_disk_new();
    const SectorPlan sectors[] = {{.size = 128, .mark = MARK_DATA},
                                  {.size = 128, .mark = MARK_DATA, .mfm = true}};
    assert_true(disk_format_track(disk, 0, 0, sectors, COUNT_OF(sectors)));
    GranuleImage image;
    GranuleMessage message;
    assert_true(granule_disk_encode(disk, GRANULE_FORMAT_IMD, &image, &message));
    assert_mentions(message.text, "IMD cannot hold sectors of two densities");
    media_assert_holds(image.bytes, disk, NULL);
    granule_disk_free(disk);
}

// Each sector of this image is filled with its number in the order of the disk.
static void a_real_image_has_every_sector(void **state) {
    (void)state;
    const GranuleBytes file = test_media("pc-sectors.imd");
    GranuleDisk *disk = media_decode(file, NULL);
    static GranuleTrackMap map;
    for (int track = 0; track < 80; track++) {
        granule_disk_map_track(disk, track / 2, track % 2, &map);
        assert_int_equal(map.count, 9);
        for (const GranuleSector *sector = map.sectors; sector < map.sectors + 9; sector++) {
            assert_true(sector->size == 512 && !sector->crc_error);
            assert_int_equal(sector->data[511], (uint8_t)(9 * track + sector->number - 1));
        }
    }
    granule_disk_free(disk);
    free(file.data);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_of_sector_is_read_and_written),
        cmocka_unit_test(both_densities_and_sides_come_back),
        cmocka_unit_test(a_directory_gets_its_marks_back),
        cmocka_unit_test(damage_is_named),
        cmocka_unit_test(a_track_of_two_densities_has_to_be_dmk),
        cmocka_unit_test(a_real_image_has_every_sector),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
