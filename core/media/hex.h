// Intel HEX, which cross-assemblers write.
#ifndef MEDIA_HEX_H
#define MEDIA_HEX_H

#include "media/program.h"

// Both take text that has been through text_convert.
bool hex_matches(const GranuleBytes *text);
// The entry address is that of a start record, else of the end record, else of the first byte.
bool hex_decode(const GranuleBytes *text, Program *program, GranuleMessage *message);

#endif
