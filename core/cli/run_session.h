// A machine built from the files on a command line, and the files that it gives back.
#ifndef CLI_RUN_SESSION_H
#define CLI_RUN_SESSION_H

#include <stdio.h>

#include "cli/run_options.h"
#include "host/mounts.h"
#include "host/serial_link.h"

typedef struct {
    const RunOptions *options;
    Granule *machine;
    Mounts mounts;
    SerialLink *serial; // or NULL
    bool resumed;       // from a snapshot
    FILE *printer, *trace;
} Session;

// False after complaining. Either way the session must be closed.
bool session_open(Session *session, const RunOptions *options);
// Moves what has been printed and traced to its file.
void session_drain(Session *session);
// Writes the files that the options ask for. False after complaining.
bool session_save(Session *session);
void session_close(Session *session);

#endif
