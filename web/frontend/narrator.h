// What a screen reader should say: the words that have appeared since it last spoke.
#ifndef FRONTEND_NARRATOR_H
#define FRONTEND_NARRATOR_H

#include "granule.h"

enum { NARRATION_SIZE = GRANULE_ROWS * (GRANULE_COLUMNS + 1) + 1 };

// The screen as last told. Starts as zeros.
typedef struct {
    char lines[GRANULE_ROWS][GRANULE_COLUMNS + 1];
} Narrator;

// `screen` is from granule_screen_text. Lines that only scrolled, the start of a line that only
// grew, graphics and the cursor are left out.
void narrator_tell(Narrator *narrator, const char *screen, char narration[NARRATION_SIZE]);

#endif
