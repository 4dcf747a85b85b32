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

uint8_t keyboard_rows(const Keyboard *keyboard, uint8_t rows) {
    uint8_t keys = 0;
    for (unsigned left = rows; left != 0; left &= left - 1) {
        keys |= keyboard->matrix[__builtin_ctz(left)];
    }
    return keys;
}

static bool shift_is_down(const Keyboard *keyboard) {
    return keyboard->matrix[PLACE_SHIFT / 8];
}

// Of the held keys that care about SHIFT, the newest decides.
static void fill_matrix(Keyboard *keyboard) {
    Stroke shift = 0;
    memset(keyboard->matrix, 0, sizeof keyboard->matrix);
    for (int i = 0; i < keyboard->held_count; i++) {
        const Stroke stroke = keyboard->held[i].stroke;
        const int place = stroke & STROKE_PLACE;
        keyboard->matrix[place / 8] |= 1 << place % 8;
        shift = stroke == place ? shift : stroke & ~STROKE_PLACE;
    }
    if (shift) {
        keyboard->matrix[PLACE_SHIFT / 8] = shift == STROKE_SHIFTED;
    }
}

static void remove_at(KeyChange *list, uint16_t *count, int index) {
    memmove(list + index, list + index + 1, (size_t)(--*count - index) * sizeof *list);
}

static void apply(Granule *m, KeyChange change) {
    Keyboard *keyboard = &m->keyboard;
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
    fill_matrix(keyboard);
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
    const Keyboard *keyboard = &m->keyboard;
    const Stroke opposite = shift_is_down(keyboard) ? STROKE_UNSHIFTED : STROKE_SHIFTED;
    const bool disturbs = keyboard->was_press
                              ? next == STROKE_NONE || (next & opposite) || next == PLACE_SHIFT
                              : same_key(next, keyboard->changed);
    return keyboard->watched >= (disturbs ? DEBOUNCE_TIME : SCAN_TIME) ||
           now(m) - keyboard->changed_at >= PATIENCE || keyboard->changed_at == 0;
}

static void apply_next(Granule *m) {
    apply(m, m->keyboard.queue[0]);
    remove_at(m->keyboard.queue, &m->keyboard.queued, 0);
}

void keyboard_update(Granule *m) {
    Keyboard *keyboard = &m->keyboard;
    while (keyboard->queued > 0 && is_due(m, keyboard->queue[0].stroke)) {
        apply_next(m);
    }
    event_schedule(m, EVENT_KEYBOARD,
                   keyboard->queued > 0 ? keyboard->changed_at + PATIENCE : NEVER);
}

void keyboard_event(Granule *m, uint64_t time) {
    (void)time;
    keyboard_update(m);
}

// A game may never read the row, so enough looks at others count as well.
static void note_look(Keyboard *keyboard, uint8_t rows, uint64_t time) {
    enum { ENOUGH = 16 };
    if ((rows & stroke_row_bit(keyboard->changed)) || ++keyboard->looks_elsewhere > ENOUGH) {
        const uint64_t gap = keyboard->last_look == NEVER ? 0 : time - keyboard->last_look;
        keyboard->watched += gap < LONGEST_BLINK ? gap : LONGEST_BLINK;
        keyboard->last_look = time;
        keyboard->looks_elsewhere = 0;
    }
}

uint8_t keyboard_read(Granule *m, uint8_t rows) {
    Keyboard *keyboard = &m->keyboard;
    const bool foreground = attention_note_scan(m, rows);
    if (keyboard->queued > 0) {
        keyboard_update(m);
    }
    if (granule_typing(m) > 0) {
        typist_offer(m, rows);
    }
    if (foreground) {
        note_look(keyboard, rows, now(m));
    }
    return keyboard_rows(keyboard, rows);
}

static void enqueue(Granule *m, uint32_t source, Stroke stroke) {
    Keyboard *keyboard = &m->keyboard;
    if (keyboard->queued == KEYBOARD_QUEUE) {
        apply_next(m); // hurrying is better than a stuck key
    }
    keyboard->queue[keyboard->queued++] = (KeyChange){source, stroke};
    m->disturbed = true;
    keyboard_update(m);
}

bool keyboard_ready_for(const Granule *m, Stroke stroke) {
    return m->keyboard.queued == 0 && is_due(m, stroke);
}

void keyboard_tap(Granule *m, Stroke stroke) {
    apply(m, (KeyChange){SOURCE_TYPIST, stroke});
    enqueue(m, SOURCE_TYPIST, STROKE_NONE);
}

static bool any_from_user(const KeyChange *list, int count) {
    for (int i = 0; i < count; i++) {
        if (list[i].source != SOURCE_TYPIST) {
            return true;
        }
    }
    return false;
}

bool granule_keys_held(const Granule *machine) {
    const Keyboard *keyboard = &machine->keyboard;
    return any_from_user(keyboard->held, keyboard->held_count) ||
           any_from_user(keyboard->queue, keyboard->queued);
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

void granule_key_up(Granule *machine, uint32_t source) {
    if (final_stroke(&machine->keyboard, source) != STROKE_NONE) {
        enqueue(machine, source, STROKE_NONE);
    }
}

// Releases the key of `stroke` wherever it is making another character, or with STROKE_NONE all.
static void release_rivals(Granule *m, Stroke stroke) {
    const Keyboard before = m->keyboard;
    for (int i = 0; i < before.held_count + before.queued; i++) {
        const KeyChange other =
            i < before.held_count ? before.held[i] : before.queue[i - before.held_count];
        if (stroke == STROKE_NONE || (other.stroke != stroke && same_key(other.stroke, stroke))) {
            granule_key_up(m, other.source);
        }
    }
}

bool granule_key_down(Granule *machine, uint32_t source, uint32_t key) {
    const Stroke stroke = keymap_stroke(key, machine->keyboard.shift_capitals);
    // A host's own key repeat sends the press again.
    if (stroke != STROKE_NONE && final_stroke(&machine->keyboard, source) == STROKE_NONE) {
        release_rivals(machine, stroke);
        enqueue(machine, source, stroke);
    }
    return stroke != STROKE_NONE;
}

void granule_release_keys(Granule *machine) {
    release_rivals(machine, STROKE_NONE);
}

void granule_shift_capitals(Granule *machine, bool on) {
    machine->keyboard.shift_capitals = on;
}
