// Granule: a TRS-80 Model I and III as a C11 library.
//
// The library is pure: it has no global state and makes no file, clock or other host call. The
// same inputs at the same T-states give the same machine on every host.
#ifndef GRANULE_H
#define GRANULE_H

#include "granule/common.h"
#include "granule/debug.h"
#include "granule/disk.h"
#include "granule/files.h"
#include "granule/keyboard.h"
#include "granule/limits.h"
#include "granule/machine.h"
#include "granule/map.h"
#include "granule/open.h"
#include "granule/output.h"
#include "granule/rewind.h"
#include "granule/showing.h"
#include "granule/snapshot.h"
#include "granule/tape.h"
#include "granule/upgrade.h"

#endif
