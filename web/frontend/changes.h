// A disk told as its differences, file by file, from another. Because files are named rather than
// placed, the changes can be applied to a later edition of that other disk. docs/page-formats.md
// describes the bytes.
#ifndef FRONTEND_CHANGES_H
#define FRONTEND_CHANGES_H

#include "granule.h"

// False if the differences cannot be told that way, as when the disk holds another system.
bool changes_make(const GranuleDisk *base, const GranuleDisk *disk, GranuleBytes *changes);

// If the changes do not fit, the disk is given more tracks. Failing that, files of the base that
// are neither system files nor invisible make way for them. On failure `base` may be partly
// changed.
bool changes_apply(GranuleDisk *base, const uint8_t *changes, size_t size, GranuleMessage *message);

#endif
