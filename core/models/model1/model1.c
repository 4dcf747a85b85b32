#include "models/model1/model1.h"

#include "machine/machine.h"
#include "machine/paper.h"
#include "machine/sound.h"
#include "models/model1/floppy.h"
#include "models/model1/interrupts.h"
#include "models/model1/software.h"

static const uint8_t rom[GRANULE_ROM_SIZE + 1] = {
// and a terminator
#include "granule.rom.inc"
};

static const uint16_t rom_entries[] = {
#include "rom_entries.inc"
};

// The Expansion Interface decodes address bits 2 and 3 only.
typedef enum { AT_LATCHES, AT_DECK_SELECT, AT_PRINTER, AT_FDC } Decoded;

static Decoded decode(uint16_t address) {
    return address >> 2 & 3;
}

static uint8_t peek_device(const Granule *m, uint16_t address) {
    switch (decode(address)) {
    case AT_LATCHES:
        return interrupts_status(m);
    case AT_PRINTER:
        return PRINTER_READY;
    case AT_FDC:
        return floppy_peek(m, address & 3);
    default:
        return OPEN_BUS;
    }
}

static uint8_t read_device(Granule *m, uint16_t address) {
    if (decode(address) == AT_FDC) {
        return floppy_read(m, address & 3);
    }
    const uint8_t value = peek_device(m, address);
    if (decode(address) == AT_LATCHES) {
        timer_acknowledge(m);
    }
    if (value == peek_device(m, address)) {
        polling_steady(m, NEVER);
    }
    return value;
}

static void write_device(Granule *m, uint16_t address, uint8_t value) {
    if (decode(address) == AT_LATCHES) {
        floppy_select(m, value);
    } else if (decode(address) == AT_PRINTER) {
        paper_write(m, value);
    } else if (decode(address) == AT_FDC) {
        floppy_write(m, address & 3, value);
    }
}

// As last written.
static uint8_t *port_ff(const Granule *m) {
    return m->state[DEVICE_MODEL_1];
}

static uint8_t read_port_ff(Granule *m, uint8_t port) {
    (void)port;
    const bool pulsed = deck_read(&m->deck, now(m));
    if (!pulsed) { // else the loop is about to end
        polling_steady(m, deck_next_pulse(&m->deck, now(m)));
    }
    return (pulsed ? 0x80 : 0) | (*port_ff(m) & PORT_FF_WIDE ? 0x3F : 0x7F);
}

static void write_port_ff(Granule *m, uint8_t port, uint8_t value) {
    (void)port;
    *port_ff(m) = value;
    deck_write(&m->deck, now(m), value & PORT_FF_MOTOR, value & PORT_FF_LEVEL);
    sound_set_cassette(m, value & PORT_FF_LEVEL);
}

static void show(const Granule *m, GranuleFrame *frame) {
    frame->wide = *port_ff(m) & PORT_FF_WIDE;
}

static void show_plain_text(Granule *m) {
    *port_ff(m) &= ~PORT_FF_WIDE;
}

static const Model model = {
    .rom = rom,
    .rom_size = GRANULE_ROM_SIZE,
    .rom_entries = rom_entries,
    .rom_entry_count = sizeof rom_entries / sizeof *rom_entries,
    .first_device = MODEL_1_DEVICE_START,
    .peek = peek_device,
    .read = read_device,
    .write = write_device,
    .serial_switches = true,
    .halt = granule_reset, // the pin is wired to the reset button's circuit
    .show_plain_text = show_plain_text,
    .quiet_controller = floppy_quiet,
    .rom_facts = &model1_rom_facts,
    .dos_facts = &model1_dos_facts,
};

static void connect(Granule *m) {
    bus_fit_model(m, &model);
    bus_claim_ports(m, PORT_FF, 1, read_port_ff, write_port_ff);
    paper_claim_ports(m, PORT_SYSTEM_80_PRINTER, 1);
    sound_set_cassette(m, *port_ff(m) & PORT_FF_LEVEL);
}

static void power_on(Granule *m) {
    time_set_rate(m, 1, 1);
    write_port_ff(m, PORT_FF, 0);
}

static void reset(Granule *m) {
    m->cpu.state.nmi = true;
}

static void stream(Stream *s, Granule *m) {
    STREAM_8(s, *port_ff(m));
}

const Device model1_device = {
    .needs = FITTING_MODEL_1,
    .size = sizeof(uint8_t),
    .connect = connect,
    .power_on = power_on,
    .reset = reset,
    .show = show,
    .stream = stream,
    .tag = "MOD1",
    .version = 1,
};
