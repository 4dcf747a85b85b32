// The file system on a damaged directory. Each three bytes of input change one byte of it.
#include "fuzz/fuzz.h"
#include "media/sector.h"

static const uint8_t CONTENTS[9000] = {1, 2, 3};

static GranuleDisk *sound_disk(void) {
    static GranuleDisk *disk;
    if (!disk) {
        disk = granule_disk_new_data(NULL, NULL);
        for (char name[] = "A"; name[0] <= 'L'; name[0]++) {
            granule_disk_write_file(disk, name, CONTENTS, 300, NULL);
        }
    }
    return granule_disk_clone(disk);
}

static void damage(GranuleDisk *disk, const uint8_t *bytes, size_t size) {
    for (int number = 0; number <= 10; number++) {
        const SectorAddress address = {number < 10 ? 17 : 0, 0, number % 10};
        uint8_t data[SECTOR_SIZE];
        disk_read_sector(disk, address, data);
        for (size_t at = 0; at + 3 <= size; at += 3) {
            data[bytes[at + 1]] = bytes[at] % 11 == number ? bytes[at + 2] : data[bytes[at + 1]];
        }
        disk_write_sector(disk, address, data);
    }
}

static void add_file(GranuleDisk *disk, bool was_consistent) {
    GranuleMessage message;
    GranuleBytes contents = {0};
    const uint32_t revision = granule_disk_revision(disk);
    if (!fuzz_explained(granule_disk_write_file(disk, "NEW", CONTENTS, sizeof CONTENTS, &message),
                        &message)) {
        REQUIRE(granule_disk_revision(disk) == revision);
    } else if (was_consistent) {
        REQUIRE(granule_disk_read_file(disk, "NEW", &contents, NULL));
        REQUIRE(contents.size == sizeof CONTENTS &&
                memcmp(contents.data, CONTENTS, sizeof CONTENTS) == 0);
        REQUIRE(granule_disk_check(disk, NULL, NULL) == 0);
    }
    free(contents.data);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static GranuleDirectory directory;
    static GranuleTrackMap map;
    GranuleMessage message;
    GranuleDisk *disk = sound_disk();
    damage(disk, bytes, size);
    if (fuzz_explained(granule_disk_list(disk, &directory, &message), &message) &&
        directory.count > 0) {
        const bool consistent = granule_disk_check(disk, NULL, NULL) == 0;
        granule_disk_map_track(disk, (int)(size % 35), 0, &map);
        granule_disk_delete_file(disk, directory.files[size % (size_t)directory.count].name, NULL);
        add_file(disk, consistent);
    }
    granule_disk_free(disk);
    return 0;
}
