// Upgrading the DOS on the disk in a drive.
#include "bridge/bridge.h"

// In tenths, or 0 for a disk without Granule DOS.
EXPORTED int web_dos_version(int drive) {
    return disk_in(drive) ? granule_dos_version(disk_in(drive)) : 0;
}

EXPORTED int web_newest_dos_version(void) {
    GranuleDisk *disk = granule_system_disk();
    const int version = disk ? granule_dos_version(disk) : 0;
    granule_disk_free(disk);
    return version;
}

EXPORTED int web_upgraded_image(int drive) {
    GranuleDisk *disk = disk_in(drive) ? granule_disk_upgrade(disk_in(drive), &message) : NULL;
    GranuleImage image;
    const bool made = disk && granule_disk_encode(disk, granule_disk_format(disk), &image, NULL);
    granule_disk_free(disk);
    return made ? reply_and_free(image.bytes) : FAILED;
}
