// Telling what the user is looking at, and whether it can travel alone.
#include <stdlib.h>
#include <string.h>

#include "support/dos.h"

// Load modules at 7000H.
static const uint8_t SPINS[] = {1,    8,    0x00, 0x70, 0x3C, 0x04, 0x0C,
                                0x14, 0x18, 0xFA, 2,    2,    0x00, 0x70};
static const uint8_t ENDS[] = {1, 5, 0x00, 0x70, 0xC3, 0x2D, 0x40, 2, 2, 0x00, 0x70};
// LD HL,0D58H; LD (4318H),HL; JR $, which leaves the command X
static const uint8_t SPOILS_LINE[] = {1,    10,   0x00, 0x70, 0x21, 0x58, 0x0D, 0x22,
                                      0x18, 0x43, 0x18, 0xFE, 2,    2,    0x00, 0x70};
// CALL @OPEN, a text and a file's name
static const char OPENS[] = "\1\x20\0\x70\xCD\x24\x44"
                            "A MAZE OF BASIC\r"
                            "ROOMS/D0:1\r"
                            "\2\2\0\x70";

// CALL @INIT, and a file's name
static const char CREATES[] = "\1\x0F\0\x70\xCD\x20\x44"
                              "SCORE/HIS\r"
                              "\2\2\0\x70";

static GranuleShowingKind kind_of(const Granule *m, const GranuleHostFile *opened) {
    return granule_showing(m, opened).kind;
}

static void open_and_run(Granule *m, const GranuleHostFile *file,
                         const GranuleOpenOptions *options) {
    GranuleOpened opened;
    assert_true(granule_open_with(m, file->name, file->bytes, file->size, options, &opened, NULL));
    guest_seconds(m, 12);
}

static void assert_travels(const Granule *m, bool disk_basic, const char *output) {
    const GranuleShowing showing = granule_showing(m, NULL);
    assert_int_equal(showing.kind, GRANULE_SHOWING_LISTING);
    assert_int_equal(showing.disk_basic, disk_basic);
    GranuleBytes file;
    assert_true(granule_listing_in_memory(m, &file));
    Granule *friend = dos_boot();
    open_and_run(friend, &(GranuleHostFile){"P.BAS", file.data, file.size},
                 &(GranuleOpenOptions){.disk_basic = disk_basic});
    guest_assert_shows(friend, output);
    assert_int_equal(granule_showing(friend, NULL).disk_basic, disk_basic);
    granule_free(friend);
    free(file.data);
}

static void rom_basic_shows_its_program(void **state) {
    GranuleConfig config = granule_default_config();
    config.disk_controller = false;
    Granule *m = guest_new(*(GuestRom *)*state, &config);
    guest_enter(m, "");
    assert_int_equal(kind_of(m, NULL), GRANULE_SHOWING_DISKS);
    guest_enter(m, "10 PRINT 6*7;\"IN ROM\"");
    guest_enter(m, "20 GOTO 20");
    assert_travels(m, false, "42 IN ROM");
    guest_type(m, "RUN\\n");
    guest_seconds(m, 1);
    assert_int_equal(kind_of(m, NULL), GRANULE_SHOWING_LISTING);
    granule_free(m);
}

static void disk_basic_shows_its_program_until_it_ends(void **state) {
    Granule *m = *state;
    assert_true(granule_showing(m, NULL).at_dos_prompt);
    guest_enter(m, "BASIC");
    guest_enter(m, "10 PRINT 6*7;\"ON DISK\"");
    assert_travels(m, true, "42 ON DISK");

    guest_enter(m, "SAVE \"KEPT/BAS:1\"");
    const GranuleShowing saved = granule_showing(m, NULL);
    assert_int_equal(saved.kind, GRANULE_SHOWING_FILE);
    assert_string_equal(saved.name, "KEPT/BAS");
    assert_int_equal(saved.drive, 1);
    guest_enter(m, "20 REM");
    assert_int_equal(kind_of(m, NULL), GRANULE_SHOWING_LISTING);

    guest_enter(m, "CMD\"S\"");
    assert_int_equal(kind_of(m, NULL), GRANULE_SHOWING_DISKS);
    dos_put(m, 1, "SPIN/CMD", SPINS, sizeof SPINS);
    guest_type(m, "SPIN\\n");
    guest_seconds(m, 5);
    assert_string_equal(granule_showing(m, NULL).name, "SPIN/CMD");
}

static void a_command_shows_with_its_arguments_while_it_runs(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "END/CMD", ENDS, sizeof ENDS);
    dos_put(m, 1, "SAME/CMD", SPINS, sizeof SPINS);
    dos_put(m, 1, "SPIN/CMD", SPINS, sizeof SPINS);
    guest_enter(m, "END");
    assert_int_equal(kind_of(m, NULL), GRANULE_SHOWING_DISKS);
    guest_type(m, "SPIN:1 LEVEL 3\\n");
    guest_seconds(m, 5);
    const GranuleShowing showing = granule_showing(m, NULL);
    assert_int_equal(showing.kind, GRANULE_SHOWING_FILE);
    assert_string_equal(showing.name, "SPIN/CMD");
    assert_string_equal(showing.args, "LEVEL 3");
}

static void a_program_that_spoils_the_command_line_is_known_by_its_code(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "OTHER/CMD", SPINS, sizeof SPINS);
    dos_put(m, 1, "SPOIL/CMD", SPOILS_LINE, sizeof SPOILS_LINE);
    guest_type(m, "SPOIL\\n");
    guest_seconds(m, 5);
    assert_string_equal(granule_showing(m, NULL).name, "SPOIL/CMD");
}

static void an_opened_program_shows_until_the_next_command(void **state) {
    Granule *m = *state;
    const GranuleHostFile file = {"my game.cmd", ENDS, sizeof ENDS};
    open_and_run(m, &file, &(GranuleOpenOptions){.args = "FAST"});
    assert_int_equal(kind_of(m, &file), GRANULE_SHOWING_OPENED);
    assert_string_equal(granule_showing(m, &file).args, "FAST");
    guest_enter(m, "DIR");
    assert_int_equal(kind_of(m, &file), GRANULE_SHOWING_DISKS);
    open_and_run(m, &file, NULL);
    granule_power_cycle(m);
    guest_settle(m);
    assert_int_equal(kind_of(m, &file), GRANULE_SHOWING_DISKS);
}

static void code_that_brings_a_listing_shows_as_itself(void **state) {
    Granule *m = *state;
    GranuleBytes listing;
    guest_enter(m, "BASIC");
    guest_enter(m, "10 PRINT \"BROUGHT\"");
    assert_true(granule_listing_in_memory(m, &listing));
    uint8_t module[64] = {1, (uint8_t)(listing.size + 2), 0x00, 0x70};
    memcpy(module + 4, listing.data, listing.size);
    memcpy(module + 4 + listing.size, (uint8_t[]){2, 2, 0x00, 0x70}, 4);
    assert_int_equal(kind_of(m, &(GranuleHostFile){"both.cmd", module, listing.size + 8}),
                     GRANULE_SHOWING_OPENED);
    assert_int_equal(kind_of(m, &(GranuleHostFile){"spin.cmd", SPINS, sizeof SPINS}),
                     GRANULE_SHOWING_LISTING);
    free(listing.data);
}

static void an_opened_listing_shows_until_it_is_changed(void **state) {
    Granule *m = *state;
    const char text[] = "10 print 1\n20 print 2\n";
    const GranuleHostFile file = {"two.bas", (const uint8_t *)text, strlen(text)};
    open_and_run(m, &file, NULL);
    assert_int_equal(kind_of(m, &file), GRANULE_SHOWING_OPENED);
    guest_enter(m, "20 PRINT 3");
    assert_int_equal(kind_of(m, &file), GRANULE_SHOWING_LISTING);
}

static void a_tape_shows_unless_the_user_has_turned_to_the_disks(void **state) {
    Granule *m = *state;
    uint8_t cas[300] = {[256] = 0xA5, 0x55, 'S',  'P',  'I',  'N',  ' ',  ' ', 0x3C, 2,
                        0x00,         0x70, 0x18, 0xFE, 0x86, 0x78, 0x00, 0x70};
    open_and_run(m, &(GranuleHostFile){"spin.cas", cas, 274}, NULL);
    assert_int_equal(kind_of(m, NULL), GRANULE_SHOWING_TAPE);
    dos_reboot(m);
    guest_enter(m, "DIR");
    assert_int_equal(kind_of(m, NULL), GRANULE_SHOWING_DISKS);
}

static void basic_needs_media_only_to_read_them(void **state) {
    static const struct {
        const char *text;
        bool needs;
    } CASES[] = {
        {"10 PRINT \"OPEN\":RUN 10\n20 REM LOAD\n30 INPUT A\n", false},
        {"10 PRINT\n20 OPEN \"I\",1,A$\n", true},
        {"10 RUN \"PART2\"\n", true},
        {"10 INPUT #-1,A\n", true},
    };
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        const GranuleHostFile file = {"a.bas", (const uint8_t *)CASES[i].text,
                                      strlen(CASES[i].text)};
        assert_int_equal(granule_needs_media(*state, &file), CASES[i].needs);
    }
}

static void code_needs_media_if_it_opens_a_file_that_is_there(void **state) {
    Granule *m = *state;
    const GranuleHostFile file = {"GAME.CMD", (const uint8_t *)OPENS, sizeof OPENS - 1};
    dos_put_text(m, 1, "A/TXT", "X");
    dos_put_text(m, 1, "MAZE/CMD", "X");
    assert_false(granule_needs_media(m, &file));
    dos_put_text(m, 1, "ROOMS/D1", "X");
    assert_true(granule_needs_media(m, &file));
    assert_false(granule_needs_media(m, &(GranuleHostFile){"ROOMS.CMD", SPINS, sizeof SPINS}));
}

static void code_can_do_without_a_small_file_that_it_creates(void **state) {
    static const uint8_t contents[257];
    const GranuleHostFile file = {"GAME.CMD", (const uint8_t *)CREATES, sizeof CREATES - 1};
    dos_put(*state, 1, "SCORE/HIS", contents, 256);
    assert_false(granule_needs_media(*state, &file));
    dos_put(*state, 1, "SCORE/HIS", contents, 257);
    assert_true(granule_needs_media(*state, &file));
}

int main(void) {
    static GuestRom own = OWN_ROM;
    static GuestRom original = ORIGINAL_ROM;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(rom_basic_shows_its_program, &own),
        cmocka_unit_test_prestate(rom_basic_shows_its_program, &original),
        DOS_TEST(disk_basic_shows_its_program_until_it_ends),
        DOS_TEST(a_command_shows_with_its_arguments_while_it_runs),
        DOS_TEST(a_program_that_spoils_the_command_line_is_known_by_its_code),
        DOS_TEST(an_opened_program_shows_until_the_next_command),
        DOS_TEST(code_that_brings_a_listing_shows_as_itself),
        DOS_TEST(an_opened_listing_shows_until_it_is_changed),
        DOS_TEST(a_tape_shows_unless_the_user_has_turned_to_the_disks),
        DOS_TEST(basic_needs_media_only_to_read_them),
        DOS_TEST(code_needs_media_if_it_opens_a_file_that_is_there),
        DOS_TEST(code_can_do_without_a_small_file_that_it_creates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
