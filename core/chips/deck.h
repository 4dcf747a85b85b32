// A cassette deck, pulse by pulse. The tape moves while the motor relay is on, and its position is
// worked out only when it is asked for.
//
// The deck works its own buttons: it records at the end of the tape, and winds back from there to
// play. Volume is not modelled.
#ifndef CHIPS_DECK_H
#define CHIPS_DECK_H

#include "chips/ticks.h"
#include "granule/tape.h"

typedef struct {
    GranuleTape *tape; // or NULL
    uint64_t position; // on the tape, at the time `updated`
    uint64_t updated;
    uint64_t used;        // when the guest last listened, or recorded a pulse
    uint64_t pulse_start; // when the output last went high
    uint64_t replay_from; // where the latest run of recordings begins
    uint32_t next_pulse;  // the first that the latch has yet to see
    uint8_t output;       // the last three levels, the newest in bits 0 and 1
    bool motor, latch;
    bool recording; // since the motor last started
    bool unplayed;  // nothing has been played since the last recording
} Deck;

// Whether a pulse has passed since the last deck_write.
bool deck_read(Deck *deck, uint64_t time);
// When the next will pass, or NEVER. Only just after deck_read.
uint64_t deck_next_pulse(const Deck *deck, uint64_t time);
// `level` is two bits: 1 for high, 2 for low.
void deck_write(Deck *deck, uint64_t time, bool motor, uint8_t level);
// For a machine that sees the signal itself: whether it is high, and the next time that it changes,
// or NEVER.
bool deck_level(const Deck *deck, uint64_t time);
uint64_t deck_next_edge(const Deck *deck, uint64_t time);
// Records the rise of a cycle, which deck_write would take for sound.
void deck_record_rise(Deck *deck, uint64_t time);
void deck_wind(Deck *deck, uint64_t time, uint64_t position);
uint64_t deck_position(const Deck *deck, uint64_t time);
// Whether the guest is loading or saving.
bool deck_busy(const Deck *deck, uint64_t time);
// All but the tape.
void deck_stream(Stream *s, Deck *deck);

#endif
