// The cassette deck, and the tape in it. A model's ports work the motor and the signal.
#include "machine/machine.h"
#include "media/tape/state.h"
#include "media/tape/tape.h"

GranuleDeck granule_deck(const Granule *machine) {
    const Deck *deck = &machine->deck;
    const uint64_t length = deck->tape ? tape_length(deck->tape) : 0;
    const uint64_t position = deck_position(deck, now(machine));
    return (GranuleDeck){
        .position = position < length ? position : length,
        .length = length,
        .motor = deck->motor,
        .recording = deck->recording,
        .busy = deck_busy(deck, now(machine)),
    };
}

GranuleTape *granule_tape(const Granule *machine) {
    return machine->deck.tape;
}

void granule_wind_tape(Granule *machine, uint64_t position) {
    const uint64_t length = granule_deck(machine).length;
    deck_wind(&machine->deck, now(machine), position < length ? position : length);
    machine->disturbed = true;
}

GranuleTape *granule_swap_tape(Granule *machine, GranuleTape *tape) {
    GranuleTape *old = machine->deck.tape;
    machine->deck.tape = tape;
    machine->host.swaps++;
    granule_wind_tape(machine, 0);
    return old;
}

static void stream_deck(Stream *s, Granule *m) {
    deck_stream(s, &m->deck);
}

static void skip(Granule *m, Skip turns) {
    skip_time(turns, &m->deck.used);
}

const Device deck_device = {.skip = skip, .stream = stream_deck, .tag = "DECK", .version = 1};

static void release(Granule *m) {
    granule_tape_free(m->deck.tape);
}

static void stream_tape(Stream *s, Granule *m) {
    tape_stream(s, &m->deck.tape);
}

const Device tape_device = {
    .release = release,
    .stream = stream_tape,
    .tag = "TAPE",
    .version = 1,
    .bulky = true,
};
