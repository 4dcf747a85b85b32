// A line of text that is built up piece by piece, and cut short if it grows too long.
#ifndef DEBUG_LINE_H
#define DEBUG_LINE_H

typedef struct {
    char text[160];
} Line;

void line_add(Line *line, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
