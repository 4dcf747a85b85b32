// Working a machine's devices directly, as a program would, while its CPU idles.
#ifndef SUPPORT_HARDWARE_H
#define SUPPORT_HARDWARE_H

#include "machine/machine.h"
#include "models/model1/interrupts.h"
#include "models/model1/model1.h"
#include "support/guest.h"

enum {
    AT_LATCH = 0x37E0,
    AT_PRINTER = 0x37E8,
    AT_COMMAND = 0x37EC,
    AT_STATUS = 0x37EC,
    AT_TRACK = 0x37ED,
    AT_SECTOR = 0x37EE,
    AT_DATA = 0x37EF,
};

// A machine whose ROM is `code`. A NULL config is the default.
Granule *hardware_running(const GranuleConfig *config, const uint8_t *code, size_t size);
// One whose ROM loops with interrupts off.
Granule *hardware_new(const GranuleConfig *config);

uint8_t hardware_read(Granule *m, uint16_t address);
void hardware_write(Granule *m, uint16_t address, uint8_t value);
void hardware_out(Granule *m, uint8_t port, uint8_t value);
uint8_t hardware_in(Granule *m, uint8_t port);

typedef struct {
    uint8_t status; // at the end
    int count;      // data requests served
    uint64_t time;  // T-states taken
} Transfer;

// Gives a controller command and polls to its end, keeping the motor on. Up to `size` data requests
// are served, from or into `bytes` as the command needs.
Transfer controller_command(Granule *m, uint8_t command, uint8_t *bytes, int size);

// What to send to Write Track for one sector.
typedef struct {
    uint8_t cylinder, side, number, size_code;
    int size;     // of the data; 0 leaves the data field out
    uint8_t mark; // F8H to FBH
    bool bad_id_crc, bad_data_crc;
} SectorLayout;

// Formats the track under the head, filling each sector with its number.
Transfer controller_format(Granule *m, bool mfm, const SectorLayout *sectors, int count);

#endif
