// The address decoder: what is at each address and port.
#ifndef MODELS_MODEL1_BUS_H
#define MODELS_MODEL1_BUS_H

#include "granule/machine.h"

enum {
    DEVICE_START = 0x37E0,
    KEYBOARD_START = 0x3800,
    VIDEO_START = 0x3C00,
    RAM_START = 0x4000,
    OPEN_BUS = 0xFF, // what is read where nothing answers
};

// Bits written to port FFH.
enum { PORT_FF_LEVEL = 0x03, PORT_FF_MOTOR = 0x04, PORT_FF_WIDE = 0x08 };

// Wires the CPU to the machine.
void bus_connect(Granule *m);
// Tells the CPU which addresses are more than plain memory in the present configuration.
void bus_map(Granule *m);
// Maps memory, and clears all of it but the ROM.
void bus_power_on(Granule *m);

bool bus_is_fdc_command(uint16_t address);

uint16_t peek_word(const Granule *m, uint16_t address);
void poke_word(Granule *m, uint16_t address, uint16_t value);

#endif
