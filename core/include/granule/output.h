// What comes out of a machine: picture, sound and paper.
#ifndef GRANULE_OUTPUT_H
#define GRANULE_OUTPUT_H

#include "granule/common.h"

enum {
    GRANULE_COLUMNS = 64,
    GRANULE_ROWS = 16,
    GRANULE_SCREEN_WIDTH = 384, // dots; the picture is shown at 4:3
    GRANULE_SCREEN_HEIGHT = 192,
    GRANULE_SCREEN_TEXT_SIZE = GRANULE_ROWS * (GRANULE_COLUMNS * 4 + 1) + 1,
    GRANULE_PRINTER_LIMIT = 1 << 20,
};

enum { GRANULE_CELL_WIDTH = 6, GRANULE_CELL_HEIGHT = 12 }; // dots

// How each code is drawn, and what it is as text. A line of a cell has its leftmost dot in bit 5.
// A code whose text is 0 is as on the Model I.
typedef struct {
    uint8_t dots[256][GRANULE_CELL_HEIGHT];
    uint32_t unicode[256];
} GranuleCharacterSet;

// All that decides the picture. Two frames that are equal by memcmp look the same.
typedef struct {
    uint8_t cells[GRANULE_ROWS * GRANULE_COLUMNS];
    bool wide;                             // 32 columns
    uint8_t unused[7];                     // in place of padding, which memcmp would see
    const GranuleCharacterSet *characters; // NULL for the Model I's; the library owns it
    // Dots that are lit as well as the characters', a cell's width to a byte. In 32 columns the odd
    // ones are left out, as odd cells are.
    uint8_t bitmap[GRANULE_SCREEN_HEIGHT][GRANULE_COLUMNS];
} GranuleFrame;

void granule_frame(const Granule *machine, GranuleFrame *frame);
// One byte a dot, 0 or 1, row by row.
void granule_render(const GranuleFrame *frame,
                    uint8_t dots[GRANULE_SCREEN_WIDTH * GRANULE_SCREEN_HEIGHT]);
// Sixteen lines of UTF-8, each ended by \n, with trailing blanks cut and graphics as sextants.
void granule_screen_text(const Granule *machine, char text[GRANULE_SCREEN_TEXT_SIZE]);

// Starts making sound at `rate` samples a second (8,000 to 192,000), or stops it with 0.
void granule_audio_start(Granule *machine, int rate);
// Takes up to `count` of the samples made so far, in mono, and returns how many. About 16,000 are
// kept.
size_t granule_audio_read(Granule *machine, int16_t *samples, size_t count);
// The same, with up to `count` for each ear.
size_t granule_audio_read_stereo(Granule *machine, int16_t *left, int16_t *right, size_t count);

// Takes up to `size` of the bytes printed so far and returns how many. The latest
// GRANULE_PRINTER_LIMIT are kept.
size_t granule_printer_read(Granule *machine, uint8_t *bytes, size_t size);

#endif
