// Signs, in machine code that is about to be started, that it will not run as it stands.
#ifndef ASSIST_DOUBTS_H
#define ASSIST_DOUBTS_H

#include "media/program.h"

// Sets the message if there is such a sign. These are guesses, so the program is still started.
void doubts_warn(const Program *program, GranuleMessage *message);

#endif
