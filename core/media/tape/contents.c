#include "media/tape/contents.h"

#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/foreign.h"
#include "media/message.h"
#include "media/tape/fast.h"
#include "media/tokens.h"

// BASIC: a header, a letter, and the program as it lies in memory.
static const char BASIC_HEADER[] = "\xD3\xD3\xD3";
enum { BASIC_NAME_AT = 3, BASIC_LINES_AT, LINE_NUMBER_AT = 2, LINE_TOKENS_AT = 4 };
enum { BASIC_PROGRAM = 0x42E9, BASIC_ROOM = 150 }; // where it goes, and what it needs above it

// SYSTEM: a header, a name, blocks (count, address, data, checksum) and the entry address.
enum { SYSTEM_HEADER = 0x55, SYSTEM_NAME_SIZE = 6, SYSTEM_BLOCKS_AT = 1 + SYSTEM_NAME_SIZE };
enum { BLOCK_DATA = 0x3C, BLOCK_ENTRY = 0x78, ENTRY_SIZE = 3 };
enum { BLOCK_COUNT_AT = 1, BLOCK_ADDRESS_AT, BLOCK_DATA_AT = 4 };

// Level I: start and end addresses with the high byte first, the data, and a checksum.
enum { LEVEL_1_DATA_AT = 4, RAM_START = 0x4000 };

// A Color Computer's tones are nearly those of 1500 baud, and its 3CH is then found a bit late.
enum { COLOR_SYNC_AS_HEARD = 0x78 };

static bool opens_basic(const uint8_t *bytes, size_t size) {
    return bytes_start_with(bytes, size, BASIC_HEADER);
}

bool contents_open_program(const uint8_t *bytes, size_t size) {
    return opens_basic(bytes, size) || (size > SYSTEM_BLOCKS_AT && bytes[0] == SYSTEM_HEADER &&
                                        bytes[SYSTEM_BLOCKS_AT] == BLOCK_DATA);
}

// The end address is that of the last byte in some tapes, and one more in others.
bool contents_are_level_1(const uint8_t *bytes, size_t size) {
    if (size <= LEVEL_1_DATA_AT || contents_open_program(bytes, size)) {
        return false;
    }
    const int start = bytes[0] << 8 | bytes[1];
    const int length = (bytes[2] << 8 | bytes[3]) - start;
    bool sound = false;
    for (int extra = 1; extra <= 2 && start >= RAM_START && length > 0; extra++) {
        const size_t checked = (size_t)length + (size_t)extra;
        sound |=
            LEVEL_1_DATA_AT + checked <= size && bytes_sum(bytes + LEVEL_1_DATA_AT, checked) == 0;
    }
    return sound;
}

static void copy_name(char *name, const uint8_t *bytes, size_t size) {
    while (size > 0 && (bytes[size - 1] == ' ' || bytes[size - 1] == 0)) {
        size--;
    }
    for (size_t i = 0; i < size; i++) {
        name[i] = (char)(ascii_printable(bytes[i]) ? bytes[i] : '?');
    }
}

static void need_memory_up_to(GranuleTapeContents *contents, size_t last) {
    enum { BANK_KB = 16, BANK_SIZE = BANK_KB * 1024 };
    contents->ram_kb = max_int(contents->ram_kb, (int)min_size(last / BANK_SIZE, 3) * BANK_KB);
}

// A program for both BASICs looks at the DOS's vector, or sets the ROM's USR address.
static bool provides_for_rom_basic(const uint8_t *bytes, size_t size) {
    return bytes_mention(bytes, size, "16396") || bytes_mention(bytes, size, "16526");
}

// BASIC has no checksums. But each line's link lies beyond the last by the line's length, so a
// misread link or line end shows. CLOAD does not mind, so that is only a warning.
static bool examine_basic(const uint8_t *bytes, size_t size, GranuleTapeContents *contents,
                          GranuleMessage *message) {
    contents->kind = GRANULE_TAPE_BASIC;
    copy_name(contents->name, bytes + BASIC_NAME_AT, size > BASIC_NAME_AT);
    size_t at = BASIC_LINES_AT;
    unsigned number = 0;
    bool suspect = false;
    for (uint16_t link = 0; at + LINE_TOKENS_AT < size && get_le16(bytes + at) != 0;) {
        const uint8_t *line = bytes + at;
        const uint8_t *end = memchr(line + LINE_TOKENS_AT, 0, size - at - LINE_TOKENS_AT);
        number = get_le16(line + LINE_NUMBER_AT);
        at = end ? (size_t)(end + 1 - bytes) : size;
        contents->needs_disk_basic |=
            end &&
            tokens_need_disk_basic(line + LINE_TOKENS_AT, (size_t)(end - line) - LINE_TOKENS_AT);
        if (!suspect && link != 0 && link != get_le16(line) &&
            link + (bytes + at - line) != get_le16(line)) {
            message_set(message,
                        "the tape may have misread bits: line %u of \"%s\" is not the length that "
                        "it claims",
                        number, contents->name);
            suspect = true;
        }
        link = get_le16(line);
    }
    contents->needs_disk_basic &= !provides_for_rom_basic(bytes, at);
    need_memory_up_to(contents, BASIC_PROGRAM + at + BASIC_ROOM);
    return (at + 2 <= size && get_le16(bytes + at) == 0) ||
           message_set(message, "damaged tape: BASIC program \"%s\" breaks off at line %u",
                       contents->name, number);
}

// A block that lands on one of these takes control from the ROM's loader: the keyboard and video
// drivers' addresses, and the exit that SYSTEM takes before its prompt.
static bool seizes_control(unsigned address, size_t count) {
    static const unsigned HOOKS[] = {0x4017, 0x401F, 0x41E2};
    bool seizes = false;
    for (size_t i = 0; i < sizeof HOOKS / sizeof *HOOKS; i++) {
        seizes |= HOOKS[i] - address < count;
    }
    return seizes;
}

// Like the ROM, this passes over stray bytes between blocks.
static bool examine_system(const uint8_t *bytes, size_t size, GranuleTapeContents *contents,
                           GranuleMessage *message) {
    contents->kind = GRANULE_TAPE_SYSTEM;
    copy_name(contents->name, bytes + 1, SYSTEM_NAME_SIZE);
    int number = 1;
    size_t at = SYSTEM_BLOCKS_AT;
    while (at + BLOCK_DATA_AT < size && bytes[at] != BLOCK_ENTRY) {
        const uint8_t *block = bytes + at;
        if (block[0] != BLOCK_DATA) {
            at++;
            continue;
        }
        const size_t count = block[BLOCK_COUNT_AT] ? block[BLOCK_COUNT_AT] : 256;
        const unsigned address = get_le16(block + BLOCK_ADDRESS_AT);
        at += BLOCK_DATA_AT + count + 1;
        if (at > size || bytes_sum(block + BLOCK_ADDRESS_AT, 2 + count) != bytes[at - 1]) {
            return contents->starts_itself ||
                   message_set(message, "damaged tape: block %d of \"%s\", for %04XH, %s", number,
                               contents->name, address,
                               at > size ? "breaks off" : "has a wrong checksum");
        }
        need_memory_up_to(contents, address + count - 1);
        contents->starts_itself |= seizes_control(address, count);
        number++;
    }
    return contents->starts_itself || (at + ENTRY_SIZE <= size && bytes[at] == BLOCK_ENTRY) ||
           message_set(message,
                       "damaged tape: \"%s\" breaks off after block %d, with no entry address",
                       contents->name, number - 1);
}

static bool examine(const uint8_t *bytes, size_t size, uint8_t sync, GranuleTapeContents *contents,
                    GranuleMessage *message) {
    if (size == 0) {
        return message_set(message, "damaged tape: nothing follows the leader");
    }
    if (sync == FAST_SYNC && bytes[0] == COLOR_SYNC_AS_HEARD) {
        return message_set(message, "%s", COLOR_COMPUTER_TAPE);
    }
    if (bytes[0] != sync) {
        return message_set(message,
                           "damaged tape: the sync byte before block 1 is %02XH, not %02XH",
                           bytes[0], sync);
    }
    if (contents_open_program(++bytes, --size)) {
        return (opens_basic(bytes, size) ? examine_basic : examine_system)(bytes, size, contents,
                                                                           message);
    }
    if (contents_are_level_1(bytes, size)) {
        contents->kind = GRANULE_TAPE_LEVEL_1;
    }
    return true;
}

bool granule_tape_examine(const GranuleTape *tape, GranuleTapeContents *contents,
                          GranuleMessage *message) {
    message_clear(message);
    *contents =
        (GranuleTapeContents){.kind = tape->count > 0 ? GRANULE_TAPE_OTHER : GRANULE_TAPE_BLANK};
    BitReader reader = {.tape = tape};
    GranuleBytes recording;
    if (!bits_find_leader(&reader)) {
        return true;
    }
    if (!bytes_allocate(&recording, tape->count / 8, message)) {
        return false;
    }
    recording.size = 0;
    do { // a leader may have a dropout in it
        bits_skip_leader(&reader);
    } while (reader.silent && bits_find_leader(&reader));
    for (int byte; (byte = bits_read_byte(&reader)) >= 0;) {
        recording.data[recording.size++] = (uint8_t)byte;
    }
    const bool sound = examine(recording.data, recording.size, reader.fast ? FAST_SYNC : TAPE_SYNC,
                               contents, message);
    if (contents->kind == GRANULE_TAPE_OTHER && reader.period > (TAPE_BIT + TAPE_LEVEL_1_BIT) / 2) {
        contents->kind = GRANULE_TAPE_LEVEL_1;
    }
    free(recording.data);
    return sound;
}
