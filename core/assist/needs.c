// Guessing from a program's own bytes whether it can travel without the disks and the tape.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "granule/disk.h"
#include "granule/machine.h"
#include "granule/showing.h"
#include "media/bytes.h"
#include "media/listing.h"

enum {
    TOKEN_CMD = 0x85,
    TOKEN_INPUT = 0x89,
    TOKEN_RUN = 0x8E,
    TOKEN_REM = 0x93,
    TOKEN_OPEN = 0xA2,
    TOKEN_LOAD = 0xA7,
    TOKEN_MERGE = 0xA8,
    TOKEN_SYSTEM = 0xAE,
    TOKEN_CLOAD = 0xB9,
};

enum { LINE_HEAD = 4 }; // the link and the number

// `line` ends with a zero.
static bool line_reads_media(const uint8_t *line) {
    bool quoted = false;
    for (; *line && (quoted || *line != TOKEN_REM); line++) {
        const uint8_t next = line[1 + strspn((const char *)line + 1, " ")];
        quoted ^= *line == '"';
        const bool names_file = next == '"' || (next >= 'A' && next <= 'Z');
        if (!quoted &&
            (*line == TOKEN_OPEN || *line == TOKEN_LOAD || *line == TOKEN_MERGE ||
             *line == TOKEN_CMD || *line == TOKEN_CLOAD || *line == TOKEN_SYSTEM ||
             (*line == TOKEN_RUN && names_file) || (*line == TOKEN_INPUT && next == '#'))) {
            return true;
        }
    }
    return false;
}

static bool listing_reads_media(GranuleBytes program) {
    for (size_t at = LINE_HEAD; at < program.size; at += LINE_HEAD) {
        const uint8_t *end = memchr(program.data + at, 0, program.size - at);
        if (!end || line_reads_media(program.data + at)) {
            return end != NULL;
        }
        at = (size_t)(end - program.data) + 1;
    }
    return false;
}

// The DOS's entry points that take a file's name.
enum {
    DOS_CMNDI = 0x4405,
    DOS_INIT = 0x4420,
    DOS_OPEN = 0x4424,
    DOS_LOAD = 0x4430,
    DOS_RUN = 0x4433
};

static bool calls(const GranuleHostFile *program, uint16_t entry) {
    enum { CALL = 0xCD, JP = 0xC3 };
    for (size_t i = 0; i + 2 < program->size; i++) {
        if ((program->bytes[i] == CALL || program->bytes[i] == JP) &&
            get_le16(program->bytes + i + 1) == entry) {
            return true;
        }
    }
    return false;
}

static bool opens_files(const GranuleHostFile *program) {
    return calls(program, DOS_CMNDI) || calls(program, DOS_INIT) || calls(program, DOS_OPEN) ||
           calls(program, DOS_LOAD) || calls(program, DOS_RUN);
}

// A single sector, for a program that can create files, is taken for its table of high scores.
static bool can_be_made_again(const GranuleFileInfo *file, const GranuleHostFile *program) {
    enum { SECTOR = 256 };
    return file->size <= SECTOR && calls(program, DOS_INIT);
}

// As a program hands it to the DOS, not as a word in its text. It may add or compute the extension,
// but a short name without one would be found by chance.
static bool holds_name(const GranuleHostFile *program, const char *name) {
    enum { SHORTEST_STEM = 3 };
    const int stem = (int)strcspn(name, "/");
    bool holds = name[stem] && bytes_mention(program->bytes, program->size, name);
    for (const char *end = "/:\r\x03"; *end && stem >= SHORTEST_STEM; end++) {
        char spec[GRANULE_NAME_SIZE];
        snprintf(spec, sizeof spec, "%.*s%c", stem, name, *end);
        holds |= bytes_mention(program->bytes, program->size, spec);
    }
    return holds;
}

// Every machine has the files of the bundled disk.
static bool is_bundled(const char *name) {
    GranuleDisk *bundled = granule_system_disk();
    GranuleBytes file = {0};
    const bool found = bundled && granule_disk_read_file(bundled, name, &file, NULL);
    free(file.data);
    granule_disk_free(bundled);
    return found;
}

static bool names_another_on(const GranuleDisk *disk, const GranuleHostFile *program) {
    char own[GRANULE_NAME_SIZE];
    GranuleDirectory directory;
    granule_dos_name(program->name, own);
    const int count = disk && granule_disk_list(disk, &directory, NULL) ? directory.count : 0;
    for (const GranuleFileInfo *file = directory.files; file < directory.files + count; file++) {
        if (!file->system && strcmp(file->name, own) != 0 && holds_name(program, file->name) &&
            !can_be_made_again(file, program) && !is_bundled(file->name)) {
            return true;
        }
    }
    return false;
}

bool granule_needs_media(const Granule *machine, const GranuleHostFile *program) {
    const GranuleFileKind kind =
        granule_identify(program->name, program->bytes, program->size, NULL);
    Listing listing;
    if (kind == GRANULE_FILE_LISTING &&
        listing_decode(program->bytes, program->size, &listing, NULL)) {
        const bool reads = listing_reads_media(listing.program);
        free(listing.program.data);
        return reads;
    }
    bool needs = kind != GRANULE_FILE_PROGRAM; // a job is nothing but commands
    for (int drive = 0; !needs && drive < GRANULE_DRIVES + GRANULE_HARD_DRIVES; drive++) {
        needs = names_another_on(granule_disk(machine, drive), program) && opens_files(program);
    }
    return needs;
}
