// A guest that does whatever it likes to the disk controller, the drives and the cassette port.
// Each three bytes of input are an access, its value, and the time that passes after it.
#include "fuzz/fuzz.h"
#include "machine/machine.h"
#include "media/sector.h"

enum { ACCESS_SIZE = 3, SELECT = 0x37E0, CONTROLLER = 0x37EC, DATA = CONTROLLER + 3, PORT = 0xFF };

// Cylinder 0 is in single density and 1 in double; 2 is longer than a turn.
static GranuleDisk *small_disk(void) {
    GranuleDisk *disk = granule_disk_new();
    SectorPlan sectors[16];
    for (int cylinder = 0; cylinder < 3; cylinder++) {
        for (int i = 0; i < 16; i++) {
            sectors[i] = (SectorPlan){.size = SECTOR_SIZE,
                                      .mfm = cylinder == 1,
                                      .number = (uint8_t)i,
                                      .size_code = SECTOR_SIZE_CODE,
                                      .mark = MARK_DATA,
                                      .crc_error = i == 3};
        }
        disk_format_track(disk, cylinder, 0, sectors, cylinder == 0 ? 10 : 16);
    }
    return disk;
}

static void change_disk(Granule *m, uint8_t value) {
    GranuleDisk *disk = value & 4 ? small_disk() : value & 8 ? granule_disk_new() : NULL;
    granule_disk_free(granule_swap_disk(m, value & 3, disk));
}

// Keeps up with a transfer for a while, as no run of single accesses would.
static void serve(Granule *m, uint8_t value) {
    for (int i = 0; i < 300; i++) {
        m->cpu.bus.read(m, DATA);
        m->cpu.bus.write(m, DATA, value);
        granule_run(m, 50);
    }
}

static void access_device(Granule *m, uint8_t kind, uint8_t value) {
    if (kind < 8) {
        m->cpu.bus.write(m, kind < 4 ? CONTROLLER : CONTROLLER + kind % 4, value);
    } else if (kind < 10) {
        m->cpu.bus.read(m, value & 4 ? SELECT : CONTROLLER + value % 4);
    } else if (kind == 10) {
        m->cpu.bus.write(m, SELECT, value);
    } else if (kind == 11) {
        m->cpu.bus.out(m, PORT, value);
        m->cpu.bus.in(m, PORT);
    } else if (kind == 12) {
        change_disk(m, value);
    } else if (kind == 13) {
        granule_reset(m);
    } else {
        serve(m, value);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static const uint8_t idle[0x68] = {0x18, 0xFE, [0x66] = 0x18, 0xFE}; // JR $, at reset and NMI
    GranuleConfig config = granule_default_config();
    config.doubler = size % ACCESS_SIZE;
    Granule *m = granule_new(&config);
    granule_load_rom(m, idle, sizeof idle, NULL);
    granule_swap_disk(m, 0, small_disk());
    m->cpu.bus.write(m, SELECT, 1);
    for (size_t at = 0; at + ACCESS_SIZE <= size; at += ACCESS_SIZE) {
        access_device(m, bytes[at] % 16, bytes[at + 1]);
        granule_run(m, (uint64_t)bytes[at + 2] << bytes[at] / 16 % 12);
    }
    GranuleImage image = {0};
    REQUIRE(!granule_disk(m, 0) ||
            granule_disk_encode(granule_disk(m, 0), GRANULE_FORMAT_JV3, &image, NULL));
    free(image.bytes.data);
    granule_free(m);
    return 0;
}
