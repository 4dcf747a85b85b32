// FORMAT.
#include <stdlib.h>

#include "media/boot.h"
#include "media/fs/layout.h"
#include "media/sector.h"
#include "support/dos_disks.h"
#include "support/real_dos.h"

static const char COMPLETE[] = "FORMATTING COMPLETE\n";

static void assert_empty_disk(const Granule *m, int drive, const char *name, int cylinders) {
    assert_string_equal(dos_label(m, drive).name, name);
    assert_int_equal(dos_free_bytes(m, drive), (2 * cylinders - 3) * DOS_GRANULE_SIZE);
    dos_assert_consistent(m, drive);
    GranuleImage image;
    assert_true(granule_disk_encode(granule_disk(m, drive), GRANULE_FORMAT_JV1, &image, NULL));
    assert_int_equal(image.format, GRANULE_FORMAT_JV1);
    assert_int_equal(image.bytes.size, cylinders * 2 * DOS_GRANULE_SIZE);
    free(image.bytes.data);
}

static void formats_by_parameters(void **state) {
    Granule *m = *state;
    guest_insert(m, 1, granule_disk_new());
    dos_expect(m, "DATE 07/04/81", "");
    dos_expect(m, "format :1 (name=\"games\",mpw=\"key\",cyl=40,sden,sides=1", COMPLETE);
    assert_empty_disk(m, 1, "GAMES", 40);
    assert_string_equal(dos_label(m, 1).date, "07/04/81");
    assert_string_equal(dos_label(m, 1).auto_command, "");
    assert_int_equal(dos_label(m, 1).password, password_hash("KEY"));
    assert_int_equal(dos_file_info(m, 1, "DIR/SYS").update_password, password_hash("SYSTEM"));
    dos_expect(m, "DUMP A:1 (E=X'FFFF')", "");
    dos_expect(m, "COPY A/CIM B:1", "");
    dos_expect(m, "DUMP C:1 (E=X'9000')", "");
    dos_assert_consistent(m, 1);
}

static void formats_by_prompts(void **state) {
    Granule *m = *state;
    guest_insert(m, 2, granule_disk_new());
    dos_command(m, "FORMAT");
    guest_enter(m, "2\nWORK\nKEY\n80");
    guest_assert_shows(m, "WHICH DRIVE IS TO BE USED ? 2\nDISKETTE NAME ? WORK\n"
                          "MASTER PASSWORD ? KEY\nNUMBER OF CYLINDERS ? 80\nFORMATTING COMPLETE\n");
    assert_empty_disk(m, 2, "WORK", 80);
    assert_int_equal(dos_label(m, 2).password, password_hash("KEY"));
}

static void missing_answers_have_defaults(void **state) {
    Granule *m = *state;
    guest_insert(m, 1, granule_disk_new());
    dos_expect(m, "FORMAT :1 (Q=N)", COMPLETE);
    assert_empty_disk(m, 1, "DATA", 35);
    dos_command(m, "FORMAT 1 (NAME=\"ASKED\",QUERY,ABS)");
    guest_enter(m, "\n");
    guest_assert_shows(m, "MASTER PASSWORD ?\nNUMBER OF CYLINDERS ?\nFORMATTING COMPLETE\n");
    assert_empty_disk(m, 1, "ASKED", 35);
    assert_int_equal(dos_label(m, 1).password, password_hash("PASSWORD"));
}

static void asks_before_erasing(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "KEEP", 300);
    const uint32_t revision = granule_disk_revision(granule_disk(m, 1));
    const char *const refusals[] = {"N\n", "\n", "YEAR\n", "Y{BREAK}"};
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        dos_command(m, "FORMAT :1 (NAME=\"NEW\")");
        guest_assert_shows(m, "DISK CONTAINS DATA -- NAME=DATA     DATE=00/00/00\n");
        guest_type(m, refusals[i]);
        guest_wait(m, "CANCELLED\n");
    }
    assert_int_equal(granule_disk_revision(granule_disk(m, 1)), revision);
    dos_command(m, "FORMAT :1 (NAME=\"NEW\")");
    guest_enter(m, "YES");
    assert_empty_disk(m, 1, "NEW", 35);
}

static void sees_data_that_it_cannot_read(void **state) {
    Granule *m = *state;
    const GranuleDoubler doublers[] = {GRANULE_DOUBLER_PERCOM, GRANULE_DOUBLER_TANDY,
                                       GRANULE_DOUBLER_NONE};
    for (size_t i = 0; i < COUNT_OF(doublers); i++) {
        GranuleConfig config = granule_config(m);
        config.doubler = doublers[i];
        assert_true(granule_configure(m, &config));
        guest_settle(m);
        const SectorPlan sector = {.size = 512,
                                   .mfm = config.doubler != GRANULE_DOUBLER_NONE,
                                   .number = 77,
                                   .size_code = 2,
                                   .mark = MARK_DATA};
        guest_insert(m, 1, granule_disk_new());
        assert_true(disk_format_track(granule_disk(m, 1), 0, 0, &sector, 1));
        dos_command(m, "FORMAT :1 (Q=N)");
        guest_assert_shows(m, "DISK CONTAINS DATA\n");
        guest_enter(m, "N");
    }
    guest_insert(m, 1, granule_disk_new());
    dos_expect(m, "FORMAT :1 (Q=N)", COMPLETE);
}

static void formats_from_a_chain(void **state) {
    Granule *m = *state;
    dos_run_chain(m, "FORMAT :1 (NAME=\"ONE\")\nDIR\n");
    guest_assert_shows(m, "CANCELLED\n\nCHAINING ABORTED!");
    dos_run_chain(m, "FORMAT :1 (NAME=\"ONE\",ABS)\nFORMAT\n1\nTWO\n\n\nY\n");
    guest_assert_shows(m, "NAME=ONE");
    guest_assert_shows(m, "CHAINING COMPLETED");
    assert_empty_disk(m, 1, "TWO", 35);
    dos_run_chain(m, "FORMAT :0 (NAME=\"ONE\",ABS)\n");
    guest_assert_shows(m, "INVALID COMMAND DURING PROGRAM CHAINING\n");
}

static void formats_in_drive_0_and_the_disk_says_it_has_no_system(void **state) {
    Granule *m = *state;
    DiskChanger changer = changer_start(m, 0, NULL, granule_disk_new());
    dos_command(m, "FORMAT :0 (NAME=\"SOLO\")");
    assert_string_equal(changer_obey(&changer), "DY");
    guest_assert_shows(m, ")\nFORMATTING COMPLETE\n\nVTOS READY");
    changer_mount(&changer, DISK_DESTINATION);
    assert_empty_disk(m, 0, "SOLO", 35);
    assert_false(disk_is_bootable(granule_disk(m, 0)));
    granule_reset(m);
    guest_wait(m, "NOT A SYSTEM DISK");
    changer_finish(&changer);
}

// A sector goes bad as soon as the track has been laid down.
static void format_with_flaw(Granule *m, int cylinder, int sector) {
    guest_insert(m, 1, granule_disk_new());
    dos_clear_screen(m);
    guest_type(m, "FORMAT :1 (Q=N)\n");
    GranuleTrackMap *map = test_calloc(1, sizeof *map);
    for (int tries = 0; map->count < 10 || map->sectors[9].crc_error || !map->sectors[9].mark;) {
        assert_true(++tries < 10000);
        guest_seconds(m, 0.005);
        granule_disk_map_track(granule_disk(m, 1), cylinder, 0, map);
    }
    test_free(map);
    guest_seconds(m, 0.01);
    dos_spoil_sector(m, 1, cylinder, sector);
    guest_settle(m);
}

static void a_flaw_is_locked_out(void **state) {
    Granule *m = *state;
    format_with_flaw(m, 3, 9);
    guest_assert_shows(m, "FLAW LOCKED OUT ON CYLINDER 03\nFORMATTING COMPLETE\n");
    uint8_t table[256];
    dos_read_sector(m, 1, DOS_DIRECTORY_TRACK, GAT_SECTOR, table);
    assert_int_equal(table[3], 0xFE);
    assert_int_equal(table[GAT_LOCKOUT + 3], 0xFE);
    dos_assert_consistent(m, 1);
    format_with_flaw(m, 0, 4);
    guest_assert_shows(m, "PARITY ERROR DURING READ\n");
}

static void break_leaves_no_directory(void **state) {
    Granule *m = *state;
    dos_put_pattern(m, 1, "LOST", 300);
    dos_clear_screen(m);
    guest_type(m, "FORMAT :1 (Q=N,ABS)\n");
    guest_wait(m, "FORMATTING CYLINDER 03");
    granule_key_down(m, 1, GRANULE_KEY_BREAK);
    guest_wait(m, ")\nCANCELLED\n");
    granule_release_keys(m);
    guest_settle(m);
    dos_expect(m, "LIST LOST:1", "GAT READ ERROR\n");
}

static void format_refuses(void **state) {
    Granule *m = *state;
    dos_expect(m, "FORMAT :1 (SIDES=3)", "A DISK HAS 1 OR 2 SIDES\n");
    dos_expect(m, "FORMAT :1 (SIDES=0)", "A DISK HAS 1 OR 2 SIDES\n");
    dos_expect(m, "FORMAT :1 (SDEN,DDEN)", "PARAMETER ERROR\n");
    dos_expect(m, "FORMAT :3 (SIDES=2)", "DRIVE 3 HAS ONLY ONE SIDE\n");
    dos_expect(m, "FORMAT :1 (Q=N,CYL=34)", "A DISK HAS 35 TO 96 CYLINDERS\n");
    dos_expect(m, "FORMAT :1 (Q=N,CYL=97)", "A DISK HAS 35 TO 96 CYLINDERS\n");
    dos_expect(m, "FORMAT :1 (FAST)", "PARAMETER ERROR\n");
    dos_expect(m, "FORMAT :10", "ILLEGAL DRIVE NUMBER\n");
    dos_expect(m, "FORMAT :5 (Q=N)", "ILLEGAL DRIVE NUMBER\n");
    dos_expect(m, "FORMAT :2 (Q=N)", "DEVICE NOT AVAILABLE\n");
    dos_write_protect(m, 1);
    dos_expect(m, "FORMAT :1 (Q=N)", "WRITE PROTECTED DISK\n");
}

// The other DOS copies our file on our disk, and ours copies that in turn.
static void exchange_with(Granule *ours, Granule *theirs) {
    enum { SIZE = 5000 };
    guest_insert(ours, 1, granule_disk_new());
    dos_put_pattern(ours, 0, "OURS/DAT", SIZE);
    dos_expect(ours, "FORMAT :1 (NAME=\"SHARED\")", COMPLETE);
    dos_expect(ours, "COPY OURS/DAT :1", "");
    guest_insert(theirs, 1, granule_swap_disk(ours, 1, NULL));
    guest_enter(theirs, "COPY OURS/DAT:1 TO THEIRS/DAT:1");
    guest_enter(theirs, "DIR :1");
    guest_assert_shows(theirs, "SHARED");
    guest_assert_shows(theirs, "THEIRS/DAT");
    guest_insert(ours, 1, granule_swap_disk(theirs, 1, NULL));
    granule_free(theirs);
    dos_expect(ours, "COPY THEIRS/DAT BACK:1", "");
    dos_assert_pattern(ours, 1, "BACK/DAT", SIZE);
    dos_assert_consistent(ours, 1);
}

static void ldos_uses_the_disk(void **state) {
    exchange_with(*state, ldos_boot(OWN_ROM));
}

static void trsdos_uses_the_disk(void **state) {
    Granule *trsdos = real_dos_start(OWN_ROM, "trsdos23-talker80.dmk");
    guest_wait(trsdos, "DOS READY");
    exchange_with(*state, trsdos);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(formats_by_parameters),
        DOS_TEST(formats_by_prompts),
        DOS_TEST(missing_answers_have_defaults),
        DOS_TEST(asks_before_erasing),
        DOS_TEST(sees_data_that_it_cannot_read),
        DOS_TEST(formats_from_a_chain),
        DOS_TEST(formats_in_drive_0_and_the_disk_says_it_has_no_system),
        DOS_TEST(a_flaw_is_locked_out),
        DOS_TEST(break_leaves_no_directory),
        DOS_TEST(format_refuses),
        DOS_TEST(ldos_uses_the_disk),
        DOS_TEST(trsdos_uses_the_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
