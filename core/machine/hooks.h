// The hooks through which the conveniences and the debugging tools, of which the hardware knows
// nothing else, hear what the guest does.
#ifndef MACHINE_HOOKS_H
#define MACHINE_HOOKS_H

#include "granule/debug.h"

typedef enum {
    ACTIVITY_INTERRUPT,     // the CPU takes a maskable one
    ACTIVITY_DISK_START,    // the motors start
    ACTIVITY_DISK_POLL,     // the controller's status is read, outside a transfer
    ACTIVITY_DISK_TRANSFER, // a command to read or write moves on
    ACTIVITY_PRINT,
} Activity;

// core/assist, which is always there.
typedef struct {
    // Told before keyboard `rows` are read, so that it can press a key in time.
    void (*scan)(Granule *m, uint8_t rows);
    // Accesses to memory, and jumps, that it has trapped.
    void (*read)(Granule *m, uint16_t address, uint8_t value);
    void (*write)(Granule *m, uint16_t address);
    void (*jump)(Granule *m, uint16_t target);
    void (*activity)(Granule *m, Activity activity);
    void (*replaced)(Granule *m); // by a snapshot
} Listener;

// core/debug, which takes over the running of the machine once a tool has been used.
typedef struct {
    void (*run)(Granule *m, uint64_t end);
    // Told of every port access, and of memory accesses that are trapped.
    void (*access)(Granule *m, GranuleBreakKind kind, uint16_t address, uint8_t value);
    void (*disk_command)(Granule *m, uint8_t command); // before the controller has it
    void (*replaced)(Granule *m);                      // by a snapshot
    void (*free)(Granule *m);
    bool stopped;
} Observer;

#endif
