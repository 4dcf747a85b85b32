// The cassette deck, pulse by pulse. The tape moves while the motor relay is on, and its position
// is worked out only when the guest touches port FFH.
//
// The deck works its own buttons: it records at the end of the tape, and winds back from there to
// play. One deck answers to both of the Expansion Interface's sockets. Volume is not modelled.
#ifndef MACHINE_CASSETTE_H
#define MACHINE_CASSETTE_H

#include "granule/tape.h"

typedef struct {
    uint64_t position; // on the tape, when the clock read `updated`
    uint64_t updated;
    uint64_t used;        // the clock when the guest last listened, or recorded a pulse
    uint64_t pulse_start; // the clock when the output last went high
    uint64_t replay_from; // where the latest run of recordings begins
    uint32_t next_pulse;  // the first after `position`
    uint8_t output;       // the last three levels, the newest in bits 0 and 1
    bool motor, latch;
    bool recording; // since the motor last started
    bool unplayed;  // nothing has been played since the last recording
} Deck;

typedef struct {
    Deck deck;
    GranuleTape *tape; // or NULL
} Cassette;

// Bit 7 of port FFH: whether a pulse has passed since the port was written.
bool cassette_read(Granule *m);
void cassette_write(Granule *m, uint8_t port_ff);
// Whether the guest is loading or saving.
bool cassette_awaited(const Granule *m);

#endif
