// The disassembler.
#include <stdlib.h>
#include <string.h>

#include "support/bare_cpu.h"
#include "z80/disassemble.h"

static void instructions_read_as_in_the_manual(void **state) {
    (void)state;
    static const struct {
        const char *bytes, *text;
        uint16_t word;
    } cases[] = {
        {"\x01\x34\x12", "LD BC,#", 0x1234},
        {"\x10\xFE", "DJNZ #", 0x1000},
        {"\x38\x7F", "JR C,#", 0x1081},
        {"\x36\xAB", "LD (HL),0ABH", 0},
        {"\x76", "HALT", 0},
        {"\x9E", "SBC A,(HL)", 0},
        {"\xF5", "PUSH AF", 0},
        {"\xFC\x24\x44", "CALL M,#", 0x4424},
        {"\xEF", "RST 28H", 0},
        {"\xFE\x0D", "CP 0DH", 0},
        {"\xCB\x37", "SLL A", 0},
        {"\xCB\x7E", "BIT 7,(HL)", 0},
        {"\xED\x7B\x01\x02", "LD SP,(#)", 513},
        {"\xED\xBB", "OTDR", 0},
        {"\xED\x70", "IN (C)", 0},
        {"\xED\x4D", "RETI", 0},
        {"\xDD\x66\xFE", "LD H,(IX-02H)", 0},
        {"\xFD\x65", "LD IYH,IYL", 0},
        {"\xDD\x36\x05\x09", "LD (IX+05H),09H", 0},
        {"\xFD\x29", "ADD IY,IY", 0},
        {"\xFD\xCB\x01\xC6", "SET 0,(IY+01H)", 0},
        {"\xDD\xCB\x80\x10", "RL (IX-80H),B", 0},
        {"\xDD\xE9", "JP (IX)", 0},
        {"\xDD\x26\x11", "LD IXH,11H", 0},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint8_t bytes[Z80_LONGEST] = {0};
        const size_t length = strlen(cases[i].bytes);
        memcpy(bytes, cases[i].bytes, length);
        const Z80Instruction instruction = z80_disassemble(bytes, 0x1000);
        assert_string_equal(instruction.text, cases[i].text);
        assert_int_equal(instruction.length, length);
        assert_int_equal(instruction.word, cases[i].word);
    }
}

// Jumps are left out. A return is made to lead to the next instruction, and a loop to end.
static void every_length_is_the_one_that_the_cpu_takes(void **state) {
    (void)state;
    BareCpu *cpu = bare_cpu_new(BY_STEPPING);
    for (int opcodes = 0; opcodes < 0x10000; opcodes++) {
        const uint8_t bytes[Z80_LONGEST] = {opcodes >> 8, (uint8_t)opcodes, 0, 0};
        const Z80Instruction instruction = z80_disassemble(bytes, 0x1000);
        if (instruction.text[0] == 'J' || strstr(instruction.text, "DJNZ") ||
            strstr(instruction.text, "CALL") || strstr(instruction.text, "RST")) {
            continue;
        }
        const uint16_t next = 0x1000 + instruction.length;
        memcpy(cpu->z.memory + 0x1000, bytes, sizeof bytes);
        memcpy(cpu->z.memory + 0x8000, (uint8_t[]){(uint8_t)next, next >> 8}, 2);
        const bool counts_in_b = bytes[0] == 0xED && (bytes[1] & 2);
        cpu->z.state =
            (Z80State){.main = {.pc = 0x1000, .sp = 0x8000, .bc = counts_in_b ? 0x100 : 1}};
        z80_step(&cpu->z);
        if (cpu->z.state.main.pc != next) {
            fail_msg("%04X %s", opcodes, instruction.text);
        }
    }
    free(cpu);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(instructions_read_as_in_the_manual),
        cmocka_unit_test(every_length_is_the_one_that_the_cpu_takes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
