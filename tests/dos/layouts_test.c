// Disks of double density and two sides, as each DOS lays them out.
#include <stdio.h>

#include "media/fs/space.h"
#include "support/dos_disks.h"
#include "support/layouts.h"
#include "support/media.h"

enum { SIZE = 9000, WRITE_PROTECTED = 15, NO_DOUBLER = 61, WRONG_DRIVE = 62 };

static const char NEEDS_DOUBLER[] = "BLANK DISK OR DOUBLE DENSITY WITH NO DOUBLER\n";
static const char NEEDS_DRIVE_1[] = "DISK NOT READABLE HERE - TRY DRIVE 1\n";

static void insert(Granule *m, int drive, LayoutName name) {
    guest_insert(m, drive, layout_disk(&LAYOUTS[name]));
    dos_put_pattern(m, drive, "THEIRS", SIZE);
}

static void assert_copies(Granule *m, int drive) {
    char line[32];
    snprintf(line, sizeof line, "COPY THEIRS:%d OURS:%d", drive, drive);
    dos_expect(m, line, "");
    dos_assert_pattern(m, drive, "OURS", SIZE);
    dos_assert_consistent(m, drive);
}

static void fit_doubler(Granule *m, GranuleDoubler doubler) {
    GranuleConfig config = granule_config(m);
    config.doubler = doubler;
    assert_true(granule_configure(m, &config));
    dos_reboot(m);
}

static SectorAddress directory_sector(const Granule *m, int drive, int sector) {
    Volume volume;
    assert_true(volume_open(&volume, granule_disk(m, drive), NULL));
    return volume_address(&volume, volume.directory_lump * volume.geometry.granules_per_lump,
                          sector);
}

static void change_table(Granule *m, int offset, uint8_t value) {
    const SectorAddress address = directory_sector(m, 1, GAT_SECTOR);
    uint8_t table[SECTOR_SIZE];
    disk_read_sector(granule_disk(m, 1), address, table);
    table[offset] = value;
    assert_true(disk_write_sector(granule_disk(m, 1), address, table));
}

// All have the same name and date, and nothing tells the DOS that the disk has changed.
static void each_layout_follows_another_in_one_drive(void **state) {
    Granule *m = *state;
    static GranuleDirectory directory;
    for (LayoutName name = 0; name < LAYOUT_COUNT; name++) {
        insert(m, 1, name);
        assert_copies(m, 1);
        assert_true(granule_disk_list(granule_disk(m, 1), &directory, NULL));
        char free_space[32];
        snprintf(free_space, sizeof free_space, "FILES=%3d/", directory.free_entries);
        dos_command(m, "FREE :1");
        guest_assert_shows(m, free_space);
        snprintf(free_space, sizeof free_space, "SPACE=%5d/", (directory.free_bytes + 512) / 1024);
        guest_assert_shows(m, free_space);
    }
    guest_insert(m, 1, dos_data_disk());
    dos_put_pattern(m, 1, "THEIRS", SIZE);
    assert_copies(m, 1);
    assert_int_equal(guest_word(m, AT_HIGH), 0xFFFF);
}

static void a_program_runs_and_finds_the_1771(void **state) {
    Granule *m = *state;
    insert(m, 2, LAYOUT_NEWDOS_144_LUMPS);
    dos_put_module(m, 2, "COLD/CMD", 0xFFFD, BYTES(0xC3, WORD(0))); // the ROM boots again
    dos_clear_screen(m);
    guest_type(m, "COLD\n");
    guest_wait(m, "TYPE ONE OF THESE");
}

static void either_doubler_will_do(void **state) {
    Granule *m = *state;
    fit_doubler(m, GRANULE_DOUBLER_TANDY);
    insert(m, 1, LAYOUT_NEWDOS_GPL_6);
    assert_copies(m, 1);
    dos_expect(m, "FORMAT :1 (DDEN,CYL=35,Q=N,ABS)", "FORMATTING COMPLETE\n");
    dos_assert_consistent(m, 1);
}

static void the_original_rom_will_do(void **state) {
    (void)state;
    Granule *m = dos_boot_disk(ORIGINAL_ROM, dos_system_disk());
    insert(m, 1, LAYOUT_GDOS);
    assert_copies(m, 1);
    granule_free(m);
}

static void a_missing_doubler_is_named(void **state) {
    Granule *m = *state;
    fit_doubler(m, GRANULE_DOUBLER_NONE);
    const LayoutName doubles[] = {LAYOUT_LDOS_DOUBLE, LAYOUT_GDOS};
    for (size_t i = 0; i < COUNT_OF(doubles); i++) {
        insert(m, 1, doubles[i]);
        const uint32_t revision = granule_disk_revision(granule_disk(m, 1));
        dos_expect(m, "DIR :1", NEEDS_DOUBLER);
        assert_int_equal(dos_open(m, AT_INIT, "NEW:1", 0), NO_DOUBLER);
        dos_expect(m, "FORMAT :1 (DDEN)", "DOUBLE DENSITY NEEDS A DOUBLER\n");
        assert_int_equal(granule_disk_revision(granule_disk(m, 1)), revision);
    }
    insert(m, 1, LAYOUT_LDOS_TWO_SIDES);
    assert_copies(m, 1);
    assert_int_equal(granule_disk_revision(granule_disk(m, 0)), 0);
}

static void drive_3_has_one_side_and_drive_0_one_layout(void **state) {
    Granule *m = *state;
    insert(m, 3, LAYOUT_GDOS);
    assert_copies(m, 3);
    insert(m, 3, LAYOUT_LDOS_TWO_SIDES);
    dos_expect(m, "DIR :3", NEEDS_DRIVE_1);
    insert(m, 3, LAYOUT_NEWDOS_GPL_6);
    dos_expect(m, "DIR :3", NEEDS_DRIVE_1);

    dos_call(m, AT_CKDRV, (GuestRegisters){0});
    GranuleDisk *system = granule_swap_disk(m, 0, NULL);
    const LayoutName others[] = {LAYOUT_LDOS_TWO_SIDES, LAYOUT_LDOS_DOUBLE};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        insert(m, 0, others[i]);
        assert_int_equal(dos_open(m, AT_OPEN, "THEIRS:0", 0), WRONG_DRIVE);
    }
    guest_insert(m, 0, system);
    dos_expect(m, "KILL NOTHING:0", "FILE NOT IN DIRECTORY\n");
}

static void assert_only_read(Granule *m) {
    const uint32_t revision = granule_disk_revision(granule_disk(m, 1));
    dos_expect(m, "COPY THEIRS:1 :0", "");
    dos_assert_pattern(m, 0, "THEIRS", SIZE);
    assert_int_equal(dos_open(m, AT_INIT, "NEW:1", 0), WRITE_PROTECTED);
    dos_expect(m, "KILL THEIRS:1", "WRITE PROTECTED DISK\n");
    assert_int_equal(granule_disk_revision(granule_disk(m, 1)), revision);
}

static void a_disk_that_contradicts_itself_is_only_read(void **state) {
    Granule *m = *state;
    insert(m, 1, LAYOUT_LDOS_TWO_SIDES);
    change_table(m, GAT_CONFIGURATION, 0x01);
    assert_only_read(m);
    GranuleMessage message;
    assert_false(granule_disk_delete_file(granule_disk(m, 1), "THEIRS", &message));
    assert_mentions(message.text, "disagree about its sides");

    insert(m, 1, LAYOUT_GDOS);
    change_table(m, 30, 0x00);
    assert_only_read(m);
    insert(m, 1, LAYOUT_LDOS_DOUBLE);
    assert_copies(m, 1);
}

// As a drive with one head would show it.
static void a_side_that_repeats_the_first_is_no_second_side(void **state) {
    Granule *m = *state;
    insert(m, 1, LAYOUT_LDOS_TWO_SIDES);
    for (int number = 0; number < 10; number++) {
        uint8_t data[SECTOR_SIZE];
        disk_read_sector(granule_disk(m, 1), (SectorAddress){20, 0, number}, data);
        disk_write_sector(granule_disk(m, 1), (SectorAddress){20, 1, number}, data);
    }
    dos_expect(m, "DIR :1", "GAT READ ERROR\n");
}

static void files_beside_a_short_directory_are_no_entries(void **state) {
    Granule *m = *state;
    insert(m, 1, LAYOUT_NEWDOS_GPL_6);
    put_filled(m, 1, "FILLER", dos_free_bytes(m, 1), 0x50); // each 32 bytes pass for a file
    static GranuleDirectory directory;
    assert_true(granule_disk_list(granule_disk(m, 1), &directory, NULL));
    assert_int_equal(directory.count, 4);
    dos_assert_consistent(m, 1);
    dos_expect(m, "KILL FILLER:1", "");
    dos_assert_consistent(m, 1);
}

static void a_bad_directory_sector_hides_no_other(void **state) {
    Granule *m = *state;
    insert(m, 1, LAYOUT_LDOS_DOUBLE);
    dos_put_pattern(m, 1, "LATER", SIZE);
    uint8_t entry[ENTRY_SIZE];
    const int sector = FIRST_ENTRY_SECTOR + (dos_entry(m, 1, "THEIRS", entry) & SLOT_SECTOR);
    dos_spoil_sector(m, 1, 20, sector);
    dos_command(m, "DIR :1");
    guest_assert_shows(m, "LATER\nDIRECTORY READ ERROR");
    dos_expect(m, "COPY LATER:1 :0", "");
    dos_assert_pattern(m, 0, "LATER", SIZE);
}

static double seconds_to_search(Granule *m) {
    const uint64_t start = granule_clock(m);
    assert_int_equal(dos_open(m, AT_OPEN, "NOTHING", 0), 24);
    return (double)(granule_clock(m) - start) / GRANULE_CLOCK_HZ;
}

static void a_known_disk_is_searched_as_quickly_as_a_standard_one(void **state) {
    Granule *m = *state;
    insert(m, 1, LAYOUT_NEWDOS_144_LUMPS);
    seconds_to_search(m);
    assert_true(seconds_to_search(m) < 1.2);
}

static void device_and_the_saved_settings_follow_the_disk(void **state) {
    Granule *m = *state;
    insert(m, 1, LAYOUT_NEWDOS_144_LUMPS);
    assert_copies(m, 1);
    dos_command(m, "DEVICE");
    guest_assert_shows(m, "#2, CYL=  41, DDEN, SIDES=2");
    dos_expect(m, "SYSTEM (SYSGEN)", "USER CONFIGURATION BUILT\n");
    guest_insert(m, 1, dos_data_disk());
    dos_put_pattern(m, 1, "THEIRS", SIZE);
    granule_power_cycle(m);
    dos_reboot(m);
    assert_copies(m, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(each_layout_follows_another_in_one_drive),
        DOS_TEST(a_program_runs_and_finds_the_1771),
        DOS_TEST(either_doubler_will_do),
        cmocka_unit_test(the_original_rom_will_do),
        DOS_TEST(a_missing_doubler_is_named),
        DOS_TEST(drive_3_has_one_side_and_drive_0_one_layout),
        DOS_TEST(a_disk_that_contradicts_itself_is_only_read),
        DOS_TEST(a_side_that_repeats_the_first_is_no_second_side),
        DOS_TEST(files_beside_a_short_directory_are_no_entries),
        DOS_TEST(a_bad_directory_sector_hides_no_other),
        DOS_TEST(a_known_disk_is_searched_as_quickly_as_a_standard_one),
        DOS_TEST(device_and_the_saved_settings_follow_the_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
