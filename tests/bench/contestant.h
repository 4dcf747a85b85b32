// Granule's whole machine running a workload (see prepare.c), natively and as WebAssembly.
#ifndef BENCH_CONTESTANT_H
#define BENCH_CONTESTANT_H

#include <stdint.h>

enum { WORKLOAD_SIZE = 0x10000 };

// Where the workload goes, and where the memory that it leaves is found.
uint8_t *bench_memory(void);
// What is attached to the machine meanwhile.
typedef enum { BENCH_PLAIN, BENCH_CLOSED_DEBUGGER, BENCH_REWIND } BenchTools;

// Runs a frame at a time, as the page does.
void bench_run(double t_states, BenchTools tools);

#endif
