// Puts a file that the user brought where it belongs.
#include <stdlib.h>
#include <string.h>

#include "assist/doubts.h"
#include "assist/launch.h"
#include "assist/model_choice.h"
#include "assist/start.h"
#include "machine/machine.h"
#include "media/message.h"

typedef struct {
    const char *name;
    const uint8_t *bytes;
    size_t size;
    GranuleOpenOptions options;
} Brought;

static bool open_disk(Granule *m, const Brought *file, GranuleOpened *opened,
                      GranuleMessage *message) {
    GranuleDisk *disk = granule_disk_decode(file->bytes, file->size, message);
    if (!disk) {
        return false;
    }
    opened->drive = granule_drive_for(m, disk, file->options.kept_drives, message);
    if (opened->drive < 0) {
        granule_disk_free(disk);
        return message_set(message, "no drive is free for this disk");
    }
    opened->ejected = granule_swap_disk(m, opened->drive, disk);
    if (opened->drive == 0) {
        m->config.disk_controller = true;
        granule_suit_system_disk(m, message);
    }
    if (opened->drive == 0 || opened->drive >= GRANULE_HARD_DRIVE) {
        granule_power_cycle(m);
    }
    return true;
}

static bool open_program(Granule *m, const Brought *file, GranuleMessage *message) {
    char name[GRANULE_NAME_SIZE];
    char line[DOS_LINE_LIMIT + 1];
    granule_dos_name(file->name ? file->name : "", name);
    name[strcspn(name, "/")] = '\0';
    Program *program = calloc(1, sizeof *program);
    if (!program) {
        return message_out_of_memory(message);
    }
    if (!program_decode(file->bytes, file->size, program, message) ||
        !model_can_run(program, message) || !start_fits_memory(m, program, message) ||
        !start_make_line(line, name, file->options.args, message)) {
        free(program);
        return false;
    }
    doubts_warn(program, message);
    model_suit_program(m, program, message);
    (launch_must_be_alone(m, program, message) ? launch_alone : launch_under_dos)(m, program, line);
    return true;
}

static bool open_tape(Granule *m, const Brought *file, GranuleOpened *opened,
                      GranuleMessage *message) {
    GranuleTape *tape = granule_tape_decode(file->bytes, file->size, message);
    GranuleTapeContents contents;
    if (!tape || !granule_tape_examine(tape, &contents, message) ||
        !start_tape_fits(m, &contents, message) || !start_suit_tape(m, tape, message)) {
        granule_tape_free(tape);
        return false;
    }
    opened->ejected_tape = granule_swap_tape(m, tape);
    start_tape(m, &contents, message);
    return true;
}

bool granule_open_with(Granule *machine, const char *name, const uint8_t *bytes, size_t size,
                       const GranuleOpenOptions *options, GranuleOpened *opened,
                       GranuleMessage *message) {
    const Brought file = {name, bytes, size, options ? *options : (GranuleOpenOptions){0}};
    *opened = (GranuleOpened){.kind = granule_identify(name, bytes, size, message), .drive = -1};
    switch (opened->kind) {
    case GRANULE_FILE_DISK:
    case GRANULE_FILE_HARD_DISK:
        return open_disk(machine, &file, opened, message);
    case GRANULE_FILE_PROGRAM:
        return open_program(machine, &file, message);
    case GRANULE_FILE_TAPE:
        return open_tape(machine, &file, opened, message);
    case GRANULE_FILE_LISTING:
        return start_listing(machine, bytes, size, file.options.disk_basic, message);
    case GRANULE_FILE_ROM:
        return granule_load_rom(machine, bytes, size, message);
    case GRANULE_FILE_SNAPSHOT:
        return granule_snapshot_load(machine, bytes, size, message);
    default:
        return false;
    }
}

bool granule_open(Granule *machine, const char *name, const uint8_t *bytes, size_t size,
                  GranuleOpened *opened, GranuleMessage *message) {
    return granule_open_with(machine, name, bytes, size, NULL, opened, message);
}
