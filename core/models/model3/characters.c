#include "models/model3/characters.h"

// A glyph's nine rows start on the second line of its cell.
#define GLYPH(code, character, ...) .unicode[code] = (character), .dots[code] = {0, __VA_ARGS__},

const GranuleCharacterSet model3_symbols = {
#include "font3_letters.inc"
#include "font3_symbols.inc"
};

const GranuleCharacterSet model3_katakana = {
#include "font3_katakana.inc"
#include "font3_letters.inc"
};
