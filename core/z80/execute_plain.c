// The fast interpreter. It makes no calls, so the compiler keeps the Z80's registers in the host's
// from start to finish. Anything out of the ordinary is left, untouched, to z80_execute.
#include <string.h>

#include "z80/notation.h"

// One counter holds both the T-states left and, below them, the opcode fetches made. So a single
// subtraction keeps the clock and R, and its sign says when to stop.
enum { FETCH_BITS = 14, LONGEST_RUN = 65000 /* T-states: too few to overflow the fetches */ };
#define COST(t_states, fetches) (((t_states) << FETCH_BITS) - (fetches))

#define LIKELY(condition) __builtin_expect(!!(condition), 1)

#ifdef __wasm__
// WebAssembly has no computed jump, only a table branch. One test of the counter beside it makes
// smaller and faster code than one in every instruction.
#define LABEL(opcode) case opcode:
#define GO_ON() goto dispatch
// V8 has too few registers for them all, and does better if told which to leave in memory.
#undef SP
#define SP (CPU.main.sp)
#else
// A jump at the end of every instruction lets the host predict each from the one before.
#define LABEL(opcode) op_##opcode:
#define GO_ON()                                                                                    \
    if (LIKELY(counter >= 0)) {                                                                    \
        goto *labels[BYTE(0)]; /* NOLINT(bugprone-macro-parentheses) */                            \
    }                                                                                              \
    goto stop
#define ROW(n)                                                                                     \
    &&op_##n##0, &&op_##n##1, &&op_##n##2, &&op_##n##3, &&op_##n##4, &&op_##n##5, &&op_##n##6,     \
        &&op_##n##7, &&op_##n##8, &&op_##n##9, &&op_##n##A, &&op_##n##B, &&op_##n##C, &&op_##n##D, \
        &&op_##n##E, &&op_##n##F
#endif

#define INSTRUCTION(bytes, t_states, fetches, ...)                                                 \
    {                                                                                              \
        enum { LENGTH = (bytes), BASE_COST = COST(t_states, fetches) };                            \
        r->q = false;                                                                              \
        __VA_ARGS__;                                                                               \
        FINISH(NEXT, 0);                                                                           \
    }
// Q is kept as the counter's value when flags were last computed, which costs other instructions
// nothing.
#define FINISH(address, more)                                                                      \
    do {                                                                                           \
        PC = (address);                                                                            \
        counter -= BASE_COST + COST(more, 0);                                                      \
        if (r->q) {                                                                                \
            z->q_stamp = counter;                                                                  \
        }                                                                                          \
        GO_ON();                                                                                   \
    } while (0)
#define Q (z->q_stamp == counter)

static inline uint32_t load_word(const uint8_t *bytes) {
    return bytes[0] | (uint32_t)bytes[1] << 8;
}

static inline void store_word(uint8_t *bytes, uint16_t value) {
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    value = __builtin_bswap16(value);
#endif
    memcpy(bytes, &value, sizeof value);
}

enum { STOPS_READ = Z80_TRAP_READ, STOPS_WRITE = Z80_TRAP_WRITE | TRAP_EDGE };

// Gives the address back if the access is plain; otherwise gives the instruction up. The statement
// yields no value, since clang would carry each such temporary round the whole loop.
#define PLAIN(address, traps_at, stops)                                                            \
    (({                                                                                            \
         plain = (address);                                                                        \
         if (!LIKELY((traps_at(z->traps + plain) & (stops)) == 0)) {                               \
             goto stop;                                                                            \
         }                                                                                         \
     }),                                                                                           \
     z->memory + plain)
#define BYTE(offset) ((uint32_t)(z->memory + PC)[offset])
#define WORD(offset) load_word(z->memory + PC + (offset))
#define READ(address) ((uint32_t)*PLAIN(address, *, STOPS_READ))
#define WRITE(address, value) *PLAIN(address, *, STOPS_WRITE) = (value)
#define READ_WORD(address) load_word(PLAIN(address, load_word, STOPS_READ * 0x101))
#define WRITE_WORD(address, value) store_word(PLAIN(address, load_word, STOPS_WRITE * 0x101), value)
#define WILL_WRITE(address) (void)PLAIN(address, *, STOPS_WRITE)
#define SPECIAL(...) goto stop
#define SPIN_IF(condition)                                                                         \
    if (condition) {                                                                               \
        const uint32_t affordable = (uint32_t)counter / (BASE_COST + COST(5, 0));                  \
        const uint32_t turns = LOW(B - 1) < affordable ? LOW(B - 1) : affordable;                  \
        WZ = turns > 0 ? PC : WZ;                                                                  \
        STEP(BC, -(turns << 8));                                                                   \
        counter -= (int32_t)turns * (BASE_COST + COST(5, 0));                                      \
    }

// `used` keeps the WebAssembly linker from inlining it, which would cost it registers.
__attribute__((used)) bool z80_execute_plain(Z80 *z, uint64_t t_states) {
    const int32_t start = COST((int32_t)(t_states < LONGEST_RUN ? t_states : LONGEST_RUN) - 1, 0);
    int32_t counter = start;
    size_t plain;
    Z80Registers registers = CPU.main;
    Z80Registers *const r = &registers;
    z->q_stamp = r->q ? counter : INT32_MAX;
    memcpy(z->memory + Z80_MEMORY, z->memory, Z80_LONGEST);

#ifdef __wasm__
dispatch:
    if (!LIKELY(counter >= 0)) {
        goto stop;
    }
    switch (BYTE(0)) {
#include "z80/opcodes.inc"
    default:
        __builtin_unreachable();
    }
#else
    static const void *const labels[256] = {
        ROW(0x0), ROW(0x1), ROW(0x2), ROW(0x3), ROW(0x4), ROW(0x5), ROW(0x6), ROW(0x7),
        ROW(0x8), ROW(0x9), ROW(0xA), ROW(0xB), ROW(0xC), ROW(0xD), ROW(0xE), ROW(0xF),
    };
    GO_ON();
#include "z80/opcodes.inc"
#endif

stop:
    r->q = Q;
    r->sp = SP;
    CPU.main = registers;
    CPU.clock += (uint64_t)((start >> FETCH_BITS) - (counter >> FETCH_BITS));
    z80_refresh(&CPU, (unsigned)counter);
    return counter < 0;
}
