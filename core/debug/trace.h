// The trace: a line for each DOS call and each controller command. A call's line is written when it
// returns, after those of the work it did, which are indented.
#ifndef DEBUG_TRACE_H
#define DEBUG_TRACE_H

#include "chips/fdc.h"
#include "debug/entries.h"
#include "debug/line.h"

enum { TRACE_LINES = 4096, TRACE_DEPTH = 8, TRACE_FILES = 16 };

typedef struct {
    const Entry *entry;
    uint16_t return_pc, return_sp;
    uint16_t fcb;
    Line line;
} PendingCall;

// An open FCB no longer holds its file's name.
typedef struct {
    uint16_t fcb;
    Line name;
} KnownFile;

typedef struct {
    unsigned what;
    PendingCall calls[TRACE_DEPTH];
    int depth;
    KnownFile files[TRACE_FILES]; // the latest first
    bool command_pending;
    const Fdc *controller; // that has the pending command
    Line command;
    unsigned first, count;
    Line lines[TRACE_LINES];
} Trace;

void trace_before_step(Granule *m, Trace *trace);
void trace_after_step(Granule *m, Trace *trace);
void trace_note_command(Granule *m, Trace *trace, uint8_t command);
// After a jump in time. `trace` may be NULL.
void trace_forget_calls(Trace *trace);

// For trace_dos.c and trace_fdc.c.
void trace_emit(Trace *trace, const Line *line);

#endif
