// The hard disk: its image, its controller, and what it costs snapshots and rewind.
#include <stdlib.h>

#include "media/platters.h"
#include "support/hardware.h"
#include "support/media.h"

enum { PROTECTION = 0xC0, CONTROL, DATA = 0xC8, ERROR, SECTOR = 0xCB, LOW, HIGH, SELECT, COMMAND };
enum { READ = 0x20, WRITE = 0x30, FORMAT = 0x50, SEEK = 0x70, SECOND_UNIT = 0x08 };
enum { IDLE = 0x50, WANTS_DATA = 0x58, FAILED = 0x51, NOT_FOUND = 0x10, ABORTED = 0x04 };

static Granule *machine_with(int cylinders, int heads) {
    Granule *m = hardware_new(NULL);
    guest_insert(m, GRANULE_HARD_DRIVE, granule_hard_disk_new(cylinders, heads, NULL));
    return m;
}

// `address.side` is the whole of the select register. Returns the status.
static uint8_t give(Granule *m, uint8_t command, SectorAddress address) {
    hardware_out(m, LOW, (uint8_t)address.cylinder);
    hardware_out(m, HIGH, (uint8_t)(address.cylinder >> 8));
    hardware_out(m, SELECT, (uint8_t)address.side);
    hardware_out(m, SECTOR, (uint8_t)address.number);
    hardware_out(m, COMMAND, command);
    return hardware_in(m, COMMAND);
}

// The sector holds `seed` and counts up from it.
static void send_sector(Granule *m, uint8_t command, SectorAddress address, int seed) {
    assert_int_equal(give(m, command, address), WANTS_DATA);
    for (int i = 0; i < SECTOR_SIZE; i++) {
        hardware_out(m, DATA, (uint8_t)(seed + i));
    }
    assert_int_equal(hardware_in(m, COMMAND), IDLE);
}

// A negative seed stands for zeros.
static void assert_sector(Granule *m, SectorAddress address, int seed) {
    assert_int_equal(give(m, READ, address), WANTS_DATA);
    for (int i = 0; i < SECTOR_SIZE; i++) {
        assert_int_equal(hardware_in(m, DATA), seed < 0 ? 0 : (uint8_t)(seed + i));
    }
    assert_int_equal(hardware_in(m, COMMAND), IDLE);
}

static void assert_fails(Granule *m, uint8_t command, SectorAddress address, uint8_t error) {
    assert_int_equal(give(m, command, address), FAILED);
    assert_int_equal(hardware_in(m, ERROR), error);
}

static void a_sector_goes_to_its_place_in_an_image_that_grows(void **state) {
    (void)state;
    Granule *m = machine_with(306, 4);
    assert_sector(m, (SectorAddress){305, 3, 31}, -1);
    send_sector(m, WRITE, (SectorAddress){300, 2, 32 + 5}, 7);
    send_sector(m, FORMAT, (SectorAddress){300, 2, 5}, 99);
    assert_sector(m, (SectorAddress){300, 2, 5}, 7);
    const GranuleBytes image =
        media_encode(granule_disk(m, GRANULE_HARD_DRIVE), GRANULE_FORMAT_HDV);
    assert_int_equal(image.size, 256 + 256 * ((300 * 4 + 2) * 32 + 5 + 1));
    assert_memory_equal(image.data + image.size - 257, "\0\7\x08", 3);
    assert_memory_equal(image.data, "\x56\xCB\x10\xBA\1\4", 6);
    assert_memory_equal(image.data + 26, "\4\1\x32\x80", 4);
    free(image.data);
    granule_free(m);
}

static void what_cannot_be_done_is_an_error_and_changes_nothing(void **state) {
    (void)state;
    Granule *m = machine_with(153, 4);
    assert_int_equal(give(m, SEEK, (SectorAddress){900, 0, 0}), IDLE);
    assert_fails(m, WRITE, (SectorAddress){153, 0, 0}, NOT_FOUND);
    assert_fails(m, READ, (SectorAddress){0xFFFF, 0, 0}, NOT_FOUND);
    assert_fails(m, WRITE, (SectorAddress){0, 4, 0}, NOT_FOUND);
    assert_fails(m, READ, (SectorAddress){0, 0x20, 0}, NOT_FOUND);
    assert_fails(m, READ, (SectorAddress){0, SECOND_UNIT, 0}, ABORTED);
    assert_fails(m, WRITE | 4, (SectorAddress){0}, ABORTED);
    assert_int_equal(hardware_in(m, PROTECTION), 0);
    assert_int_equal(give(m, WRITE, (SectorAddress){0}), WANTS_DATA);
    granule_disk_protect(granule_disk(m, GRANULE_HARD_DRIVE), true);
    for (int i = 0; i < SECTOR_SIZE; i++) {
        hardware_out(m, DATA, 1);
    }
    assert_int_equal(hardware_in(m, COMMAND), FAILED);
    assert_int_equal(hardware_in(m, PROTECTION), 0x82);
    assert_int_equal(granule_disk_revision(granule_disk(m, GRANULE_HARD_DRIVE)), 0);
    hardware_out(m, CONTROL, 0x18);
    assert_true(hardware_in(m, CONTROL) == 0x18 && hardware_in(m, COMMAND) == IDLE);
    GranuleDisk *disk = granule_swap_disk(m, GRANULE_HARD_DRIVE, NULL);
    assert_true((hardware_in(m, PROTECTION) & hardware_in(m, COMMAND)) == OPEN_BUS);
    assert_ptr_equal(granule_swap_disk(m, 0, disk), disk);
    granule_disk_free(disk);
    granule_free(m);
}

// It says 203 cylinders of 6 heads, with a stale checksum.
static GranuleBytes image_of(size_t cylinders, uint8_t filler) {
    GranuleBytes image = {0};
    media_append(&image, LITERAL("\x56\xCB\x11?\1\4"));
    media_resize(&image, HARD_HEADER_SIZE, 0);
    memcpy(image.data + 28, (uint8_t[]){203, 192}, 2);
    media_resize(&image, HARD_HEADER_SIZE + cylinders * 192 * SECTOR_SIZE, filler);
    return image;
}

static GranuleDisk *decode(GranuleBytes image, const char *warning) {
    GranuleMessage message;
    GranuleDisk *disk = granule_disk_decode(image.data, image.size, &message);
    assert_non_null(disk);
    assert_string_equal(message.text, warning);
    return disk;
}

static void an_image_is_taken_as_it_is_and_damage_is_named(void **state) {
    (void)state;
    GranuleBytes image = image_of(210, 0xE5);
    image.data[100000] = 1;
    assert_int_equal(granule_identify("hard4-0", image.data, image.size, NULL),
                     GRANULE_FILE_HARD_DISK);
    GranuleDisk *disk = decode(image, "");
    assert_true(granule_disk_cylinders(disk) == 210 && granule_disk_sides(disk) == 6);
    GranuleDisk *copy = granule_disk_clone(disk);
    const GranuleBytes saved = media_encode(copy, GRANULE_FORMAT_HDV);
    assert_bytes_equal(saved, image.data, image.size);
    assert_false(granule_disk_encode(disk, GRANULE_FORMAT_DMK, &(GranuleImage){0}, NULL));
    granule_disk_free(
        decode((GranuleBytes){image.data, 1000},
               "the image ends part of the way through a sector, so it may be cut short"));
    media_assert_refused(image.data, 100, "it ends in its header");
    image.data[26] = 9;
    media_assert_refused(image.data, image.size, "1 to 8 heads");
    image.data[26] = 1;
    media_assert_refused(image.data, image.size, "has 1260 cylinders");
    granule_disk_free(disk);
    granule_disk_free(copy);
    free(saved.data);
    free(image.data);
}

// A disk of 4 MB and one of 40 MB, formatted, with the same three sectors written.
static void snapshots_and_rewind_cost_what_is_used(void **state) {
    (void)state;
    for (size_t cylinders = 85; cylinders <= 850; cylinders *= 10) {
        const GranuleBytes image = image_of(cylinders, 0);
        const SectorAddress last = {(int)cylinders - 1, 5, 31};
        Granule *m = hardware_new(NULL);
        guest_insert(m, GRANULE_HARD_DRIVE + 1, decode(image, ""));
        assert_true(granule_rewind_start(m, GRANULE_REWIND_BUDGET));
        const SectorAddress address = {last.cylinder, last.side | SECOND_UNIT, last.number};
        uint64_t times[3];
        for (int seed = 0; seed < 3; seed++) {
            send_sector(m, WRITE, address, seed);
            guest_seconds(m, 1);
            times[seed] = granule_clock(m) - GRANULE_CLOCK_HZ / 2;
        }
        GranuleBytes snapshot;
        assert_true(granule_snapshot_save(m, &snapshot, NULL));
        assert_in_range(snapshot.size, PIECE_SIZE, 100000);
        assert_in_range(granule_rewind_history(m).bytes, PIECE_SIZE, 400000);
        for (int seed = 2; seed >= 0; seed--) {
            assert_true(granule_rewind_to(m, times[seed]));
            assert_sector(m, address, seed);
        }
        assert_true(granule_snapshot_load(m, snapshot.data, snapshot.size, NULL));
        assert_sector(m, address, 2);
        assert_null(granule_disk(m, GRANULE_HARD_DRIVE));
        granule_free(m);
        free(snapshot.data);
        free(image.data);
    }
}

static int take_new_pieces(Granule *m) {
    static uint8_t bytes[PIECE_SIZE];
    Platters *platters = granule_disk(m, GRANULE_HARD_DRIVE)->platters;
    int count = 0;
    for (int piece = 0; piece < PIECES; piece++) {
        if (platters_is_new(platters, piece)) {
            platters_take(platters, piece, bytes);
            count++;
        }
    }
    return count;
}

static void assert_full_disk_costs(size_t megabytes) {
    enum { WRITES = 10, MB = 1 << 20 };
    GranuleBytes image = image_of(megabytes * MB / (192 * SECTOR_SIZE), 0);
    for (size_t at = HARD_HEADER_SIZE; at < image.size; at += SECTOR_SIZE) {
        image.data[at] = 1;
    }
    Granule *m = hardware_new(NULL);
    guest_insert(m, GRANULE_HARD_DRIVE, decode(image, ""));
    assert_true(granule_rewind_start(m, GRANULE_REWIND_BUDGET));
    const GranuleHistory start = granule_rewind_history(m);
    for (int cylinder = 0; cylinder < WRITES; cylinder++) {
        guest_seconds(m, 1);
        send_sector(m, WRITE, (SectorAddress){cylinder, 0, 0}, 3);
        assert_int_equal(take_new_pieces(m), 1);
    }
    guest_seconds(m, 1);
    const size_t growth = granule_rewind_history(m).bytes - start.bytes;
    GranuleBytes whole;
    GranuleBytes lean;
    assert_true(granule_snapshot_save(m, &whole, NULL) &&
                granule_snapshot_save_lean(m, &lean, NULL));
    print_message("%zu MB: snapshot %zu, lean %zu, rewind %zu and then %zu a write\n", megabytes,
                  whole.size, lean.size, start.bytes, growth / WRITES);
    assert_in_range(whole.size, image.size, image.size + 150000);
    assert_in_range(lean.size, 1, 100000);
    assert_in_range(start.bytes, image.size, image.size + 400000);
    assert_in_range(growth / WRITES, SECTOR_SIZE, 2000);
    assert_true(granule_rewind_to(m, 0));
    assert_int_equal(granule_clock(m), start.oldest);
    assert_int_equal(take_new_pieces(m), WRITES);
    assert_true(granule_snapshot_load(m, lean.data, lean.size, NULL));
    assert_null(granule_disk(m, GRANULE_HARD_DRIVE));
    granule_free(m);
    free(whole.data);
    free(lean.data);
    free(image.data);
}

static void a_write_to_a_full_disk_costs_little_and_history_lasts(void **state) {
    (void)state;
    assert_full_disk_costs(4);
    assert_full_disk_costs(40);
}

static void rewinding_past_its_attachment_takes_a_disk_away(void **state) {
    (void)state;
    Granule *m = hardware_new(NULL);
    assert_true(granule_rewind_start(m, GRANULE_REWIND_BUDGET));
    guest_seconds(m, 1);
    guest_insert(m, GRANULE_HARD_DRIVE, granule_hard_disk_new(9, 1, NULL));
    send_sector(m, WRITE, (SectorAddress){8, 0, 0}, 5);
    guest_seconds(m, 1);
    const uint64_t end = granule_clock(m);
    assert_true(granule_rewind_to(m, 100));
    assert_null(granule_disk(m, GRANULE_HARD_DRIVE));
    assert_true(granule_rewind_to(m, end));
    assert_sector(m, (SectorAddress){8, 0, 0}, 5);
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sector_goes_to_its_place_in_an_image_that_grows),
        cmocka_unit_test(what_cannot_be_done_is_an_error_and_changes_nothing),
        cmocka_unit_test(an_image_is_taken_as_it_is_and_damage_is_named),
        cmocka_unit_test(snapshots_and_rewind_cost_what_is_used),
        cmocka_unit_test(a_write_to_a_full_disk_costs_little_and_history_lasts),
        cmocka_unit_test(rewinding_past_its_attachment_takes_a_disk_away),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
