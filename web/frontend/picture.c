#include "frontend/picture.h"

#include <string.h>

typedef struct {
    int red, green, blue;
} Colour;

static const Colour UNLIT = {10, 12, 12}; // --tube in the page's style sheet
static const Colour LIT[PHOSPHORS] = {
    [PHOSPHOR_WHITE] = {226, 238, 255},
    [PHOSPHOR_GREEN] = {88, 255, 140},
    [PHOSPHOR_AMBER] = {255, 184, 56},
};

// A pixel's colour depends on its own dot and on the dot that it borders along the scan line.
enum { BESIDE_LIT = 1, OWN_LIT = 2, CASES = 4 };

// Brightness in percent.
static const int BEAM_ALONG[CASES] = {0, 16, 96, 100};
static const int BEAM_ACROSS[PICTURE_DOT_HEIGHT] = {92, 100, 58};

static uint32_t shade(Colour lit, int percent) {
    uint32_t red = UNLIT.red + (lit.red - UNLIT.red) * percent / 100;
    uint32_t green = UNLIT.green + (lit.green - UNLIT.green) * percent / 100;
    uint32_t blue = UNLIT.blue + (lit.blue - UNLIT.blue) * percent / 100;
    return 0xFF000000U | blue << 16 | green << 8 | red;
}

static int brightness(Look look, int row, int lit) {
    if (look.crt) {
        return BEAM_ALONG[lit] * BEAM_ACROSS[row] / 100;
    }
    return lit & OWN_LIT ? 100 : 0;
}

static void draw_row(const uint8_t *dots, const uint32_t colours[CASES], uint32_t *pixels) {
    int left = 0;
    for (int x = 0; x < GRANULE_SCREEN_WIDTH; x++) {
        int own = dots[x];
        int right = x + 1 < GRANULE_SCREEN_WIDTH ? dots[x + 1] : 0;
        *pixels++ = colours[own * OWN_LIT + left * BESIDE_LIT];
        *pixels++ = colours[own * OWN_LIT + right * BESIDE_LIT];
        left = own;
    }
}

static bool same_line(const GranuleFrame *frame, const GranuleFrame *shown, int line) {
    int start = line * GRANULE_COLUMNS;
    int top = line * GRANULE_CELL_HEIGHT;
    return shown && shown->wide == frame->wide && shown->characters == frame->characters &&
           memcmp(shown->cells + start, frame->cells + start, GRANULE_COLUMNS) == 0 &&
           memcmp(shown->bitmap + top, frame->bitmap + top,
                  GRANULE_CELL_HEIGHT * sizeof *frame->bitmap) == 0;
}

void picture_draw(const GranuleFrame *frame, const GranuleFrame *shown, Look look,
                  uint32_t pixels[PICTURE_WIDTH * PICTURE_HEIGHT]) {
    uint32_t colours[PICTURE_DOT_HEIGHT][CASES];
    for (int row = 0; row < PICTURE_DOT_HEIGHT; row++) {
        for (int lit = 0; lit < CASES; lit++) {
            colours[row][lit] = shade(LIT[look.phosphor], brightness(look, row, lit));
        }
    }

    uint8_t dots[GRANULE_SCREEN_WIDTH * GRANULE_SCREEN_HEIGHT];
    granule_render(frame, dots);
    enum { LINE_HEIGHT = PICTURE_HEIGHT / GRANULE_ROWS };
    for (int line = 0; line < GRANULE_ROWS; line++) {
        if (same_line(frame, shown, line)) {
            continue;
        }
        for (int y = line * LINE_HEIGHT; y < (line + 1) * LINE_HEIGHT; y++) {
            draw_row(dots + y / PICTURE_DOT_HEIGHT * GRANULE_SCREEN_WIDTH,
                     colours[y % PICTURE_DOT_HEIGHT], pixels + y * PICTURE_WIDTH);
        }
    }
}
