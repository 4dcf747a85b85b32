// Which model a program is for.
#ifndef ASSIST_MODEL_CHOICE_H
#define ASSIST_MODEL_CHOICE_H

#include "granule/machine.h"
#include "media/program.h"

// False, with a message, for a program that is for the Model 4.
bool model_can_run(const Program *program, GranuleMessage *message);
// A guess, from the addresses that the program holds.
bool model_is_colour_genie(const Program *program);
// Switches to the Model III if the program would fail on a Model I, or else as model_suit_any. Only
// warns if the host keeps the model.
void model_suit_program(Granule *m, const Program *program, GranuleMessage *message);
// For a program that either model could run. The one that has its DOS in drive 0 is the better,
// unless the user has brought a ROM for the other.
void model_suit_any(Granule *m, GranuleMessage *message);

#endif
