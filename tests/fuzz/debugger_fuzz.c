// The debugger's command language, with its addresses, typed text and rewind. Each line of input is
// a command.
#include "fuzz/fuzz.h"

static void ignore(void *context, const char *line) {
    (void)context;
    REQUIRE(strchr(line, '\n') == NULL);
}

// A count of hundreds is sound, but would take up all of the fuzzer's time.
static bool has_large_count(const char *line) {
    for (; *line; line++) {
        if (strspn(line, "0123456789") > 2) {
            return true;
        }
    }
    return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    char *text = strndup((const char *)bytes, size);
    Granule *m = granule_new(NULL);
    granule_rewind_start(m, 1 << 20);
    for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
        GranuleMessage message;
        if (!has_large_count(line)) {
            fuzz_explained(granule_debug_command(m, line, ignore, NULL, &message), &message);
        }
        granule_run(m, 2000);
    }
    granule_free(m);
    free(text);
    return 0;
}
