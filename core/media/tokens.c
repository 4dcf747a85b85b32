#include "media/tokens.h"

#include <string.h>

#include "media/bytes.h"

enum {
    FIRST_TOKEN = 0x80,
    TOKEN_DATA = 0x88,
    TOKEN_GOTO = 0x8D,
    TOKEN_GOSUB = 0x91,
    TOKEN_REM = 0x93,
    TOKEN_ELSE = 0x95,
    TOKEN_THEN = 0xCA,
    TOKEN_PRINT = 0xB2,
    TOKEN_TAB = 0xBC, // the first that cannot open a statement
    TOKEN_MID = 0xFA,
    TOKEN_APOSTROPHE = 0xFB,
};

// In the order of their tokens, which is also the order in which they are tried.
// clang-format off
static const char *const KEYWORDS[] = {
    "END", "FOR", "RESET", "SET", "CLS", "CMD", "RANDOM", "NEXT",
    "DATA", "INPUT", "DIM", "READ", "LET", "GOTO", "RUN", "IF",
    "RESTORE", "GOSUB", "RETURN", "REM", "STOP", "ELSE", "TRON", "TROFF",
    "DEFSTR", "DEFINT", "DEFSNG", "DEFDBL", "LINE", "EDIT", "ERROR", "RESUME",
    "OUT", "ON", "OPEN", "FIELD", "GET", "PUT", "CLOSE", "LOAD",
    "MERGE", "NAME", "KILL", "LSET", "RSET", "SAVE", "SYSTEM", "LPRINT",
    "DEF", "POKE", "PRINT", "CONT", "LIST", "LLIST", "DELETE", "AUTO",
    "CLEAR", "CLOAD", "CSAVE", "NEW", "TAB(", "TO", "FN", "USING",
    "VARPTR", "USR", "ERL", "ERR", "STRING$", "INSTR", "POINT", "TIME$",
    "MEM", "INKEY$", "THEN", "NOT", "STEP", "+", "-", "*",
    "/", "[", "AND", "OR", ">", "=", "<", "SGN",
    "INT", "ABS", "FRE", "INP", "POS", "SQR", "RND", "LOG",
    "EXP", "COS", "SIN", "TAN", "ATN", "PEEK", "CVI", "CVS",
    "CVD", "EOF", "LOC", "LOF", "MKI$", "MKS$", "MKD$", "CINT",
    "CSNG", "CDBL", "FIX", "LEN", "STR$", "VAL", "ASC", "CHR$",
    "LEFT$", "RIGHT$", "MID$", "'",
};
// clang-format on
enum { KEYWORD_COUNT = sizeof KEYWORDS / sizeof *KEYWORDS };

static const char *const DISK_KEYWORDS[] = {
    "CMD",  "LINE", "OPEN", "FIELD", "GET", "PUT",  "CLOSE", "LOAD",  "MERGE",
    "KILL", "LSET", "RSET", "SAVE",  "DEF", "FN",   "INSTR", "TIME$", "CVI",
    "CVS",  "CVD",  "EOF",  "LOC",   "LOF", "MKI$", "MKS$",  "MKD$",
};

// Where keywords are not looked for.
typedef struct {
    bool quoted, in_data, in_remark;
} Context;

static bool is_literal(const Context *context) {
    return context->quoted || context->in_data || context->in_remark;
}

static void pass(Context *context, uint8_t byte) {
    if (!is_literal(context)) {
        context->in_data = byte == TOKEN_DATA;
        context->in_remark = byte == TOKEN_REM;
    }
    context->quoted ^= byte == '"';
    context->in_data &= context->quoted || byte != ':';
}

// How many characters spell the token's keyword here, or 0. GOTO alone may have spaces in it.
static size_t match(const uint8_t *text, size_t size, int token) {
    size_t at = 0;
    for (const char *letter = KEYWORDS[token - FIRST_TOKEN]; *letter; letter++, at++) {
        while (token == TOKEN_GOTO && at > 0 && at < size && text[at] == ' ') {
            at++;
        }
        if (at == size || ascii_upper(text[at]) != *letter) {
            return 0;
        }
    }
    return at;
}

// 0 if no keyword is spelled here.
static int token_at(const uint8_t *text, size_t size) {
    for (int token = FIRST_TOKEN; token < FIRST_TOKEN + KEYWORD_COUNT; token++) {
        if (match(text, size, token) > 0) {
            return token;
        }
    }
    return 0;
}

// Turns the start of `text` into one byte of a program. Returns how many characters that took.
static size_t crunch(uint8_t *text, size_t size, uint8_t *byte) {
    text[0] = text[0] == '^' ? '[' : text[0] == '\t' ? ' ' : text[0];
    const int token = token_at(text, size);
    *byte = (uint8_t)(token ? token : text[0] == '?' ? TOKEN_PRINT : ascii_upper(text[0]));
    return token ? match(text, size, token) : 1;
}

static bool add(TokenLine *line, Context *context, uint8_t byte) {
    if (line->size == TOKENS_LINE_LIMIT) {
        return false;
    }
    line->bytes[line->size++] = byte;
    pass(context, byte);
    return true;
}

// ELSE is stored behind a colon, and an apostrophe behind a colon and REM.
static bool add_token(TokenLine *line, Context *context, uint8_t token) {
    const bool apostrophe = token == TOKEN_APOSTROPHE;
    return (!(apostrophe || token == TOKEN_ELSE) || add(line, context, ':')) &&
           (!apostrophe || add(line, context, TOKEN_REM)) && add(line, context, token);
}

// PRINT USING asks for an exponent with four up arrows after the digits.
static void mend_exponent_format(uint8_t *text, size_t size) {
    if ((text[0] == '#' || text[0] == '.') && bytes_start_with(text + 1, size - 1, "^^^^")) {
        memset(text + 1, '[', 4);
    }
}

const char *tokens_from_text(uint8_t *text, size_t size, TokenLine *line) {
    Context context = {0};
    line->size = 0;
    for (size_t at = 0; at < size;) {
        const bool literal = is_literal(&context);
        if (text[at] == 0 || (text[at] >= TOKENS_UNKNOWN && !literal)) {
            return "has a character that BASIC does not know";
        }
        if (context.quoted || context.in_data) {
            mend_exponent_format(text + at, size - at);
        }
        uint8_t byte = text[at] == TOKENS_UNKNOWN ? '?' : text[at];
        at += literal ? 1 : crunch(text + at, size - at, &byte);
        if (!(literal ? add(line, &context, byte) : add_token(line, &context, byte))) {
            return "is longer than BASIC's 255 bytes";
        }
    }
    return NULL;
}

static bool is_letter(uint8_t c) {
    return ascii_upper(c) >= 'A' && ascii_upper(c) <= 'Z';
}

static bool opens_assignment(const uint8_t *text, size_t size) {
    size_t at = 0;
    while (at < size && (is_letter(text[at]) || (at > 0 && text[at] >= '0' && text[at] <= '9'))) {
        at++;
    }
    while (at > 0 && at < size && text[at] && strchr("$%!# ", text[at])) {
        at++;
    }
    return at > 0 && at < size && (text[at] == '=' || (text[at] == '(' && memchr(text, '=', size)));
}

bool tokens_open_statement(const uint8_t *text, size_t size) {
    const int token = token_at(text, size);
    if (token == 0) {
        return size > 0 && (text[0] == '?' || text[0] == ':' || opens_assignment(text, size));
    }
    return (token < TOKEN_TAB && token != TOKEN_ELSE) || token == TOKEN_MID ||
           token == TOKEN_APOSTROPHE;
}

bool tokens_open_with_joint(const uint8_t *text, size_t size) {
    return size > 0 && (text[0] == ':' || match(text, size, TOKEN_THEN) > 0 ||
                        match(text, size, TOKEN_ELSE) > 0);
}

static bool is_disk_keyword(uint8_t byte) {
    const bool is_token = byte >= FIRST_TOKEN && byte < FIRST_TOKEN + KEYWORD_COUNT;
    for (size_t i = 0; is_token && i < sizeof DISK_KEYWORDS / sizeof *DISK_KEYWORDS; i++) {
        if (strcmp(KEYWORDS[byte - FIRST_TOKEN], DISK_KEYWORDS[i]) == 0) {
            return true;
        }
    }
    return false;
}

bool tokens_need_disk_basic(const uint8_t *tokens, size_t size) {
    Context context = {0};
    uint8_t last = ':';
    for (size_t at = 0; at < size; at++) {
        const uint8_t byte = tokens[at];
        const bool opens_statement = last == ':' || last == TOKEN_THEN || last == TOKEN_ELSE;
        if (!is_literal(&context) &&
            (is_disk_keyword(byte) || byte == '&' || (byte == TOKEN_MID && opens_statement))) {
            return true;
        }
        pass(&context, byte);
        last = byte == ' ' ? last : byte;
    }
    return false;
}

// Later BASICs store a number in binary, behind a control code. -1 for any other byte.
static int later_number_size(uint8_t code) {
    enum { OCTAL = 0x0B, LINE = 0x0E, BYTE, DIGIT_0 = 0x11, WORD = 0x1C, SINGLE, DOUBLE = 0x1F };
    return (code >= OCTAL && code <= LINE) || code == WORD ? 2
           : code == BYTE                                  ? 1
           : code == SINGLE                                ? 4
           : code == DOUBLE                                ? 8
           : code >= DIGIT_0 && code < WORD                ? 0
                                                           : -1;
}

size_t tokens_later_line(const uint8_t *tokens, size_t size, bool *evident) {
    // Extensions of Level II put any byte at all behind the prefix.
    enum { LATER_PRINT = TOKEN_GOSUB, PREFIX = 0xFF };
    Context context = {0};
    uint8_t last = 0;
    size_t at = 0;
    *evident = false;
    for (; at < size && tokens[at] != 0; at++) {
        const uint8_t byte = tokens[at];
        const int number = context.quoted || last == PREFIX ? -1 : later_number_size(byte);
        *evident |= !is_literal(&context) && (number >= 0 || (last == LATER_PRINT && byte == '"'));
        at += (size_t)max_int(number, 0);
        pass(&context, byte);
        last = byte == ' ' ? last : byte;
    }
    return at;
}
