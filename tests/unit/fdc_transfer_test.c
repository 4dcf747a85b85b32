// The controller's sector and track commands.
#include <string.h>

#include "support/fdc_fixture.h"

static uint8_t data[8192];

static void assert_filled(const uint8_t *bytes, uint8_t value, int size) {
    for (int i = 0; i < size; i++) {
        assert_int_equal(bytes[i], value);
    }
}

static void assert_reads(Granule *m, uint8_t command, uint8_t number, uint8_t status, int size) {
    const Transfer read = fdc_sector(m, command, number, data, sizeof data);
    assert_int_equal(read.status, status);
    assert_int_equal(read.count, size);
}

static void a_sector_comes_round_once_a_turn(void **state) {
    Granule *m = *state;
    assert_reads(m, READ_IBM, 3, 0, 256);
    assert_filled(data, 3, 256);
    assert_in_range(fdc_sector(m, READ_IBM, 3, data, 256).time, TURN - 50, TURN + 50);
    // The next is 300 bytes on, at 64 microseconds a byte.
    assert_in_range(fdc_sector(m, READ_IBM, 4, data, 256).time, 34050, 34200);
}

static void a_sector_does_not_keep_meeting_the_same_timer_tick(void **state) {
    Granule *m = *state;
    uint64_t to_tick[5];
    for (size_t turn = 0; turn < COUNT_OF(to_tick); turn++) {
        fdc_sector(m, READ_IBM, 3, data, 256);
        to_tick[turn] = m->timetable.due[DEVICE_MODEL_1_TIMER] - now(m);
    }
    // An interrupt handler takes about a millisecond.
    const uint64_t drift = (to_tick[0] + TIMER_PERIOD - to_tick[4]) % TIMER_PERIOD;
    assert_in_range(drift, MILLISECONDS(1) * 9 / 10, MILLISECONDS(2));
}

static void a_missing_sector_is_sought_for_two_turns(void **state) {
    Granule *m = *state;
    const Transfer read = fdc_sector(m, READ_IBM, 10, data, 256);
    assert_int_equal(read.status, FDC_NOT_FOUND);
    assert_in_range(read.time, 2 * TURN, 3 * TURN + 200);
    assert_int_equal(fdc_sector(m, WRITE_IBM, 10, data, 256).status, FDC_NOT_FOUND);
    hardware_write(m, AT_TRACK, 1);
    assert_reads(m, READ_IBM, 0, FDC_NOT_FOUND, 0);
}

static void all_four_marks_are_written_and_read(void **state) {
    Granule *m = *state;
    uint8_t written[256];
    for (int mark = 0; mark < 4; mark++) {
        for (int i = 0; i < 256; i++) {
            written[i] = i + mark;
        }
        const Transfer write = fdc_sector(m, WRITE_IBM | mark, 5, written, 999);
        assert_int_equal(write.status, 0);
        assert_int_equal(write.count, 256);
        assert_reads(m, READ_IBM, 5, mark << 5, 256);
        assert_memory_equal(data, written, 256);
    }
    assert_reads(m, READ_IBM, 6, 0, 256);
}

static void multiple_transfers_run_to_the_last_sector(void **state) {
    Granule *m = *state;
    memset(data, 0xAA, 512);
    const Transfer write = fdc_sector(m, WRITE_IBM | FDC_MULTIPLE, 8, data, sizeof data);
    assert_int_equal(write.status, FDC_NOT_FOUND);
    assert_int_equal(write.count, 512);
    assert_reads(m, READ_IBM | FDC_MULTIPLE, 7, FDC_NOT_FOUND, 768);
    assert_filled(data, 7, 256);
    assert_filled(data + 256, 0xAA, 512);
    assert_int_equal(hardware_read(m, AT_SECTOR), 10);
}

static void lengths_follow_the_id_and_the_command(void **state) {
    Granule *m = *state;
    const SectorLayout sectors[] = {
        {0, 0, 1, 0, 128, MARK_DATA, false, false},
        {0, 0, 2, 3, 1024, MARK_DATA, false, false},
        {0, 0, 3, 3, 48, MARK_DATA, false, false},
    };
    controller_format(m, false, sectors, COUNT_OF(sectors));
    assert_reads(m, READ_IBM, 1, 0, 128);
    assert_reads(m, READ_IBM, 2, 0, 1024);
    assert_reads(m, FDC_READ_SECTOR, 3, 0, 48);
    assert_reads(m, FDC_READ_SECTOR, 1, FDC_CRC_ERROR, 4096);
    assert_int_equal(fdc_sector(m, FDC_WRITE_SECTOR, 3, data, 999).count, 48);
    assert_reads(m, FDC_READ_SECTOR, 3, 0, 48);
}

static void crc_errors_tell_an_id_from_data(void **state) {
    Granule *m = *state;
    const SectorLayout sectors[] = {
        {0, 0, 1, 1, 256, MARK_DATA, true, false},
        {0, 0, 2, 1, 256, MARK_DATA, false, true},
        {0, 0, 3, 1, 0, 0, false, false},
    };
    controller_format(m, false, sectors, COUNT_OF(sectors));
    assert_reads(m, READ_IBM, 1, FDC_CRC_ERROR | FDC_NOT_FOUND, 0);
    assert_reads(m, READ_IBM | FDC_MULTIPLE, 2, FDC_CRC_ERROR, 256);
    assert_reads(m, READ_IBM, 3, FDC_NOT_FOUND, 0); // no data mark
    fdc_sector(m, WRITE_IBM, 2, data, 256);
    assert_reads(m, READ_IBM, 2, 0, 256);
}

static void of_two_equal_ids_the_next_to_come_wins(void **state) {
    Granule *m = *state;
    const SectorLayout sectors[] = {
        {0, 0, 1, 1, 256, MARK_DATA, false, false},
        {0, 0, 1, 1, 256, MARK_DELETED, false, false},
    };
    controller_format(m, false, sectors, COUNT_OF(sectors));
    assert_reads(m, READ_IBM, 1, 0, 256);
    assert_reads(m, READ_IBM, 1, 0x60, 256);
}

static void a_slow_cpu_loses_data(void **state) {
    Granule *m = *state;
    assert_int_equal(fdc_sector(m, READ_IBM, 1, data, 100).status, FDC_LOST_DATA | FDC_DRQ);

    assert_int_equal(fdc_sector(m, WRITE_IBM, 1, data, 0).status, FDC_LOST_DATA);
    assert_reads(m, READ_IBM, 1, 0, 256);
    assert_filled(data, 1, 256); // nothing was written

    assert_int_equal(fdc_sector(m, WRITE_IBM, 1, data, 100).status, FDC_LOST_DATA);
    assert_reads(m, READ_IBM, 1, 0, 256);
    assert_filled(data + 100, 0, 156);

    assert_int_equal(controller_command(m, FDC_WRITE_TRACK, data, 0).status, FDC_LOST_DATA);
    assert_reads(m, READ_IBM, 2, 0, 256);
    assert_true(controller_command(m, FDC_READ_TRACK, data, 10).status & FDC_LOST_DATA);
    assert_true(controller_command(m, FDC_READ_ADDRESS, data, 1).status & FDC_LOST_DATA);
}

static void a_protected_disk_is_not_written(void **state) {
    Granule *m = *state;
    GranuleDisk *disk = granule_disk(m, 0);
    const uint32_t revision = granule_disk_revision(disk);
    granule_disk_protect(disk, true);
    assert_int_equal(fdc_sector(m, WRITE_IBM, 1, data, 256).status, FDC_PROTECTED);
    assert_int_equal(controller_command(m, FDC_WRITE_TRACK, data, 256).status, FDC_PROTECTED);
    assert_true(fdc_seek(m, 0, 0).status & FDC_PROTECTED);
    assert_reads(m, READ_IBM, 1, 0, 256);
    assert_int_equal(granule_disk_revision(disk), revision);
}

static void a_write_cut_short_leaves_a_crc_error(void **state) {
    Granule *m = *state;
    hardware_write(m, AT_SECTOR, 1);
    hardware_write(m, AT_COMMAND, WRITE_IBM);
    for (int sent = 0; sent < 50; granule_run(m, 24)) {
        if (hardware_read(m, AT_STATUS) & FDC_DRQ) {
            hardware_write(m, AT_DATA, 0x80 + sent++);
        }
    }
    hardware_write(m, AT_COMMAND, FDC_FORCE_INTERRUPT);
    assert_reads(m, READ_IBM, 1, FDC_CRC_ERROR, 256);
}

static void an_empty_drive_keeps_it_busy_until_a_disk_comes(void **state) {
    Granule *m = *state;
    GranuleDisk *disk = granule_swap_disk(m, 0, NULL);
    hardware_write(m, AT_COMMAND, READ_IBM);
    guest_seconds(m, 10);
    assert_int_equal(hardware_read(m, AT_STATUS), FDC_NOT_READY | FDC_BUSY);
    assert_false(granule_is_waiting(m));
    guest_insert(m, 0, disk);
    hardware_write(m, AT_LATCH, 1);
    guest_seconds(m, 0.5);
    assert_int_equal(hardware_read(m, AT_STATUS), FDC_LOST_DATA | FDC_DRQ);
}

static void read_address_gives_the_next_id(void **state) {
    Granule *m = *state;
    assert_reads(m, FDC_READ_ADDRESS, 99, 0, 6);
    assert_memory_equal(data, ((uint8_t[]){0, 0, 0, 1, 0xF1, 0xD3}), 6);
    assert_reads(m, FDC_READ_ADDRESS, 99, 0, 6);
    assert_int_equal(data[2], 1);
    assert_int_equal(hardware_read(m, AT_SECTOR), 1);
    controller_format(m, false, &(SectorLayout){.bad_id_crc = true}, 1);
    assert_reads(m, FDC_READ_ADDRESS, 0, FDC_CRC_ERROR, 6);
}

static void whole_tracks_take_one_turn_from_the_index(void **state) {
    Granule *m = *state;
    const Transfer format =
        controller_format(m, false, &(SectorLayout){3, 0, 9, 1, 256, 0xFA, false, false}, 1);
    assert_in_range(format.count, 3122, 3125); // each CRC is one request for two bytes
    assert_in_range(format.time, 2 * TURN - 200, 2 * TURN + 200);
    assert_reads(m, FDC_READ_TRACK, 0, 0, 3125);
    assert_memory_equal(data + 24, ((uint8_t[]){0, MARK_ID, 3, 0, 9, 1}), 6);
    assert_int_equal(data[49], 0xFA);
    assert_filled(data + 50, 9, 256);
}

static void the_1791_reads_and_writes_only_mfm(void **state) {
    Granule *m = *state;
    hardware_write(m, AT_COMMAND, 0xFF);
    assert_reads(m, FDC_READ_SECTOR, 1, FDC_NOT_FOUND, 0);
    fdc_seek(m, 4, 0);
    fdc_format_plain(m, true, 4, 18);
    assert_reads(m, FDC_READ_SECTOR, 17, 0, 256);
    assert_filled(data, 17, 256);
    assert_int_equal(fdc_sector(m, FDC_WRITE_SECTOR | 1, 2, data, 256).status, 0);
    assert_reads(m, FDC_READ_SECTOR, 2, FDC_RECORD_TYPE, 256);
    assert_filled(data, 17, 256);
    assert_reads(m, FDC_READ_SECTOR | FDC_COMPARE_SIDE, 3, 0, 256);
    assert_reads(m, FDC_READ_SECTOR | FDC_COMPARE_SIDE | FDC_SIDE, 3, FDC_NOT_FOUND, 0);
    assert_reads(m, FDC_READ_ADDRESS, 0, 0, 6);
    assert_int_equal(hardware_read(m, AT_SECTOR), 4);
    assert_reads(m, FDC_READ_TRACK, 0, 0, 6250);
    assert_false(fdc_seek(m, 4, FDC_VERIFY).status & FDC_NOT_FOUND);

    hardware_write(m, AT_COMMAND, 0xFE);
    hardware_write(m, AT_TRACK, 4);
    assert_reads(m, READ_IBM, 1, FDC_NOT_FOUND, 0);
}

static void write_track_asks_for_its_first_byte_at_once(void **state) {
    Granule *m = *state;
    hardware_write(m, AT_COMMAND, FDC_WRITE_TRACK | FDC_SETTLE);
    granule_run(m, 1);
    assert_int_equal(hardware_read(m, AT_STATUS), FDC_BUSY | FDC_DRQ);
}

static void every_mark_presets_the_crc_in_write_track(void **state) {
    Granule *m = *state;
    for (int mark = MARK_DELETED; mark <= MARK_ID; mark++) {
        uint8_t image[TRACK_CELLS] = {1, 2, 3, mark, 0x42, 0xF7};
        controller_command(m, FDC_WRITE_TRACK, image, sizeof image);
        assert_int_equal(track_crc(drives_track(&m->drives), 3 * cells_per_byte(false), false, 4),
                         0);
    }
}

// As a Model III has it: the 179X's own rules, at the 1771's density.
static void the_variant_and_the_density_are_separate(void **state) {
    Granule *m = *state;
    uint8_t bytes[256];
    fdc_init((Fdc *)m->fdc, FDC_179X, false);
    assert_int_equal(fdc_sector(m, FDC_WRITE_SECTOR | 1, 3, memset(bytes, 7, 256), 256).status, 0);
    const Transfer read = fdc_sector(m, FDC_READ_SECTOR, 3, bytes, sizeof bytes);
    assert_int_equal(read.status, FDC_RECORD_TYPE);
    assert_int_equal(read.count, 256);
    fdc_init((Fdc *)m->fdc, FDC_1771, false);
    assert_int_equal(fdc_sector(m, READ_IBM, 3, bytes, sizeof bytes).status, 3 * FDC_RECORD_TYPE);
}

static void a_lull_after_a_transfer_is_a_wait_until_something_shows_or_sounds(void **state) {
    Granule *m = *state;
    enum { TIME_PASSES, SCREEN_CHANGES, SOUND_PLAYS, ENDINGS };
    for (int ending = 0; ending < ENDINGS; ending++) {
        uint8_t bytes[256];
        fdc_sector(m, READ_IBM, 1, bytes, sizeof bytes);
        guest_seconds(m, 0.3);
        assert_true(granule_is_waiting(m));
        if (ending == TIME_PASSES) {
            guest_seconds(m, 0.7);
        } else if (ending == SCREEN_CHANGES) {
            granule_poke(m, VIDEO_START + 500, 'X');
        } else {
            hardware_out(m, PORT_FF, 1);
        }
        assert_false(granule_is_waiting(m));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FDC_TEST(a_sector_comes_round_once_a_turn),
        FDC_TEST(a_sector_does_not_keep_meeting_the_same_timer_tick),
        FDC_TEST(a_missing_sector_is_sought_for_two_turns),
        FDC_TEST(all_four_marks_are_written_and_read),
        FDC_TEST(multiple_transfers_run_to_the_last_sector),
        FDC_TEST(lengths_follow_the_id_and_the_command),
        FDC_TEST(crc_errors_tell_an_id_from_data),
        FDC_TEST(of_two_equal_ids_the_next_to_come_wins),
        FDC_TEST(a_slow_cpu_loses_data),
        FDC_TEST(a_protected_disk_is_not_written),
        FDC_TEST(a_write_cut_short_leaves_a_crc_error),
        FDC_TEST(an_empty_drive_keeps_it_busy_until_a_disk_comes),
        FDC_TEST(read_address_gives_the_next_id),
        FDC_TEST(whole_tracks_take_one_turn_from_the_index),
        FDC_TEST(write_track_asks_for_its_first_byte_at_once),
        FDC_TEST(every_mark_presets_the_crc_in_write_track),
        FDC_TEST(the_variant_and_the_density_are_separate),
        FDC_TEST(a_lull_after_a_transfer_is_a_wait_until_something_shows_or_sounds),
        FDC_TEST(the_1791_reads_and_writes_only_mfm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
