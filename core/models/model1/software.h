// The ways of the Model I's ROM and DOSes.
#ifndef MODELS_MODEL1_SOFTWARE_H
#define MODELS_MODEL1_SOFTWARE_H

#include "machine/software.h"

extern const RomFacts model1_rom_facts;
extern const DosFacts model1_dos_facts;

#endif
