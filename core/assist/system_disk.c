// The system disk that the build assembles and links into the library.
#include "granule/disk.h"
#include "granule/open.h"

GranuleDisk *granule_system_disk(void) {
    static const uint8_t image[] = {
#include "system.dsk.inc"
    };
    return granule_disk_decode(image, sizeof image - 1, NULL);
}
