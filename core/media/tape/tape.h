// The one tape model: the moments at which pulses pass the head. CAS and WAV are codecs of it.
#ifndef MEDIA_TAPE_TAPE_H
#define MEDIA_TAPE_TAPE_H

#include "granule/machine.h"
#include "granule/tape.h"

enum {
    TAPE_MILLISECOND = GRANULE_CLOCK_HZ / 1000,
    TAPE_BIT = 2 * TAPE_MILLISECOND, // at Level II's 500 baud: a clock pulse, and another for a 1
    TAPE_LEVEL_1_BIT = 2 * TAPE_BIT,
    TAPE_SILENCE = 250 * TAPE_MILLISECOND, // put before each recording
    TAPE_MAX_PULSES = 1 << 23,             // over two hours
    TAPE_SYNC = 0xA5,                      // ends a leader of zeros
};

enum { RECORDING_TRUE_SPEED = 1000 };

// The WAV file that a tape was heard from. New pulses are added to it, so that no sample is lost.
// Snapshots and rewind leave it out, since it may be very large.
typedef struct {
    GranuleBytes file;
    size_t pulses; // at the start of the tape, that stand for it
    int level;     // of its pulses, on a 16-bit scale
    int slowness;  // of RECORDING_TRUE_SPEED: its time, over the time that it is played in
} TapeRecording;

struct GranuleTape {
    uint64_t *pulses; // T-states from the start, rising
    size_t count, room;
    uint32_t revision; // whoever records adds one
    GranuleTapeFormat format;
    TapeRecording recording; // zeros if there is none
};

// Adds a pulse after the last. False if it would not be after it, the tape is full, or memory runs
// out.
bool tape_add_pulse(GranuleTape *tape, uint64_t time);
// The index of the first pulse later than `time`, or the count.
size_t tape_next_pulse(const GranuleTape *tape, uint64_t time);
// To a little after the last pulse.
uint64_t tape_length(const GranuleTape *tape);
// True if the first recording is at the Model III's 1500 baud.
bool tape_is_fast(const GranuleTape *tape);
// When the signal that rises at a pulse falls again.
uint64_t tape_fall(const GranuleTape *tape, size_t pulse);

// Gives a snapshot's tape the recording of the tape that it replaces, if it starts with the same
// pulses, or the caller knows that the recording was saved from it. Either may be NULL.
void tape_inherit(GranuleTape *heir, GranuleTape *tape, bool saved_from_heir);

// True if the file is a tape, even one that is too damaged to use.
bool tape_matches(const uint8_t *bytes, size_t size);

#endif
