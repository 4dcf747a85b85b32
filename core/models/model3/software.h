// The ways of the Model III's ROM and DOSes.
#ifndef MODELS_MODEL3_SOFTWARE_H
#define MODELS_MODEL3_SOFTWARE_H

#include "machine/software.h"

extern const RomFacts model3_rom_facts;
extern const DosFacts model3_dos_facts;

#endif
