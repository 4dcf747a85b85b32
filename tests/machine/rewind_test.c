// Going back in time.
#include <stdlib.h>

#include "support/dos.h"
#include "support/hardware.h"
#include "support/states.h"

static Granule *recording(void **state) {
    assert_true(granule_rewind_start(*state, GRANULE_REWIND_BUDGET));
    return *state;
}

static void a_kill_can_be_undone_and_redone(void **state) {
    Granule *m = recording(state);
    guest_seconds(m, 0.1);
    dos_put_text(m, 1, "NOTE/TXT", "KEEP ME\n");
    guest_seconds(m, 2.5);
    const uint64_t before = granule_clock(m) - GRANULE_CLOCK_HZ / 3;
    dos_expect(m, "KILL NOTE/TXT", "");
    const GranuleBytes present = state_of(m);

    assert_true(granule_rewind_to(m, before));
    assert_true(dos_exists(m, 1, "NOTE/TXT"));
    assert_true(granule_rewind_to(m, UINT64_MAX));
    assert_state_is(m, present);

    assert_true(granule_rewind_to(m, before));
    dos_command(m, "LIST NOTE/TXT");
    guest_assert_shows(m, "KEEP ME");
    assert_int_equal(granule_rewind_history(m).newest, granule_clock(m));
    assert_true(granule_rewind_to(m, 0));
    assert_false(dos_exists(m, 1, "NOTE/TXT"));
    free(present.data);
}

static void disturb(Granule *m, uint32_t choice) {
    static const char *const lines[] = {"DUMP A:1 (START=X'7000',END=X'7800')\n", "KILL A/CIM\n",
                                        "DIR :1 (P)\n", "CAVERN\n"};
    switch (choice % 12) {
    case 0:
        guest_insert(m, 1, choice & 64 ? dos_data_disk() : NULL);
        break;
    case 1:
        granule_reset(m);
        break;
    case 2:
        granule_key_down(m, 1, 'A' + choice % 26);
        granule_key_up(m, 1);
        break;
    case 3:
        granule_poke(m, 0xF000 + choice % 256, choice >> 8);
        break;
    case 4:
        granule_tape_free(granule_swap_tape(m, choice & 64 ? granule_tape_new() : NULL));
        break;
    case 5:
        granule_disk_write_file(granule_disk(m, 0), "HOST", (uint8_t *)&choice, sizeof choice,
                                NULL);
        break;
    default:
        granule_type(m, lines[choice / 12 % 4], NULL);
    }
}

static void every_moment_comes_back_exactly_whatever_the_host_did(void **state) {
    enum { MOMENTS = 120 };
    Granule *m = recording(state);
    uint64_t clocks[MOMENTS];
    uint32_t digests[MOMENTS];
    uint32_t seed = 6;
    for (int i = 0; i < MOMENTS; i++) {
        disturb(m, test_random(&seed));
        granule_run(m, 1 + test_random(&seed) % (4 * GRANULE_CLOCK_HZ));
        clocks[i] = granule_clock(m);
        digests[i] = state_digest(m);
        granule_run(m, 100);
    }
    dos_printed(m);
    for (int i = 0; i < MOMENTS; i++) {
        const uint32_t moment = test_random(&seed) % MOMENTS;
        assert_true(granule_rewind_to(m, clocks[moment]));
        assert_int_equal(state_digest(m), digests[moment]);
    }
    assert_string_equal(dos_printed(m), ""); // nothing is printed twice
}

// The stretch chosen has a timer interrupt, and then bytes coming from the disk.
static void a_thousand_steps_forward_and_back(void **state) {
    enum { STEPS = 1000 };
    Granule *m = recording(state);
    const Fdc *fdc = m->fdc;
    granule_type(m, "DIR (S,I,A)\nFREE\nHELP\n", NULL);
    while (!(fdc->phase == FDC_READING && fdc->count == 258 && m->cpu.state.iff1 &&
             m->timetable.due[DEVICE_MODEL_1_TIMER] + 200 < fdc->wake)) {
        granule_run(m, 100);
        assert_true(granule_clock(m) < 3000ULL * GRANULE_CLOCK_HZ);
        if (granule_typing(m) == 0) {
            granule_type(m, "DIR (S,I,A)\n", NULL);
        }
    }
    uint32_t digests[STEPS];
    bool interrupted = false;
    for (int i = 0; i < STEPS; i++) {
        digests[i] = state_digest(m);
        granule_debug_step(m);
        interrupted |= granule_register(m, GRANULE_PC) == 0x38;
    }
    assert_true(interrupted);
    assert_in_range(fdc->count, 0, 250);
    for (int i = STEPS - 1; i >= 0; i--) {
        assert_true(granule_step_back(m));
        assert_int_equal(state_digest(m), digests[i]);
    }
}

static void there_is_no_step_back_from_the_beginning(void **state) {
    assert_false(granule_step_back(*state));
    assert_false(granule_rewind_to(*state, 0));
    Granule *m = recording(state);
    granule_debug_step(m);
    assert_true(granule_step_back(m));
    assert_false(granule_step_back(m));
}

static void fifteen_minutes_fit_even_if_all_memory_keeps_changing(void **state) {
    (void)state;
    // Adds one to every byte from 3C00H up, for ever.
    static const uint8_t code[] = {0x26, 0x3C, 0x34, 0x2C, 0x20, 0xFC,
                                   0x24, 0x20, 0xF9, 0x18, 0xF5};
    Granule *m = hardware_running(NULL, code, sizeof code);
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        guest_insert(m, drive, dos_system_disk());
    }
    granule_rewind_start(m, GRANULE_REWIND_BUDGET);
    guest_seconds(m, 1500);
    const GranuleHistory history = granule_rewind_history(m);
    assert_in_range((history.newest - history.oldest) / GRANULE_CLOCK_HZ, 900, 1499);
    assert_in_range(history.bytes, GRANULE_REWIND_BUDGET / 2, GRANULE_REWIND_BUDGET);
    assert_true(granule_rewind_to(m, 0));
    assert_int_equal(granule_clock(m), granule_rewind_history(m).oldest);
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(a_kill_can_be_undone_and_redone),
        DOS_TEST(every_moment_comes_back_exactly_whatever_the_host_did),
        DOS_TEST(a_thousand_steps_forward_and_back),
        DOS_TEST(there_is_no_step_back_from_the_beginning),
        cmocka_unit_test(fifteen_minutes_fit_even_if_all_memory_keeps_changing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
