// What differs from one model to the next. A model's own device points the machine at this.
#ifndef MACHINE_MODEL_H
#define MACHINE_MODEL_H

#include "machine/software.h"

typedef struct {
    const uint8_t *rom; // Granule's own
    uint16_t rom_size;
    const uint16_t *rom_entries; // the addresses in it that a program may enter
    size_t rom_entry_count;

    // Accesses from `first_device` up to the keyboard. `peek` is a read that no device notices.
    uint16_t first_device;
    uint8_t (*peek)(const Granule *m, uint16_t address);
    uint8_t (*read)(Granule *m, uint16_t address);
    void (*write)(Granule *m, uint16_t address, uint8_t value);

    bool lower_case;      // whatever the config says
    bool two_shifts;      // or else they are wired together
    bool serial_switches; // the RS-232 board has them

    void (*halt)(Granule *m); // the CPU's HALT pin, or NULL if that is not wired
    // The UART's two flags, or NULL if they cannot interrupt.
    void (*serial_requests)(Granule *m, bool can_send, bool received);

    // For the conveniences, which cannot ask the guest to do these.
    void (*show_plain_text)(Granule *m);  // in 64 columns
    void (*quiet_controller)(Granule *m); // so that it is idle, and not interrupting
    const RomFacts *rom_facts;
    const DosFacts *dos_facts;
} Model;

#endif
