#include "support/guest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "assist/attention.h"
#include "machine/machine.h"

enum {
    SLICE = GRANULE_CLOCK_HZ / 200,
    TIMEOUT_SECONDS = 600,
    RETURN_ADDRESS = 0x3700, // where there is no memory, so no program runs
};

Granule *guest_new(GuestRom rom, const GranuleConfig *config) {
    const char *name =
        config && config->model == GRANULE_MODEL_3 ? "reference3.rom" : "reference.rom";
    const GranuleBytes original = rom == ORIGINAL_ROM ? test_built_file(name) : (GranuleBytes){0};
    Granule *machine = granule_new(config);
    assert_non_null(machine);
    assert_true(granule_load_rom(machine, original.data, original.size, NULL));
    free(original.data);
    return machine;
}

GranuleDisk *guest_media_disk(const char *name) {
    const GranuleBytes file = test_media(name);
    GranuleMessage message;
    GranuleDisk *disk = granule_disk_decode(file.data, file.size, &message);
    free(file.data);
    if (!disk) {
        fail_msg("%s: %s", name, message.text);
    }
    return disk;
}

void guest_insert(Granule *machine, int drive, GranuleDisk *disk) {
    granule_disk_free(granule_swap_disk(machine, drive, disk));
}

const char *guest_screen(const Granule *machine) {
    static char text[GRANULE_SCREEN_TEXT_SIZE];
    granule_screen_text(machine, text);
    return text;
}

static void fail_showing(const Granule *machine, const char *what, const char *text) {
    fputs(guest_screen(machine), stderr);
    fail_msg("%s%s (PC %04XH)", what, text, machine->cpu.state.main.pc);
}

static void check_time(const Granule *machine, uint64_t start, const char *awaited) {
    if (now(machine) - start > (uint64_t)TIMEOUT_SECONDS * GRANULE_CLOCK_HZ) {
        fail_showing(machine, "timed out waiting for ", awaited);
    }
}

void guest_seconds(Granule *machine, double seconds) {
    granule_run(machine, (uint64_t)(seconds * GRANULE_CLOCK_HZ));
}

void guest_type(Granule *machine, const char *script) {
    GranuleMessage message;
    if (!granule_type_script(machine, script, &message)) {
        fail_msg("%s", message.text);
    }
    for (size_t left = 0; (left = granule_typing(machine)) > 0;) {
        for (const uint64_t start = now(machine); granule_typing(machine) == left;) {
            check_time(machine, start, "the guest to take a key");
            granule_run(machine, SLICE);
        }
    }
}

void guest_wait(Granule *machine, const char *text) {
    GranuleFrame seen = {.wide = true};
    for (const uint64_t start = now(machine);; granule_run(machine, SLICE)) {
        GranuleFrame frame;
        granule_frame(machine, &frame);
        if (memcmp(&frame, &seen, sizeof frame) != 0 && strstr(guest_screen(machine), text)) {
            return;
        }
        seen = frame;
        check_time(machine, start, text);
    }
}

void guest_settle(Granule *machine) {
    const uint64_t start = now(machine);
    do {
        check_time(machine, start, "a prompt");
        granule_run(machine, SLICE);
    } while (!granule_wants_key(machine) || granule_typing(machine) > 0);
}

void guest_enter(Granule *machine, const char *line) {
    guest_type(machine, line);
    guest_type(machine, "\n");
    guest_settle(machine);
}

void guest_assert_shows(const Granule *machine, const char *text) {
    if (!strstr(guest_screen(machine), text)) {
        fail_showing(machine, "the screen lacks ", text);
    }
}

void guest_assert_lacks(const Granule *machine, const char *text) {
    if (strstr(guest_screen(machine), text)) {
        fail_showing(machine, "the screen shows ", text);
    }
}

void guest_write(Granule *machine, uint16_t address, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        granule_poke(machine, (uint16_t)(address + i), ((const uint8_t *)bytes)[i]);
    }
}

void guest_read(const Granule *machine, uint16_t address, void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        ((uint8_t *)bytes)[i] = granule_peek(machine, (uint16_t)(address + i));
    }
}

uint16_t guest_word(const Granule *machine, uint16_t address) {
    return peek_word(machine, address);
}

static void leave_interrupt_handler(Granule *machine) {
    while (attention_in_handler(machine) || machine->cpu.state.after != Z80_AFTER_NOTHING) {
        granule_run(machine, 1);
    }
}

void guest_jump(Granule *machine, uint16_t address, const GuestRegisters *registers) {
    leave_interrupt_handler(machine);
    Z80State *cpu = &machine->cpu.state;
    cpu->main = (Z80Registers){
        .a = registers->a,
        .f = registers->f,
        .bc = registers->bc,
        .de = registers->de,
        .hl = registers->hl,
        .sp = (uint16_t)(cpu->main.sp - 2),
        .pc = address,
    };
    cpu->index[0] = registers->ix;
    cpu->index[1] = registers->iy;
    poke_word(machine, cpu->main.sp, RETURN_ADDRESS);
    attention_reset(machine);
}

void guest_call(Granule *machine, uint16_t address, GuestRegisters *registers) {
    leave_interrupt_handler(machine);
    Z80State *cpu = &machine->cpu.state;
    const Z80State before = *cpu;
    guest_jump(machine, address, registers);
    for (const uint64_t start = now(machine); cpu->main.pc != RETURN_ADDRESS;) {
        check_time(machine, start, "the routine to return");
        machine_step(machine);
    }
    const Z80Registers *r = &cpu->main;
    *registers = (GuestRegisters){r->a, r->f, r->bc, r->de, r->hl, cpu->index[0], cpu->index[1]};
    cpu->main = before.main;
    memcpy(cpu->index, before.index, sizeof cpu->index);
}
