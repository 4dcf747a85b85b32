#include "support/model3.h"

Granule *model3_new(GuestRom rom, const char *disk) {
    GranuleDisk *system = disk ? guest_media_disk(disk) : NULL;
    GranuleConfig config = granule_default_config();
    config.model = GRANULE_MODEL_3;
    Granule *machine = guest_new(rom, &config);
    guest_insert(machine, 0, system);
    return machine;
}
