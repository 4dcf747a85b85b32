// The Western Digital floppy controllers, with a 1 MHz clock: the FD1771, which has only FM, and
// the FD1791 and FD1793, which have either density.
//
// Every command is modelled, byte by byte as the disk turns. Write faults, head unloading and
// write precompensation are not.
#ifndef CHIPS_FDC_H
#define CHIPS_FDC_H

#include "chips/drives.h"

enum { FDC_COMMAND, FDC_STATUS = FDC_COMMAND, FDC_TRACK, FDC_SECTOR, FDC_DATA };

// Commands, by their top four bits.
enum {
    FDC_RESTORE = 0x00,
    FDC_SEEK = 0x10,
    FDC_STEP = 0x20,
    FDC_STEP_IN = 0x40,
    FDC_STEP_OUT = 0x60,
    FDC_READ_SECTOR = 0x80,
    FDC_WRITE_SECTOR = 0xA0,
    FDC_READ_ADDRESS = 0xC0,
    FDC_FORCE_INTERRUPT = 0xD0,
    FDC_READ_TRACK = 0xE0,
    FDC_WRITE_TRACK = 0xF0,
};

// Flags in a command.
enum {
    FDC_RATE = 0x03,         // head movement
    FDC_VERIFY = 0x04,       // head movement
    FDC_UPDATE_TRACK = 0x10, // steps
    FDC_COMPARE_SIDE = 0x02, // sectors, 179X
    FDC_SETTLE = 0x04,       // transfers
    FDC_IBM_LENGTH = 0x08,   // sectors, 1771
    FDC_SIDE = 0x08,         // sectors, 179X
    FDC_MULTIPLE = 0x10,     // sectors
    FDC_ON_READY = 0x01,     // force interrupt, and the three below
    FDC_ON_NOT_READY = 0x02,
    FDC_ON_INDEX = 0x04,
    FDC_AT_ONCE = 0x08,
};

// Status bits. Where a bit has two names, the first is for head movement.
enum {
    FDC_BUSY = 0x01,
    FDC_INDEX = 0x02,
    FDC_DRQ = 0x02,
    FDC_TRACK_0 = 0x04,
    FDC_LOST_DATA = 0x04,
    FDC_CRC_ERROR = 0x08,
    FDC_NOT_FOUND = 0x10,
    FDC_HEAD_LOADED = 0x20,
    FDC_RECORD_TYPE = 0x20, // and the next bit too, on the 1771
    FDC_PROTECTED = 0x40,
    FDC_NOT_READY = 0x80,
};

// What the controller will do when it next wakes.
typedef enum {
    FDC_IDLE,
    FDC_STEPPING,
    FDC_STARTING, // the head has settled
    FDC_SEARCHING,
    FDC_READING,
    FDC_REQUESTING, // asks for the first byte of a sector
    FDC_OPENING,    // must have that byte, and writes the data mark
    FDC_WRITING,
    FDC_AWAITING_INDEX,
    FDC_READING_TRACK,
    FDC_WRITING_TRACK,
    FDC_ENDING_SECTOR,
    FDC_ENDING,
    FDC_PHASES,
} FdcPhase;

typedef enum { FDC_1771, FDC_179X } FdcVariant;

typedef struct {
    FdcVariant variant;
    bool mfm; // the density pin, which the machine sets
    uint8_t command, track, sector, data;
    uint8_t status;       // less the bits that follow the drive's signals
    bool transfer_status; // the status is of a transfer, not of head movement
    bool intrq;
    bool inward; // the direction of the last step
    FdcPhase phase;
    uint64_t wake;   // when fdc_wake is due, or NEVER
    uint64_t cell;   // where the head will be then (see cell_at_time)
    uint16_t length; // of the track that `cell` is counted on
    uint16_t count;  // steps taken, turns searched, or bytes left
    uint16_t crc;
    bool after_sync; // Write Track has just written an MFM sync byte
} Fdc;

// Makes an idle controller.
void fdc_init(Fdc *fdc, FdcVariant variant, bool mfm);
// The reset pin, which ends in a Restore at the slowest rate. With no drive selected that is left
// out: it would fail ten seconds later, and its interrupt would hang any program that answers only
// the timer's.
void fdc_reset(Fdc *fdc, const Drives *drives, uint64_t time);
uint8_t fdc_peek(const Fdc *fdc, const Drives *drives, int reg, uint64_t time);
// The side effects of reading a register. False if there were none.
bool fdc_note_read(Fdc *fdc, int reg);
// The first time at which the register may read differently, if the controller does not wake.
uint64_t fdc_next_change(const Fdc *fdc, const Drives *drives, int reg, uint64_t time);
void fdc_write(Fdc *fdc, int reg, uint8_t value, uint64_t time);
void fdc_wake(Fdc *fdc, Drives *drives);
void fdc_ready_changed(Fdc *fdc, bool ready);
// All but the variant and the density.
void fdc_stream(Stream *s, Fdc *fdc, uint64_t time);

// Whether a command to read or write is under way.
static inline bool fdc_transferring(const Fdc *fdc) {
    return fdc->transfer_status && (fdc->status & FDC_BUSY);
}

// The status, if the last command was a transfer.
static inline uint8_t fdc_transfer_status(const Fdc *fdc, const Drives *drives) {
    return fdc->status | (drives_ready(drives) ? 0 : FDC_NOT_READY);
}

// The command without its flags.
uint8_t fdc_operation(uint8_t command);

#endif
