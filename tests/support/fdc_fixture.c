#include "support/fdc_fixture.h"

int fdc_set_up(void **state) {
    Granule *m = *state = hardware_new(NULL);
    guest_insert(m, 0, granule_disk_new());
    hardware_write(m, AT_LATCH, 1);
    fdc_format_plain(m, false, 0, 10);
    return 0;
}

int fdc_tear_down(void **state) {
    granule_free(*state);
    return 0;
}

void fdc_format_plain(Granule *m, bool mfm, uint8_t cylinder, int count) {
    SectorLayout sectors[18];
    for (int i = 0; i < count; i++) {
        sectors[i] = (SectorLayout){cylinder, 0, i, 1, 256, MARK_DATA, false, false};
    }
    assert_int_equal(controller_format(m, mfm, sectors, count).status, 0);
}

Transfer fdc_sector(Granule *m, uint8_t command, uint8_t number, uint8_t *bytes, int size) {
    hardware_write(m, AT_SECTOR, number);
    return controller_command(m, command, bytes, size);
}

Transfer fdc_seek(Granule *m, uint8_t cylinder, uint8_t flags) {
    hardware_write(m, AT_DATA, cylinder);
    return controller_command(m, FDC_SEEK | flags, NULL, 0);
}
