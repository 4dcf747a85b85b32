// What fdc.c, which decodes commands and moves the head, shares with fdc_transfer.c, which follows
// the track.
#ifndef CHIPS_FDC_PHASES_H
#define CHIPS_FDC_PHASES_H

#include "chips/fdc.h"

// Ends the command, adding `status`.
void fdc_finish(Fdc *fdc, uint8_t status);
// Ticks from the command to its first look at the disk.
uint64_t fdc_start_delay(const Fdc *fdc);
// Runs FDC_STARTING or any later phase.
void fdc_transfer(Fdc *fdc, Drives *drives);

#endif
