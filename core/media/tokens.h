// Level II BASIC's keywords, and the tokens that stand for them in a program.
#ifndef MEDIA_TOKENS_H
#define MEDIA_TOKENS_H

#include "granule/common.h"

enum { TOKENS_LINE_LIMIT = 255 }; // bytes in a line, after its number
enum { TOKENS_UNKNOWN = 0x7F }; // in text, a character that the Model I lacks: "?" within a string

typedef struct {
    uint8_t bytes[TOKENS_LINE_LIMIT];
    size_t size;
} TokenLine;

// Tokenises the statements of a line as BASIC does when it is typed. A "^" that is an operator, or
// part of a USING format, is also changed to "[" in `text`. Returns what is wrong with the line, or
// NULL.
const char *tokens_from_text(uint8_t *text, size_t size, TokenLine *line);

// Whether text starts as a statement can, or with what joins it to one before: a colon, THEN, ELSE.
bool tokens_open_statement(const uint8_t *text, size_t size);
bool tokens_open_with_joint(const uint8_t *text, size_t size);

// True if a tokenised line uses what only Disk BASIC has.
bool tokens_need_disk_basic(const uint8_t *tokens, size_t size);
// Reads a line as the Model 4's BASIC would have stored it, and returns its length without the
// closing zero. It is `evident` that it was, if Level II could not have.
size_t tokens_later_line(const uint8_t *tokens, size_t size, bool *evident);

#endif
