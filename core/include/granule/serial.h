// The far end of the RS-232-C board's cable. The board is fitted by GRANULE_BOARD_SERIAL.
//
// Bytes cross at the rate that the guest has set, and none is lost: each one waits until the guest
// has read the one before, so there is never an overrun.
#ifndef GRANULE_SERIAL_H
#define GRANULE_SERIAL_H

#include "granule/common.h"

enum {
    GRANULE_SERIAL_INPUT_LIMIT = 4096,      // bytes on their way to the guest
    GRANULE_SERIAL_OUTPUT_LIMIT = 16 << 20, // bytes that the host has yet to read
};

typedef enum { GRANULE_PARITY_NONE, GRANULE_PARITY_ODD, GRANULE_PARITY_EVEN } GranuleParity;

// What the guest has set.
typedef struct {
    int send_baud, receive_baud; // 134 stands for 134.5
    int data_bits;               // 5 to 8; a byte's higher bits do not cross
    int stop_bits;               // 1 or 2; with five data bits, 2 stands for 1.5
    GranuleParity parity;
    bool dtr, rts, breaking;
} GranuleSerialLine;

GranuleSerialLine granule_serial_line(const Granule *machine);

// Sends bytes to the guest, and returns how many there was room for: none if the board is not
// fitted. They are then part of the machine, and so of its snapshots and its rewind history.
size_t granule_serial_write(Granule *machine, const uint8_t *bytes, size_t size);
// Takes up to `size` of the bytes that the guest has sent, and returns how many. Going back in time
// neither recalls nor repeats them. Past the limit, which takes two hours, new ones are dropped.
size_t granule_serial_read(Granule *machine, uint8_t *bytes, size_t size);
// While the host holds the line, CTS is off and the guest's next byte waits.
void granule_serial_hold(Granule *machine, bool hold);

#endif
