// Opening disks and programs, as a drop does.
#include <stdlib.h>
#include <string.h>

#include "support/dos.h"
#include "support/media.h"
#include "support/real_dos.h"
#include "support/states.h"

// Opens machine code as a /CMD file that loads and starts at `address`.
static bool open_code(Granule *m, uint16_t address, const char *code, size_t size,
                      GranuleMessage *message) {
    uint8_t file[256] = {1, size + 2, (uint8_t)address, address >> 8};
    memcpy(file + 4, code, size);
    memcpy(file + 4 + size, (uint8_t[]){2, 2, (uint8_t)address, address >> 8}, 4);
    GranuleOpened opened;
    return granule_open(m, "test.cmd", file, size + 8, &opened, message);
}
#define OPEN_CODE(m, address, code) assert_true(open_code(m, address, code, sizeof(code) - 1, NULL))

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

static void with_no_dos_a_program_may_still_enable_interrupts(void **state) {
    Granule *m = guest_new(guest_rom(state), NULL);
    // EI; a delay of many ticks; then "OK" through the ROM; loop.
    OPEN_CODE(m, 0x7000,
              "\xFB\x01\xFF\xFF\xCD\x60\x00\x3E\x4F\xCD\x33\x00\x3E\x4B\xCD\x33\x00\x18\xFE");
    guest_wait(m, "OK");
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
        ON_BOTH_ROMS(with_no_dos_a_program_may_still_enable_interrupts),
        DOS_TEST(a_call_into_the_middle_of_our_rom_gets_a_notice),
        cmocka_unit_test(a_program_too_large_for_the_machine_changes_nothing),
        DOS_TEST(a_data_disk_goes_beside_the_dos_and_a_system_disk_boots),
        ON_BOTH_ROMS(real_programs_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
