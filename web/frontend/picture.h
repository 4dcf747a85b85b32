// The monitor's picture: the machine's dots as square pixels, in the colour of a phosphor.
#ifndef FRONTEND_PICTURE_H
#define FRONTEND_PICTURE_H

#include "granule.h"

enum {
    PICTURE_DOT_WIDTH = 2, // dots of 2 by 3 pixels make the picture 4:3
    PICTURE_DOT_HEIGHT = 3,
    PICTURE_WIDTH = GRANULE_SCREEN_WIDTH * PICTURE_DOT_WIDTH,
    PICTURE_HEIGHT = GRANULE_SCREEN_HEIGHT * PICTURE_DOT_HEIGHT,
};

typedef enum { PHOSPHOR_WHITE, PHOSPHOR_GREEN, PHOSPHOR_AMBER, PHOSPHORS } Phosphor;

typedef struct {
    Phosphor phosphor;
    bool crt; // scan lines, and light that spreads along them
} Look;

// Pixels are 0xFFBBGGRR, row by row. If they already show a frame in this look, passing it as
// `shown` saves drawing the lines that are the same; otherwise it is NULL.
void picture_draw(const GranuleFrame *frame, const GranuleFrame *shown, Look look,
                  uint32_t pixels[PICTURE_WIDTH * PICTURE_HEIGHT]);

#endif
