#include "desktop/images.h"

#include <stdlib.h>
#include <string.h>

#include "cli/host.h"

static bool report(const char *path, bool succeeded, const GranuleMessage *message) {
    if (succeeded) {
        host_warn(path, message);
    } else {
        host_complain(path, "%s", message->text);
    }
    return succeeded;
}

static bool save(const char *path, const GranuleDisk *disk) {
    GranuleImage image;
    GranuleMessage message;
    if (!report(path, granule_disk_encode(disk, granule_disk_format(disk), &image, &message),
                &message)) {
        return false;
    }
    bool written = host_write_file(path, image.bytes.data, image.bytes.size, &message);
    free(image.bytes.data);
    return written || report(path, false, &message);
}

// Lets go of the disk that has been in a drive.
static bool release(Images *images, int drive, const GranuleDisk *disk) {
    char *path = images->paths[drive];
    bool succeeded = true;
    if (path && granule_disk_revision(disk) > 0) {
        static const GranuleMessage unsaved = {"its changes are not saved without --write"};
        succeeded = images->write ? save(path, disk) : report(path, true, &unsaved);
    }
    free(path);
    images->paths[drive] = NULL;
    return succeeded;
}

bool images_open(Images *images, Granule *machine, const char *path) {
    GranuleBytes bytes = {0};
    GranuleMessage message;
    GranuleOpened opened;
    bool succeeded = host_read_file(path, GRANULE_FILE_LIMIT, &bytes, &message) &&
                     granule_open(machine, path, bytes.data, bytes.size, &opened, &message);
    free(bytes.data);
    if (succeeded && opened.drive >= 0) {
        release(images, opened.drive, opened.ejected);
        granule_disk_free(opened.ejected);
        images->paths[opened.drive] = strdup(path);
    }
    return report(path, succeeded, &message);
}

bool images_close(Images *images, const Granule *machine) {
    bool succeeded = true;
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        succeeded &= release(images, drive, granule_disk(machine, drive));
    }
    return succeeded;
}
