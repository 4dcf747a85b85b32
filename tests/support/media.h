// Making and comparing disks, files and tapes in a test. A step that does not come off fails it.
#ifndef SUPPORT_MEDIA_H
#define SUPPORT_MEDIA_H

#include <string.h>

#include "granule.h"
#include "support/test.h"

// A string literal as bytes and a size, without its terminator.
#define LITERAL(text) (const uint8_t *)(text), sizeof(text) - 1

void assert_mentions(const char *text, const char *part);
void assert_bytes_equal(GranuleBytes actual, const uint8_t *expected, size_t size);

GranuleBytes media_random(size_t size, uint32_t seed);
// Changes the size of a block; what is added is `filler`.
void media_resize(GranuleBytes *bytes, size_t size, uint8_t filler);
void media_append(GranuleBytes *bytes, const void *more, size_t size);

// Decodes an image that must give `warning`, or none if that is NULL.
GranuleDisk *media_decode(GranuleBytes image, const char *warning);
// Encodes a disk that the format must be able to hold.
GranuleBytes media_encode(const GranuleDisk *disk, GranuleDiskFormat format);
// The image must give `warning` and have the same sectors as `disk`. Frees the image.
void media_assert_holds(GranuleBytes image, const GranuleDisk *disk, const char *warning);
// The file must be refused, whatever its name, with a message that mentions `cause`.
void media_assert_refused(const uint8_t *bytes, size_t size, const char *cause);

// Formats a track with sectors of random data, numbered from `first`.
void media_format_track(GranuleDisk *disk, int cylinder, int side, bool mfm, int first, int count,
                        int size_code);
// A data disk with one file, NOISE/DAT.
GranuleDisk *media_sample_disk(void);

// Files of repeatable random bytes, told apart by `seed`.
void media_put_random(GranuleDisk *disk, const char *name, size_t size, uint32_t seed);
void media_assert_random(const GranuleDisk *disk, const char *name, size_t size, uint32_t seed);
// Fills the disk so that its free space is `count` granules, no two of them adjacent.
void media_fragment(GranuleDisk *disk, int count);
void media_assert_consistent(const GranuleDisk *disk);

// A CAS file: a leader, the sync byte and `contents`.
GranuleBytes media_cas(const uint8_t *contents, size_t size);
// One for SYSTEM, named HELLO, whose two blocks put HI at the top left of the screen.
GranuleBytes media_system_cas(void);
GranuleTape *media_tape(GranuleBytes file);

#endif
