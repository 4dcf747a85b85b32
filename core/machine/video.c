// The video generator: video RAM as dots, and as text.
//
// A frame is taken all at once, so the beam's position, and the streaks that CPU access leaves on a
// real screen, are not modelled.
#include <string.h>

#include "machine/machine.h"

enum { GLYPH_ROWS = 9, GLYPH_TOP = 1, GRAPHIC = 0x80 };

// The Model I's codes 20H to 7FH. In each row, bit 4 is the leftmost of five dots.
static const uint8_t font[96][GLYPH_ROWS] = {
#define GLYPH(code, character, ...) [(code) - ' '] = {__VA_ARGS__},
#include "font.inc"
};

// The ROM's driver stores capitals as 00H-1FH, and the character generator repeats them there.
static uint8_t character_of(uint8_t code) {
    return code < ' ' ? code + '@' : code;
}

void granule_frame(const Granule *machine, GranuleFrame *frame) {
    memset(frame, 0, sizeof *frame);
    memcpy(frame->cells, machine->cpu.memory + VIDEO_START, sizeof frame->cells);
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        if (device_table[id]->show && device_fitted(machine, id)) {
            device_table[id]->show(machine, frame);
        }
    }
}

// One line of a cell; bit 5 is the leftmost dot.
static unsigned cell_dots(const GranuleCharacterSet *characters, uint8_t code, int line) {
    if (characters && characters->unicode[code]) {
        return characters->dots[code][line];
    }
    if (code & GRAPHIC) {
        const unsigned blocks = code >> (line / 4 * 2);
        return (blocks & 1 ? 0x38 : 0) | (blocks & 2 ? 0x07 : 0);
    }
    const int row = line - GLYPH_TOP;
    return row >= 0 && row < GLYPH_ROWS ? font[character_of(code) - ' '][row] : 0;
}

void granule_render(const GranuleFrame *frame,
                    uint8_t dots[GRANULE_SCREEN_WIDTH * GRANULE_SCREEN_HEIGHT]) {
    const int scale = frame->wide ? 2 : 1;
    for (int y = 0; y < GRANULE_SCREEN_HEIGHT; y++) {
        const uint8_t *row = frame->cells + y / GRANULE_CELL_HEIGHT * GRANULE_COLUMNS;
        for (int column = 0; column < GRANULE_COLUMNS; column += scale) {
            const unsigned pattern =
                cell_dots(frame->characters, row[column], y % GRANULE_CELL_HEIGHT) |
                frame->bitmap[y][column];
            for (int x = 0; x < GRANULE_CELL_WIDTH * scale; x++) {
                *dots++ = pattern >> (GRANULE_CELL_WIDTH - 1 - (x >> frame->wide)) & 1;
            }
        }
    }
}

// Unicode's sextants leave out the four patterns that it already had.
static uint32_t sextant(unsigned blocks) {
    enum { LEFT_HALF = 0x15, RIGHT_HALF = 0x2A, FULL = 0x3F, FIRST_SEXTANT = 0x1FB00 };
    switch (blocks) {
    case 0:
        return ' ';
    case LEFT_HALF:
        return u'▌';
    case RIGHT_HALF:
        return u'▐';
    case FULL:
        return u'█';
    default:
        return FIRST_SEXTANT + blocks - 1 - (blocks > LEFT_HALF) - (blocks > RIGHT_HALF);
    }
}

static uint32_t unicode_of(const GranuleCharacterSet *characters, uint8_t code) {
    if (characters && characters->unicode[code]) {
        return characters->unicode[code];
    }
    if (code & GRAPHIC) {
        return sextant(code & 0x3F);
    }
    const uint8_t character = character_of(code);
    if (character >= '[' && character <= '^') {
        return u"↑↓←→"[character - '['];
    }
    return character == 0x7F ? u'▒' : character;
}

static char *put_utf8(char *out, uint32_t character) {
    int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    static const uint8_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    *out++ = (char)(lead[more] | character >> 6 * more);
    while (more-- > 0) {
        *out++ = (char)(0x80 | (character >> 6 * more & 0x3F));
    }
    return out;
}

void granule_screen_text(const Granule *machine, char text[GRANULE_SCREEN_TEXT_SIZE]) {
    GranuleFrame frame;
    granule_frame(machine, &frame);
    const int step = frame.wide ? 2 : 1;
    for (int row = 0; row < GRANULE_ROWS; row++) {
        char *end = text;
        for (int column = 0; column < GRANULE_COLUMNS; column += step) {
            const uint32_t character =
                unicode_of(frame.characters, frame.cells[row * GRANULE_COLUMNS + column]);
            text = put_utf8(text, character);
            end = character == ' ' ? end : text;
        }
        text = end;
        *text++ = '\n';
    }
    *text = '\0';
}
