#include "support/test.h"

#include <stdio.h>
#include <stdlib.h>

static bool read_file(const char *folder, const char *subfolder, const char *name,
                      GranuleBytes *bytes) {
    if (!folder) {
        return false;
    }
    char path[4096];
    snprintf(path, sizeof path, "%s%s/%s", folder, subfolder, name);
    FILE *file = fopen(path, "rb");
    if (!file) {
        return false;
    }
    fseek(file, 0, SEEK_END);
    bytes->size = (size_t)ftell(file);
    rewind(file);
    bytes->data = calloc(bytes->size + 1, 1); // text files get a terminator
    assert_non_null(bytes->data);
    assert_int_equal(fread(bytes->data, 1, bytes->size, file), bytes->size);
    fclose(file);
    return true;
}

static void skip_for(const char *name) {
    print_message("skipped: %s is missing\n", name);
    skip();
}

GranuleBytes test_media(const char *name) {
    GranuleBytes bytes = {0};
    const char *chosen = getenv("GRANULE_MEDIA");
    const char *folder = chosen ? chosen : getenv("HOME");
    if (!read_file(SOURCE_DIR, "/../shared/media", name, &bytes) &&
        !read_file(folder, chosen ? "" : "/.cache/granule/media", name, &bytes)) {
        skip_for(name);
    }
    return bytes;
}

GranuleBytes test_built_file(const char *name) {
    GranuleBytes bytes = {0};
    if (!read_file(BUILD_DIR, "", name, &bytes)) {
        fail_msg("build/%s is missing; scripts/test makes it", name);
    }
    return bytes;
}

GranuleBytes test_source_file(const char *name) {
    GranuleBytes bytes = {0};
    if (!read_file(SOURCE_DIR, "", name, &bytes)) {
        skip_for(name);
    }
    return bytes;
}

uint32_t test_random(uint32_t *seed) {
    *seed ^= *seed << 13;
    *seed ^= *seed >> 17;
    *seed ^= *seed << 5;
    return *seed;
}
