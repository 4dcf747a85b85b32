#include "assist/type_ahead.h"

#include "assist/attention.h"
#include "assist/keyboard.h"
#include "assist/level2.h"
#include "assist/typist.h"
#include "machine/machine.h"

// A program that shows no sign of work for this long is taken to listen in some way of its own.
#define LONGEST_SILENCE MILLISECONDS(5000)
#define LONGEST_PAUSE MILLISECONDS(300) // between the keys of text that the guest is taking

enum { CROWDED = 32 }; // changes waiting for the matrix: more than any hands could cause

typedef enum {
    KEYS_DIRECT,
    GUEST_BUSY,   // `since` is its last sign of work
    TEXT_FLOWING, // the typist is catching up, and `since` is when it last got on, or could not
                  // have
} Phase;

typedef struct {
    Phase phase;
    uint64_t since;
} TypeAhead;

static TypeAhead *state_of(const Granule *m) {
    return m->state[DEVICE_TYPE_AHEAD];
}

static void enter(Granule *m, Phase phase) {
    *state_of(m) = (TypeAhead){phase, now(m)};
}

static void set_busy(Granule *m) {
    enter(m, GUEST_BUSY);
}

static bool is_busy(const Granule *m) {
    return state_of(m)->phase == GUEST_BUSY && now(m) - state_of(m)->since < LONGEST_SILENCE;
}

static bool is_at(Stroke stroke, int place) {
    return (stroke & STROKE_PLACE) == place;
}

static void scan_while_busy(Granule *m, uint8_t rows) {
    if (keyboard_will_press(m, PLACE_ENTER)) {
        attention_note_key(m); // the guest is still waiting for the line that will make it busy
    } else if (!is_busy(m) || attention_listening(m, rows)) {
        enter(m, TEXT_FLOWING);
    }
}

// Text that a game never asks for is left for the next prompt, and holds nothing up.
static void scan_while_flowing(Granule *m) {
    if (!typist_has_text(m) || now(m) - state_of(m)->since > LONGEST_PAUSE) {
        enter(m, KEYS_DIRECT);
    } else if (keyboard_queued(m) > 0) {
        enter(m, TEXT_FLOWING);
    }
}

void type_ahead_note_scan(Granule *m, uint8_t rows) {
    if (state_of(m)->phase == KEYS_DIRECT) {
        return;
    }
    polling_unsteady(&m->polling);
    if (state_of(m)->phase == GUEST_BUSY) {
        scan_while_busy(m, rows);
    } else {
        scan_while_flowing(m);
    }
}

void type_ahead_note_tap(Granule *m, Stroke stroke) {
    enter(m, is_at(stroke, PLACE_ENTER) ? GUEST_BUSY : TEXT_FLOWING);
}

// A BASIC program is busy until it asks for a key, however long that takes.
void type_ahead_note_write(Granule *m, uint16_t address) {
    if (address == LEVEL2_STATEMENT && state_of(m)->phase == GUEST_BUSY) {
        set_busy(m);
    }
}

void type_ahead_note(Granule *m, Activity activity) {
    if (activity == ACTIVITY_DISK_TRANSFER || activity == ACTIVITY_DISK_START) {
        set_busy(m);
    }
}

// SPACE and the left arrow steer games and pause listings, as SHIFT+@ does, so they wait only
// within a line.
static bool is_text(const Granule *m, Stroke stroke) {
    if (is_at(stroke, PLACE_SPACE) || is_at(stroke, PLACE_LEFT)) {
        return typist_has_text(m);
    }
    return (stroke & STROKE_PLACE) <= PLACE_ENTER && stroke != (PLACE_AT | STROKE_SHIFTED);
}

static bool must_wait(const Granule *m) {
    const bool follows_text = state_of(m)->phase != KEYS_DIRECT && typist_has_text(m);
    return is_busy(m) || granule_is_waiting(m) || follows_text || keyboard_queued(m) >= CROWDED;
}

bool granule_key_typed(Granule *machine, uint32_t source, uint32_t key) {
    const Stroke stroke = keymap_stroke(key, machine->host.shift_capitals);
    if (stroke == STROKE_NONE) {
        return false;
    }
    const bool takes_shift = stroke == (stroke & STROKE_PLACE) && keyboard_user_shifts(machine);
    const Stroke typed = takes_shift ? stroke | STROKE_SHIFTED : stroke_as_typed(stroke);
    if (is_text(machine, typed) && must_wait(machine) && typist_add(machine, typed)) {
        if (state_of(machine)->phase == KEYS_DIRECT) {
            enter(machine, TEXT_FLOWING);
        }
        return true;
    }
    if (is_text(machine, typed)) {
        attention_note_key(machine);
    }
    if (is_at(stroke, PLACE_ENTER)) {
        set_busy(machine);
    }
    return granule_key_down(machine, source, key);
}

static void stream(Stream *s, Granule *m) {
    STREAM_UP_TO(s, state_of(m)->phase, 1, TEXT_FLOWING);
    STREAM_64(s, state_of(m)->since);
}

const Device type_ahead_device = {
    .size = sizeof(TypeAhead),
    .power_on = set_busy,
    .reset = set_busy,
    .stream = stream,
    .tag = "AHED",
    .version = 1,
    .optional = true,
};
