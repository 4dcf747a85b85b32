// What the ROM does at power-on and at a reset.
#include <stdlib.h>
#include <string.h>

#include "support/real_dos.h"
#include "support/rom_pair.h"

enum { JV1_SIZE = 35 * 10 * 256, SAVED = 0x7000, VECTORS = 0x4000, VECTORS_END = 0x405D };

static const char notice[] = "NO BOOT DISK";

// Its boot sector saves SP, HL, DE and BC at SAVED, shows OK and waits.
static GranuleDisk *boot_disk(void) {
    static const uint8_t sector[] = {
        0x00, 0xFE, 17,   0xED, 0x73, 0x00, 0x70, 0x22, 0x02, 0x70, 0xED, 0x53, 0x04,
        0x70, 0xED, 0x43, 0x06, 0x70, 0x21, 'O',  'K',  0x22, 0x00, 0x3E, 0x18, 0xFE,
    };
    uint8_t *image = calloc(1, JV1_SIZE);
    assert_non_null(image);
    memcpy(image, sector, sizeof sector);
    GranuleDisk *disk = granule_disk_decode(image, JV1_SIZE, NULL);
    assert_non_null(disk);
    free(image);
    return disk;
}

static Granule *booted(GuestRom rom) {
    Granule *machine = guest_new(rom, NULL);
    guest_insert(machine, 0, boot_disk());
    guest_wait(machine, "OK");
    return machine;
}

static void the_boot_sector_gets_the_usual_registers(void **state) {
    Granule *machine = booted(guest_rom(state));
    assert_int_equal(guest_word(machine, SAVED), 0x407D);
    assert_int_equal(guest_word(machine, SAVED + 2), 0x37EC);
    assert_int_equal(guest_word(machine, SAVED + 4), 0x37EF);
    assert_int_equal(guest_word(machine, SAVED + 6), 0x4200);
    guest_assert_lacks(machine, notice);
    granule_free(machine);
}

static void vectors_and_dcbs_are_the_originals(void **state) {
    (void)state;
    Granule *original = booted(ORIGINAL_ROM);
    const RomPair pair = {booted(OWN_ROM), original};
    rom_pair_assert_memory(pair, VECTORS, VECTORS_END - VECTORS);
    rom_pair_free(pair);
}

static void reset_boots_again_and_keeps_the_date(void **state) {
    Granule *machine = booted(guest_rom(state));
    guest_write(machine, 0x4306, "\x12\x34", 2);
    guest_write(machine, 0x3E00, "  ", 2);
    granule_reset(machine);
    guest_wait(machine, "OK");
    assert_int_equal(guest_word(machine, 0x4306), 0x3412);
    granule_free(machine);
}

static void a_missing_or_blank_disk_is_reported_until_one_boots(void **state) {
    (void)state;
    for (int blank = 0; blank <= 1; blank++) {
        Granule *machine = guest_new(OWN_ROM, NULL);
        guest_insert(machine, 0, blank ? granule_disk_new() : NULL);
        guest_seconds(machine, 5);
        guest_assert_shows(machine, notice);
        guest_seconds(machine, 20);
        guest_insert(machine, 0, boot_disk());
        guest_seconds(machine, 3);
        guest_assert_shows(machine, "OK");
        granule_free(machine);
    }
}

static void break_at_the_notice_starts_basic(void **state) {
    (void)state;
    for (int blank = 0; blank <= 1; blank++) {
        Granule *machine = guest_new(OWN_ROM, NULL);
        guest_insert(machine, 0, blank ? granule_disk_new() : NULL);
        guest_wait(machine, notice);
        guest_seconds(machine, 0.5);
        granule_key_down(machine, 1, GRANULE_KEY_BREAK);
        granule_key_up(machine, 1);
        guest_seconds(machine, 3);
        guest_assert_shows(machine, "MEMORY SIZE?");
        granule_free(machine);
    }
}

static void break_held_at_power_on_starts_basic(void **state) {
    Granule *machine = guest_new(guest_rom(state), NULL);
    guest_insert(machine, 0, boot_disk());
    granule_key_down(machine, 1, GRANULE_KEY_BREAK);
    guest_wait(machine, "MEMORY SIZE?");
    granule_free(machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(the_boot_sector_gets_the_usual_registers),
        ON_BOTH_ROMS(reset_boots_again_and_keeps_the_date),
        ON_BOTH_ROMS(break_held_at_power_on_starts_basic),
        cmocka_unit_test(vectors_and_dcbs_are_the_originals),
        cmocka_unit_test(a_missing_or_blank_disk_is_reported_until_one_boots),
        cmocka_unit_test(break_at_the_notice_starts_basic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
