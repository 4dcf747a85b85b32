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

// Gives one byte a character and CR at the end of a line. In text whose lines mostly end in a bare
// CR already, LF is kept: BASIC uses it within a line. A character that the Model I lacks becomes
// "?", with a warning; the high bytes of eight-bit text are kept. There is room for one more byte.
bool text_convert(const uint8_t *bytes, size_t size, GranuleBytes *text, GranuleMessage *message);

#endif
