// Judging, from outside, whether the guest would take a key now or throw it away.
//
// Much software scans the keyboard while it is busy, only to look for BREAK, and discards anything
// else. So a scan counts as listening only if it is part of a wait, or of a steady poll with no
// work going on, or is BASIC's INKEY$ or PEEK. Nothing here is visible to the guest.
#ifndef ASSIST_ATTENTION_H
#define ASSIST_ATTENTION_H

#include "machine/hooks.h"

void attention_reset(Granule *m);
void attention_note(Granule *m, Activity activity);
// Accesses to the few Level II variables that tell what the guest is doing.
void attention_note_read(Granule *m, uint16_t address, uint8_t value);
void attention_note_write(Granule *m, uint16_t address);
// A key has been typed, so the guest must show afresh that it is waiting.
void attention_note_key(Granule *m);
// Returns false if the scan is an interrupt handler's.
bool attention_note_scan(Granule *m, uint8_t rows);

// Whether an interrupt handler is running.
bool attention_in_handler(const Granule *m);
// Whether the scan under way, of `rows`, would take a key.
bool attention_listening(const Granule *m, uint8_t rows);

#endif
