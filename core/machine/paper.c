#include "machine/paper.h"

#include "machine/machine.h"

typedef struct {
    uint32_t first, count;
    uint8_t ring[GRANULE_PRINTER_LIMIT];
} Paper;

static uint8_t take(Paper *paper) {
    const uint8_t value = paper->ring[paper->first];
    paper->first = (paper->first + 1) % GRANULE_PRINTER_LIMIT;
    paper->count--;
    return value;
}

void paper_write(Granule *m, uint8_t value) {
    Paper *paper = m->state[DEVICE_PAPER];
    machine_note(m, ACTIVITY_PRINT);
    if (m->host.replaying) {
        return;
    }
    if (paper->count == GRANULE_PRINTER_LIMIT) {
        take(paper);
    }
    paper->ring[(paper->first + paper->count++) % GRANULE_PRINTER_LIMIT] = value;
}

static uint8_t read_port(Granule *m, uint8_t port) {
    (void)m, (void)port;
    return PRINTER_READY;
}

static void write_port(Granule *m, uint8_t port, uint8_t value) {
    (void)port;
    paper_write(m, value);
}

void paper_claim_ports(Granule *m, uint8_t first, int count) {
    bus_claim_ports(m, first, count, read_port, write_port);
}

size_t granule_printer_read(Granule *machine, uint8_t *bytes, size_t size) {
    Paper *paper = machine->state[DEVICE_PAPER];
    size_t taken = 0;
    while (taken < size && paper->count > 0) {
        bytes[taken++] = take(paper);
    }
    return taken;
}

const Device paper_device = {.size = sizeof(Paper)};
