// HFE images. Those that are read are made here, by a modulator that shares nothing with the
// writer.
#include <stdlib.h>

#include "media/bytes.h"
#include "media/sector.h"
#include "support/media.h"

enum { BLOCK = 512, TRACK_BLOCKS = 49, FIRST_TRACK_BLOCK = 2, SIDE_BITS = TRACK_BLOCKS * 256 * 8 };

typedef struct {
    uint8_t *blocks;
    int bit;
    bool last_data, spliced;
} Modulator;

static void put_bit(Modulator *out, bool bit) {
    const int byte = out->bit / 8;
    if (bit && out->bit < SIDE_BITS) {
        out->blocks[byte / 256 * BLOCK + byte % 256] |= (uint8_t)(1U << out->bit % 8);
    }
    out->bit++;
}

// `clock` has a 0 for each clock bit that is left out.
static void put_byte(Modulator *out, bool mfm, uint8_t data, uint8_t clock) {
    for (int i = 7; i >= 0; i--) {
        const bool bit = data >> i & 1;
        out->bit += !mfm;
        put_bit(out, clock >> i & 1 && !(mfm && (bit || out->last_data)));
        out->bit += !mfm;
        put_bit(out, bit);
        out->last_data = bit;
    }
}

// If `spliced`, each data field is a few bits out of step with its ID, as it is once a drive has
// rewritten it.
static void modulate(const Track *track, Modulator out) {
    uint8_t clocks[TRACK_CELLS];
    bool splices[TRACK_CELLS] = {false};
    bool mfm = false;
    memset(clocks, 0xFF, sizeof clocks);
    for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
        mfm = id.mfm;
        for (int i = mfm; i <= 3 * mfm; i++) {
            clocks[id.position - i] = clocks[id.data_position - i] = mfm ? 0xFB : 0xC7;
        }
        splices[id.data_position - 14] = out.spliced;
    }
    for (int cell = 0; cell < track->length; cell += cells_per_byte(mfm)) {
        out.bit += splices[cell] ? 1 + cell % 13 : 0;
        put_byte(&out, mfm, track_get(track, cell), clocks[cell]);
    }
}

static GranuleBytes make_hfe(const GranuleDisk *disk) {
    const int cylinders = granule_disk_cylinders(disk);
    GranuleBytes image = {0};
    media_append(&image, LITERAL("HXCPICFE\0?\2\0\xFA\0\0\0\7\1\1\0\xFF"));
    media_resize(&image, (size_t)(FIRST_TRACK_BLOCK + cylinders * TRACK_BLOCKS) * BLOCK, 0);
    image.data[9] = (uint8_t)cylinders;
    for (int track = 0; track < 2 * cylinders; track++) {
        const unsigned block = FIRST_TRACK_BLOCK + (unsigned)track / 2 * TRACK_BLOCKS;
        put_le16(image.data + BLOCK + track / 2 * 4, block);
        put_le16(image.data + BLOCK + track / 2 * 4 + 2, TRACK_BLOCKS * BLOCK);
        modulate(&disk->tracks[track / 2][track % 2],
                 (Modulator){image.data + block * BLOCK + track % 2 * 256, 0, false, true});
    }
    return image;
}

static GranuleDisk *mixed_disk(void) {
    GranuleDisk *disk = granule_disk_new();
    for (int track = 0; track < 11; track++) {
        media_format_track(disk, track / 2, track % 2, track > 2, 0, track > 2 ? 18 : 10, 1);
    }
    return disk;
}

static void both_densities_and_sides_are_read(void **state) {
    (void)state;
    GranuleDisk *disk = mixed_disk();
    media_assert_holds(make_hfe(disk), disk, NULL);
    granule_disk_free(disk);
}

static void a_changed_disk_stays_hfe_of_the_same_shape(void **state) {
    (void)state;
    GranuleDisk *original = media_sample_disk();
    const GranuleBytes image = make_hfe(original);
    GranuleDisk *disk = media_decode(image, NULL);
    const GranuleBytes untouched = media_encode(disk, GRANULE_FORMAT_HFE);
    assert_bytes_equal(untouched, image.data, image.size);
    media_put_random(disk, "NEW/DAT", 3000, 2);
    const GranuleBytes saved = media_encode(disk, GRANULE_FORMAT_HFE);
    assert_memory_equal(saved.data, "HXCPICFE\0\x23\2\2\xFA\0\x2C\1\7\1\1\0\xFF\xFF", 22);
    media_assert_holds(saved, disk, NULL);
    granule_disk_free(original);
    granule_disk_free(disk);
    free(untouched.data);
    free(image.data);
}

static size_t offset_in_track(int byte, int side) {
    return (size_t)(byte / 256) * BLOCK + (size_t)(byte % 256 + side * 256);
}

static uint8_t *track_blocks(GranuleBytes image, int cylinder) {
    return image.data + get_le16(image.data + BLOCK + cylinder * 4) * (size_t)BLOCK;
}

static void written_flux_is_what_a_controller_writes(void **state) {
    (void)state;
    GranuleDisk *disk = mixed_disk();
    const GranuleBytes image = media_encode(disk, GRANULE_FORMAT_HFE);
    for (int track = 0; track < 11; track++) {
        const int cylinder = track / 2;
        uint8_t expected[TRACK_BLOCKS * BLOCK] = {0};
        modulate(&disk->tracks[cylinder][track % 2], (Modulator){.blocks = expected});
        assert_int_equal(get_le16(image.data + BLOCK + cylinder * 4 + 2), 4 * TRACK_CELLS);
        for (int byte = 0; byte < 2 * TRACK_CELLS; byte++) {
            assert_int_equal(track_blocks(image, cylinder)[offset_in_track(byte, track % 2)],
                             expected[offset_in_track(byte, 0)]);
        }
    }
    media_assert_holds(image, disk, NULL);
    granule_disk_free(disk);
}

static void turn_track(Track *track, int cells) {
    uint16_t turned[TRACK_CELLS];
    for (int i = 0; i < TRACK_CELLS; i++) {
        turned[i] = track->cells[(i + cells) % TRACK_CELLS];
    }
    memcpy(track->cells, turned, sizeof turned);
}

// Two densities on a track, bad sectors, and sectors or their marks across the index.
static void odd_tracks_are_written(void **state) {
    (void)state;
    GranuleDisk *disk = granule_disk_new();
    const SectorPlan sectors[] = {
        {.size = 256, .size_code = 1, .mark = MARK_DIRECTORY},
        {.size = 512, .size_code = 2, .mark = MARK_DELETED, .mfm = true, .number = 1},
        {.size = 128, .mark = MARK_DATA, .crc_error = true, .number = 2},
        {.size = 128, .lacks_data = true, .mfm = true, .number = 3},
    };
    assert_true(disk_format_track(disk, 0, 0, sectors, COUNT_OF(sectors)));
    for (int cylinder = 1; cylinder < 60; cylinder++) {
        const bool mfm = cylinder % 2;
        media_format_track(disk, cylinder, 0, mfm, 0, mfm ? 18 : 10, 1);
        turn_track(&disk->tracks[cylinder][0], 38 + cylinder / 2 * (cylinder < 30 ? 1 : 7));
    }
    media_assert_holds(media_encode(disk, GRANULE_FORMAT_HFE), disk, NULL);
    granule_disk_free(disk);
}

// The track starts half a turn late, and has opcodes all through it, some across two blocks.
static void version_3_opcodes_are_obeyed(void **state) {
    (void)state;
    enum { NOTHING = 0x0F, INDEX = 0x8F, RATE = 0x4F, SKIP = 0xCF, WEAK = 0x2F };
    enum { USUAL_RATE = 0x12, THREE = 0xC0, FIVE = 0xA0, SIZE = 2 * TRACK_CELLS };
    for (int weak = 0; weak <= 1; weak++) {
        GranuleDisk *disk = granule_disk_new();
        media_format_track(disk, 0, 0, true, 0, 18, 1);
        GranuleBytes image = make_hfe(disk);
        GranuleBytes side = {0};
        for (int i = 0; i < SIZE; i++) {
            const int from = (i + SIZE / 2) % SIZE;
            const uint8_t bits = track_blocks(image, 0)[offset_in_track(from, 0)];
            const uint8_t split[] = {NOTHING, RATE, USUAL_RATE, SKIP, THREE, (uint8_t)(bits << 3),
                                     SKIP,    FIVE, bits & 0xE0};
            media_append(&side, &(uint8_t){INDEX}, from == 0);
            media_append(&side,
                         weak && from == 400 ? &(uint8_t){WEAK}
                         : i % 30            ? &bits
                                             : split,
                         i % 30 ? 1 : sizeof split);
        }
        media_resize(&image, 2 * BLOCK + (side.size / 256 + 1) * BLOCK, 0);
        memcpy(image.data, "HXCHFEV3\0\1\1", 12);
        put_le16(image.data + BLOCK + 2, 2 * (unsigned)side.size);
        for (size_t i = 0; i < side.size; i++) {
            track_blocks(image, 0)[offset_in_track((int)i, 0)] = side.data[i];
        }
        if (weak) {
            GranuleDisk *read = media_decode(image, NULL);
            uint8_t data[SECTOR_SIZE];
            assert_int_equal(disk_read_sector(read, (SectorAddress){0, 0, 0}, data),
                             SECTOR_CRC_ERROR);
            assert_int_equal(disk_read_sector(read, (SectorAddress){0, 0, 1}, data), SECTOR_OK);
            granule_disk_free(read);
            free(image.data);
        } else {
            media_assert_holds(image, disk, NULL);
        }
        granule_disk_free(disk);
        free(side.data);
    }
}

static void damage_is_named(void **state) {
    (void)state;
    GranuleDisk *disk = mixed_disk();
    GranuleBytes image = make_hfe(disk);
    media_assert_refused(image.data, 300, "truncated HFE");
    media_assert_refused(image.data, 5000, "it ends in track 0");
    image.size -= 1000;
    granule_disk_free(media_decode(image, "it ends in track 5"));
    image.data[10] = 3;
    media_assert_refused(image.data, image.size, "3 sides");
    media_assert_refused(LITERAL("HXCHFEV3"), "truncated HFE");
    granule_disk_free(disk);
    free(image.data);
}

static void a_real_image_has_the_files_of_its_dmk(void **state) {
    (void)state;
    const GranuleBytes files[] = {test_media("trsdos23-talker80.hfe"),
                                  test_media("trsdos23-talker80.dmk")};
    GranuleBytes library[2];
    for (int i = 0; i < 2; i++) {
        GranuleDisk *disk = media_decode(files[i], NULL);
        media_assert_consistent(disk);
        assert_true(granule_disk_read_file(disk, "SYS6/SYS", &library[i], NULL));
        granule_disk_free(disk);
        free(files[i].data);
    }
    assert_bytes_equal(library[0], library[1].data, (size_t)15 * SECTOR_SIZE);
    free(library[0].data);
    free(library[1].data);
}

static void a_real_version_3_image_is_read(void **state) {
    (void)state;
    const GranuleBytes file = test_media("bbc-elite.hfe");
    GranuleDisk *disk = media_decode(file, NULL);
    uint8_t data[SECTOR_SIZE];
    for (int number = 0; number < 10; number++) {
        assert_int_equal(disk_read_sector(disk, (SectorAddress){0, 0, number}, data), SECTOR_OK);
    }
    granule_disk_free(disk);
    free(file.data);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_densities_and_sides_are_read),
        cmocka_unit_test(a_changed_disk_stays_hfe_of_the_same_shape),
        cmocka_unit_test(written_flux_is_what_a_controller_writes),
        cmocka_unit_test(odd_tracks_are_written),
        cmocka_unit_test(version_3_opcodes_are_obeyed),
        cmocka_unit_test(damage_is_named),
        cmocka_unit_test(a_real_image_has_the_files_of_its_dmk),
        cmocka_unit_test(a_real_version_3_image_is_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
