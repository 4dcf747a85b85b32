// Interrupts, which the instruction vectors do not cover.
#include <stdlib.h>
#include <string.h>

#include "support/bare_cpu.h"

enum { START = 0x1000, STACK = 0x8000 };

static BareCpu *cpu;
static Z80State *z;

static int set_up(void **state) {
    (void)state;
    cpu = bare_cpu_new(BY_RUNNING);
    z = &cpu->z.state;
    z->main.pc = START;
    z->main.sp = STACK;
    z->im = 1;
    return 0;
}

static int tear_down(void **state) {
    (void)state;
    free(cpu);
    return 0;
}

static void load(const char *code) {
    memcpy(cpu->z.memory + START, code, strlen(code));
}

static void step(void) {
    z80_run(&cpu->z, z->clock + 1);
}

static void assert_interrupted(unsigned handler, unsigned from, uint64_t t_states) {
    const uint64_t before = z->clock;
    step();
    assert_int_equal(z->main.pc, handler);
    assert_int_equal(cpu->z.memory[z->main.sp] | cpu->z.memory[z->main.sp + 1] << 8, from);
    assert_int_equal(z->clock - before, t_states);
    assert_false(z->iff1);
}

static void mode_0_executes_the_restart_on_the_bus(void **state) {
    (void)state;
    z->irq = z->iff1 = z->iff2 = true;
    z->im = 0;
    cpu->vector = 0xD7;
    assert_interrupted(0x10, START, 13);
}

static void mode_1_goes_to_38(void **state) {
    (void)state;
    z->irq = z->iff1 = z->iff2 = true;
    assert_interrupted(0x38, START, 13);
    assert_false(z->iff2);
    assert_int_equal(z->r, 1);
}

static void mode_2_goes_through_the_table(void **state) {
    (void)state;
    z->irq = z->iff1 = true;
    z->im = 2;
    z->i = 0x50;
    memcpy(cpu->z.memory + 0x50FF, (uint8_t[]){0x34, 0x12}, 2);
    assert_interrupted(0x1234, START, 19);
}

static void ei_lets_one_more_instruction_run(void **state) {
    (void)state;
    load("\xFB\xFB\x3C"); // EI: EI: INC A
    z->irq = true;
    z80_run(&cpu->z, 12);
    assert_interrupted(0x38, START + 3, 13);
}

static void nmi_keeps_iff2_for_retn(void **state) {
    (void)state;
    memcpy(cpu->z.memory + 0x66, (uint8_t[]){0xED, 0x45}, 2);
    z->nmi = z->irq = z->iff1 = z->iff2 = true;
    assert_interrupted(0x66, START, 11);
    step();
    assert_interrupted(0x38, START, 13);
}

static void nothing_interrupts_a_prefix(void **state) {
    (void)state;
    load("\xDD\xFD\x23"); // a spare prefix, then INC IY
    step();
    z->nmi = true;
    step();
    assert_interrupted(0x66, START + 3, 11);
}

static void halt_waits_for_an_interrupt(void **state) {
    (void)state;
    load("\x76");
    z->iff1 = true;
    z80_run(&cpu->z, 400);
    assert_int_equal(z->r, 100);
    z->irq = true;
    assert_interrupted(0x38, START + 1, 13);
}

static void an_interrupt_spoils_ld_a_i(void **state) {
    (void)state;
    load("\xED\x57");
    z->iff1 = z->iff2 = true;
    step();
    assert_true(z->main.f & FLAG_PV);
    z->irq = true;
    step();
    assert_false(z->main.f & FLAG_PV);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(mode_0_executes_the_restart_on_the_bus),
        TEST(mode_1_goes_to_38),
        TEST(mode_2_goes_through_the_table),
        TEST(ei_lets_one_more_instruction_run),
        TEST(nmi_keeps_iff2_for_retn),
        TEST(nothing_interrupts_a_prefix),
        TEST(halt_waits_for_an_interrupt),
        TEST(an_interrupt_spoils_ld_a_i),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
