// SET and FILTER, and the driver and the filter on the system disk.
#include <string.h>

#include "support/dos_disks.h"

enum { PRINTER = 0x4025, SPARE = 0x43D8, SAVED_DE = 0x9000, SAVED_HL = 0x9002 };

// It loads over the command that starts it.
static void put_probe(Granule *m, const char *name) {
    uint8_t code[256] = {0xED, 0x53, 0x00, 0x90, 0x22, 0x02, 0x90, 0xC9}; // save DE and HL; ret
    dos_put_module(m, 1, name, 0x5200, code, sizeof code);
}

static void assert_entered_with(const Granule *m, uint16_t dcb, const char *rest) {
    char text[64] = "";
    assert_int_equal(guest_word(m, SAVED_DE), dcb);
    guest_read(m, guest_word(m, SAVED_HL), text, strlen(rest));
    assert_string_equal(text, rest);
}

static void set_names_a_slot_and_runs_the_driver(void **state) {
    Granule *m = *state;
    put_probe(m, "PROBE/DVR");
    dos_expect(m, "DEBUG", "");
    dos_expect(m, "SET *CL TO PROBE (BAUD=300)", "");
    assert_entered_with(m, SPARE, "(BAUD=300)\r");
    uint8_t slot[8];
    guest_read(m, SPARE, slot, sizeof slot);
    assert_memory_equal(slot, "\0\0\0\0\0\0CL", sizeof slot);
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), 0xFFFF);
    dos_command(m, "DEVICE");
    guest_assert_lacks(m, "*CL");
    dos_expect(m, "ROUTE *PR *CL", "DEVICE NOT AVAILABLE\n");
    dos_expect(m, "set *pr probe", "");
    assert_entered_with(m, PRINTER, "\r");
}

static void filter_runs_with_the_devices_own_block(void **state) {
    Granule *m = *state;
    put_probe(m, "UPPER/FLT");
    dos_expect(m, "ROUTE *PR *DO", "");
    dos_expect(m, "FILTER *PR USING UPPER MORE", "");
    assert_entered_with(m, PRINTER, "MORE\r");
    assert_int_equal(granule_peek(m, PRINTER), 0x10);
}

static void set_and_filter_refuse(void **state) {
    Granule *m = *state;
    put_probe(m, "GOOD/DVR");
    dos_put_text(m, 1, "TEXT/DVR", "NOT A PROGRAM\n");
    dos_expect(m, "SET", "DEVICE SPEC REQUIRED\n");
    dos_expect(m, "FILTER GOOD", "DEVICE SPEC REQUIRED\n");
    dos_expect(m, "SET *CL", "FILE SPEC REQUIRED\n");
    dos_expect(m, "FILTER *PR *DO", "FILE SPEC REQUIRED\n");
    dos_expect(m, "FILTER *CL GOOD/DVR", "DEVICE NOT AVAILABLE\n");
    dos_expect(m, "SET *CL NONE", "PROGRAM NOT FOUND\n");
    dos_expect(m, "SET *CL TEXT", "LOAD FILE FORMAT ERROR\n");
    assert_int_equal(guest_word(m, SPARE + 6), 0);
    for (char line[] = "SET *A GOOD"; line[5] <= 'E'; line[5]++) {
        dos_expect(m, line, "");
    }
    dos_expect(m, "SET *F GOOD", "NO DEVICE SPACE AVAILABLE\n");
    dos_take_over_exit(m);
    dos_expect(m, "SET *A GOOD", "CAN'T -- VALID ONLY AT VTOS COMMAND LEVEL\n");
    dos_expect(m, "FILTER *PR GOOD", "CAN'T -- VALID ONLY AT VTOS COMMAND LEVEL\n");
}

static void assert_prints(Granule *m, const char *command, const char *text, const char *paper) {
    dos_put_text(m, 1, "TEXT", text);
    dos_expect(m, command, "");
    dos_expect(m, "COPY TEXT *PR", "");
    assert_string_equal(dos_printed(m), paper);
}

static void the_printer_driver_lays_out_lines(void **state) {
    Granule *m = *state;
    assert_prints(m, "SET *PR PR", "A\tB\n\nC\x1B\n", "A       B\n\nC\x1B\n");
    assert_prints(m, "SET *PR TO PR (MARGIN=2,CHARS=4)", "ABCD\n\nABCDEFGHI\n",
                  "  ABCD\n\n  ABCD\n  EFGH\n  I\n");
}

static void the_printer_driver_lays_out_pages(void **state) {
    Granule *m = *state;
    assert_prints(m, "SET *PR PR (LINES=2,PAGE=4)", "A\nB\nC\fD\n", "A\nB\n\n\nC\n\n\n\nD\n");
    dos_put_text(m, 1, "TEXT", "A\n");
    dos_expect(m, "SET *LP PR (ADDLF)", "");
    dos_expect(m, "COPY TEXT *LP", "");
    uint8_t paper[8];
    assert_int_equal(granule_printer_read(m, paper, sizeof paper), 3);
    assert_memory_equal(paper, "A\r\n", 3);
}

static void the_printer_driver_works_under_the_spooler(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "TEXT", "SPOOLED\n");
    dos_expect(m, "SET *PR PR (MARGIN=3)", "");
    dos_expect(m, "SPOOL *PR (DISK=0)", "");
    dos_expect(m, "COPY TEXT *PR", "");
    guest_seconds(m, 2);
    assert_string_equal(dos_printed(m), "   SPOOLED\n");
}

static void the_printer_driver_checks_its_parameters(void **state) {
    Granule *m = *state;
    dos_expect(m, "SET *PR PR (LINES=67)", "PARAMETER ERROR\n");
    dos_expect(m, "SET *PR PR (PAGE=0)", "PARAMETER ERROR\n");
    dos_expect(m, "SET *PR PR (MARGIN=256)", "PARAMETER ERROR\n");
    dos_expect(m, "SET *PR PR (BAUD=300)", "PARAMETER ERROR\n");
    assert_int_equal(guest_word(m, PRINTER + 1), 0x058D);
}

static void press_with_clear(Granule *m, char letter) {
    granule_key_down(m, 1, GRANULE_KEY_CLEAR);
    guest_seconds(m, 0.2);
    granule_key_down(m, 2, (uint32_t)letter);
    guest_seconds(m, 0.2);
    granule_release_keys(m);
    guest_seconds(m, 0.2);
    guest_settle(m);
}

static void the_key_filter_types_lines(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", "HELLO\n");
    dos_put_text(m, 1, "KEYS/KSM", "LIST \n\nDEMO;PRINT DEMO;");
    dos_run_chain(m, "FILTER *KI USING KSM KEYS\n");
    for (const char *letter = "ABZC"; *letter; letter++) {
        press_with_clear(m, *letter);
    }
    guest_assert_shows(m, "LIST DEMO\nHELLO\n");
    assert_string_equal(dos_printed(m), "HELLO\n\n");
    dos_expect(m, "RESET *KI", "");
    press_with_clear(m, 'A');
    guest_assert_lacks(m, "LIST");
}

static void the_key_filter_refuses(void **state) {
    Granule *m = *state;
    char long_line[5000];
    memset(long_line, 'A', sizeof long_line);
    dos_put(m, 1, "LONG/KSM", long_line, sizeof long_line);
    dos_expect(m, "FILTER *KI KSM", "FILE SPEC REQUIRED\n");
    dos_expect(m, "FILTER *KI KSM NONE", "FILE NOT IN DIRECTORY\n");
    dos_expect(m, "FILTER *KI KSM LONG", "FILE TOO LONG\n");
    dos_expect(m, "FILTER *PR KSM LONG", "INPUT DEVICE REQUIRED\n");
    assert_int_equal(guest_word(m, DOS_HIGH_MEMORY), 0xFFFF);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(set_names_a_slot_and_runs_the_driver),
        DOS_TEST(filter_runs_with_the_devices_own_block),
        DOS_TEST(set_and_filter_refuse),
        DOS_TEST(the_printer_driver_lays_out_lines),
        DOS_TEST(the_printer_driver_lays_out_pages),
        DOS_TEST(the_printer_driver_works_under_the_spooler),
        DOS_TEST(the_printer_driver_checks_its_parameters),
        DOS_TEST(the_key_filter_types_lines),
        DOS_TEST(the_key_filter_refuses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
