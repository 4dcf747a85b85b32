// Tandy's hard-disk interface, at ports C0H, C1H and C8H to CFH. With no drive it does not answer.
#include "chips/wd1010.h"
#include "machine/machine.h"
#include "media/platters.h"

enum { PORT_PROTECTED = 0xC0, PORT_CONTROL, PORT_CHIP = 0xC8 };
enum { PROTECTED_FIRST = 0x80, PROTECTED_ANY = 0x02, CONTROL_RESET = 0x10 };

typedef struct {
    Wd1010 chip;
    uint8_t control;
} Interface;

static Interface *interface_of(const Granule *m) {
    return m->state[DEVICE_HARD_DISK];
}

static GranuleDisk *disk_of(const Granule *m, int unit) {
    return granule_disk(m, GRANULE_HARD_DRIVE + unit);
}

static uint8_t read_port(Granule *m, uint8_t port) {
    bool any = false;
    uint8_t protection = 0;
    for (int unit = 0; unit < GRANULE_HARD_DRIVES; unit++) {
        const GranuleDisk *disk = disk_of(m, unit);
        any |= disk != NULL;
        protection |= disk && disk->write_protected ? PROTECTED_FIRST >> unit | PROTECTED_ANY : 0;
    }
    return !any                     ? OPEN_BUS
           : port == PORT_PROTECTED ? protection
           : port == PORT_CONTROL   ? interface_of(m)->control
                                    : wd1010_read(&interface_of(m)->chip, port - PORT_CHIP);
}

static void write_port(Granule *m, uint8_t port, uint8_t value) {
    Wd1010 *chip = &interface_of(m)->chip;
    if (port >= PORT_CHIP) {
        GranuleDisk *disk = disk_of(m, wd1010_unit(chip));
        wd1010_write(chip, disk, port - PORT_CHIP, value);
        if (disk && port - PORT_CHIP == WD1010_COMMAND) {
            disk->platters->used = true;
        }
    } else if (port == PORT_CONTROL) {
        interface_of(m)->control = value;
        if (value & CONTROL_RESET) {
            wd1010_reset(chip);
        }
    }
}

static void connect(Granule *m) {
    bus_claim_ports(m, PORT_PROTECTED, 2, read_port, write_port);
    bus_claim_ports(m, PORT_CHIP, WD1010_REGISTERS, read_port, write_port);
}

static void reset(Granule *m) {
    wd1010_reset(&interface_of(m)->chip);
    interface_of(m)->control = 0;
}

static void stream(Stream *s, Granule *m) {
    wd1010_stream(s, &interface_of(m)->chip);
    STREAM_8(s, interface_of(m)->control);
}

const Device hard_disk_device = {
    .size = sizeof(Interface),
    .connect = connect,
    .power_on = reset,
    .reset = reset,
    .stream = stream,
    .tag = "WD10",
    .version = 1,
    .optional = true,
};
