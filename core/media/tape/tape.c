#include "media/tape/tape.h"

#include <stdlib.h>
#include <string.h>

#include "media/message.h"
#include "media/tape/cas.h"
#include "media/tape/wav.h"

#define LATEST_PULSE (1ULL << 48) // safe to multiply by a sample rate

enum { FIRST_ROOM = 4096, TAIL = 10 * TAPE_BIT };

GranuleTape *granule_tape_new(void) {
    return calloc(1, sizeof(GranuleTape));
}

void granule_tape_free(GranuleTape *tape) {
    if (tape) {
        free(tape->pulses);
        free(tape->recording.file.data);
        free(tape);
    }
}

static bool make_room(GranuleTape *tape, size_t room) {
    uint64_t *pulses = realloc(tape->pulses, room * sizeof *pulses);
    if (pulses) {
        tape->pulses = pulses;
        tape->room = room;
    }
    return pulses != NULL;
}

bool tape_add_pulse(GranuleTape *tape, uint64_t time) {
    const bool in_order =
        time < LATEST_PULSE && (tape->count == 0 || time >= tape->pulses[tape->count - 1]);
    if (!in_order || tape->count == TAPE_MAX_PULSES ||
        (tape->count == tape->room && !make_room(tape, tape->room ? 2 * tape->room : FIRST_ROOM))) {
        return false;
    }
    tape->pulses[tape->count++] = time;
    return true;
}

size_t tape_next_pulse(const GranuleTape *tape, uint64_t time) {
    size_t low = 0;
    for (size_t high = tape->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (tape->pulses[middle] <= time) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

uint64_t tape_length(const GranuleTape *tape) {
    return tape->count > 0 ? tape->pulses[tape->count - 1] + TAIL : 0;
}

GranuleTapeFormat granule_tape_format(const GranuleTape *tape) {
    return tape->format;
}

uint32_t granule_tape_revision(const GranuleTape *tape) {
    return tape->revision;
}

// Pulses that were added to a recording are not at quite the same times once it is heard again.
void tape_inherit(GranuleTape *heir, GranuleTape *tape, bool saved_from_heir) {
    if (!tape || !heir || !tape->recording.file.data) {
        return;
    }
    const size_t heard = tape->recording.pulses;
    if (saved_from_heir ||
        (heard <= heir->count && heard <= tape->count &&
         memcmp(tape->pulses, heir->pulses, heard * sizeof *tape->pulses) == 0)) {
        free(heir->recording.file.data);
        heir->recording = tape->recording;
        heir->recording.pulses = saved_from_heir ? heir->count : heard;
        tape->recording = (TapeRecording){0};
    }
}

bool tape_matches(const uint8_t *bytes, size_t size) {
    return wav_matches(bytes, size) || cas_matches(bytes, size);
}

GranuleTape *granule_tape_decode(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    message_clear(message);
    GranuleTape *tape = granule_tape_new();
    if (!tape) {
        message_out_of_memory(message);
        return NULL;
    }
    tape->format = wav_matches(bytes, size) ? GRANULE_TAPE_WAV : GRANULE_TAPE_CAS;
    if (!(tape->format == GRANULE_TAPE_WAV ? wav_decode : cas_decode)(tape, bytes, size, message)) {
        granule_tape_free(tape);
        return NULL;
    }
    GranuleTapeContents contents;
    if (granule_tape_examine(tape, &contents, message) && contents.kind == GRANULE_TAPE_LEVEL_1) {
        message_set(message, "a Level I tape, which only a Level I ROM can load");
    }
    return tape;
}

bool granule_tape_encode(const GranuleTape *tape, GranuleTapeFormat format, GranuleBytes *file,
                         GranuleMessage *message) {
    message_clear(message);
    return (format == GRANULE_TAPE_WAV ? wav_encode : cas_encode)(tape, file, message);
}
