#include "models/model3/model3.h"

#include "machine/machine.h"
#include "machine/paper.h"
#include "models/model3/cassette.h"
#include "models/model3/characters.h"
#include "models/model3/floppy.h"
#include "models/model3/interrupts.h"
#include "models/model3/software.h"

#define BUTTON_TIME MILLISECONDS(20)

enum { T_STATES = 8, TICKS = 7 }; // 2,027,520 Hz
enum { PORT_MODES = 0xEC, PORT_PRINTER = 0xF8, PORT_WIDTH = 4 };
enum { MODE_MOTOR = 0x02, MODE_WIDE = 0x04, MODE_SYMBOLS = 0x08 };
enum { PRINTER_STATUS_AT = 0x37E8, PRINTER_STATUS_SIZE = 2 };

static const uint8_t rom[GRANULE_MODEL_3_ROM_SIZE + 1] = {
// and a terminator
#include "granule3.rom.inc"
};

static const uint16_t rom_entries[] = {
#include "rom3_entries.inc"
};

static uint8_t *modes_of(const Granule *m) {
    return m->state[DEVICE_MODEL_3];
}

uint8_t model3_modes(const Granule *m) {
    return *modes_of(m);
}

// The printer's status shows through the ROM, where a Model I has it.
static uint8_t peek_top(const Granule *m, uint16_t address) {
    return address < PRINTER_STATUS_AT + PRINTER_STATUS_SIZE ? PRINTER_READY
                                                             : m->cpu.memory[address];
}

static uint8_t read_top(Granule *m, uint16_t address) {
    return peek_top(m, address);
}

static void write_top(Granule *m, uint16_t address, uint8_t value) {
    (void)m;
    (void)address;
    (void)value;
}

static uint8_t acknowledge_timer(Granule *m, uint8_t port) {
    (void)port;
    model3_set_irq(m, IRQ_TIMER, false);
    return OPEN_BUS;
}

static void write_modes(Granule *m, uint8_t port, uint8_t value) {
    (void)port;
    *modes_of(m) = value;
    model3_set_motor(m, value & MODE_MOTOR);
}

static void show(const Granule *m, GranuleFrame *frame) {
    frame->wide = *modes_of(m) & MODE_WIDE;
    frame->characters = *modes_of(m) & MODE_SYMBOLS ? &model3_symbols : &model3_katakana;
}

static void show_plain_text(Granule *m) {
    *modes_of(m) &= ~MODE_WIDE;
}

static void serial_requests(Granule *m, bool can_send, bool received) {
    model3_set_irq(m, IRQ_SERIAL_CAN_SEND, can_send);
    model3_set_irq(m, IRQ_SERIAL_RECEIVED, received);
}

static const Model model = {
    .rom = rom,
    .rom_size = GRANULE_MODEL_3_ROM_SIZE,
    .rom_entries = rom_entries,
    .rom_entry_count = sizeof rom_entries / sizeof *rom_entries,
    .first_device = PRINTER_STATUS_AT,
    .peek = peek_top,
    .read = read_top,
    .write = write_top,
    .lower_case = true,
    .two_shifts = true,
    .serial_requests = serial_requests,
    .show_plain_text = show_plain_text,
    .quiet_controller = model3_floppy_quiet,
    .rom_facts = &model3_rom_facts,
    .dos_facts = &model3_dos_facts,
};

static void connect(Granule *m) {
    bus_fit_model(m, &model);
    bus_claim_ports(m, PORT_MODES, PORT_WIDTH, acknowledge_timer, write_modes);
    paper_claim_ports(m, PORT_PRINTER, PORT_WIDTH);
}

static void power_on(Granule *m) {
    time_set_rate(m, T_STATES, TICKS);
    *modes_of(m) = 0;
}

static void press_button(Granule *m) {
    *modes_of(m) = 0;
    model3_set_nmi(m, NMI_BUTTON, true);
    event_schedule(m, DEVICE_MODEL_3, now(m) + BUTTON_TIME);
}

static void release_button(Granule *m, uint64_t time) {
    (void)time;
    model3_set_nmi(m, NMI_BUTTON, false);
}

static void stream(Stream *s, Granule *m) {
    STREAM_8(s, *modes_of(m));
}

const Device model3_device = {
    .needs = FITTING_MODEL_3,
    .size = sizeof(uint8_t),
    .connect = connect,
    .power_on = power_on,
    .reset = press_button,
    .wake = release_button,
    .show = show,
    .stream = stream,
    .tag = "MOD3",
    .version = 1,
};
