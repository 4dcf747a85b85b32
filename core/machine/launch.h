// Running a program from the host: the machine starts afresh, and once its DOS is at a prompt the
// program is put in memory and entered as the DOS would enter it.
#ifndef MACHINE_LAUNCH_H
#define MACHINE_LAUNCH_H

#include "granule/machine.h"
#include "media/program.h"

typedef struct {
    Program *program; // NULL unless one is waiting
    uint64_t deadline;
} Launch;

// Takes ownership of `program`, which is from malloc.
void launch_start(Granule *m, Program *program);
void launch_cancel(Granule *m);
void launch_event(Granule *m, uint64_t time);

#endif
