#include "media/tape/bits.h"

#include "media/tape/fast.h"

enum { LEADER_BITS = 64 }; // evenly spaced pulses that make a leader
enum { SHORTEST_BIT = TAPE_BIT * 7 / 10, LONGEST_BIT = TAPE_LEVEL_1_BIT * 13 / 10 };
enum { SILENCE_BITS = 25 };

static bool is_steady(uint64_t gap, uint64_t first) {
    return gap >= SHORTEST_BIT && gap <= LONGEST_BIT && 5 * gap > 4 * first && 5 * gap < 6 * first;
}

// An echo that follows a pulse this closely is passed over.
static size_t pulse_after(const GranuleTape *tape, size_t pulse, uint64_t least_gap) {
    size_t next = pulse + 1;
    while (next < tape->count && tape->pulses[next] - tape->pulses[pulse] < least_gap) {
        next++;
    }
    return next;
}

bool bits_find_leader(BitReader *reader) {
    const GranuleTape *tape = reader->tape;
    size_t start = reader->next;
    uint64_t first_gap = 0;
    int steady = 0;
    for (size_t pulse = start, next; (next = pulse_after(tape, pulse, TAPE_BIT / 4)) < tape->count;
         pulse = next) {
        if (fast_leader_at(reader, pulse)) {
            return true;
        }
        const uint64_t gap = tape->pulses[next] - tape->pulses[pulse];
        if (!is_steady(gap, first_gap)) {
            start = pulse;
            first_gap = gap;
            steady = 0;
        }
        if (++steady == LEADER_BITS) {
            *reader =
                (BitReader){.tape = tape,
                            .next = start,
                            .period = (tape->pulses[next] - tape->pulses[start]) / LEADER_BITS};
            return true;
        }
    }
    return false;
}

bool tape_is_fast(const GranuleTape *tape) {
    BitReader reader = {.tape = tape};
    return bits_find_leader(&reader) && reader.fast;
}

static int read_bit(BitReader *reader) {
    if (reader->silent) {
        return -1;
    }
    const GranuleTape *tape = reader->tape;
    const size_t clock = reader->next;
    const size_t data = pulse_after(tape, clock, reader->period * 3 / 10);
    reader->next = pulse_after(tape, clock, reader->period * 3 / 4);
    reader->silent =
        reader->next == tape->count ||
        tape->pulses[reader->next] - tape->pulses[clock] > SILENCE_BITS * reader->period;
    return data < reader->next;
}

int bits_read_byte(BitReader *reader) {
    if (reader->fast) {
        return fast_read_byte(reader);
    }
    int byte = 0;
    for (int i = 0; i < 8 && byte >= 0; i++) {
        const int bit = read_bit(reader);
        byte = bit < 0 ? -1 : byte << 1 | bit;
    }
    return byte;
}

bool bits_resume(BitReader *reader) {
    BitReader ahead = *reader;
    ahead.silent = ahead.next == ahead.tape->count;
    if (bits_read_byte(&ahead) <= 0) {
        return false;
    }
    const uint64_t *pulses = reader->tape->pulses;
    const uint64_t span = pulses[ahead.next - 1] - pulses[reader->next];
    reader->silent = span < 6 * reader->period || span > 8 * reader->period;
    return !reader->silent;
}

// A 1 with two bytes of zeros behind it is a flaw in the leader, not its end.
static bool at_leader_bit(BitReader reader) {
    const int bit = read_bit(&reader);
    return bit == 0 || (bit == 1 && bits_read_byte(&reader) == 0 && bits_read_byte(&reader) == 0);
}

size_t bits_skip_leader(BitReader *reader) {
    if (reader->fast) {
        return fast_skip_leader(reader);
    }
    size_t count = 0;
    for (; at_leader_bit(*reader); count++) {
        read_bit(reader);
    }
    return count;
}
