// /CMD files: the load modules of every Model I DOS.
#ifndef MEDIA_CMD_H
#define MEDIA_CMD_H

#include "media/program.h"

// True if the file opens as a load module does, whether or not the rest is sound.
bool cmd_matches(const uint8_t *bytes, size_t size);
// Adds the module to `program`, unless that is NULL. Returns how many bytes the module takes up,
// which leaves out any junk after it, or 0 if it is damaged.
size_t cmd_decode(const uint8_t *bytes, size_t size, Program *program, GranuleMessage *message);

#endif
