// Recognising a file under any name, alone or in an archive.
#include "fuzz/fuzz.h"
#include "host/archive.h"

static bool identify(void *context, const char *name, GranuleBytes file, GranuleMessage *message) {
    (void)context;
    fuzz_explained(granule_identify(name, file.data, file.size, message) != GRANULE_FILE_UNKNOWN,
                   message);
    free(file.data);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static const char *const names[] = {"a", "a.dsk", "a.cmd", "a.cas", "a.bas", "a.rom", ".gz"};
    const char *name = names[size % (sizeof names / sizeof *names)];
    GranuleMessage message;
    const GranuleBytes file = {malloc(size + !size), size};
    REQUIRE(file.data != NULL);
    memcpy(file.data, bytes, size);
    if (archive_matches(bytes, size)) {
        fuzz_explained(archive_unpack(name, file, identify, NULL, &message), &message);
    }
    identify(NULL, name, file, &message);
    return 0;
}
