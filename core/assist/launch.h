// Running a program from the host: the machine starts afresh, and once its DOS is at a prompt the
// program is put in memory and entered as the DOS would enter it. A tape or a listing is started
// from BASIC instead.
#ifndef ASSIST_LAUNCH_H
#define ASSIST_LAUNCH_H

#include "granule/machine.h"
#include "granule/tape.h"
#include "media/program.h"

typedef struct {
    Program *program;      // NULL unless one is waiting
    uint64_t deadline;     // 0 unless a launch is under way
    uint16_t listing_size; // if not 0, the program's first bytes are a BASIC listing
    char keys[24];         // to press in order to start a tape or a listing
    uint8_t next_key;
} Launch;

// Takes ownership of `program`, which is from malloc.
void launch_start(Granule *m, Program *program);
// The same for a holder whose bytes start with a listing (see media/listing.h) of `size` bytes.
void launch_listing(Granule *m, Program *holder, uint16_t size, bool in_disk_basic);
// Loads and starts the BASIC or SYSTEM program on the tape in the deck.
void launch_tape(Granule *m, const GranuleTapeContents *contents);
bool launch_pending(const Granule *m);
// Whether a launch that came from a snapshot has all that its steps will need.
bool launch_is_sound(const Launch *launch);
void launch_cancel(Granule *m);
void launch_event(Granule *m, uint64_t time);
// For launch_event: presses the next key if it is time to. False once there is no more to do.
bool launch_press_keys(Granule *m);

#endif
