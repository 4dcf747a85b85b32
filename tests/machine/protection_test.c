// Copy-protected tracks, written through the controller, read the same after saving.
#include <stdlib.h>

#include "support/fdc_fixture.h"
#include "support/media.h"

enum { READ_ANY_LENGTH = FDC_READ_SECTOR, SELECT_1771 = 0xFE, SELECT_1791 = 0xFF };

// Swaps the disk for one that has been through an image, which must have come out as DMK.
static void save_and_reload(Granule *m, GranuleDiskFormat wanted, const char *cause) {
    GranuleImage image;
    GranuleMessage message;
    assert_true(granule_disk_encode(granule_disk(m, 0), wanted, &image, &message));
    assert_int_equal(image.format, GRANULE_FORMAT_DMK);
    assert_mentions(message.text, cause);
    guest_insert(m, 0, media_decode(image.bytes, NULL));
    free(image.bytes.data);
}

static void assert_reads(Granule *m, uint8_t command, uint8_t number, int size, uint8_t status) {
    uint8_t bytes[4096] = {0};
    const Transfer transfer = fdc_sector(m, command, number, bytes, sizeof bytes);
    assert_int_equal(transfer.status, status);
    assert_int_equal(transfer.count, size);
    assert_true(size == 0 || (bytes[0] == number && bytes[size - 1] == number));
}

static void duplicate_and_false_ids_survive(void **state) {
    static const SectorLayout sectors[] = {
        {0, 0, 1, 1, 256, 0xFB, false, false},    {0, 0, 1, 1, 256, 0xF9, false, false},
        {99, 7, 200, 1, 256, 0xFB, false, false}, {0, 0, 3, 1, 256, 0xFB, true, false},
        {0, 0, 4, 1, 0, 0, false, false},
    };
    controller_format(*state, false, sectors, COUNT_OF(sectors));
    save_and_reload(*state, GRANULE_FORMAT_JV3, "a false sector ID");
    assert_reads(*state, READ_IBM, 3, 0, 0x18);
    assert_reads(*state, READ_IBM, 4, 0, 0x10);
    hardware_write(*state, AT_TRACK, 99);
    assert_reads(*state, READ_IBM, 200, 256, 0x00);
    hardware_write(*state, AT_TRACK, 0);
    assert_reads(*state, READ_IBM, 1, 256, 0x00);
    assert_reads(*state, READ_IBM, 1, 256, 0x40);
}

static void odd_lengths_and_crc_errors_survive(void **state) {
    static const SectorLayout sectors[] = {
        {0, 0, 1, 3, 48, 0xFB, false, false},
        {0, 0, 2, 0, 128, 0xFA, false, true},
        {0, 0, 3, 3, 1024, 0xF8, false, false},
        {0, 0, 4, 37, 592, 0xFB, false, false},
    };
    controller_format(*state, false, sectors, COUNT_OF(sectors));
    save_and_reload(*state, GRANULE_FORMAT_JV3, "a sector of odd length");
    assert_reads(*state, READ_ANY_LENGTH, 1, 48, 0x00);
    assert_reads(*state, READ_IBM, 2, 128, 0x28);
    assert_reads(*state, READ_IBM, 3, 1024, 0x60);
    assert_reads(*state, READ_ANY_LENGTH, 4, 592, 0x00);
}

// Nine ordinary sectors, and then `extra` short ones numbered from 7CH.
static void format_like_vtos(Granule *m, int extra, bool bad_crc) {
    SectorLayout sectors[13];
    for (int i = 0; i < 9 + extra; i++) {
        const bool plain = i < 9;
        sectors[i] = (SectorLayout){0,
                                    0,
                                    (uint8_t)(plain ? i : 0x7C + i - 9),
                                    1,
                                    plain ? 256 : 16,
                                    0xFB,
                                    false,
                                    !plain && bad_crc};
    }
    controller_format(m, false, sectors, 9 + extra);
}

static void the_extra_sector_of_vtos_4_survives(void **state) {
    format_like_vtos(*state, 1, false);
    save_and_reload(*state, GRANULE_FORMAT_JV1, "an unusual sector ID");
    assert_reads(*state, READ_IBM, 8, 256, 0x00);
    assert_reads(*state, READ_ANY_LENGTH, 0x7C, 16, 0x00);
}

static void the_short_sectors_of_vtos_3_survive(void **state) {
    format_like_vtos(*state, 4, true);
    save_and_reload(*state, GRANULE_FORMAT_JV3, "a sector of odd length");
    for (uint8_t number = 0x7C; number <= 0x7F; number++) {
        assert_reads(*state, READ_ANY_LENGTH, number, 16, 0x08);
    }
}

// A double-density track is formatted again in single density, but only for its first part.
static void mixed_density_on_one_track_survives(void **state) {
    hardware_write(*state, AT_COMMAND, SELECT_1791);
    fdc_format_plain(*state, true, 0, 18);
    hardware_write(*state, AT_COMMAND, SELECT_1771);
    GranuleBytes start = {0};
    media_append(&start, LITERAL("\xFF\xFF\xFF\xFF\0\0\0\0\0\0\xFE\0\0\x63\0\xF7"));
    media_resize(&start, start.size + 11, 0xFF);
    media_append(&start, LITERAL("\0\0\0\0\0\0\xFB"));
    media_resize(&start, start.size + 128, 0x63);
    media_append(&start, LITERAL("\xF7\xFF\xFF\xFF\xFF"));
    hardware_write(*state, AT_COMMAND, FDC_WRITE_TRACK);
    for (size_t sent = 0; sent < start.size; granule_run(*state, 20)) {
        if (hardware_read(*state, AT_STATUS) & 0x02) {
            hardware_write(*state, AT_DATA, start.data[sent++]);
        }
    }
    hardware_write(*state, AT_COMMAND, 0xD0);
    free(start.data);
    save_and_reload(*state, GRANULE_FORMAT_JV1, "");
    assert_reads(*state, READ_IBM, 0x63, 128, 0x00);
    assert_reads(*state, READ_IBM, 17, 0, 0x10);
    hardware_write(*state, AT_COMMAND, SELECT_1791);
    assert_reads(*state, FDC_READ_SECTOR, 17, 256, 0x00);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FDC_TEST(duplicate_and_false_ids_survive),
        FDC_TEST(odd_lengths_and_crc_errors_survive),
        FDC_TEST(the_extra_sector_of_vtos_4_survives),
        FDC_TEST(the_short_sectors_of_vtos_3_survive),
        FDC_TEST(mixed_density_on_one_track_survives),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
