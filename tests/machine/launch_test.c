// Opening disks and programs, as a drop does.
#include <stdlib.h>
#include <string.h>

#include "support/code.h"
#include "support/dos.h"
#include "support/media.h"
#include "support/model3.h"
#include "support/real_dos.h"
#include "support/states.h"

static void a_program_runs_with_the_dos_resident_and_returns_to_it(void **state) {
    Granule *m = *state;
    dos_clear_screen(m);
    OPEN_CODE(m, 0x6000,
              "\x21\x07\x60\xCD\x67\x44\xC9"
              "BY @DSPLY\r");
    assert_true(granule_is_waiting(m));
    guest_wait(m, "BY @DSPLY\n\nVTOS READY");
    guest_settle(m);
    dos_expect(m, "MEMORY", "HIGH = X'FFFF'\n");
}

static void a_first_record_of_type_3_is_a_name(void **state) {
    Granule *m = *state;
    GranuleOpened opened;
    assert_true(granule_open(m, "a", LITERAL("\3\2HI\1\4\0\x60\x18\xFE\2\2\0\x60"), &opened, NULL));
    guest_seconds(m, 10);
    assert_int_equal(granule_register(m, GRANULE_PC), 0x6000);
}

static void a_program_may_replace_the_dos(void **state) {
    Granule *m = *state;
    OPEN_CODE(m, 0x4400, "\x18\xFE");
    guest_seconds(m, 10);
    assert_int_equal(granule_register(m, GRANULE_PC), 0x4400);
    assert_false(granule_interrupts_enabled(m));
}

static void a_program_that_copies_itself_over_the_dos_gets_the_roms_keys(void **state) {
    Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
    // Waits for a key; clears 4300H to 51FFH; then echoes keys through the ROM.
    OPEN_CODE(m, 0x8000,
              "\xCD\x49\x00\x21\x00\x43\x11\x01\x43\x01\xFF\x0E\x36\x00\xED\xB0"
              "\xCD\x49\x00\xCD\x33\x00\x18\xF8");
    guest_type(m, "\nECHOED");
    guest_wait(m, "ECHOED");
    guest_assert_lacks(m, "VTOS");
    granule_free(m);
}

static void a_program_that_leaves_the_dos_alone_keeps_its_clock(void **state) {
    Granule *m = *state;
    OPEN_CODE(m, 0x6000, "\x18\xFE");
    guest_seconds(m, 10);
    const uint8_t ticks = granule_peek(m, 0x4040);
    guest_seconds(m, 1);
    assert_int_equal((uint8_t)(granule_peek(m, 0x4040) - ticks), 40);
    guest_seconds(m, granule_register(m, GRANULE_PC) == 0x6000 ? 0 : 0.01); // out of a tick
    assert_int_equal(granule_register(m, GRANULE_PC), 0x6000);
}

static void a_program_that_calls_the_dos_keeps_it_even_if_it_overwrites_some(void **state) {
    Granule *m = *state;
    // Clears 4D00H to 4D7FH, which NEWDOS leaves free, and shows the command line.
    OPEN_CODE(
        m, 0x6000,
        "\xF3\x21\x00\x4D\x11\x01\x4D\x01\x7F\x00\x36\x00\xED\xB0\x21\x18\x43\xCD\x67\x44\x18\xFE");
    guest_wait(m, "VTOS READY\nTEST\n");
}

static void an_auto_command_that_takes_over_is_passed_by(void **state) {
    Granule *m = *state;
    dos_command(m, "AUTO BASIC");
    OPEN_CODE(m, 0x6000, "\x21\x18\x43\xCD\x67\x44\xC9");
    guest_wait(m, "TEST\n\nVTOS READY");
}

static void a_program_starts_under_another_dos_past_its_questions(void **state) {
    static const char *const disks[] = {"ldos531.dmk", "trsdos23-talker80.dmk",
                                        "newdos90-ssdd.dmk"};
    for (size_t i = 0; i < COUNT_OF(disks); i++) {
        GranuleDisk *system = guest_media_disk(disks[i]);
        Granule *m = guest_new(guest_rom(state), NULL);
        guest_insert(m, 0, system);
        OPEN_CODE(m, 0x6000,
                  "\x21\x08\x60\xCD\x67\x44\x18\xFE"
                  "ENTERED\r");
        guest_wait(m, "ENTERED");
        granule_free(m);
    }
}

static void a_basic_program_starts_from_a_disk_under_ldos(void **state) {
    (void)state;
    GranuleDisk *system = guest_media_disk("ldos531.dmk");
    Granule *m = guest_new(OWN_ROM, NULL);
    guest_insert(m, 0, system);
    guest_insert(m, 1, granule_disk_new_data(NULL, NULL));
    assert_true(granule_disk_write_file(granule_disk(m, 1), "SUM", LITERAL("10 ?6*7\r"), NULL));
    assert_true(granule_start(m, "sum", NULL, NULL));
    guest_wait(m, "\n 42\n");
    granule_free(m);
}

static void with_no_dos_a_program_may_still_enable_interrupts(void **state) {
    Granule *m = guest_new(guest_rom(state), NULL);
    // EI; a delay of many ticks; then "OK" through the ROM; loop.
    OPEN_CODE(m, 0x7000,
              "\xFB\x01\xFF\xFF\xCD\x60\x00\x3E\x4F\xCD\x33\x00\x3E\x4B\xCD\x33\x00\x18\xFE");
    guest_wait(m, "OK");
    granule_free(m);
}

static void an_addition_to_the_roms_basic_runs_in_that(void **state) {
    Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
    // Makes 600AH the routine for USR, and goes to READY. That returns 42.
    OPEN_CODE(m, 0x6000, "\x21\x0A\x60\x22\x8E\x40\xC3\xCC\x06\x00\x21\x2A\x00\xC3\x9A\x0A");
    guest_seconds(m, 5);
    guest_enter(m, "PRINT USR(0)");
    guest_assert_shows(m, "\n 42\n");
    granule_free(m);
}

static void a_program_for_either_tape_or_disk_gets_the_dos(void **state) {
    static const char ways[][12] = {
        "\x3A\x0C\x40\xFE\xC9\xC0\xC3\xCC\x06",     // LD A,(400CH); CP 0C9H; RET NZ; JP 06CCH
        "\x3A\x4A\x40\x3C\xCA\x2D\x40\xC3\xCC\x06", // LD A,(404AH); INC A; JP Z,402DH; JP 06CCH
    };
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        assert_true(open_code(*state, 0x6000, ways[i], sizeof ways[i], NULL));
        guest_seconds(*state, 10);
        guest_assert_shows(*state, "VTOS READY");
    }
}

// A Model III's video driver turns interrupts on, and with no DOS its exits lead to BASIC.
static void a_program_that_ends_at_once_keeps_its_dos(void **state) {
    Granule *m = model3_new(guest_rom(state), "bdfc51-TRSDOS13.dmk");
    // Shows "*", and goes to one exit or the other.
    OPEN_CODE(m, 0x6000, "\x3E\x2A\xCD\x33\x00\xC3\x2D\x40");
    guest_wait(m, "TRSDOS Ready");
    OPEN_CODE(m, 0x6000, "\x3E\x2A\xCD\x33\x00\xC3\x30\x40");
    guest_wait(m, "TRSDOS Ready");
    granule_free(m);
}

static void a_files_password_is_passed_by(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "HI/CMD", LITERAL("\1\x0E\0\x60\x21\x07\x60\xCD\x67\x44\xC9RAN!\r\2\2\0\x60"));
    dos_put_text(m, 1, "SUM/BAS", "10 PRINT 6*7\r");
    dos_command(m, "ATTRIB HI/CMD:1 (ACC=A,UPD=B)");
    dos_command(m, "ATTRIB SUM/BAS:1 (ACC=A,UPD=B)");
    dos_command(m, "HI");
    guest_assert_shows(m, "ACCESS DENIED");
    assert_true(granule_start(m, "HI", NULL, NULL));
    guest_wait(m, "RAN!");
    assert_true(granule_start(m, "SUM", NULL, NULL));
    guest_wait(m, "\n 42\n");
}

static void a_jump_into_our_rom_from_low_memory_gets_a_notice(void **state) {
    static const uint16_t places[] = {0x3C00, 0x4060, 0x41E8};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        OPEN_CODE(*state, places[i], "\xC3\x80\x0A");
        guest_wait(*state, "NEEDS AN ORIGINAL ROM: IT CALLS INTO 0A80H,\n");
    }
}

static void a_restart_finds_the_disk_whatever_the_density(void **state) {
    (void)state;
    for (GranuleDoubler doubler = GRANULE_DOUBLER_PERCOM; doubler <= GRANULE_DOUBLER_TANDY;
         doubler++) {
        GranuleConfig config = granule_default_config();
        config.doubler = doubler;
        Granule *m = guest_new(OWN_ROM, &config);
        guest_insert(m, 0, dos_system_disk());
        // Clears the screen, selects double density in both ways, and jumps to 0000H.
        OPEN_CODE(m, 0x6000, "\xCD\xC9\x01\x21\xEE\x37\x36\x80\x2E\xEC\x36\xFF\xC3\x00\x00");
        guest_seconds(m, 15);
        guest_assert_shows(m, "VTOS READY");
        granule_free(m);
    }
}

static void a_model_1_driver_leaves_interrupts_off_on_a_model_3(void **state) {
    (void)state;
    Granule *m = model3_new(OWN_ROM, NULL);
    // Puts 0458H in the video DCB, shows "*", and loops.
    OPEN_CODE(m, 0x6000, "\x21\x58\x04\x22\x1E\x40\x3E\x2A\xCD\x33\x00\x18\xFE");
    guest_wait(m, "*");
    guest_seconds(m, 0.1);
    assert_false(granule_interrupts_enabled(m));
    granule_free(m);
}

static void a_call_into_the_middle_of_our_rom_gets_a_notice(void **state) {
    Granule *m = *state;
    OPEN_CODE(m, 0x6000, "\xCD\x02\x00");
    guest_wait(m, "THIS PROGRAM NEEDS AN ORIGINAL ROM: IT CALLS INTO 0002H,\n");
    guest_seconds(m, 5);
    guest_assert_shows(m, "USE --ROM FILE");
    dos_reboot(m);
    guest_assert_shows(m, "VTOS READY");
}

static void every_way_into_the_middle_of_our_rom_gets_a_notice(void **state) {
    Granule *m = *state;
    static const char ways[][12] = {
        "\x21\x80\x0A\xE5\xC9",                 // LD HL,0A80H; PUSH HL; RET
        "\x21\x80\x0A\xE9",                     // LD HL,0A80H; JP (HL)
        "\xDD\x21\x80\x0A\xDD\xE9",             // LD IX,0A80H; JP (IX)
        "\x01\x80\x0A\xC5\x3E\x20\xC3\x33\x00", // LD BC,0A80H; PUSH BC; LD A,20H; JP 0033H
    };
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        assert_true(open_code(m, 0x6000, ways[i], sizeof ways[i], NULL));
        guest_wait(m, "NEEDS AN ORIGINAL ROM: IT CALLS INTO 0A80H,\n");
    }
}

static void a_call_into_another_doss_insides_gets_a_notice(void **state) {
    Granule *m = *state;
    OPEN_CODE(m, 0x6000, "\xCD\x25\x44"); // within the entry for OPEN
    guest_wait(m, "THIS PROGRAM NEEDS ITS OWN DOS: IT CALLS INTO 4425H,\n");
    OPEN_CODE(m, 0x6000, "\x3E\x34\xEF"); // LD A,34H; RST 28H
    guest_wait(m, "NEEDS ITS OWN DOS: IT CALLS INTO 0028H,\n");
    OPEN_CODE(m, 0x6000, "\x3E\x0D\xCD\x10\x44"); // a task for slot 13
    guest_wait(m, "NEEDS ITS OWN DOS: IT CALLS INTO 4410H,\n");
    dos_reboot(m);
    guest_assert_shows(m, "VTOS READY");
}

static void a_program_may_go_on_to_the_driver_that_it_replaced(void **state) {
    Granule *m = *state;
    // Puts a JP to the old keyboard driver at 600DH in the DCB, and returns to the DOS.
    OPEN_CODE(m, 0x6000, "\x2A\x16\x40\x22\x0E\x60\x21\x0D\x60\x22\x16\x40\xC9\xC3\x00\x00");
    guest_seconds(m, 10);
    assert_int_equal(guest_word(m, 0x4016), 0x600D);
    guest_enter(m, "XYZ");
    guest_assert_shows(m, "XYZ");
}

static void a_program_too_large_for_the_machine_changes_nothing(void **state) {
    (void)state;
    Granule *m = guest_new(OWN_ROM, &(GranuleConfig){.ram_kb = 16});
    guest_seconds(m, 1);
    const uint32_t before = state_digest(m);
    GranuleMessage message;
    assert_false(open_code(m, 0x7FFF, "\x18\xFE", 2, &message));
    assert_string_equal(message.text, "the program loads at 8000H, beyond this machine's 16 KB");
    assert_int_equal(state_digest(m), before);
    granule_free(m);
}

static GranuleOpened open_disk(Granule *m, GranuleDisk *disk) {
    GranuleImage image;
    GranuleOpened opened;
    assert_true(granule_disk_encode(disk, GRANULE_FORMAT_DMK, &image, NULL));
    assert_true(granule_open(m, "a.dsk", image.bytes.data, image.bytes.size, &opened, NULL));
    free(image.bytes.data);
    granule_disk_free(disk);
    granule_disk_free(opened.ejected);
    return opened;
}

static void a_data_disk_goes_beside_the_dos_and_a_system_disk_boots(void **state) {
    Granule *m = *state;
    dos_command(m, "LIB");
    assert_int_equal(open_disk(m, dos_data_disk()).drive, 2);
    assert_null(open_disk(m, dos_data_disk()).ejected);
    assert_non_null(open_disk(m, dos_data_disk()).ejected);
    guest_assert_shows(m, "XFER");
    assert_int_equal(open_disk(m, dos_system_disk()).drive, 0);
    guest_settle(m);
    guest_assert_lacks(m, "XFER");
}

static void real_programs_start(void **state) {
    static const char *const programs[][2] = {{"zexlax2.cmd", "hl,<bc,de,hl,sp>"},
                                              {"trek14.cmd", "Explore the galaxy"},
                                              {"ttris.cmd", "███████ ███████"}};
    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        const GranuleBytes file = test_media(programs[i][0]);
        Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
        GranuleOpened opened;
        assert_true(granule_open(m, programs[i][0], file.data, file.size, &opened, NULL));
        guest_wait(m, programs[i][1]);
        free(file.data);
        granule_free(m);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(a_program_runs_with_the_dos_resident_and_returns_to_it),
        DOS_TEST(a_first_record_of_type_3_is_a_name),
        DOS_TEST(a_program_may_replace_the_dos),
        ON_BOTH_ROMS(a_program_that_copies_itself_over_the_dos_gets_the_roms_keys),
        DOS_TEST(a_program_that_leaves_the_dos_alone_keeps_its_clock),
        DOS_TEST(a_program_that_calls_the_dos_keeps_it_even_if_it_overwrites_some),
        DOS_TEST(an_auto_command_that_takes_over_is_passed_by),
        ON_BOTH_ROMS(a_program_starts_under_another_dos_past_its_questions),
        cmocka_unit_test(a_basic_program_starts_from_a_disk_under_ldos),
        ON_BOTH_ROMS(an_addition_to_the_roms_basic_runs_in_that),
        ON_BOTH_ROMS(a_program_that_ends_at_once_keeps_its_dos),
        DOS_TEST(a_program_for_either_tape_or_disk_gets_the_dos),
        DOS_TEST(a_files_password_is_passed_by),
        DOS_TEST(a_jump_into_our_rom_from_low_memory_gets_a_notice),
        cmocka_unit_test(a_restart_finds_the_disk_whatever_the_density),
        cmocka_unit_test(a_model_1_driver_leaves_interrupts_off_on_a_model_3),
        DOS_TEST(every_way_into_the_middle_of_our_rom_gets_a_notice),
        DOS_TEST(a_call_into_another_doss_insides_gets_a_notice),
        DOS_TEST(a_program_may_go_on_to_the_driver_that_it_replaced),
        ON_BOTH_ROMS(with_no_dos_a_program_may_still_enable_interrupts),
        DOS_TEST(a_call_into_the_middle_of_our_rom_gets_a_notice),
        cmocka_unit_test(a_program_too_large_for_the_machine_changes_nothing),
        DOS_TEST(a_data_disk_goes_beside_the_dos_and_a_system_disk_boots),
        ON_BOTH_ROMS(real_programs_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
