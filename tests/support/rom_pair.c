#include "support/rom_pair.h"

#include <string.h>

enum { PAPER_SIZE = 4096 };

Granule *guest_in_basic(GuestRom rom) {
    GranuleConfig config = granule_default_config();
    config.disk_controller = false;
    Granule *machine = guest_new(rom, &config);
    guest_wait(machine, "MEMORY SIZE?");
    guest_enter(machine, "");
    guest_enter(machine, "CLS");
    return machine;
}

Granule *guest_in_model3_basic(GuestRom rom) {
    enum { STEADY_CURSOR = 0x401C };
    Granule *machine = guest_new(rom, &(GranuleConfig){.ram_kb = 48, .model = GRANULE_MODEL_3});
    guest_wait(machine, "Cass?");
    guest_enter(machine, "");
    guest_enter(machine, "");
    granule_poke(machine, STEADY_CURSOR, 1);
    guest_enter(machine, "CLS");
    return machine;
}

RomPair rom_pair_in_model3_basic(void) {
    Granule *original = guest_in_model3_basic(ORIGINAL_ROM);
    return (RomPair){guest_in_model3_basic(OWN_ROM), original};
}

RomPair rom_pair_in_basic(void) {
    Granule *original = guest_in_basic(ORIGINAL_ROM);
    return (RomPair){guest_in_basic(OWN_ROM), original};
}

void rom_pair_free(RomPair pair) {
    granule_free(pair.own);
    granule_free(pair.original);
}

void rom_pair_run_test(void **state) {
    const RomPair pair = rom_pair_in_basic();
    (*(RomPairTest *)*state)(pair);
    rom_pair_free(pair);
}

typedef struct {
    GranuleFrame frame;
    uint8_t paper[PAPER_SIZE];
    size_t printed;
} Output;

static void take_output(Granule *machine, Output *output) {
    granule_frame(machine, &output->frame);
    output->printed = granule_printer_read(machine, output->paper, PAPER_SIZE);
}

static void show_output(const char *name, const Granule *machine, const Output *output) {
    print_error("-- %s screen\n", name);
    print_error("%s", guest_screen(machine));
    print_error("-- and paper: ");
    for (size_t i = 0; i < output->printed; i++) {
        print_error(output->paper[i] < ' ' ? "<%d>" : "%c", output->paper[i]);
    }
    print_error("\n");
}

bool rom_pair_output_agrees(RomPair pair) {
    Output own;
    Output original;
    take_output(pair.own, &own);
    take_output(pair.original, &original);
    if (memcmp(&own.frame, &original.frame, sizeof own.frame) == 0 &&
        own.printed == original.printed && memcmp(own.paper, original.paper, own.printed) == 0) {
        return true;
    }
    show_output("our", pair.own, &own);
    show_output("the original's", pair.original, &original);
    return false;
}

void rom_pair_assert_memory(RomPair pair, uint16_t address, size_t size) {
    for (size_t at = address; at < address + size; at++) {
        const uint8_t own = granule_peek(pair.own, (uint16_t)at);
        const uint8_t original = granule_peek(pair.original, (uint16_t)at);
        if (own != original) {
            fail_msg("%04zXH holds %02XH, but %02XH on the original", at, own, original);
        }
    }
}

void rom_pair_write(RomPair pair, uint16_t address, const void *bytes, size_t size) {
    guest_write(pair.own, address, bytes, size);
    guest_write(pair.original, address, bytes, size);
}
