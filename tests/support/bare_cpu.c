#include "support/bare_cpu.h"

#include <stdlib.h>

static uint8_t read_memory(void *context, uint16_t address) {
    return ((BareCpu *)context)->z.memory[address];
}

static void write_memory(void *context, uint16_t address, uint8_t value) {
    ((BareCpu *)context)->z.memory[address] = value;
}

static uint8_t read_port(void *context, uint16_t port) {
    BareCpu *cpu = context;
    cpu->port_accesses++;
    cpu->last_port = port;
    return cpu->input < 0 ? port >> 8 : cpu->input;
}

static void write_port(void *context, uint16_t port, uint8_t value) {
    read_port(context, port);
    ((BareCpu *)context)->last_output = value;
}

static uint8_t acknowledge(void *context) {
    return ((BareCpu *)context)->vector;
}

static void halt(void *context) {
    (void)context;
}

BareCpu *bare_cpu_new(CpuRoute route) {
    BareCpu *cpu = calloc(1, sizeof *cpu);
    assert_non_null(cpu);
    cpu->input = -1;
    cpu->vector = 0xFF;
    z80_init(&cpu->z, &(Z80Bus){cpu, read_memory, write_memory, read_port, write_port, acknowledge,
                                halt, NULL});
    if (route == BY_TRAPS) {
        z80_set_traps(&cpu->z, 0, Z80_MEMORY, Z80_TRAP_READ | Z80_TRAP_WRITE);
    }
    return cpu;
}

void bare_cpu_run(BareCpu *cpu, CpuRoute route, uint64_t stop_at) {
    if (route != BY_STEPPING) {
        z80_run(&cpu->z, stop_at);
    }
    while (cpu->z.state.clock < stop_at || cpu->z.state.after == Z80_AFTER_PREFIX) {
        z80_step(&cpu->z);
    }
}

const char *z80_difference(const Z80State *one, const Z80State *other) {
#define CHECK(field)                                                                               \
    if (one->field != other->field) {                                                              \
        return #field;                                                                             \
    }
    // clang-format off
    CHECK(main.a) CHECK(main.f) CHECK(main.bc) CHECK(main.de) CHECK(main.hl) CHECK(main.sp)
    CHECK(main.pc) CHECK(index[0]) CHECK(index[1]) CHECK(af2) CHECK(bc2) CHECK(de2) CHECK(hl2)
    CHECK(wz) CHECK(i) CHECK(r) CHECK(im) CHECK(iff1) CHECK(iff2)
    return NULL;
    // clang-format on
}
