// Model IIIs for tests.
#ifndef SUPPORT_MODEL3_H
#define SUPPORT_MODEL3_H

#include "support/real_dos.h"

// Just switched on, with that disk of the test media in drive 0 unless `disk` is NULL.
Granule *model3_new(GuestRom rom, const char *disk);

#endif
