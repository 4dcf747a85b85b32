// Puts a file that the user brought where it belongs.
#include <stdlib.h>

#include "machine/machine.h"
#include "media/boot.h"
#include "media/message.h"

// Drive 0 is kept for a system disk. With the others full, the last gives way.
static int drive_for_data(const Granule *m) {
    int drive = 1;
    while (drive < GRANULE_DRIVES - 1 && granule_disk(m, drive)) {
        drive++;
    }
    return drive;
}

static bool open_disk(Granule *m, const uint8_t *bytes, size_t size, GranuleOpened *opened,
                      GranuleMessage *message) {
    GranuleDisk *disk = granule_disk_decode(bytes, size, message);
    if (!disk) {
        return false;
    }
    opened->drive = disk_is_bootable(disk) ? 0 : drive_for_data(m);
    opened->ejected = granule_swap_disk(m, opened->drive, disk);
    if (opened->drive == 0) {
        m->config.disk_controller = true;
        granule_power_cycle(m);
    }
    return true;
}

static bool fits_in_memory(const Granule *m, const Program *program, GranuleMessage *message) {
    for (int address = RAM_START + m->config.ram_kb * 1024; address < Z80_MEMORY; address++) {
        if (program->loaded[address]) {
            return message_set(message, "the program loads at %04XH, beyond this machine's %d KB",
                               address, m->config.ram_kb);
        }
    }
    return true;
}

static bool open_program(Granule *m, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    Program *program = calloc(1, sizeof *program);
    if (!program) {
        return message_out_of_memory(message);
    }
    if (!program_decode(bytes, size, program, message) || !fits_in_memory(m, program, message)) {
        free(program);
        return false;
    }
    launch_start(m, program);
    return true;
}

bool granule_open(Granule *machine, const char *name, const uint8_t *bytes, size_t size,
                  GranuleOpened *opened, GranuleMessage *message) {
    *opened = (GranuleOpened){.kind = granule_identify(name, bytes, size, message), .drive = -1};
    switch (opened->kind) {
    case GRANULE_FILE_DISK:
        return open_disk(machine, bytes, size, opened, message);
    case GRANULE_FILE_PROGRAM:
        return open_program(machine, bytes, size, message);
    case GRANULE_FILE_ROM:
        return granule_load_rom(machine, bytes, size, message);
    default:
        return false;
    }
}
