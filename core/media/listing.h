// BASIC programs in files: tokenised, as SAVE writes them, or as text.
#ifndef MEDIA_LISTING_H
#define MEDIA_LISTING_H

#include "granule/common.h"

typedef struct {
    GranuleBytes program; // as it lies in memory, but for the links, which listing_link sets
    bool needs_disk_basic;
} Listing;

// True for a tokenised file, and for text (from text_convert) that starts with a numbered line.
bool listing_is_tokenised(const uint8_t *bytes, size_t size);
bool listing_matches_text(const GranuleBytes *text);

// Decodes either kind. The caller frees the program.
bool listing_decode(const uint8_t *bytes, size_t size, Listing *listing, GranuleMessage *message);
// Points each line at the next, for a program that is to start at `address`.
void listing_link(GranuleBytes *program, uint16_t address);

// Makes text that ends in CR fit for Disk BASIC's LOAD, in place: no blank lines or indentation,
// and "[" for "^".
void listing_tidy(GranuleBytes *text);

#endif
