// A parallel printer that is always ready and never runs out of paper.
#ifndef MACHINE_PAPER_H
#define MACHINE_PAPER_H

#include "granule/output.h"

enum { PRINTER_READY = 0x3F }; // selected and no fault; the low bits float

void paper_write(Granule *m, uint8_t value);
// For a model's `connect`.
void paper_claim_ports(Granule *m, uint8_t first, int count);

#endif
