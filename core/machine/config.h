// What a machine is fitted with.
#ifndef MACHINE_CONFIG_H
#define MACHINE_CONFIG_H

#include "machine/device.h"

bool config_valid(const GranuleConfig *config);
Fittings config_fittings(const GranuleConfig *config);
// Sets the fields that config_fittings reads.
void config_fit(GranuleConfig *config, Fittings fittings);

#endif
