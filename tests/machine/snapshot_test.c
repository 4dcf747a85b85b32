// A machine restored at any T-state carries on as if it had never stopped.
#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/snapshot_file.h"
#include "support/dos.h"
#include "support/real_dos.h"
#include "support/states.h"

// One run goes straight through. The other is moved into a fresh machine at 25 random moments.
static void assert_survives_restoring(Granule *m, GuestRom rom, int seconds, const char *ending) {
    enum { HOPS = 25 };
    const uint64_t span = (uint64_t)seconds * GRANULE_CLOCK_HZ;
    const uint64_t start = granule_clock(m);
    GranuleBytes snapshot = state_of(m);
    run_until(m, start + span);
    guest_assert_shows(m, ending);
    const GranuleBytes expected = state_of(m);
    uint32_t seed = 1980;
    for (int hop = 0; hop <= HOPS; hop++) {
        granule_free(m);
        m = guest_new(rom, &(GranuleConfig){.ram_kb = 16});
        assert_true(granule_snapshot_load(m, snapshot.data, snapshot.size, NULL));
        free(snapshot.data);
        const uint64_t offset =
            hop < HOPS ? span * hop / HOPS + test_random(&seed) % (span / HOPS) : span;
        run_until(m, start + offset);
        snapshot = state_of(m);
    }
    assert_state_is(m, expected);
    free(snapshot.data);
    free(expected.data);
    granule_free(m);
}

static void open_media(Granule *m, const char *name) {
    const GranuleBytes file = test_media(name);
    GranuleOpened opened;
    assert_true(granule_open(m, name, file.data, file.size, &opened, NULL));
    free(file.data);
}

static void during_an_ldos_format(void **state) {
    Granule *m = ldos_boot(guest_rom(state));
    guest_insert(m, 1, granule_disk_new());
    granule_type(m, "FORMAT :1 (NAME=\"T\",Q=N,ABS)\n", NULL);
    assert_survives_restoring(m, guest_rom(state), 70, "Formatting complete");
}

static void during_a_tape_load(void **state) {
    Granule *m = guest_new(guest_rom(state), NULL);
    open_media(m, "talker2.cas");
    assert_survives_restoring(m, guest_rom(state), 12, "? _");
}

static void during_a_real_game(void **state) {
    Granule *m = ldos_boot(guest_rom(state));
    guest_insert(m, 1, guest_media_disk("aigames2.jv1"));
    granule_type(m, "SEADRAG\n", NULL);
    guest_wait(m, "Westmoreland");
    granule_type(m, "\n10    ", NULL);
    assert_survives_restoring(m, guest_rom(state), 40, "SHIPS ");
}

static void during_a_file_write_and_a_tape_save(void **state) {
    (void)state;
    Granule *m = dos_boot();
    granule_type(m, "DUMP BIG:1 (START=X'6000',END=X'7000')\nDIR :1\n", NULL);
    assert_survives_restoring(m, OWN_ROM, 40, "BIG/CIM");

    m = guest_new(OWN_ROM, &(GranuleConfig){.ram_kb = 32});
    granule_type(m, "\n10 PRINT 6*7\nCSAVE \"A\"\nNEW\nCLOAD\nRUN\n", NULL);
    assert_survives_restoring(m, OWN_ROM, 20, " 42");
}

static void while_a_program_waits_to_be_launched(void **state) {
    (void)state;
    // Loads "HI" onto the screen, and a loop at 6000H.
    static const uint8_t program[] = {1, 4,    0xC0, 0x3F, 'H', 'I', 1, 4,
                                      0, 0x60, 0x18, 0xFE, 2,   2,   0, 0x60};
    Granule *m = dos_boot();
    GranuleOpened opened;
    assert_true(granule_open(m, "hi.cmd", program, sizeof program, &opened, NULL));
    assert_survives_restoring(m, OWN_ROM, 8, "\nHI");
}

static void an_untouched_image_still_saves_byte_for_byte(void **state) {
    (void)state;
    static const char *const names[] = {"ldos531.jv1", "ldos531.jv3", "ldos531.dmk"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Granule *m = real_dos_start(OWN_ROM, names[i]);
        const GranuleBytes snapshot = state_of(m);
        const GranuleBytes file = test_media(names[i]);
        assert_true(granule_snapshot_load(m, snapshot.data, snapshot.size, NULL));
        const GranuleDisk *disk = granule_disk(m, 0);
        GranuleImage image;
        assert_true(granule_disk_encode(disk, granule_disk_format(disk), &image, NULL));
        assert_int_equal(image.bytes.size, file.size);
        assert_memory_equal(image.bytes.data, file.data, file.size);
        free(image.bytes.data), free(file.data), free(snapshot.data);
        granule_free(m);
    }
}

static uint8_t *find(GranuleBytes in, const void *bytes, size_t size) {
    for (size_t at = 0; at + size <= in.size; at++) {
        if (memcmp(in.data + at, bytes, size) == 0) {
            return in.data + at;
        }
    }
    return NULL;
}

static void assert_refused(Granule *m, GranuleBytes snapshot, const char *cause) {
    const GranuleBytes before = state_of(m);
    GranuleMessage message;
    GranuleOpened opened;
    assert_false(granule_open(m, "a.granule", snapshot.data, snapshot.size, &opened, &message));
    if (!strstr(message.text, cause)) {
        fail_msg("%s", message.text);
    }
    assert_state_is(m, before);
    free(before.data);
}

static void a_users_rom_is_named_and_left_out(void **state) {
    (void)state;
    static const char rom[] = "\x18\xFE this is the user's own ROM";
    Granule *m = guest_new(OWN_ROM, NULL);
    assert_true(granule_load_rom(m, (const uint8_t *)rom, sizeof rom, NULL));
    const GranuleBytes snapshot = state_of(m);
    assert_null(find(snapshot, rom, sizeof rom));
    assert_true(granule_snapshot_load(m, snapshot.data, snapshot.size, NULL));
    assert_false(granule_has_own_rom(m));
    granule_load_rom(m, NULL, 0, NULL);
    assert_refused(m, snapshot, "made with another ROM, whose CRC-32 is ");
    free(snapshot.data);
    granule_free(m);
}

static void an_earlier_rom_of_ours_lasts_until_the_power_is_cycled(void **state) {
    (void)state;
    Granule *m = dos_boot();
    GranuleBytes snapshot = state_of(m);
    uint8_t start[16];
    guest_read(m, 0, start, sizeof start);
    find(snapshot, start, sizeof start)[GRANULE_ROM_SIZE - 1] ^= 0xFF;
    snapshot_seal(&snapshot);
    const uint8_t last = granule_peek(m, GRANULE_ROM_SIZE - 1);
    assert_true(granule_snapshot_load(m, snapshot.data, snapshot.size, NULL));
    assert_int_equal(granule_peek(m, GRANULE_ROM_SIZE - 1), last ^ 0xFF);
    assert_true(granule_has_own_rom(m));
    granule_power_cycle(m);
    assert_int_equal(granule_peek(m, GRANULE_ROM_SIZE - 1), last);
    free(snapshot.data);
    granule_free(m);
}

static void a_bad_snapshot_changes_nothing(void **state) {
    (void)state;
    Granule *m = dos_boot();
    GranuleBytes snapshot = state_of(m);
    dos_command(m, "LIB");
    assert_refused(m, (GranuleBytes){snapshot.data, 12}, "truncated");
    assert_refused(m, (GranuleBytes){snapshot.data, snapshot.size - 1}, "truncated");
    snapshot.data[snapshot.size / 2] ^= 1;
    assert_refused(m, snapshot, "its checksum is wrong");
    find(snapshot, "CONF", 4)[SECTION_HEAD_SIZE] = 17; // kilobytes
    snapshot_seal(&snapshot);
    assert_refused(m, snapshot, "section \"CONF\" makes no sense");
    put_le32(snapshot.data + SNAPSHOT_VERSION_AT, SNAPSHOT_VERSION + 1);
    assert_refused(m, snapshot, "from a newer Granule");
    free(snapshot.data);
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(during_an_ldos_format),
        ON_BOTH_ROMS(during_a_tape_load),
        ON_BOTH_ROMS(during_a_real_game),
        cmocka_unit_test(during_a_file_write_and_a_tape_save),
        cmocka_unit_test(while_a_program_waits_to_be_launched),
        cmocka_unit_test(an_untouched_image_still_saves_byte_for_byte),
        cmocka_unit_test(a_users_rom_is_named_and_left_out),
        cmocka_unit_test(an_earlier_rom_of_ours_lasts_until_the_power_is_cycled),
        cmocka_unit_test(a_bad_snapshot_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
