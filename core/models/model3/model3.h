// A Model III: its memory map, its printer port, the modes of port ECH and the reset button.
//
// Waits for the video RAM are not modelled, and boards answer whether or not the external bus has
// been enabled.
#ifndef MODELS_MODEL3_MODEL3_H
#define MODELS_MODEL3_MODEL3_H

#include "granule/machine.h"

// As last written to port ECH.
uint8_t model3_modes(const Granule *m);

#endif
