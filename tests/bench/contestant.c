#include "contestant.h"

#include "granule.h"

enum { FRAME = GRANULE_CLOCK_HZ / 60, FIRST_RAM = 0x3C00 };

static Granule *machine;

static bool load_memory(const uint8_t *memory) {
    const bool loaded = granule_load_rom(machine, memory, GRANULE_ROM_SIZE, NULL);
    for (int address = FIRST_RAM; address < WORKLOAD_SIZE; address++) {
        granule_poke(machine, address, memory[address]);
    }
    return loaded;
}

bool bench_load(const uint8_t *workload, size_t size, BenchTools tools) {
    granule_free(machine);
    machine = granule_new(NULL);
    const bool loaded = size == WORKLOAD_SIZE
                            ? load_memory(workload)
                            : granule_snapshot_load(machine, workload, size, NULL);
    if (tools == BENCH_CLOSED_DEBUGGER) {
        granule_breakpoint_add(machine, (GranuleBreakpoint){GRANULE_BREAK_WRITE, 0, UINT16_MAX});
        granule_trace(machine, GRANULE_TRACE_DOS | GRANULE_TRACE_FDC);
        granule_debug_step(machine);
        granule_debug_close(machine);
    } else if (tools == BENCH_REWIND) {
        granule_rewind_start(machine, GRANULE_REWIND_BUDGET);
    }
    return loaded;
}

const uint8_t *bench_run(double t_states) {
    static uint8_t memory[WORKLOAD_SIZE];
    const uint64_t end = (uint64_t)t_states;
    while (granule_clock(machine) < end) {
        const uint64_t left = end - granule_clock(machine);
        granule_run(machine, left < FRAME ? left : FRAME);
    }
    for (int address = FIRST_RAM; address < WORKLOAD_SIZE; address++) {
        memory[address] = granule_peek(machine, address);
    }
    return memory;
}
