// Pacing against a simulated host clock.
#include "frontend/pacer.h"
#include "support/guest.h"

enum { TICKS = 0x5000, READS_DONE = 0x5002, READS = 20 };

// Counts timer interrupts in the word at TICKS.
// clang-format off
static const uint8_t COUNTING_ROM[] = {
    0xF3, 0x31, 0x00, 0x60,             // DI; LD SP,6000H
    0x21, 0x00, 0x00, 0x22, 0x00, 0x50, // LD HL,0; LD (TICKS),HL
    0xED, 0x56, 0xFB, 0x18, 0xFE,       // IM 1; EI; JR $
    [0x38] = 0x3A, 0xE0, 0x37,          // LD A,(37E0H)
    0x17, 0x30, 0x04,                   // RLA; JR NC,+4
    0x23, 0x22, 0x00, 0x50,             // INC HL; LD (TICKS),HL
    0x3A, 0xEC, 0x37, 0xFB, 0xC9,       // LD A,(37ECH); EI; RET
};

// Waits for the same sector READS times, a turn of the disk each, then sets READS_DONE.
static const uint8_t READING_ROM[] = {
    0xF3, 0x0E, READS,                  // DI; LD C,READS
    0x3E, 0x01, 0x32, 0xE1, 0x37,       // again: LD A,1; LD (37E1H),A
    0x3E, 0x88, 0x32, 0xEC, 0x37,       // LD A,88H; LD (37ECH),A
    0x06, 0x10, 0x10, 0xFE,             // LD B,16; DJNZ $
    0x3A, 0xEC, 0x37, 0x0F, 0x38, 0xFA, // busy: LD A,(37ECH); RRCA; JR C,busy
    0x0D, 0x20, 0xE9,                   // DEC C; JR NZ,again
    0x3E, READS, 0x32, 0x02, 0x50,      // LD A,READS; LD (READS_DONE),A
    0x18, 0xFE,                         // JR $
};

// Keeps a drive selected for ever.
static const uint8_t RESTLESS_ROM[] = {0x3E, 0x01, 0x32, 0xE1, 0x37, 0x18, 0xF9};
// clang-format on

static double host_ms;

// Every look at the clock finds that a millisecond has passed.
static double slow_clock(void) {
    return host_ms += 1;
}

static double stopped_clock(void) {
    return 0;
}

static Granule *machine_with(const uint8_t *rom, size_t size) {
    Granule *machine = granule_new(NULL);
    assert_true(granule_load_rom(machine, rom, size, NULL));
    guest_insert(machine, 0, granule_disk_new_data(NULL, NULL));
    return machine;
}

static void run_frames(Pacer *pacer, Granule *machine, int hertz, int frames) {
    for (int frame = 0; frame <= frames; frame++) {
        pacer_advance(pacer, machine, 5000 + frame * 1000.0 / hertz);
    }
}

static void ten_seconds_are_400_ticks_at_any_refresh_rate(void **state) {
    (void)state;
    const int rates[] = {30, 60, 75, 144, 240};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        Granule *machine = machine_with(COUNTING_ROM, sizeof COUNTING_ROM);
        Pacer pacer = pacer_new(slow_clock);
        guest_seconds(machine, 0.01); // away from the instant of a tick
        int before = guest_word(machine, TICKS);
        run_frames(&pacer, machine, rates[i], 10 * rates[i]);
        assert_int_equal(guest_word(machine, TICKS) - before, 400);
        granule_free(machine);
    }
}

static void a_pause_or_a_long_gap_is_not_made_up(void **state) {
    (void)state;
    Granule *machine = machine_with(COUNTING_ROM, sizeof COUNTING_ROM);
    Pacer pacer = pacer_new(slow_clock);
    pacer.paused = true;
    run_frames(&pacer, machine, 60, 60);
    assert_int_equal(granule_clock(machine), 0);
    pacer.paused = false;
    pacer_advance(&pacer, machine, 1e9);
    assert_in_range(granule_clock(machine), 1, GRANULE_CLOCK_HZ / 3);
    granule_free(machine);
}

static void turbo_hurries_except_while_a_key_is_held(void **state) {
    (void)state;
    Granule *machine = machine_with(COUNTING_ROM, sizeof COUNTING_ROM);
    Pacer pacer = pacer_new(stopped_clock);
    pacer.turbo = true;
    granule_key_down(machine, 1, 'A');
    run_frames(&pacer, machine, 50, 1);
    assert_in_range(granule_clock(machine), GRANULE_CLOCK_HZ / 51, GRANULE_CLOCK_HZ / 49);
    granule_key_up(machine, 1);
    guest_seconds(machine, 1);
    run_frames(&pacer, machine, 50, 1);
    assert_true(granule_clock(machine) > 10 * GRANULE_CLOCK_HZ);
    granule_free(machine);
}

static void disk_waits_are_skipped_only_if_wanted(void **state) {
    (void)state;
    for (int fast = 0; fast <= 1; fast++) {
        Granule *machine = machine_with(READING_ROM, sizeof READING_ROM);
        Pacer pacer = pacer_new(stopped_clock);
        pacer.fast_forward = fast;
        run_frames(&pacer, machine, 60, 45);
        assert_int_equal(granule_peek(machine, READS_DONE) == READS, fast);
        granule_free(machine);
    }
}

static void an_unseen_machine_finishes_its_disk_work_and_rests(void **state) {
    (void)state;
    Granule *machine = machine_with(READING_ROM, sizeof READING_ROM);
    Pacer pacer = pacer_new(slow_clock);
    guest_seconds(machine, 0.5);
    for (int turns = 0; pacer_finish_work(&pacer, machine); turns++) {
        assert_true(turns < 10);
    }
    assert_int_equal(granule_peek(machine, READS_DONE), READS);
    uint64_t clock = granule_clock(machine);
    assert_false(pacer_finish_work(&pacer, machine));
    assert_int_equal(granule_clock(machine), clock);
    granule_free(machine);
}

static void an_unseen_machine_rests_even_if_its_drive_never_does(void **state) {
    (void)state;
    Granule *machine = machine_with(RESTLESS_ROM, sizeof RESTLESS_ROM);
    Pacer pacer = pacer_new(slow_clock);
    for (int turns = 0; pacer_finish_work(&pacer, machine); turns++) {
        assert_true(turns < 100);
    }
    granule_free(machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ten_seconds_are_400_ticks_at_any_refresh_rate),
        cmocka_unit_test(a_pause_or_a_long_gap_is_not_made_up),
        cmocka_unit_test(turbo_hurries_except_while_a_key_is_held),
        cmocka_unit_test(disk_waits_are_skipped_only_if_wanted),
        cmocka_unit_test(an_unseen_machine_finishes_its_disk_work_and_rests),
        cmocka_unit_test(an_unseen_machine_rests_even_if_its_drive_never_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
