// Types the programs of programs/*.txt into our BASIC and into the original, and compares the
// screen and the printer after every line. In those files "== title" starts a program, and every
// other line is a script for granule_type_script, followed by ENTER. A title may end in "(Model I)"
// or "(Model III)".
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/rom_pair.h"

enum { LINE_SIZE = 300, LEAST_PROGRAMS = 300, SPELLINGS = 0x1650, TOKENS = 124 };

static const char error_names[] = "NFSNRGODFCOVOMULBSDD/0IDTMOSLSSTCNNRRWUEMOFDL3";

typedef struct {
    GranuleModel model;
    RomPair pair;
    char title[LINE_SIZE];
    bool given_up; // the present program differs, or is for the other model
    int programs;
    int failures;
    char spellings[TOKENS][8];
    bool keyword_typed[TOKENS];
    bool error_shown[sizeof error_names / 2];
} Suite;

static void read_spellings(Suite *suite) {
    Granule *machine = guest_new(OWN_ROM, NULL);
    uint16_t address = SPELLINGS;
    for (int token = 0; token < TOKENS; token++) {
        char *letter = suite->spellings[token];
        do {
            *letter++ = (char)(granule_peek(machine, address++) & 0x7F);
        } while (granule_peek(machine, address) < 0x80);
    }
    granule_free(machine);
}

static void note_coverage(Suite *suite, const char *line) {
    for (int token = 0; token < TOKENS; token++) {
        suite->keyword_typed[token] |= strstr(line, suite->spellings[token]) != NULL;
    }
    const char *screen = guest_screen(suite->pair.own);
    for (size_t error = 0; error < COUNT_OF(suite->error_shown); error++) {
        char message[16];
        (void)snprintf(message, sizeof message, "?%.2s E", error_names + 2 * error);
        suite->error_shown[error] |= strstr(screen, message) != NULL;
    }
}

static RomPair start_pair(GranuleModel model) {
    return model == GRANULE_MODEL_3 ? rom_pair_in_model3_basic() : rom_pair_in_basic();
}

static void take_line(Suite *suite, const char *line) {
    if (strncmp(line, "== ", 3) == 0) {
        rom_pair_free(suite->pair);
        suite->pair = start_pair(suite->model);
        (void)snprintf(suite->title, sizeof suite->title, "%s", line + 3);
        suite->given_up =
            strstr(line, suite->model == GRANULE_MODEL_3 ? "(Model I)" : "(Model III)");
        suite->programs += !suite->given_up;
    } else if (!suite->given_up) {
        guest_enter(suite->pair.own, line);
        guest_enter(suite->pair.original, line);
        note_coverage(suite, line);
        if (!rom_pair_output_agrees(suite->pair)) {
            print_error("That was \"%s\", after %s\n\n", suite->title, line);
            suite->given_up = true;
            suite->failures++;
        }
    }
}

static void take_file(Suite *suite, const char *path) {
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    for (char line[LINE_SIZE]; fgets(line, sizeof line, file);) {
        line[strcspn(line, "\r\n")] = '\0';
        take_line(suite, line);
    }
    (void)fclose(file);
}

static void assert_covers_the_language(const Suite *suite) {
    assert_true(suite->programs >= LEAST_PROGRAMS);
    for (int token = 0; token < TOKENS; token++) {
        if (!suite->keyword_typed[token]) {
            fail_msg("no program uses %s", suite->spellings[token]);
        }
    }
    for (size_t error = 0; error < COUNT_OF(suite->error_shown); error++) {
        if (!suite->error_shown[error]) {
            fail_msg("no program shows ?%.2s ERROR", error_names + 2 * error);
        }
    }
}

static void compare_programs(GranuleModel model) {
    Suite suite = {.model = model, .pair = start_pair(model)};
    read_spellings(&suite);
    glob_t files;
    assert_int_equal(glob(SOURCE_DIR "/tests/basic/programs/*.txt", 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        take_file(&suite, files.gl_pathv[i]);
    }
    globfree(&files);
    rom_pair_free(suite.pair);
    print_message("%d programs, of which %d differ\n", suite.programs, suite.failures);
    assert_int_equal(suite.failures, 0);
    assert_covers_the_language(&suite);
}

static void every_program_gives_the_same_output(void **state) {
    (void)state;
    compare_programs(GRANULE_MODEL_1);
}

static void and_on_a_model_3(void **state) {
    (void)state;
    compare_programs(GRANULE_MODEL_3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_program_gives_the_same_output),
        cmocka_unit_test(and_on_a_model_3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
