// Puts a file that the user brought where it belongs.
#include <stdlib.h>
#include <string.h>

#include "assist/launch.h"
#include "machine/machine.h"
#include "media/boot.h"
#include "media/listing.h"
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
    launch_program(m, program);
    return true;
}

static bool open_tape(Granule *m, const uint8_t *bytes, size_t size, GranuleOpened *opened,
                      GranuleMessage *message) {
    GranuleTape *tape = granule_tape_decode(bytes, size, message);
    GranuleTapeContents contents;
    if (!tape || !granule_tape_examine(tape, &contents, message)) {
        granule_tape_free(tape);
        return false;
    }
    opened->ejected_tape = granule_swap_tape(m, tape);
    if (contents.kind == GRANULE_TAPE_BASIC || contents.kind == GRANULE_TAPE_SYSTEM) {
        launch_tape(m, &contents);
    } else {
        message_set(message, "%s; it is in the deck, but was not started",
                    contents.kind == GRANULE_TAPE_LEVEL_1
                        ? "a Level I tape, which only a Level I ROM can load"
                        : "the tape holds no BASIC or SYSTEM program");
    }
    return true;
}

// Another DOS has prompts of its own on the way to BASIC, so only a disk labelled as ours will do.
static bool has_disk_basic(const Granule *m) {
    GranuleDisk *own = granule_system_disk();
    GranuleDirectory ours;
    GranuleDirectory found;
    GranuleBytes basic = {0};
    const bool has = own && m->config.disk_controller && granule_disk(m, 0) &&
                     granule_disk_list(own, &ours, NULL) &&
                     granule_disk_list(granule_disk(m, 0), &found, NULL) &&
                     strcmp(ours.label.name, found.label.name) == 0 &&
                     granule_disk_read_file(granule_disk(m, 0), "BASIC/CMD", &basic, NULL);
    free(basic.data);
    granule_disk_free(own);
    return has;
}

static bool open_listing(Granule *m, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    Listing listing;
    if (!listing_decode(bytes, size, &listing, message)) {
        return false;
    }
    Program *holder = calloc(1, sizeof *holder);
    if (holder) {
        const bool in_disk_basic = listing.needs_disk_basic && has_disk_basic(m);
        if (listing.needs_disk_basic && !in_disk_basic) {
            message_set(
                message,
                "the program uses Disk BASIC, so it may need Granule's system disk in drive 0");
        }
        memcpy(holder->bytes, listing.program.data, listing.program.size);
        launch_listing(m, holder, (uint16_t)listing.program.size, in_disk_basic);
    }
    free(listing.program.data);
    return holder || message_out_of_memory(message);
}

bool granule_open(Granule *machine, const char *name, const uint8_t *bytes, size_t size,
                  GranuleOpened *opened, GranuleMessage *message) {
    *opened = (GranuleOpened){.kind = granule_identify(name, bytes, size, message), .drive = -1};
    switch (opened->kind) {
    case GRANULE_FILE_DISK:
        return open_disk(machine, bytes, size, opened, message);
    case GRANULE_FILE_PROGRAM:
        return open_program(machine, bytes, size, message);
    case GRANULE_FILE_TAPE:
        return open_tape(machine, bytes, size, opened, message);
    case GRANULE_FILE_LISTING:
        return open_listing(machine, bytes, size, message);
    case GRANULE_FILE_ROM:
        return granule_load_rom(machine, bytes, size, message);
    case GRANULE_FILE_SNAPSHOT:
        return granule_snapshot_load(machine, bytes, size, message);
    default:
        return false;
    }
}
