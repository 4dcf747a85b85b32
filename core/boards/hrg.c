// The HRG1B: 384 by 192 dots, lit as well as the text's.
//
// On the real board a read of port 0 or 1 works as a write does. Here port 0 is the joystick's.
#include <string.h>

#include "machine/machine.h"

enum { PORT_HIDE, PORT_SHOW, PORT_ADDRESS_LOW, PORT_ADDRESS_HIGH, PORT_READ, PORT_WRITE, PORT_END };
// An address is a line within a cell, then the cell's place on the screen.
enum { CELLS = GRANULE_ROWS * GRANULE_COLUMNS, ADDRESSES = 16 * CELLS };

typedef struct {
    bool shown;
    bool written; // until then the memory is all zeros, and is not saved
    uint16_t address;
    uint8_t memory[ADDRESSES];
} Hrg;

static Hrg *hrg_of(const Granule *m) {
    return m->state[DEVICE_HRG];
}

static uint8_t read_dots(Granule *m, uint8_t port) {
    (void)port;
    return hrg_of(m)->memory[hrg_of(m)->address % ADDRESSES];
}

static void write_port(Granule *m, uint8_t port, uint8_t value) {
    Hrg *hrg = hrg_of(m);
    if (port == PORT_HIDE || port == PORT_SHOW) {
        hrg->shown = port == PORT_SHOW;
    } else if (port == PORT_ADDRESS_LOW) {
        hrg->address = (hrg->address & 0xFF00) | value;
    } else if (port == PORT_ADDRESS_HIGH) {
        hrg->address = (uint16_t)(value << 8 | (hrg->address & 0xFF));
    } else if (port == PORT_WRITE) {
        hrg->memory[hrg->address % ADDRESSES] = value;
        hrg->written = true;
    }
}

// The board has the leftmost dot in bit 0, and a frame has it in bit 5.
static uint8_t mirrored(unsigned dots) {
    const unsigned halves_swapped = (dots & 0x07) << 3 | (dots >> 3 & 0x07);
    return (halves_swapped & 0x12) | (halves_swapped & 0x09) << 2 | (halves_swapped >> 2 & 0x09);
}

static void show(const Granule *m, GranuleFrame *frame) {
    const Hrg *hrg = hrg_of(m);
    for (int y = 0; hrg->shown && y < GRANULE_SCREEN_HEIGHT; y++) {
        const uint8_t *line = hrg->memory + y % GRANULE_CELL_HEIGHT * CELLS +
                              y / GRANULE_CELL_HEIGHT * GRANULE_COLUMNS;
        for (int column = 0; column < GRANULE_COLUMNS; column++) {
            frame->bitmap[y][column] = mirrored(line[column]);
        }
    }
}

static void connect(Granule *m) {
    bus_claim_ports(m, PORT_HIDE, PORT_END, NULL, write_port);
    bus_claim_ports(m, PORT_READ, 1, read_dots, NULL);
}

static void power_on(Granule *m) {
    memset(hrg_of(m), 0, sizeof(Hrg));
}

// So that the reset button always brings back a prompt that can be read.
static void reset(Granule *m) {
    hrg_of(m)->shown = false;
}

static void stream(Stream *s, Granule *m) {
    Hrg *hrg = hrg_of(m);
    if (stream_reading(s)) {
        power_on(m);
    }
    STREAM_FLAG(s, hrg->shown);
    STREAM_16(s, hrg->address);
    STREAM_FLAG(s, hrg->written);
    stream_bytes(s, hrg->memory, hrg->written ? sizeof hrg->memory : 0);
}

const Device hrg_device = {
    .needs = FITTING_MODEL_1 | FITTING_BOARD(GRANULE_BOARD_HRG),
    .size = sizeof(Hrg),
    .connect = connect,
    .power_on = power_on,
    .reset = reset,
    .show = show,
    .stream = stream,
    .tag = "HRG1",
    .version = 1,
};
