// The DEBUG monitor.
#include <stdio.h>
#include <string.h>

#include "machine/machine.h"
#include "support/dos_calls.h"

enum { DATA = 0x8000, DATA_SIZE = 0x1000, STACK = 0x9100, INSTRUCTION = CALL_CODE + 6 };

static const GuestRegisters sample = {0x12, 0xC1, 0x8101, 0x8202, 0x8303, 0x8404, 0x8505};

// Enters the monitor with `code` about to be executed, at INSTRUCTION.
static void enter(Granule *m, const GuestRegisters *registers, const uint8_t *code, size_t size) {
    guest_write(m, CALL_CODE, BYTES(0x31, WORD(STACK), 0xCD, WORD(AT_DEBUG)));
    guest_write(m, INSTRUCTION, code, size);
    guest_jump(m, CALL_CODE, registers);
    guest_settle(m);
}

static void press(Granule *m, const char *keys) {
    guest_type(m, keys);
    guest_settle(m);
}

static void assert_pair(const Granule *m, const char *name, unsigned value) {
    char text[16];
    snprintf(text, sizeof text, "%s %04X ", name, value);
    guest_assert_shows(m, text);
}

static void it_shows_registers_and_memory(void **state) {
    Granule *m = *state;
    guest_write(m, sample.hl, "Hello, world\r\xFF!?", 16);
    enter(m, &sample, BYTES(0x00));
    guest_assert_shows(m, "AF 12C1 SZ-----C\nBC 8101 ");
    guest_assert_shows(m, "\nHL 8303 4865 6C6C 6F2C 2077 6F72 6C64 0DFF 213F HELLO, WORLD..!?\n");
    assert_pair(m, "SP", STACK);
    assert_pair(m, "PC", INSTRUCTION);
    press(m, "D8303\n");
    guest_assert_shows(m, "\n   8303 4865 ");
    press(m, ";");
    guest_assert_shows(m, "\n   8373 ");
    press(m, "S-");
    guest_assert_lacks(m, "AF 12C1");
    guest_assert_shows(m, "   8283 ");
    press(m, "X");
    guest_assert_shows(m, "AF 12C1");
}

static void go_carries_on_with_every_register(void **state) {
    Granule *m = *state;
    const GuestRegisters in = sample;
    guest_write(m, CALL_CODE, BYTES(0xF7, 0xC9));
    granule_type(m, "G\n", NULL);
    const GuestRegisters out = dos_call(m, CALL_CODE, in);
    assert_memory_equal(&in, &out, sizeof in);
}

static void registers_and_memory_are_changed(void **state) {
    Granule *m = *state;
    enter(m, &sample, BYTES(0xD9, 0x00));
    press(m, "RHL' 1234\nRDE,ABCD\nR IY 5\nRXX 1\nRBC\nRAF 9{LEFT}{LEFT}{LEFT}{LEFT}{LEFT}");
    guest_assert_shows(m, "HL'1234");
    assert_pair(m, "DE", 0xABCD);
    assert_pair(m, "IY", 5);
    assert_pair(m, "BC", sample.bc);
    assert_pair(m, "AF", 0x12C1);
    press(m, "I");
    assert_pair(m, "HL", 0x1234);
    press(m, "F8000 8004 EE\nM8001 1,22 3\nM8000 77{BREAK}F8004 8000 0\n");
    dos_assert_memory(m, DATA, BYTES(0xEE, 1, 0x22, 3, 0xEE));
    press(m, "D0\nL7400 22 3 EE\n");
    guest_assert_shows(m, "\n   8002 2203 EE");
}

static void ports_are_read_and_written(void **state) {
    Granule *m = *state;
    enter(m, &sample, BYTES(0x00));
    press(m, "Q10 0\nQFF\n");
    guest_assert_shows(m, " 7F\n");
}

static void breakpoints_stop_and_are_lifted(void **state) {
    Granule *m = *state;
    enter(m, &sample, BYTES(0x3C, 0x04, 0x0C, 0x18, 0xFB)); // INC A; INC B; INC C; JR back
    press(m, "G,7308\n");
    assert_pair(m, "PC", 0x7308);
    assert_pair(m, "BC", 0x8201);
    press(m, "G,7308\n");
    assert_pair(m, "BC", 0x8302);
    press(m, "G7309,7308,7307\n");
    assert_pair(m, "PC", 0x7307);
    assert_pair(m, "BC", 0x8302);
    dos_assert_memory(m, INSTRUCTION, BYTES(0x3C, 0x04, 0x0C));
    press(m, "O\n");
    guest_assert_shows(m, "VTOS READY");
}

static void a_call_is_stepped_over_or_into(void **state) {
    Granule *m = *state;
    dos_write_text(m, sample.de, "NOSUCH");
    enter(m, &sample, BYTES(0xCD, WORD(AT_OPEN), 0x00, 0xCD, WORD(0x0060)));
    press(m, "C");
    guest_assert_shows(m, "AF 18");
    press(m, "CI");
    assert_pair(m, "PC", 0x0060);
    press(m, "C");
    guest_assert_lacks(m, "PC 0060");
}

static void debug_stops_programs_and_arms_break(void **state) {
    Granule *m = *state;
    dos_put_program(m, "SPIN/CMD", BYTES(0x18, 0xFE));
    granule_poke(m, AT_FLAGS, 0x81);
    guest_enter(m, "");
    dos_hold(m, GRANULE_KEY_BREAK, 0.1);
    guest_wait(m, "\nPC ");
    press(m, "G\n");
    dos_command(m, "SPIN");
    assert_pair(m, "PC", CALL_CODE);
    guest_type(m, "G\n");
    guest_seconds(m, 5);
    dos_clear_screen(m);
    dos_hold(m, GRANULE_KEY_BREAK, 0.1);
    guest_wait(m, "PC 7300");
}

// These cannot be compared: they halt, repeat, use a port, or depend on interrupts or on R.
static bool is_comparable(uint8_t prefix, uint8_t opcode) {
    if (prefix == 0xED) {
        const int column = opcode & 7;
        return opcode < 0x80 ? opcode >= 0x40 && column >= 2 && column <= 5
                             : (opcode & 0xF6) == 0xA0;
    }
    const bool is_prefix = opcode == 0xDD || opcode == 0xED || opcode == 0xFD;
    const bool branches = (opcode & 0xC7) == 0 || (opcode >= 0xC0 && (opcode & 7) != 6);
    const bool indexes = opcode == 0xCB || (opcode & 0xE1) == 0xE1;
    if (prefix && branches && !(indexes && (opcode & 7) != 7)) {
        return false;
    }
    return !is_prefix && opcode != 0x76 && opcode != 0xD3 && opcode != 0xDB;
}

static void assert_steps_as_the_cpu(Granule *m, Granule *plain, const GuestRegisters *in,
                                    const uint8_t code[4]) {
    uint8_t data[DATA_SIZE];
    for (size_t i = 0; i < sizeof data; i++) {
        data[i] = 0x81 + i % 7;
    }
    enter(m, in, code, 4);
    guest_write(m, DATA, data, sizeof data);
    guest_write(m, STACK, data, 4);
    press(m, "I");

    guest_write(plain, DATA, data, sizeof data);
    guest_write(plain, STACK, data, 4);
    guest_write(plain, INSTRUCTION, code, 4);
    Z80State *cpu = &plain->cpu.state;
    cpu->main.sp = STACK;
    guest_jump(plain, INSTRUCTION, in);
    cpu->main.sp = STACK;
    z80_step(&plain->cpu);
    if ((code[0] | 0x20) == 0xFD && cpu->main.pc == INSTRUCTION + 1) { // a prefix with no effect
        z80_step(&plain->cpu);
    }
    assert_pair(m, "PC", cpu->main.pc);
    assert_pair(m, "SP", cpu->main.sp);
    assert_pair(m, "IX", cpu->index[0]);
    assert_pair(m, "IY", cpu->index[1]);
    if (cpu->main.sp != STACK - 1) { // DEC SP uncovers a byte that the monitor has used
        assert_int_equal(guest_word(m, cpu->main.sp), guest_word(plain, cpu->main.sp));
    }
    if (code[0] != 0x08 && code[0] != 0xD9) { // the two machines' alternate registers differ
        assert_pair(m, "BC", cpu->main.bc);
        assert_pair(m, "HL", cpu->main.hl);
        assert_pair(m, "AF", (unsigned)(cpu->main.a << 8 | cpu->main.f));
    }
}

static void every_instruction_steps_as_the_cpu_runs_it(void **state) {
    static const uint8_t prefixes[] = {0, 0, 0xDD, 0xFD, 0xED};
    Granule *m = *state;
    Granule *plain = guest_new(OWN_ROM, NULL);
    for (size_t pass = 0; pass < COUNT_OF(prefixes); pass++) {
        GuestRegisters in = sample;
        in.f = pass == 0 ? 0x00 : 0xC5; // each condition fails once and holds once
        for (int opcode = 0; opcode < 256; opcode++) {
            const uint8_t code[] = {prefixes[pass], (uint8_t)opcode, 0x90, 0x86, 0x00};
            if (is_comparable(code[0], code[1])) {
                assert_steps_as_the_cpu(m, plain, &in, code + !code[0]);
            }
        }
    }
    granule_free(plain);
}

// Two steps lead past the entry point of the delay, to an address that no program may jump to.
static void go_carries_on_inside_the_rom(void **state) {
    Granule *m = *state;
    enter(m, &sample, BYTES(0xCD, WORD(0x0060), 0xC3, WORD(AT_EXIT)));
    press(m, "II");
    assert_pair(m, "PC", 0x0061);
    guest_type(m, "G\n");
    guest_wait(m, "VTOS READY");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(it_shows_registers_and_memory),
        DOS_TEST(go_carries_on_with_every_register),
        DOS_TEST(registers_and_memory_are_changed),
        DOS_TEST(ports_are_read_and_written),
        DOS_TEST(breakpoints_stop_and_are_lifted),
        DOS_TEST(a_call_is_stepped_over_or_into),
        DOS_TEST(debug_stops_programs_and_arms_break),
        DOS_TEST(every_instruction_steps_as_the_cpu_runs_it),
        DOS_TEST(go_carries_on_inside_the_rom),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
