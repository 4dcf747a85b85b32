// A WD1010 hard-disk controller with its sector buffer. Every command finishes at once.
//
// Not modelled: interrupts, transfers of several sectors, and sectors of any size but 256. Format
// Track takes its table and changes nothing.
#ifndef CHIPS_WD1010_H
#define CHIPS_WD1010_H

#include "media/sector.h"
#include "media/stream.h"

enum {
    WD1010_DATA,
    WD1010_ERROR,
    WD1010_COUNT,
    WD1010_SECTOR,
    WD1010_CYLINDER_LOW,
    WD1010_CYLINDER_HIGH,
    WD1010_SELECT,
    WD1010_COMMAND,
    WD1010_REGISTERS
};
enum { WD1010_STATUS = WD1010_COMMAND, WD1010_UNITS = 4 };

typedef struct {
    uint8_t registers[WD1010_REGISTERS]; // as they are read
    uint8_t command;
    uint8_t next; // in the buffer
    uint8_t buffer[SECTOR_SIZE];
} Wd1010;

void wd1010_reset(Wd1010 *chip);
// The drive that the guest has selected, from 0.
int wd1010_unit(const Wd1010 *chip);
uint8_t wd1010_read(Wd1010 *chip, int reg);
// `disk` is that of the selected drive, or NULL.
void wd1010_write(Wd1010 *chip, GranuleDisk *disk, int reg, uint8_t value);
void wd1010_stream(Stream *s, Wd1010 *chip);

#endif
