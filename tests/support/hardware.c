#include "support/hardware.h"

#include <string.h>

Granule *hardware_running(const GranuleConfig *config, const uint8_t *code, size_t size) {
    Granule *m = guest_new(OWN_ROM, config);
    assert_true(granule_load_rom(m, code, size, NULL));
    return m;
}

Granule *hardware_new(const GranuleConfig *config) {
    uint8_t code[0x68] = {0x18, 0xFE}; // JR $, at reset and at NMI
    memcpy(code + 0x66, code, 2);
    return hardware_running(config, code, sizeof code);
}

uint8_t hardware_read(Granule *m, uint16_t address) {
    return m->cpu.bus.read(m, address);
}

void hardware_write(Granule *m, uint16_t address, uint8_t value) {
    m->cpu.bus.write(m, address, value);
}

void hardware_out(Granule *m, uint8_t port, uint8_t value) {
    m->cpu.bus.out(m, port, value);
}

uint8_t hardware_in(Granule *m, uint8_t port) {
    return m->cpu.bus.in(m, port);
}

// What was last written to the latch, or as good.
static uint8_t selection(const Granule *m) {
    const Drives *drives = &m->drives;
    return drives_ready(drives) ? 1 << drives->selected | drives->side << 3 : 0;
}

Transfer controller_command(Granule *m, uint8_t command, uint8_t *bytes, int size) {
    const uint8_t operation = fdc_operation(command);
    const bool writes = operation == FDC_WRITE_SECTOR || operation == FDC_WRITE_TRACK;
    const uint64_t start = now(m);
    Transfer transfer = {0};
    hardware_write(m, AT_COMMAND, command);
    while ((transfer.status = hardware_read(m, AT_STATUS)) & FDC_BUSY) {
        if (command >= FDC_READ_SECTOR && (transfer.status & FDC_DRQ) && transfer.count < size) {
            if (writes) {
                hardware_write(m, AT_DATA, bytes[transfer.count++]);
            } else {
                bytes[transfer.count++] = hardware_read(m, AT_DATA);
            }
        }
        hardware_write(m, AT_LATCH, selection(m));
        granule_run(m, 24);
        assert_true(now(m) - start < MILLISECONDS(15000));
    }
    transfer.time = now(m) - start;
    return transfer;
}

static uint8_t *repeat(uint8_t *out, uint8_t value, int count) {
    memset(out, value, count);
    return out + count;
}

static uint8_t *field_start(uint8_t *out, bool mfm, uint8_t mark) {
    out = repeat(out, mfm ? 0x4E : 0xFF, mfm ? 22 : 11);
    out = repeat(out, 0x00, mfm ? 12 : 6);
    return repeat(repeat(out, 0xF5, mfm ? 3 : 0), mark, 1);
}

static uint8_t *field_end(uint8_t *out, bool bad_crc) {
    return bad_crc ? repeat(out, 0x55, 2) : repeat(out, 0xF7, 1);
}

Transfer controller_format(Granule *m, bool mfm, const SectorLayout *sectors, int count) {
    uint8_t image[TRACK_MAX_CELLS];
    memset(image, mfm ? 0x4E : 0xFF, sizeof image);
    uint8_t *out = image + 8;
    for (const SectorLayout *s = sectors; s < sectors + count; s++) {
        out = field_start(out, mfm, MARK_ID);
        memcpy(out, (uint8_t[]){s->cylinder, s->side, s->number, s->size_code}, 4);
        out = field_end(out + 4, s->bad_id_crc);
        if (s->size > 0) {
            out = repeat(field_start(out, mfm, s->mark), s->number, s->size);
            out = field_end(out, s->bad_data_crc);
        } else {
            out += 60;
        }
    }
    return controller_command(m, FDC_WRITE_TRACK, image, sizeof image);
}
