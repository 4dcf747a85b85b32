// Which drive a disk goes into.
#include <string.h>

#include "media/sector.h"
#include "support/dos.h"

static const SectorAddress BOOT_SECTOR = {0, 0, 0};

static GranuleDisk *data_disk_with_boot(const char *code, size_t size) {
    GranuleDisk *disk = granule_disk_new_data(NULL, NULL);
    uint8_t boot[SECTOR_SIZE] = {0x00, 0xFE, 17};
    memcpy(boot + 3, code, size);
    assert_true(disk_write_sector(disk, BOOT_SECTOR, boot));
    return disk;
}

static void a_boot_sector_is_judged_by_what_it_does_and_not_by_its_words(void **state) {
    (void)state;
    static const char hangs[] = "\x18\xFE"
                                "KEIN BETRIEB";
    // LD HL,0; LD DE,6000H; LD BC,1000H; LDIR; then JR $ there
    static const char loads[] =
        "\x21\0\0\x11\0\x60\x01\0\x10\xED\xB0\x21\x18\xFE\x22\0\x60\xC3\0\x60"
        "NO SYSTEM";
    GranuleDisk *disks[] = {data_disk_with_boot(hangs, sizeof hangs),
                            data_disk_with_boot(loads, sizeof loads)};
    assert_false(granule_disk_boots(disks[0]));
    assert_true(granule_disk_boots(disks[1]));
    granule_disk_free(disks[0]);
    granule_disk_free(disks[1]);
}

static void kept_drives_are_passed_over(void **state) {
    (void)state;
    Granule *m = guest_new(OWN_ROM, NULL);
    GranuleDisk *system = granule_system_disk();
    GranuleDisk *data = dos_data_disk();
    assert_int_equal(granule_drive_for(m, system, 0, NULL), 0);
    assert_int_equal(granule_drive_for(m, system, 0x1, NULL), 1);
    assert_int_equal(granule_drive_for(m, data, 0, NULL), 1);
    for (int drive = 1; drive < GRANULE_DRIVES; drive++) {
        assert_int_equal(granule_drive_for(m, data, 0, NULL), drive);
        guest_insert(m, drive, dos_data_disk());
    }
    assert_int_equal(granule_drive_for(m, data, 0, NULL), 3);
    assert_int_equal(granule_drive_for(m, data, 0x8, NULL), 2);
    assert_int_equal(granule_drive_for(m, data, 0xE, NULL), -1);
    granule_disk_free(system);
    granule_disk_free(data);
    granule_free(m);
}

static void real_disks_that_only_complain_are_data_disks(void **state) {
    (void)state;
    static const char *const names[] = {"039c96-esnd-11.dmk", "22dd27-ASYLUM.DSK",
                                        "53632b-g3sgdos1.dmk"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        GranuleDisk *disk = guest_media_disk(names[i]);
        assert_false(granule_disk_boots(disk));
        granule_disk_free(disk);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_boot_sector_is_judged_by_what_it_does_and_not_by_its_words),
        cmocka_unit_test(kept_drives_are_passed_over),
        cmocka_unit_test(real_disks_that_only_complain_are_data_disks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
