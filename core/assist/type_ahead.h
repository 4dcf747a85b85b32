// Keys that the user types while the guest is busy, and would throw away.
//
// From an ENTER, or any work with a disk, until the guest next listens, text is handed to the
// typist instead of being pressed. A game shows that it is listening within half a second, and from
// then on has every key at once. The keys that it is most likely to want never wait.
#ifndef ASSIST_TYPE_AHEAD_H
#define ASSIST_TYPE_AHEAD_H

#include "assist/keymap.h"
#include "machine/hooks.h"

// Before any key is pressed for this scan.
void type_ahead_note_scan(Granule *m, uint8_t rows);
// The typist has pressed a key.
void type_ahead_note_tap(Granule *m, Stroke stroke);
void type_ahead_note_write(Granule *m, uint16_t address);
void type_ahead_note(Granule *m, Activity activity);

#endif
