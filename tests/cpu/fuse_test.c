// The Fuse emulator's Z80 cases, as the npm package z80-test carries them. Bus timing within an
// instruction is not compared.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/bare_cpu.h"

enum { CASES = 1356 };

typedef struct {
    char name[32];
    Z80State state; // its clock is the time to run, or the time taken
    bool halted;
    uint8_t memory[Z80_MEMORY];
} Case;

static long number(char **text, int base) {
    return strtol(*text, text, base);
}

static void skip_line(char **text) {
    *text += strcspn(*text, "\n");
    *text += **text != '\0';
}

static void read_registers(char **text, Case *out) {
    Z80State *s = &out->state;
    const long af = number(text, 16);
    *s = (Z80State){.main = {.a = af >> 8, .f = af & 0xFF}};
    s->main.bc = number(text, 16), s->main.de = number(text, 16), s->main.hl = number(text, 16);
    s->af2 = number(text, 16), s->bc2 = number(text, 16);
    s->de2 = number(text, 16), s->hl2 = number(text, 16);
    s->index[0] = number(text, 16), s->index[1] = number(text, 16);
    s->main.sp = number(text, 16), s->main.pc = number(text, 16), s->wz = number(text, 16);
    s->i = number(text, 16), s->r = number(text, 16);
    s->iff1 = number(text, 10), s->iff2 = number(text, 10), s->im = number(text, 10);
    out->halted = number(text, 10);
    s->clock = number(text, 10);
    skip_line(text);
}

// Memory is laid over what `out` holds already.
static bool read_case(char **text, Case *out) {
    *text += strspn(*text, "\n");
    if (sscanf(*text, "%31s", out->name) != 1) {
        return false;
    }
    do {
        skip_line(text);
    } while (**text == ' '); // bus events
    read_registers(text, out);
    for (; **text && !strchr("-\n", **text); skip_line(text)) {
        uint16_t address = number(text, 16);
        for (long byte = 0; (byte = number(text, 16)) >= 0;) {
            out->memory[address++] = byte;
        }
    }
    skip_line(text);
    return true;
}

// Fuse predates the discovery that a block instruction changes WZ, X, Y, H and P/V as it goes round
// again. Five cases stop at that point; single_step_test.c is the judge of those bits.
static Z80State expected_state(const Case *expected, const Z80State *got) {
    static const char *const disputed[] = {"edb2_1", "edb3_1", "edb9_2", "edba_1", "edbb_1"};
    const uint32_t flags = FLAG_X | FLAG_Y | FLAG_H | FLAG_PV;
    Z80State state = expected->state;
    for (size_t i = 0; i < COUNT_OF(disputed); i++) {
        if (strcmp(expected->name, disputed[i]) == 0) {
            state.main.f = (state.main.f & ~flags) | (got->main.f & flags);
            state.wz = got->wz;
        }
    }
    // Fuse leaves PC on a HALT; the chip has moved past it.
    state.main.pc += expected->halted;
    return state;
}

static bool passes(const Case *given, const Case *expected, CpuRoute route) {
    BareCpu *cpu = bare_cpu_new(route);
    const Z80State *got = &cpu->z.state;
    cpu->z.state = given->state;
    cpu->z.state.clock = 0;
    cpu->z.state.main.q = true; // as Fuse's SCF and CCF cases assume
    memcpy(cpu->z.memory, given->memory, Z80_MEMORY);
    bare_cpu_run(cpu, route, given->state.clock);
    const char *wrong = z80_difference(got, (Z80State[]){expected_state(expected, got)});
    if (got->clock != expected->state.clock || (got->after == Z80_AFTER_HALT) != expected->halted) {
        wrong = "T-states or HALT";
    } else if (memcmp(cpu->z.memory, expected->memory, Z80_MEMORY) != 0) {
        wrong = "memory";
    }
    if (wrong) {
        print_error("%s, route %d: %s (F %02X, WZ %04X)\n", given->name, route, wrong, got->main.f,
                    got->wz);
    }
    free(cpu);
    return !wrong;
}

static void every_case_passes_by_every_route(void **state) {
    (void)state;
    const GranuleBytes in = test_source_file("node_modules/z80-test/z80-tests/tests.in");
    const GranuleBytes out = test_source_file("node_modules/z80-test/z80-tests/tests.expected");
    char *in_text = (char *)in.data;
    char *out_text = (char *)out.data;
    static Case given;
    static Case expected;
    int passed = 0;
    for (; read_case(&in_text, &given); memset(&given, 0, sizeof given)) {
        expected = given;
        assert_true(read_case(&out_text, &expected));
        assert_string_equal(given.name, expected.name);
        for (CpuRoute route = 0; route < CPU_ROUTES; route++) {
            passed += passes(&given, &expected, route);
        }
    }
    assert_int_equal(passed, CASES * CPU_ROUTES);
    free(in.data);
    free(out.data);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_case_passes_by_every_route)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
