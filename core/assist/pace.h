// Which stretches of emulated time a real-time host may hurry through.
#ifndef ASSIST_PACE_H
#define ASSIST_PACE_H

#include "machine/hooks.h"

void pace_note(Granule *m, Activity activity);
// Whether the guest is waiting for a disk to spin up, seek or pass the head.
bool disk_awaited(const Granule *m);

#endif
