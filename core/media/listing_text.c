#include "media/listing_text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "media/bytes.h"
#include "media/message.h"
#include "media/tokens.h"

// A row is a line of the file; a line is BASIC's, and may take several.
enum { END_OF_FILE = 0x1A };
enum { NARROWEST = 32, NARROWEST_MAIL = 60 };
enum { LOST_BLANKS = 3 }; // that an editor may have cut from the end of a full row

typedef enum {
    JOIN_NONE,
    JOIN_FEED,  // BASIC's own line feed
    JOIN_EDGE,  // the row was full
    JOIN_BLANK, // the next word did not fit
} Join;

static bool is_digit(uint8_t c) {
    return c >= '0' && c <= '9';
}

long listing_take_number(TextLine *line) {
    long number = line->size > 0 && is_digit(line->text[0]) ? 0 : -1;
    for (; line->size > 0 && is_digit(line->text[0]); line->text++, line->size--) {
        number = number < LISTING_LINE_NUMBERS ? number * 10 + (line->text[0] - '0') : number;
    }
    if (line->size > 0 && text_is_blank(line->text[0])) {
        line->text++;
        line->size--;
    }
    return number;
}

bool listing_is_statement(const TextLine *line) {
    TextLine rest = *line;
    const bool numbered = listing_take_number(&rest) >= 0;
    text_trim(&rest);
    return numbered && tokens_open_statement(rest.text, rest.size);
}

static long number_of(TextLine line) {
    return listing_take_number(&line);
}

// Without its blanks, or the prompt that a captured session has before it.
static TextLine content(TextLine row) {
    text_trim(&row);
    if (row.size > 0 && row.text[0] == '>') {
        row.text++;
        row.size--;
        text_trim(&row);
    }
    return row;
}

static bool opens_with(const TextLine *line, const char *word) {
    return line->size >= strlen(word) && bytes_mention(line->text, strlen(word), word);
}

static bool is_word(const TextLine *line, const char *word) {
    return line->size == strlen(word) && opens_with(line, word);
}

// Listings that were meant to be pasted often begin with NEW and end with RUN.
static bool is_needless(const TextLine *line) {
    return line->size == 0 || is_word(line, "NEW") || is_word(line, "RUN");
}

static bool is_aside(const TextLine *line) {
    static const char *const OPENINGS[] = {"'", "REM", "#", "//", "```", "READY", "LIST", "LLIST"};
    bool aside = false;
    for (size_t i = 0; i < sizeof OPENINGS / sizeof *OPENINGS; i++) {
        aside |= opens_with(line, OPENINGS[i]);
    }
    return aside;
}

// Steps `row` on. It keeps its blanks.
static bool next_row(const ListingText *text, TextLine *row) {
    const uint8_t *bytes = text->text.data;
    size_t end = row->next;
    if (end >= text->text.size) {
        return false;
    }
    while (end < text->text.size && bytes[end] != '\r' &&
           (bytes[end] != '\n' || text->ends == TEXT_ENDS_CR)) {
        end++;
    }
    *row = (TextLine){text->text.data + row->next, end - row->next, row->number + 1, end + 1};
    return true;
}

// A title may start with a number too, so a row counts for being a statement, or for leading up to
// one, or following one.
static void find_program(ListingText *text) {
    size_t run_start = 0; // of rows whose numbers rise
    long last = -1;
    for (TextLine row = {0}; next_row(text, &row);) {
        const TextLine line = content(row);
        const long number = number_of(line);
        run_start = last >= 0 && number > last ? run_start : row.number;
        last = number;
        const bool statement = listing_is_statement(&line);
        if (statement && text->first_row == 0) {
            text->first_row = run_start;
        }
        if (statement || (number >= 0 && text->first_row > 0 && text->last_row + 1 == row.number)) {
            text->last_row = row.number;
        }
    }
}

static void find_width(ListingText *text) {
    static const uint8_t EDGES[] = {40, 64, 72, 80, 132};
    for (TextLine row = {0}; next_row(text, &row) && row.number <= text->last_row;) {
        if (row.number >= text->first_row && row.size > text->width) {
            text->width = row.size;
        }
    }
    text->wrapped = text->width <= UINT8_MAX && memchr(EDGES, (int)text->width, sizeof EDGES);
}

// The Model I's own files may have junk after their end mark, and any may be padded. Within a
// string, the mark is just a control code.
static void cut_padding(GranuleBytes *text) {
    bool quoted = false;
    for (size_t i = 0; i < text->size; i++) {
        quoted = text->data[i] != '\r' && quoted != (text->data[i] == '"');
        if (text->data[i] == END_OF_FILE && !quoted) {
            text->size = i;
        }
    }
    while (text->size > 0 && text->data[text->size - 1] == 0) {
        text->size--;
    }
}

bool listing_text_open(ListingText *text, const uint8_t *bytes, size_t size, uint8_t stand_in,
                       GranuleMessage *message) {
    *text = (ListingText){.ends = text_ends(bytes, size)};
    if (!text_convert_characters(bytes, size, stand_in, &text->text, message) ||
        !bytes_allocate(&text->joined, 2 * text->text.size + 1, message)) {
        listing_text_close(text);
        return false;
    }
    text->joined.size = 0;
    cut_padding(&text->text);
    find_program(text);
    find_width(text);
    return true;
}

void listing_text_close(ListingText *text) {
    free(text->text.data);
    free(text->joined.data);
    text->text = text->joined = (GranuleBytes){0};
}

static void note(RowList *list, const TextLine *row) {
    if (list->count < LISTING_ROWS_NAMED) {
        list->first[list->count] = row->number;
    }
    list->count++;
}

// True for a number that ends a statement, as after GOTO: nothing follows it, or a colon at once.
// A line may start that way too, but hardly where the one before has a blank after its number.
static bool is_operand(TextLine line, TextLine next) {
    listing_take_number(&line);
    return listing_take_number(&next) >= 0 &&
           (next.size == 0 ||
            (next.text[0] == ':' && !text_is_blank(next.text[-1]) && text_is_blank(line.text[-1])));
}

// The number of the next line that starts after a row that is not full, so is sure to be one.
static long next_sure_number(const ListingText *text, TextLine row) {
    enum { REACH = 8 };
    for (size_t last_size = row.size, i = 0; i < REACH && next_row(text, &row); i++) {
        const TextLine line = content(row);
        if (last_size < text->width && listing_is_statement(&line)) {
            return number_of(line);
        }
        last_size = row.size;
    }
    return LISTING_LINE_NUMBERS;
}

// After a full row, digits start a new line only if all else agrees.
static bool starts_line_at_edge(const ListingText *text, const TextLine *line,
                                const TextLine *row) {
    const TextLine next = content(*row);
    const long number = number_of(next);
    const long sure = next_sure_number(text, *row);
    TextLine rest = next;
    listing_take_number(&rest);
    const bool in_order = number > number_of(*line) && (number < sure || sure < number_of(*line));
    const bool closes_string = text_leaves_string_open(line) && text_leaves_string_open(row);
    return in_order && listing_is_statement(&next) &&
           (!closes_string || opens_with(&rest, "PRINT")) && !is_operand(*line, next);
}

// No statement starts with such a sign, so digits before it are no line number.
static bool is_fragment(TextLine line) {
    listing_take_number(&line);
    return line.size > 0 && (strchr(",;)+-*/=<>\"", line.text[0]) ||
                             (line.text[0] != ':' && tokens_open_with_joint(line.text, line.size)));
}

static size_t first_word_size(const TextLine *row) {
    const uint8_t *blank = memchr(row->text, ' ', row->size);
    return blank ? (size_t)(blank - row->text) : row->size;
}

// How a row goes on with the line so far, if it does.
static Join find_join(const ListingText *text, const TextLine *line, const TextLine *row) {
    const TextLine *before = &text->row;
    const TextLine next = content(*row);
    const bool numbered = number_of(next) >= 0;
    const bool odd_feed = text->ends == TEXT_ENDS_CR_LF && before->text[before->size] == '\n';
    if (is_needless(&next) || is_word(&next, "READY")) {
        return JOIN_NONE;
    }
    if (text->wrapped && before->size == text->width) {
        return numbered && starts_line_at_edge(text, line, row) ? JOIN_NONE : JOIN_EDGE;
    }
    const bool nearly_full =
        text->wrapped && before->size < text->width && before->size + LOST_BLANKS >= text->width;
    if (numbered && !is_fragment(next) && !(nearly_full && is_operand(*line, next))) {
        return odd_feed && !listing_is_statement(&next) ? JOIN_FEED : JOIN_NONE;
    }
    const bool closes_string = text_leaves_string_open(line) && text_leaves_string_open(row);
    if (is_aside(&next) && !closes_string) {
        return JOIN_NONE;
    }
    if (nearly_full && !odd_feed) {
        return JOIN_EDGE;
    }
    if (odd_feed || text_is_blank(row->text[0])) {
        return JOIN_FEED;
    }
    if (text->width >= NARROWEST_MAIL && before->size + 1 + first_word_size(row) > text->width) {
        return JOIN_BLANK;
    }
    const bool dangles = strchr(":,", line->text[line->size - 1]) != NULL;
    return numbered || closes_string || dangles || tokens_open_with_joint(next.text, next.size)
               ? JOIN_FEED
               : JOIN_NONE;
}

// A row that was taken as a new line, though the one before may have been cut off.
static bool is_doubtful(const ListingText *text, const TextLine *line, const TextLine *row) {
    const TextLine next = content(*row);
    const long number = number_of(next);
    return row->number > text->row.number && text->row.size == text->width &&
           text->width >= NARROWEST && number >= 0 &&
           (number <= number_of(*line) || is_operand(*line, next) ||
            (text->wrapped && text_leaves_string_open(line)));
}

static void append(TextLine *line, const uint8_t *bytes, size_t size) {
    memcpy(line->text + line->size, bytes, size);
    line->size += size;
}

// False if the next row is not part of the line.
static bool join_row(ListingText *text, TextLine *line) {
    enum { HOPELESS = 16 * TOKENS_LINE_LIMIT };
    TextLine row = text->row;
    const Join join =
        line->size < HOPELESS && next_row(text, &row) ? find_join(text, line, &row) : JOIN_NONE;
    if (join == JOIN_NONE) {
        if (is_doubtful(text, line, &row)) {
            note(&text->doubted, &row);
        }
        return false;
    }
    const size_t gap = join == JOIN_EDGE ? text->width - text->row.size : 1;
    memset(line->text + line->size, join == JOIN_FEED ? '\n' : ' ', gap);
    line->size += gap;
    append(line, row.text, row.size);
    if (content(row).text[0] != ':') {
        note(&text->guessed, &row);
    }
    text->row = row;
    return true;
}

bool listing_text_next(ListingText *text, TextLine *line) {
    while (next_row(text, &text->row)) {
        const TextLine *row = &text->row;
        const TextLine start = content(*row);
        if (is_needless(&start)) {
            continue;
        }
        const bool outside = row->number < text->first_row || row->number > text->last_row;
        if ((outside && text->last_row > 0) || is_aside(&start)) {
            note(&text->skipped, row);
            continue;
        }
        *line = (TextLine){.text = text->joined.data + text->joined.size, .number = row->number};
        append(line, start.text, (size_t)(row->text + row->size - start.text));
        while (number_of(start) >= 0 && join_row(text, line)) {
        }
        text->joined.size += line->size + 1;
        text_trim(line);
        return true;
    }
    return false;
}

static void add_warning(GranuleMessage *message, const RowList *rows, const char *one,
                        const char *many) {
    if (rows->count == 0) {
        return;
    }
    char list[96] = "";
    const size_t named = min_size(rows->count, LISTING_ROWS_NAMED);
    for (size_t i = 0; i < named; i++) {
        const char *lead = i == 0 ? "" : i + 1 < rows->count ? ", " : " and ";
        snprintf(list + strlen(list), sizeof list - strlen(list), "%s%zu", lead, rows->first[i]);
    }
    if (rows->count > named) {
        snprintf(list + strlen(list), sizeof list - strlen(list), " and %zu more",
                 rows->count - named);
    }
    const GranuleMessage earlier = *message;
    message_set(message, "line%s %s of the file %s%s%s", rows->count > 1 ? "s" : "", list,
                rows->count > 1 ? many : one, earlier.text[0] ? "; " : "", earlier.text);
}

void listing_text_warn(const ListingText *text, GranuleMessage *message) {
    if (message) {
        add_warning(message, &text->skipped, "is not part of the program, and was skipped",
                    "are not part of the program, and were skipped");
        add_warning(message, &text->guessed, "was joined to the line before",
                    "were joined to the lines before");
        add_warning(message, &text->doubted, "may be the rest of the line before",
                    "may be the rest of the lines before");
    }
}
