// Finding a program's lines in a listing as people keep it: under a title, in a captured session,
// or broken into rows by BASIC's line feeds, the edge of a screen or a mail program.
#ifndef MEDIA_LISTING_TEXT_H
#define MEDIA_LISTING_TEXT_H

#include "media/text.h"

enum { LISTING_LINE_NUMBERS = 65530, LISTING_ROWS_NAMED = 4 };

// Rows of the file that a warning is to name.
typedef struct {
    size_t count, first[LISTING_ROWS_NAMED];
} RowList;

typedef struct {
    GranuleBytes text;
    GranuleBytes joined; // the lines given so far, each with a spare byte after it
    TextEnds ends;
    size_t first_row, last_row; // those that start the program's first and last lines
    size_t width;               // of its longest row
    bool wrapped;               // rows of that width were cut off by the edge of a screen or page
    TextLine row;               // the latest that was taken
    RowList skipped, guessed, doubted;
} ListingText;

// `stand_in` is as for text_convert. Closing is safe even if this fails.
bool listing_text_open(ListingText *text, const uint8_t *bytes, size_t size, uint8_t stand_in,
                       GranuleMessage *message);
void listing_text_close(ListingText *text);
// Gives the next whole line, which lasts until closing. One with no number could not be placed.
bool listing_text_next(ListingText *text, TextLine *line);
// Adds to the message which rows were skipped, or joined on a guess.
void listing_text_warn(const ListingText *text, GranuleMessage *message);

// Takes a line's number off its front, with one blank after it, as BASIC does. -1 if it has none.
long listing_take_number(TextLine *line);
// True for a number followed by what can start a statement.
bool listing_is_statement(const TextLine *line);

#endif
