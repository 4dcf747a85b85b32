// What every libFuzzer driver needs.
#ifndef FUZZ_FUZZ_H
#define FUZZ_FUZZ_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "granule.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

// Unlike assert, this is never compiled out.
#define REQUIRE(condition) fuzz_require(condition, #condition)

static inline void fuzz_require(bool holds, const char *condition) {
    if (!holds) {
        fprintf(stderr, "does not hold: %s\n", condition);
        abort();
    }
}

// A failure has to name its cause. Passes `ok` on.
static inline bool fuzz_explained(bool ok, const GranuleMessage *message) {
    REQUIRE(ok || message->text[0] != '\0');
    return ok;
}

#endif
