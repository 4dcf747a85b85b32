// The Model III's 1500 baud. A bit is one cycle, from a pulse to the next: short for a 1 and twice
// as long for a 0. The leader is 55H over and over, then comes 7FH, and each later byte follows a 0
// bit, which is as long as the writer needs. A CAS file holds all of these bits.
#ifndef MEDIA_TAPE_FAST_H
#define MEDIA_TAPE_FAST_H

#include "media/tape/bits.h"

enum {
    FAST_ONE = TAPE_MILLISECOND * 376 / 1000,
    FAST_ZERO = 2 * FAST_ONE,
    FAST_LONGEST = TAPE_MILLISECOND * 9 / 10, // pulses that are further apart make no cycle
    FAST_SYNC = 0x7F,
};

// Whether two cycles in a row could be part of a leader.
bool fast_alternates(uint64_t first, uint64_t second);
// If a leader starts at `pulse`, moves the reader there and takes its speed.
bool fast_leader_at(BitReader *reader, size_t pulse);
// As bits_skip_leader and bits_read_byte.
size_t fast_skip_leader(BitReader *reader);
int fast_read_byte(BitReader *reader);
// Adds the recording at the reader to a CAS file, which must have the room.
void fast_to_cas(BitReader *reader, GranuleBytes *file);

// True for a CAS file with this leader. The Color Computer's have it too, before another sync byte.
bool fast_cas_matches(const uint8_t *bytes, size_t size);
bool fast_from_cas(GranuleTape *tape, const uint8_t *bytes, size_t size, GranuleMessage *message);

#endif
