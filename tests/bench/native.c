// Runs a workload once: bench_native granule|debugger|rewind|libz80ex WORKLOAD T_STATES RESULT.
// Prints the CPU seconds taken, and writes the memory left to RESULT.
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <z80ex/z80ex.h>

#include "contestant.h"
#include "host/host.h"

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

static void run_libz80ex(uint64_t t_states) {
    uint8_t *memory = bench_memory();
    Z80EX_CONTEXT *cpu = z80ex_create(peer_read, memory, peer_write, memory, peer_in, NULL,
                                      peer_out, NULL, NULL, NULL);
    for (uint64_t clock = 0; clock < t_states || z80ex_last_op_type(cpu) != 0;) {
        clock += z80ex_step(cpu);
    }
    z80ex_destroy(cpu);
}

int main(int argc, char **argv) {
    if (argc != 5) {
        return host_complain(NULL, "usage: bench_native CONTESTANT WORKLOAD T_STATES RESULT");
    }
    GranuleBytes workload;
    GranuleMessage message;
    if (!host_read_file(argv[2], WORKLOAD_SIZE, &workload, &message)) {
        return host_complain(argv[2], "%s", message.text);
    }
    memcpy(bench_memory(), workload.data, workload.size);
    free(workload.data);

    const double t_states = strtod(argv[3], NULL);
    const clock_t start = clock();
    if (strcmp(argv[1], "libz80ex") == 0) {
        run_libz80ex((uint64_t)t_states);
    } else {
        bench_run(t_states, strcmp(argv[1], "debugger") == 0 ? BENCH_CLOSED_DEBUGGER
                            : strcmp(argv[1], "rewind") == 0 ? BENCH_REWIND
                                                             : BENCH_PLAIN);
    }
    printf("%f\n", (double)(clock() - start) / CLOCKS_PER_SEC);
    return host_write_file(argv[4], bench_memory(), WORKLOAD_SIZE, &message)
               ? EXIT_SUCCESS
               : host_complain(argv[4], "%s", message.text);
}
