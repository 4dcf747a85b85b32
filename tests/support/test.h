// cmocka, with the headers it needs, and the files that tests read.
#ifndef SUPPORT_TEST_H
#define SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "granule/common.h"

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])

// A file from ../shared/media or $GRANULE_MEDIA. Skips the test, naming the file, if it is absent.
GranuleBytes test_media(const char *name);
// A file in the build folder. Fails the test if it is absent.
GranuleBytes test_built_file(const char *name);
// A file under the top of the checkout. Skips the test if it is absent.
GranuleBytes test_source_file(const char *name);

// The next number of a repeatable sequence; `seed` is its state and must not be 0.
uint32_t test_random(uint32_t *seed);

#endif
