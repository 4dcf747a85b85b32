// What the controller's tests start from: drive 0 selected, holding a disk whose track 0 has ten
// ordinary sectors, each filled with its own number.
#ifndef SUPPORT_FDC_FIXTURE_H
#define SUPPORT_FDC_FIXTURE_H

#include "support/hardware.h"

enum { READ_IBM = FDC_READ_SECTOR | FDC_IBM_LENGTH, WRITE_IBM = FDC_WRITE_SECTOR | FDC_IBM_LENGTH };

// The state is the machine.
int fdc_set_up(void **state);
int fdc_tear_down(void **state);
#define FDC_TEST(name) cmocka_unit_test_setup_teardown(name, fdc_set_up, fdc_tear_down)

// Formats the track under the head as the given cylinder, with `count` sectors of 256 bytes.
void fdc_format_plain(Granule *m, bool mfm, uint8_t cylinder, int count);
Transfer fdc_sector(Granule *m, uint8_t command, uint8_t number, uint8_t *bytes, int size);
Transfer fdc_seek(Granule *m, uint8_t cylinder, uint8_t flags);

#endif
