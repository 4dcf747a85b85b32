// The CHAIN command and its compiler. What a running chain does is tested elsewhere.
#include <stdio.h>
#include <string.h>

#include "support/library.h"

#define INVALID "INVALID JCL FORMAT, PROCESSING ABORTED"
#define COMPLETED "\nCHAINING COMPLETED\n"

enum { TEXT_SIZE = 4096 };

// Asserts that `source`, compiled with `symbols`, shows nothing and gives `output`.
static void expect_compiled(Granule *m, const char *source, const char *symbols,
                            const char *output) {
    char line[TEXT_SIZE];
    snprintf(line, sizeof line, "CHAIN $JOB %s", symbols);
    dos_put_text(m, 1, "JOB/JCL", source);
    dos_expect(m, line, "");
    dos_assert_text(m, 0, "SYSTEM/JCL", output);
}

// Asserts that compiling `source` stops at `faulty`, and runs nothing.
static void expect_invalid(Granule *m, const char *source, const char *faulty) {
    char shown[TEXT_SIZE];
    snprintf(shown, sizeof shown, "-->%s\n" INVALID "\n", faulty);
    dos_put_text(m, 1, "JOB/JCL", source);
    dos_expect(m, "CHAIN JOB (T)", shown);
    dos_assert_text(m, 0, "SYSTEM/JCL", "");
}

static void append_repeated(char text[TEXT_SIZE], const char *piece, int times) {
    for (int i = 0; i < times; i++) {
        const size_t used = strlen(text);
        snprintf(text + used, TEXT_SIZE - used, piece, i, i);
    }
}

static void a_job_with_every_common_construct_compiles(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "JOB/JCL",
                 "//. BUILDING FOR DRIVE #D#\n//IF FULL,ALL\nDIR :#D# (A)\n//ELSE\nDIR :#D#\n"
                 "//END\nPAUSE DISK ##2 FOR #WHO#\n");
    dos_expect(m, "CHAIN $JOB (D=1,ALL)", "//. BUILDING FOR DRIVE 1\n");
    dos_assert_text(m, 0, "SYSTEM/JCL", "DIR :1 (A)\n//PAUSE DISK #2 FOR #WHO#\n");
    dos_assert_consistent(m, 0);
}

static void each_form_compiles_or_runs(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "JOB/JCL", ". #A#\n");
    dos_put_text(m, 1, "JOB/TXT", ". TEXT\n");
    expect_failure(m, "CHAIN *", "FILE NOT IN DIRECTORY");
    dos_expect(m, "CHAIN JOB (A=ONE)", ". ONE\n" COMPLETED);
    dos_expect(m, "chain  $ job (a=two)", "");
    dos_expect(m, "CHAIN = JOB (A=THREE) IGNORED", ". #A#\n" COMPLETED);
    dos_expect(m, "CHAIN *", ". TWO\n" COMPLETED);
    dos_expect(m, "!JOB(A=FOUR", ". FOUR\n" COMPLETED);
    dos_expect(m, "CHAIN JOB/TXT:1", ". TEXT\n" COMPLETED);
    dos_expect(m, "CHAIN *", ". TEXT\n" COMPLETED);
}

static void a_chain_within_a_chain_replaces_it(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "INNER/JCL", ". THE INNER JOB, WHICH IS THE LONGER\n");
    dos_put_text(m, 1, "RUN/JCL", "CHAIN INNER\n. OUTER\n");
    dos_put_text(m, 1, "MAKE/JCL", "CHAIN $INNER\n. OUTER\n");
    dos_expect(m, "CHAIN RUN", "CHAIN INNER\n. THE INNER JOB, WHICH IS THE LONGER\n" COMPLETED);
    dos_expect(m, "CHAIN MAKE", "CHAIN $INNER\n" COMPLETED);
    dos_expect(m, "CHAIN =MAKE", "CHAIN $INNER\n. OUTER\n" COMPLETED);
}

static void symbol_lists_take_every_form(void **state) {
    Granule *m = *state;
    const char *source = "#A#-#B#-#C#\n";
    expect_compiled(m, source, "(A=1,B=OFF C=3)", "1-OFF-3\n");
    expect_compiled(m, source, "( A=1 ,, )(B=2) (C", "1-2-#C#\n");
    expect_compiled(m, source, "(A=PROG/BAS.KEY:1,B=,C=X) ", "PROG-#B#-X\n");
    expect_compiled(m, "#A#\n", "(A=123456789012345678901234567890ABCD)",
                    "123456789012345678901234567890AB\n");
    expect_compiled(m, source, "", "#A#-#B#-#C#\n");
}

static void names_count_eight_characters_in_either_case(void **state) {
    expect_compiled(*state, "#LONGNAME# #longnamer# #LongNam# #1#\n//assign v=low\n#V#\n",
                    "(LONGNAMES=X,LONGNAM=Y,1=Z)", "X X Y Z\nLOW\n");
}

static void a_semicolon_asks_for_more_symbols(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "JOB/JCL", ". #A##B##C#\n");
    dos_expect(m, "ROUTE *JL TO LOG:1", "");
    dos_command(m, "CHAIN JOB (A=1);");
    guest_assert_shows(m, "(A=1);\n?_");
    guest_enter(m, "(B=2);");
    guest_enter(m, "(C=3)");
    guest_assert_shows(m, "?(B=2);\n?(C=3)\n. 123\n" COMPLETED);
    dos_command(m, "RESET *JL");
    dos_command(m, "LIST LOG");
    guest_assert_shows(m, "  (B=2);\n");

    dos_command(m, "CHAIN JOB (A=1);");
    guest_type(m, "{BREAK}");
    guest_settle(m);
    guest_assert_shows(m, "PARAMETER ERROR");
}

static void bad_command_lines_are_refused(void **state) {
    Granule *m = *state;
    static const char *const cases[][2] = {
        {"CHAIN", "FILE SPEC REQUIRED!"},
        {"CHAIN $", "FILE SPEC REQUIRED!"},
        {"CHAIN =", "FILE SPEC REQUIRED!"},
        {"CHAIN *PR", "FILE SPEC REQUIRED!"},
        {"CHAIN $*KI", "FILE SPEC REQUIRED!"},
        {"CHAIN NOSUCH", "FILE NOT IN DIRECTORY"},
        {"CHAIN =NOSUCH", "FILE NOT IN DIRECTORY"},
        {"CHAIN JOB STRAY", "PARAMETER ERROR"},
        {"CHAIN JOB (A) STRAY", "PARAMETER ERROR"},
        {"CHAIN JOB (=1)", "PARAMETER ERROR"},
        {"CHAIN JOB (A=1=2)", "PARAMETER ERROR"},
        {"CHAIN JOB (A=#B#)", "PARAMETER ERROR"},
        {"CHAIN JOB (A,B)(A=1)", "MULTIPLY DEFINED PARAMETER"},
    };
    dos_put_text(m, 1, "JOB/JCL", "LIB\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_failure(m, cases[i][0], cases[i][1]);
    }
    assert_false(dos_exists(m, 0, "SYSTEM/JCL"));
}

static void expressions_bind_not_then_and_then_or(void **state) {
    static const struct {
        const char *expression;
        bool value;
    } cases[] = {
        {"T", true},     {"F", false},       {"-T", false},    {"-F", true},
        {"T.T", true},   {"T.F", false},     {"F.T", false},   {"F,T", true},
        {"F,F", false},  {"T,F.F", true},    {"F.F,T", true},  {"F.T,T.F", false},
        {"-F.T", true},  {"-T,-T.T", false}, {"T.-F.T", true}, {"", false},
        {"T,(((", true}, {" F , t ", true},  {"F  ", false},
    };
    char source[TEXT_SIZE] = "";
    char output[TEXT_SIZE] = "";
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        sprintf(source + strlen(source), "//IF %s\n%zu YES\n//ELSE\n%zu NO\n//END\n",
                cases[i].expression, i, i);
        sprintf(output + strlen(output), "%zu %s\n", i, cases[i].value ? "YES" : "NO");
    }
    expect_compiled(*state, source, "(T)", output);
}

static void blocks_nest_and_may_be_left_open(void **state) {
    Granule *m = *state;
    expect_compiled(m,
                    "//if T\nA\n//IF F\nB\n//IF T\nC\n//ELSE\nD\n//END\n//else\nE\n//ELSE\nF\n"
                    "//end\nG\n//END\n//IF T\nH\n//IF F\nI\n",
                    "(T)", "A\nE\nG\nH\n");
    char source[TEXT_SIZE] = "";
    append_repeated(source, "//IF T\n", 40);
    append_repeated(source, "DEEP\n", 1);
    append_repeated(source, "//END\n", 40);
    expect_compiled(m, source, "(T)", "DEEP\n");
}

static void a_skipped_block_obeys_nothing(void **state) {
    expect_compiled(*state,
                    "//IF\n//SET F\n//RESET T\n//ASSIGN T=2\n//INCLUDE NOSUCH\n//QUIT\n//. HI\n"
                    "//IF ((\n//END\nPAUSE\n//END\n//IF -F\n#T#\n",
                    "(T=1)", "1\n");
}

static void set_reset_and_assign_change_symbols(void **state) {
    Granule *m = *state;
    expect_compiled(m, "//SET A,B\n//SET V\n//IF A.-B\n#A# #V#\n", "(V=KEPT)", "#A# KEPT\n");
    expect_compiled(m, "//RESET NONE\n//RESET V\n//IF -V\n//SET V\n#V#\n", "(V=GONE)", "#V#\n");
    expect_compiled(m, "//ASSIGN V=NEW REST\n#V#\n//ASSIGN V=\n//IF V\n#V#\n", "(V=OLDER)",
                    "NEW\n#V#\n");
    expect_compiled(m, "//ASSIGN X=OLD#Y#\n//ASSIGN Y=A#Y#\n//ASSIGN  Z = P/BAS\n#X# #Y# #Z#\n",
                    "(Y=9)", "OLD9 A9 P\n");
    expect_compiled(m, "//ASSIGN X=#NONE#\n//ASSIGN NONE=1\n#X#\n", "", "#NONE#\n");
}

static void other_lines_are_copied(void **state) {
    Granule *m = *state;
    const char *source = "\n. Note\n//DELAY 5\n//1\n///\n@LABEL\n/IF\n//IFFY\n//ENDS\npause\n";
    expect_compiled(m, source, "", source);
    expect_compiled(m, "PAUSED\n PAUSE\n//DELAY #N#\n####\n", "(N=5)",
                    "//PAUSED\n PAUSE\n//DELAY 5\n##\n");
}

static void a_file_may_end_in_any_way(void **state) {
    Granule *m = *state;
    expect_compiled(m, "A\nLAST", "", "A\nLAST\n");
    dos_put(m, 1, "JOB/JCL", "A\r\n\r\nB\n\nC\0D\r", 12);
    dos_expect(m, "CHAIN $JOB", "");
    dos_assert_text(m, 0, "SYSTEM/JCL", "A\n\nB\n\nC\n");
    dos_put(m, 1, "JOB/JCL", "A\r\0B\r", 5);
    dos_expect(m, "CHAIN $JOB", "");
    dos_assert_text(m, 0, "SYSTEM/JCL", "A\n");
}

static void a_short_job_leaves_nothing_of_a_long_one(void **state) {
    Granule *m = *state;
    char source[TEXT_SIZE] = "";
    append_repeated(source, ". LINE %d\n", 300);
    expect_compiled(m, source, "", source);
    expect_compiled(m, ". SHORT\n", "", ". SHORT\n");
    expect_compiled(m, "//SET A\n", "", "");
    dos_expect(m, "CHAIN JOB", "END OF FILE ENCOUNTERED\n");
    dos_assert_consistent(m, 0);
}

static void included_files_share_symbols_and_blocks(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "ONE/JCL", "#A#\n//ASSIGN B=2\n//INCLUDE TWO/TXT:1\nONE ENDS\n//IF F");
    dos_put_text(m, 1, "TWO/TXT", "TWO\n");
    expect_compiled(m, "//include one\nSKIPPED\n//END\n#B#\n//INCLUDE TWO/TXT\n", "(A=1)",
                    "1\nTWO\nONE ENDS\n2\nTWO\n");
}

static void includes_go_ten_deep(void **state) {
    Granule *m = *state;
    for (int depth = 0; depth < 10; depth++) {
        char name[16];
        char text[32];
        snprintf(name, sizeof name, "N%d/JCL", depth);
        snprintf(text, sizeof text, depth < 9 ? "//INCLUDE N%d\n%d" : "%d", depth + 1, depth + 1);
        dos_put_text(m, 1, name, text);
    }
    expect_compiled(m, "//INCLUDE N0\n", "", "10\n9\n8\n7\n6\n5\n4\n3\n2\n1\n");
    expect_invalid(m, "//INCLUDE JOB\n", "//INCLUDE JOB");
}

static void quit_shows_its_line_and_runs_nothing(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "JOB/JCL", "LIB\n//QUIT NO #A# GIVEN\nFREE\n");
    dos_expect(m, "CHAIN JOB (A=1)", "//QUIT NO #A# GIVEN\n");
    dos_assert_text(m, 0, "SYSTEM/JCL", "LIB\n");
}

static void invalid_lines_are_shown(void **state) {
    Granule *m = *state;
    static const char *const lines[] = {
        "//IF F X", "//IF (T)",  "//IF -",      "//IF F,",    "//ELSE",       "//END",
        "//SET",    "//RESET =", "//ASSIGN =1", "//ASSIGN A", "//INCLUDE",    "//INCLUDE *KI",
        "A # B",    "#T",        "#T.#",        "//. #",      "//ASSIGN A=#", "//INCLUDE NOSUCH",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        char source[TEXT_SIZE];
        snprintf(source, sizeof source, "LIB\n%s\nFREE\n", lines[i]);
        expect_invalid(m, source, lines[i]);
    }
    expect_invalid(m, "//IF F\nA # B\n//END\n", "A # B");
    expect_failure(m, "CHAIN JOB", "-->A # B\n" INVALID);
}

static void endless_lines_blocks_and_symbols_are_stopped(void **state) {
    Granule *m = *state;
    char source[TEXT_SIZE] = "";
    append_repeated(source, "#V#", 8);
    append_repeated(source, "\n", 1);
    dos_put_text(m, 1, "JOB/JCL", source);
    dos_command(m, "CHAIN JOB (V=12345678901234567890123456789012)");
    guest_assert_shows(m, INVALID);

    put_filled(m, 1, "JOB/JCL", 3000, 'X');
    dos_command(m, "CHAIN JOB");
    guest_assert_shows(m, "XX\n" INVALID);

    source[0] = '\0';
    append_repeated(source, "//IF T\n", 256);
    expect_invalid(m, source, "//IF T");

    source[0] = '\0';
    append_repeated(source, "//SET S%d\n", 200);
    expect_compiled(m, source, "", "");
    dos_expect(m, "MEMORY (HIGH=X'7FFF')", "");
    granule_poke(m, 0x8000, 0xA5);
    dos_expect(m, "CHAIN JOB", "TOO MANY SYMBOLS\n");
    assert_int_equal(granule_peek(m, 0x8000), 0xA5);
}

static void disk_faults_stop_the_compiler(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "JOB/JCL", "MEMORY\n");
    granule_disk_protect(granule_disk(m, 0), true);
    granule_disk_protect(granule_disk(m, 1), true);
    dos_expect(m, "CHAIN JOB", "CANT CREATE SYSTEM/JCL FILE!\n");
    granule_disk_protect(granule_disk(m, 1), false);
    dos_expect(m, "CHAIN $JOB", "");
    dos_assert_text(m, 1, "SYSTEM/JCL", "MEMORY\n");

    char source[TEXT_SIZE] = "";
    append_repeated(source, ". LINE %d\n", 300);
    dos_put_text(m, 1, "JOB/JCL", source);
    fill_disk(m, 1);
    dos_expect(m, "CHAIN JOB", "DISK SPACE FULL\n");
    dos_assert_text(m, 1, "SYSTEM/JCL", "");
    dos_assert_consistent(m, 1);

    uint8_t entry[32];
    dos_entry(m, 1, "JOB/JCL", entry);
    dos_spoil_sector(m, 1, entry[22], (entry[23] >> 5) * 5 + 1);
    dos_expect(m, "CHAIN JOB", "PARITY ERROR DURING READ\n");
    dos_assert_text(m, 1, "SYSTEM/JCL", "");
}

static void the_output_cannot_be_its_own_source(void **state) {
    Granule *m = *state;
    expect_compiled(m, "LIB\n", "", "LIB\n");
    dos_expect(m, "CHAIN SYSTEM", "CANT CREATE SYSTEM/JCL FILE!\n");
    dos_assert_text(m, 0, "SYSTEM/JCL", "LIB\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(a_job_with_every_common_construct_compiles),
        DOS_TEST(each_form_compiles_or_runs),
        DOS_TEST(a_chain_within_a_chain_replaces_it),
        DOS_TEST(symbol_lists_take_every_form),
        DOS_TEST(names_count_eight_characters_in_either_case),
        DOS_TEST(a_semicolon_asks_for_more_symbols),
        DOS_TEST(bad_command_lines_are_refused),
        DOS_TEST(expressions_bind_not_then_and_then_or),
        DOS_TEST(blocks_nest_and_may_be_left_open),
        DOS_TEST(a_skipped_block_obeys_nothing),
        DOS_TEST(set_reset_and_assign_change_symbols),
        DOS_TEST(other_lines_are_copied),
        DOS_TEST(a_file_may_end_in_any_way),
        DOS_TEST(a_short_job_leaves_nothing_of_a_long_one),
        DOS_TEST(included_files_share_symbols_and_blocks),
        DOS_TEST(includes_go_ten_deep),
        DOS_TEST(quit_shows_its_line_and_runs_nothing),
        DOS_TEST(invalid_lines_are_shown),
        DOS_TEST(endless_lines_blocks_and_symbols_are_stopped),
        DOS_TEST(disk_faults_stop_the_compiler),
        DOS_TEST(the_output_cannot_be_its_own_source),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
