#include "support/code.h"

#include <string.h>

bool open_code(Granule *m, uint16_t address, const char *code, size_t size,
               GranuleMessage *message) {
    uint8_t file[256] = {1, size + 2, (uint8_t)address, address >> 8};
    memcpy(file + 4, code, size);
    memcpy(file + 4 + size, (uint8_t[]){2, 2, (uint8_t)address, address >> 8}, 4);
    GranuleOpened opened;
    return granule_open(m, "test.cmd", file, size + 8, &opened, message);
}
