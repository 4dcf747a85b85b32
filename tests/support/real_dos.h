// Booting the real DOS disks of the test media.
#ifndef SUPPORT_REAL_DOS_H
#define SUPPORT_REAL_DOS_H

#include "support/guest.h"

// A machine just switched on with that disk in drive 0. Skips the test if the disk is absent.
Granule *real_dos_start(GuestRom rom, const char *name);
// Answers LDOS's date and time questions, if it asks them, and waits for its prompt.
void ldos_log_in(Granule *machine);
// LDOS 5.3.1 at its prompt.
Granule *ldos_boot(GuestRom rom);

// Runs a test once on each ROM; `guest_rom(state)` says which.
#define ON_BOTH_ROMS(test)                                                                         \
    {#test " (own ROM)", test, NULL, NULL, &(GuestRom){OWN_ROM}}, {                                \
#test " (original ROM)", test, NULL, NULL, &(GuestRom) {                                   \
            ORIGINAL_ROM                                                                           \
        }                                                                                          \
    }

static inline GuestRom guest_rom(void **state) {
    return *(GuestRom *)*state;
}

#endif
