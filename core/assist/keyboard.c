#include "assist/keyboard.h"

#include <string.h>

#include "machine/machine.h"

// How long the guest must have been looking: to have scanned every row, and to have debounced.
#define SCAN_TIME MILLISECONDS(3)
#define DEBOUNCE_TIME MILLISECONDS(30)
// A pause between looks counts for no more than this, because some drivers go on watching a key
// after their debouncing delay.
#define LONGEST_BLINK MILLISECONDS(22)
// A guest that is not looking at all holds the queue up no longer than this.
#define PATIENCE MILLISECONDS(150)

enum { KEYBOARD_HELD = 16, KEYBOARD_QUEUE = 256 };

#define SOURCE_TYPIST UINT32_MAX

typedef struct {
    uint32_t source;
    Stroke stroke; // in the queue, STROKE_NONE is a release
} KeyChange;

typedef struct {
    KeyChange held[KEYBOARD_HELD]; // oldest first
    uint16_t held_count;
    KeyChange queue[KEYBOARD_QUEUE];
    uint16_t queued;
    // The last change: its key, how long the guest has watched that key's row, and its latest look.
    Stroke changed;
    bool was_press;
    uint64_t changed_at, watched, last_look;
    uint8_t looks_elsewhere;
} Keyboard;

static Keyboard *keyboard_of(const Granule *m) {
    return m->state[DEVICE_KEYBOARD];
}

static bool shift_is_down(const Granule *m) {
    return m->keys[PLACE_SHIFT / 8];
}

// Of the held keys that care about SHIFT, the newest decides.
static void fill_matrix(Granule *m) {
    const Keyboard *keyboard = keyboard_of(m);
    Stroke shift = 0;
    memset(m->keys, 0, sizeof m->keys);
    for (int i = 0; i < keyboard->held_count; i++) {
        const Stroke stroke = keyboard->held[i].stroke;
        const int place = stroke & STROKE_PLACE;
        m->keys[place / 8] |= 1 << place % 8;
        shift = stroke == place ? shift : stroke & ~STROKE_PLACE;
    }
    uint8_t *shifts = &m->keys[PLACE_SHIFT / 8];
    if (shift) {
        *shifts = shift == STROKE_SHIFTED;
    } else if (!m->model->two_shifts) {
        *shifts = *shifts != 0;
    }
}

static void remove_at(KeyChange *list, uint16_t *count, int index) {
    memmove(list + index, list + index + 1, (size_t)(--*count - index) * sizeof *list);
}

static void apply(Granule *m, KeyChange change) {
    Keyboard *keyboard = keyboard_of(m);
    for (int i = keyboard->held_count - 1; i >= 0; i--) {
        if (keyboard->held[i].source == change.source) {
            keyboard->changed = keyboard->held[i].stroke;
            remove_at(keyboard->held, &keyboard->held_count, i);
        }
    }
    keyboard->was_press = change.stroke != STROKE_NONE;
    if (keyboard->was_press && keyboard->held_count < KEYBOARD_HELD) {
        keyboard->held[keyboard->held_count++] = change;
        keyboard->changed = change.stroke;
    }
    fill_matrix(m);
    keyboard->changed_at = now(m);
    keyboard->watched = 0;
    keyboard->last_look = NEVER;
    keyboard->looks_elsewhere = 0;
}

static bool same_key(Stroke one, Stroke other) {
    return ((one ^ other) & STROKE_PLACE) == 0;
}

// A press must be debounced before it is released or SHIFT changes under it, and a release before
// the same key is pressed again.
static bool is_due(const Granule *m, Stroke next) {
    const Keyboard *keyboard = keyboard_of(m);
    const Stroke opposite = shift_is_down(m) ? STROKE_UNSHIFTED : STROKE_SHIFTED;
    const bool disturbs = keyboard->was_press ? next == STROKE_NONE || (next & opposite) ||
                                                    next == PLACE_SHIFT || next == PLACE_RIGHT_SHIFT
                                              : same_key(next, keyboard->changed);
    return keyboard->watched >= (disturbs ? DEBOUNCE_TIME : SCAN_TIME) ||
           now(m) - keyboard->changed_at >= PATIENCE || keyboard->changed_at == 0;
}

static void apply_next(Granule *m) {
    apply(m, keyboard_of(m)->queue[0]);
    remove_at(keyboard_of(m)->queue, &keyboard_of(m)->queued, 0);
}

// Applies the changes that are due, and arranges to be woken for the rest.
static void update(Granule *m) {
    Keyboard *keyboard = keyboard_of(m);
    while (keyboard->queued > 0 && is_due(m, keyboard->queue[0].stroke)) {
        apply_next(m);
    }
    event_schedule(m, DEVICE_KEYBOARD,
                   keyboard->queued > 0 ? keyboard->changed_at + PATIENCE : NEVER);
}

void keyboard_advance(Granule *m) {
    if (keyboard_of(m)->queued > 0) {
        polling_unsteady(&m->polling);
        update(m);
    }
}

// A game may never read the row, so enough looks at others count as well.
void keyboard_note_look(Granule *m, uint8_t rows) {
    enum { ENOUGH = 16 };
    Keyboard *keyboard = keyboard_of(m);
    if (keyboard->watched >= DEBOUNCE_TIME) {
        return;
    }
    polling_unsteady(&m->polling);
    if ((rows & stroke_row_bit(keyboard->changed)) || ++keyboard->looks_elsewhere > ENOUGH) {
        const uint64_t gap = keyboard->last_look == NEVER ? 0 : now(m) - keyboard->last_look;
        keyboard->watched += gap < LONGEST_BLINK ? gap : LONGEST_BLINK;
        keyboard->last_look = now(m);
        keyboard->looks_elsewhere = 0;
    }
}

static void enqueue(Granule *m, uint32_t source, Stroke stroke) {
    Keyboard *keyboard = keyboard_of(m);
    if (keyboard->queued == KEYBOARD_QUEUE) {
        apply_next(m); // hurrying is better than a stuck key
    }
    keyboard->queue[keyboard->queued++] = (KeyChange){source, stroke};
    m->disturbed = true;
    update(m);
}

bool keyboard_ready_for(const Granule *m, Stroke stroke) {
    return keyboard_of(m)->queued == 0 && is_due(m, stroke);
}

void keyboard_hold(Granule *m, Stroke stroke) {
    apply(m, (KeyChange){SOURCE_TYPIST, stroke});
}

void keyboard_let_go(Granule *m) {
    if (keyboard_tapping(m)) {
        apply_next(m);
    } else {
        keyboard_hold(m, STROKE_NONE);
    }
}

void keyboard_tap(Granule *m, Stroke stroke) {
    keyboard_hold(m, stroke);
    enqueue(m, SOURCE_TYPIST, STROKE_NONE);
}

bool keyboard_tapping(const Granule *m) {
    const Keyboard *keyboard = keyboard_of(m);
    return keyboard->queued > 0 && keyboard->queue[0].source == SOURCE_TYPIST;
}

int keyboard_queued(const Granule *m) {
    return keyboard_of(m)->queued;
}

bool keyboard_will_press(const Granule *m, int place) {
    const Keyboard *keyboard = keyboard_of(m);
    for (int i = 0; i < keyboard->queued; i++) {
        if ((keyboard->queue[i].stroke & STROKE_PLACE) == place) {
            return true;
        }
    }
    return false;
}

// A release counts as being at the last place of all.
static bool any_from_user(const KeyChange *list, int count, int end_place) {
    for (int i = 0; i < count; i++) {
        if (list[i].source != SOURCE_TYPIST && (list[i].stroke & STROKE_PLACE) < end_place) {
            return true;
        }
    }
    return false;
}

static bool user_has_key_before(const Granule *m, int end_place) {
    const Keyboard *keyboard = keyboard_of(m);
    return any_from_user(keyboard->held, keyboard->held_count, end_place) ||
           any_from_user(keyboard->queue, keyboard->queued, end_place);
}

bool granule_keys_held(const Granule *machine) {
    return user_has_key_before(machine, STROKE_PLACE + 1);
}

bool keyboard_may_repeat(const Granule *m) {
    return user_has_key_before(m, PLACE_SHIFT);
}

// What `source` will be holding once the queue has run.
static Stroke final_stroke(const Keyboard *keyboard, uint32_t source) {
    Stroke stroke = STROKE_NONE;
    for (int i = 0; i < keyboard->held_count; i++) {
        stroke = keyboard->held[i].source == source ? keyboard->held[i].stroke : stroke;
    }
    for (int i = 0; i < keyboard->queued; i++) {
        stroke = keyboard->queue[i].source == source ? keyboard->queue[i].stroke : stroke;
    }
    return stroke;
}

static bool any_ends_on_shift(const Keyboard *keyboard, const KeyChange *list, int count) {
    for (int i = 0; i < count; i++) {
        if (list[i].stroke == PLACE_SHIFT &&
            final_stroke(keyboard, list[i].source) == PLACE_SHIFT) {
            return true;
        }
    }
    return false;
}

bool keyboard_user_shifts(const Granule *m) {
    const Keyboard *keyboard = keyboard_of(m);
    return any_ends_on_shift(keyboard, keyboard->held, keyboard->held_count) ||
           any_ends_on_shift(keyboard, keyboard->queue, keyboard->queued);
}

void granule_key_up(Granule *machine, uint32_t source) {
    if (final_stroke(keyboard_of(machine), source) != STROKE_NONE) {
        enqueue(machine, source, STROKE_NONE);
    }
}

// Releases the key of `stroke` wherever it is making another character, or with STROKE_NONE all.
static void release_rivals(Granule *m, Stroke stroke) {
    const Keyboard before = *keyboard_of(m);
    for (int i = 0; i < before.held_count + before.queued; i++) {
        const KeyChange other =
            i < before.held_count ? before.held[i] : before.queue[i - before.held_count];
        if (stroke == STROKE_NONE || (other.stroke != stroke && same_key(other.stroke, stroke))) {
            granule_key_up(m, other.source);
        }
    }
}

bool granule_key_down(Granule *machine, uint32_t source, uint32_t key) {
    const Stroke stroke = keymap_stroke(key, machine->host.shift_capitals);
    // A host's own key repeat sends the press again.
    if (stroke != STROKE_NONE && final_stroke(keyboard_of(machine), source) == STROKE_NONE) {
        release_rivals(machine, stroke);
        enqueue(machine, source, stroke);
    }
    return stroke != STROKE_NONE;
}

void granule_release_keys(Granule *machine) {
    release_rivals(machine, STROKE_NONE);
    granule_joystick(machine, 0);
}

void granule_shift_capitals(Granule *machine, bool on) {
    machine->host.shift_capitals = on;
}

static void wake(Granule *m, uint64_t time) {
    (void)time;
    update(m);
}

static void stream_keys(Stream *s, KeyChange *keys, uint16_t *count, int most) {
    STREAM_UP_TO(s, *count, 2, most);
    for (int i = 0; i < *count; i++) {
        STREAM_32(s, keys[i].source);
        STREAM_8(s, keys[i].stroke);
    }
}

static void stream(Stream *s, Granule *m) {
    Keyboard *keyboard = keyboard_of(m);
    STREAM_8(s, keyboard->changed);
    STREAM_FLAG(s, keyboard->was_press);
    STREAM_UP_TO(s, keyboard->changed_at, 8, now(m));
    STREAM_64(s, keyboard->watched);
    STREAM_64(s, keyboard->last_look);
    STREAM_8(s, keyboard->looks_elsewhere);
    stream_keys(s, keyboard->held, &keyboard->held_count, KEYBOARD_HELD);
    stream_keys(s, keyboard->queue, &keyboard->queued, KEYBOARD_QUEUE);
}

// Keys that are held stay down through a power cycle.
const Device keyboard_device = {
    .size = sizeof(Keyboard),
    .connect = fill_matrix,
    .power_on = update,
    .wake = wake,
    .stream = stream,
    .tag = "KEYS",
    .version = 1,
    .optional = true,
};
