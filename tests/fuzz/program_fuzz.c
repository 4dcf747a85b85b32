// /CMD, Intel HEX, BASIC listings and text.
#include "fuzz/fuzz.h"
#include "media/listing.h"
#include "media/program.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static Program program;
    GranuleMessage message;
    fuzz_explained(program_decode(bytes, size, &program, &message), &message);

    Listing listing = {0};
    if (fuzz_explained(listing_decode(bytes, size, &listing, &message), &message)) {
        listing_link(&listing.program, 0x42E9);
        REQUIRE(memcmp(listing.program.data + listing.program.size - 3, "\0\0\0", 3) == 0);
    }
    free(listing.program.data);

    GranuleBytes text;
    granule_is_text("A/BAS", bytes, size);
    REQUIRE(granule_text_to_dos("A/BAS", bytes, size, &text, NULL));
    granule_text_from_dos(&text);
    free(text.data);
    return 0;
}
