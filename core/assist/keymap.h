// Which Model I key makes a character.
#ifndef ASSIST_KEYMAP_H
#define ASSIST_KEYMAP_H

#include "granule/keyboard.h"

// A stroke is a place in the matrix (row x 8 + column), and what SHIFT must be meanwhile.
typedef uint8_t Stroke;

enum {
    STROKE_PLACE = 0x3F,
    STROKE_SHIFTED = 0x40,
    STROKE_UNSHIFTED = 0x80, // with neither bit, SHIFT is as the user holds it
    STROKE_NONE = 0xFF,
};

// Every place before PLACE_ENTER is a character's.
enum {
    PLACE_AT = 0,
    PLACE_ENTER = 6 * 8,
    PLACE_BREAK = 6 * 8 + 2,
    PLACE_LEFT = 6 * 8 + 5,
    PLACE_SPACE = 6 * 8 + 7,
    PLACE_SHIFT = 7 * 8,
    PLACE_RIGHT_SHIFT,
};

Stroke keymap_stroke(uint32_t key, bool shift_capitals);

// A key that is typed for the user must not pick up a SHIFT that the user happens to hold.
static inline Stroke stroke_as_typed(Stroke stroke) {
    return stroke & ~STROKE_PLACE ? stroke : stroke | STROKE_UNSHIFTED;
}

static inline uint8_t stroke_row_bit(Stroke stroke) {
    return (uint8_t)(1 << (stroke & STROKE_PLACE) / 8);
}

#endif
