#include "models/model1/software.h"

const RomFacts model1_rom_facts = {.original = "LEVEL II", .boot_sector = 0x4200};

// PUSH AF; LD A,(37E0H); POP AF; EI; RET
static const uint8_t handler[] = {0xF5, 0x3A, 0xE0, 0x37, 0xF1, 0xFB, 0xC9};
// The clock must be stopped meanwhile.
static const char RUN_TAPE[] = "CMD\"T\"\nCLOAD\nCMD\"R\"\nRUN\n";

const DosFacts model1_dos_facts = {
    .has_granule_dos = true,
    .command_line = 0x4318,
    .stack = 0x41A4, // just below BASIC's exits
    .core = 0x4400,
    .core_end = 0x4E00,
    .program_area = 0x5200,
    .run_slow_tape = RUN_TAPE,
    .run_fast_tape = RUN_TAPE,
    .handler = handler,
    .handler_size = sizeof handler,
    .scratch = 0x405D,
    .tape_stack = 0x4288,
    .system_disk = "SYSTEM DISK",
};
