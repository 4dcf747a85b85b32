// Variables that every Level II-compatible ROM, and every DOS, keeps at the same address.
#ifndef ASSIST_LEVEL2_H
#define ASSIST_LEVEL2_H

enum {
    LEVEL2_BREAK = 0x400C,
    LEVEL2_INTERRUPT = 0x4012,
    LEVEL2_CURSOR = 0x4020,
    LEVEL2_UNDER_CURSOR = 0x4022, // 0 while the cursor is off
    LEVEL2_DRIVERS_END = 0x405D,
    LEVEL2_STUBS = 0x4080,        // which BASIC calls
    LEVEL2_INKEY = 0x4099,        // the key that INKEY$ will return
    LEVEL2_STRING_SPACE = 0x40A0, // where it begins, just above the stack
    LEVEL2_PROGRAM = 0x40A4,      // where the BASIC program begins
    LEVEL2_STATEMENT = 0x40E6,    // where the running BASIC statement begins
    LEVEL2_VARIABLES = 0x40F9,    // where they begin, just after the program
    LEVEL2_ACCUMULATOR = 0x4121,  // BASIC's integer result
    LEVEL2_OUTPUT = 0x409C,       // 0 for the screen
    LEVEL2_NEXT_TEMPORARY = 0x40B3,
    LEVEL2_TEMPORARIES = 0x40B5, // strings
    LEVEL2_DISK_WORDS = 0x4152,  // a jump for each of Disk BASIC's keywords
    LEVEL2_EXITS = 0x41A6,       // which BASIC calls, for Disk BASIC's sake
    LEVEL2_EXITS_END = 0x41E4,
    DOS_EXIT = 0x402D,
    DOS_ABORT = 0x4030,
};

#endif
