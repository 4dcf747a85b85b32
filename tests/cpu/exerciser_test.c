// zexall, which checks every instruction against checksums taken on a real Z80.
#include <stdlib.h>
#include <string.h>

#include "support/bare_cpu.h"

enum { LOAD_ADDRESS = 0x0100, GROUPS = 67, CONSOLE = 0x8000 };

// Enough of CP/M: a warm boot halts, and the two print calls append to a buffer.
// clang-format off
static const uint8_t system_calls[] = {
    0x76, 0, 0, 0, 0,       // 0000 HALT
    0xC3, 0x00, 0xF0,       // 0005 JP F000H, which also sets the top of memory
};
static const uint8_t console[] = {
    0xE5,                   // F000 PUSH HL
    0x2A, 0x40, 0x00,       //      LD HL,(0040H)
    0xCB, 0x41, 0x20, 0x04, //      BIT 0,C: JR NZ,string
    0x73, 0x23, 0x18, 0x0A, //      LD (HL),E: INC HL: JR done
    0x1A, 0xFE, '$',        // string: LD A,(DE): CP '$'
    0x28, 0x05,             //      JR Z,done
    0x77, 0x23, 0x13,       //      LD (HL),A: INC HL: INC DE
    0x18, 0xF6,             //      JR string
    0x22, 0x40, 0x00,       // done: LD (0040H),HL
    0xE1, 0xC9,             //      POP HL: RET
};
// clang-format on

static void every_group_matches_a_real_z80(void **state) {
    (void)state;
    const GranuleBytes program = test_media("zexall.com");
    BareCpu *cpu = bare_cpu_new(BY_RUNNING);
    memcpy(cpu->z.memory, system_calls, sizeof system_calls);
    memcpy(cpu->z.memory + 0xF000, console, sizeof console);
    memcpy(cpu->z.memory + LOAD_ADDRESS, program.data, program.size);
    cpu->z.memory[0x41] = CONSOLE >> 8;
    cpu->z.state.main.pc = LOAD_ADDRESS;
    while (cpu->z.state.after != Z80_AFTER_HALT) {
        z80_run(&cpu->z, cpu->z.state.clock + 1000000);
    }
    const char *report = (const char *)cpu->z.memory + CONSOLE;
    int passed = 0;
    for (const char *at = report; (at = strstr(at, "  OK")); at++) {
        passed++;
    }
    if (passed != GROUPS) {
        fail_msg("%s", report);
    }
    free(cpu);
    free(program.data);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_group_matches_a_real_z80)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
