// A joystick on port 0, as Alpha Products and Big Five's TRISSTICK had it. A line reads 0 while it
// is held.
#include "machine/machine.h"

#define IN_USE_GAP MILLISECONDS(1000) // the longest pause between a game's reads

enum { PORT = 0x00, LINES = 0x1F };

typedef struct {
    uint8_t held;
    uint8_t reads; // in a row, up to 2: one alone may be a test for the stick, or for an HRG1B
    uint64_t last_read;
} Joystick;

static Joystick *joystick_of(const Granule *m) {
    return m->state[DEVICE_JOYSTICK];
}

void granule_joystick(Granule *machine, unsigned lines) {
    Joystick *stick = joystick_of(machine);
    if (device_fitted(machine, DEVICE_JOYSTICK) && stick->held != (lines & LINES)) {
        stick->held = lines & LINES;
        machine->disturbed = true;
    }
}

static bool was_read_lately(const Granule *m) {
    return now(m) - joystick_of(m)->last_read < IN_USE_GAP;
}

bool granule_joystick_in_use(const Granule *machine) {
    return device_fitted(machine, DEVICE_JOYSTICK) && joystick_of(machine)->reads > 1 &&
           was_read_lately(machine);
}

static uint8_t read_lines(Granule *m, uint8_t port) {
    (void)port;
    Joystick *stick = joystick_of(m);
    const uint8_t reads = stick->reads > 0 && was_read_lately(m) ? 2 : 1;
    if (reads == stick->reads) {
        polling_steady(m, NEVER);
    }
    stick->reads = reads;
    stick->last_read = now(m);
    return (uint8_t)~stick->held;
}

static void connect(Granule *m) {
    bus_claim_ports(m, PORT, 1, read_lines, NULL);
}

static void power_on(Granule *m) {
    *joystick_of(m) = (Joystick){0};
}

static void skip(Granule *m, Skip turns) {
    skip_time(turns, &joystick_of(m)->last_read);
}

static void stream(Stream *s, Granule *m) {
    Joystick *stick = joystick_of(m);
    STREAM_UP_TO(s, stick->held, 1, LINES);
    STREAM_8(s, stick->reads);
    STREAM_64(s, stick->last_read);
}

const Device joystick_device = {
    .needs = FITTING_BOARD(GRANULE_BOARD_JOYSTICK),
    .size = sizeof(Joystick),
    .connect = connect,
    .power_on = power_on,
    .skip = skip,
    .stream = stream,
    .tag = "STIK",
    .version = 1,
};
