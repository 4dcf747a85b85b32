// Bounds what our ROMs have in common with the originals. Outside the stretches listed here, no
// LONGEST_RUN + 1 bytes of ours occur anywhere in the original. Only our own addresses are shown.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/test.h"

enum { LONGEST_RUN = 11, WINDOW = LONGEST_RUN + 1, NAME_SIZE = 64 };

// Bytes that compatibility dictates: `size` of them from a label of our ROM. docs/rom.md gives the
// reasons.
typedef struct {
    const char *label;
    size_t size;
} Stretch;

// Those of BASIC and the number package. A list ends with an empty row.
static const Stretch in_every_rom[] = {
    {"entry_09BF", 15},          {"spellings", 466},
    {"statement_routines", 120}, {"function_routines", 72},
    {"error_names", 46},         {"first_settings", 49},
    {"extra_text", 16},          {0},
};

static const Stretch in_model_1[] = {
    {"entry_0008", 59},   {"control_keys", 16},  {"size_text", 12},
    {"clear_screen", 16}, {"first_vectors", 54}, {0},
};

static const Stretch in_model_3[] = {
    {"entry_0008", 59},
    {"size_text", 12},
    {"clear_screen", 16},
    {"first_vectors", 54},
    {"low_variables", 76},
    {"serial_devices", 64},
    {0},
};

typedef struct {
    const char *own, *symbols, *original; // in the build folder
    const Stretch *dictated;
} Rom;

static size_t address_of(GranuleBytes symbols, const char *label) {
    const char *const end = (const char *)symbols.data + symbols.size;
    char ending[NAME_SIZE];
    const size_t size = (size_t)snprintf(ending, sizeof ending, " %s\n", label);
    for (const char *line = (const char *)symbols.data, *next = NULL; line < end; line = next) {
        next = memchr(line, '\n', (size_t)(end - line));
        assert_non_null(next++);
        if ((size_t)(next - line) > size && memcmp(next - size, ending, size) == 0) {
            return strtoul(line, NULL, 16);
        }
    }
    fail_msg("the ROM has no label %s", label);
    return 0;
}

static void mark(bool *dictated, size_t rom_size, GranuleBytes symbols, const Stretch *list) {
    for (; list->label; list++) {
        const size_t address = address_of(symbols, list->label);
        assert_true(address + list->size <= rom_size);
        memset(dictated + address, true, list->size);
    }
}

static bool occurs_in(GranuleBytes rom, const uint8_t *window) {
    for (size_t at = 0; at + WINDOW <= rom.size; at++) {
        if (rom.data[at] == window[0] && memcmp(rom.data + at, window, WINDOW) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_filler(const uint8_t *window) {
    return memcmp(window, window + 1, WINDOW - 1) == 0;
}

// Returns how many windows of `own` with no dictated byte occur in `other`, and the first of them.
static int count_shared(GranuleBytes own, const bool *dictated, GranuleBytes other, size_t *first) {
    int count = 0;
    for (size_t at = 0; at + WINDOW <= own.size; at++) {
        if (!memchr(dictated + at, true, WINDOW) && !is_filler(own.data + at) &&
            occurs_in(other, own.data + at)) {
            *first = count++ ? *first : at;
        }
    }
    return count;
}

static void no_long_run_is_shared(void **state) {
    const Rom *rom = *state;
    const GranuleBytes original = test_built_file(rom->original);
    const GranuleBytes own = test_built_file(rom->own);
    const GranuleBytes symbols = test_built_file(rom->symbols);
    bool *dictated = calloc(own.size, sizeof *dictated);
    assert_non_null(dictated);
    mark(dictated, own.size, symbols, in_every_rom);
    mark(dictated, own.size, symbols, rom->dictated);
    size_t first = 0;
    const int count = count_shared(own, dictated, original, &first);
    free(dictated);
    free(symbols.data);
    free(own.data);
    free(original.data);
    if (count > 0) {
        fail_msg("%d runs of %d bytes are also in the original, the first at %04zXH of %s", count,
                 WINDOW, first, rom->own);
    }
}

static void a_run_is_found_wherever_it_lies(void **state) {
    (void)state;
    uint8_t own[] = "..ABCDEFGHIJKL..mnopqrstuvw..";
    uint8_t other[] = "mnopqrstuvw-----ABCDEFGHIJKL";
    const GranuleBytes ours = {own, sizeof own - 1};
    const GranuleBytes theirs = {other, sizeof other - 1};
    bool dictated[sizeof own] = {0};
    size_t first = 0;
    assert_int_equal(count_shared(ours, dictated, theirs, &first), 1);
    assert_int_equal(first, 2);
    dictated[5] = true;
    assert_int_equal(count_shared(ours, dictated, theirs, &first), 0);
}

#define ROM(own, original, dictated)                                                               \
    {                                                                                              \
        own, no_long_run_is_shared, NULL, NULL, &(Rom) {                                           \
            own, own ".sym", original, dictated                                                    \
        }                                                                                          \
    }

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_is_found_wherever_it_lies),
        ROM("granule.rom", "reference.rom", in_model_1),
        ROM("granule3.rom", "reference3.rom", in_model_3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
