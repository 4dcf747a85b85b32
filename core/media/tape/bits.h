// Reading a tape's pulses as the standard bits and bytes, at whatever speed it was recorded.
#ifndef MEDIA_TAPE_BITS_H
#define MEDIA_TAPE_BITS_H

#include "media/tape/tape.h"

typedef struct {
    const GranuleTape *tape;
    size_t next;       // the clock pulse of the next bit
    uint64_t period;   // of a bit
    bool silent;       // the recording has ended
    bool fast;         // at 1500 baud: see fast.h
    bool synchronised; // at 1500 baud, past the sync byte
} BitReader;

// Moves on to the start of the next leader, and takes its speed. False if there is none.
bool bits_find_leader(BitReader *reader);
// Moves to the first bit that is not part of the leader, and returns how many bits were.
size_t bits_skip_leader(BitReader *reader);
// The next byte, or -1 once the recording has ended.
int bits_read_byte(BitReader *reader);
// Passes over a silence if the same recording goes on after it, as one does when PRINT#-1 has
// stopped to work out a number. False if a leader, other sound or nothing follows.
bool bits_resume(BitReader *reader);

#endif
