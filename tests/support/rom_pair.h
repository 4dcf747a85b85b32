// Two machines that differ only in their ROM, for treating the original as a black box.
#ifndef SUPPORT_ROM_PAIR_H
#define SUPPORT_ROM_PAIR_H

#include "support/guest.h"

typedef struct {
    Granule *own;
    Granule *original;
} RomPair;

// A machine with no disk controller, at BASIC's prompt on a cleared screen.
Granule *guest_in_basic(GuestRom rom);
// The same for a Model III, whose cursor is kept from blinking.
Granule *guest_in_model3_basic(GuestRom rom);

// Two such machines. Skips the test if the original ROM is absent.
RomPair rom_pair_in_basic(void);
RomPair rom_pair_in_model3_basic(void);
void rom_pair_free(RomPair pair);

// An entry of a cmocka list for a test that takes a fresh rom_pair_in_basic.
#define ROM_PAIR_TEST(test)                                                                        \
    {                                                                                              \
#test, rom_pair_run_test, NULL, NULL, &(RomPairTest) {                                     \
            test                                                                                   \
        }                                                                                          \
    }
typedef void (*RomPairTest)(RomPair pair);
void rom_pair_run_test(void **state);

// True if the screens agree cell for cell, and so does what was printed since the last call.
// Otherwise prints both.
bool rom_pair_output_agrees(RomPair pair);
void rom_pair_assert_memory(RomPair pair, uint16_t address, size_t size);
void rom_pair_write(RomPair pair, uint16_t address, const void *bytes, size_t size);

#endif
