// Comparing whole machines, by their snapshots.
#ifndef SUPPORT_STATES_H
#define SUPPORT_STATES_H

#include "support/guest.h"

// The head of a snapshot's section.
enum { SECTION_VERSION_AT = 4, SECTION_OPTIONAL_AT, SECTION_LENGTH_AT, SECTION_HEAD_SIZE = 10 };

// With its head.
size_t section_size(const uint8_t *section);
GranuleBytes state_of(Granule *machine);
// The CRC-32 of a snapshot.
uint32_t state_digest(Granule *machine);
// On a difference, names the section and the offset.
void assert_state_is(Granule *machine, GranuleBytes expected);
// Runs to the first instruction that starts at or after `clock`.
void run_until(Granule *machine, uint64_t clock);

#endif
