// The picture as a PNG file.
#ifndef CLI_SCREENSHOT_H
#define CLI_SCREENSHOT_H

#include "granule/output.h"

bool screenshot_save(const Granule *machine, const char *path, GranuleMessage *message);

#endif
