// Running a program from the host: the machine starts afresh, and once its DOS is at a prompt the
// program is put in memory and entered as the DOS would enter it. A tape or a listing is started
// from BASIC instead.
#ifndef ASSIST_LAUNCH_H
#define ASSIST_LAUNCH_H

#include "granule/machine.h"
#include "granule/tape.h"
#include "media/program.h"

// Takes ownership of `program`, which is from malloc.
void launch_program(Granule *m, Program *program);
// The same for a holder whose bytes start with a listing (see media/listing.h) of `size` bytes.
void launch_listing(Granule *m, Program *holder, uint16_t size, bool in_disk_basic);
// Loads and starts the BASIC or SYSTEM program on the tape in the deck.
void launch_tape(Granule *m, const GranuleTapeContents *contents);
bool launch_pending(const Granule *m);

#endif
