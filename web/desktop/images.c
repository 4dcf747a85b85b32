#include "desktop/images.h"

#include <stdlib.h>
#include <string.h>

#include "host/host.h"
#include "host/input.h"
#include "host/output.h"

// Lets go of the disk that has been in a drive. False if it should have been saved and was not.
static bool release(Images *images, int drive, const GranuleDisk *disk) {
    static const GranuleMessage unsaved = {"its changes are not saved without --write"};
    char *path = images->paths[drive];
    bool changed = path && granule_disk_revision(disk) > 0;
    if (changed && !images->write) {
        host_warn(path, &unsaved);
    }
    bool succeeded =
        !(changed && images->write) || output_disk(path, disk, granule_disk_format(disk));
    free(path);
    images->paths[drive] = NULL;
    return succeeded;
}

static bool open_input(Images *images, Granule *machine, const Input *input) {
    GranuleMessage message;
    GranuleOpened opened;
    if (!granule_open(machine, input->name, input->bytes.data, input->bytes.size, &opened,
                      &message)) {
        host_complain(input->name, "%s", message.text);
        return false;
    }
    host_warn(input->name, &message);
    if (opened.drive >= 0) {
        release(images, opened.drive, opened.ejected);
        images->paths[opened.drive] = input->path ? strdup(input->path) : NULL;
    }
    granule_disk_free(opened.ejected);
    granule_tape_free(opened.ejected_tape);
    return true;
}

bool images_open(Images *images, Granule *machine, const char *path) {
    Inputs inputs = {0};
    GranuleMessage message;
    bool succeeded = inputs_add(&inputs, path, &message);
    if (!succeeded) {
        host_complain(path, "%s", message.text);
    }
    for (int i = 0; succeeded && i < inputs.count; i++) {
        succeeded = open_input(images, machine, &inputs.items[i]);
    }
    inputs_free(&inputs);
    return succeeded;
}

bool images_close(Images *images, const Granule *machine) {
    bool succeeded = true;
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        succeeded &= release(images, drive, granule_disk(machine, drive));
    }
    return succeeded;
}
