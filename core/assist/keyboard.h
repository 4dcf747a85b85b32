// The presses and releases on their way to the keyboard matrix.
//
// A host's key events can come faster than the guest looks, so they queue, and each waits until
// the guest has had a fair look at the one before. Bounce and ghost keys are not modelled.
#ifndef ASSIST_KEYBOARD_H
#define ASSIST_KEYBOARD_H

#include "assist/keymap.h"
#include "granule/machine.h"

// Applies the queued changes that are due.
void keyboard_advance(Granule *m);
// The guest is reading `rows`, outside an interrupt handler.
void keyboard_note_look(Granule *m, uint8_t rows);

// Whether nothing is queued, and `stroke` could be pressed at once.
bool keyboard_ready_for(const Granule *m, Stroke stroke);
// Presses a key and queues its release.
void keyboard_tap(Granule *m, Stroke stroke);
// Presses a key, until it is let go. That also ends a tap at once.
void keyboard_hold(Granule *m, Stroke stroke);
void keyboard_let_go(Granule *m);
// Whether the key of a tap is still down.
bool keyboard_tapping(const Granule *m);
// How many changes are queued, and whether one of them presses the key at `place`.
int keyboard_queued(const Granule *m);
bool keyboard_will_press(const Granule *m, int place);
// Whether the user will be holding SHIFT once the queue has run.
bool keyboard_user_shifts(const Granule *m);
// Whether the user holds a key other than SHIFT, or will: if time were hurried, it would repeat.
bool keyboard_may_repeat(const Granule *m);

#endif
