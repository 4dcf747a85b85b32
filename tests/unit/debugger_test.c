// The debugger, through its command language.
#include <stdio.h>
#include <string.h>

#include "support/dos.h"
#include "support/hardware.h"
#include "support/states.h"

static char answer[8192];

static void collect(void *context, const char *line) {
    (void)context;
    snprintf(answer + strlen(answer), sizeof answer - strlen(answer), "%s\n", line);
}

// Runs the machine as a host would, if the command lets it go.
static void command(Granule *m, const char *line) {
    GranuleMessage message;
    answer[0] = '\0';
    if (!granule_debug_command(m, line, collect, NULL, &message)) {
        fail_msg("%s: %s", line, message.text);
    }
    if (!granule_debug_stopped(m)) {
        guest_seconds(m, 20);
        granule_debug_command(m, "where", collect, NULL, NULL);
    }
}

static void expect(Granule *m, const char *line, const char *part) {
    command(m, line);
    if (!strstr(answer, part)) {
        fail_msg("%s gave\n%s", line, answer);
    }
}

static void expect_pc(Granule *m, const char *line, uint16_t pc) {
    command(m, line);
    assert_non_null(granule_debug_stopped(m));
    assert_int_equal(granule_register(m, GRANULE_PC), pc);
}

static int set_up(void **state) {
    // clang-format off
    uint8_t rom[0x40] = {
        0x31, 0x00, 0x50, // 0000 LD SP,5000H
        0xCD, 0x20, 0x00, // 0003 CALL 0020H
        0x06, 0x05,       // 0006 LD B,5
        0x10, 0xFE,       // 0008 DJNZ $
        0x32, 0x00, 0x60, // 000A LD (6000H),A
        0x3A, 0x01, 0x60, // 000D LD A,(6001H)
        0xD3, 0x42,       // 0010 OUT (42H),A
        0xDB, 0x43,       // 0012 IN A,(43H)
        0x18, 0xFE,       // 0014 JR $
        [0x20] =
        0xC5,             // 0020 PUSH BC
        0xFB,             // 0021 EI
        0xC1,             // 0022 POP BC
        0x0B, 0x78, 0xB1, // 0023 DEC BC: LD A,B: OR C
        0x20, 0xFB,       // 0026 JR NZ,0023H, for dozens of interrupts
        0xF3, 0xC9,       // 0028 DI: RET
        [0x38] =
        0xF5, 0x3A, 0xE0, 0x37, 0xF1, 0xFB, 0xC9, // answers the timer
    };
    // clang-format on
    *state = hardware_running(NULL, rom, sizeof rom);
    granule_rewind_start(*state, GRANULE_REWIND_BUDGET);
    granule_debug_stop(*state);
    return 0;
}

static void steps_go_in_over_out_and_back(void **state) {
    Granule *m = *state;
    expect_pc(m, "next", 0x0003);
    expect_pc(m, "next", 0x0006);
    expect_pc(m, "n", 0x0008);
    expect_pc(m, "n", 0x000A);
    expect_pc(m, "back 7", 0x0029);
    expect_pc(m, "rewind 99", 0x0000);
    expect_pc(m, "step 3", 0x0021);
    expect_pc(m, "finish", 0x0006);
}

static void a_stopped_machine_stands_still(void **state) {
    Granule *m = *state;
    command(m, "break 38");
    expect(m, "continue", "Stopped: breakpoint\n0038  F5 ");
    const uint64_t clock = granule_clock(m);
    guest_seconds(m, 1);
    assert_int_equal(granule_clock(m), clock);
    expect_pc(m, "c", 0x0038);
    assert_in_range(granule_clock(m) - clock, TIMER_PERIOD - 20, TIMER_PERIOD + 20);
    granule_debug_close(m);
    guest_seconds(m, 3);
    assert_int_equal(granule_register(m, GRANULE_PC), 0x0014);
}

static void watchpoints_stop_after_the_access(void **state) {
    Granule *m = *state;
    command(m, "poke 6001 7E");
    command(m, "watch 5FFF 6000");
    command(m, "watch read 6000 6001");
    command(m, "watch out 42");
    command(m, "watch in 40 4F");
    expect(m, "points", "1  write 5FFF to 6000\n2  read 6000 to 6001\n3  out 42\n4  in 40 to 4F\n");
    expect(m, "c", "00 written to 6000 by the instruction at 000A");
    expect(m, "c", "7E read from 6001 by the instruction at 000D");
    expect(m, "c", "7E written to port 42 by the instruction at 0010");
    expect(m, "c", "FF read from port 43 by the instruction at 0012");
    command(m, "delete 3");
    command(m, "back 3");
    expect_pc(m, "c", 0x0010);
    expect_pc(m, "c", 0x0014);
}

static void registers_and_memory_can_be_changed(void **state) {
    Granule *m = *state;
    command(m, "set hl 6000H");
    command(m, "set a=0x41");
    command(m, "set F 41");
    command(m, "set DE' X'1234'");
    command(m, "set SP HL+2");
    expect(m, "r",
           "AF=4141 BC=0000 DE=0000 HL=6000 IX=0000 IY=0000 SP=6002 PC=0000 -Z-----C\n"
           "AF'=0000 BC'=0000 DE'=1234");
    command(m, "poke hl 48 49 33 0");
    expect(m, "memory HL 3", "6000  48 49 33                                         HI3\n");
    expect(m, "stack 1", "6002  0033  @DSP\n");
    expect(m, "d 3 2", "0003  CD2000                             CALL 0020H\n0006  0605 ");
    expect(m, "help", "disassemble [ADDRESS [COUNT]]");
}

static void mistakes_are_explained(void **state) {
    static const char *const mistakes[][2] = {
        {"frobnicate", "unknown command"},  {"break", "usage: break ADDRESS"},
        {"break @NOPE", "is not a symbol"}, {"break 10000", "up to FFFF"},
        {"watch in 100", "up to FF"},       {"watch 10 5", "ends before"},
        {"step x", "not a number"},         {"set Q 1", "not a register"},
        {"set A 100", "only a byte"},       {"poke 0 1", "no RAM at 0000"},
        {"delete 9", "no breakpoint 9"},    {"back", "no further"},
        {"trace all", "dos, fdc"},          {"type ~", "no key"},
    };
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        GranuleMessage message;
        assert_false(granule_debug_command(*state, mistakes[i][0], collect, NULL, &message));
        assert_non_null(strstr(message.text, mistakes[i][1]));
    }
}

static void names_follow_what_is_in_memory(void **state) {
    Granule *m = *state;
    command(m, "stop");
    command(m, "break @open");
    command(m, "type KILL GHOST/TXT\\n");
    expect(m, "c", "@OPEN");
    expect(m, "m DE 9", "GHOST/TXT");
    expect(m, "d @READ 1", "JP read_record");
    expect(m, "m CURSOR 2", "4020 ");
    expect(m, "d power_on 1", "0000  F3        power_on ");
    assert_true(granule_symbol(m, 0x5200, true, (char[GRANULE_SYMBOL_SIZE]){0}));
    guest_write(m, 0x5200, (uint8_t[0x400]){0}, 0x400);
    assert_false(granule_symbol(m, 0x5200, false, (char[GRANULE_SYMBOL_SIZE]){0}));
}

static void the_guest_cannot_tell(void **state) {
    Granule *watched = *state;
    Granule *plain = dos_boot();
    granule_trace(watched, GRANULE_TRACE_DOS | GRANULE_TRACE_FDC);
    granule_breakpoint_add(watched, (GranuleBreakpoint){GRANULE_BREAK_READ, 0xF000, 0xF0FF});
    granule_rewind_start(watched, GRANULE_REWIND_BUDGET);
    for (int i = 0; i < 2; i++) {
        granule_type(i ? plain : watched, "DIR\n", NULL);
        guest_seconds(i ? plain : watched, 4);
    }
    assert_int_equal(state_digest(watched), state_digest(plain));
    granule_free(plain);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, dos_teardown)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(steps_go_in_over_out_and_back),
        TEST(a_stopped_machine_stands_still),
        TEST(watchpoints_stop_after_the_access),
        TEST(registers_and_memory_can_be_changed),
        TEST(mistakes_are_explained),
        DOS_TEST(names_follow_what_is_in_memory),
        DOS_TEST(the_guest_cannot_tell),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
