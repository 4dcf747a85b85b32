#include "chips/deck.h"

#include "media/tape/tape.h"

#define IDLE_TIME MILLISECONDS(100)

enum { LEVEL_MIDDLE, LEVEL_HIGH, LEVEL_LOW, LEVEL_BITS = 2, LEVEL_MASK = 0x03 };
// A pulse goes high, low and back. Sound, which some games make with the motor on, does not.
enum {
    PULSE = (LEVEL_HIGH << LEVEL_BITS | LEVEL_LOW) << LEVEL_BITS | LEVEL_MIDDLE,
    PULSE_MASK = 0x3F
};
enum { FEWEST_PULSES = 256 }; // that could still be a recording, at the end of a tape

uint64_t deck_position(const Deck *deck, uint64_t time) {
    return deck->position + (deck->motor ? time - deck->updated : 0);
}

static size_t pulses_left(const Deck *deck) {
    const size_t count = deck->tape ? deck->tape->count : 0;
    return count > deck->next_pulse ? count - deck->next_pulse : 0;
}

static void latch_pulses(Deck *deck, uint64_t time) {
    const uint64_t position = deck_position(deck, time);
    while (pulses_left(deck) > 0 && deck->tape->pulses[deck->next_pulse] <= position) {
        deck->next_pulse++;
        deck->latch = true;
    }
}

static void move_to(Deck *deck, uint64_t time, uint64_t position) {
    deck->position = position;
    deck->updated = time;
    deck->next_pulse = deck->tape ? (uint32_t)tape_next_pulse(deck->tape, position) : 0;
}

// Recordings that follow one another, as PRINT#-1 makes them, are played back from the first.
static void start_recording(Deck *deck, uint64_t time) {
    const uint64_t end = tape_length(deck->tape);
    deck->replay_from = deck->unplayed ? deck->replay_from : end;
    deck->recording = deck->unplayed = true;
    move_to(deck, time, end + TAPE_SILENCE);
}

static void record_pulse(Deck *deck, uint64_t time) {
    const uint64_t width = time - deck->pulse_start;
    if (width > TAPE_MILLISECOND || (!deck->tape && !(deck->tape = granule_tape_new()))) {
        return;
    }
    if (!deck->recording) {
        start_recording(deck, time);
    }
    if (tape_add_pulse(deck->tape, deck->position - width)) {
        deck->next_pulse = (uint32_t)deck->tape->count;
        deck->used = time;
        deck->tape->revision++;
    }
}

bool deck_read(Deck *deck, uint64_t time) {
    if (deck->motor) {
        latch_pulses(deck, time);
        deck->used = time;
        deck->unplayed &= deck->recording;
    }
    return deck->latch;
}

uint64_t deck_next_pulse(const Deck *deck, uint64_t time) {
    return deck->motor && pulses_left(deck) > 0
               ? time + deck->tape->pulses[deck->next_pulse] - deck_position(deck, time)
               : NEVER;
}

void deck_write(Deck *deck, uint64_t time, bool motor, uint8_t level) {
    latch_pulses(deck, time);
    deck->position = deck_position(deck, time);
    deck->updated = time;
    if (motor && !deck->motor && pulses_left(deck) < FEWEST_PULSES && deck->position > 0) {
        move_to(deck, time, deck->replay_from);
    }
    deck->latch = false;
    deck->motor = motor;
    deck->recording &= motor;
    if (level == (deck->output & LEVEL_MASK)) {
        return;
    }
    deck->output = (uint8_t)(deck->output << LEVEL_BITS | level) & PULSE_MASK;
    if (level == LEVEL_HIGH) {
        deck->pulse_start = time;
    } else if (motor && deck->output == PULSE) {
        record_pulse(deck, time);
    }
}

void deck_record_rise(Deck *deck, uint64_t time) {
    record_pulse(deck, time);
}

// The index of the first pulse after `position`, which is seldom far from the latch's.
static size_t pulse_after(const Deck *deck, uint64_t position) {
    const GranuleTape *tape = deck->tape;
    const size_t next = deck->next_pulse;
    const bool same = next > 0 && next < tape->count && tape->pulses[next - 1] <= position &&
                      position < tape->pulses[next];
    return same ? next : tape_next_pulse(tape, position);
}

bool deck_level(const Deck *deck, uint64_t time) {
    const uint64_t position = deck_position(deck, time);
    const size_t next = deck->tape && deck->motor ? pulse_after(deck, position) : 0;
    return next > 0 && position < tape_fall(deck->tape, next - 1);
}

uint64_t deck_next_edge(const Deck *deck, uint64_t time) {
    if (!deck->tape || !deck->motor) {
        return NEVER;
    }
    const uint64_t position = deck_position(deck, time);
    const size_t next = pulse_after(deck, position);
    if (deck_level(deck, time)) {
        return time + tape_fall(deck->tape, next - 1) - position;
    }
    return next < deck->tape->count ? time + deck->tape->pulses[next] - position : NEVER;
}

void deck_wind(Deck *deck, uint64_t time, uint64_t position) {
    move_to(deck, time, position);
    deck->replay_from = 0;
    deck->recording = deck->unplayed = false;
}

bool deck_busy(const Deck *deck, uint64_t time) {
    return deck->motor && time - deck->used < IDLE_TIME &&
           (deck->recording || pulses_left(deck) > 0);
}

void deck_stream(Stream *s, Deck *deck) {
    STREAM_64(s, deck->position);
    STREAM_64(s, deck->updated);
    STREAM_64(s, deck->used);
    STREAM_64(s, deck->pulse_start);
    STREAM_64(s, deck->replay_from);
    STREAM_32(s, deck->next_pulse);
    STREAM_8(s, deck->output);
    STREAM_FLAG(s, deck->motor);
    STREAM_FLAG(s, deck->latch);
    STREAM_FLAG(s, deck->recording);
    STREAM_FLAG(s, deck->unplayed);
}
