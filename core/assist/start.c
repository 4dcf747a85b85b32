// Starting a program that is on a disk or a tape.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "assist/dos.h"
#include "assist/doubts.h"
#include "assist/launch.h"
#include "assist/model_choice.h"
#include "assist/start.h"
#include "machine/config.h"
#include "machine/machine.h"
#include "media/bytes.h"
#include "media/cmd.h"
#include "media/listing.h"
#include "media/message.h"
#include "media/tape/tape.h"

enum { FILE_SPEC_SIZE = GRANULE_NAME_SIZE + 2 }; // with a colon and a drive

static const char *extension_of(const char *name) {
    const char *slash = strchr(name, '/');
    return slash ? slash + 1 : "";
}

// False if the file is not a program. Overlays and drivers are load modules too, so there the name
// decides; a BASIC program may be called anything.
static bool find_kind(const char *name, GranuleBytes file, GranuleProgramKind *kind) {
    const char *extension = extension_of(name);
    if (strcmp(extension, "CMD") == 0 && cmd_matches(file.data, file.size)) {
        *kind = GRANULE_PROGRAM_CODE;
    } else if (strcmp(extension, "JCL") == 0) {
        *kind = GRANULE_PROGRAM_JOB;
    } else if (listing_is_tokenised(file.data, file.size) ||
               listing_is_text(file.data, file.size)) {
        *kind = GRANULE_PROGRAM_BASIC;
    } else {
        return false;
    }
    return file.size > 0;
}

// Reading is slow, so files that cannot be the `wanted` one, if there is one, are passed over.
static void list_programs(const GranuleDisk *disk, const char *wanted, GranulePrograms *programs) {
    GranuleDirectory directory;
    const int files = granule_disk_list(disk, &directory, NULL) ? directory.count : 0;
    programs->count = 0;
    for (const GranuleFileInfo *info = directory.files; info < directory.files + files; info++) {
        GranuleProgram *program = &programs->programs[programs->count];
        GranuleBytes file = {0};
        const bool hidden = info->system && strcmp(extension_of(info->name), "CMD") != 0;
        if (!hidden && (!wanted || granule_name_match(info->name, wanted)) &&
            granule_disk_read_file(disk, info->name, &file, NULL) &&
            find_kind(info->name, file, &program->kind)) {
            memcpy(program->name, info->name, sizeof program->name);
            program->invisible = info->invisible;
            programs->count++;
        }
        free(file.data);
    }
}

void granule_disk_programs(const GranuleDisk *disk, GranulePrograms *programs) {
    list_programs(disk, NULL, programs);
}

bool start_make_line(char line[DOS_LINE_LIMIT + 1], const char *name, const char *args,
                     GranuleMessage *message) {
    for (args = args ? args : ""; *args == ' ';) {
        args++;
    }
    for (const char *c = args; *c; c++) {
        if (!ascii_printable(*c)) {
            return message_set(message, "the arguments have a character that is not plain ASCII");
        }
    }
    const int length = snprintf(line, DOS_LINE_LIMIT + 1, "%s%s%s", name, *args ? " " : "", args);
    return length <= DOS_LINE_LIMIT ||
           message_set(message, "the command line would have %d characters, and a DOS takes %d",
                       length, DOS_LINE_LIMIT);
}

static int folded(char c) {
    return c == '.' ? '/' : ascii_upper(c);
}

GranuleNameMatch granule_name_match(const char *name, const char *wanted) {
    for (; *wanted; name++, wanted++) {
        if (folded(*name) != folded(*wanted)) {
            return GRANULE_NAME_OTHER;
        }
    }
    return !*name                                             ? GRANULE_NAME_WHOLE
           : folded(*name) == '/' && !strpbrk(name + 1, "./") ? GRANULE_NAME_STEM
                                                              : GRANULE_NAME_OTHER;
}

// Of programs that differ only in extension, machine code is taken, as a DOS would.
static bool find_on_disk(const GranuleDisk *disk, const char *wanted, GranuleProgram *found) {
    GranulePrograms list;
    list_programs(disk, wanted, &list);
    int best = 0;
    for (const GranuleProgram *one = list.programs; one < list.programs + list.count; one++) {
        const int match = granule_name_match(one->name, wanted);
        const int rank = match ? 2 * match + (one->kind == GRANULE_PROGRAM_CODE) : 0;
        if (rank > best) {
            best = rank;
            *found = *one;
        }
    }
    return best > 0;
}

// The drive that has it, or -1. The system disk comes last, since the user brought the others.
static int find_program(const Granule *m, const char *spec, GranuleProgram *found) {
    const char *colon = strchr(spec, ':');
    char name[FILE_SPEC_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(spec, ":"), spec);
    for (int turn = 1; turn <= GRANULE_DRIVES + GRANULE_HARD_DRIVES; turn++) {
        const int drive = turn % (GRANULE_DRIVES + GRANULE_HARD_DRIVES);
        if (granule_disk(m, drive) && (!colon || colon[1] == '0' + drive) &&
            find_on_disk(granule_disk(m, drive), name, found)) {
            return drive;
        }
    }
    return -1;
}

// Speaks of the disk that the user most likely meant.
static bool fail_to_find(const Granule *m, const char *name, GranuleMessage *message) {
    enum { NAMED = 8 };
    const GranuleDisk *disk = granule_disk(m, granule_disk(m, 1) ? 1 : 0);
    GranuleBytes file = {0};
    if (disk && granule_disk_read_file(disk, name, &file, NULL)) {
        free(file.data);
        return message_set(message,
                           "that file is not a /CMD program, a BASIC program or a /JCL job");
    }
    GranulePrograms list = {0};
    if (disk) {
        granule_disk_programs(disk, &list);
    }
    message_set(message, "no disk has a program of that name");
    for (int i = 0; message && i < list.count && i <= NAMED; i++) {
        const GranuleMessage so_far = *message;
        message_set(message, "%s%s%s", so_far.text, i == 0 ? "; try " : ", ",
                    i < NAMED ? list.programs[i].name : "...");
    }
    return false;
}

enum { TO_READ = 5, TO_EXECUTE = 6 }; // the most protection that allows each

// Whether the DOS would want a password, as it may for a disk from one that ignores them.
static bool is_locked(const Granule *m, int drive, const char *name, int use) {
    GranuleDirectory directory;
    const int count =
        granule_disk_list(granule_disk(m, drive), &directory, NULL) ? directory.count : 0;
    for (const GranuleFileInfo *file = directory.files; file < directory.files + count; file++) {
        if (strcmp(file->name, name) == 0) {
            return file->update_password != GRANULE_NO_PASSWORD &&
                   (file->access_password != GRANULE_NO_PASSWORD || file->protection > use);
        }
    }
    return false;
}

// A program that takes the DOS's place is spared the DOS's interrupts. One that seems cut short is
// left to the DOS, since some read on to the end of the sector.
static bool start_code(Granule *m, int drive, const char *name, const char *line,
                       GranuleMessage *message) {
    GranuleBytes file = {0};
    Program *program = calloc(1, sizeof *program);
    if (!program) {
        return message_out_of_memory(message);
    }
    const bool whole = granule_disk_read_file(granule_disk(m, drive), name, &file, message) &&
                       cmd_decode(file.data, file.size, program, message) > 0;
    free(file.data);
    const bool startable =
        whole ? model_can_run(program, message) && start_fits_memory(m, program, message)
              : dos_is_fitted(m);
    if (!startable) {
        free(program);
        return false;
    }
    message_clear(message);
    if (whole) {
        doubts_warn(program, message);
    }
    if (whole && launch_must_be_alone(m, program, message)) {
        if (drive != 0) {
            model_suit_program(m, program, message);
        }
        launch_alone(m, program, line);
    } else if (whole && is_locked(m, drive, name, TO_EXECUTE)) {
        launch_under_dos(m, program, line);
    } else {
        free(program);
        launch_command(m, line);
    }
    return true;
}

bool start_fits_memory(const Granule *m, const Program *program, GranuleMessage *message) {
    const int ram_kb = granule_config(m).ram_kb;
    for (int address = RAM_START + ram_kb * 1024; address < Z80_MEMORY; address++) {
        if (program->loaded[address]) {
            return message_set(message, "the program loads at %04XH, beyond this machine's %d KB",
                               address, ram_kb);
        }
    }
    return true;
}

// Warns if Disk BASIC is wanted and there is none.
static bool is_for_disk_basic(const Granule *m, bool wanted, GranuleMessage *message) {
    return wanted &&
           (launch_disk_basic(m) ||
            message_set(
                message,
                "the program uses Disk BASIC, so it may need a system disk with that in drive 0"));
}

bool start_listing(Granule *m, const uint8_t *bytes, size_t size, bool prefer_disk_basic,
                   GranuleMessage *message) {
    Listing listing;
    if (!listing_decode(bytes, size, &listing, message)) {
        return false;
    }
    Program *holder = calloc(1, sizeof *holder);
    if (holder) {
        model_suit_any(m, message);
        const bool in_disk_basic = (prefer_disk_basic && launch_disk_basic(m)) ||
                                   is_for_disk_basic(m, listing.needs_disk_basic, message);
        memcpy(holder->bytes, listing.program.data, listing.program.size);
        launch_listing(m, holder, (uint16_t)listing.program.size, in_disk_basic);
    }
    free(listing.program.data);
    return holder || message_out_of_memory(message);
}

// Without Disk BASIC, the ROM's may do.
static bool start_basic(Granule *m, int drive, const char *name, const char *spec,
                        GranuleMessage *message) {
    if (launch_disk_basic(m) && !is_locked(m, drive, name, TO_READ)) {
        launch_basic_file(m, spec);
        return true;
    }
    GranuleBytes file = {0};
    const bool started = granule_disk_read_file(granule_disk(m, drive), name, &file, message) &&
                         start_listing(m, file.data, file.size, true, message);
    free(file.data);
    return started;
}

// Runs a file that the DOS cannot fetch as if the user had brought it, on the model that it needs.
static bool start_from_host(Granule *m, int drive, const char *name, const char *args,
                            GranuleMessage *message) {
    GranuleBytes file;
    if (!granule_disk_read_file(granule_disk(m, drive), name, &file, message)) {
        return false;
    }
    char host_name[GRANULE_NAME_SIZE];
    granule_host_name(name, host_name);
    GranuleMessage switched = {""};
    GranuleOpened opened;
    const bool kept = m->host.model_kept;
    config_switch_model(m, GRANULE_MODEL_3, &switched);
    granule_keep_model(m, true);
    const bool started = granule_open_with(m, host_name, file.data, file.size,
                                           &(GranuleOpenOptions){.args = args}, &opened, message);
    granule_keep_model(m, kept);
    free(file.data);
    if (started && switched.text[0]) {
        message_set(message, "%s", switched.text);
    }
    return started;
}

bool granule_start(Granule *machine, const char *name, const char *args, GranuleMessage *message) {
    message_clear(message);
    GranuleProgram program;
    const int drive = find_program(machine, name, &program);
    if (drive < 0) {
        return fail_to_find(machine, name, message);
    }
    char spec[sizeof "CHAIN /" + FILE_SPEC_SIZE];
    char line[DOS_LINE_LIMIT + 1];
    const bool is_job = program.kind == GRANULE_PROGRAM_JOB;
    const char *command = !is_job ? "" : dos_is_own(machine) ? "CHAIN " : "DO ";
    // LDOS's BASIC takes a name with no slash to end in /BAS.
    const char *slash = !strchr(program.name, '/') && dos_is_ldos(machine) ? "/" : "";
    snprintf(spec, sizeof spec, "%s%s%s:%d", command, program.name, slash, drive);
    if (!start_make_line(line, spec, args, message)) {
        return false;
    }
    if (!is_job && dos_is_stranger_to(machine, drive)) {
        return start_from_host(machine, drive, program.name, args, message);
    }
    if (program.kind == GRANULE_PROGRAM_CODE) {
        return start_code(machine, drive, program.name, line, message);
    }
    if (!is_job) {
        return (strcmp(line, spec) == 0 ||
                message_set(message, "a BASIC program takes no arguments")) &&
               start_basic(machine, drive, program.name, spec, message);
    }
    if (!dos_is_fitted(machine)) {
        return message_set(message, "a job needs a system disk in drive 0");
    }
    launch_command(machine, line);
    return true;
}

bool start_tape(Granule *m, const GranuleTapeContents *contents, GranuleMessage *message) {
    if (contents->kind != GRANULE_TAPE_BASIC && contents->kind != GRANULE_TAPE_SYSTEM) {
        return message_set(message, "%s; it is in the deck, but was not started",
                           contents->kind == GRANULE_TAPE_LEVEL_1
                               ? "a Level I tape, which only a Level I ROM can load"
                               : "the tape holds no BASIC or SYSTEM program");
    }
    granule_wind_tape(m, 0);
    launch_tape(m, contents, is_for_disk_basic(m, contents->needs_disk_basic, message));
    return true;
}

bool start_tape_fits(const Granule *m, const GranuleTapeContents *contents,
                     GranuleMessage *message) {
    return contents->ram_kb <= m->config.ram_kb ||
           message_set(message,
                       "the program on the tape needs %d KB of memory, and this machine has %d KB",
                       contents->ram_kb, m->config.ram_kb);
}

bool start_suit_tape(Granule *m, const GranuleTape *tape, GranuleMessage *message) {
    if (tape_is_fast(tape)) {
        return config_switch_model(m, GRANULE_MODEL_3, message);
    }
    model_suit_any(m, message);
    return true;
}

bool granule_start_tape(Granule *machine, GranuleMessage *message) {
    GranuleTapeContents contents;
    return (granule_tape(machine) || message_set(message, "the deck is empty")) &&
           granule_tape_examine(granule_tape(machine), &contents, message) &&
           start_tape_fits(machine, &contents, message) &&
           start_suit_tape(machine, granule_tape(machine), message) &&
           start_tape(machine, &contents, message);
}
