#include "models/model3/software.h"

const RomFacts model3_rom_facts = {
    .original = "MODEL III",
    .boot_sector = 0x4300,
    .asks_tape_rate = true,
    .watches_break = true,
    .awaits_disk = true,
};

// The ROM answers interrupts itself, and keeps the tape's rate at 16913.
const DosFacts model3_dos_facts = {
    .command_line = 0x4225,
    .stack = 0x41E0,
    .core = 0x4400,
    .core_end = 0x4E00,
    .program_area = 0x5200,
    .run_slow_tape = "POKE16913,0\nCLOAD\nRUN\n",
    .run_fast_tape = "POKE16913,1\nCLOAD\nRUN\n",
    .high_memory = 0x4411,
    .tape_stack = 0x42E8,
    .system_disk = "MODEL III SYSTEM DISK",
};
