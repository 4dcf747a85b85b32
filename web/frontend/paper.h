// What the printer has printed, as text. When the paper is full its older half is torn off.
#ifndef FRONTEND_PAPER_H
#define FRONTEND_PAPER_H

#include "granule.h"

// Starts as zeros.
typedef struct {
    char text[GRANULE_PRINTER_LIMIT];
    size_t length;
    bool after_return;
} Paper;

// CR, LF and CRLF each end a line. Other codes that are not text are dropped or become "?".
void paper_print(Paper *paper, const uint8_t *bytes, size_t size);
// An unfinished line counts.
size_t paper_lines(const Paper *paper);

#endif
