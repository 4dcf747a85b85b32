#include "machine/cassette.h"

#include "machine/machine.h"
#include "media/tape/tape.h"

#define IDLE_TIME MILLISECONDS(100)

enum { LEVEL_MIDDLE, LEVEL_HIGH, LEVEL_LOW, LEVEL_BITS = 2 };
// A pulse goes high, low and back. Sound, which some games make with the motor on, does not.
enum {
    PULSE = (LEVEL_HIGH << LEVEL_BITS | LEVEL_LOW) << LEVEL_BITS | LEVEL_MIDDLE,
    PULSE_MASK = 0x3F
};
enum { FEWEST_PULSES = 256 }; // that could still be a recording, at the end of a tape

static uint64_t position_now(const Granule *m) {
    const Deck *deck = &m->cassette.deck;
    return deck->position + (deck->motor ? now(m) - deck->updated : 0);
}

static size_t pulses_left(const Cassette *cassette) {
    const size_t count = cassette->tape ? cassette->tape->count : 0;
    return count > cassette->deck.next_pulse ? count - cassette->deck.next_pulse : 0;
}

static void catch_up(Granule *m) {
    Deck *deck = &m->cassette.deck;
    deck->position = position_now(m);
    deck->updated = now(m);
    while (pulses_left(&m->cassette) > 0 &&
           m->cassette.tape->pulses[deck->next_pulse] <= deck->position) {
        deck->next_pulse++;
        deck->latch = true;
    }
}

static void move_to(Granule *m, uint64_t position) {
    Deck *deck = &m->cassette.deck;
    deck->position = position;
    deck->updated = now(m);
    deck->next_pulse = m->cassette.tape ? (uint32_t)tape_next_pulse(m->cassette.tape, position) : 0;
}

// Recordings that follow one another, as PRINT#-1 makes them, are played back from the first.
static void start_recording(Granule *m) {
    Deck *deck = &m->cassette.deck;
    const uint64_t end = tape_length(m->cassette.tape);
    deck->replay_from = deck->unplayed ? deck->replay_from : end;
    deck->recording = deck->unplayed = true;
    move_to(m, end + TAPE_SILENCE);
}

static void record_pulse(Granule *m) {
    Cassette *cassette = &m->cassette;
    Deck *deck = &cassette->deck;
    const uint64_t width = now(m) - deck->pulse_start;
    if (width > TAPE_MILLISECOND || (!cassette->tape && !(cassette->tape = granule_tape_new()))) {
        return;
    }
    if (!deck->recording) {
        start_recording(m);
    }
    if (tape_add_pulse(cassette->tape, deck->position - width)) {
        deck->next_pulse = (uint32_t)cassette->tape->count;
        deck->used = now(m);
        cassette->tape->revision++;
    }
}

bool cassette_read(Granule *m) {
    Deck *deck = &m->cassette.deck;
    if (deck->motor) {
        catch_up(m);
        deck->used = now(m);
        deck->unplayed &= deck->recording;
    }
    return deck->latch;
}

void cassette_write(Granule *m, uint8_t port_ff) {
    Deck *deck = &m->cassette.deck;
    const bool motor = port_ff & PORT_FF_MOTOR;
    const uint8_t level = port_ff & PORT_FF_LEVEL;
    catch_up(m);
    if (motor && !deck->motor && pulses_left(&m->cassette) < FEWEST_PULSES && deck->position > 0) {
        move_to(m, deck->replay_from);
    }
    deck->latch = false;
    deck->motor = motor;
    deck->recording &= motor;
    if (level == (deck->output & PORT_FF_LEVEL)) {
        return;
    }
    deck->output = (uint8_t)(deck->output << LEVEL_BITS | level) & PULSE_MASK;
    if (level == LEVEL_HIGH) {
        deck->pulse_start = now(m);
    } else if (motor && deck->output == PULSE) {
        record_pulse(m);
    }
}

bool cassette_awaited(const Granule *m) {
    const Deck *deck = &m->cassette.deck;
    return deck->motor && now(m) - deck->used < IDLE_TIME &&
           (deck->recording || pulses_left(&m->cassette) > 0);
}

GranuleDeck granule_deck(const Granule *machine) {
    const Cassette *cassette = &machine->cassette;
    const uint64_t length = cassette->tape ? tape_length(cassette->tape) : 0;
    return (GranuleDeck){
        .position = position_now(machine) < length ? position_now(machine) : length,
        .length = length,
        .motor = cassette->deck.motor,
        .recording = cassette->deck.recording,
        .busy = cassette_awaited(machine),
    };
}

GranuleTape *granule_tape(const Granule *machine) {
    return machine->cassette.tape;
}

void granule_wind_tape(Granule *machine, uint64_t position) {
    Deck *deck = &machine->cassette.deck;
    const uint64_t length = granule_deck(machine).length;
    move_to(machine, position < length ? position : length);
    deck->replay_from = 0;
    machine->disturbed = true;
    deck->recording = deck->unplayed = false;
}

GranuleTape *granule_swap_tape(Granule *machine, GranuleTape *tape) {
    GranuleTape *old = machine->cassette.tape;
    machine->cassette.tape = tape;
    machine->swaps++;
    granule_wind_tape(machine, 0);
    return old;
}
