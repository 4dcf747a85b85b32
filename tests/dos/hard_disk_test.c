// Granule DOS on hard disks.
#include "media/fs/build.h"
#include "media/fs/volume.h"
#include "support/dos_disks.h"
#include "support/layouts.h"
#include "support/media.h"

enum { FIRST = GRANULE_HARD_DRIVE, SECOND, SIZE = 70001 };

static const char COMPLETE[] = "FORMATTING COMPLETE\n";

static GranuleDisk *formatted(int cylinders, int heads) {
    GranuleDisk *disk = granule_hard_disk_new(cylinders, heads, NULL);
    assert_true(fs_format_hard(disk, NULL, NULL));
    return disk;
}

static void attach(Granule *m, int drive, GranuleDisk *disk) {
    guest_insert(m, drive, disk);
    dos_reboot(m);
    guest_assert_shows(m, "VTOS READY");
}

static void assert_copies(Granule *m, int drive, const char *line) {
    dos_put_pattern(m, drive, "HOST", SIZE);
    dos_expect(m, line, "");
    dos_assert_pattern(m, drive, "GUEST", SIZE);
    dos_assert_consistent(m, drive);
}

static void format_makes_what_the_host_makes(void **state) {
    static const int sizes[][2] = {{640, 8}, {153, 4}, {60, 1}, {96, 3}}; // cylinders and heads
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        attach(m, FIRST, granule_hard_disk_new(sizes[i][0], sizes[i][1], NULL));
        dos_expect(m, "FORMAT :4 (Q=N,ABS)", COMPLETE);
        GranuleDisk *host = formatted(sizes[i][0], sizes[i][1]);
        static Volume volumes[2];
        assert_true(volume_open(&volumes[0], host, NULL));
        assert_true(volume_open(&volumes[1], granule_disk(m, FIRST), NULL));
        assert_memory_equal(volumes[0].directory, volumes[1].directory, sizeof volumes->directory);
        granule_disk_free(host);
        assert_copies(m, FIRST, "COPY HOST:4 GUEST:4");
    }
}

static void both_are_there_after_start_up_to_their_last_cylinders(void **state) {
    Granule *m = *state;
    guest_insert(m, FIRST, formatted(202, 8));
    attach(m, SECOND, formatted(153, 4));
    dos_command(m, "FREE");
    guest_assert_shows(m, "DRIVE 4 - DATA     00/00/00  FILES=240/256, SPACE=12856/12928 K\n"
                          "DRIVE 5 - DATA     00/00/00  FILES=240/256, SPACE= 4860/ 4896 K\n");
    dos_command(m, "DEVICE");
    guest_assert_shows(m, ":5  5\" RIGID  #1, CYL= 153, FIXED");
    assert_copies(m, SECOND, "COPY HOST GUEST:5");
    layout_leave_holes(granule_disk(m, FIRST), 18, 1);
    assert_copies(m, FIRST, "COPY HOST:4 GUEST:4");
    assert_int_equal(dos_free_bytes(m, FIRST), 0);
    dos_expect(m, "COPY HOST:4 MORE:4", "DISK SPACE FULL\n");
    dos_expect(m, "KILL GUEST:4", "");
    dos_expect(m, "KILL FILLER:4", "");
    dos_assert_consistent(m, FIRST);
}

static void a_program_runs_from_auto_and_sysgen_keeps_one_driver(void **state) {
    Granule *m = *state;
    assert_int_equal(guest_word(m, AT_HIGH), 0xFFFF);
    attach(m, FIRST, formatted(40, 2));
    const uint16_t high = guest_word(m, AT_HIGH);
    assert_in_range(high, 0xFF00, 0xFFFE);
    dos_put_module(m, FIRST, "MARK/CMD", 0x7000, BYTES(0x3E, 0x5A, 0x32, WORD(0x7100), 0xC9));
    dos_expect(m, "AUTO MARK", "");
    dos_expect(m, "SYSTEM (SYSGEN)", "USER CONFIGURATION BUILT\n");
    granule_power_cycle(m);
    dos_reboot(m);
    assert_int_equal(granule_peek(m, 0x7100), 0x5A);
    assert_int_equal(guest_word(m, AT_HIGH), high);
    attach(m, FIRST, NULL);
    guest_assert_shows(m, "PROGRAM NOT FOUND");
}

static void what_is_not_ours_or_is_protected_is_left_alone(void **state) {
    Granule *m = *state;
    GranuleDisk *foreign = granule_hard_disk_new(153, 4, NULL);
    assert_true(disk_write_sector(foreign, (SectorAddress){17, 0, 0}, dos_pattern(SECTOR_SIZE)));
    const uint32_t revision = granule_disk_revision(foreign);
    attach(m, FIRST, foreign);
    dos_expect(m, "DUMP A:4", "ILLEGAL DRIVE NUMBER\n");
    dos_expect(m, "FORMAT :5 (Q=N)", "DEVICE NOT AVAILABLE\n");
    dos_expect(m, "FORMAT :4 (DDEN)", "PARAMETER ERROR\n");
    dos_expect(m, "BACKUP :1 :4", "NOT A FLOPPY DRIVE\n");
    dos_command(m, "FORMAT :4 (Q=N)");
    guest_enter(m, "N");
    guest_assert_shows(m, "CANCELLED");
    assert_int_equal(granule_disk_revision(foreign), revision);
    GranuleMessage message;
    assert_false(granule_disk_write_file(foreign, "A", LITERAL("A"), &message));
    assert_mentions(message.text, "is not Granule DOS's");

    guest_insert(m, FIRST, formatted(40, 2));
    attach(m, SECOND, formatted(40, 2));
    dos_write_protect(m, SECOND);
    dos_expect(m, "DUMP A:5", "WRITE PROTECTED DISK\n");
    dos_expect(m, "FORMAT :5 (Q=N,ABS)", "WRITE PROTECTED DISK\n");
    dos_put_pattern(m, 1, "A", 3000);
    dos_expect(m, "BACKUP :1 :4 (FILES)", "A             COPIED\nBACKUP COMPLETE\n");
    dos_assert_pattern(m, FIRST, "A", 3000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(format_makes_what_the_host_makes),
        DOS_TEST(both_are_there_after_start_up_to_their_last_cylinders),
        DOS_TEST(a_program_runs_from_auto_and_sysgen_keeps_one_driver),
        DOS_TEST(what_is_not_ours_or_is_protected_is_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
