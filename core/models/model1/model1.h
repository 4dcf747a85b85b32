// A Model I with an Expansion Interface: its addresses, and ports.
//
// One deck answers to both of the Expansion Interface's sockets.
#ifndef MODELS_MODEL1_MODEL1_H
#define MODELS_MODEL1_MODEL1_H

enum { MODEL_1_DEVICE_START = 0x37E0, PORT_SYSTEM_80_PRINTER = 0xFD, PORT_FF = 0xFF };

// Bits written to port FFH.
enum { PORT_FF_LEVEL = 0x03, PORT_FF_MOTOR = 0x04, PORT_FF_WIDE = 0x08 };

#endif
