// A hard-disk image with a damaged header and directory, perhaps cut short. Each three bytes of
// input change one byte of it. What opens saves unchanged, and its files can be worked on.
#include "fuzz/fuzz.h"
#include "media/fs/build.h"
#include "media/platters.h"

enum { CYLINDERS = 40, CYLINDER_SIZE = HARD_TRACK_SECTORS * SECTOR_SIZE };
enum { DIRECTORY_AT = HARD_HEADER_SIZE + 17 * CYLINDER_SIZE };
enum { IN_HEADER = HARD_TRACK_SECTORS, IN_BOOT_SECTOR, CUT, PLACES }; // after directory sectors

static const uint8_t CONTENTS[9000] = {1, 2, 3};

static GranuleBytes sound_image(void) {
    static GranuleDisk *disk;
    if (!disk) {
        disk = granule_hard_disk_new(CYLINDERS, 1, NULL);
        REQUIRE(fs_format_hard(disk, NULL, NULL));
        for (char name[] = "A"; name[0] <= 'L'; name[0]++) {
            REQUIRE(granule_disk_write_file(disk, name, CONTENTS, 300, NULL));
        }
    }
    GranuleImage image;
    REQUIRE(granule_disk_encode(disk, GRANULE_FORMAT_HDV, &image, NULL));
    return image.bytes;
}

static void damage(GranuleBytes *image, const uint8_t *bytes, size_t size) {
    const size_t whole = image->size;
    for (const uint8_t *edit = bytes; edit + 3 <= bytes + size; edit += 3) {
        const size_t place = edit[0] % PLACES;
        const size_t sector_at = place == IN_HEADER        ? 0
                                 : place == IN_BOOT_SECTOR ? HARD_HEADER_SIZE
                                                           : DIRECTORY_AT + place * SECTOR_SIZE;
        if (place == CUT) {
            image->size = whole * edit[1] / UINT8_MAX * edit[2] / UINT8_MAX;
        } else {
            image->data[sector_at + edit[1]] = edit[2];
        }
    }
}

static void require_image(const GranuleDisk *disk, GranuleBytes expected) {
    GranuleImage image;
    REQUIRE(granule_disk_encode(disk, GRANULE_FORMAT_HDV, &image, NULL));
    REQUIRE(image.bytes.size == expected.size &&
            memcmp(image.bytes.data, expected.data, expected.size) == 0);
    free(image.bytes.data);
}

static void work_on_files(GranuleDisk *disk, GranuleBytes image) {
    static GranuleDirectory directory;
    GranuleMessage message;
    if (!fuzz_explained(granule_disk_list(disk, &directory, &message), &message)) {
        return;
    }
    const bool consistent = granule_disk_check(disk, NULL, NULL) == 0;
    for (int i = 0; i < directory.count; i++) {
        GranuleBytes file = {0};
        fuzz_explained(granule_disk_read_file(disk, directory.files[i].name, &file, &message),
                       &message);
        free(file.data);
    }
    if (fuzz_explained(granule_disk_write_file(disk, "NEW", CONTENTS, sizeof CONTENTS, &message),
                       &message)) {
        REQUIRE(!consistent || granule_disk_check(disk, NULL, NULL) == 0);
    } else {
        require_image(disk, image);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    GranuleMessage message;
    GranuleBytes image = sound_image();
    damage(&image, bytes, size);
    GranuleDisk *disk = granule_disk_decode(image.data, image.size, &message);
    if (fuzz_explained(disk != NULL, &message) && granule_disk_is_hard(disk)) {
        require_image(disk, image);
        work_on_files(disk, image);
    }
    granule_disk_free(disk);
    free(image.data);
    return 0;
}
