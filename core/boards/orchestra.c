// The Orchestra-85 and the Orchestra-90: a signed 8-bit converter for each ear. The two boards
// differ only in their ports, and both sets answer. Sources disagree on which port is the left.
//
// A program for the earlier mono board writes to port BDH, which here plays in both ears.
#include "machine/machine.h"
#include "machine/sound.h"

enum { LEFT_85 = 0xB9, RIGHT_85 = 0xB5, LEFT_90 = 0x79, RIGHT_90 = 0x75, MONO = 0xBD };

typedef struct {
    uint8_t left, right;
} Orchestra;

static Orchestra *orchestra_of(const Granule *m) {
    return m->state[DEVICE_ORCHESTRA];
}

static void play(Granule *m) {
    sound_set_converters(m, (int8_t)orchestra_of(m)->left, (int8_t)orchestra_of(m)->right);
}

static void write_sample(Granule *m, uint8_t port, uint8_t value) {
    Orchestra *orchestra = orchestra_of(m);
    orchestra->left = port == RIGHT_85 || port == RIGHT_90 ? orchestra->left : value;
    orchestra->right = port == LEFT_85 || port == LEFT_90 ? orchestra->right : value;
    play(m);
}

static void connect(Granule *m) {
    static const uint8_t ports[] = {LEFT_85, RIGHT_85, LEFT_90, RIGHT_90, MONO};
    for (size_t i = 0; i < sizeof ports; i++) {
        bus_claim_ports(m, ports[i], 1, NULL, write_sample);
    }
    play(m);
}

static void power_on(Granule *m) {
    *orchestra_of(m) = (Orchestra){0};
    play(m);
}

static void stream(Stream *s, Granule *m) {
    STREAM_8(s, orchestra_of(m)->left);
    STREAM_8(s, orchestra_of(m)->right);
}

const Device orchestra_device = {
    .needs = FITTING_BOARD(GRANULE_BOARD_ORCHESTRA),
    .size = sizeof(Orchestra),
    .connect = connect,
    .power_on = power_on,
    .stream = stream,
    .tag = "ORCH",
    .version = 1,
};
