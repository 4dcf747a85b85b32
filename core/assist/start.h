// What starting a program takes, whether it is on a disk or was opened.
#ifndef ASSIST_START_H
#define ASSIST_START_H

#include "assist/dos.h"
#include "granule/tape.h"
#include "media/program.h"

// Joins a program's name and its arguments, which may be NULL.
bool start_make_line(char line[DOS_LINE_LIMIT + 1], const char *name, const char *args,
                     GranuleMessage *message);
bool start_fits_memory(const Granule *m, const Program *program, GranuleMessage *message);
bool start_tape_fits(const Granule *m, const GranuleTapeContents *contents,
                     GranuleMessage *message);
bool start_listing(Granule *m, const uint8_t *bytes, size_t size, bool prefer_disk_basic,
                   GranuleMessage *message);
// Starts the tape in the deck. False if it holds no program.
bool start_tape(Granule *m, const GranuleTapeContents *contents, GranuleMessage *message);
// Switches to the model for a tape. False if it is at 1500 baud and the host keeps a Model I.
bool start_suit_tape(Granule *m, const GranuleTape *tape, GranuleMessage *message);

#endif
