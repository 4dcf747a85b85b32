// Granule's whole machine running a workload, natively and as WebAssembly. It is also built on the
// first release's library, so it may use no later part of the interface.
#ifndef BENCH_CONTESTANT_H
#define BENCH_CONTESTANT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { WORKLOAD_SIZE = 0x10000 };

// What is attached to the machine meanwhile.
typedef enum { BENCH_PLAIN, BENCH_CLOSED_DEBUGGER, BENCH_REWIND } BenchTools;

// A workload is all of memory (see prepare.c), or else a snapshot. False if it does not load.
bool bench_load(const uint8_t *workload, size_t size, BenchTools tools);
// Runs until the clock reads `t_states`, a frame at a time as the page does, and returns
// the memory that is left.
const uint8_t *bench_run(double t_states);

#endif
