// Running a program from the host. The machine starts afresh, and the keys that a user would press
// are pressed, each when the guest asks for one.
#ifndef ASSIST_LAUNCH_H
#define ASSIST_LAUNCH_H

#include "granule/machine.h"
#include "granule/tape.h"
#include "media/program.h"

// Each puts a program in memory, and enters it as a DOS would for the command `line`. They take
// ownership of `program`, which is from malloc.
void launch_under_dos(Granule *m, Program *program, const char *line);
void launch_alone(Granule *m, Program *program, const char *line);
// True if there is no DOS, or the program was made to run without one. The message is touched only
// to warn of a program that tests the ROM.
bool launch_must_be_alone(const Granule *m, const Program *program, GranuleMessage *message);
// Types a line at the DOS's prompt.
void launch_command(Granule *m, const char *line);

// The name of the DOS's command for Disk BASIC, or NULL if it has none.
const char *launch_disk_basic(const Granule *m);
// Takes a holder, from malloc, whose bytes start with a listing (media/listing.h) of `size` bytes.
void launch_listing(Granule *m, Program *holder, uint16_t size, bool in_disk_basic);
// Runs a file in Disk BASIC.
void launch_basic_file(Granule *m, const char *file);
// Loads and starts the BASIC or SYSTEM program on the tape in the deck.
void launch_tape(Granule *m, const GranuleTapeContents *contents, bool in_disk_basic);

bool launch_pending(const Granule *m);

#endif
