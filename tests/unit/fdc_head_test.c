// The controller's head commands and Force Interrupt, and the drives and doublers around it.
#include "support/fdc_fixture.h"

enum { ERRORS = FDC_NOT_FOUND | FDC_CRC_ERROR, DISK_INTERRUPT = 0x40 };

static int head(const Granule *m) {
    return m->drives.cylinders[m->drives.selected];
}

static bool interrupting(Granule *m) {
    return hardware_read(m, AT_LATCH) & DISK_INTERRUPT;
}

static void seek_and_restore_take_their_step_times(void **state) {
    Granule *m = *state;
    static const int step_ms[] = {12, 12, 20, 40};
    for (int rate = 0; rate < 4; rate++) {
        const Transfer seek = fdc_seek(m, 10, rate);
        assert_in_range(seek.time, MILLISECONDS(10 * step_ms[rate]),
                        MILLISECONDS(10 * step_ms[rate] + 1));
        assert_int_equal(seek.status & (ERRORS | FDC_TRACK_0), 0);
        assert_int_equal(hardware_read(m, AT_TRACK), 10);
        assert_int_equal(head(m), 10);

        hardware_write(m, AT_TRACK, 99);
        const Transfer restore = controller_command(m, FDC_RESTORE | rate, NULL, 0);
        assert_int_equal(restore.status & (ERRORS | FDC_TRACK_0), FDC_TRACK_0);
        assert_int_equal(hardware_read(m, AT_TRACK), 0);
        assert_int_equal(head(m), 0);
    }
}

static void reset_runs_a_restore(void **state) {
    Granule *m = *state;
    fdc_seek(m, 10, 0);
    granule_reset(m);
    guest_seconds(m, 0.39);
    assert_true(hardware_read(m, AT_STATUS) & FDC_BUSY);
    guest_seconds(m, 0.02);
    assert_true(interrupting(m));
    assert_int_equal(hardware_read(m, AT_STATUS) & (FDC_BUSY | FDC_TRACK_0), FDC_TRACK_0);
    assert_int_equal(hardware_read(m, AT_SECTOR), 1);
    assert_int_equal(head(m), 0);

    granule_power_cycle(m); // which leaves no drive selected
    guest_seconds(m, 11);
    assert_false(interrupting(m));
}

static void restore_with_no_drive_gives_up(void **state) {
    Granule *m = *state;
    hardware_write(m, AT_LATCH, 0);
    assert_int_equal(controller_command(m, FDC_RESTORE, NULL, 0).status,
                     FDC_NOT_READY | FDC_NOT_FOUND);
}

static void steps_keep_their_direction_and_may_leave_the_register(void **state) {
    Granule *m = *state;
    static const struct {
        uint8_t command, track, head;
    } steps[] = {
        {FDC_STEP_IN | FDC_UPDATE_TRACK, 1, 1},
        {FDC_STEP | FDC_UPDATE_TRACK, 2, 2},
        {FDC_STEP_IN, 2, 3},
        {FDC_STEP, 2, 4},
        {FDC_STEP_OUT | FDC_UPDATE_TRACK, 1, 3},
        {FDC_STEP, 1, 2},
        {FDC_STEP_OUT, 1, 1},
        {FDC_STEP_OUT, 1, 0},
        {FDC_STEP_OUT, 0, 0},
    };
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        controller_command(m, steps[i].command, NULL, 0);
        assert_int_equal(hardware_read(m, AT_TRACK), steps[i].track);
        assert_int_equal(head(m), steps[i].head);
    }
}

static void verify_reads_an_id(void **state) {
    Granule *m = *state;
    assert_int_equal(fdc_seek(m, 0, FDC_VERIFY).status & ERRORS, 0);
    assert_int_equal(fdc_seek(m, 1, FDC_VERIFY).status & ERRORS, FDC_NOT_FOUND); // unformatted
    fdc_format_plain(m, false, 7, 10);
    assert_int_equal(fdc_seek(m, 1, FDC_VERIFY).status & ERRORS, FDC_NOT_FOUND); // wrong track
    controller_format(m, false, &(SectorLayout){1, .bad_id_crc = true}, 1);
    assert_int_equal(fdc_seek(m, 1, FDC_VERIFY).status & ERRORS, ERRORS);
}

static void the_end_of_a_command_interrupts_until_status_is_read(void **state) {
    Granule *m = *state;
    hardware_write(m, AT_COMMAND, FDC_STEP_IN);
    assert_true(granule_peek(m, AT_STATUS) & FDC_BUSY);
    assert_false(interrupting(m));
    guest_seconds(m, 0.02);
    assert_true(interrupting(m));
    assert_true(interrupting(m));
    assert_true(m->cpu.state.irq);
    hardware_read(m, AT_STATUS);
    assert_false(interrupting(m));
}

static void a_busy_controller_obeys_only_force_interrupt(void **state) {
    Granule *m = *state;
    hardware_write(m, AT_DATA, 30);
    hardware_write(m, AT_COMMAND, FDC_SEEK);
    guest_seconds(m, 0.05);
    hardware_write(m, AT_COMMAND, FDC_RESTORE);
    guest_seconds(m, 0.05);
    hardware_write(m, AT_COMMAND, FDC_FORCE_INTERRUPT);
    guest_seconds(m, 0.5);
    assert_int_equal(head(m), 9);
    assert_false(interrupting(m));
    assert_false(hardware_read(m, AT_STATUS) & FDC_BUSY);
}

static void force_interrupt_has_four_conditions(void **state) {
    Granule *m = *state;
    hardware_write(m, AT_COMMAND, FDC_FORCE_INTERRUPT | FDC_AT_ONCE);
    assert_true(interrupting(m));
    hardware_read(m, AT_STATUS);
    assert_false(interrupting(m));

    hardware_write(m, AT_COMMAND, FDC_FORCE_INTERRUPT | FDC_ON_INDEX);
    for (int turn = 0; turn < 2; turn++) {
        assert_false(interrupting(m));
        granule_run(m, TURN);
        assert_true(interrupting(m));
        hardware_read(m, AT_STATUS);
    }

    for (int ready = 0; ready < 2; ready++) {
        hardware_write(m, AT_COMMAND,
                       FDC_FORCE_INTERRUPT | (ready ? FDC_ON_READY : FDC_ON_NOT_READY));
        assert_false(interrupting(m));
        hardware_write(m, AT_LATCH, ready);
        assert_true(interrupting(m));
    }
}

static int index_pulses_in_a_second(Granule *m) {
    int pulses = 0;
    bool before = hardware_read(m, AT_STATUS) & FDC_INDEX;
    for (const uint64_t end = now(m) + GRANULE_CLOCK_HZ; now(m) < end;) {
        granule_run(m, 120);
        const bool index = hardware_read(m, AT_STATUS) & FDC_INDEX;
        pulses += index && !before;
        before = index;
    }
    return pulses;
}

static void the_index_hole_passes_five_times_a_second(void **state) {
    Granule *m = *state;
    assert_int_equal(index_pulses_in_a_second(m), 0); // the status is still Write Track's
    hardware_write(m, AT_COMMAND, FDC_FORCE_INTERRUPT);
    assert_int_equal(index_pulses_in_a_second(m), 5);
    hardware_write(m, AT_LATCH, 2);
    assert_int_equal(index_pulses_in_a_second(m), 0);
    assert_true(hardware_read(m, AT_STATUS) & FDC_INDEX);
}

static void the_motor_stops_three_seconds_after_the_last_select(void **state) {
    Granule *m = *state;
    guest_seconds(m, 2);
    hardware_write(m, 0x37E1, 1);
    guest_seconds(m, 2.9);
    assert_true(granule_drive_active(m, 0));
    guest_seconds(m, 0.2);
    assert_false(granule_drive_active(m, 0));
    assert_int_equal(controller_command(m, READ_IBM, NULL, 0).status, FDC_NOT_READY);
}

static void each_drive_has_its_own_head_and_bit_3_picks_a_side(void **state) {
    Granule *m = *state;
    uint8_t id[6];
    for (int drive = 1; drive < GRANULE_DRIVES; drive++) {
        guest_insert(m, drive, granule_disk_new());
        hardware_write(m, AT_LATCH, 1 << drive);
        assert_int_equal(head(m), 0);
        controller_command(m, FDC_STEP_IN, NULL, 0);
        fdc_format_plain(m, false, drive, 1);
        assert_int_equal(granule_disk(m, drive)->tracks[1][0].length, TRACK_CELLS);
    }
    hardware_write(m, AT_LATCH, 0x09);
    assert_int_equal(controller_command(m, FDC_READ_ADDRESS, id, 6).status, FDC_NOT_FOUND);
    fdc_format_plain(m, false, 0, 1);
    assert_int_equal(granule_disk(m, 0)->tracks[0][1].length, TRACK_CELLS);
}

static void each_doubler_answers_to_its_own_switch(void **state) {
    Granule *m = *state;
    for (GranuleDoubler doubler = 0; doubler <= GRANULE_DOUBLER_TANDY; doubler++) {
        GranuleConfig config = granule_default_config();
        config.doubler = doubler;
        granule_configure(m, &config);
        hardware_write(m, AT_TRACK, 42);
        hardware_write(m, AT_COMMAND, 0xFF);
        assert_int_equal(hardware_read(m, AT_TRACK), doubler == GRANULE_DOUBLER_PERCOM ? 0 : 42);
        hardware_write(m, AT_COMMAND, 0xFE);
        hardware_write(m, AT_SECTOR, 0x81);
        assert_int_equal(hardware_read(m, AT_TRACK), doubler == GRANULE_DOUBLER_TANDY ? 0 : 42);
        hardware_write(m, AT_SECTOR, 0xA0);
        assert_int_equal(hardware_read(m, AT_TRACK), 42);
    }
    hardware_write(m, AT_SECTOR, 0x80);
    granule_reset(m);
    assert_false(m->fdc->mfm);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FDC_TEST(seek_and_restore_take_their_step_times),
        FDC_TEST(reset_runs_a_restore),
        FDC_TEST(restore_with_no_drive_gives_up),
        FDC_TEST(steps_keep_their_direction_and_may_leave_the_register),
        FDC_TEST(verify_reads_an_id),
        FDC_TEST(the_end_of_a_command_interrupts_until_status_is_read),
        FDC_TEST(a_busy_controller_obeys_only_force_interrupt),
        FDC_TEST(force_interrupt_has_four_conditions),
        FDC_TEST(the_index_hole_passes_five_times_a_second),
        FDC_TEST(the_motor_stops_three_seconds_after_the_last_select),
        FDC_TEST(each_drive_has_its_own_head_and_bit_3_picks_a_side),
        FDC_TEST(each_doubler_answers_to_its_own_switch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
