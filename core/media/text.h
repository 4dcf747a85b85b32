// Text as people save it, turned into text as the Model I reads it.
#ifndef MEDIA_TEXT_H
#define MEDIA_TEXT_H

#include "granule/common.h"

typedef enum {
    TEXT_NONE,      // binary data
    TEXT_EIGHT_BIT, // no control codes, but high bytes that may be graphics or a code page's
                    // letters
    TEXT_UNICODE,   // ASCII, UTF-8, UTF-16 or UTF-32
} TextKind;

TextKind text_kind(const uint8_t *bytes, size_t size);

// How lines end. Text with a bare CR after most lines, or after its last, is the Model I's own.
typedef enum { TEXT_ENDS_CR, TEXT_ENDS_CR_LF, TEXT_ENDS_LF } TextEnds;

TextEnds text_ends(const uint8_t *bytes, size_t size);

// Gives one byte a character and CR at the end of a line. In the Model I's own text
// LF is kept: BASIC uses it within a line. A character that the Model I lacks becomes
// `stand_in`, with a warning; the high bytes of eight-bit text are kept. There is room for one more
// byte.
bool text_convert(const uint8_t *bytes, size_t size, uint8_t stand_in, GranuleBytes *text,
                  GranuleMessage *message);
// The same, except that a bare LF is always kept.
bool text_convert_characters(const uint8_t *bytes, size_t size, uint8_t stand_in,
                             GranuleBytes *text, GranuleMessage *message);

typedef struct {
    uint8_t *text; // without the blanks around it
    size_t size;
    size_t number; // from 1
    size_t next;   // where the line after it starts
} TextLine;

static inline bool text_is_blank(uint8_t c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\n' || c == '\0';
}

bool text_leaves_string_open(const TextLine *line);
// Takes the blanks off both ends. Those at the end of a string that is left open are part of it.
void text_trim(TextLine *line);
// Steps to the next line of converted text that is not blank. Start with `line` all zero.
bool text_next_line(const GranuleBytes *text, TextLine *line);
// How much of the start of a line, up to `limit`, can be quoted in a message.
size_t text_printable_length(const TextLine *line, size_t limit);

#endif
