// Cassette tapes, the files that hold them, and the deck that plays and records them.
#ifndef GRANULE_TAPE_H
#define GRANULE_TAPE_H

#include "granule/common.h"

typedef struct GranuleTape GranuleTape;

typedef enum { GRANULE_TAPE_CAS, GRANULE_TAPE_WAV } GranuleTapeFormat;

typedef enum {
    GRANULE_TAPE_BLANK,
    GRANULE_TAPE_BASIC,  // for CLOAD
    GRANULE_TAPE_SYSTEM, // for SYSTEM
    GRANULE_TAPE_LEVEL_1,
    GRANULE_TAPE_OTHER, // data, or a program's own format
} GranuleTapeKind;

// The first recording on a tape.
typedef struct {
    GranuleTapeKind kind;
    char name[7];          // printable ASCII
    bool starts_itself;    // a SYSTEM program that takes over while it loads
    bool needs_disk_basic; // a BASIC program that uses its words, with no way round them
    int ram_kb;            // the least machine that the program fits: 16, 32 or 48
} GranuleTapeContents;

// A blank tape. NULL if memory runs out.
GranuleTape *granule_tape_new(void);
// Recognises CAS or WAV by content. A damaged tape opens with a warning.
GranuleTape *granule_tape_decode(const uint8_t *bytes, size_t size, GranuleMessage *message);
void granule_tape_free(GranuleTape *tape);

// CAS holds the bytes of standard recordings; WAV holds every pulse. A tape that was decoded from
// WAV keeps that file's samples, and new recordings follow them. Any other is 22,050 Hz, 8 bits,
// mono.
bool granule_tape_encode(const GranuleTape *tape, GranuleTapeFormat format, GranuleBytes *file,
                         GranuleMessage *message);

// False if the recording is damaged: the message names the block and the cause. A mere
// suspicion is a warning.
bool granule_tape_examine(const GranuleTape *tape, GranuleTapeContents *contents,
                          GranuleMessage *message);
// The format that the tape was decoded from; CAS for a new one.
GranuleTapeFormat granule_tape_format(const GranuleTape *tape);
// 0 while the tape is untouched; grows while it is recorded on.
uint32_t granule_tape_revision(const GranuleTape *tape);

// Times on a tape are T-states from its start.
typedef struct {
    uint64_t position, length;
    bool motor;
    bool recording;
    bool busy; // the guest is loading or saving
} GranuleDeck;

GranuleDeck granule_deck(const Granule *machine);
// Puts `tape` in the deck, rewound, or empties the deck if it is NULL. The machine owns the tape
// from now on. Returns the tape that was there, if any, which the caller now owns.
GranuleTape *granule_swap_tape(Granule *machine, GranuleTape *tape);
// The tape in the deck, or NULL. The machine still owns it. Nothing is ever recorded over: what
// the guest saves is added at the end, on a new tape if the deck was empty.
GranuleTape *granule_tape(const Granule *machine);
// Winds to a position, or to the end if that is nearer; 0 rewinds.
void granule_wind_tape(Granule *machine, uint64_t position);

#endif
