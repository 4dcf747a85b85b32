// What a machine is fitted with.
#ifndef MACHINE_CONFIG_H
#define MACHINE_CONFIG_H

#include "machine/device.h"

bool config_valid(const GranuleConfig *config);
Fittings config_fittings(const GranuleConfig *config);
// Sets the fields that config_fittings reads.
void config_fit(GranuleConfig *config, Fittings fittings);
static inline GranuleModel config_other_model(GranuleModel model) {
    return model == GRANULE_MODEL_1 ? GRANULE_MODEL_3 : GRANULE_MODEL_1;
}

// Makes the machine the model that a file is for, and says so unless the message has something else
// to say. False, and the message says why, if the host keeps it as the other.
bool config_switch_model(Granule *m, GranuleModel model, GranuleMessage *message);

#endif
