// The Model III's own DOSes and programs, on our ROM and on the original.
#include <stdlib.h>

#include "support/media.h"
#include "support/model3.h"
#include "support/states.h"

static const char TRSDOS[] = "2a6711-tdos13b.dsk", TRSDOS_LOG_IN[] = "01/02/83\\n";
static const char LDOS[] = "868468-ldos-531.dsk", LDOS_LOG_IN[] = "01/02/83\\n12:00:00";

static Granule *logged_in(GuestRom rom, const char *disk, const char *answers) {
    Granule *m = model3_new(rom, disk);
    guest_enter(m, answers);
    return m;
}

static void each_dos_lists_and_its_basic_saves_and_loads(void **state) {
    static const struct {
        const char *disk, *answers, *dir, *file, *basic;
    } systems[] = {
        {TRSDOS, TRSDOS_LOG_IN, "DIR", "MEMTEST/CMD", "BASIC\\n\\n"},
        {LDOS, LDOS_LOG_IN, "DIR /HLP:0", "DOS/HLP", "BASIC"},
        {"855fd3-newdos80.dsk", "", "DIR", "GRANS", "BASIC"},
        {"b83143-dsp3340a.dsk", "", "CAT", "DRIVE", "BASIC"},
    };
    for (size_t i = 0; i < COUNT_OF(systems); i++) {
        Granule *m = logged_in(guest_rom(state), systems[i].disk, systems[i].answers);
        guest_enter(m, systems[i].dir);
        guest_assert_shows(m, systems[i].file);
        guest_enter(m, systems[i].basic);
        guest_enter(m, "10 PRINT 6*7;&H10\\nSAVE \"ANSWER/BAS\"\\nNEW\\nLOAD \"ANSWER/BAS\"\\nRUN");
        guest_assert_shows(m, " 42  16");
        GranuleBytes saved;
        assert_true(granule_disk_read_file(granule_disk(m, 0), "ANSWER/BAS", &saved, NULL));
        assert_int_equal(saved.data[0], 0xFF);
        free(saved.data);
        granule_free(m);
    }
}

static void trsdos_formats_and_backs_up(void **state) {
    Granule *m = logged_in(guest_rom(state), TRSDOS, TRSDOS_LOG_IN);
    guest_insert(m, 1, granule_disk_new());
    guest_enter(m, "FORMAT :1\\nNEW\\nPASS");
    guest_assert_shows(m, "00 Flawed Tracks");
    media_assert_consistent(granule_disk(m, 1));
    assert_false(granule_disk_boots(granule_disk(m, 1)));
    guest_enter(m, "BACKUP :0 :1\\nPASSWORD\\nN");
    guest_assert_shows(m, "Backup Complete");
    guest_insert(m, 0, granule_swap_disk(m, 1, NULL));
    granule_power_cycle(m);
    guest_enter(m, TRSDOS_LOG_IN);
    guest_enter(m, "DIR");
    guest_assert_shows(m, "MEMTEST/CMD");
    granule_free(m);
}

static void ldos_formats_and_backs_up(void **state) {
    Granule *m = logged_in(guest_rom(state), LDOS, LDOS_LOG_IN);
    guest_insert(m, 1, granule_disk_new());
    guest_enter(m, "FORMAT :1 (NAME=\"T\",Q=N,ABS)");
    guest_assert_shows(m, "Formatting complete");
    guest_enter(m, "BACKUP :0 :1\\nN");
    guest_assert_shows(m, "Backup complete");
    guest_insert(m, 0, granule_swap_disk(m, 1, NULL));
    granule_power_cycle(m);
    guest_enter(m, LDOS_LOG_IN);
    guest_enter(m, "DIR /HLP:0");
    guest_assert_shows(m, "DOS/HLP");
    granule_free(m);
}

static void trsdos_and_the_host_read_each_others_files(void **state) {
    Granule *m = model3_new(guest_rom(state), TRSDOS);
    guest_insert(m, 1, guest_media_disk(TRSDOS));
    media_put_random(granule_disk(m, 1), "HOST/DAT", 30000, 1);
    guest_enter(m, TRSDOS_LOG_IN);
    guest_enter(m, "COPY HOST/DAT:1 GUEST/DAT:0");
    guest_enter(m, "KILL HOST/DAT:1");
    media_assert_random(granule_disk(m, 0), "GUEST/DAT", 30000, 1);
    assert_false(granule_disk_delete_file(granule_disk(m, 1), "HOST/DAT", NULL));
    assert_int_equal(granule_disk_check(granule_disk(m, 1), NULL, NULL), 1); // as it came
    granule_free(m);
}

static void visicalc_adds_two_cells(void **state) {
    Granule *m = model3_new(guest_rom(state), "e182d3-visclcm3.dsk");
    assert_true(granule_start(m, "VC", NULL, NULL));
    guest_enter(m, "1200{DOWN}34{DOWN}+A1+A2");
    guest_wait(m, "1234");
    granule_free(m);
}

static void the_reset_button_boots_again(void **state) {
    Granule *m = logged_in(guest_rom(state), "855fd3-newdos80.dsk", "CLS");
    granule_poke(m, 0x3FFF, '#');
    granule_poke(m, 0x9000, 42);
    granule_reset(m);
    guest_seconds(m, 1);
    guest_wait(m, "Newdos/80 Ready");
    guest_assert_lacks(m, "#");
    assert_int_equal(granule_peek(m, 0x9000), 42);
    granule_free(m);
}

static void the_rom_sends_and_receives_by_rs232(void **state) {
    GranuleConfig config = {.ram_kb = 48, .model = GRANULE_MODEL_3, .boards = GRANULE_BOARD_SERIAL};
    Granule *m = guest_new(guest_rom(state), &config);
    guest_enter(m, "\\n\\nPOKE 16888,119");
    guest_call(m, 0x005A, &(GuestRegisters){0});
    const GranuleSerialLine line = granule_serial_line(m);
    assert_true(line.send_baud == 1200 && line.data_bits == 8 && line.dtr && line.rts);
    granule_serial_write(m, LITERAL("R"));
    GuestRegisters received = {0};
    guest_call(m, 0x0050, &received);
    assert_int_equal(granule_peek(m, 0x41E8), 'R');
    assert_int_equal(received.a, 'R');
    guest_call(m, 0x0055, &(GuestRegisters){.a = 'S'});
    guest_seconds(m, 0.1);
    uint8_t sent[2];
    assert_int_equal(granule_serial_read(m, sent, sizeof sent), 1);
    assert_int_equal(sent[0], 'S');

    granule_poke(m, 0x41FA, 0); // no waiting
    guest_call(m, 0x005A, &(GuestRegisters){0});
    guest_call(m, 0x0050, &received);
    assert_int_equal(granule_peek(m, 0x41E8), 0);
    granule_free(m);
}

static void a_snapshot_or_a_rewind_in_mid_boot_comes_to_the_same(void **state) {
    (void)state;
    const uint64_t end = 4ULL * GRANULE_CLOCK_HZ;
    Granule *m = model3_new(OWN_ROM, TRSDOS);
    run_until(m, end);
    const GranuleBytes expected = state_of(m);
    granule_free(m);

    m = model3_new(OWN_ROM, TRSDOS);
    for (uint64_t clock = 0; clock < end; clock += end / 23) {
        run_until(m, clock);
        const GranuleBytes snapshot = state_of(m);
        granule_free(m);
        m = guest_new(OWN_ROM, NULL);
        assert_true(granule_snapshot_load(m, snapshot.data, snapshot.size, NULL));
        free(snapshot.data);
    }
    run_until(m, end);
    assert_state_is(m, expected);
    granule_free(m);

    m = model3_new(OWN_ROM, TRSDOS);
    assert_true(granule_rewind_start(m, 8 << 20));
    run_until(m, end);
    assert_true(granule_rewind_to(m, end / 3));
    run_until(m, end);
    assert_state_is(m, expected);
    free(expected.data);
    granule_free(m);
}

static void the_dos_is_traced(void **state) {
    (void)state;
    Granule *m = logged_in(OWN_ROM, TRSDOS, TRSDOS_LOG_IN);
    assert_true(granule_trace(m, GRANULE_TRACE_DOS));
    guest_enter(m, "BASIC\\n\\n\\nLOAD \"NONE\"");
    bool opened = false;
    bool named_overlay = false;
    for (const char *line; (line = granule_trace_line(m));) {
        opened |= strstr(line, "@OPEN \"NONE\" -> 24") != NULL;
        named_overlay |= strstr(line, "RST 28H 92H: SYS2 function 1") != NULL;
        assert_null(strstr(line, "\\x00")); // with which BASIC ends a file's name
    }
    assert_true(opened && named_overlay);
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(each_dos_lists_and_its_basic_saves_and_loads),
        ON_BOTH_ROMS(trsdos_formats_and_backs_up),
        ON_BOTH_ROMS(ldos_formats_and_backs_up),
        ON_BOTH_ROMS(trsdos_and_the_host_read_each_others_files),
        ON_BOTH_ROMS(visicalc_adds_two_cells),
        ON_BOTH_ROMS(the_reset_button_boots_again),
        ON_BOTH_ROMS(the_rom_sends_and_receives_by_rs232),
        cmocka_unit_test(a_snapshot_or_a_rewind_in_mid_boot_comes_to_the_same),
        cmocka_unit_test(the_dos_is_traced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
