#include "machine/bus.h"

#include <string.h>

#include "machine/machine.h"

uint32_t ram_end(const Granule *m) {
    return RAM_START + (uint32_t)m->config.ram_kb * 1024;
}

static bool is_device(const Granule *m, uint16_t address) {
    return address >= m->model->first_device && address < KEYBOARD_START;
}

static bool is_keyboard(uint16_t address) {
    return address >= KEYBOARD_START && address < VIDEO_START;
}

// The OR of the rows whose bits are set in `rows`.
static uint8_t keys_in(const Granule *m, uint8_t rows) {
    uint8_t keys = 0;
    for (unsigned left = rows; left != 0; left &= left - 1) {
        keys |= m->keys[__builtin_ctz(left)];
    }
    return keys;
}

static bool has_lower_case(const Granule *m) {
    return m->config.lower_case || m->model->lower_case;
}

uint8_t granule_peek(const Granule *machine, uint16_t address) {
    if (is_device(machine, address)) {
        return machine->model->peek(machine, address);
    }
    return is_keyboard(address) ? keys_in(machine, (uint8_t)address) : machine->cpu.memory[address];
}

void granule_poke(Granule *machine, uint16_t address, uint8_t value) {
    if (address < VIDEO_START || address >= ram_end(machine)) {
        return;
    }
    if (address < RAM_START && !has_lower_case(machine)) {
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
    if (m->host.observer) {
        m->host.observer->access(m, kind, address, value);
    }
    return value;
}

static uint8_t read_trapped(Granule *m, uint16_t address) {
    polling_begin_access(&m->polling);
    if (is_device(m, address)) {
        return m->model->read(m, address);
    }
    if (is_keyboard(address)) {
        m->listener->scan(m, (uint8_t)address);
        polling_steady(m, NEVER);
        return keys_in(m, (uint8_t)address);
    }
    m->listener->read(m, address, m->cpu.memory[address]);
    return m->cpu.memory[address];
}

static uint8_t read_memory(void *context, uint16_t address) {
    return observed(context, GRANULE_BREAK_READ, address, read_trapped(context, address));
}

static void write_memory(void *context, uint16_t address, uint8_t value) {
    Granule *m = context;
    polling_begin_access(&m->polling);
    observed(m, GRANULE_BREAK_WRITE, address, value);
    if (is_device(m, address)) {
        m->model->write(m, address, value);
    } else {
        granule_poke(m, address, value);
        m->listener->write(m, address);
    }
}

static uint8_t read_nothing(Granule *m, uint8_t port) {
    (void)port;
    polling_steady(m, NEVER);
    return OPEN_BUS;
}

static uint8_t read_port(void *context, uint16_t address) {
    Granule *m = context;
    const uint8_t port = (uint8_t)address;
    polling_begin_access(&m->polling);
    return observed(m, GRANULE_BREAK_IN, port,
                    (m->ports.in[port] ? m->ports.in[port] : read_nothing)(m, port));
}

static void write_port(void *context, uint16_t address, uint8_t value) {
    Granule *m = context;
    const uint8_t port = (uint8_t)address;
    polling_begin_access(&m->polling);
    observed(m, GRANULE_BREAK_OUT, port, value);
    if (m->ports.out[port]) {
        m->ports.out[port](m, port, value);
    }
}

static uint8_t acknowledge_interrupt(void *context) {
    Granule *m = context;
    polling_unsteady(&m->polling);
    machine_note(m, ACTIVITY_INTERRUPT);
    return OPEN_BUS;
}

static void halt(void *context) {
    Granule *m = context;
    polling_unsteady(&m->polling);
    if (m->model->halt) {
        m->model->halt(m);
    }
}

static void jump(void *context, uint16_t target) {
    Granule *m = context;
    m->listener->jump(m, target);
}

void bus_clear(Granule *m) {
    m->cpu.bus = (Z80Bus){m,          read_memory,           write_memory, read_port,
                          write_port, acknowledge_interrupt, halt,         jump};
    z80_set_traps(&m->cpu, 0, Z80_MEMORY, Z80_TRAP_WRITE);
    z80_set_traps(&m->cpu, VIDEO_START, ram_end(m) - VIDEO_START, 0);
    memset(&m->ports, 0, sizeof m->ports);
    m->fdc = NULL;
}

void bus_fit_model(Granule *m, const Model *model) {
    m->model = model;
    z80_add_traps(&m->cpu, model->first_device, VIDEO_START - model->first_device, Z80_TRAP_READ);
    if (!has_lower_case(m)) {
        z80_add_traps(&m->cpu, VIDEO_START, RAM_START - VIDEO_START, Z80_TRAP_WRITE);
    }
}

void bus_claim_ports(Granule *m, uint8_t first, int count, PortIn *in, PortOut *out) {
    for (int port = first; port < first + count; port++) {
        m->ports.in[port] = in ? in : m->ports.in[port];
        m->ports.out[port] = out ? out : m->ports.out[port];
    }
}
