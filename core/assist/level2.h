// Variables that every Level II-compatible ROM, and every DOS, keeps at the same address.
#ifndef ASSIST_LEVEL2_H
#define ASSIST_LEVEL2_H

enum {
    LEVEL2_INTERRUPT = 0x4012,
    LEVEL2_CURSOR = 0x4020,
    LEVEL2_UNDER_CURSOR = 0x4022, // 0 while the cursor is off
    LEVEL2_INKEY = 0x4099,        // the key that INKEY$ will return
    LEVEL2_STRING_SPACE = 0x40A0, // where it begins, just above the stack
    LEVEL2_PROGRAM = 0x40A4,      // where the BASIC program begins
    LEVEL2_STATEMENT = 0x40E6,    // where the running BASIC statement begins
    LEVEL2_VARIABLES = 0x40F9,    // where they begin, just after the program
    LEVEL2_ACCUMULATOR = 0x4121,  // BASIC's integer result
    DOS_EXIT = 0x402D,
    DOS_SCRATCH = 0x405D,
    DOS_STACK = 0x41E0,
    DOS_COMMAND_LINE = 0x4318,
    DOS_PROGRAM_AREA = 0x5200,
};

#endif
