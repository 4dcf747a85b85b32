// Making a disk larger, for files that must not be left behind.
#include "granule/upgrade.h"
#include "media/fs/volume.h"
#include "media/message.h"

static bool format_like(GranuleDisk *disk, int cylinder, int model) {
    SectorPlan sectors[TRACK_MAX_SECTORS];
    int count = 0;
    const Track *track = &disk->tracks[model][0];
    for (SectorId id = {.position = -1}; count < TRACK_MAX_SECTORS && track_next_id(track, &id);) {
        sectors[count++] = (SectorPlan){.size = SECTOR_SIZE,
                                        .mfm = id.mfm,
                                        .number = id.number,
                                        .size_code = SECTOR_SIZE_CODE,
                                        .mark = MARK_DATA};
    }
    return disk_format_track(disk, cylinder, 0, sectors, count);
}

bool granule_disk_grow(GranuleDisk *disk, GranuleMessage *message) {
    Volume volume;
    if (!volume_open(&volume, disk, message) || !volume_is_readable(&volume, message)) {
        return false;
    }
    uint8_t *table = volume.directory[GAT_SECTOR];
    const int added = STANDARD_CYLINDERS + table[GAT_EXTRA_CYLINDERS];
    if (disk->write_protected || table[GAT_VERSION] != VERSION_VTOS || volume.geometry.sides > 1 ||
        added >= GAT_LOCKOUT || !disk_sector_numbers(disk, added - 1, 0)) {
        return message_set(message, "the disk is full, and cannot be given another track");
    }
    if (!format_like(disk, added, added - 1)) {
        return message_out_of_memory(message);
    }
    table[added] = table[GAT_LOCKOUT + added] =
        (uint8_t)(0xFF << volume.geometry.granules_per_lump);
    table[GAT_EXTRA_CYLINDERS]++;
    volume_flush(&volume, disk);
    return true;
}
