// CAS and WAV: whatever decodes can be examined and saved.
#include "fuzz/fuzz.h"
#include "media/tape/tape.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    GranuleMessage message;
    GranuleTape *tape = granule_tape_decode(bytes, size, &message);
    if (fuzz_explained(tape != NULL, &message)) {
        GranuleTapeContents contents;
        GranuleBytes file = {0};
        fuzz_explained(granule_tape_examine(tape, &contents, &message), &message);
        tape_add_pulse(tape, tape_length(tape) + size); // a WAV file is then added to
        fuzz_explained(granule_tape_encode(tape, size % 2, &file, &message), &message);
        free(file.data);
    }
    granule_tape_free(tape);
    return 0;
}
