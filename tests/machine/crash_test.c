// A program that cannot work is told from one that does, and the user is told why.
#include <stdlib.h>

#include "support/code.h"
#include "support/dos.h"
#include "support/media.h"
#include "support/real_dos.h"

typedef struct {
    const char *code;
    size_t size;
    const char *text;
} Case;
#define CASE(code, text)                                                                           \
    { code, sizeof(code) - 1, text }

#define CLEAR_SCREEN "\xCD\xC9\x01"
#define AWAIT_KEY "\xCD\x49\x00"

static void a_crash_gets_a_notice(void **state) {
    static const Case cases[] = {
        CASE("\xC3\x00\x90", "CRASHED: IT RAN OFF THE END OF MEMORY.\n"), // JP 9000H
        // LD SP,9000H; RET
        CASE("\x31\x00\x90\xC9", "CRASHED: IT RETURNED TO ADDRESS 0000H.\n"),
        CASE("\xCD\x33\x30",
             "IT CALLS 3033H, WHERE THERE IS NO\nMEMORY. IT MAY BE FOR A MODEL III"),
        // DI; LD SP,4200H; and a CALL to itself
        CASE("\xF3\x31\x00\x42\xCD\x04\x60", "CRASHED: ITS STACK HAS OVERRUN THE MEMORY.\n"),
        // DI; LD HL,0E9E9H; LD (HL),L; LD H,80H; JP (HL), to slide up to the JP (HL) at E9E9H
        CASE("\xF3\x21\xE9\xE9\x75\x26\x80\xE9", "CRASHED: IT IS RUNNING IN EMPTY MEMORY.\n"),
    };
    Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
    granule_keep_model(m, true);
    for (const Case *c = cases; c < cases + COUNT_OF(cases); c++) {
        assert_true(open_code(m, 0x6000, c->code, c->size, NULL));
        guest_wait(m, c->text);
        guest_seconds(m, 2);
        guest_assert_shows(m, c->text);
    }
    dos_reboot(m);
    guest_assert_shows(m, "VTOS READY");
    granule_free(m);
}

static void a_program_on_a_disk_is_watched_too_and_across_a_snapshot(void **state) {
    Granule *m = *state;
    GranuleBytes snapshot;
    dos_put(m, 1, "WILD/CMD", LITERAL("\1\5\0\x60\xC3\x00\x90\2\2\0\x60"));
    assert_true(granule_start(m, "WILD", NULL, NULL));
    assert_true(granule_snapshot_save(m, &snapshot, NULL));
    granule_power_cycle(m);
    assert_true(granule_snapshot_load(m, snapshot.data, snapshot.size, NULL));
    guest_wait(m, "THIS PROGRAM HAS CRASHED");
    free(snapshot.data);
}

static void a_call_to_memory_that_is_not_fitted_says_so(void **state) {
    (void)state;
    Granule *m = guest_new(OWN_ROM, &(GranuleConfig){.ram_kb = 16});
    OPEN_CODE(m, 0x6000, "\xCD\x00\x90");
    guest_wait(m, "IT CALLS 9000H, WHERE THERE IS NO\nMEMORY. RAISE THE MEMORY");
    granule_free(m);
}

// As happens to a program that looks for the top of memory where no DOS has put it.
static void a_stack_in_the_rom_is_not_blamed_on_the_rom(void **state) {
    OPEN_CODE(*state, 0x6000, "\xF3\x31\x08\x00\xC9"); // DI; LD SP,0008H; RET
    guest_wait(*state, "CRASHED: ITS STACK IS IN THE ROM.\n");
}

static void a_program_with_no_dos_that_leaves_at_once_says_so(void **state) {
    OPEN_CODE(*state, 0x6000, "\xC3\x66\x00");
    guest_wait(*state, "THIS PROGRAM NEEDS A MODEL I WITH NO DISKS");
    // Fills 4D00H to 4DFFH, as an overlay of another DOS would, and returns.
    OPEN_CODE(*state, 0x6000, "\x21\x00\x4D\x75\x2C\x20\xFC\xC9");
    guest_wait(*state, "THIS PROGRAM HAS ENDED BY ITSELF");
}

static void a_restart_that_is_meant_goes_ahead(void **state) {
    static const Case cases[] = {
        CASE(CLEAR_SCREEN "\xC3\x00\x00", ""),         // JP 0000H
        CASE(CLEAR_SCREEN "\xC7", ""),                 // RST 00H
        CASE(CLEAR_SCREEN "\x76", ""),                 // HALT
        CASE(CLEAR_SCREEN "\x21\x00\x00\xE9", ""),     // LD HL,0000H; JP (HL)
        CASE(CLEAR_SCREEN "\x21\x00\x00\xE5\xC9", ""), // LD HL,0000H; PUSH HL; RET
        CASE(CLEAR_SCREEN AWAIT_KEY "\xC3\x00\x90", "Q"),
    };
    Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
    for (const Case *c = cases; c < cases + COUNT_OF(cases); c++) {
        assert_true(open_code(m, 0x6000, c->code, c->size, NULL));
        guest_seconds(m, 8);
        guest_type(m, c->text);
        guest_seconds(m, 8);
        guest_assert_shows(m, "VTOS READY");
        guest_assert_lacks(m, "THIS PROGRAM");
    }
    granule_free(m);
}

static void odd_ways_that_work_are_left_alone(void **state) {
    static const Case cases[] = {
        // Fills the screen by the stack, and a row too many.
        CASE("\xF3\x31\x00\x40\x21\x2A\x2A\x06\x88\xE5\xE5\xE5\xE5\x10\xFA\x18\xFE", "****"),
        // Slides from 7000H to a JR at F000H, which it has put there, after showing "OK".
        CASE("\x21\x18\xFE\x22\x00\xF0\x21OK\x22\x00\x3C\xC3\x00\x70", "OK"),
    };
    for (const Case *c = cases; c < cases + COUNT_OF(cases); c++) {
        assert_true(open_code(*state, 0x6000, c->code, c->size, NULL));
        guest_seconds(*state, 15);
        guest_assert_shows(*state, c->text);
        guest_assert_lacks(*state, "THIS PROGRAM");
    }
}

#define SUM_ROM "\x21\x00\x00\x86\x23\xCB\x64\x28\xFA"
#define GENIE_KEYS_AND_COLOURS "\x3A\x40\xF8\x21\x00\xF0"

static void doubts_are_told_beforehand(void **state) {
    static const Case cases[] = {
        CASE("\xF3\xCD\x7F\x0A\xC9", "a routine that a BASIC program loads"),
        CASE(GENIE_KEYS_AND_COLOURS "\xC9", "Colour Genie"),
        CASE(GENIE_KEYS_AND_COLOURS "\x3A\x40\x38\xC9", ""),
        CASE(SUM_ROM "\x21RO\x22\x00\x3C\x3EM\x32\x02\x3C\x18\xFE", "it tests the ROM"),
        CASE(SUM_ROM "\x18\xFE", ""),
    };
    for (const Case *c = cases; c < cases + COUNT_OF(cases); c++) {
        GranuleMessage message;
        assert_true(open_code(*state, 0x6000, c->code, c->size, &message));
        if (c->text[0]) {
            assert_mentions(message.text, c->text);
        } else {
            assert_string_equal(message.text, "");
        }
    }
    GranuleMessage message;
    dos_put(*state, 1, "PART/CMD", LITERAL("\1\3\0\x60\xC9\2\2\0\0"));
    assert_true(granule_start(*state, "PART", NULL, &message));
    assert_mentions(message.text, "probably an overlay");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(a_crash_gets_a_notice),
        DOS_TEST(a_program_on_a_disk_is_watched_too_and_across_a_snapshot),
        cmocka_unit_test(a_call_to_memory_that_is_not_fitted_says_so),
        DOS_TEST(a_stack_in_the_rom_is_not_blamed_on_the_rom),
        DOS_TEST(a_program_with_no_dos_that_leaves_at_once_says_so),
        ON_BOTH_ROMS(a_restart_that_is_meant_goes_ahead),
        DOS_TEST(odd_ways_that_work_are_left_alone),
        DOS_TEST(doubts_are_told_beforehand),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
