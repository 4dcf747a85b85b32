#include "support/real_dos.h"

#include <string.h>

Granule *real_dos_start(GuestRom rom, const char *name) {
    Granule *machine = guest_new(rom, NULL);
    guest_insert(machine, 0, guest_media_disk(name));
    return machine;
}

void ldos_log_in(Granule *machine) {
    guest_settle(machine);
    if (strstr(guest_screen(machine), "Date ?")) {
        guest_enter(machine, "12/20/86");
        guest_assert_shows(machine, "Time ?");
        guest_enter(machine, "12:00:00");
    }
    guest_assert_shows(machine, "LDOS Ready");
}

Granule *ldos_boot(GuestRom rom) {
    Granule *machine = real_dos_start(rom, "ldos531.jv1");
    ldos_log_in(machine);
    return machine;
}
