#include "media/listing.h"

#include <stdlib.h>
#include <string.h>

#include "granule/limits.h"
#include "media/bytes.h"
#include "media/listing_text.h"
#include "media/message.h"
#include "media/tokens.h"

// A line in memory is a link, a number, its tokens and a zero. A link of zero ends the program.
enum { NUMBER_AT = 2, TOKENS_AT = 4, END_SIZE = 2, UNLINKED = 0xFFFF };
enum { TOKENISED_MARK = 0xFF };
enum { LONGEST_PROGRAM = 0x10000 - 0x42E9 }; // from where the program starts to the top of memory

// Of the whole line that starts at `line`, or 0 if it does not end within `size` bytes.
static size_t line_size(const uint8_t *line, size_t size) {
    const uint8_t *end = size > TOKENS_AT ? memchr(line + TOKENS_AT, 0, size - TOKENS_AT) : NULL;
    return end ? (size_t)(end + 1 - line) : 0;
}

static bool ends_program(const uint8_t *line, size_t size) {
    return size < END_SIZE || get_le16(line) == 0;
}

// The Model 4's files have the same mark and links, and other tokens.
static bool is_for_later_basic(const uint8_t *bytes, size_t size) {
    int lead = 0; // of the lines that show it over those that do not
    for (size_t at = 0; at + TOKENS_AT < size && !ends_program(bytes + at, size - at);) {
        bool evident = false;
        at += TOKENS_AT;
        at += tokens_later_line(bytes + at, size - at, &evident) + 1;
        lead += evident ? 2 : -1;
    }
    return lead > 0;
}

// Wherever the program lay, its second link is beyond its first by the length of the second line.
bool listing_is_tokenised(const uint8_t *bytes, size_t size) {
    const size_t first =
        size > 0 && bytes[0] == TOKENISED_MARK ? line_size(bytes + 1, size - 1) : 0;
    if (first == 0 || bytes[2] < 0x40) {
        return false;
    }
    const uint8_t *second = bytes + 1 + first;
    const size_t left = size - 1 - first;
    return ends_program(second, left) ||
           (uint16_t)(get_le16(second) - get_le16(bytes + 1)) == line_size(second, left);
}

// A short example in a long text does not make that a listing.
bool listing_is_text(const uint8_t *bytes, size_t size) {
    enum { PLENTY = 20 };
    ListingText text;
    if (size > GRANULE_PROGRAM_LIMIT || !listing_text_open(&text, bytes, size, '?', NULL)) {
        return false;
    }
    size_t sound = 0;
    size_t others = 0;
    bool binary = false;
    for (TextLine line; listing_text_next(&text, &line);) {
        binary |= memchr(line.text, 0, line.size) != NULL;
        *(listing_is_statement(&line) ? &sound : &others) += 1;
    }
    binary |= text.skipped.count > 0 && text_kind(bytes, min_size(size, PLENTY)) == TEXT_NONE;
    listing_text_close(&text);
    return !binary && sound > 0 && sound >= others &&
           (sound >= PLENTY || 3 * sound >= text.skipped.count);
}

static bool too_long(GranuleMessage *message) {
    return message_set(message, "the BASIC program is too long for the Model I's memory");
}

static bool decode_tokenised(const uint8_t *bytes, size_t size, GranuleBytes *program,
                             GranuleMessage *message) {
    if (is_for_later_basic(bytes, size)) {
        return message_set(message, "a BASIC program for the Model 4, CP/M or a PC, whose tokens "
                                    "differ; save it there as text, with SAVE \"NAME\",A");
    }
    size_t at = 0;
    for (unsigned number = 0; !ends_program(bytes + at, size - at);) {
        const size_t length = line_size(bytes + at, size - at);
        if (length == 0) {
            return message_set(message, "truncated BASIC program: it breaks off after line %u",
                               number);
        }
        number = get_le16(bytes + at + NUMBER_AT);
        at += length;
    }
    if (at > LONGEST_PROGRAM) {
        return too_long(message);
    }
    memcpy(program->data, bytes, at);
    program->size = at;
    return true;
}

// As at the keyboard, a line replaces an earlier one of its number, and a bare number deletes it.
static bool sort_lines(ListingText *text, TextLine *lines, GranuleMessage *message) {
    for (TextLine line; listing_text_next(text, &line);) {
        TextLine statements = line;
        const long number = listing_take_number(&statements);
        if (number < 0 || number >= LISTING_LINE_NUMBERS) {
            return message_set(message, "line %zu of the file has %s: %.*s", line.number,
                               number < 0 ? "no line number" : "a line number above 65529",
                               (int)text_printable_length(&line, 40), line.text);
        }
        lines[number] = statements;
    }
    listing_text_warn(text, message);
    return true;
}

static bool add_line(GranuleBytes *program, unsigned number, const TextLine *line,
                     GranuleMessage *message) {
    TokenLine tokens;
    const char *fault = tokens_from_text(line->text, line->size, &tokens);
    if (fault) {
        return message_set(message, "line %u (line %zu of the file) %s", number, line->number,
                           fault);
    }
    if (program->size + TOKENS_AT + tokens.size + 1 > LONGEST_PROGRAM) {
        return too_long(message);
    }
    uint8_t *stored = program->data + program->size;
    put_le16(stored, UNLINKED);
    put_le16(stored + NUMBER_AT, number);
    memcpy(stored + TOKENS_AT, tokens.bytes, tokens.size);
    program->size += TOKENS_AT + tokens.size + 1;
    return true;
}

static bool decode_text(const uint8_t *bytes, size_t size, GranuleBytes *program,
                        GranuleMessage *message) {
    TextLine *lines = calloc(LISTING_LINE_NUMBERS, sizeof *lines);
    if (!lines) {
        return message_out_of_memory(message);
    }
    ListingText text;
    bool decoded = listing_text_open(&text, bytes, size, TOKENS_UNKNOWN, message) &&
                   sort_lines(&text, lines, message);
    for (unsigned number = 0; decoded && number < LISTING_LINE_NUMBERS; number++) {
        decoded = lines[number].size == 0 || add_line(program, number, &lines[number], message);
    }
    listing_text_close(&text);
    free(lines);
    return decoded;
}

static bool needs_disk_basic(const GranuleBytes *program) {
    for (size_t at = 0, length; (length = line_size(program->data + at, program->size - at));
         at += length) {
        if (tokens_need_disk_basic(program->data + at + TOKENS_AT, length - TOKENS_AT - 1)) {
            return true;
        }
    }
    return false;
}

bool listing_decode(const uint8_t *bytes, size_t size, Listing *listing, GranuleMessage *message) {
    message_clear(message);
    GranuleBytes *program = &listing->program;
    if (!message_within_limit(message, size, GRANULE_PROGRAM_LIMIT, "a BASIC program") ||
        !bytes_allocate(program, LONGEST_PROGRAM + END_SIZE, message)) {
        return false;
    }
    program->size = 0;
    const bool tokenised =
        size > 0 && bytes[0] == TOKENISED_MARK && text_kind(bytes, size) != TEXT_UNICODE;
    const bool decoded = tokenised ? decode_tokenised(bytes + 1, size - 1, program, message)
                                   : decode_text(bytes, size, program, message);
    if (!decoded ||
        (program->size == 0 && !message_set(message, "the BASIC program has no lines"))) {
        free(program->data);
        *program = (GranuleBytes){0};
        return false;
    }
    listing->needs_disk_basic = needs_disk_basic(program);
    program->size += END_SIZE;
    return true;
}

void listing_link(GranuleBytes *program, uint16_t address) {
    for (size_t at = 0, length; (length = line_size(program->data + at, program->size - at));
         at += length) {
        put_le16(program->data + at, (unsigned)(address + at + length));
    }
}

bool listing_tidy(const uint8_t *bytes, size_t size, GranuleBytes *tidy, GranuleMessage *message) {
    ListingText text;
    if (!listing_text_open(&text, bytes, size, '?', message)) {
        return false;
    }
    *tidy = (GranuleBytes){text.joined.data, 0};
    for (TextLine line; listing_text_next(&text, &line);) {
        TokenLine unused;
        for (size_t i = 0; i < line.size; i++) {
            line.text[i] = line.text[i] == '\t' ? ' ' : line.text[i];
        }
        tokens_from_text(line.text, line.size, &unused);
        memmove(tidy->data + tidy->size, line.text, line.size);
        tidy->size += line.size;
        tidy->data[tidy->size++] = '\r';
    }
    listing_text_warn(&text, message);
    text.joined.data = NULL;
    listing_text_close(&text);
    return true;
}
