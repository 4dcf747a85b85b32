// Seeded random expressions, run as a program on both ROMs. Each prints one line on the printer:
// its value, or the number of its error.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/rom_pair.h"

enum { BATCH = 250, DEPTH = 3, EXPRESSION_SIZE = 240, PAPER_SIZE = BATCH * 140 };

// A grammar is rules, in which a small letter stands for a rule chosen from those for that letter.
// The first `leaves` of them use no further letters but d, a digit.
typedef struct {
    char letter;
    size_t leaves;
    const char *rules[24];
} Rules;

// Two faults of the original are avoided: it makes a tiny number of a double 0 that is divided, and
// refuses a sum of strings after a comparison.
static const Rules grammar[] = {
    {'d', 10, {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"}},
    {'i', // integers, until they overflow
     6,
     {"d",      "dd",      "ddd",   "2dddd",     "I%",       "J%",      "(i+i)",
      "(i-i)",  "i*i",     "-i",    "(i AND i)", "(i OR i)", "(NOT i)", "ABS(i)",
      "SGN(s)", "CINT(s)", "(s<s)", "(i>=w)",    "(t<=(t))", "LEN(t)",  "ASC(t)"}},
    {'s', // singles
     7,
     {"d.d", ".ddd", "dd.dddd", "ddddd!", "d.ddE-d", "dEd", "S", "i", "(s+s)", "(s-s)", "s*s",
      "s/s", "(i/i)", "s-i", "INT(s)", "FIX(s)", "ABS(s)", "CSNG(w)"}},
    {'w', // doubles
     5,
     {"d#", ".ddddddddd", "ddddd.dddddd", "d.dD-d", "W#", "(w+w)", "(w-s)", "w*w", "(ABS(w)+.1)/w",
      "(i+w)", "CDBL(s)", "INT(w)", "FIX(w)", "VAL(STR$(s))"}},
    {'t', // text
     4,
     {"\"\"", "\"dAd\"", "\"AB\"", "T$", "t+t", "STR$(i)", "STR$(s)", "STR$(w)", "LEFT$(t,d)",
      "RIGHT$(t,d)", "MID$(t,d,d)", "CHR$(7d)", "STRING$(d,t)"}},
    {'u', // a format for USING, and its number
     0,
     {"USING\"###.##\";s", "USING\"$$#,###.##-\";s", "USING\"**#######\";i", "USING\"+.####\";s",
      "USING\"##.###[[[[\";s", "USING\"#######,.########+\";w", "USING\"**$#.#\";s"}},
    {'f', // a function, last of all so that nothing magnifies its last digit
     0,
     {"SQR(s)", "LOG(2+ABS(s))", "LOG(.d)", "EXP(d.ddd)", "EXP(-dd.d/2)", "SIN(s)", "COS(s)",
      "TAN(s)", "ATN(s)", "d.dd[d", "dd.d[-d.d", "(-d.d)[d"}},
};

static const char preamble[] = "1 CLEAR 2000:ON ERROR GOTO 9000\n"
                               "2 I%=-7:J%=32767:S=-1/3:W#=2#/7:T$=\"LEVEL II\"\n"
                               "8000 PRINT \"FINISHED\":END\n"
                               "9000 LPRINT \"ERROR\";ERR/2+1:RESUME NEXT\n";

static const char *choose_rule(char letter, int depth, uint32_t *seed) {
    const Rules *rules = grammar;
    while (rules->letter != letter) {
        rules++;
    }
    size_t count = rules->leaves;
    while (depth > 0 && rules->rules[count]) {
        count++;
    }
    return rules->rules[(test_random(seed) >> 8) % count];
}

// Replaces every small letter, level by level. False if the result is too long for a line.
static bool generate(char text[EXPRESSION_SIZE], char letter, uint32_t *seed) {
    (void)snprintf(text, EXPRESSION_SIZE, "%c", letter);
    for (int depth = DEPTH; depth > -2; depth--) {
        char next[EXPRESSION_SIZE * 16] = "";
        char *end = next;
        for (const char *c = text; *c; c++) {
            const char plain[] = {*c, '\0'};
            end = stpcpy(end, *c >= 'a' ? choose_rule(*c, depth, seed) : plain);
        }
        if (end - next >= EXPRESSION_SIZE - 20) {
            return false;
        }
        memcpy(text, next, (size_t)(end - next) + 1);
    }
    return true;
}

static void run_listing(GuestRom rom, const char *listing, char paper[PAPER_SIZE]) {
    Granule *machine = guest_in_basic(rom);
    GranuleOpened opened;
    GranuleMessage message;
    if (!granule_open(machine, "random.bas", (const uint8_t *)listing, strlen(listing), &opened,
                      &message)) {
        fail_msg("%s", message.text);
    }
    guest_wait(machine, "FINISHED");
    paper[granule_printer_read(machine, (uint8_t *)paper, PAPER_SIZE - 1)] = '\0';
    granule_free(machine);
}

static const char *take_line(char **paper) {
    const char *line = strsep(paper, "\r");
    assert_non_null(*paper);
    return line;
}

// Whether two printed singles are within one unit of their fifth digit.
static bool agree_to_five_digits(const char *own, const char *original) {
    const double value = strtod(original, NULL);
    return value != 0 && fabs(strtod(own, NULL) - value) < pow(10, floor(log10(fabs(value))) - 4);
}

typedef struct {
    int values, errors, inexact;
} Counts;

static void compare_batch(char letter, uint32_t *seed, Counts *counts) {
    static char expressions[BATCH][EXPRESSION_SIZE];
    static char listing[sizeof preamble + sizeof expressions];
    static char papers[2][PAPER_SIZE];
    char *end = stpcpy(listing, preamble);
    for (int i = 0; i < BATCH; i++) {
        while (!generate(expressions[i], letter, seed)) {
        }
        end += snprintf(end, EXPRESSION_SIZE, "%d LPRINT %s\n", 10 + i, expressions[i]);
    }
    char *own_paper = papers[0];
    char *original_paper = papers[1];
    run_listing(ORIGINAL_ROM, listing, original_paper);
    run_listing(OWN_ROM, listing, own_paper);
    for (int i = 0; i < BATCH; i++) {
        const char *own = take_line(&own_paper);
        const char *original = take_line(&original_paper);
        const bool same = strcmp(own, original) == 0;
        if (!same && !(letter == 'f' && agree_to_five_digits(own, original))) {
            fail_msg("%s gave \"%s\", but \"%s\" on the original", expressions[i], own, original);
        }
        *(strstr(own, "ERROR") ? &counts->errors : &counts->values) += 1;
        counts->inexact += !same;
    }
}

static void expressions_print_the_same(void **state) {
    enum { BATCHES = 4 };
    const char letter = *(const char *)*state;
    uint32_t seed = (uint32_t)letter;
    Counts counts = {0};
    for (int batch = 0; batch < BATCHES; batch++) {
        compare_batch(letter, &seed, &counts);
    }
    print_message("%d values, of which %d differ in the last digit, and %d errors\n", counts.values,
                  counts.inexact, counts.errors);
    assert_true(counts.values > 3 * counts.errors);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        {"integers", expressions_print_the_same, NULL, NULL, "i"},
        {"singles", expressions_print_the_same, NULL, NULL, "s"},
        {"doubles", expressions_print_the_same, NULL, NULL, "w"},
        {"strings", expressions_print_the_same, NULL, NULL, "t"},
        {"PRINT USING", expressions_print_the_same, NULL, NULL, "u"},
        {"functions", expressions_print_the_same, NULL, NULL, "f"},
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
