// The complete interpreter: one instruction at a time, with every access checked.
#include "z80/notation.h"

#define INSTRUCTION(bytes, t_states, fetches, ...)                                                 \
    {                                                                                              \
        enum { LENGTH = (bytes) };                                                                 \
        CPU.clock += (t_states);                                                                   \
        z80_refresh(&CPU, fetches);                                                                \
        __VA_ARGS__;                                                                               \
        FINISH(NEXT, 0);                                                                           \
    }
#define LABEL(opcode) case opcode:
#define FINISH(address, more)                                                                      \
    do {                                                                                           \
        PC = (address);                                                                            \
        CPU.clock += (more);                                                                       \
        return;                                                                                    \
    } while (0)

#define BYTE(offset) ((uint32_t)z->memory[WRAP(PC + (offset))])
#define WORD(offset) (BYTE(offset) | BYTE((offset) + 1) << 8)
#define READ(address) ((uint32_t)z80_read(z, address))
#define WRITE(address, value) z80_write(z, address, value)
#define READ_WORD(address) z80_read_word(z, address)
#define WRITE_WORD(address, value) z80_write_word(z, address, value)
#define WILL_WRITE(address)
#define SPECIAL(...) __VA_ARGS__
#define SPIN_IF(condition)
#define Q q

void z80_execute(Z80 *z) {
    Z80Registers *const r = &CPU.main;
    const bool q = r->q;
    r->q = false;
    switch (BYTE(0)) {
#include "z80/opcodes.inc"
    }
}
