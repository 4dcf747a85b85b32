// Judging, from outside, whether the guest would take a key now or throw it away.
//
// Much software scans the keyboard while it is busy, only to look for BREAK, and discards anything
// else. So a scan counts as listening only if it is part of a wait, or of a steady poll with no
// work going on, or is BASIC's INKEY$ or PEEK. Nothing here is visible to the guest.
#ifndef ASSIST_ATTENTION_H
#define ASSIST_ATTENTION_H

#include "granule/machine.h"

// Each time is that of the latest such thing.
typedef struct {
    uint64_t scan;         // a keyboard read outside an interrupt handler
    uint64_t wait_start;   // the start of a run of scans with nothing between them
    uint64_t poll_start;   // the start of a run of scans with no long gap, or disk or printer work
    uint64_t work;         // disk or printer activity
    uint64_t output;       // a character displayed
    uint64_t interrupt;    // a maskable interrupt taken
    uint64_t inkey;        // BASIC's INKEY$ finding no key
    uint8_t statement_age; // scans since BASIC began a statement, up to a limit
    uint8_t handler_rows, last_handler_rows; // rows scanned by this interrupt and the one before
} Attention;

void attention_reset(Granule *m);
// Asks to see accesses to the few Level II variables that tell what the guest is doing.
void attention_set_traps(Granule *m);
void attention_note_read(Granule *m, uint16_t address, uint8_t value);
void attention_note_write(Granule *m, uint16_t address);
void attention_note_work(Granule *m);
// A key has been typed, so the guest must show afresh that it is waiting.
void attention_note_key(Granule *m);
void attention_note_interrupt(Granule *m);
// Returns false if the scan is an interrupt handler's.
bool attention_note_scan(Granule *m, uint8_t rows);

// Whether an interrupt handler is running.
bool attention_in_handler(const Granule *m);
// Whether the scan under way, of `rows`, would take a key.
bool attention_listening(const Granule *m, uint8_t rows);

#endif
