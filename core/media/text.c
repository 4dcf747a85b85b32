#include "media/text.h"

#include <string.h>

#include "media/bytes.h"
#include "media/message.h"
#include "media/utf8.h"

enum { END_OF_FILE = 0x1A, BYTE_ORDER_MARK = 0xFEFF, FIRST_GRAPHIC = 0x80 };
enum { LONGEST_SPELLING = 3 };

typedef struct {
    const uint8_t *at, *end;
    int unit;        // bytes: 1, 2 or 4
    bool big_endian; // of wider units
    bool utf8;
} Reader;

static uint32_t read_unit(Reader *reader) {
    uint32_t value = 0;
    for (int i = 0; i < reader->unit; i++) {
        value |= (uint32_t)reader->at[i] << 8 * (reader->big_endian ? reader->unit - 1 - i : i);
    }
    reader->at += reader->unit;
    return value;
}

static bool has_more(const Reader *reader) {
    return reader->end - reader->at >= reader->unit;
}

static uint32_t read_character(Reader *reader) {
    uint32_t character = 0;
    if (reader->utf8) {
        reader->at += utf8_decode(reader->at, (size_t)(reader->end - reader->at), &character);
        return character;
    }
    character = read_unit(reader);
    if (reader->unit == 2 && (character & 0xFC00) == 0xD800 && has_more(reader)) {
        return 0x10000 + ((character & 0x3FF) << 10 | (read_unit(reader) & 0x3FF));
    }
    return character;
}

static bool is_utf8(const uint8_t *bytes, size_t size) {
    uint32_t character;
    size_t length = 1;
    for (size_t at = 0; at < size && length > 0; at += length) {
        length = utf8_decode(bytes + at, size - at, &character);
    }
    return length > 0;
}

// Wide text is mostly ASCII. Without a byte-order mark it must also have a line end, or a table of
// small numbers would pass for it.
static bool is_wide_text(Reader reader) {
    size_t count = 0;
    size_t ascii = 0;
    bool vouched = false;
    for (; has_more(&reader); count++) {
        const uint32_t unit = read_unit(&reader);
        vouched |= unit == '\n' || unit == '\r' || (count == 0 && unit == BYTE_ORDER_MARK);
        ascii += (unit > 0 && unit < 0x80) || unit == BYTE_ORDER_MARK;
    }
    return vouched && reader.at == reader.end && ascii * 2 > count;
}

static Reader start_reading(const uint8_t *bytes, size_t size) {
    for (int unit = 4; unit >= 2; unit /= 2) {
        for (int big_endian = 0; big_endian <= 1; big_endian++) {
            const Reader wide = {bytes, bytes + size, unit, big_endian, false};
            if (is_wide_text(wide)) {
                return wide;
            }
        }
    }
    return (Reader){bytes, bytes + size, 1, false, is_utf8(bytes, size)};
}

static bool is_eight_bit(const Reader *reader) {
    return reader->unit == 1 && !reader->utf8;
}

TextKind text_kind(const uint8_t *bytes, size_t size) {
    Reader reader = start_reading(bytes, size);
    bool ended = false;
    while (has_more(&reader)) {
        const uint32_t character = read_character(&reader);
        const bool line_end = character == '\r' || character == '\n';
        ended |= character == END_OF_FILE;
        const bool fits = ended ? line_end || character == END_OF_FILE || character == 0
                                : line_end || character == '\t' || character == '\f' ||
                                      (character >= ' ' && character != 0x7F);
        if (!fits) {
            return TEXT_NONE;
        }
    }
    return is_eight_bit(&reader) ? TEXT_EIGHT_BIT : TEXT_UNICODE;
}

TextEnds text_ends(const uint8_t *bytes, size_t size) {
    Reader reader = start_reading(bytes, size);
    long lead = 0; // of bare CRs over LFs
    uint32_t final_end = 0;
    for (uint32_t last = 0; has_more(&reader);) {
        const uint32_t character = read_character(&reader);
        if (character == '\n' && last == '\r') {
            return TEXT_ENDS_CR_LF;
        }
        lead += (character == '\r') - (character == '\n');
        final_end = character == '\r' || character == '\n' ? character : final_end;
        last = character;
    }
    return lead > 0 || final_end == '\r' ? TEXT_ENDS_CR : TEXT_ENDS_LF;
}

// The Model I's code for a block graphic, or 0. Unicode's sextants leave out those it had already.
static uint8_t graphic_code(uint32_t character) {
    enum { LEFT_HALF = 0x15, RIGHT_HALF = 0x2A, FULL = 0x3F, SEXTANTS = 0x1FB00 };
    uint32_t dots = character == 0x258C   ? LEFT_HALF
                    : character == 0x2590 ? RIGHT_HALF
                    : character == 0x2588 ? FULL
                                          : 0;
    if (character >= SEXTANTS && character < SEXTANTS + FULL - 3) {
        dots = character - SEXTANTS + 1;
        dots += dots >= LEFT_HALF;
        dots += dots >= RIGHT_HALF;
    }
    return dots ? (uint8_t)(FIRST_GRAPHIC + dots) : 0;
}

// How a character beyond ASCII is spelled on the Model I, or NULL.
static const char *spelling(uint32_t character) {
    static const struct {
        uint32_t first, last;
        const char *text;
    } SPELLINGS[] = {
        {0x00A0, 0x00A0, " "},
        {0x00AD, 0x00AD, ""},
        {0x00D7, 0x00D7, "*"},
        {0x00F7, 0x00F7, "/"},
        {0x0300, 0x036F, ""},
        {0x2000, 0x200A, " "},
        {0x200B, 0x200F, ""},
        {0x2010, 0x2015, "-"},
        {0x2018, 0x201B, "'"},
        {0x201C, 0x201F, "\""},
        {0x2026, 0x2026, "..."},
        {0x2028, 0x2029, "\r"},
        {0x202F, 0x202F, " "},
        {0x2190, 0x2190, "]"},
        {0x2191, 0x2191, "["},
        {0x2192, 0x2192, "^"},
        {0x2193, 0x2193, "\\"},
        {0x2212, 0x2212, "-"},
        {0x2260, 0x2260, "<>"},
        {0x2264, 0x2264, "<="},
        {0x2265, 0x2265, ">="},
        {0x3000, 0x3000, " "},
        {BYTE_ORDER_MARK, BYTE_ORDER_MARK, ""},
    };
    for (size_t i = 0; i < sizeof SPELLINGS / sizeof *SPELLINGS; i++) {
        if (character >= SPELLINGS[i].first && character <= SPELLINGS[i].last) {
            return SPELLINGS[i].text;
        }
    }
    return NULL;
}

// False if the Model I has nothing like the character.
static bool add_unicode(GranuleBytes *text, uint32_t character, uint8_t stand_in) {
    static const char UNACCENTED[] =
        "AAAAAAACEEEEIIIIDNOOOOO*OUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy";
    const char *spelled = spelling(character);
    if (spelled) {
        memcpy(text->data + text->size, spelled, strlen(spelled));
        text->size += strlen(spelled);
        return true;
    }
    const uint8_t code = character >= 0xC0 && character <= 0xFF
                             ? (uint8_t)UNACCENTED[character - 0xC0]
                             : graphic_code(character);
    text->data[text->size++] = code ? code : stand_in;
    return code != 0;
}

static void warn(GranuleMessage *message, size_t line, unsigned character, bool kept) {
    if (kept) {
        message_set(message,
                    "line %zu has the byte %02XH, which is kept as a graphics code; if it is meant "
                    "as a letter, save the file as UTF-8",
                    line, character);
    } else {
        message_set(message,
                    "line %zu has a character that the Model I lacks (U+%04X); \"?\" stands for it",
                    line, character);
    }
}

bool text_convert_characters(const uint8_t *bytes, size_t size, uint8_t stand_in,
                             GranuleBytes *text, GranuleMessage *message) {
    message_clear(message);
    Reader reader = start_reading(bytes, size);
    const bool native = text_ends(bytes, size) == TEXT_ENDS_CR;
    if (!bytes_allocate(text, size + size / 2 + LONGEST_SPELLING, message)) {
        return false;
    }
    text->size = 0;
    size_t line = 1;
    bool warned = false;
    for (uint32_t last = 0; has_more(&reader);) {
        const uint32_t character = read_character(&reader);
        if (character == END_OF_FILE && !native) {
            break;
        }
        if (character == '\n' && last == '\r') {
            last = character;
            continue;
        }
        const bool kept = character < 0x80 || is_eight_bit(&reader);
        if (kept) {
            text->data[text->size++] = (uint8_t)character;
        }
        const bool doubtful =
            kept ? character >= 0x80 && !native : !add_unicode(text, character, stand_in);
        if (doubtful && !warned) {
            warn(message, line, character, kept);
            warned = true;
        }
        line += character == '\r' || (character == '\n' && !native);
        last = character;
    }
    return true;
}

bool text_convert(const uint8_t *bytes, size_t size, uint8_t stand_in, GranuleBytes *text,
                  GranuleMessage *message) {
    if (!text_convert_characters(bytes, size, stand_in, text, message)) {
        return false;
    }
    if (text_ends(bytes, size) != TEXT_ENDS_CR) {
        for (size_t i = 0; i < text->size; i++) {
            text->data[i] = text->data[i] == '\n' ? '\r' : text->data[i];
        }
    }
    return true;
}

bool text_leaves_string_open(const TextLine *line) {
    bool quoted = false;
    for (size_t i = 0; i < line->size; i++) {
        quoted ^= line->text[i] == '"';
    }
    return quoted;
}

void text_trim(TextLine *line) {
    for (; line->size > 0 && text_is_blank(line->text[0]); line->text++) {
        line->size--;
    }
    const bool quoted = text_leaves_string_open(line);
    while (!quoted && line->size > 0 && text_is_blank(line->text[line->size - 1])) {
        line->size--;
    }
}

bool text_next_line(const GranuleBytes *text, TextLine *line) {
    line->size = 0;
    while (line->size == 0 && line->next < text->size && text->data[line->next] != END_OF_FILE) {
        line->text = text->data + line->next;
        while (line->next + line->size < text->size && line->text[line->size] != '\r' &&
               line->text[line->size] != END_OF_FILE) {
            line->size++;
        }
        line->next += line->size + (line->text[line->size] != END_OF_FILE);
        line->number++;
        text_trim(line);
    }
    return line->size > 0;
}

size_t text_printable_length(const TextLine *line, size_t limit) {
    size_t length = 0;
    while (length < line->size && length < limit && ascii_printable(line->text[length])) {
        length++;
    }
    return length;
}
