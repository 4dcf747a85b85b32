// Telling what a file is from its content. A file counts as of a kind only if it also decodes.
#include <stdlib.h>

#include "granule/limits.h"
#include "granule/open.h"
#include "media/bytes.h"
#include "media/cmd.h"
#include "media/codec.h"
#include "media/foreign.h"
#include "media/hex.h"
#include "media/listing.h"
#include "media/message.h"
#include "media/rom.h"
#include "media/sector.h"
#include "media/snapshot_file.h"
#include "media/tape/tape.h"
#include "media/tape/wav.h"
#include "media/text.h"

static GranuleFileKind guess_text(const char *name, const uint8_t *bytes, size_t size,
                                  GranuleMessage *message) {
    GranuleBytes text;
    if (!text_convert(bytes, size, '?', &text, message)) {
        return GRANULE_FILE_UNKNOWN;
    }
    const GranuleFileKind kind = hex_matches(&text) ? GRANULE_FILE_PROGRAM
                                 : listing_is_text(bytes, size) || name_has_extension(name, "BAS")
                                     ? GRANULE_FILE_LISTING
                                     : GRANULE_FILE_UNKNOWN;
    free(text.data);
    message_set(message, "text, but neither a BASIC listing nor Intel HEX");
    return kind;
}

// What the name claims, for a file that is too damaged to speak for itself.
static GranuleFileKind guess_by_name(const char *name, const uint8_t *bytes, size_t size) {
    if (name_has_extension(name, "ROM")) {
        return GRANULE_FILE_ROM;
    }
    if (name_has_extension(name, "CAS") && bytes[0] == 0 && size > 1 && bytes[1] == 0) {
        return GRANULE_FILE_TAPE;
    }
    if (name_has_extension(name, "BAS") &&
        (bytes[0] == 0xFF || (bytes[0] >= '0' && bytes[0] <= '9'))) {
        return GRANULE_FILE_LISTING;
    }
    return name_has_extension(name, "CMD") && cmd_matches(bytes, size) ? GRANULE_FILE_PROGRAM
                                                                       : GRANULE_FILE_UNKNOWN;
}

// Any bytes at all make a JV1 image if there are the right number of them, so that comes last.
static GranuleFileKind guess_binary(const char *name, const uint8_t *bytes, size_t size,
                                    bool fits_jv1) {
    const bool named_disk =
        fits_jv1 && (name_has_extension(name, "DSK") || name_has_extension(name, "JV1"));
    const size_t module = bytes[0] != 0 ? cmd_decode(bytes, size, NULL, NULL) : 0;
    if (module > 0 && (!fits_jv1 || size - module <= SECTOR_SIZE)) {
        return GRANULE_FILE_PROGRAM;
    }
    if (!named_disk && (listing_is_tokenised(bytes, size) || listing_is_text(bytes, size))) {
        return GRANULE_FILE_LISTING;
    }
    if (!named_disk && rom_matches(bytes, size)) {
        return GRANULE_FILE_ROM;
    }
    const GranuleFileKind claimed = guess_by_name(name, bytes, size);
    if (claimed != GRANULE_FILE_UNKNOWN) {
        return claimed;
    }
    return fits_jv1                   ? GRANULE_FILE_DISK
           : cmd_matches(bytes, size) ? GRANULE_FILE_PROGRAM
                                      : GRANULE_FILE_UNKNOWN;
}

static GranuleFileKind guess(const char *name, const uint8_t *bytes, size_t size,
                             GranuleMessage *message) {
    const char *foreign = foreign_file(bytes, size);
    if (foreign) {
        message_set(message, "%s", foreign);
        return GRANULE_FILE_UNKNOWN;
    }
    if (bytes_start_with(bytes, size, SNAPSHOT_SIGNATURE)) {
        return GRANULE_FILE_SNAPSHOT;
    }
    if (HDV_CODEC.matches(bytes, size)) {
        return GRANULE_FILE_HARD_DISK;
    }
    if (wav_matches(bytes, size)) {
        return GRANULE_FILE_TAPE;
    }
    GranuleDiskFormat format = GRANULE_FORMAT_JV1;
    if (size > GRANULE_DISK_LIMIT) {
        return GRANULE_FILE_DISK; // and is refused as one
    }
    const bool is_image = image_recognise(bytes, size, &format);
    if (format != GRANULE_FORMAT_JV1) {
        return GRANULE_FILE_DISK;
    }
    if (tape_matches(bytes, size) && !(is_image && name_has_extension(name, "JV1"))) {
        return GRANULE_FILE_TAPE;
    }
    if (!is_image && text_kind(bytes, size) != TEXT_NONE) {
        return guess_text(name, bytes, size, message);
    }
    message_set(message, "not a disk image, a tape, a program or a ROM");
    return guess_binary(name, bytes, size, is_image);
}

static bool disk_decodes(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    GranuleDisk *disk = granule_disk_decode(bytes, size, message);
    const bool decoded = disk != NULL;
    granule_disk_free(disk);
    return decoded;
}

static bool tape_decodes(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    GranuleTape *tape = granule_tape_decode(bytes, size, message);
    const bool decoded = tape != NULL;
    granule_tape_free(tape);
    return decoded;
}

static bool program_decodes(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    Program *program = malloc(sizeof *program);
    const bool decoded =
        program ? program_decode(bytes, size, program, message) : message_out_of_memory(message);
    free(program);
    return decoded;
}

static bool listing_decodes(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    Listing listing = {0};
    const bool decoded = listing_decode(bytes, size, &listing, message);
    free(listing.program.data);
    return decoded;
}

static bool rom_decodes(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    message_clear(message);
    return rom_size(bytes, size, message) > 0;
}

GranuleFileKind granule_identify(const char *name, const uint8_t *bytes, size_t size,
                                 GranuleMessage *message) {
    static bool (*const DECODES[])(const uint8_t *, size_t, GranuleMessage *) = {
        [GRANULE_FILE_DISK] = disk_decodes,       [GRANULE_FILE_PROGRAM] = program_decodes,
        [GRANULE_FILE_ROM] = rom_decodes,         [GRANULE_FILE_TAPE] = tape_decodes,
        [GRANULE_FILE_LISTING] = listing_decodes, [GRANULE_FILE_SNAPSHOT] = snapshot_is_whole,
        [GRANULE_FILE_HARD_DISK] = disk_decodes,
    };
    const GranuleFileKind kind = guess(name, bytes, size, message);
    return kind != GRANULE_FILE_UNKNOWN && DECODES[kind](bytes, size, message)
               ? kind
               : GRANULE_FILE_UNKNOWN;
}
