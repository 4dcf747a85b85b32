// The boot sectors of an upgraded system disk, and the settings that SYSTEM (SYSGEN) saved on it.
#ifndef ASSIST_UPGRADE_SETTINGS_H
#define ASSIST_UPGRADE_SETTINGS_H

#include "media/program.h"

// The load module in a file, to be freed, or NULL.
Program *settings_read_module(const GranuleDisk *disk, const char *name);

// Gives `result` the boot sectors of `fresh` with the settings of `old`. Settings that cannot be
// read are turned off, with a warning.
bool settings_carry_over(const GranuleDisk *old, const GranuleDisk *fresh, GranuleDisk *result,
                         GranuleMessage *warning, GranuleMessage *message);

#endif
