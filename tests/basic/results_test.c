// What our BASIC must do, stated outright, so that it is checked without the original ROM too.
#include <stdio.h>
#include <string.h>

#include "support/rom_pair.h"

static void commands_give_their_results(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"PRINT 1/3;1#/3;SQR(2);1E10;.001", " .333333  .3333333333333333  1.41421  1E+10  1E-03"},
        {"PRINT USING \"$$#,###.##-\";-1234.567", " $1,234.57-"},
        {"A%=40000", "?OV ERROR"},
        {"FOR I=1 TO 0:PRINT \"ONCE\":NEXT", "ONCE"},
        {"A=1.5:FOR I=0 TO 3:PRINT PEEK(VARPTR(A)+I);:NEXT", " 0  0  64  129"},
        {"CLEAR:PRINT MEM;FRE(\"\")", " 48340  50"},
        {"PRINT PEEK(16548)+256*PEEK(16549)", " 17129"},
        {"A$=\"A\":PRINT \"AB\"=A$+\"B\"", "-1"},
        {"PRINT COS(3.14159)<-1;SIN(1.5708)>1;SQR(1-COS(3.14159)[2)", " 0  0  0"},
        {"PRINT TAN(2*ATN(1));INT(441[.5)", "-2.67018E+06  21"},
    };
    Granule *machine = guest_in_basic(OWN_ROM);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char expected[GRANULE_SCREEN_TEXT_SIZE];
        (void)snprintf(expected, sizeof expected, "\n%s\nREADY\n", cases[i][1]);
        guest_enter(machine, "CLS");
        guest_enter(machine, cases[i][0]);
        guest_assert_shows(machine, expected);
    }
    granule_free(machine);
}

static Granule *at_memory_size(int ram_kb) {
    GranuleConfig config = granule_default_config();
    config.disk_controller = false;
    config.ram_kb = ram_kb;
    Granule *machine = guest_new(OWN_ROM, &config);
    guest_wait(machine, "MEMORY SIZE?");
    return machine;
}

// The figures are those of the original ROM.
static void memory_size_sets_the_free_memory(void **state) {
    (void)state;
    static const struct {
        int ram_kb;
        const char *answer, *free;
    } cases[] = {
        {16, "", " 15572\n"},      {32, "", " 31956\n"},      {48, "", " 48340\n"},
        {16, "32000", " 14803\n"}, {48, "60000", " 42803\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Granule *machine = at_memory_size(cases[i].ram_kb);
        guest_enter(machine, cases[i].answer);
        guest_enter(machine, "PRINT MEM");
        guest_assert_shows(machine, cases[i].free);
        granule_free(machine);
    }
}

static void a_bad_memory_size_is_asked_for_again(void **state) {
    (void)state;
    static const char *const answers[] = {"17000", "40000", "70000", "BIG", "-5", "1{BREAK}X"};
    Granule *machine = at_memory_size(16);
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        guest_enter(machine, answers[i]);
        guest_assert_lacks(machine, "READY");
    }
    guest_enter(machine, "");
    guest_assert_shows(machine, "READY");
    granule_free(machine);
}

static void starting_again_asks_for_the_memory_size(void **state) {
    (void)state;
    Granule *machine = guest_in_basic(OWN_ROM);
    guest_enter(machine, "SYSTEM\n/0\n32000\nPRINT MEM");
    guest_assert_shows(machine, " 14803\n");
    granule_free(machine);
}

static void programs_can_leave_by_the_banner(void **state) {
    (void)state;
    Granule *machine = guest_in_basic(OWN_ROM);
    guest_enter(machine, "10 REM KEPT\nSYSTEM\n/252\nLIST");
    guest_assert_shows(machine, "GRANULE BASIC\nREADY\n>LIST\n10 REM KEPT");
    granule_free(machine);
}

static void new_can_be_undone(void **state) {
    (void)state;
    Granule *machine = guest_in_basic(OWN_ROM);
    guest_enter(machine, "10 PRINT \"A\"\n20 END\nNEW\nPOKE 17130,1\nSYSTEM\n/11395\nLIST");
    guest_assert_shows(machine, "LIST\n10 PRINT \"A\"\n20 END\nREADY");
    granule_free(machine);
}

static void reset_keeps_the_program(void **state) {
    (void)state;
    Granule *machine = guest_in_basic(OWN_ROM);
    guest_enter(machine, "10 CLS:A=7:CLOAD?");
    guest_type(machine, "RUN\n");
    guest_seconds(machine, 1);
    granule_reset(machine);
    guest_wait(machine, "READY");
    assert_false(granule_deck(machine).motor);
    guest_enter(machine, "PRINT A:LIST");
    guest_assert_shows(machine, " 7\n10 CLS:A=7:CLOAD");
    granule_free(machine);
}

static void a_program_can_fill_the_memory(void **state) {
    (void)state;
    Granule *machine = at_memory_size(16);
    guest_enter(machine, "17600");
    for (int line = 1; !strstr(guest_screen(machine), "?OM ERROR"); line++) {
        char text[64];
        assert_true(line < 20);
        (void)snprintf(text, sizeof text, "%d REM 123456789012345678901234567890", line);
        guest_enter(machine, text);
    }
    guest_enter(machine,
                "1 REM A LINE THAT IS MUCH LONGER THAN THE ONE THAT IT IS TO REPLACE HERE");
    guest_enter(machine, "CLS:LIST -3");
    guest_assert_shows(machine, "2 REM 123456789012345678901234567890\n3 REM 1");
    granule_free(machine);
}

// SHIFT and the up arrow, which a script cannot type.
static void escape_ends_an_insertion(void **state) {
    (void)state;
    Granule *machine = guest_in_basic(OWN_ROM);
    guest_enter(machine, "10 REM AC");
    guest_type(machine, "EDIT 10\n5 IB");
    granule_key_down(machine, 1, GRANULE_KEY_SHIFT);
    granule_key_down(machine, 2, GRANULE_KEY_UP);
    guest_seconds(machine, 0.3);
    granule_release_keys(machine);
    guest_enter(machine, "XD");
    guest_enter(machine, "CLS:LIST");
    guest_assert_shows(machine, "10 REM ABCD\n");
    granule_free(machine);
}

static void shift_at_pauses_a_program(void **state) {
    (void)state;
    Granule *machine = guest_in_basic(OWN_ROM);
    guest_type(machine, "FOR I=1 TO 1000:NEXT:PRINT \"DO\";\"NE\"\n");
    granule_key_down(machine, 1, GRANULE_KEY_SHIFT);
    granule_key_down(machine, 2, '`');
    guest_seconds(machine, 0.3);
    granule_release_keys(machine);
    guest_seconds(machine, 10);
    guest_assert_lacks(machine, "DONE");
    guest_type(machine, " ");
    guest_wait(machine, "DONE");
    granule_free(machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(commands_give_their_results),
        cmocka_unit_test(memory_size_sets_the_free_memory),
        cmocka_unit_test(a_bad_memory_size_is_asked_for_again),
        cmocka_unit_test(starting_again_asks_for_the_memory_size),
        cmocka_unit_test(programs_can_leave_by_the_banner),
        cmocka_unit_test(new_can_be_undone),
        cmocka_unit_test(reset_keeps_the_program),
        cmocka_unit_test(a_program_can_fill_the_memory),
        cmocka_unit_test(escape_ends_an_insertion),
        cmocka_unit_test(shift_at_pauses_a_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
