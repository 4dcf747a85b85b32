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

static void a_line_that_cannot_be_used_is_reported_with_its_number(void **state) {
    (void)state;
    media_assert_refused(LITERAL("10 END\n\nPRINT X\n"),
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
        cmocka_unit_test(a_line_that_cannot_be_used_is_reported_with_its_number),
        cmocka_unit_test(a_program_larger_than_memory_is_refused),
        cmocka_unit_test(disk_basic_is_needed_only_for_its_own_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
