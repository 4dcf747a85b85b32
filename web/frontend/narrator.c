#include "frontend/narrator.h"

#include <stdio.h>
#include <string.h>

enum { CURSOR = '_' };

// Copies a line's words, one space apart. Returns the start of the next line.
static const char *read_words(const char *text, char words[GRANULE_COLUMNS + 1]) {
    size_t length = 0;
    for (; *text && *text != '\n'; text++) {
        unsigned char byte = (unsigned char)*text;
        bool spoken = byte > ' ' && byte <= '~' && byte != CURSOR;
        if (length < GRANULE_COLUMNS && (spoken || (length > 0 && words[length - 1] != ' '))) {
            words[length++] = spoken ? *text : ' ';
        }
    }
    if (length > 0 && words[length - 1] == ' ') {
        length--;
    }
    words[length] = '\0';
    return *text ? text + 1 : text;
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

// The scroll that explains most of the new screen.
static int lines_scrolled(const Narrator *before, const Narrator *after) {
    int best_scroll = 0;
    size_t best_score = 0;
    for (int scroll = 0; scroll < GRANULE_ROWS; scroll++) {
        size_t score = 0;
        for (int row = 0; row + scroll < GRANULE_ROWS; row++) {
            const char *old = before->lines[row + scroll];
            score += starts_with(after->lines[row], old) ? strlen(old) : 0;
        }
        if (score > best_score) {
            best_score = score;
            best_scroll = scroll;
        }
    }
    return best_scroll;
}

static const char *new_part(const char *old, const char *line) {
    if (starts_with(old, line)) {
        return "";
    }
    const char *part = starts_with(line, old) ? line + strlen(old) : line;
    return *part == ' ' ? part + 1 : part;
}

void narrator_tell(Narrator *narrator, const char *screen, char narration[NARRATION_SIZE]) {
    Narrator now;
    for (int row = 0; row < GRANULE_ROWS; row++) {
        screen = read_words(screen, now.lines[row]);
    }
    int scroll = lines_scrolled(narrator, &now);
    size_t length = 0;
    narration[0] = '\0';
    for (int row = 0; row < GRANULE_ROWS; row++) {
        const char *old = row + scroll < GRANULE_ROWS ? narrator->lines[row + scroll] : "";
        const char *part = new_part(old, now.lines[row]);
        if (*part) {
            length += snprintf(narration + length, NARRATION_SIZE - length, "%s\n", part);
        }
    }
    *narrator = now;
}
