#include "contestant.h"

#include "granule.h"

enum { FRAME = GRANULE_CLOCK_HZ / 60, FIRST_RAM = 0x3C00 };

static uint8_t memory[WORKLOAD_SIZE];

uint8_t *bench_memory(void) {
    return memory;
}

void bench_run(double t_states) {
    Granule *machine = granule_new(NULL);
    granule_load_rom(machine, memory, GRANULE_ROM_SIZE, NULL);
    for (int address = FIRST_RAM; address < WORKLOAD_SIZE; address++) {
        granule_poke(machine, address, memory[address]);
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
