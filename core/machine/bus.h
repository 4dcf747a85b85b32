// The CPU's bus: the part of the memory map that every model shares, and the port map.
#ifndef MACHINE_BUS_H
#define MACHINE_BUS_H

#include "granule/machine.h"
#include "machine/model.h"

enum {
    KEYBOARD_START = 0x3800,
    VIDEO_START = 0x3C00,
    RAM_START = 0x4000,
    OPEN_BUS = 0xFF, // what is read where nothing answers
    KEYBOARD_ROWS = 8,
    PORTS = 256,
};

typedef uint8_t PortIn(Granule *m, uint8_t port);
typedef void PortOut(Granule *m, uint8_t port, uint8_t value);

typedef struct {
    PortIn *in[PORTS];
    PortOut *out[PORTS];
} PortMap;

// Wires the CPU to the machine, with no ports claimed and only plain memory untrapped.
void bus_clear(Granule *m);
// For a device's `connect`. A NULL handler leaves that direction to whoever else claims it.
void bus_claim_ports(Granule *m, uint8_t first, int count, PortIn *in, PortOut *out);
// For a model's `connect`.
void bus_fit_model(Granule *m, const Model *model);

// Just past the last address that has RAM.
uint32_t ram_end(const Granule *m);
uint16_t peek_word(const Granule *m, uint16_t address);
void poke_word(Granule *m, uint16_t address, uint16_t value);

#endif
