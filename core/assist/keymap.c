#include "assist/keymap.h"

// clang-format off
static const uint16_t unshifted[] = {
    '@', 'A', 'B', 'C', 'D', 'E', 'F', 'G',
    'H', 'I', 'J', 'K', 'L', 'M', 'N', 'O',
    'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W',
    'X', 'Y', 'Z', 0,   0,   0,   0,   0,
    '0', '1', '2', '3', '4', '5', '6', '7',
    '8', '9', ':', ';', ',', '-', '.', '/',
    GRANULE_KEY_ENTER, GRANULE_KEY_CLEAR, GRANULE_KEY_BREAK, GRANULE_KEY_UP,
    GRANULE_KEY_DOWN, GRANULE_KEY_LEFT, GRANULE_KEY_RIGHT, ' ',
    GRANULE_KEY_SHIFT, GRANULE_KEY_RIGHT_SHIFT,
};

// Other ways of writing a key. The up arrow is code 5BH, BASIC's power sign.
static const struct {
    uint16_t written, meant;
} aliases[] = {
    {'[', u'↑'}, {'^', u'↑'}, {'\r', GRANULE_KEY_ENTER}, {'\t', ' '}, {0x00A0, ' '},
    {u'‘', '\''}, {u'’', '\''}, {u'“', '"'}, {u'”', '"'}, {u'–', '-'}, {u'−', '-'},
    {u'↓', GRANULE_KEY_DOWN}, {u'←', GRANULE_KEY_LEFT}, {u'→', GRANULE_KEY_RIGHT},
};
// clang-format on

// A key that makes a character insists on its own SHIFT.
static Stroke find(uint32_t key, Stroke shift) {
    for (Stroke place = 0; key != 0 && place < sizeof unshifted / sizeof *unshifted; place++) {
        if (unshifted[place] == key) {
            return place | shift;
        }
    }
    return STROKE_NONE;
}

Stroke keymap_stroke(uint32_t key, bool shift_capitals) {
    if (key & GRANULE_KEY_BARE) {
        return find(key & ~(uint32_t)GRANULE_KEY_BARE, 0);
    }
    for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++) {
        key = key == aliases[i].written ? aliases[i].meant : key;
    }
    if (key == u'↑') {
        return find(GRANULE_KEY_UP, STROKE_UNSHIFTED);
    }
    if (key >= 'a' && key <= 'z') {
        return find(key - 'a' + 'A', STROKE_UNSHIFTED);
    }
    if (key == '`' || (shift_capitals && key >= 'A' && key <= 'Z')) {
        return find(key == '`' ? '@' : key, STROKE_SHIFTED);
    }
    // On a digit or punctuation key, SHIFT flips bit 4 of the code.
    if ((key >= '!' && key <= '+') || (key >= '<' && key <= '?')) {
        return find(key ^ 0x10, STROKE_SHIFTED);
    }
    return find(key, key > ' ' && key <= 'Z' ? STROKE_UNSHIFTED : 0);
}
