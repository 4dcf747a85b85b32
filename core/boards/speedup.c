// A speed-up kit: bit 0 of port FEH doubles the CPU's rate. All else keeps time. The kits with
// several rates are not modelled.
#include "machine/machine.h"

enum { PORT = 0xFE, FAST = 0x01 };

static void write_rate(Granule *m, uint8_t port, uint8_t value) {
    (void)port;
    time_set_rate(m, value & FAST ? 2 : 1, 1);
}

static void connect(Granule *m) {
    bus_claim_ports(m, PORT, 1, NULL, write_rate);
}

// The ROM times its boot and its tapes for a stock CPU.
static void reset(Granule *m) {
    write_rate(m, PORT, 0);
}

// The rate is saved with the CPU, so this section only says that the kit is fitted.
static void stream(Stream *s, Granule *m) {
    (void)s, (void)m;
}

const Device speedup_device = {
    .needs = FITTING_MODEL_1 | FITTING_BOARD(GRANULE_BOARD_SPEEDUP),
    .connect = connect,
    .reset = reset,
    .stream = stream,
    .tag = "FAST",
    .version = 1,
};
