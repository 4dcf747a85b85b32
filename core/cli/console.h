// The debugger in a terminal, or driven by a script.
#ifndef CLI_CONSOLE_H
#define CLI_CONSOLE_H

#include "cli/run_session.h"

// Stops the machine and carries out commands from standard input. False if a script's was wrong.
bool console_run(Session *session);

#endif
