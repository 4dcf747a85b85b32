#include "models/model3/cassette.h"

#include "machine/machine.h"
#include "machine/sound.h"
#include "media/tape/fast.h"
#include "models/model3/interrupts.h"
#include "models/model3/model3.h"

enum { PORT_TAPE = 0xFC, PORT_WIDTH = 4 };
enum { READ_LATCH = 0x80, READ_MODES = 0x7E, READ_LEVEL = 0x01 };
enum { LEVEL_BITS = 0x03, LEVEL_HIGH = 1, LEVEL_LOW = 2 };
enum { LEADER_CYCLES = 32 }; // that tell a recording from a game's sound

typedef struct {
    uint8_t level;
    uint8_t leader;       // cycles in a row that were long and short by turns, up to enough
    uint64_t rise, cycle; // when the output last rose, and how long after the time before
} Cassette;

static Cassette *cassette_of(const Granule *m) {
    return m->state[DEVICE_MODEL_3_CASSETTE];
}

void model3_watch_tape(Granule *m) {
    const bool wanted = model3_irq_mask(m) & (IRQ_TAPE_RISE | IRQ_TAPE_FALL);
    event_schedule(m, DEVICE_MODEL_3_CASSETTE, wanted ? deck_next_edge(&m->deck, now(m)) : NEVER);
}

static void pass_edge(Granule *m, uint64_t time) {
    const uint8_t edge = deck_level(&m->deck, time) ? IRQ_TAPE_RISE : IRQ_TAPE_FALL;
    model3_set_irq(m, edge & model3_irq_mask(m), true);
    event_schedule(m, DEVICE_MODEL_3_CASSETTE, deck_next_edge(&m->deck, time));
}

void model3_set_motor(Granule *m, bool on) {
    if (on != m->deck.motor) {
        cassette_of(m)->leader = 0;
        deck_write(&m->deck, now(m), on, cassette_of(m)->level);
        model3_watch_tape(m);
    }
}

static uint8_t read_tape(Granule *m, uint8_t port) {
    (void)port;
    model3_set_irq(m, IRQ_TAPE_RISE | IRQ_TAPE_FALL, false);
    return (deck_read(&m->deck, now(m)) ? READ_LATCH : 0) | (model3_modes(m) & READ_MODES) |
           (deck_level(&m->deck, now(m)) ? READ_LEVEL : 0);
}

static void record_rise(Granule *m) {
    Cassette *cassette = cassette_of(m);
    const uint64_t cycle = now(m) - cassette->rise;
    if (cassette->leader < LEADER_CYCLES) {
        cassette->leader = fast_alternates(cassette->cycle, cycle) ? cassette->leader + 1 : 0;
    } else {
        deck_record_rise(&m->deck, now(m));
    }
    cassette->rise = now(m);
    cassette->cycle = cycle;
}

static void write_tape(Granule *m, uint8_t port, uint8_t value) {
    (void)port;
    Cassette *cassette = cassette_of(m);
    const bool rises = cassette->level == LEVEL_LOW && (value & LEVEL_BITS) == LEVEL_HIGH;
    cassette->level = value & LEVEL_BITS;
    deck_write(&m->deck, now(m), m->deck.motor, cassette->level);
    sound_set_cassette(m, cassette->level);
    if (rises && m->deck.motor) {
        record_rise(m);
    }
}

static void connect(Granule *m) {
    bus_claim_ports(m, PORT_TAPE, PORT_WIDTH, read_tape, write_tape);
    sound_set_cassette(m, cassette_of(m)->level);
}

static void power_on(Granule *m) {
    *cassette_of(m) = (Cassette){0};
    deck_write(&m->deck, now(m), false, 0);
    sound_set_cassette(m, 0);
}

static void stream(Stream *s, Granule *m) {
    Cassette *cassette = cassette_of(m);
    STREAM_UP_TO(s, cassette->level, 1, LEVEL_BITS);
    STREAM_8(s, cassette->leader);
    STREAM_64(s, cassette->rise);
    STREAM_64(s, cassette->cycle);
}

const Device model3_cassette_device = {
    .needs = FITTING_MODEL_3,
    .size = sizeof(Cassette),
    .connect = connect,
    .power_on = power_on,
    .reset = power_on,
    .wake = pass_edge,
    .stream = stream,
    .tag = "CAS3",
    .version = 1,
};
