// The Zilog NMOS Z80, exact to the instruction: every opcode, the undocumented flags, the hidden
// WZ and Q registers, and T-state counts.
//
// Not modelled: timing within an instruction (a device sees an access at the instruction's end),
// WAIT and BUSRQ, and mode 0 interrupts other than RST. Opcodes and their operands are fetched
// straight from `memory`, whatever the traps say.
#ifndef Z80_Z80_H
#define Z80_Z80_H

#include <stdbool.h>
#include <stdint.h>

enum {
    FLAG_C = 0x01,
    FLAG_N = 0x02,
    FLAG_PV = 0x04,
    FLAG_X = 0x08, // undocumented: usually bit 3 of the result
    FLAG_H = 0x10,
    FLAG_Y = 0x20, // undocumented: usually bit 5 of the result
    FLAG_Z = 0x40,
    FLAG_S = 0x80,
};

enum { Z80_MEMORY = 0x10000, Z80_LONGEST = 4 /* bytes in an instruction */ };
enum {
    Z80_TRAP_READ = 1,
    Z80_TRAP_WRITE = 2,
    // JP nn or CALL nn is reported if it goes from an address with the second of either pair to one
    // with the first. For the ENTER pair, so is a return or a jump through a register.
    Z80_TRAP_JUMP_TO = 4,
    Z80_TRAP_JUMP_FROM = Z80_TRAP_JUMP_TO << 1,
    Z80_TRAP_ENTER_TO = 0x10,
    Z80_TRAP_ENTER_FROM = Z80_TRAP_ENTER_TO << 1,
};

// The busiest registers, which the fast loop keeps in host registers. Each is a full word for
// speed, and holds no more bits than the Z80's.
typedef struct {
    uint32_t a, f, bc, de, hl, sp, pc;
    bool q; // the last instruction computed flags; SCF and CCF reveal it
} Z80Registers;

// What the last instruction means for the next interrupt.
typedef enum {
    Z80_AFTER_NOTHING,
    Z80_AFTER_EI,      // a maskable one must wait
    Z80_AFTER_PREFIX,  // a DD or FD that had no effect: both kinds must wait
    Z80_AFTER_LD_A_IR, // a maskable one clears P/V
    Z80_AFTER_HALT,    // nothing happens until one comes
} Z80After;

typedef struct {
    Z80Registers main;
    uint16_t index[2]; // IX, IY
    uint16_t af2, bc2, de2, hl2, wz;
    uint8_t i, r, im;
    bool iff1, iff2;
    bool irq; // the level of INT
    bool nmi; // an edge on NMI, not yet served
    Z80After after;
    uint64_t clock; // T-states
} Z80State;

typedef struct {
    void *context;
    uint8_t (*read)(void *context, uint16_t address); // trapped addresses only
    void (*write)(void *context, uint16_t address, uint8_t value);
    uint8_t (*in)(void *context, uint16_t port);
    void (*out)(void *context, uint16_t port, uint8_t value);
    uint8_t (*acknowledge)(void *context); // a maskable interrupt; returns the data bus
    void (*halt)(void *context);
    void (*jump)(void *context, uint16_t target);
} Z80Bus;

typedef struct {
    // The bytes past the end let the fast loop fetch across the top of memory without wrapping.
    // It comes first, which saves WebAssembly an addition at each access.
    uint8_t memory[Z80_MEMORY + Z80_LONGEST];
    uint8_t traps[Z80_MEMORY + 1];
    Z80State state;
    Z80Bus bus;
    uint64_t stop_at;
    struct Z80Journal *journal; // while a turn is watched: see z80/turn.h
    int32_t q_stamp;            // scratch for the fast loop
} Z80;

// Starts with memory all zero and no traps set.
void z80_init(Z80 *z, const Z80Bus *bus);
// The RESET pin. The clock and memory are left alone.
void z80_reset(Z80 *z);
// Says which accesses to a range go to the bus rather than to `memory`.
void z80_set_traps(Z80 *z, uint32_t first, uint32_t count, uint8_t traps);
// The same, keeping the traps that are there.
void z80_add_traps(Z80 *z, uint32_t first, uint32_t count, uint8_t traps);
// Puts `value` in memory at an address whose reads are trapped. While it is `held`, the bus
// promises that a read would give that value and have no effect, so z80_run need not ask.
void z80_hold(Z80 *z, uint16_t address, bool held, uint8_t value);

// Runs until the clock reaches `stop_at`, finishing the instruction under way.
void z80_run(Z80 *z, uint64_t stop_at);
// For a bus callback: makes z80_run stop no later than `time`.
void z80_stop_by(Z80 *z, uint64_t time);
// Takes one interrupt or executes one instruction.
void z80_step(Z80 *z);
// Whether the next step would take an interrupt.
static inline bool z80_interrupt_due(const Z80State *state) {
    return state->after != Z80_AFTER_PREFIX &&
           (state->nmi || (state->irq && state->iff1 && state->after != Z80_AFTER_EI));
}

#endif
