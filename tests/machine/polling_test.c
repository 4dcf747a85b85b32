// Skipping the turns of a polling loop changes nothing: a machine that skips and one that takes
// every instruction by itself are the same at the same T-states.
#include <stdlib.h>
#include <string.h>

#include "support/dos.h"
#include "support/hardware.h"
#include "support/real_dos.h"
#include "support/states.h"

static Granule *plodding_twin(Granule *m) {
    Granule *twin = granule_new(NULL);
    const GranuleBytes snapshot = state_of(m);
    if (!granule_has_own_rom(m)) {
        granule_load_rom(twin, m->cpu.memory, GRANULE_ROM_SIZE, NULL);
    }
    assert_true(granule_snapshot_load(twin, snapshot.data, snapshot.size, NULL));
    twin->polling.off = true;
    free(snapshot.data);
    return twin;
}

static void assert_alike(Granule *m, Granule *twin) {
    const GranuleBytes expected = state_of(twin);
    assert_state_is(m, expected);
    free(expected.data);
}

// Runs both in stretches of random lengths, and returns the percentage of the time skipped.
static int race(Granule *m, double seconds, uint32_t seed, int checks) {
    Granule *twin = plodding_twin(m);
    const uint64_t start = now(m);
    const uint64_t skipped = m->polling.skipped;
    for (int check = 1; check <= checks; check++) {
        while ((double)(now(m) - start) < seconds * GRANULE_CLOCK_HZ * check / checks) {
            granule_run(m, 1 + test_random(&seed) % (test_random(&seed) % 2 ? 100000 : 3000));
            while (now(twin) < now(m)) {
                machine_step(twin);
            }
            assert_int_equal(m->cpu.state.clock, twin->cpu.state.clock);
            assert_int_equal(m->cpu.state.main.pc, twin->cpu.state.main.pc);
            assert_int_equal(m->cpu.state.r, twin->cpu.state.r);
        }
        assert_alike(m, twin);
    }
    assert_int_equal(twin->polling.skipped, 0);
    granule_free(twin);
    return (int)((m->polling.skipped - skipped) * 100 / (now(m) - start));
}

static void our_dos_copying_and_then_at_its_prompt(void **state) {
    (void)state;
    Granule *m = dos_boot();
    granule_type(m, "COPY SNAKE/BAS:0 TO :1\nDIR :1\n", NULL);
    assert_in_range(race(m, 20, 1, 20), 25, 100);
    guest_assert_shows(m, "SNAKE/BAS");
    assert_in_range(race(m, 2, 2, 4), 60, 100);
    granule_free(m);
}

static void the_same_with_a_fast_cpu(void **state) {
    (void)state;
    Granule *m = dos_boot();
    GranuleConfig config = granule_config(m);
    config.boards |= GRANULE_BOARD_SPEEDUP;
    granule_configure(m, &config);
    granule_type(m, "SYSTEM (FAST)\nDIR\n", NULL);
    assert_in_range(race(m, 15, 3, 10), 25, 100);
    guest_assert_shows(m, "SNAKE/BAS");
    assert_int_equal(m->rate.t_states, 2);
    granule_free(m);
}

static void a_tape_being_saved_and_loaded(void **state) {
    Granule *m = guest_new(guest_rom(state), &(GranuleConfig){.ram_kb = 16});
    granule_type(m, "\n10 PRINT 6*7\nCSAVE \"A\"\nNEW\nCLOAD\nRUN\n", NULL);
    assert_in_range(race(m, 20, 4, 40), 10, 100);
    guest_assert_shows(m, " 42");
    granule_free(m);
}

static void ldos_booting_and_formatting(void **state) {
    Granule *m = real_dos_start(guest_rom(state), "ldos531.jv1");
    guest_insert(m, 1, granule_disk_new());
    granule_type(m, "12/20/86\n12:00:00\nFORMAT :1 (NAME=\"T\",CYL=4,Q=N,ABS)\n", NULL);
    assert_in_range(race(m, 35, 5, 10), 15, 100);
    guest_assert_shows(m, "Formatting complete");
    granule_free(m);
}

static void a_model_3_at_its_prompt(void **state) {
    (void)state;
    Granule *m = granule_new(&(GranuleConfig){.ram_kb = 16, .model = GRANULE_MODEL_3});
    granule_type(m, "\n\nPRINT 6*7\n", NULL);
    assert_in_range(race(m, 8, 6, 10), 10, 100);
    guest_assert_shows(m, " 42");
    granule_free(m);
}

// Pieces of a loop. Some leave all as it was, and some only seem to for a turn or two.
static const struct {
    uint8_t size, bytes[8];
} pieces[] = {
    {3, {0x3A, 0xEC, 0x37}},                         // LD A,(status)
    {3, {0x3A, 0xEF, 0x37}},                         // LD A,(data)
    {3, {0x3A, 0xE0, 0x37}},                         // LD A,(interrupt latch)
    {3, {0x3A, 0xFF, 0x38}},                         // LD A,(keys)
    {2, {0xDB, 0xFF}},                               // IN A,(tape)
    {2, {0xDB, 0x00}},                               // IN A,(joystick)
    {2, {0xDB, 0x42}},                               // IN A,(nothing)
    {5, {0x3E, 0x01, 0x32, 0xE1, 0x37}},             // select drive 0
    {4, {0x3E, 0x04, 0xD3, 0xFF}},                   // run the tape, and clear its latch
    {2, {0xF5, 0xF1}},                               // PUSH AF: POP AF
    {3, {0x32, 0x00, 0x60}},                         // LD (6000H),A
    {2, {0x34, 0x35}},                               // INC (HL): DEC (HL)
    {2, {0x34, 0xAF}},                               // INC (HL): XOR A
    {7, {0xED, 0x5F, 0xFE, 0x55, 0x20, 0x01, 0x1C}}, // INC E, if R is 55H
    {6, {0xED, 0x5F, 0xE6, 0x40, 0xB2, 0x57}},       // D keeps a bit of R
    {5, {0xCB, 0x4F, 0x28, 0x01, 0x0C}},             // INC C, if the index is showing
    {5, {0xCB, 0x7F, 0x28, 0x01, 0x0C}},             // INC C, if bit 7 is set
    {4, {0x06, 0x09, 0x10, 0xFE}},                   // LD B,9: DJNZ $
    {2, {0x10, 0xFE}},                               // DJNZ $, 256 times
    {3, {0x08, 0x3C, 0x08}},                         // INC A'
    {1, {0xFB}},                                     // EI
    {1, {0xF3}},                                     // DI
};

static Granule *random_loop(uint32_t *seed) {
    enum { LOOP = 0x50, JP = 0xC3 };
    // LD SP: LD HL: IM 1: JP LOOP, and a handler that reads the latch and the status
    uint8_t code[0x100] = {0x31, 0x00, 0x50, 0x21, 0x00, 0x61, 0xED, 0x56, JP, LOOP};
    memcpy(code + 0x38, (uint8_t[]){0xF5, 0x3A, 0xE0, 0x37, 0x3A, 0xEC, 0x37, 0xF1, 0xFB, 0xC9},
           10);
    uint8_t *next = code + LOOP;
    for (uint32_t count = 1 + test_random(seed) % 5; count > 0; count--) {
        const size_t piece = test_random(seed) % COUNT_OF(pieces);
        memcpy(next, pieces[piece].bytes, pieces[piece].size);
        next += pieces[piece].size;
    }
    memcpy(next, (uint8_t[]){JP, LOOP}, 2);
    return hardware_running(NULL, code, sizeof code);
}

static void random_loops_among_busy_devices(void **state) {
    (void)state;
    static const uint8_t track[2560];
    static const uint8_t cas[64] = {[16] = 0xA5, 1, 2, 3};
    static const uint8_t commands[] = {FDC_FORCE_INTERRUPT, FDC_STEP_IN, 0x88, FDC_READ_ADDRESS};
    int skipping = 0;
    uint32_t seed = 1978;
    for (int round = 0; round < 300; round++) {
        Granule *m = random_loop(&seed);
        guest_insert(m, 0, granule_disk_decode(track, sizeof track, NULL));
        granule_swap_tape(m, granule_tape_decode(cas, sizeof cas, NULL));
        hardware_out(m, PORT_FF, PORT_FF_MOTOR);
        hardware_write(m, AT_LATCH, 1);
        hardware_write(m, AT_COMMAND, FDC_FORCE_INTERRUPT);
        hardware_write(m, AT_COMMAND, commands[test_random(&seed) % sizeof commands]);
        skipping += race(m, 0.45, test_random(&seed), 2) > 0;
        granule_free(m);
    }
    assert_in_range(skipping, 50, 250);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(our_dos_copying_and_then_at_its_prompt),
        cmocka_unit_test(the_same_with_a_fast_cpu),
        ON_BOTH_ROMS(a_tape_being_saved_and_loaded),
        ON_BOTH_ROMS(ldos_booting_and_formatting),
        cmocka_unit_test(a_model_3_at_its_prompt),
        cmocka_unit_test(random_loops_among_busy_devices),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
