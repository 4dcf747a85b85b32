#include "media/tape/fast.h"

#include "media/bytes.h"
#include "media/foreign.h"
#include "media/message.h"

enum { LEADER_BYTE = 0x55, LEADER_CYCLES = 64, SHORTEST_LEADER = 16, USUAL_LEADER = 256 };
enum { LEADER_END = 0x5555557F };
enum { LONGEST_PAUSE = TAPE_SILENCE * 4 / 5 };       // between the bytes of one recording
enum { HALF_PULSE = TAPE_MILLISECOND * 137 / 1000 }; // of one that stands alone
enum { COLOR_SYNC = 0x3C };

bool fast_alternates(uint64_t first, uint64_t second) {
    const uint64_t one = first < second ? first : second;
    const uint64_t zero = first + second - one;
    return one >= FAST_ONE * 6 / 10 && one <= FAST_ONE * 14 / 10 && 10 * zero > 14 * one &&
           zero < 3 * one;
}

static bool starts_cycle(const GranuleTape *tape, size_t pulse) {
    return pulse + 1 < tape->count && tape->pulses[pulse + 1] - tape->pulses[pulse] <= FAST_LONGEST;
}

// A writer that pauses between bytes does so with the signal high.
uint64_t tape_fall(const GranuleTape *tape, size_t pulse) {
    const uint64_t *at = tape->pulses + pulse;
    if (starts_cycle(tape, pulse)) {
        return (at[0] + at[1]) / 2;
    }
    const bool pauses = pulse > 0 && starts_cycle(tape, pulse - 1) &&
                        starts_cycle(tape, pulse + 1) && at[1] - at[0] <= LONGEST_PAUSE;
    return pauses ? at[1] - FAST_ZERO / 2 : at[0] + HALF_PULSE;
}

bool fast_leader_at(BitReader *reader, size_t pulse) {
    if (pulse + LEADER_CYCLES >= reader->tape->count) {
        return false;
    }
    const uint64_t *at = reader->tape->pulses + pulse;
    for (int i = 0; i + 2 <= LEADER_CYCLES; i++) {
        if (!fast_alternates(at[i + 1] - at[i], at[i + 2] - at[i + 1])) {
            return false;
        }
    }
    *reader = (BitReader){.tape = reader->tape,
                          .next = pulse,
                          .period = (at[LEADER_CYCLES] - at[0]) / LEADER_CYCLES,
                          .fast = true};
    return true;
}

// A leader's mean cycle lies halfway between a 1 and a 0.
static int read_bit(BitReader *reader) {
    const GranuleTape *tape = reader->tape;
    const uint64_t *at = tape->pulses + reader->next;
    reader->silent = reader->silent || reader->next + 1 >= tape->count;
    if (reader->silent) {
        return -1;
    }
    reader->next++;
    reader->silent = at[1] - at[0] > LONGEST_PAUSE;
    return reader->silent ? -1 : at[1] - at[0] < reader->period;
}

static int read_bits(BitReader *reader, int count) {
    int bits = 0;
    for (int i = 0; i < count && bits >= 0; i++) {
        const int bit = read_bit(reader);
        bits = bit < 0 ? -1 : bits << 1 | bit;
    }
    return bits;
}

// The leader ends where four 1s follow a 0, which a flaw in it would hardly make.
size_t fast_skip_leader(BitReader *reader) {
    size_t count = 0;
    for (BitReader ahead = *reader; !reader->silent && read_bits(&ahead, 5) != FAST_SYNC >> 3;
         ahead = *reader) {
        count += read_bit(reader) >= 0;
    }
    return count;
}

int fast_read_byte(BitReader *reader) {
    const int bits = read_bits(reader, reader->synchronised ? 9 : 8);
    reader->synchronised = true;
    return bits < 0 ? -1 : bits & 0xFF;
}

void fast_to_cas(BitReader *reader, GranuleBytes *file) {
    for (size_t leader = (fast_skip_leader(reader) + 4) / 8; leader > 0; leader--) {
        file->data[file->size++] = LEADER_BYTE;
    }
    size_t count = 0;
    for (int bit; (bit = read_bit(reader)) >= 0; count++) {
        file->data[file->size + count / 8] |= (uint8_t)(bit << (7 - count % 8));
    }
    file->size += (count + 7) / 8;
}

// A file made from a recording may start with a stray byte, or be a bit out of step.
static size_t count_leader(const uint8_t *bytes, size_t size) {
    size_t count = 1;
    while (count < size && bytes[count] == bytes[1]) {
        count++;
    }
    return size > 1 && (bytes[1] == LEADER_BYTE || bytes[1] == LEADER_BYTE << 1) ? count : 0;
}

bool fast_cas_matches(const uint8_t *bytes, size_t size) {
    const size_t leader = count_leader(bytes, size);
    return leader > SHORTEST_LEADER && leader < size;
}

// The ROM is busy for a moment after the sync byte.
bool fast_from_cas(GranuleTape *tape, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    const size_t leader = count_leader(bytes, size);
    if (bytes[leader] == COLOR_SYNC) {
        return message_set(message, "%s", COLOR_COMPUTER_TAPE);
    }
    const size_t added = leader < USUAL_LEADER - 1 ? USUAL_LEADER - leader : 0;
    uint64_t time = TAPE_SILENCE;
    uint32_t latest = 0;
    bool recorded = tape_add_pulse(tape, time);
    for (size_t i = 0; i < 8 * (added + size) && recorded; i++) {
        const uint8_t byte = bytes[i / 8 > added ? i / 8 - added : 1];
        const bool bit = byte >> (7 - i % 8) & 1;
        time += (bit ? FAST_ONE : FAST_ZERO) + (latest == LEADER_END ? TAPE_MILLISECOND : 0);
        latest = latest << 1 | bit;
        recorded = tape_add_pulse(tape, time);
    }
    return recorded || message_out_of_memory(message);
}
