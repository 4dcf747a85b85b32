#include "models/model1/bus.h"

#include <string.h>

#include "assist/rom_guard.h"
#include "machine/machine.h"

// The Expansion Interface decodes address bits 2 and 3 only.
enum { DEVICE_LATCHES, DEVICE_DECK_SELECT, DEVICE_PRINTER, DEVICE_FDC };

static int device_at(uint16_t address) {
    return address >> 2 & 3;
}

static bool is_device(uint16_t address) {
    return address >= DEVICE_START && address < KEYBOARD_START;
}

static bool is_keyboard(uint16_t address) {
    return address >= KEYBOARD_START && address < VIDEO_START;
}

bool bus_is_fdc_command(uint16_t address) {
    return is_device(address) && device_at(address) == DEVICE_FDC && (address & 3) == FDC_COMMAND;
}

static uint32_t ram_end(const Granule *m) {
    return RAM_START + (uint32_t)m->config.ram_kb * 1024;
}

static uint8_t peek_device(const Granule *m, uint16_t address) {
    switch (device_at(address)) {
    case DEVICE_LATCHES:
        return interrupts_status(m);
    case DEVICE_PRINTER:
        return PRINTER_READY;
    case DEVICE_FDC:
        return floppy_peek(m, address & 3);
    default:
        return OPEN_BUS;
    }
}

uint8_t granule_peek(const Granule *machine, uint16_t address) {
    if (is_device(address)) {
        return peek_device(machine, address);
    }
    return is_keyboard(address) ? keyboard_rows(&machine->keyboard, (uint8_t)address)
                                : machine->cpu.memory[address];
}

void granule_poke(Granule *machine, uint16_t address, uint8_t value) {
    if (address < VIDEO_START || address >= ram_end(machine)) {
        return;
    }
    if (address < RAM_START && !machine->config.lower_case) {
        // Stock video RAM has no chip for bit 6, and makes it as NOR(bit 5, bit 7).
        value = (value & ~0x40) | (value & 0xA0 ? 0 : 0x40);
    }
    machine->cpu.memory[address] = value;
    machine->disturbed = true;
}

uint16_t peek_word(const Granule *m, uint16_t address) {
    return (uint16_t)(granule_peek(m, address + 1) << 8 | granule_peek(m, address));
}

void poke_word(Granule *m, uint16_t address, uint16_t value) {
    granule_poke(m, address, (uint8_t)value);
    granule_poke(m, address + 1, value >> 8);
}

static uint8_t observed(Granule *m, GranuleBreakKind kind, uint16_t address, uint8_t value) {
    if (m->observer) {
        m->observer->access(m, kind, address, value);
    }
    return value;
}

static uint8_t read_trapped(Granule *m, uint16_t address) {
    if (is_keyboard(address)) {
        return keyboard_read(m, (uint8_t)address);
    }
    if (is_device(address) && device_at(address) == DEVICE_FDC) {
        return floppy_read(m, address & 3);
    }
    const uint8_t value = granule_peek(m, address);
    if (!is_device(address)) {
        attention_note_read(m, address, value);
    } else if (device_at(address) == DEVICE_LATCHES) {
        timer_acknowledge(m);
    }
    return value;
}

static uint8_t read_memory(void *context, uint16_t address) {
    return observed(context, GRANULE_BREAK_READ, address, read_trapped(context, address));
}

static void write_memory(void *context, uint16_t address, uint8_t value) {
    Granule *m = context;
    observed(m, GRANULE_BREAK_WRITE, address, value);
    if (!is_device(address)) {
        granule_poke(m, address, value);
        attention_note_write(m, address);
    } else if (device_at(address) == DEVICE_LATCHES) {
        floppy_select(m, value);
    } else if (device_at(address) == DEVICE_PRINTER) {
        printer_write(&m->printer, value);
        attention_note_work(m);
    } else if (device_at(address) == DEVICE_FDC) {
        floppy_write(m, address & 3, value);
    }
}

static uint8_t read_port(void *context, uint16_t port) {
    Granule *m = context;
    uint8_t value = OPEN_BUS;
    if ((uint8_t)port == 0xFF) {
        value = (cassette_read(m) ? 0x80 : 0) | (m->port_ff & PORT_FF_WIDE ? 0x3F : 0x7F);
    }
    return observed(m, GRANULE_BREAK_IN, (uint8_t)port, value);
}

static void write_port_ff(Granule *m, uint8_t value) {
    m->port_ff = value;
    cassette_write(m, value);
    audio_set_level(&m->audio, now(m), value & PORT_FF_LEVEL);
}

static void write_port(void *context, uint16_t port, uint8_t value) {
    observed(context, GRANULE_BREAK_OUT, (uint8_t)port, value);
    if ((uint8_t)port == 0xFF) {
        write_port_ff(context, value);
    }
}

static uint8_t acknowledge_interrupt(void *context) {
    attention_note_interrupt(context);
    return OPEN_BUS;
}

// The HALT pin is wired to the reset button's circuit.
static void halt(void *context) {
    granule_reset(context);
}

void bus_connect(Granule *m) {
    z80_init(&m->cpu, &(Z80Bus){m, read_memory, write_memory, read_port, write_port,
                                acknowledge_interrupt, halt, rom_guard_jump});
}

void bus_map(Granule *m) {
    const uint32_t plain_start = m->config.lower_case ? VIDEO_START : RAM_START;
    z80_set_traps(&m->cpu, 0, Z80_MEMORY, Z80_TRAP_WRITE);
    z80_set_traps(&m->cpu, DEVICE_START, VIDEO_START - DEVICE_START,
                  Z80_TRAP_READ | Z80_TRAP_WRITE);
    z80_set_traps(&m->cpu, plain_start, ram_end(m) - plain_start, 0);
    attention_set_traps(m);
    rom_guard_set_traps(m);
}

void bus_power_on(Granule *m) {
    bus_map(m);
    uint8_t *memory = m->cpu.memory;
    memset(memory + GRANULE_ROM_SIZE, OPEN_BUS, Z80_MEMORY - GRANULE_ROM_SIZE);
    memset(memory + VIDEO_START, ' ', RAM_START - VIDEO_START);
    memset(memory + RAM_START, 0, ram_end(m) - RAM_START);
    write_port_ff(m, 0);
}
