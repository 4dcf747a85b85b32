// DEVICE, ROUTE, LINK and RESET.
#include <stdio.h>
#include <string.h>

#include "support/dos_disks.h"

enum { KEYBOARD = 0x4015, DISPLAY = 0x401D, PRINTER = 0x4025, JOB_LOG = 0x43C0, SPARE = 0x43D8 };
enum { DRIVE_TABLE = 0x4700, NIL = 0x08, ROUTED = 0x10 };

static const char LOOP[] = "CAN'T -- THAT WOULD MAKE A LOOP\n";
static const char COMMAND_LEVEL[] = "CAN'T -- ONLY VALID AT VTOS COMMAND LEVEL\n";

static void assert_device(const Granule *m, uint16_t dcb, uint8_t type, uint16_t target) {
    assert_int_equal(granule_peek(m, dcb), type);
    assert_int_equal(guest_word(m, dcb + 1), target);
}

static void assert_listed(Granule *m, const char *lines) {
    dos_command(m, "DEVICE");
    guest_assert_shows(m, lines);
}

static void device_lists_drives_and_devices(void **state) {
    Granule *m = *state;
    char expected[512];
    snprintf(expected, sizeof expected,
             ":0  5\" FLOPPY #1, CYL=  35, SDEN, SIDES=1, STEP=40 MS, DLY= 1 S\n"
             ":1  5\" FLOPPY #2, CYL=  35, SDEN, SIDES=1, STEP=40 MS, DLY= 1 S\n"
             ":2  5\" FLOPPY #4, CYL=  35, SDEN, SIDES=1, STEP=40 MS, DLY= 1 S\n"
             ":3  5\" FLOPPY #8, CYL=  35, SDEN, SIDES=1, STEP=40 MS, DLY= 1 S\n"
             "*KI <=  X'%04X'\n*DO <=> X'0458'\n*PR  => X'058D'\n"
             "*JL  =  NIL\n*SI <=  *KI\n*LO <=> *DO\n",
             guest_word(m, KEYBOARD + 1));
    dos_expect(m, "DEVICE", expected);
}

static void device_describes_every_kind_of_drive(void **state) {
    Granule *m = *state;
    const uint8_t entries[][10] = {
        {0xC3, 0, 0, 0x44, 0x22, 0, 79},
        {0xC3, 0, 0, 0x21, 0x0A, 0, 76},
        {0xC3, 0, 0, 0x0C, 0x00, 0, 152},
        {0xC3, 0, 0, 0x28, 0x01, 0, 255},
    };
    guest_write(m, DRIVE_TABLE + 10, entries, sizeof entries);
    assert_listed(m, ":1  5\" FLOPPY #2, CYL=  80, DDEN, SIDES=2, STEP= 6 MS, DLY=.5 S\n"
                     ":2  8\" FLOPPY #A, CYL=  77, SDEN, SIDES=1, STEP= 6 MS\n"
                     ":3  5\" RIGID  #0, CYL= 306, FIXED\n"
                     ":4  8\" RIGID  #1, CYL= 512, REMOVABLE\n*KI");
}

static void routes_to_a_device(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", "HELLO\n");
    dos_expect(m, "ROUTE *PR TO *LO", "");
    assert_device(m, PRINTER, ROUTED, JOB_LOG + 16);
    dos_expect(m, "PRINT DEMO", "HELLO\n\n");
    dos_expect(m, "route *x  *pr", "");
    assert_device(m, SPARE, ROUTED, PRINTER);
    assert_listed(m, "*X   =  *PR  =  *LO <=> *DO\n");
    assert_string_equal(dos_printed(m), "");
}

static void routes_to_nil(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", "HELLO\n");
    dos_expect(m, "ROUTE *PR (NIL) IGNORED", "");
    assert_device(m, PRINTER, NIL, 0x058D);
    dos_expect(m, "PRINT DEMO", "");
    assert_string_equal(dos_printed(m), "");
}

static void routes_to_the_end_of_a_file(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", "HELLO\n");
    dos_put_text(m, 1, "OUT/TXT", "FIRST\n");
    dos_expect(m, "ROUTE *PR TO OUT/TXT", "");
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), 0xFEDF);
    assert_device(m, PRINTER, ROUTED, 0xFEE0);
    assert_int_equal(guest_word(m, 0xFEE0 + 3), 0xFF00);
    assert_listed(m, "*PR <=> OUT/TXT:1\n");
    dos_expect(m, "PRINT DEMO", "");
    dos_expect(m, "COPY *PR *DO", "");
    dos_expect(m, "ROUTE *PR NEXT:1", "");
    dos_assert_text(m, 1, "OUT/TXT", "FIRST\nHELLO\n\n");
    dos_expect(m, "COPY DEMO *PR", "");
    dos_expect(m, "RESET *PR", "");
    dos_assert_text(m, 1, "NEXT", "HELLO\n");
    assert_device(m, PRINTER, 0x06, 0x058D);
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), 0xFFFF - 2 * 288);
    dos_assert_consistent(m, 1);
}

static void the_display_can_go_to_a_file_and_come_back(void **state) {
    Granule *m = *state;
    dos_command(m, "ROUTE *DO TO SCREEN:1\nRENAME");
    guest_assert_lacks(m, "FILE SPEC REQUIRED");
    guest_enter(m, "RESET *DO");
    dos_command(m, "LIST SCREEN");
    guest_assert_shows(m, "FILE SPEC REQUIRED\n");
    dos_assert_consistent(m, 1);
}

static void a_routed_job_log_records_commands(void **state) {
    Granule *m = *state;
    dos_expect(m, "ROUTE *JL *PR", "");
    dos_command(m, "COPY");
    const char *log = dos_printed(m);
    assert_non_null(strstr(log, "  COPY\n"));
    assert_non_null(strstr(log, "  FILE SPEC REQUIRED\n"));
}

static void route_refuses_and_takes_no_memory(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "OLD", "", 0);
    dos_put(m, 1, "READ", "", 0);
    dos_protect_file(m, 1, "READ", 5);
    dos_expect(m, "ROUTE", "DEVICE SPEC REQUIRED\n");
    dos_expect(m, "ROUTE FILE *PR", "DEVICE SPEC REQUIRED\n");
    dos_expect(m, "ROUTE *PR", "DEVICE SPEC REQUIRED\n");
    dos_expect(m, "ROUTE *PR (N)", "PARAMETER ERROR\n");
    dos_expect(m, "ROUTE *AA *ZZ", "DEVICE NOT AVAILABLE\n");
    assert_int_equal(guest_word(m, SPARE + 6), 0);
    dos_expect(m, "ROUTE *PR *PR", LOOP);
    dos_expect(m, "ROUTE *DO *LO", LOOP);
    dos_expect(m, "ROUTE *PR NEW:2", "DEVICE NOT AVAILABLE\n");
    dos_expect(m, "ROUTE *PR READ", "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE\n");
    dos_write_protect(m, 1);
    dos_expect(m, "ROUTE *PR OLD", "WRITE PROTECTED DISK\n");
    for (char line[] = "ROUTE *A (NIL)"; line[7] <= 'E'; line[7]++) {
        dos_expect(m, line, "");
    }
    dos_expect(m, "ROUTE *F NEW", "NO DEVICE SPACE AVAILABLE\n");
    assert_false(dos_exists(m, 0, "NEW"));
    assert_device(m, PRINTER, 0x06, 0x058D);
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), 0xFFFF);
}

static void a_link_copies_output(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", "HELLO\n");
    dos_expect(m, "ROUTE *F TO COPY:1", "");
    dos_expect(m, "LINK *PR TO *DO", "");
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), 0xFEDF - 30);
    assert_device(m, PRINTER, 0x06, 0xFEDF - 29);
    dos_expect(m, "link *pr *f", "");
    dos_expect(m, "COPY DEMO *PR", "HELLO\n");
    assert_string_equal(dos_printed(m), "HELLO\n");
    dos_expect(m, "RESET *PR", "");
    dos_expect(m, "COPY DEMO *PR", "");
    dos_expect(m, "RESET *F", "");
    dos_assert_text(m, 1, "COPY", "HELLO\n");
}

static void a_link_takes_input_from_either_device(void **state) {
    Granule *m = *state;
    enum { DRIVER = 0x9000, KEY = DRIVER + 1, GET = 0x0013 };
    guest_write(m, DRIVER, (uint8_t[]){0x3E, 'A', 0xC9, 0x3E, 'B', 0xC9}, 6); // ld a,n; ret
    guest_write(m, SPARE, "\x01\x00\x90...AA\x01\x03\x90...BB", 16);
    dos_expect(m, "LINK *AA *BB", "");
    GuestRegisters registers = {.de = SPARE};
    guest_call(m, GET, &registers);
    assert_int_equal(registers.a, 'A');
    granule_poke(m, KEY, 0);
    guest_call(m, GET, &registers);
    assert_int_equal(registers.a, 'B');
}

static void link_refuses(void **state) {
    Granule *m = *state;
    dos_expect(m, "LINK", "DEVICE SPEC REQUIRED\n");
    dos_expect(m, "LINK *DO FILE", "DEVICE SPEC REQUIRED\n");
    dos_expect(m, "LINK *DO *ZZ", "DEVICE NOT AVAILABLE\n");
    dos_expect(m, "LINK *ZZ *DO", "DEVICE NOT AVAILABLE\n");
    dos_expect(m, "LINK *LO *PR", "CAN'T LINK A ROUTED OR NIL DEVICE\n");
    dos_expect(m, "LINK *JL *PR", "CAN'T LINK A ROUTED OR NIL DEVICE\n");
    dos_expect(m, "LINK *DO *DO", LOOP);
    dos_expect(m, "LINK *DO *LO", LOOP);
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), 0xFFFF);
    dos_expect(m, "LINK *PR *DO", "");
    dos_expect(m, "LINK *PR *JL", "");
    dos_expect(m, "LINK *DO *PR", LOOP);
    dos_expect(m, "ROUTE *JL *PR", LOOP);
}

static void high_memory_is_left_alone_under_a_program(void **state) {
    Granule *m = *state;
    dos_take_over_exit(m);
    dos_expect(m, "LINK *DO *PR", COMMAND_LEVEL);
    dos_expect(m, "ROUTE *PR FILE", COMMAND_LEVEL);
    dos_expect(m, "RESET", COMMAND_LEVEL);
    dos_expect(m, "ROUTE *PR *DO", "");
    dos_expect(m, "RESET *PR", "");
}

static void reset_restores_one_device(void **state) {
    Granule *m = *state;
    const uint16_t keyboard_driver = guest_word(m, KEYBOARD + 1);
    dos_expect(m, "LINK *KI *JL", "");
    dos_expect(m, "RESET *KI", "");
    assert_device(m, KEYBOARD, 0x01, keyboard_driver);
    dos_expect(m, "LINK *DO *JL", "");
    dos_command(m, "RESET *DO");
    guest_assert_lacks(m, "RESET");
    assert_device(m, DISPLAY, 0x07, 0x0458);
    dos_expect(m, "RESET *SI", "");
    assert_device(m, JOB_LOG + 8, NIL, KEYBOARD);
    dos_expect(m, "RESET ALL", "DEVICE SPEC REQUIRED\n");
    dos_expect(m, "RESET *ZZ", "DEVICE NOT AVAILABLE\n");
}

static void reset_closes_the_file_at_the_end_of_a_route(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", "HELLO\n");
    dos_expect(m, "ROUTE *F OUT:1", "");
    dos_expect(m, "ROUTE *PR *F", "");
    dos_expect(m, "COPY DEMO *PR", "");
    dos_expect(m, "RESET *PR", "");
    dos_assert_text(m, 1, "OUT", "HELLO\n");
    assert_listed(m, "*F   =  NIL\n");
}

static void reset_frees_a_device_whose_disk_is_gone(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", "HELLO\n");
    dos_expect(m, "ROUTE *PR OUT:1", "");
    dos_expect(m, "COPY DEMO *PR", "");
    guest_insert(m, 1, NULL);
    dos_expect(m, "RESET *PR", "DEVICE NOT AVAILABLE\n");
    assert_device(m, PRINTER, 0x06, 0x058D);
}

static void reset_restores_everything(void **state) {
    Granule *m = *state;
    uint8_t before[2][0x4400 - 0x43B8];
    uint8_t after[2][sizeof before[0]];
    guest_read(m, 0x43B8, before[0], sizeof before[0]);
    guest_read(m, PRINTER, before[1], 8);
    dos_put_text(m, 1, "DEMO", "HELLO\n");
    dos_expect(m, "ROUTE *XX OUT:1", "");
    dos_expect(m, "LINK *PR *XX", "");
    dos_expect(m, "ROUTE *LO (NIL)", "");
    dos_expect(m, "COPY DEMO *PR", "");
    dos_command(m, "RESET");
    guest_assert_lacks(m, "RESET");
    guest_read(m, 0x43B8, after[0], sizeof after[0]);
    guest_read(m, PRINTER, after[1], 8);
    assert_memory_equal(before[0], after[0], sizeof before[0]);
    assert_memory_equal(before[1], after[1], 8);
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), 0xFFFF);
    dos_assert_text(m, 1, "OUT", "HELLO\n");
}

static void reset_keeps_memory_that_a_task_uses(void **state) {
    Granule *m = *state;
    dos_command(m, "SYSTEM (ALIVE)");
    dos_command(m, "LINK *PR *JL");
    const uint16_t high = guest_word(m, DOS_HIGH_MEMORY);
    dos_command(m, "RESET");
    guest_assert_shows(m, "\nCAN'T RESET MEMORY\n");
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), high);
    assert_device(m, PRINTER, 0x06, 0x058D);
}

static void a_chain_may_link_and_reset_the_keyboard(void **state) {
    Granule *m = *state;
    const uint16_t keyboard_driver = guest_word(m, KEYBOARD + 1);
    dos_run_chain(m, "LINK *KI *JL\nBUILD ONE:1\nTEXT\n//STOP\n");
    guest_type(m, "{BREAK}");
    guest_settle(m);
    dos_assert_text(m, 1, "ONE", "TEXT\n");
    assert_device(m, KEYBOARD, 0x01, 0xFFFF - 29);
    dos_run_chain(m, "RESET\nFORMAT\n9\n");
    guest_assert_shows(m, "ILLEGAL DRIVE NUMBER");
    assert_device(m, KEYBOARD, 0x01, keyboard_driver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(device_lists_drives_and_devices),
        DOS_TEST(device_describes_every_kind_of_drive),
        DOS_TEST(routes_to_a_device),
        DOS_TEST(routes_to_nil),
        DOS_TEST(routes_to_the_end_of_a_file),
        DOS_TEST(the_display_can_go_to_a_file_and_come_back),
        DOS_TEST(a_routed_job_log_records_commands),
        DOS_TEST(route_refuses_and_takes_no_memory),
        DOS_TEST(a_link_copies_output),
        DOS_TEST(a_link_takes_input_from_either_device),
        DOS_TEST(link_refuses),
        DOS_TEST(high_memory_is_left_alone_under_a_program),
        DOS_TEST(reset_restores_one_device),
        DOS_TEST(reset_closes_the_file_at_the_end_of_a_route),
        DOS_TEST(reset_frees_a_device_whose_disk_is_gone),
        DOS_TEST(reset_restores_everything),
        DOS_TEST(reset_keeps_memory_that_a_task_uses),
        DOS_TEST(a_chain_may_link_and_reset_the_keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
