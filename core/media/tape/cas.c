#include "media/tape/cas.h"

#include <stdlib.h>

#include "granule/limits.h"
#include "media/bytes.h"
#include "media/foreign.h"
#include "media/message.h"
#include "media/tape/bits.h"
#include "media/tape/contents.h"
#include "media/tape/fast.h"

enum { SHORTEST_LEADER = 16, USUAL_LEADER = 255 }; // bytes
enum { BYTE_GAP = TAPE_MILLISECOND / 4 }; // about what the ROM leaves as it writes a program

static size_t count_leader(const uint8_t *bytes, size_t size) {
    size_t count = 0;
    while (count < size && bytes[count] == 0) {
        count++;
    }
    return count;
}

// A file made from a recording may have its bytes out of step with the tape's.
static bool starts_with_sync(const uint8_t *bytes, size_t size) {
    unsigned bits = size >= 2 ? (unsigned)(bytes[0] << 8 | bytes[1]) : 0;
    while (bits > 0 && bits < 0x8000) {
        bits <<= 1;
    }
    return bits >> 8 == TAPE_SYNC;
}

// Either a leader and its sync byte will do, or one of them and the header of a program.
bool cas_matches(const uint8_t *bytes, size_t size) {
    const size_t leader = count_leader(bytes, size);
    if (leader == size) {
        return false;
    }
    const bool synchronised = starts_with_sync(bytes + leader, size - leader);
    const bool program = contents_open_program(bytes + leader + 1, size - leader - 1);
    return (leader >= SHORTEST_LEADER) + synchronised + program >= 2 ||
           fast_cas_matches(bytes, size);
}

typedef struct {
    GranuleTape *tape;
    uint64_t time, period;
} Recorder;

static bool record_byte(Recorder *recorder, uint8_t byte) {
    bool recorded = true;
    for (int bit = 7; bit >= 0 && recorded; bit--, recorder->time += recorder->period) {
        recorded = tape_add_pulse(recorder->tape, recorder->time) &&
                   (!(byte >> bit & 1) ||
                    tape_add_pulse(recorder->tape, recorder->time + recorder->period / 2));
    }
    return recorded;
}

// The ROM is busy for a moment after a sync byte, as it was when it wrote one, and would miss a
// bit that followed at once. It needs BYTE_GAP too, to compare the name in CLOAD "A".
static bool record(Recorder *recorder, const uint8_t *bytes, size_t size) {
    size_t zeros = 0;
    for (size_t i = 0; i < size; i++) {
        if (!record_byte(recorder, bytes[i])) {
            return false;
        }
        recorder->time += BYTE_GAP;
        if (bytes[i] == TAPE_SYNC && (zeros >= SHORTEST_LEADER || zeros == i)) {
            recorder->time += TAPE_MILLISECOND;
        }
        zeros = bytes[i] == 0 ? zeros + 1 : 0;
    }
    return true;
}

// The same recording with its first bit at the start of a byte.
static bool realign(const uint8_t *bytes, size_t size, GranuleBytes *aligned,
                    GranuleMessage *message) {
    const size_t leader = count_leader(bytes, size);
    const size_t added = leader < SHORTEST_LEADER ? USUAL_LEADER - leader : 0;
    int shift = 0;
    while (starts_with_sync(bytes + leader, size - leader) && bytes[leader] << shift < 0x80) {
        shift++;
    }
    if (!bytes_allocate(aligned, added + size, message)) {
        return false;
    }
    for (size_t i = leader; i < size; i++) {
        aligned->data[added + i] =
            (uint8_t)((bytes[i] << 8 | (i + 1 < size ? bytes[i + 1] : 0)) << shift >> 8);
    }
    return true;
}

bool cas_decode(GranuleTape *tape, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    const char *foreign = foreign_file(bytes, size);
    if (foreign) {
        return message_set(message, "%s", foreign);
    }
    if (!cas_matches(bytes, size) && count_leader(bytes, size) < SHORTEST_LEADER) {
        return message_set(message, "not a CAS or WAV tape");
    }
    if (!message_within_limit(message, size, GRANULE_CAS_LIMIT, "a CAS tape")) {
        return false;
    }
    if (fast_cas_matches(bytes, size)) {
        return fast_from_cas(tape, bytes, size, message);
    }
    GranuleBytes aligned;
    if (!realign(bytes, size, &aligned, message)) {
        return false;
    }
    const size_t body = min_size(count_leader(aligned.data, aligned.size) + 1, aligned.size);
    const bool level_1 = contents_are_level_1(aligned.data + body, aligned.size - body);
    Recorder recorder = {tape, TAPE_SILENCE, level_1 ? TAPE_LEVEL_1_BIT : TAPE_BIT};
    const bool recorded = record(&recorder, aligned.data, aligned.size);
    free(aligned.data);
    return recorded || message_out_of_memory(message);
}

static void add_recording(BitReader *reader, GranuleBytes *file) {
    file->size += (bits_skip_leader(reader) + 4) / 8;
    do {
        for (int byte; (byte = bits_read_byte(reader)) >= 0;) {
            file->data[file->size++] = (uint8_t)byte;
        }
    } while (bits_resume(reader));
}

bool cas_encode(const GranuleTape *tape, GranuleBytes *file, GranuleMessage *message) {
    if (!bytes_allocate(file, tape->count / 6 + 1, message)) { // recordings are rounded up
        return false;
    }
    file->size = 0;
    size_t pulses_read = 0;
    const bool fast = tape_is_fast(tape);
    bool mixed = false;
    for (BitReader reader = {.tape = tape}; bits_find_leader(&reader);) {
        const size_t start = reader.next;
        (reader.fast ? fast_to_cas : add_recording)(&reader, file);
        pulses_read += reader.next - start + (reader.fast && reader.next + 1 == tape->count);
        mixed |= reader.fast != fast;
    }
    if (mixed || (pulses_read == 0 && tape->count > 0)) {
        free(file->data);
        *file = (GranuleBytes){0};
        return message_set(message, "the tape has %s, so only WAV can hold it",
                           mixed ? "recordings at both 500 and 1500 baud"
                                 : "no standard recording");
    }
    const size_t noise = tape->format == GRANULE_TAPE_WAV ? tape->count / 20 : 0;
    if (tape->count - pulses_read > noise) {
        message_set(message,
                    "part of the tape is not a standard recording, and only WAV can hold that");
    }
    return true;
}
