// A Model I with an Expansion Interface. The RS-232 board and speed-up kits are not modelled.
#ifndef MACHINE_MACHINE_H
#define MACHINE_MACHINE_H

#include "assist/attention.h"
#include "assist/keyboard.h"
#include "assist/launch.h"
#include "assist/typist.h"
#include "chips/audio.h"
#include "chips/printer.h"
#include "granule.h"
#include "machine/cassette.h"
#include "machine/events.h"
#include "models/model1/bus.h"
#include "models/model1/floppy.h"
#include "models/model1/interrupts.h"
#include "z80/z80.h"

// How the debugging tools, which the machine otherwise knows nothing of, take part in running it.
typedef struct Observer {
    void (*run)(Granule *m, uint64_t end);
    // Told of every port access, and of memory accesses that are trapped.
    void (*access)(Granule *m, GranuleBreakKind kind, uint16_t address, uint8_t value);
    void (*replaced)(Granule *m); // by a snapshot
    void (*free)(Granule *m);
    bool stopped;
} Observer;

struct Granule {
    Z80 cpu; // its memory holds the ROM, the video RAM and the RAM
    GranuleConfig config;
    bool own_rom;
    uint64_t due[EVENT_COUNT];
    bool timer_latch;
    uint8_t port_ff; // as last written
    Floppy floppy;
    Cassette cassette;
    Keyboard keyboard;
    Attention attention;
    Typist typist;
    Launch launch;
    Audio audio;
    Printer printer;
    Observer *observer; // or NULL
    uint32_t swaps;     // of disks and tapes
    bool disturbed; // the host has changed something, so history cannot be replayed through here
};

bool machine_config_valid(const GranuleConfig *config);
// Runs until the clock reaches `end`, unobserved.
void machine_run(Granule *m, uint64_t end);
// Takes one interrupt or executes one instruction, unobserved.
void machine_step(Granule *m);

static inline uint64_t now(const Granule *m) {
    return m->cpu.state.clock;
}

#endif
