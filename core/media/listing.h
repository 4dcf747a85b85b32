// BASIC programs in files: tokenised, as SAVE writes them, or as text.
#ifndef MEDIA_LISTING_H
#define MEDIA_LISTING_H

#include "granule/common.h"

typedef struct {
    GranuleBytes program; // as it lies in memory, but for the links, which listing_link sets
    bool needs_disk_basic;
} Listing;

bool listing_is_tokenised(const uint8_t *bytes, size_t size);
// True for text that is mostly numbered lines of BASIC, even if its strings hold control codes.
bool listing_is_text(const uint8_t *bytes, size_t size);

// Decodes either kind. The caller frees the program.
bool listing_decode(const uint8_t *bytes, size_t size, Listing *listing, GranuleMessage *message);
// Points each line at the next, for a program that is to start at `address`.
void listing_link(GranuleBytes *program, uint16_t address);

// Makes text fit for Disk BASIC's LOAD: whole numbered lines that end in CR, with no indentation,
// and "[" for "^". The caller frees it.
bool listing_tidy(const uint8_t *bytes, size_t size, GranuleBytes *tidy, GranuleMessage *message);

#endif
