#include "support/states.h"

#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/snapshot_file.h"

GranuleBytes state_of(Granule *machine) {
    GranuleBytes snapshot = {0};
    assert_true(granule_snapshot_save(machine, &snapshot, NULL));
    return snapshot;
}

uint32_t state_digest(Granule *machine) {
    const GranuleBytes snapshot = state_of(machine);
    const uint32_t digest = get_le32(snapshot.data + SNAPSHOT_CRC_AT);
    free(snapshot.data);
    return digest;
}

size_t section_size(const uint8_t *section) {
    return SECTION_HEAD_SIZE + get_le32(section + SECTION_LENGTH_AT);
}

void assert_state_is(Granule *machine, GranuleBytes expected) {
    const GranuleBytes got = state_of(machine);
    for (size_t at = SNAPSHOT_HEADER_SIZE, size = 0; at < got.size; at += size) {
        size = section_size(got.data + at);
        for (size_t i = 0; i < size; i++) {
            if (got.data[at + i] != expected.data[at + i]) {
                fail_msg("section %.4s differs at byte %zu", got.data + at, i);
            }
        }
    }
    free(got.data);
}

void run_until(Granule *machine, uint64_t clock) {
    if (clock > granule_clock(machine)) {
        granule_run(machine, clock - granule_clock(machine));
    }
}
