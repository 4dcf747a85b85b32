// Files on disks of double density and two sides, passed between Granule DOS and the real DOSes.
#include <stdio.h>
#include <string.h>

#include "support/dos_disks.h"
#include "support/layouts.h"
#include "support/real_dos.h"

enum { HOLES = 20, HOLE_GRANULES = 2, SIZE = 20001 };

static void move_disk(Granule *from, Granule *to) {
    guest_insert(to, 1, granule_swap_disk(from, 1, NULL));
}

// Each DOS copies the other's file. The free space is in holes that reach across the disk, so the
// files need extension entries.
static void exchange(Granule *ours, Granule *theirs) {
    layout_leave_holes(granule_disk(ours, 1), HOLES, HOLE_GRANULES);
    dos_put_pattern(ours, 3, "OURS/DAT", SIZE);
    dos_expect(ours, "COPY OURS/DAT:3 :1", "");
    move_disk(ours, theirs);
    guest_enter(theirs, "COPY OURS/DAT:1 TO THEIRS/DAT:1");
    dos_assert_pattern(theirs, 1, "THEIRS/DAT", SIZE);
    guest_enter(theirs, "KILL OURS/DAT:1");
    move_disk(theirs, ours);
    dos_expect(ours, "COPY THEIRS/DAT:1 BACK/DAT:1", "");
    dos_assert_pattern(ours, 1, "BACK/DAT", SIZE);
    dos_expect(ours, "KILL THEIRS/DAT:1", "");
    dos_assert_consistent(ours, 1);
}

static Granule *ldos_with_doubler(void) {
    Granule *ldos = ldos_boot(OWN_ROM);
    guest_enter(ldos, "FDUBL (PERCOM)");
    return ldos;
}

static void ldos_shares_the_disks_that_we_format(void **state) {
    static const char *const lines[] = {"FORMAT :1 (Q=N,ABS,DDEN)", "FORMAT :1 (Q=N,ABS,SIDES=2)",
                                        "FORMAT :1 (Q=N,ABS,DDEN,SIDES=2)"};
    Granule *ldos = ldos_with_doubler();
    guest_insert(*state, 3, dos_data_disk());
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_expect(*state, lines[i], "FORMATTING COMPLETE\n");
        exchange(*state, ldos);
    }
    granule_free(ldos);
}

static void we_share_the_disks_that_ldos_formats(void **state) {
    static const char *const layouts[] = {"DDEN,SIDES=1", "SDEN,SIDES=2", "DDEN,SIDES=2"};
    Granule *ldos = ldos_with_doubler();
    guest_insert(*state, 3, dos_data_disk());
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        char line[64];
        snprintf(line, sizeof line, "FORMAT :1 (NAME=\"L\",%s,CYL=40,Q=N,ABS)", layouts[i]);
        guest_insert(ldos, 1, granule_disk_new());
        dos_command(ldos, line);
        guest_assert_shows(ldos, "Formatting complete");
        move_disk(ldos, *state);
        exchange(*state, ldos);
    }
    granule_free(ldos);
}

// DIRCHECK prints a line for each file, and one of another kind for each fault.
static int dircheck_faults(Granule *newdos) {
    int faults = 0;
    dos_printed(newdos);
    guest_enter(newdos, "DIRCHECK");
    guest_enter(newdos, "Y");
    guest_enter(newdos, "1");
    guest_assert_shows(newdos, "FUNCTION COMPLETED");
    guest_enter(newdos, "N");
    const char *report = dos_printed(newdos);
    assert_non_null(strstr(report, "BACK/DAT"));
    for (const char *line = report; *line; line = strchr(line, '\n') + 1) {
        char text[GRANULE_COLUMNS + 1];
        snprintf(text, sizeof text, "%.*s", (int)strcspn(line, "\n"), line);
        faults += !strstr(text, " EXTS ") && !strstr(text, " FREE GRANULES.") &&
                  !strstr(text, "01/01/81") && text[strspn(text, " ")];
    }
    return faults;
}

static void we_share_the_disks_that_newdos_formats(void **state) {
    static const char *const drives[] = {
        "PDRIVE 0 1 TI=CK TD=G TC=40 SPT=36 GPL=2 DDSL=17 DDGA=2 A",
        "PDRIVE 0 1 TI=C TD=E TC=40 SPT=18 GPL=2 DDSL=31 DDGA=3 A",
        "PDRIVE 0 1 TI=CK TD=G TC=80 SPT=36 GPL=6 DDSL=17 DDGA=4 A",
        "PDRIVE 0 1 TI=A TD=C TC=40 SPT=20 GPL=2 DDSL=17 DDGA=2 A",
    };
    Granule *newdos = real_dos_start(OWN_ROM, "newdos80v2-40t-dsdd.dmk");
    guest_wait(newdos, "NewDos/80 Ready");
    guest_insert(*state, 3, dos_data_disk());
    for (size_t i = 0; i < COUNT_OF(drives); i++) {
        guest_enter(newdos, drives[i]);
        guest_insert(newdos, 1, granule_disk_new());
        dos_command(newdos, "FORMAT 1 N 01/01/81 PASSWORD Y");
        guest_enter(newdos, "");
        move_disk(newdos, *state);
        exchange(*state, newdos);
        move_disk(*state, newdos);
        assert_int_equal(dircheck_faults(newdos), 0);
    }
    patch_entry(newdos, 1, "BACK/DAT", ENTRY_EXTENTS, "\x21", 1); // DIRCHECK can tell
    assert_true(dircheck_faults(newdos) > 0);
    granule_free(newdos);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(ldos_shares_the_disks_that_we_format),
        DOS_TEST(we_share_the_disks_that_ldos_formats),
        DOS_TEST(we_share_the_disks_that_newdos_formats),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
