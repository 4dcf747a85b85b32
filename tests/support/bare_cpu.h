// A Z80 on 64 KB of plain RAM, with its port traffic recorded.
#ifndef SUPPORT_BARE_CPU_H
#define SUPPORT_BARE_CPU_H

#include "support/test.h"
#include "z80/z80.h"

typedef struct {
    Z80 z;
    int input;      // what every port reads as, or -1 for the top of its address
    uint8_t vector; // on the data bus when an interrupt is acknowledged
    int port_accesses;
    uint16_t last_port;
    uint8_t last_output;
} BareCpu;

// The three ways in which an instruction may come to be executed.
typedef enum { BY_RUNNING, BY_STEPPING, BY_TRAPS, CPU_ROUTES } CpuRoute;

// From malloc. With BY_TRAPS, all memory accesses go through the bus.
BareCpu *bare_cpu_new(CpuRoute route);
// Executes whole instructions, prefixes included, until the clock reaches `stop_at`.
void bare_cpu_run(BareCpu *cpu, CpuRoute route, uint64_t stop_at);

// The name of the first register in which two states differ, or NULL.
const char *z80_difference(const Z80State *one, const Z80State *other);

#endif
