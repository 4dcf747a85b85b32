// What the conveniences must know of a model's ROM and DOSes. The hardware reads none of it.
#ifndef MACHINE_SOFTWARE_H
#define MACHINE_SOFTWARE_H

#include "granule/common.h"

// True of Granule's ROM and of the original alike, unless it says which.
typedef struct {
    const char *original; // its name, as a notice on the screen has it
    uint16_t boot_sector; // where that is loaded
    bool asks_tape_rate;  // before the memory's size
    bool watches_break;   // all through a tape
    bool awaits_disk;     // the original tries drive 0 for ever, unless BREAK is held
} RomFacts;

// What every DOS for the model shares.
typedef struct {
    bool has_granule_dos;
    uint16_t command_line, stack;
    uint16_t core, core_end; // its entry points, and the code that always stays behind them
    uint16_t program_area;
    const char *run_slow_tape, *run_fast_tape; // the keys, in Disk BASIC
    // For a program that runs without one: an interrupt handler, and where there is room for it.
    const uint8_t *handler;
    uint8_t handler_size;
    uint16_t scratch;
    uint16_t high_memory;    // where a program looks for the top of memory, if it has to be told
    uint16_t tape_stack;     // as SYSTEM leaves it
    const char *system_disk; // what a notice on the screen asks for
} DosFacts;

#endif
