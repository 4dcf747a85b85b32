// Running a few bytes of machine code as a program that the user has opened.
#ifndef SUPPORT_CODE_H
#define SUPPORT_CODE_H

#include "support/guest.h"

// Opens them as a /CMD file that loads and starts at `address`.
bool open_code(Granule *m, uint16_t address, const char *code, size_t size,
               GranuleMessage *message);
#define OPEN_CODE(m, address, code) assert_true(open_code(m, address, code, sizeof(code) - 1, NULL))

#endif
