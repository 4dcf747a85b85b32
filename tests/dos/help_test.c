// HELP, and the sample chain file TOUR/JCL.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "support/library.h"

#define MORE "PRESS ENTER FOR MORE"

enum { LIST_SIZE = 4096 };

// Every page of the list, one after another.
static const char *whole_list(Granule *m) {
    static char list[LIST_SIZE];
    list[0] = '\0';
    for (dos_command(m, "HELP");; guest_enter(m, "")) {
        const size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "\n%s", guest_screen(m));
        if (!strstr(guest_screen(m), MORE)) {
            return list;
        }
    }
}

static void expect_topic(Granule *m, const char *list, const char *name) {
    char text[GRANULE_COLUMNS];
    snprintf(text, sizeof text, "\n%-8s", name);
    assert_non_null(strstr(list, text));
    snprintf(text, sizeof text, "HELP %s", name);
    dos_command(m, text);
    snprintf(text, sizeof text, "\n%s", name);
    guest_assert_shows(m, text); // the syntax, after the summary
}

static void every_command_has_a_line_and_a_screen(void **state) {
    Granule *m = *state;
    const char *list = whole_list(m);
    guest_assert_shows(m, "VTOS READY");
    char names[GRANULE_SCREEN_TEXT_SIZE];
    snprintf(names, sizeof names, "%s FORMAT BACKUP BASIC CAVERN PATCH", dos_command(m, "LIB") + 4);
    memset(strstr(names, "VTOS READY\n_"), ' ', strlen("VTOS READY\n_"));
    int count = 0;
    for (const char *name = strtok(names, " \n"); name; name = strtok(NULL, " \n")) {
        expect_topic(m, list, name);
        count++;
    }
    assert_int_equal(count, 36 + 5);
}

static void each_topic_fits_the_screen_just_as_it_was_written(void **state) {
    Granule *m = *state;
    FILE *source = fopen(SOURCE_DIR "/disks/programs/help/help.txt", "r");
    assert_non_null(source);
    char topic[GRANULE_SCREEN_TEXT_SIZE] = "";
    for (size_t used = 0; !feof(source);) {
        const int character = fgetc(source);
        if (character != EOF && (character != '\n' || topic[used - 1] != '\n')) {
            topic[used++] = (char)toupper(character);
            continue;
        }
        topic[used] = '\0';
        used = 0;
        char line[GRANULE_COLUMNS];
        snprintf(line, sizeof line, "HELP %.8s", topic);
        dos_command(m, line);
        guest_assert_shows(m, topic);
        guest_assert_shows(m, "\nVTOS READY");
    }
    fclose(source);
}

static void a_topic_is_a_whole_word_in_either_case(void **state) {
    Granule *m = *state;
    dos_expect(m, "help   lib please", "LIB     LIST THE NAMES OF THE COMMANDS\nLIB\n");
    static const char *const lines[] = {"HELP LI", "HELP LIBRARY", "HELP ?"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        expect_failure(m, lines[i], "NO SUCH TOPIC. HELP ALONE LISTS THEM");
    }
}

static void break_ends_the_list_and_a_chain_does_not_wait(void **state) {
    Granule *m = *state;
    dos_command(m, "HELP");
    guest_assert_shows(m, MORE);
    guest_type(m, "{BREAK}");
    guest_wait(m, "VTOS READY");
    guest_assert_lacks(m, MORE);
    guest_assert_lacks(m, "DIR  ");
    dos_put_text(m, 1, "JOB/JCL", "HELP\n");
    dos_command(m, "CHAIN =JOB");
    guest_assert_shows(m, "XFER");
    guest_assert_shows(m, "CHAINING COMPLETED");
}

static void the_tour_pauses_asks_and_ends(void **state) {
    Granule *m = *state;
    guest_type(m, "!TOUR\n");
    guest_wait(m, "ROOM IS LEFT");
    guest_assert_shows(m, "CAVERN/CMD");
    guest_settle(m);
    hold_keys(m, "\n", 0.1);
    guest_wait(m, "BUILT-IN COMMANDS");
    guest_assert_shows(m, "SPACE=");
    guest_settle(m);
    hold_keys(m, "\n", 0.1);
    guest_wait(m, "WHICH?");
    guest_assert_shows(m, "XFER");
    guest_type(m, "2");
    guest_wait(m, "CHAINING COMPLETED");
    guest_assert_shows(m, "\nLIST TOUR/JCL\n///\n");
}

static void the_tour_takes_symbols_and_starts_the_game(void **state) {
    Granule *m = *state;
    guest_type(m, "CHAIN TOUR (QUICK,DRIVE=1)\n");
    guest_wait(m, "--- DRIVE 1");
    guest_wait(m, "WHICH?");
    guest_type(m, "1");
    guest_wait(m, "PRESS SPACE TO START");
    guest_type(m, "{BREAK}");
    guest_wait(m, "CHAINING COMPLETED");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(every_command_has_a_line_and_a_screen),
        DOS_TEST(each_topic_fits_the_screen_just_as_it_was_written),
        DOS_TEST(a_topic_is_a_whole_word_in_either_case),
        DOS_TEST(break_ends_the_list_and_a_chain_does_not_wait),
        DOS_TEST(the_tour_pauses_asks_and_ends),
        DOS_TEST(the_tour_takes_symbols_and_starts_the_game),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
