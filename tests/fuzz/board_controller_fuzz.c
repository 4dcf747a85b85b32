// A guest that does random I/O to the hard disk and the RS-232-C board: its machine can always be
// saved and loaded again, and its hard disk with it.
#include "fuzz/fuzz.h"
#include "machine/machine.h"

enum { ACCESS_SIZE = 2, HARD_DISK_PORTS = 0xC0, SERIAL_PORTS = 0xE8, DATA = 0xC8 };
enum { IS_WRITE = 0x10, IS_SERIAL = 0x20, IS_REPEATED = 0x40, IS_FOLLOWED_BY_TIME = 0x80 };

static void access_port(Granule *m, uint8_t kind, uint8_t value) {
    const uint8_t port = kind & IS_SERIAL ? SERIAL_PORTS + kind % 4 : HARD_DISK_PORTS + kind % 16;
    for (int i = kind & IS_REPEATED ? 0 : UINT8_MAX; i <= UINT8_MAX; i++) {
        if (kind & IS_WRITE) {
            m->cpu.bus.out(m, port, (uint8_t)(port == DATA ? value * i : value));
        } else {
            m->cpu.bus.in(m, port);
        }
    }
    if (kind & IS_FOLLOWED_BY_TIME) {
        granule_serial_write(m, &value, 1);
        granule_serial_hold(m, value & 1);
        granule_run(m, (uint64_t)value * 16);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static const uint8_t idle[] = {0x18, 0xFE}; // JR $
    GranuleConfig config = granule_default_config();
    config.boards |= GRANULE_BOARD_SERIAL;
    Granule *m = granule_new(&config);
    granule_load_rom(m, idle, sizeof idle, NULL);
    granule_swap_disk(m, GRANULE_HARD_DRIVE, granule_hard_disk_new(40, 3, NULL));
    for (size_t at = 0; at + ACCESS_SIZE <= size; at += ACCESS_SIZE) {
        access_port(m, bytes[at], bytes[at + 1]);
    }
    GranuleImage before;
    GranuleImage after;
    GranuleBytes snapshot;
    REQUIRE(granule_disk_encode(granule_disk(m, GRANULE_HARD_DRIVE), GRANULE_FORMAT_HDV, &before,
                                NULL));
    REQUIRE(granule_snapshot_save(m, &snapshot, NULL));
    REQUIRE(granule_snapshot_load(m, snapshot.data, snapshot.size, NULL));
    REQUIRE(
        granule_disk_encode(granule_disk(m, GRANULE_HARD_DRIVE), GRANULE_FORMAT_HDV, &after, NULL));
    REQUIRE(before.bytes.size == after.bytes.size &&
            memcmp(before.bytes.data, after.bytes.data, after.bytes.size) == 0);
    free(before.bytes.data);
    free(after.bytes.data);
    free(snapshot.data);
    granule_free(m);
    return 0;
}
