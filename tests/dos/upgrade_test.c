// The system disk of the first release: it still runs, and takes the new DOS.
#include <stdlib.h>
#include <zlib.h>

#include "frontend/changes.h"
#include "support/dos_disks.h"
#include "support/media.h"

enum { IMAGE_SIZE = 35 * 10 * 256, FREE_ON_1_0 = 26880 };

static GranuleDisk *disk_of_1_0(void) {
    static uint8_t image[IMAGE_SIZE];
    gzFile file = gzopen(SOURCE_DIR "/tests/released/system-1.0.dsk.gz", "rb");
    assert_int_equal(gzread(file, image, sizeof image), sizeof image);
    gzclose(file);
    return media_decode((GranuleBytes){image, sizeof image}, NULL);
}

static Granule *boot_1_0(void) {
    Granule *m = dos_boot_disk(OWN_ROM, disk_of_1_0());
    guest_assert_shows(m, "GRANULE DOS 1.0");
    return m;
}

// Switches the machine off, upgrades its system disk, and switches it on.
static void upgrade(Granule *m, const char *warning) {
    GranuleMessage message;
    GranuleDisk *disk = granule_disk_upgrade(granule_disk(m, 0), &message);
    assert_string_equal(message.text, warning);
    assert_non_null(disk);
    media_assert_consistent(disk);
    const GranuleBytes image = media_encode(disk, GRANULE_FORMAT_JV1);
    granule_disk_free(disk);
    guest_insert(m, 0, media_decode(image, NULL));
    free(image.data);
    granule_power_cycle(m);
    guest_settle(m);
    guest_assert_shows(m, "GRANULE DOS 1.1");
}

static void the_old_disk_still_works(void **state) {
    (void)state;
    Granule *m = boot_1_0();
    dos_command(m, "BASIC");
    guest_enter(m, "10 PRINT 6*7");
    dos_command(m, "SAVE\"A\":RUN\"A\"");
    guest_assert_shows(m, " 42\n");
    dos_command(m, "CMD\"S\"");
    dos_expect(m, "COPY A/BAS:0 :1", "");
    dos_assert_consistent(m, 1);
    granule_free(m);
}

static void an_untouched_disk_becomes_the_bundled_one(void **state) {
    (void)state;
    Granule *m = boot_1_0();
    upgrade(m, "");
    GranuleDisk *bundled = dos_system_disk();
    GranuleBytes changes;
    assert_true(changes_make(bundled, granule_disk(m, 0), &changes));
    assert_int_equal(changes.size, 1);
    free(changes.data);
    granule_disk_free(bundled);
    granule_free(m);
}

static void the_users_files_and_choices_are_kept(void **state) {
    (void)state;
    Granule *m = boot_1_0();
    dos_put_text(m, 0, "MINE/BAS", "10 PRINT \"MY\";\"OWN\"\n");
    dos_put_text(m, 0, "SNAKE/BAS", "10 REM BETTER\n");
    dos_put_text(m, 0, "PATCH/CMD", "A NAME THAT THE NEW DOS HAS");
    dos_expect(m, "KILL LANDER/BAS", "");
    dos_expect(m, "ALLOC ROOM:0 (S=3)", "");
    dos_expect(m, "ATTRIB MINE/BAS (UPD=SECRET,PROT=READ)", "");
    dos_expect(m, "AUTO BASIC MINE", "");
    uint8_t entries[2][2][32];
    dos_entry(m, 0, "MINE/BAS", entries[0][0]);
    dos_entry(m, 0, "ROOM", entries[0][1]);
    dos_write_protect(m, 0);
    GranuleDisk *locked = granule_disk_upgrade(granule_disk(m, 0), NULL);
    assert_true(granule_disk_protected(locked));
    guest_insert(m, 0, locked);
    granule_power_cycle(m);
    guest_wait(m, "MYOWN");
    dos_entry(m, 0, "MINE/BAS", entries[1][0]);
    dos_entry(m, 0, "ROOM", entries[1][1]);
    assert_memory_equal(entries[0], entries[1], sizeof entries[0]);
    dos_assert_text(m, 0, "SNAKE/BAS", "10 REM BETTER\n");
    dos_assert_text(m, 0, "PATCH/CMD", "A NAME THAT THE NEW DOS HAS");
    assert_false(dos_exists(m, 0, "LANDER/BAS"));
    granule_free(m);
}

static void a_full_disk_grows_and_a_full_directory_is_reported(void **state) {
    (void)state;
    Granule *m = boot_1_0();
    dos_expect(m, "KILL HELP/CMD", "");
    dos_put_pattern(m, 0, "BIG", dos_free_bytes(m, 0));
    const size_t size = dos_file_info(m, 0, "BIG").size;
    upgrade(m, "");
    dos_assert_pattern(m, 0, "BIG", size);
    dos_expect(m, "MEMORY", "HIGH = X'FFFF'\n");
    granule_free(m);

    m = boot_1_0();
    dos_fill_directory(m, 0);
    GranuleMessage message;
    GranuleDisk *disk = granule_disk_upgrade(granule_disk(m, 0), &message);
    assert_mentions(message.text, "no room for");
    guest_insert(m, 0, disk);
    assert_true(dos_exists(m, 0, "BASIC/CMD") && dos_exists(m, 0, "KSM/FLT"));
    granule_free(m);
}

static void saved_settings_work_on_the_new_core(void **state) {
    (void)state;
    Granule *m = boot_1_0();
    dos_put_text(m, 0, "KEYS/KSM", "TIME 1:2;\n");
    static const char *const lines[] = {
        "FILTER *KI KSM KEYS",   "SYSTEM (TYPE,BLINK,DRIVE=1,STEP=1)",
        "SET *PR PR (MARGIN=2)", "SPOOL *PR (DISK=2)",
        "LINK *KI *JL",          "CLOCK ON",
        "ROUTE *XX LOG/TXT:0",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        dos_command(m, lines[i]);
        guest_assert_lacks(m, "ERROR");
    }
    const uint16_t high = guest_word(m, DOS_HIGH_MEMORY);
    dos_command(m, "SYSTEM (SYSGEN)");
    guest_assert_shows(m, "CONFIGURATION BUILT");
    upgrade(m, "");

    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), high);
    assert_int_equal(granule_peek(m, AT_DRIVES + 10 + 3) & 3, 1);
    granule_key_down(m, 1, GRANULE_KEY_CLEAR);
    dos_hold(m, 'A', 0.2);
    granule_release_keys(m);
    guest_wait(m, "01:02:05");
    dos_put_text(m, 1, "NOTE", "HELLO\n");
    dos_command(m, "COPY NOTE *PR");
    dos_command(m, "COPY NOTE *XX");
    dos_command(m, "RESET *XX");
    assert_string_equal(dos_printed(m), "  HELLO\n");
    dos_assert_text(m, 0, "LOG/TXT", "HELLO\n");
    dos_assert_consistent(m, 0);
    granule_free(m);
}

static void unreadable_settings_are_turned_off(void **state) {
    (void)state;
    Granule *m = boot_1_0();
    dos_command(m, "SYSTEM (SYSGEN)");
    dos_put_text(m, 0, "CONFIG/SYS", "RUBBISH");
    upgrade(m, "CONFIG/SYS cannot be read, so the saved settings are turned off");
    guest_assert_lacks(m, "ERROR");
    granule_free(m);
}

static void other_disks_are_refused(void **state) {
    (void)state;
    GranuleDisk *disks[] = {dos_data_disk(), granule_disk_new(), dos_system_disk()};
    for (size_t i = 0; i < COUNT_OF(disks); i++) {
        GranuleMessage message;
        assert_null(granule_disk_upgrade(disks[i], &message));
        assert_mentions(message.text, i < 2 ? "not a Granule DOS" : "none newer");
        granule_disk_free(disks[i]);
    }
}

static void a_link_that_filled_the_old_disk_opens_whole(void **state) {
    (void)state;
    GranuleDisk *base = disk_of_1_0();
    GranuleDisk *sent = disk_of_1_0();
    media_put_random(sent, "ALL", FREE_ON_1_0, 1);
    GranuleBytes changes;
    assert_true(changes_make(base, sent, &changes));
    GranuleDisk *opened = dos_system_disk();
    static GranuleDirectory before;
    static GranuleDirectory after;
    assert_true(granule_disk_list(opened, &before, NULL));
    assert_true(changes_apply(opened, changes.data, changes.size, NULL));
    assert_true(granule_disk_list(opened, &after, NULL));
    assert_int_equal(after.count, before.count + 1);
    Granule *m = dos_boot_disk(OWN_ROM, opened);
    dos_expect(m, "COPY ALL:0 :1", "");
    media_assert_random(granule_disk(m, 1), "ALL", FREE_ON_1_0, 1);
    granule_free(m);
    free(changes.data);
    granule_disk_free(base);
    granule_disk_free(sent);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_old_disk_still_works),
        cmocka_unit_test(an_untouched_disk_becomes_the_bundled_one),
        cmocka_unit_test(the_users_files_and_choices_are_kept),
        cmocka_unit_test(a_full_disk_grows_and_a_full_directory_is_reported),
        cmocka_unit_test(saved_settings_work_on_the_new_core),
        cmocka_unit_test(unreadable_settings_are_turned_off),
        cmocka_unit_test(other_disks_are_refused),
        cmocka_unit_test(a_link_that_filled_the_old_disk_opens_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
