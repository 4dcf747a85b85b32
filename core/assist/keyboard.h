// The keyboard matrix, and the presses and releases on their way to it.
//
// A host's key events can come faster than the guest looks, so they queue, and each waits until
// the guest has had a fair look at the one before. Bounce and ghost keys are not modelled.
#ifndef ASSIST_KEYBOARD_H
#define ASSIST_KEYBOARD_H

#include "assist/keymap.h"
#include "granule/machine.h"

enum { KEYBOARD_HELD = 16, KEYBOARD_QUEUE = 256 };

#define SOURCE_TYPIST UINT32_MAX

typedef struct {
    uint32_t source;
    Stroke stroke; // in the queue, STROKE_NONE is a release
} KeyChange;

typedef struct {
    uint8_t matrix[8];
    KeyChange held[KEYBOARD_HELD]; // oldest first
    uint16_t held_count;
    KeyChange queue[KEYBOARD_QUEUE];
    uint16_t queued;
    bool shift_capitals;
    // The last change: its key, how long the guest has watched that key's row, and its latest look.
    Stroke changed;
    bool was_press;
    uint64_t changed_at, watched, last_look;
    uint8_t looks_elsewhere;
} Keyboard;

// The OR of the rows whose bits are set in `rows`.
uint8_t keyboard_rows(const Keyboard *keyboard, uint8_t rows);
// The same, as the guest reads it.
uint8_t keyboard_read(Granule *m, uint8_t rows);
// Applies the queued changes that are due, and arranges to be woken for the rest.
void keyboard_update(Granule *m);
void keyboard_event(Granule *m, uint64_t time);

// Whether nothing is queued, and `stroke` could be pressed at once.
bool keyboard_ready_for(const Granule *m, Stroke stroke);
// Presses a key and queues its release.
void keyboard_tap(Granule *m, Stroke stroke);

#endif
