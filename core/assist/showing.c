// Telling what is running from BASIC's pointers, the DOS's command line and the code in memory.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "assist/dos.h"
#include "assist/level2.h"
#include "granule/showing.h"
#include "machine/machine.h"
#include "media/bytes.h"
#include "media/listing.h"
#include "media/program.h"

enum { TOKENISED = 0xFF, LINK_SIZE = 2, SHORTEST_LINE = LINK_SIZE + 2 + 1 };

// The last command that the DOS took. Both are empty if that place holds anything else.
typedef struct {
    char name[GRANULE_NAME_SIZE];
    char args[GRANULE_ARGS_SIZE];
} Command;

typedef struct {
    const Granule *machine;
    Command command;
    GranuleBytes listing; // empty unless BASIC is running, with a program
} Clues;

static Command last_command(const Granule *m) {
    char line[DOS_LINE_LIMIT + 1] = "";
    Command command = {0};
    for (int i = 0; i <= DOS_LINE_LIMIT; i++) {
        const uint8_t code = granule_peek(m, (uint16_t)(dos_facts(m)->command_line + i));
        const int first = ascii_upper(line[0]);
        if (code == '\r' && first >= 'A' && first <= 'Z') {
            const char *rest = line + strcspn(line, " ");
            snprintf(command.name, sizeof command.name, "%.*s", (int)strcspn(line, " .:,("), line);
            snprintf(command.args, sizeof command.args, "%s", rest + strspn(rest, " "));
        }
        if (!ascii_printable(code) || i == DOS_LINE_LIMIT) {
            break;
        }
        line[i] = (char)code;
    }
    return command;
}

// Follows the links from line to line. 0 if there is no line, or they lead anywhere else.
static size_t listing_size(const Granule *m) {
    const uint16_t start = peek_word(m, LEVEL2_PROGRAM);
    const uint16_t limit = peek_word(m, LEVEL2_VARIABLES);
    uint16_t line = start;
    for (uint16_t next = 0; (next = peek_word(m, line)) != 0; line = next) {
        if (next < line + SHORTEST_LINE || next + LINK_SIZE > limit || granule_peek(m, next - 1)) {
            return 0;
        }
    }
    return start >= RAM_START && line > start ? (size_t)(line + LINK_SIZE - start) : 0;
}

bool granule_listing_in_memory(const Granule *machine, GranuleBytes *file) {
    const size_t size = listing_size(machine);
    if (size == 0 || !bytes_allocate(file, 1 + size, NULL)) {
        return false;
    }
    file->data[0] = TOKENISED;
    for (size_t i = 0; i < size; i++) {
        file->data[1 + i] =
            granule_peek(machine, (uint16_t)(peek_word(machine, LEVEL2_PROGRAM) + i));
    }
    return true;
}

static bool is_above_dos(const Granule *m) {
    return peek_word(m, LEVEL2_PROGRAM) >= dos_facts(m)->program_area;
}

// Disk BASIC leaves its program behind when it ends. While it runs the stack is its own, unless the
// program has called machine code.
static bool is_in_basic(const Granule *m, const Command *command, bool at_dos_prompt) {
    const uint16_t stack = (uint16_t)m->cpu.state.main.sp;
    const bool own_stack =
        stack > peek_word(m, LEVEL2_VARIABLES) && stack <= peek_word(m, LEVEL2_STRING_SPACE);
    const bool was_called =
        bytes_mention((const uint8_t *)command->name, strlen(command->name), "BASIC");
    return own_stack || (!at_dos_prompt && (was_called || !is_above_dos(m)));
}

static bool is_the_listing(const Clues *clues, const GranuleHostFile *file) {
    Listing listing;
    if (!listing_decode(file->bytes, file->size, &listing, NULL)) {
        return false;
    }
    listing_link(&listing.program, peek_word(clues->machine, LEVEL2_PROGRAM));
    const bool same =
        1 + listing.program.size == clues->listing.size &&
        memcmp(listing.program.data, clues->listing.data + 1, listing.program.size) == 0;
    free(listing.program.data);
    return same;
}

// Zeros do not count, since memory starts with them. A program changes some of itself as it runs.
static bool is_mostly_in_memory(const Granule *m, const GranuleHostFile *file) {
    Program *program = calloc(1, sizeof *program);
    int balance = 0;
    if (program && program_decode(file->bytes, file->size, program, NULL)) {
        for (int address = RAM_START; address < Z80_MEMORY; address++) {
            if (program->loaded[address] && program->bytes[address]) {
                balance += program->bytes[address] == granule_peek(m, (uint16_t)address) ? 1 : -1;
            }
        }
    }
    free(program);
    return balance > 0;
}

// A program that was made for tape may have been loaded over the command line.
static bool is_running(const Clues *clues, const GranuleHostFile *file, bool is_code) {
    if (clues->listing.size > 0 || !is_code) {
        return clues->listing.size > 0 && !is_code && is_the_listing(clues, file);
    }
    char name[GRANULE_NAME_SIZE];
    granule_dos_name(file->name, name);
    return clues->command.name[0]
               ? granule_name_match(name, clues->command.name) != GRANULE_NAME_OTHER
               : is_mostly_in_memory(clues->machine, file);
}

static bool find_on_disk(const Clues *clues, int drive, GranuleShowing *showing) {
    const GranuleDisk *disk = granule_disk(clues->machine, drive);
    GranulePrograms found = {0};
    if (disk) {
        granule_disk_programs(disk, &found);
    }
    for (const GranuleProgram *one = found.programs; one < found.programs + found.count; one++) {
        char name[GRANULE_NAME_SIZE];
        GranuleBytes bytes = {0};
        granule_host_name(one->name, name);
        const bool running = one->kind != GRANULE_PROGRAM_JOB &&
                             granule_disk_read_file(disk, one->name, &bytes, NULL) &&
                             is_running(clues, &(GranuleHostFile){name, bytes.data, bytes.size},
                                        one->kind == GRANULE_PROGRAM_CODE);
        free(bytes.data);
        if (running) {
            showing->drive = drive;
            memcpy(showing->name, one->name, sizeof showing->name);
            return true;
        }
    }
    return false;
}

// A tape that merely lies in the deck is not what a user who has turned to the disks is looking at.
static bool is_at_tape(const Granule *m, const Clues *clues, bool at_dos_prompt) {
    GranuleTapeContents contents;
    if (!granule_tape(m) || !granule_tape_examine(granule_tape(m), &contents, NULL) ||
        (contents.kind != GRANULE_TAPE_BASIC && contents.kind != GRANULE_TAPE_SYSTEM)) {
        return false;
    }
    bool other_disks = granule_disk(m, 0) && m->config.disk_controller && !dos_is_own(m);
    for (int drive = 1; drive < GRANULE_DRIVES; drive++) {
        other_disks |= granule_disk(m, drive) != NULL;
    }
    const bool played = granule_deck(m).position > 0 && !at_dos_prompt;
    return played || !(other_disks || clues->command.name[0]);
}

static GranuleShowingKind find_kind(const Clues *clues, const GranuleHostFile *opened,
                                    GranuleShowing *showing) {
    const Granule *m = clues->machine;
    const bool in_basic = clues->listing.size > 0;
    if (opened && is_running(clues, opened,
                             granule_identify(opened->name, opened->bytes, opened->size, NULL) ==
                                 GRANULE_FILE_PROGRAM)) {
        return GRANULE_SHOWING_OPENED;
    }
    const bool from_disk =
        in_basic ? showing->disk_basic : dos_is_fitted(m) && !showing->at_dos_prompt;
    for (int drive = 0; from_disk && drive < GRANULE_DRIVES; drive++) {
        if (find_on_disk(clues, drive, showing)) {
            return GRANULE_SHOWING_FILE;
        }
    }
    // A program that reads on from its tape needs that wound to just after itself.
    const GranuleHostFile listing = {"", clues->listing.data, clues->listing.size};
    const bool reads_on = in_basic && !showing->disk_basic && granule_needs_media(m, &listing);
    if ((reads_on || !in_basic) && is_at_tape(m, clues, showing->at_dos_prompt)) {
        return GRANULE_SHOWING_TAPE;
    }
    return in_basic ? GRANULE_SHOWING_LISTING : GRANULE_SHOWING_DISKS;
}

GranuleShowing granule_showing(const Granule *machine, const GranuleHostFile *opened) {
    GranuleShowing showing = {.at_dos_prompt = dos_is_fitted(machine) &&
                                               granule_wants_key(machine) &&
                                               dos_awaits_command(machine)};
    Clues clues = {machine, last_command(machine), {0}};
    const bool in_basic = is_in_basic(machine, &clues.command, showing.at_dos_prompt) &&
                          granule_listing_in_memory(machine, &clues.listing);
    showing.disk_basic = in_basic && is_above_dos(machine);
    showing.kind = find_kind(&clues, opened, &showing);
    if (!in_basic &&
        (showing.kind == GRANULE_SHOWING_OPENED || showing.kind == GRANULE_SHOWING_FILE)) {
        memcpy(showing.args, clues.command.args, sizeof showing.args);
    }
    free(clues.listing.data);
    return showing;
}

const char *granule_answer(GranuleQuestion question) {
    return question == GRANULE_QUESTION_DATE   ? "01/01/86"
           : question == GRANULE_QUESTION_TIME ? "12:00:00"
                                               : "";
}
