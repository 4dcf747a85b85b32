// The Model III's character generator, which has two sets for codes C0H to FFH.
#ifndef MODELS_MODEL3_CHARACTERS_H
#define MODELS_MODEL3_CHARACTERS_H

#include "granule/output.h"

extern const GranuleCharacterSet model3_symbols, model3_katakana;

#endif
