#include "media/disk.h"

#include <stdlib.h>
#include <string.h>

#include "media/platters.h"

GranuleDisk *granule_disk_new(void) {
    GranuleDisk *disk = calloc(1, sizeof *disk);
    if (disk) {
        disk->format = GRANULE_FORMAT_DMK;
    }
    return disk;
}

void granule_disk_free(GranuleDisk *disk) {
    if (!disk) {
        return;
    }
    for (int cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++) {
        for (int side = 0; side < DISK_SIDES; side++) {
            free(disk->tracks[cylinder][side].cells);
        }
    }
    free(disk->source.data);
    platters_free(disk->platters);
    free(disk);
}

Track *disk_erase_track(GranuleDisk *disk, int cylinder, int side, int length) {
    uint16_t *cells = calloc((size_t)length, sizeof *cells);
    if (!cells) {
        return NULL;
    }
    Track *track = &disk->tracks[cylinder][side];
    free(track->cells);
    *track = (Track){cells, length};
    return track;
}

static bool copy_tracks(GranuleDisk *to, const GranuleDisk *from) {
    for (int cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++) {
        for (int side = 0; side < DISK_SIDES; side++) {
            const Track *original = &from->tracks[cylinder][side];
            if (original->length == 0) {
                continue;
            }
            Track *copy = disk_erase_track(to, cylinder, side, original->length);
            if (!copy) {
                return false;
            }
            memcpy(copy->cells, original->cells, (size_t)copy->length * sizeof *copy->cells);
        }
    }
    return true;
}

GranuleDisk *granule_disk_clone(const GranuleDisk *disk) {
    GranuleDisk *copy = granule_disk_new();
    if (!copy) {
        return NULL;
    }
    copy->write_protected = disk->write_protected;
    copy->revision = disk->revision;
    copy->format = disk->format;
    copy->shape = disk->shape;
    if (disk->source.size > 0 && (copy->source.data = malloc(disk->source.size))) {
        memcpy(copy->source.data, disk->source.data, disk->source.size);
        copy->source.size = disk->source.size;
    }
    if (copy->source.size != disk->source.size || !copy_tracks(copy, disk) ||
        (disk->platters && !(copy->platters = platters_clone(disk->platters)))) {
        granule_disk_free(copy);
        return NULL;
    }
    return copy;
}

GranuleDiskFormat granule_disk_format(const GranuleDisk *disk) {
    return disk->format;
}

uint32_t granule_disk_revision(const GranuleDisk *disk) {
    return disk->revision;
}

bool granule_disk_protected(const GranuleDisk *disk) {
    return disk->write_protected;
}

void granule_disk_protect(GranuleDisk *disk, bool on) {
    disk->write_protected = on;
}
