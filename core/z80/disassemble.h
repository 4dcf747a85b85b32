// Z80 instructions as text, in Zilog's mnemonics, the undocumented ones included.
#ifndef Z80_DISASSEMBLE_H
#define Z80_DISASSEMBLE_H

#include "z80/z80.h"

enum { Z80_WORD_MARK = '#' };

typedef struct {
    int length;
    char text[24]; // Z80_WORD_MARK stands where `word` goes, for the caller to name or to spell
    uint16_t word;
    bool is_address; // the word is jumped to or read through, so it is not a mere number
} Z80Instruction;

Z80Instruction z80_disassemble(const uint8_t bytes[Z80_LONGEST], uint16_t address);

#endif
