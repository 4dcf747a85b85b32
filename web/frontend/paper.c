#include "frontend/paper.h"

#include <string.h>

static void append(Paper *paper, char character) {
    if (paper->length == sizeof paper->text) {
        paper->length /= 2;
        memmove(paper->text, paper->text + paper->length, paper->length);
    }
    paper->text[paper->length++] = character;
}

void paper_print(Paper *paper, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        uint8_t code = bytes[i];
        if (code == '\r' || (code == '\n' && !paper->after_return)) {
            append(paper, '\n');
        } else if (code >= ' ' || code == '\t' || code == '\f') {
            append(paper, (char)(code > '~' ? '?' : code));
        }
        paper->after_return = code == '\r';
    }
}

size_t paper_lines(const Paper *paper) {
    size_t lines = 0;
    for (size_t i = 0; i < paper->length; i++) {
        lines += paper->text[i] == '\n' || i + 1 == paper->length;
    }
    return lines;
}
