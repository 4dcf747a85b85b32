// Calling Granule DOS's entry points from a test, as a program would.
#ifndef SUPPORT_DOS_CALLS_H
#define SUPPORT_DOS_CALLS_H

#include "support/library.h"

enum {
    AT_GET = 0x0013,
    AT_PUT = 0x001B,
    AT_CONTROL = 0x0023,
    AT_ABORT = 0x4030,
    AT_CMD = 0x4400,
    AT_CMNDI = 0x4405,
    AT_ERROR = 0x4409,
    AT_DEBUG = 0x440D,
    AT_ADTSK = 0x4410,
    AT_RMTSK = 0x4413,
    AT_RPTSK = 0x4416,
    AT_KLTSK = 0x4419,
    AT_FSPEC = 0x441C,
    AT_INIT = 0x4420,
    AT_OPEN = 0x4424,
    AT_CLOSE = 0x4428,
    AT_KILL = 0x442C,
    AT_LOAD = 0x4430,
    AT_RUN = 0x4433,
    AT_READ = 0x4436,
    AT_WRITE = 0x4439,
    AT_VER = 0x443C,
    AT_REW = 0x443F,
    AT_POSN = 0x4442,
    AT_BKSP = 0x4445,
    AT_PEOF = 0x4448,
    AT_CKEOF = 0x444B,
    AT_WEOF = 0x444E,
    AT_SEEKSC = 0x4451,
    AT_RREAD = 0x4454,
    AT_RWRIT = 0x4457,
    AT_LOC = 0x445A,
    AT_LOF = 0x445D,
    AT_SKIP = 0x4460,
    AT_DSPLY = 0x4467,
    AT_PRINT = 0x446A,
    AT_TIME = 0x446D,
    AT_DATE = 0x4470,
    AT_FEXT = 0x4473,
    AT_PARAM = 0x4476,
    AT_MSG = 0x4479,
    AT_LOGOT = 0x447B,
    AT_LOGER = 0x447E,
    AT_CKDRV = 0x44B8,
    AT_FNAME = 0x44BB,
};

// The memory that these calls use.
enum {
    CALL_FCB = 0x7000,
    CALL_TEXT = 0x7040,
    CALL_BUFFER = 0x7100,
    CALL_RECORD = 0x7200,
    CALL_CODE = 0x7300,
};

// A Z80 word, for a list of bytes.
#define WORD(value) (uint8_t)((value)&0xFF), (uint8_t)((value) >> 8)
#define BYTES(...) (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__})

// Calls a routine and returns the registers that it leaves.
GuestRegisters dos_call(Granule *machine, uint16_t address, GuestRegisters registers);
// 0 if the call gave Z, else the error in A.
int dos_result(GuestRegisters registers);
// The result of a call with DE = CALL_FCB and HL = CALL_RECORD. Asserts that it keeps the
// registers.
int dos_file_call(Granule *machine, uint16_t address, uint16_t bc);
// The result of AT_OPEN or AT_INIT on `spec`, in CALL_FCB.
int dos_open(Granule *machine, uint16_t address, const char *spec, int record_length);
// Writes to CALL_FCB a byte at a time, up to the first error, which it returns.
int dos_write_bytes(Granule *machine, const void *bytes, size_t size);

// Stores `text` and an ETX.
void dos_write_text(Granule *machine, uint16_t address, const char *text);
// The text up to an ETX. Valid until the next call.
const char *dos_read_text(const Granule *machine, uint16_t address);
void dos_assert_memory(const Granule *machine, uint16_t address, const void *bytes, size_t size);

// Puts on drive 0 a program that loads and starts at CALL_CODE.
void dos_put_program(Granule *machine, const char *name, const uint8_t *code, size_t size);
// Bytes that differ from sector to sector. Valid until the next call.
const uint8_t *dos_pattern(size_t size);
// Holds a key of granule/keyboard.h for a time.
void dos_hold(Granule *machine, uint32_t key, double seconds);

#endif
