// A tape as a snapshot holds it.
#ifndef MEDIA_TAPE_STATE_H
#define MEDIA_TAPE_STATE_H

#include "granule/tape.h"
#include "media/stream.h"

// `*slot` is NULL if there is no tape, and must be before reading.
void tape_stream(Stream *s, GranuleTape **slot);

#endif
