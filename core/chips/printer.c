#include "chips/printer.h"

#include "machine/machine.h"

static uint8_t take(Printer *printer) {
    const uint8_t value = printer->ring[printer->first];
    printer->first = (printer->first + 1) % GRANULE_PRINTER_LIMIT;
    printer->count--;
    return value;
}

void printer_write(Printer *printer, uint8_t value) {
    if (printer->muted) {
        return;
    }
    if (printer->count == GRANULE_PRINTER_LIMIT) {
        take(printer);
    }
    printer->ring[(printer->first + printer->count++) % GRANULE_PRINTER_LIMIT] = value;
}

size_t granule_printer_read(Granule *machine, uint8_t *bytes, size_t size) {
    size_t taken = 0;
    while (taken < size && machine->printer.count > 0) {
        bytes[taken++] = take(&machine->printer);
    }
    return taken;
}
