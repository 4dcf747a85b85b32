// Keys pressed while the host hurries through a disk or tape wait. The wait is over before the user
// could notice it, so a line begun in that moment is typed afterwards instead of being lost.
#ifndef FRONTEND_TYPE_AHEAD_H
#define FRONTEND_TYPE_AHEAD_H

#include "granule.h"

// As granule_key_down. Keys that control the machine, such as BREAK, are never put off.
bool type_ahead_key_down(Granule *machine, uint32_t source, uint32_t key);

#endif
