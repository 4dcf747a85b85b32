// SPOOL. The machine's printer is always ready, so these tests put a driver before it that is busy
// for as long as they choose.
#include <stdio.h>
#include <string.h>

#include "support/library.h"

enum {
    AT_PRINTER_DRIVER = 0x4026,
    AT_HOOK = 0x4300,
    AT_GATE = 0x9000,
    AT_BUSY = 0x9100,
    AT_COUNTER = 0x9101,
    ROM_PRINT = 0x003B,
    MOST_TEXT = 16000,
};

static void set_busy(Granule *m, bool busy) {
    granule_poke(m, AT_BUSY, busy);
}

static int busy_printer(void **state) {
    static const uint8_t gate[] = {
        0x3A, 0x00, 0x91, // ld a,(AT_BUSY)
        0xB7,             // or a
        0xC0,             // ret nz
        0xC3, 0x8D, 0x05, // jp to the ROM's driver
    };
    dos_setup(state);
    guest_write(*state, AT_GATE, gate, sizeof gate);
    guest_write(*state, AT_PRINTER_DRIVER, (uint8_t[]){AT_GATE & 0xFF, AT_GATE >> 8}, 2);
    set_busy(*state, true);
    return 0;
}
#define SPOOL_TEST(test) cmocka_unit_test_setup_teardown(test, busy_printer, dos_teardown)

// Puts `size` random letters in the file TEXT, and returns them.
static const char *put_letters(Granule *m, size_t size) {
    static char text[MOST_TEXT + 1];
    uint32_t seed = (uint32_t)size;
    for (size_t i = 0; i < size; i++) {
        text[i] = (char)('A' + test_random(&seed) % 26);
    }
    text[size] = '\0';
    dos_put_text(m, 1, "TEXT", text);
    return text;
}

static void expect_printed(Granule *m, const char *text) {
    set_busy(m, false);
    guest_seconds(m, 15 + (double)strlen(text) / 30);
    assert_string_equal(dos_printed(m), text);
    set_busy(m, true);
}

// Asserts that `size` bytes are taken at once from a busy printer's sender, and printed later.
static void expect_held(Granule *m, size_t size) {
    const char *text = put_letters(m, size);
    dos_expect(m, "COPY TEXT TO *PR", "");
    assert_string_equal(dos_printed(m), "");
    expect_printed(m, text);
}

static void the_defaults_take_the_documented_memory_and_file(void **state) {
    Granule *m = *state;
    const uint16_t idle = task_in_slot(m, 9);
    dos_expect(m, "SPOOL *PR", "");
    assert_int_equal(guest_word(m, AT_HIGH), 0xFA28);
    assert_int_not_equal(task_in_slot(m, 9), idle);
    dos_command(m, "DIR PR/SPL:0 (A)");
    guest_assert_shows(m, "EOF=   16 / SIZ:    5.0 K");
    expect_held(m, 5 * (size_t)1024);
    dos_assert_consistent(m, 0);
}

static void the_file_is_named_in_any_of_the_forms(void **state) {
    Granule *m = *state;
    static const char *const cases[][2] = {
        {"SPOOL *PR :1", "PR/SPL"},
        {"spool *pr  to :1 (d=1", "PR/SPL"},
        {"SPOOL *PR ON QUEUE:1 (DISK=1)", "QUEUE/SPL"},
        {"SPOOL *PR USING Q/DAT:1(D=1)", "Q/DAT"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        guest_insert(m, 1, dos_data_disk());
        dos_reboot(m);
        dos_expect(m, cases[i][0], "");
        assert_true(dos_exists(m, 1, cases[i][1]));
    }
    assert_false(dos_exists(m, 0, "PR/SPL"));
}

static void memory_alone_holds_all_that_it_names(void **state) {
    Granule *m = *state;
    dos_expect(m, "MEMORY (HIGH=X'F080')", "");
    dos_expect(m, "SPOOL *PR (MEM=2,DISK=0)", "");
    assert_int_equal(guest_word(m, AT_HIGH), 0xF000 - 2 * 1040 - 391 - 1);
    assert_false(dos_exists(m, 0, "PR/SPL"));
    expect_held(m, 2048);
}

static void the_queue_keeps_its_order_as_it_wraps_round(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "PR/SPL", "WHAT IT HELD BEFORE\n");
    dos_expect(m, "SPOOL *PR TO :1 M=1,D=1", "");
    static const size_t sizes[] = {1, 255, 256, 1500, 769, 1793, 7, 1100};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        expect_held(m, sizes[i]);
    }
    dos_assert_consistent(m, 1);
}

static void the_sender_waits_while_the_queue_is_full(void **state) {
    Granule *m = *state;
    dos_expect(m, "SPOOL *PR (D=1)", "");
    const char *text = put_letters(m, 6000);
    dos_clear_screen(m);
    guest_type(m, "COPY TEXT TO *PR\n");
    guest_seconds(m, 30);
    guest_assert_lacks(m, "VTOS READY");
    expect_printed(m, text);
    guest_assert_shows(m, "VTOS READY");
}

static void break_frees_a_waiting_sender(void **state) {
    Granule *m = *state;
    dos_expect(m, "SPOOL *PR (D=0)", "");
    char kept[1024 + 1];
    snprintf(kept, sizeof kept, "%.1024s", put_letters(m, 3000));
    dos_clear_screen(m);
    guest_type(m, "COPY TEXT TO *PR\n");
    guest_seconds(m, 30);
    granule_key_down(m, 1, GRANULE_KEY_BREAK);
    guest_wait(m, "VTOS READY");
    granule_release_keys(m);
    expect_printed(m, kept);
}

static void an_idle_system_prints_forty_characters_a_second(void **state) {
    Granule *m = *state;
    dos_expect(m, "SPOOL *PR", "");
    put_letters(m, 500);
    dos_expect(m, "COPY TEXT TO *PR", "");
    set_busy(m, false);
    guest_seconds(m, 5);
    assert_in_range(strlen(dos_printed(m)), 199, 201);
}

static void commands_and_chains_run_while_it_prints_from_the_file(void **state) {
    Granule *m = *state;
    dos_expect(m, "SPOOL *PR", "");
    const char *text = put_letters(m, 4000);
    dos_expect(m, "COPY TEXT TO *PR", "");
    dos_put_text(m, 1, "JOB/JCL", "COPY TEXT:1 TO COPY:1\nKILL COPY\nFREE\n");
    set_busy(m, false);
    for (int run = 0; run < 8; run++) {
        dos_command(m, "CHAIN JOB");
        guest_assert_shows(m, "CHAINING COMPLETED");
        guest_seconds(m, 3);
    }
    expect_printed(m, text);
}

static void zero_bytes_are_dropped_and_a_ready_printer_is_fed_at_once(void **state) {
    Granule *m = *state;
    dos_expect(m, "SPOOL *PR", "");
    guest_call(m, ROM_PRINT, &(GuestRegisters){.a = 0});
    set_busy(m, false);
    GuestRegisters registers = {.a = 'A', .bc = 0x1234, .hl = 0x5678};
    guest_call(m, ROM_PRINT, &registers);
    assert_string_equal(dos_printed(m), "A");
    assert_int_equal(registers.bc, 0x1234);
    assert_int_equal(registers.hl, 0x5678);
}

static void a_route_is_followed_and_an_earlier_hook_is_kept(void **state) {
    Granule *m = *state;
    guest_write(m, AT_GATE + 16, "\x21\x01\x91\x36\x01\xC9", 6); // sets AT_COUNTER to 1
    guest_write(m, AT_HOOK, "\xC3\x10\x90", 3);
    dos_expect(m, "ROUTE *XX TO *PR", "");
    dos_expect(m, "SPOOL *XX", "");
    assert_true(dos_exists(m, 0, "XX/SPL"));
    assert_true(guest_word(m, AT_HOOK + 1) > guest_word(m, AT_HIGH));
    granule_poke(m, AT_COUNTER, 0);
    expect_held(m, 2000);
    assert_int_equal(granule_peek(m, AT_COUNTER), 1);
}

static void a_file_in_many_pieces_works(void **state) {
    Granule *m = *state;
    const char *text = put_letters(m, 12000);
    scatter_free_space(m, 1, 9);
    dos_expect(m, "SPOOL *PR :1 (D=11)", "");
    dos_expect(m, "COPY TEXT TO *PR", "");
    expect_printed(m, text);
    dos_expect(m, "DATE", "--NO DATE--\n");
    dos_assert_consistent(m, 1);
}

static void a_disk_fault_is_reported_and_the_prompt_returns(void **state) {
    Granule *m = *state;
    dos_expect(m, "SPOOL *PR :1 (D=1)", "");
    put_letters(m, 1100);
    dos_expect(m, "COPY TEXT TO *PR", "");
    uint8_t entry[32];
    dos_entry(m, 1, "PR/SPL", entry);
    dos_spoil_sector(m, 1, entry[22], (entry[23] >> 5) * 5);
    set_busy(m, false);
    guest_wait(m, "PARITY ERROR DURING READ");
    guest_seconds(m, 30);
    assert_int_equal(strlen(dos_printed(m)), 1100 - 256);

    set_busy(m, true);
    granule_disk_protect(granule_disk(m, 1), true);
    dos_expect(m, "COPY TEXT TO *PR", "WRITE PROTECTED DISK\n");
}

static void a_refused_command_takes_nothing(void **state) {
    Granule *m = *state;
    static const char *const cases[][2] = {
        {"SPOOL", "DEVICE SPEC REQUIRED"},
        {"SPOOL PR", "DEVICE SPEC REQUIRED"},
        {"SPOOL *ZZ", "DEVICE NOT AVAILABLE"},
        {"SPOOL *KI", "DEVICE NOT AVAILABLE"},
        {"SPOOL *LO", "DEVICE NOT AVAILABLE"},
        {"SPOOL *JL", "DEVICE NOT AVAILABLE"},
        {"SPOOL *PR TO *DO", "FILE SPEC REQUIRED"},
        {"SPOOL *PR :", "PARAMETER ERROR"},
        {"SPOOL *PR (SIZE=1)", "PARAMETER ERROR"},
        {"SPOOL *PR (M=0)", "PARAMETER ERROR"},
        {"SPOOL *PR (M=33)", "PARAMETER ERROR"},
        {"SPOOL *PR (D=4096)", "PARAMETER ERROR"},
        {"SPOOL *PR (D=4095)", "NOT ENOUGH MEMORY"},
        {"SPOOL *PR (M=32,D=999)", "NOT ENOUGH MEMORY"},
        {"SPOOL *PR :1 (D=99)", "DISK SPACE FULL"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_failure(m, cases[i][0], cases[i][1]);
    }
    expect_command_level_only(m, "SPOOL *PR");
    assert_int_equal(guest_word(m, AT_HIGH), 0xFFFF);
    assert_int_equal(guest_word(m, AT_PRINTER_DRIVER), AT_GATE);
    assert_false(dos_exists(m, 0, "PR/SPL"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SPOOL_TEST(the_defaults_take_the_documented_memory_and_file),
        SPOOL_TEST(the_file_is_named_in_any_of_the_forms),
        SPOOL_TEST(memory_alone_holds_all_that_it_names),
        SPOOL_TEST(the_queue_keeps_its_order_as_it_wraps_round),
        SPOOL_TEST(the_sender_waits_while_the_queue_is_full),
        SPOOL_TEST(break_frees_a_waiting_sender),
        SPOOL_TEST(an_idle_system_prints_forty_characters_a_second),
        SPOOL_TEST(commands_and_chains_run_while_it_prints_from_the_file),
        SPOOL_TEST(zero_bytes_are_dropped_and_a_ready_printer_is_fed_at_once),
        SPOOL_TEST(a_route_is_followed_and_an_earlier_hook_is_kept),
        SPOOL_TEST(a_file_in_many_pieces_works),
        SPOOL_TEST(a_disk_fault_is_reported_and_the_prompt_returns),
        SPOOL_TEST(a_refused_command_takes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
