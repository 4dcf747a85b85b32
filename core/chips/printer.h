// A parallel printer that is always ready and never runs out of paper.
#ifndef CHIPS_PRINTER_H
#define CHIPS_PRINTER_H

#include "granule/output.h"

enum { PRINTER_READY = 0x3F }; // selected and no fault; the low bits float

typedef struct {
    bool muted; // while history is replayed
    uint32_t first, count;
    uint8_t ring[GRANULE_PRINTER_LIMIT];
} Printer;

void printer_write(Printer *printer, uint8_t value);

#endif
