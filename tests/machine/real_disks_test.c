// Real DOSes boot, list, format and back up, on Granule's ROM and on the original.
#include <stdlib.h>

#include "support/real_dos.h"

static void assert_ldos_lists_itself(Granule *m) {
    guest_type(m, "DIR :0\n");
    guest_wait(m, "Drive :0 LDOS531 ");
    guest_wait(m, "DATECONV/CMD");
}

static void ldos_boots_from_each_format(void **state) {
    static const char *const names[] = {"ldos531.jv1", "ldos531.jv3", "ldos531.dmk"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Granule *m = real_dos_start(guest_rom(state), names[i]);
        ldos_log_in(m);
        assert_ldos_lists_itself(m);
        guest_assert_shows(m, i == 0 ? "Drive :0 LDOS531  07/14/91  35S1" : "35S1");
        granule_free(m);
    }
}

static void ldos_uses_two_sides(void **state) {
    Granule *m = real_dos_start(guest_rom(state), "ldos531-80t-ds-midi.jv3");
    guest_insert(m, 1, guest_media_disk("ldos-data-40t-ds.dmk"));
    ldos_log_in(m);
    guest_type(m, "DIR :0 (N)\n");
    guest_wait(m, " 80S2 ");
    guest_wait(m, "/CMD");
    guest_type(m, "FDUBL (PERCOM)\nDIR :1\n");
    guest_wait(m, "Drive :1");
    guest_wait(m, "2 Free");
    granule_free(m);
}

static void ldos_runs_a_game(void **state) {
    Granule *m = ldos_boot(guest_rom(state));
    guest_insert(m, 1, guest_media_disk("aigames2.jv1"));
    guest_type(m, "SEADRAG\n");
    guest_wait(m, "BY: Wayne Westmoreland & Terry Gilman");
    granule_free(m);
}

static void trsdos_lists_a_data_disk(void **state) {
    Granule *m = real_dos_start(guest_rom(state), "trsdos23-talker80.dmk");
    guest_insert(m, 1, guest_media_disk("aigames1.jv1"));
    guest_enter(m, "dir :0");
    guest_assert_shows(m, "FILE DIRECTORY --- DRIVE 0     TRSDOS");
    guest_enter(m, "DIR :1");
    guest_assert_shows(m, "FILE DIRECTORY --- DRIVE 1     AIGAMES1 -- 06/12/95\n\n"
                          "README/TXT          ARMORED/CMD         ARMORED/HIS\n"
                          "TANKZONE/CMD        TANKZONE/HIS        DEFENDER/CMD\n"
                          "DEFENDER/HIS        ELIMINAT/CMD        ELIMINAT/HIS\n\n");
    guest_enter(m, "FREE");
    guest_assert_shows(m, "DRIVE 1 --  AIGAMES1   06/12/95     39 FILES,     4 GRANS");
    granule_free(m);
}

static void each_newdos_lists_its_directory(void **state) {
    static const char *const disks[][2] = {
        {"newdos22-40t.jv3", "COMMAND ?"},
        {"newdos80v2-80t.jv1", "NEWDOS/80 READY"},
        {"newdos80v2-40t-dsdd.dmk", "NewDos/80 Ready"},
    };
    for (size_t i = 0; i < COUNT_OF(disks); i++) {
        Granule *m = real_dos_start(guest_rom(state), disks[i][0]);
        guest_wait(m, disks[i][1]);
        guest_type(m, "DIR :0\n");
        guest_wait(m, "LMOFFSET/CMD");
        granule_free(m);
    }
}

// A machine that boots from drive 1's disk, after that has been through an image of `format`.
static Granule *start_from_copy(const Granule *m, GuestRom rom, GranuleDiskFormat format) {
    GranuleImage image;
    GranuleMessage message;
    assert_true(granule_disk_encode(granule_disk(m, 1), format, &image, &message));
    assert_string_equal(message.text, "");
    assert_int_equal(image.format, format);
    Granule *copy = guest_new(rom, NULL);
    guest_insert(copy, 0, granule_disk_decode(image.bytes.data, image.bytes.size, NULL));
    free(image.bytes.data);
    return copy;
}

static void an_ldos_backup_boots_from_each_format(void **state) {
    Granule *m = ldos_boot(guest_rom(state));
    guest_insert(m, 1, granule_disk_new());
    guest_enter(m, "FORMAT :1 (NAME=\"T\",Q=N,ABS)");
    guest_assert_shows(m, "Formatting complete");
    guest_enter(m, "BACKUP :0 :1");
    guest_assert_shows(m, "Different pack IDs! Abort backup ?");
    guest_enter(m, "N");
    guest_assert_shows(m, "Backup complete");
    for (GranuleDiskFormat format = GRANULE_FORMAT_JV1; format <= GRANULE_FORMAT_DMK; format++) {
        Granule *copy = start_from_copy(m, guest_rom(state), format);
        ldos_log_in(copy);
        assert_ldos_lists_itself(copy);
        granule_free(copy);
    }
    granule_free(m);
}

// TRSDOS backs up only onto a blank disk, or one of the same name and password.
static void a_trsdos_backup_boots_from_each_format(void **state) {
    Granule *m = real_dos_start(guest_rom(state), "trsdos23-talker80.dmk");
    guest_insert(m, 1, granule_disk_new());
    guest_type(m, "FORMAT\n1\nTRSDOS\n12/20/86\nPASSWORD\nN\n");
    guest_wait(m, "FORMATTING COMPLETE");
    guest_type(m, "\nBACKUP\n0\n1\n12/20/86\n");
    guest_wait(m, "BACKUP COMPLETE");
    for (GranuleDiskFormat format = GRANULE_FORMAT_JV1; format <= GRANULE_FORMAT_DMK; format++) {
        Granule *copy = start_from_copy(m, guest_rom(state), format);
        guest_enter(copy, "DIR :0");
        guest_assert_shows(copy, "DRIVE 0     TRSDOS   -- 12/20/86");
        granule_free(copy);
    }
    granule_free(m);
}

static void ldos_works_in_double_density_on_both_doublers(void **state) {
    for (int tandy = 0; tandy < 2; tandy++) {
        Granule *m = real_dos_start(guest_rom(state), "ldos531.jv1");
        GranuleConfig config = granule_config(m);
        config.doubler = tandy ? GRANULE_DOUBLER_TANDY : GRANULE_DOUBLER_PERCOM;
        granule_configure(m, &config);
        guest_insert(m, 1, granule_disk_new());
        ldos_log_in(m);
        guest_enter(m, tandy ? "FDUBL (TANDY)" : "FDUBL (PERCOM)");
        guest_enter(m, "FORMAT :1 (NAME=\"DD\",DDEN,SIDES=2,CYL=40,Q=N,ABS)");
        guest_assert_shows(m, "Formatting complete");
        guest_enter(m, "DUMP TEST:1 (START=X'7000',END=X'9000')");
        guest_enter(m, "DIR :1");
        guest_assert_shows(m, "40D2");
        guest_assert_shows(m, "TEST/");
        granule_free(m);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(ldos_boots_from_each_format),
        ON_BOTH_ROMS(ldos_uses_two_sides),
        ON_BOTH_ROMS(ldos_runs_a_game),
        ON_BOTH_ROMS(trsdos_lists_a_data_disk),
        ON_BOTH_ROMS(each_newdos_lists_its_directory),
        ON_BOTH_ROMS(an_ldos_backup_boots_from_each_format),
        ON_BOTH_ROMS(a_trsdos_backup_boots_from_each_format),
        ON_BOTH_ROMS(ldos_works_in_double_density_on_both_doublers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
