// FORMAT and BACKUP on disks of double density and two sides.
#include "media/fs/space.h"
#include "support/dos_disks.h"
#include "support/layouts.h"
#include "support/media.h"

enum { SIZE = 5000 };

static const char COMPLETE[] = "BACKUP COMPLETE\n";

static void assert_same_sector(const GranuleDisk *a, const GranuleDisk *b, SectorAddress address) {
    SectorId ids[2];
    uint8_t data[2][SECTOR_SIZE];
    assert_true(disk_find_sector(a, address, &ids[0]) && disk_find_sector(b, address, &ids[1]));
    assert_true(ids[0].mfm == ids[1].mfm && ids[0].side == ids[1].side);
    assert_int_equal(ids[0].data_mark, ids[1].data_mark);
    disk_read_sector(a, address, data[0]);
    assert_int_equal(disk_read_sector(b, address, data[1]), SECTOR_OK);
    assert_memory_equal(data[0], data[1], SECTOR_SIZE);
}

static void assert_same_disk(const GranuleDisk *source, const GranuleDisk *copy) {
    assert_int_equal(granule_disk_cylinders(copy), granule_disk_cylinders(source));
    assert_int_equal(granule_disk_sides(copy), granule_disk_sides(source));
    assert_same_sector(source, copy, (SectorAddress){0, 0, 0});
    Volume volume;
    assert_true(volume_open(&volume, source, NULL));
    for (int granule = 0; granule < volume_granules(&volume); granule++) {
        assert_int_equal(space_exists(&volume, granule), true);
        for (int sector = 0; sector < volume.geometry.sectors_per_granule; sector++) {
            if (space_is_allocated(&volume, granule)) {
                assert_same_sector(source, copy, volume_address(&volume, granule, sector));
            }
        }
    }
    media_assert_consistent(copy);
}

static void format_makes_what_the_host_makes(void **state) {
    static const struct {
        const char *line;
        GranuleLayout layout;
    } cases[] = {
        {"FORMAT :1 (Q=N,ABS,DDEN)", {.double_density = true}},
        {"FORMAT :1 (Q=N,ABS,SIDES=2)", {.sides = 2}},
        {"FORMAT :1 (Q=N,ABS,DDEN,SIDES=2,CYL=41)", {true, 2, 41}},
    };
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dos_expect(m, cases[i].line, "FORMATTING COMPLETE\n");
        GranuleDisk *host = granule_disk_new_layout(NULL, &cases[i].layout, NULL);
        static Volume volumes[2];
        assert_true(volume_open(&volumes[0], host, NULL));
        assert_true(volume_open(&volumes[1], granule_disk(m, 1), NULL));
        assert_memory_equal(&volumes[0].geometry, &volumes[1].geometry, sizeof(Geometry));
        assert_memory_equal(volumes[0].directory, volumes[1].directory, sizeof volumes->directory);
        granule_disk_free(host);
        dos_put_pattern(m, 1, "A", 40000);
        dos_expect(m, "COPY A:1 B:1", "");
        dos_assert_pattern(m, 1, "B", 40000);
        dos_assert_consistent(m, 1);
    }
}

static void format_names_the_disk_that_it_would_erase(void **state) {
    Granule *m = *state;
    guest_insert(m, 1, layout_disk(&LAYOUTS[LAYOUT_NEWDOS_144_LUMPS]));
    dos_command(m, "FORMAT :1 (Q=N)");
    guest_assert_shows(m, "DISK CONTAINS DATA -- NAME=DATA");
    guest_enter(m, "N");
    assert_int_equal(granule_disk_revision(granule_disk(m, 1)), 0);
}

static void drive_0_formats_a_double_density_disk(void **state) {
    Granule *m = *state;
    DiskChanger changer = changer_start(m, 0, NULL, granule_disk_new());
    dos_command(m, "FORMAT :0 (Q=N,DDEN,CYL=35)");
    assert_string_equal(changer_obey(&changer), "DY");
    guest_assert_shows(m, "FORMATTING COMPLETE\n\nVTOS READY");
    media_assert_consistent(changer.disks[DISK_DESTINATION]);
    changer_finish(&changer);
}

static void backup_copies_each_kind_of_layout(void **state) {
    static const LayoutName names[] = {LAYOUT_LDOS_TWO_SIDES, LAYOUT_NEWDOS_72_LUMPS,
                                       LAYOUT_NEWDOS_144_LUMPS, LAYOUT_GDOS};
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const DiskLayout *layout = &LAYOUTS[names[i]];
        guest_insert(m, 1, layout_disk(layout));
        put_filled(m, 1, "GAP", dos_free_bytes(m, 1) - 10 * (size_t)layout_granule_bytes(layout),
                   0);
        dos_put_pattern(m, 1, "LAST", dos_free_bytes(m, 1));
        assert_true(granule_disk_delete_file(granule_disk(m, 1), "GAP", NULL));
        dos_put_pattern(m, 1, "FIRST", 30000);
        guest_insert(m, 2, granule_disk_new());
        dos_expect(m, "BACKUP :1 :2", COMPLETE);
        assert_same_disk(granule_disk(m, 1), granule_disk(m, 2));
        dos_expect(m, "KILL LAST:2", "");
        dos_assert_consistent(m, 2);
    }
    guest_insert(m, 1, layout_disk(&LAYOUTS[LAYOUT_DOSPLUS]));
    dos_expect(m, "BACKUP :1 :3", "DRIVE 3 HAS ONLY ONE SIDE\n");
}

static void one_drive_copies_a_double_density_disk(void **state) {
    Granule *m = *state;
    GranuleDisk *source = layout_disk(&LAYOUTS[LAYOUT_MULTIDOS]);
    media_put_random(source, "A", 50000, 1);
    DiskChanger changer = changer_start(m, 1, source, granule_disk_new());
    dos_command(m, "BACKUP :1 :1");
    assert_string_equal(changer_obey(&changer), "SDSD");
    guest_assert_shows(m, COMPLETE);
    assert_same_disk(source, changer.disks[DISK_DESTINATION]);
    changer_finish(&changer);
}

static void a_backup_of_newdos_boots(void **state) {
    Granule *m = *state;
    guest_insert(m, 1, guest_media_disk("newdos80v2-40t-dsdd.dmk"));
    guest_insert(m, 2, granule_disk_new());
    dos_expect(m, "BACKUP :1 :2", COMPLETE);
    assert_same_disk(granule_disk(m, 1), granule_disk(m, 2));
    guest_insert(m, 0, granule_swap_disk(m, 2, NULL));
    granule_power_cycle(m);
    guest_wait(m, "NewDos/80 Ready");
}

static void files_go_between_unlike_disks_with_their_attributes(void **state) {
    Granule *m = *state;
    guest_insert(m, 2, layout_disk(&LAYOUTS[LAYOUT_NEWDOS_GPL_6]));
    dos_put_pattern(m, 1, "LONG/DAT", 60001);
    dos_put_pattern(m, 1, "EMPTY", 0);
    dos_put_pattern(m, 1, "SECRET", SIZE);
    dos_put_pattern(m, 1, "BOTH", SIZE);
    dos_put_pattern(m, 2, "BOTH", 7);
    GranuleFileInfo secret = dos_file_info(m, 1, "SECRET");
    secret.invisible = true;
    secret.protection = 6;
    secret.record_length = 20;
    secret.update_password = password_hash("A");
    secret.access_password = password_hash("B");
    assert_true(granule_disk_set_attributes(granule_disk(m, 1), &secret, NULL));
    dos_expect(m, "BACKUP :1 :2 (FILES)",
               "LONG/DAT      COPIED\nEMPTY         COPIED\nSECRET        COPIED\n"
               "BOTH          ALREADY THERE\nBACKUP COMPLETE\n");
    dos_assert_pattern(m, 2, "LONG/DAT", 60001);
    dos_assert_pattern(m, 2, "EMPTY", 0);
    dos_assert_pattern(m, 2, "SECRET", SIZE);
    dos_assert_pattern(m, 2, "BOTH", 7);
    const GranuleFileInfo copy = dos_file_info(m, 2, "SECRET");
    assert_true(copy.invisible && copy.protection == 6 && copy.record_length == 20);
    assert_int_equal(copy.update_password, secret.update_password);
    assert_int_equal(copy.access_password, secret.access_password);
    dos_assert_consistent(m, 2);
}

static void a_file_that_fails_is_left_out(void **state) {
    Granule *m = *state;
    guest_insert(m, 2, dos_data_disk());
    dos_fill_disk(m, 2, 5);
    dos_put_pattern(m, 1, "BAD", SIZE);
    dos_put_pattern(m, 1, "LARGE", 2 * (size_t)SIZE);
    dos_put_pattern(m, 1, "ODD", 1);
    dos_put_pattern(m, 1, "GOOD", SIZE);
    dos_spoil_file(m, 1, "BAD", 3);
    patch_entry(m, 1, "ODD", ENTRY_NAME + 1, "-", 1);
    dos_expect(m, "BACKUP :1 :2 (FILES)",
               "BAD           PARITY ERROR DURING READ\nLARGE         DISK SPACE FULL\n"
               "O             ILLEGAL FILE NAME\nGOOD          COPIED\n"
               "SOME FILES WERE NOT COPIED\n");
    assert_false(dos_exists(m, 2, "BAD") || dos_exists(m, 2, "LARGE"));
    dos_assert_pattern(m, 2, "GOOD", SIZE);
    dos_assert_consistent(m, 2);
    dos_expect(m, "BACKUP :1 :1 (FILES)", "FILES NEEDS TWO DRIVES\n");
    dos_expect(m, "BACKUP :1 :3 (FILES)", "DEVICE NOT AVAILABLE\n");
    dos_write_protect(m, 2);
    dos_expect(m, "BACKUP :1 :2 (FILES)", "WRITE PROTECTED DISK\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(format_makes_what_the_host_makes),
        DOS_TEST(format_names_the_disk_that_it_would_erase),
        DOS_TEST(drive_0_formats_a_double_density_disk),
        DOS_TEST(backup_copies_each_kind_of_layout),
        DOS_TEST(one_drive_copies_a_double_density_disk),
        DOS_TEST(a_backup_of_newdos_boots),
        DOS_TEST(files_go_between_unlike_disks_with_their_attributes),
        DOS_TEST(a_file_that_fails_is_left_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
