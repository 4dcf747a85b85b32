// Runs a workload once: bench_native granule|debugger|rewind|libz80ex T_STATES < WORKLOAD.
// Writes the memory that is left, and then the CPU seconds taken as text.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <z80ex/z80ex.h>

#include "contestant.h"

static Z80EX_BYTE peer_read(Z80EX_CONTEXT *cpu, Z80EX_WORD address, int m1, void *memory) {
    (void)cpu, (void)m1;
    return ((uint8_t *)memory)[address];
}

static void peer_write(Z80EX_CONTEXT *cpu, Z80EX_WORD address, Z80EX_BYTE value, void *memory) {
    (void)cpu;
    ((uint8_t *)memory)[address] = value;
}

static Z80EX_BYTE peer_in(Z80EX_CONTEXT *cpu, Z80EX_WORD port, void *data) {
    (void)cpu, (void)port, (void)data;
    return 0x7F;
}

static void peer_out(Z80EX_CONTEXT *cpu, Z80EX_WORD port, Z80EX_BYTE value, void *data) {
    (void)cpu, (void)port, (void)value, (void)data;
}

static const uint8_t *run_libz80ex(uint8_t *memory, uint64_t t_states) {
    Z80EX_CONTEXT *cpu = z80ex_create(peer_read, memory, peer_write, memory, peer_in, NULL,
                                      peer_out, NULL, NULL, NULL);
    for (uint64_t clock = 0; clock < t_states || z80ex_last_op_type(cpu) != 0;) {
        clock += z80ex_step(cpu);
    }
    z80ex_destroy(cpu);
    return memory;
}

int main(int argc, char **argv) {
    enum { LARGEST_WORKLOAD = 8 << 20 };
    static uint8_t workload[LARGEST_WORKLOAD];
    if (argc != 3) {
        fputs("usage: bench_native CONTESTANT T_STATES < WORKLOAD\n", stderr);
        return EXIT_FAILURE;
    }
    const BenchTools tools = strcmp(argv[1], "debugger") == 0 ? BENCH_CLOSED_DEBUGGER
                             : strcmp(argv[1], "rewind") == 0 ? BENCH_REWIND
                                                              : BENCH_PLAIN;
    if (!bench_load(workload, fread(workload, 1, sizeof workload, stdin), tools)) {
        fputs("bench_native: that is no workload\n", stderr);
        return EXIT_FAILURE;
    }
    const double t_states = strtod(argv[2], NULL);
    const clock_t start = clock();
    const uint8_t *memory = strcmp(argv[1], "libz80ex") == 0
                                ? run_libz80ex(workload, (uint64_t)t_states)
                                : bench_run(t_states);
    const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    fwrite(memory, 1, WORKLOAD_SIZE, stdout);
    printf("%f\n", seconds);
    return EXIT_SUCCESS;
}
