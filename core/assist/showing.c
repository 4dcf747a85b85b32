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

enum { SAMPLES = 32, SAMPLE_SIZE = 8 };
enum { TOKENISED = 0xFF, LINK_SIZE = 2, SHORTEST_LINE = LINK_SIZE + 2 + 1 };

// The last command that the DOS took. Both are empty if that place holds anything else.
typedef struct {
    char name[GRANULE_NAME_SIZE];
    char args[GRANULE_ARGS_SIZE];
} Command;

typedef enum { BY_LISTING, BY_COMMAND, BY_CODE } Evidence;

typedef struct {
    const Granule *machine;
    Command command;
    GranuleBytes listing; // empty unless BASIC is running, with a program
    Evidence evidence;    // how programs are being told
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

static bool holds(const uint8_t *block, size_t block_size, const uint8_t *bytes, size_t size) {
    for (size_t at = 0; at + size <= block_size; at++) {
        if (block[at] == bytes[0] && memcmp(block + at, bytes, size) == 0) {
            return true;
        }
    }
    return false;
}

// Looks for samples of it anywhere, since a program may move itself, and changes some of itself.
static bool is_mostly_in_memory(const Granule *m, const GranuleHostFile *file) {
    Program *program = calloc(1, sizeof *program);
    const size_t stride = SAMPLE_SIZE + file->size / SAMPLES;
    int balance = 0;
    const bool decoded = program && program_decode(file->bytes, file->size, program, NULL);
    for (size_t at = RAM_START; decoded && at + SAMPLE_SIZE <= Z80_MEMORY;) {
        size_t size = 0;
        while (size < SAMPLE_SIZE && program->loaded[at + size]) {
            size++;
        }
        if (size > 0 && !bytes_uniform(program->bytes + at, size)) {
            balance +=
                holds(m->cpu.memory + RAM_START, Z80_MEMORY - RAM_START, program->bytes + at, size)
                    ? 1
                    : -1;
        }
        at += size > 0 ? stride : 1;
    }
    free(program);
    return balance > 0;
}

// Machine code may bring a BASIC program with it, which is then of no use alone.
static bool is_running(const Clues *clues, const GranuleHostFile *file, bool is_code) {
    const GranuleBytes *listing = &clues->listing;
    if (!is_code) {
        return clues->evidence == BY_LISTING && is_the_listing(clues, file);
    }
    if (clues->evidence == BY_LISTING) {
        return listing->size > SAMPLE_SIZE &&
               holds(file->bytes, file->size, listing->data + 1, SAMPLE_SIZE);
    }
    char name[GRANULE_NAME_SIZE];
    granule_dos_name(file->name, name);
    return clues->evidence == BY_CODE
               ? is_mostly_in_memory(clues->machine, file)
               : granule_name_match(name, clues->command.name) != GRANULE_NAME_OTHER;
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
        const bool running = (one->kind == GRANULE_PROGRAM_CODE ||
                              (one->kind == GRANULE_PROGRAM_BASIC && showing->disk_basic)) &&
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
    for (int drive = 1; drive < GRANULE_DRIVES + GRANULE_HARD_DRIVES; drive++) {
        other_disks |= granule_disk(m, drive) != NULL;
    }
    const bool played = granule_deck(m).position > 0 && !at_dos_prompt;
    return played || !(other_disks || clues->command.name[0]);
}

static GranuleShowingKind find_program(Clues *clues, Evidence evidence,
                                       const GranuleHostFile *opened, GranuleShowing *showing) {
    clues->evidence = evidence;
    if (opened && is_running(clues, opened,
                             granule_identify(opened->name, opened->bytes, opened->size, NULL) ==
                                 GRANULE_FILE_PROGRAM)) {
        return GRANULE_SHOWING_OPENED;
    }
    const Granule *m = clues->machine;
    const bool has_dos = dos_is_fitted(m);
    for (int drive = 0; drive < GRANULE_DRIVES + GRANULE_HARD_DRIVES; drive++) {
        // Granule itself loads a program from a disk that no DOS here can read.
        if (!showing->at_dos_prompt && granule_disk(m, drive) &&
            (has_dos || dos_is_stranger_to(m, drive)) && find_on_disk(clues, drive, showing)) {
            return GRANULE_SHOWING_FILE;
        }
    }
    return GRANULE_SHOWING_DISKS;
}

static GranuleShowingKind find_kind(Clues *clues, const GranuleHostFile *opened,
                                    GranuleShowing *showing) {
    const Granule *m = clues->machine;
    const bool in_basic = clues->listing.size > 0;
    const bool has_command = clues->command.name[0];
    GranuleShowingKind kind = GRANULE_SHOWING_DISKS;
    if (in_basic || has_command) {
        kind = find_program(clues, in_basic ? BY_LISTING : BY_COMMAND, opened, showing);
    }
    // A program that was made for tape may have put anything in the place of the command line.
    if (kind == GRANULE_SHOWING_DISKS && !in_basic && !(has_command && showing->at_dos_prompt)) {
        kind = find_program(clues, BY_CODE, opened, showing);
    }
    if (kind != GRANULE_SHOWING_DISKS) {
        return kind;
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
    Clues clues = {machine, last_command(machine), {0}, BY_LISTING};
    const bool in_basic = is_in_basic(machine, &clues.command, showing.at_dos_prompt) &&
                          granule_listing_in_memory(machine, &clues.listing);
    showing.disk_basic = in_basic && is_above_dos(machine);
    showing.kind = find_kind(&clues, opened, &showing);
    if (clues.evidence == BY_COMMAND && showing.kind != GRANULE_SHOWING_DISKS &&
        showing.kind != GRANULE_SHOWING_TAPE) {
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
