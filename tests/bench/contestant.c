#include "contestant.h"

#include "granule.h"

enum { FRAME = GRANULE_CLOCK_HZ / 60, FIRST_RAM = 0x3C00 };

static uint8_t memory[WORKLOAD_SIZE];

uint8_t *bench_memory(void) {
    return memory;
}

void bench_run(double t_states, BenchTools tools) {
    Granule *machine = granule_new(NULL);
    granule_load_rom(machine, memory, GRANULE_ROM_SIZE, NULL);
    for (int address = FIRST_RAM; address < WORKLOAD_SIZE; address++) {
        granule_poke(machine, address, memory[address]);
    }
    if (tools == BENCH_CLOSED_DEBUGGER) {
        granule_breakpoint_add(machine, (GranuleBreakpoint){GRANULE_BREAK_WRITE, 0, UINT16_MAX});
        granule_trace(machine, GRANULE_TRACE_DOS | GRANULE_TRACE_FDC);
        granule_debug_step(machine);
        granule_debug_close(machine);
    } else if (tools == BENCH_REWIND) {
        granule_rewind_start(machine, GRANULE_REWIND_BUDGET);
    }
    while (granule_clock(machine) < (uint64_t)t_states) {
        const uint64_t left = (uint64_t)t_states - granule_clock(machine);
        granule_run(machine, left < FRAME ? left : FRAME);
    }
    for (int address = FIRST_RAM; address < WORKLOAD_SIZE; address++) {
        memory[address] = granule_peek(machine, address);
    }
    granule_free(machine);
}
