// The debugging tools of one machine. They are made when first used, and watch it as its Observer.
#ifndef DEBUG_TOOLS_H
#define DEBUG_TOOLS_H

#include "debug/debugger.h"
#include "debug/history.h"
#include "debug/trace.h"
#include "machine/machine.h"

typedef struct {
    Observer observer; // first, so that the machine's pointer to it is a pointer to the whole
    Debugger debugger;
    History *history;    // NULL unless recording
    Trace *trace;        // NULL until first used
    const char *symbols; // in WebAssembly, the build's symbols.txt once the host has fetched it
    bool replaying;      // history is being run again, and nobody is to hear of it
} Tools;

// NULL if there are none yet.
static inline Tools *tools_of(const Granule *m) {
    return (Tools *)m->host.observer;
}

// NULL if memory runs out.
Tools *tools_attach(Granule *m);
// Runs until `end` or a stop, with every tool that is switched on.
void tools_run(Granule *m, uint64_t end);

#endif
