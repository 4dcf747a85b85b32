// Text and BASIC listings, as people save them.
#include <stdio.h>
#include <stdlib.h>

#include "media/listing.h"
#include "support/media.h"

typedef struct {
    const uint8_t *bytes;
    size_t size;
} Sample;

static void assert_put_as(const char *name, const uint8_t *bytes, size_t size,
                          const char *expected) {
    GranuleBytes text;
    assert_true(granule_is_text(name, bytes, size));
    assert_true(granule_text_to_dos(name, bytes, size, &text, NULL));
    assert_bytes_equal(text, (const uint8_t *)expected, strlen(expected));
    free(text.data);
}

static void every_encoding_and_line_end_gives_the_same_text(void **state) {
    (void)state;
    static const Sample samples[] = {
        {LITERAL("Hi\rYo\r")},
        {LITERAL("Hi\nYo\n")},
        {LITERAL("Hi\r\nYo\r\n")},
        {LITERAL("Hi\r\nYo\n")},
        {LITERAL("Hi\r\nYo\r\n\x1A\x1A")},
        {LITERAL("\xEF\xBB\xBFHi\r\nYo\r\n")},
        {LITERAL("\xFF\xFEH\0i\0\r\0\n\0Y\0o\0\r\0\n\0")},
        {LITERAL("\xFE\xFF\0H\0i\0\n\0Y\0o\0\n")},
        {LITERAL("H\0i\0\n\0Y\0o\0\n\0")},
        {LITERAL("\xFF\xFE\0\0H\0\0\0i\0\0\0\n\0\0\0Y\0\0\0o\0\0\0\n\0\0\0")},
    };
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        assert_put_as("A/TXT", samples[i].bytes, samples[i].size, "Hi\rYo\r");
    }
}

static void the_model_1s_own_text_is_unchanged(void **state) {
    (void)state;
    assert_put_as("A/TXT", LITERAL("A\nB\rC\r\xBF\r"), "A\nB\rC\r\xBF\r");
    assert_put_as("A", LITERAL("no line end"), "no line end");
}

static void other_characters_get_their_nearest_match(void **state) {
    (void)state;
    assert_put_as("A", LITERAL("“café” – it’s…\u00A0↑ █▌\U0001FB00\U0001FB3B\n"),
                  "\"cafe\" - it's... [ \xBF\x95\x81\xBE\r");
    GranuleBytes text;
    GranuleMessage message;
    assert_true(granule_text_to_dos("A", LITERAL("ok\n€\n"), &text, &message));
    assert_bytes_equal(text, LITERAL("ok\r?\r"));
    assert_mentions(message.text, "line 2 has a character that the Model I lacks (U+20AC)");
    granule_text_from_dos(&text);
    assert_bytes_equal(text, LITERAL("ok\n?\n"));
    free(text.data);
    assert_true(granule_text_to_dos("A/TXT", LITERAL("caf\xE9\r\n"), &text, &message));
    assert_bytes_equal(text, LITERAL("caf\xE9\r"));
    assert_mentions(message.text, "line 1 has the byte E9H");
    free(text.data);
}

static void jobs_and_programs_are_made_fit_to_run(void **state) {
    (void)state;
    assert_put_as("job.jcl", LITERAL("DIR\t:0\nFREE"), "DIR :0\rFREE\r");
    assert_put_as("J/JCL", LITERAL("A \n\nB\n  \n\n"), "A\r\rB\r");
    assert_put_as("J/JCL", LITERAL("A \r\r"), "A \r\r");
    assert_put_as("P/BAS", LITERAL("NEW\n\n  10 ?2^3;\"^\" \n\n20 END"), "10 ?2[3;\"^\"\r20 END\r");
}

static void binary_files_are_not_text(void **state) {
    (void)state;
    assert_false(granule_is_text("A/TXT", LITERAL("A\n\0B")));
    assert_false(granule_is_text("A/BAS", LITERAL("\xFF\xF1\x42\n\0\x80\0\0\0")));
    assert_false(granule_is_text("A/DAT", LITERAL("\xC3\n\x52")));
    assert_false(granule_is_text("A/DAT", LITERAL("\1\0\n\0\2\0")));
    assert_false(granule_is_text("A/CIM", LITERAL(">\n")));
}

static const char PROGRAM[] = "\xF4\x42\x0A\0\xB2 \"Hi\"\0"
                              "\xFE\x42\x14\0X\xD5"
                              "2\xD1"
                              "3\0"
                              "\0\0";

static void assert_decodes_to_program(const char *name, const uint8_t *bytes, size_t size) {
    Listing listing;
    assert_int_equal(granule_identify(name, bytes, size, NULL), GRANULE_FILE_LISTING);
    assert_true(listing_decode(bytes, size, &listing, NULL));
    listing_link(&listing.program, 0x42E9);
    assert_bytes_equal(listing.program, LITERAL(PROGRAM));
    free(listing.program.data);
}

static void every_way_of_writing_a_listing_gives_the_same_program(void **state) {
    (void)state;
    static const Sample samples[] = {
        {LITERAL("10 PRINT \"Hi\"\r20 X=2[3\r")},
        {LITERAL("10 print \"Hi\"\n20 x=2^3")},
        {LITERAL("\xEF\xBB\xBF\r\n\t10\t? \"Hi\"  \r\n  \r\n  0020 X=2↑3\r\n\x1A")},
        {LITERAL("NEW\n20 STOP\n30 STOP\n20X=2^3\n10 PRINT “Hi”\n30\nRUN\n")},
        {LITERAL("\xFF\x0B\x6A\x0A\0\xB2 \"Hi\"\0\x15\x6A\x14\0X\xD5"
                 "2\xD1"
                 "3\0\0\0junk")},
    };
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        assert_decodes_to_program("anything", samples[i].bytes, samples[i].size);
    }
    assert_decodes_to_program("old.bas", LITERAL("10 PRINT \"Hi\"\r20 X=2[3\r\x1A\1junk"));
    assert_decodes_to_program("old.bas", LITERAL("10 PRINT \"Hi\"\r20 X=2[3\r\0\0\0"));
}

#define FULL_ROW "10 A=1:PRINT \"START\":IF A=1 THEN PRINT \"GOING TO THE END\":GOTO 1"
#define FULL_STRING "10 PRINT \"THIS SENTENCE IS LONG ENOUGH TO RUN OVER THE EDGE OF T"

// Whether dropped or put on a disk, `kept` must give the program `clean`.
static void assert_read_as(const char *kept, const char *clean, const char *warning) {
    const uint8_t *bytes = (const uint8_t *)kept;
    Listing got;
    Listing expected;
    GranuleMessage message;
    assert_int_equal(granule_identify("a.txt", bytes, strlen(kept), NULL), GRANULE_FILE_LISTING);
    assert_true(listing_decode(bytes, strlen(kept), &got, &message));
    assert_string_equal(message.text, warning);
    assert_true(listing_decode((const uint8_t *)clean, strlen(clean), &expected, NULL));
    assert_bytes_equal(got.program, expected.program.data, expected.program.size);
    free(got.program.data);
    free(expected.program.data);
    GranuleBytes put;
    assert_true(granule_text_to_dos("A/BAS", bytes, strlen(kept), &put, &message));
    assert_bytes_equal(put, (const uint8_t *)clean, strlen(clean));
    assert_string_equal(message.text, warning);
    free(put.data);
}

static void what_surrounds_a_program_is_skipped_and_named(void **state) {
    (void)state;
    assert_read_as("LUNAR LANDER\n1980 by A. Writer\n\n10 END\n", "10 END\r",
                   "lines 1 and 2 of the file are not part of the program, and were skipped");
    assert_read_as("10 CLS\n' a note\n20 END\n", "10 CLS\r20 END\r",
                   "line 2 of the file is not part of the program, and was skipped");
    assert_read_as(">10 PRINT 42\n>RUN\n 42\nREADY\n>\n", "10 PRINT 42\r",
                   "lines 3 and 4 of the file are not part of the program, and were skipped");
    assert_read_as("5 COLOR 1\n10 END\n", "5 COLOR 1\r10 END\r", "");
    media_assert_refused(LITERAL("Notes\nTo\ntry\nit,\ntype\n10 PRINT 1\n"), "text, but neither");
    media_assert_refused(LITERAL("1 Take the disk\n2 Wait\n"), "text, but neither");
}

static void a_line_feed_within_a_line_survives_any_line_ends(void **state) {
    (void)state;
    static const char clean[] = "10 CLS\n :CLS\n :CLS\n :CLS\r20 END\r";
    assert_read_as(clean, clean, "");
    assert_read_as("10 CLS\n :CLS\n :CLS\n :CLS\r\n20 END\r\n", clean, "");
    assert_read_as("10 CLS\n :CLS\n :CLS\n :CLS\n20 END\n", clean, "");
    assert_read_as("10 IF A THEN\n20\r\n20 END\r\n", "10 IF A THEN\n20\r20 END\r",
                   "line 2 of the file was joined to the line before");
    assert_read_as("10 CLS\n20 END\r\n", "10 CLS\r20 END\r", "");
}

static void a_wrapped_line_is_joined_and_never_silently(void **state) {
    (void)state;
    static const char joined[] = "line 2 of the file was joined to the line before";
    static const char *const rests[] = {"00", "5:END", "5 ELSE 20", "50 END", "0,20"};
    for (size_t i = 0; i < COUNT_OF(rests); i++) {
        char kept[128];
        char clean[128];
        snprintf(kept, sizeof kept, FULL_ROW "\n%s\n20 END\n", rests[i]);
        snprintf(clean, sizeof clean, FULL_ROW "%s\r20 END\r", rests[i]);
        assert_read_as(kept, clean, joined);
    }
    assert_read_as(FULL_STRING "\nHE SCREEN\"\n", FULL_STRING "HE SCREEN\"\r", joined);
    assert_read_as(FULL_STRING "\n15 FOR ALL\"\n", FULL_STRING "15 FOR ALL\"\r", joined);
    assert_read_as(FULL_STRING "HE\nSCREEN\"\n", FULL_STRING "HE SCREEN\"\r", joined);
    assert_read_as(
        FULL_ROW "\n20 A=1:PRINT \"START\":IF A=1 THEN PRINT \"GOING TO THE END\":GOSUB\n30\n",
        FULL_ROW "\r20 A=1:PRINT \"START\":IF A=1 THEN PRINT \"GOING TO THE END\":GOSUB 30\r",
        "line 3 of the file was joined to the line before");
    assert_read_as(FULL_ROW "\n:" FULL_ROW "\n:END\n", FULL_ROW ":" FULL_ROW " :END\r", "");
    assert_read_as(FULL_ROW "\n20 END\n", FULL_ROW "\r20 END\r", "");
    assert_read_as(FULL_ROW "0\n0\n20 END\n", FULL_ROW "0\r0\r20 END\r",
                   "line 2 of the file may be the rest of the line before");
}

static void carets_in_a_using_format_are_up_arrows(void **state) {
    (void)state;
    assert_read_as("10 F$=\"#.#^^^^ ^^^^\"\n", "10 F$=\"#.#[[[[ ^^^^\"\r", "");
}

static void control_codes_and_padding_do_not_hide_a_listing(void **state) {
    (void)state;
    assert_read_as("10 PRINT \"AB\bC\"\n", "10 PRINT \"AB\bC\"\r", "");
    assert_decodes_to_program("a.txt", LITERAL("10 PRINT \"Hi\"\r20 X=2[3\r\0\0\0"));
}

static void a_model_4_program_is_named(void **state) {
    (void)state;
    media_assert_refused(LITERAL("\xFF\x0B\x80\x0A\0\x91 \"OK\"\0\0\0"), "for the Model 4");
    assert_int_equal(granule_identify("a", LITERAL("\xFF\xF0\x42\x0A\0\xFF\x14\0\0\0"), NULL),
                     GRANULE_FILE_LISTING); // a token of an extended Level II
    // 10 GOTO 10, whose number is in binary
    media_assert_refused(LITERAL("\xFF\x0A\x80\x0A\0\x89 \x0E\x0A\0\0\0\0"), "for the Model 4");
}

static void a_line_that_cannot_be_used_is_reported_with_its_number(void **state) {
    (void)state;
    media_assert_refused(LITERAL("10 END\n\nPRINT X\n20 END\n"),
                         "line 3 of the file has no line number: PRINT X");
    media_assert_refused(LITERAL("10 END\n65530 END\n"),
                         "line 2 of the file has a line number above 65529");
    media_assert_refused(LITERAL("10 END\n20 X=\xA3\n"),
                         "line 20 (line 2 of the file) has a character");
    media_assert_refused(LITERAL("10 END\n20 X=π\n"),
                         "line 20 (line 2 of the file) has a character");
    char line[400];
    snprintf(line, sizeof line, "10 END\n70 REM%0300d\n", 0);
    media_assert_refused((uint8_t *)line, strlen(line), "line 70 (line 2 of the file) is longer");
    GranuleMessage message;
    assert_int_equal(
        granule_identify("a.bas", LITERAL("\xFF\xF0\x42\x0A\0\x80\0\xF8\x42\x14\0\xB2"), &message),
        GRANULE_FILE_UNKNOWN);
    assert_mentions(message.text, "breaks off after line 10");
}

static void a_program_larger_than_memory_is_refused(void **state) {
    (void)state;
    GranuleBytes text = {0};
    for (int number = 0; number < 300; number++) {
        char line[256];
        media_append(&text, line, (size_t)snprintf(line, sizeof line, "%d REM%0200d\n", number, 0));
    }
    media_assert_refused(text.data, text.size, "too long for the Model I's memory");
    free(text.data);
}

static void disk_basic_is_needed_only_for_its_own_words(void **state) {
    (void)state;
    static const struct {
        const char *text;
        bool needed;
    } cases[] = {
        {"1 OPEN\"I\",1,F$", true},
        {"1 DEF FNA(X)=X", true},
        {"1 A=&HFF", true},
        {"1 IF A THEN MID$(A$,1)=B$", true},
        {"1 A$=MID$(B$,1):DEFINT A", false},
        {"1 ?\"&\xA2\":DATA &:REM OPEN &", false},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Listing listing;
        assert_true(
            listing_decode((const uint8_t *)cases[i].text, strlen(cases[i].text), &listing, NULL));
        assert_int_equal(listing.needs_disk_basic, cases[i].needed);
        free(listing.program.data);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_and_line_end_gives_the_same_text),
        cmocka_unit_test(the_model_1s_own_text_is_unchanged),
        cmocka_unit_test(other_characters_get_their_nearest_match),
        cmocka_unit_test(jobs_and_programs_are_made_fit_to_run),
        cmocka_unit_test(binary_files_are_not_text),
        cmocka_unit_test(every_way_of_writing_a_listing_gives_the_same_program),
        cmocka_unit_test(what_surrounds_a_program_is_skipped_and_named),
        cmocka_unit_test(a_line_feed_within_a_line_survives_any_line_ends),
        cmocka_unit_test(a_wrapped_line_is_joined_and_never_silently),
        cmocka_unit_test(carets_in_a_using_format_are_up_arrows),
        cmocka_unit_test(control_codes_and_padding_do_not_hide_a_listing),
        cmocka_unit_test(a_model_4_program_is_named),
        cmocka_unit_test(a_line_that_cannot_be_used_is_reported_with_its_number),
        cmocka_unit_test(a_program_larger_than_memory_is_refused),
        cmocka_unit_test(disk_basic_is_needed_only_for_its_own_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
