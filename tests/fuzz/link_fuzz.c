// The differences from the system disk that a link carries. Whatever is accepted leaves a sound
// disk.
#include "frontend/changes.h"
#include "fuzz/fuzz.h"

// The input is XORed onto real differences, and may run on past them.
static GranuleBytes sound_changes(const GranuleDisk *base) {
    GranuleDisk *changed = granule_disk_clone(base);
    GranuleBytes changes = {0};
    REQUIRE(granule_disk_write_file(changed, "NOTE/TXT", (const uint8_t *)"HELLO\r", 6, NULL));
    REQUIRE(granule_disk_delete_file(changed, "TOUR/JCL", NULL));
    REQUIRE(changes_make(base, changed, &changes));
    granule_disk_free(changed);
    return changes;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static GranuleDisk *base;
    static GranuleBytes sound;
    if (!base) {
        base = granule_system_disk();
        sound = sound_changes(base);
    }
    const size_t length = size > sound.size ? size : sound.size;
    uint8_t *changes = malloc(length);
    for (size_t i = 0; i < length; i++) {
        changes[i] = (i < size ? bytes[i] : 0) ^ (i < sound.size ? sound.data[i] : 0);
    }
    GranuleDisk *disk = granule_disk_clone(base);
    GranuleMessage message;
    if (fuzz_explained(changes_apply(disk, changes, length, &message), &message)) {
        REQUIRE(granule_disk_check(disk, NULL, NULL) == 0);
    }
    granule_disk_free(disk);
    free(changes);
    return 0;
}
