#include "machine/built_in.h"

#include "granule/disk.h"
#include "granule/open.h"

const uint8_t built_in_rom[GRANULE_ROM_SIZE + 1] = {
#include "granule.rom.inc"
};

GranuleDisk *granule_system_disk(void) {
    static const uint8_t image[] = {
#include "system.dsk.inc"
    };
    return granule_disk_decode(image, sizeof image - 1, NULL);
}
