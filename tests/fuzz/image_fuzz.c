// JV1, JV3, DMK, HFE, IMD and HDV: whatever decodes can be saved in each format, with no sector
// lost.
#include "fuzz/fuzz.h"
#include "media/boot.h"
#include "media/codec.h"
#include "media/sector.h"

static int count_sound_sectors(const GranuleDisk *disk) {
    int count = 0;
    for (int index = 0; index < DISK_CYLINDERS * DISK_SIDES; index++) {
        const Track *track = &disk->tracks[index / DISK_SIDES][index % DISK_SIDES];
        for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
            count += id.id_crc_ok && id.data_position >= 0 &&
                     sector_crc_ok(track, &id, sector_size(id.size_code));
        }
    }
    return count;
}

static void save_and_reload(const GranuleDisk *disk, GranuleDiskFormat format, int sectors) {
    GranuleImage image;
    GranuleMessage message;
    if (!fuzz_explained(granule_disk_encode(disk, format, &image, &message), &message)) {
        return;
    }
    // JV1 has no header, so its first sector could be anything, even another format's header.
    if (image.format != GRANULE_FORMAT_JV1 && !message.text[0]) {
        GranuleDisk *copy = granule_disk_decode(image.bytes.data, image.bytes.size, NULL);
        REQUIRE(copy && granule_disk_format(copy) == image.format);
        REQUIRE(count_sound_sectors(copy) >= sectors);
        granule_disk_free(copy);
    }
    free(image.bytes.data);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    GranuleMessage message;
    GranuleDisk *disk = granule_disk_decode(bytes, size, &message);
    if (fuzz_explained(disk != NULL, &message)) {
        disk_is_bootable(disk);
        disk->revision++;
        save_and_reload(disk, size % DISK_FORMATS, count_sound_sectors(disk));
    }
    granule_disk_free(disk);
    return 0;
}
