// HFE images, made here by modulating a disk's tracks.
#include <stdlib.h>

#include "media/bytes.h"
#include "media/sector.h"
#include "support/media.h"

enum { BLOCK = 512, TRACK_BLOCKS = 49, FIRST_TRACK_BLOCK = 2, SIDE_BITS = TRACK_BLOCKS * 256 * 8 };

typedef struct {
    uint8_t *blocks;
    int bit;
    bool last_data;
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

// Each data field is a few bits out of step with its ID, as it is once a drive has rewritten it.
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
        splices[id.data_position - 14] = true;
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
                 (Modulator){image.data + block * BLOCK + track % 2 * 256, 0, false});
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

static void a_changed_disk_is_saved_as_dmk(void **state) {
    (void)state;
    GranuleDisk *original = media_sample_disk();
    const GranuleBytes image = make_hfe(original);
    GranuleDisk *disk = media_decode(image, NULL);
    const GranuleBytes untouched = media_encode(disk, GRANULE_FORMAT_HFE);
    assert_bytes_equal(untouched, image.data, image.size);
    media_put_random(disk, "NEW/DAT", 3000, 2);
    GranuleImage saved;
    GranuleMessage message;
    assert_true(granule_disk_encode(disk, GRANULE_FORMAT_HFE, &saved, &message));
    assert_string_equal(message.text, "HFE is only read, not written, so the image has to be DMK");
    media_assert_holds(saved.bytes, disk, NULL);
    granule_disk_free(original);
    granule_disk_free(disk);
    free(untouched.data);
    free(image.data);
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
    media_assert_refused(LITERAL("HXCHFEV3"), "version 3");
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_densities_and_sides_are_read),
        cmocka_unit_test(a_changed_disk_is_saved_as_dmk),
        cmocka_unit_test(damage_is_named),
        cmocka_unit_test(a_real_image_has_the_files_of_its_dmk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
