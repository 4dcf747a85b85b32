#include "media/hex.h"

#include "media/bytes.h"
#include "media/message.h"
#include "media/text.h"

enum {
    COUNT_AT,
    ADDRESS_AT,
    TYPE_AT = 3,
    DATA_AT,
    OVERHEAD = DATA_AT + 1,
    LONGEST = OVERHEAD + 255
};
enum { DATA, END, SEGMENT_BASE, SEGMENT_START, LINEAR_BASE, LINEAR_START };

typedef struct {
    Program *program;
    uint32_t base;
    bool loaded, started, ended;
} Loader;

static int digit_value(int c) {
    c = ascii_upper(c);
    return c >= '0' && c <= '9' ? c - '0' : c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
}

static uint32_t get_be16(const uint8_t *bytes) {
    return (uint32_t)(bytes[0] << 8 | bytes[1]);
}

bool hex_matches(const GranuleBytes *text) {
    TextLine line = {0};
    bool matches = text_next_line(text, &line) && line.size > 2 * DATA_AT && line.text[0] == ':';
    for (int i = 1; matches && i <= 2 * DATA_AT; i++) {
        matches = digit_value(line.text[i]) >= 0;
    }
    return matches;
}

// These return what is wrong with the line, or NULL.
static const char *parse(const TextLine *line, uint8_t record[LONGEST]) {
    const size_t size = line->size / 2;
    if (line->text[0] != ':') {
        return "does not start with a colon";
    }
    if (line->size % 2 == 0 || size < OVERHEAD || size > LONGEST) {
        return "has the wrong length";
    }
    uint8_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        const int high = digit_value(line->text[1 + 2 * i]);
        const int low = digit_value(line->text[2 + 2 * i]);
        if (high < 0 || low < 0) {
            return "has a character that is not a hex digit";
        }
        record[i] = (uint8_t)(high << 4 | low);
        sum += record[i];
    }
    return size - OVERHEAD != record[COUNT_AT] ? "has the wrong length"
           : sum                               ? "has a wrong checksum"
                                               : NULL;
}

static const char *load(Loader *loader, const uint8_t *record) {
    const uint64_t start = (uint64_t)loader->base + get_be16(record + ADDRESS_AT);
    if (start + record[COUNT_AT] > sizeof loader->program->bytes) {
        return "loads above FFFFH";
    }
    for (int i = 0; i < record[COUNT_AT]; i++) {
        loader->program->bytes[start + i] = record[DATA_AT + i];
        loader->program->loaded[start + i] = true;
    }
    if (!loader->loaded && !loader->started) {
        loader->program->entry = (uint16_t)start;
    }
    loader->loaded |= record[COUNT_AT] > 0;
    return NULL;
}

static const char *obey(Loader *loader, const uint8_t *record) {
    const uint32_t address = get_be16(record + ADDRESS_AT);
    const uint32_t first = get_be16(record + DATA_AT);
    const uint32_t second = get_be16(record + DATA_AT + 2);
    switch (record[TYPE_AT]) {
    case DATA:
        return load(loader, record);
    case END:
        loader->program->entry =
            address && !loader->started ? (uint16_t)address : loader->program->entry;
        loader->ended = true;
        return NULL;
    case SEGMENT_BASE:
    case LINEAR_BASE:
        loader->base = first << (record[TYPE_AT] == SEGMENT_BASE ? 4 : 16);
        return NULL;
    case SEGMENT_START:
    case LINEAR_START:
        loader->program->entry =
            (uint16_t)((record[TYPE_AT] == SEGMENT_START ? first << 4 : 0) + second);
        loader->started = true;
        return NULL;
    default:
        return "has an unknown record type";
    }
}

bool hex_decode(const GranuleBytes *text, Program *program, GranuleMessage *message) {
    Loader loader = {.program = program};
    for (TextLine line = {0}; !loader.ended && text_next_line(text, &line);) {
        uint8_t record[LONGEST] = {0};
        const char *fault = parse(&line, record);
        if (fault || (fault = obey(&loader, record))) {
            return message_set(message, "damaged Intel HEX: line %zu %s", line.number, fault);
        }
        // CP/M's tools end a file with an empty data record.
        loader.ended |= record[TYPE_AT] == DATA && record[COUNT_AT] == 0 && loader.loaded &&
                        line.next >= text->size;
    }
    if (!loader.ended) {
        return message_set(message, "truncated Intel HEX: it has no end record");
    }
    return loader.loaded || message_set(message, "the Intel HEX file loads nothing");
}
