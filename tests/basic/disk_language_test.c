// Plays the conversations of disk/*.txt with our Disk BASIC on each ROM, and with LDOS's BASIC,
// which shows that the answers are the usual ones.
//
// "== title" starts afresh; a title that starts with "ours:" is not for LDOS. A line that starts
// with ">" is typed, with ENTER unless it is a key in braces. The lines after it are the answer, in
// capitals and without READY.
#include <ctype.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/dos.h"
#include "support/real_dos.h"

enum { LINE_SIZE = 256, LEAST_CONVERSATIONS = 25 };

typedef struct {
    GuestRom rom;
    bool ldos;
} Host;

typedef struct {
    Host host;
    Granule *machine; // NULL while a conversation is passed over
    char title[LINE_SIZE];
    char typed[LINE_SIZE];
    char answer[GRANULE_SCREEN_TEXT_SIZE]; // what the file has yet to account for
    int conversations, failures;
} Player;

static Granule *start_basic(Host host) {
    Granule *machine = host.ldos ? ldos_boot(host.rom) : dos_boot_disk(host.rom, dos_system_disk());
    guest_insert(machine, 1, dos_data_disk());
    guest_enter(machine, "BASIC");
    return machine;
}

// Appends a row of the screen in capitals. LDOS puts two blanks before an error's "in".
static char *append_row(char *end, const char *row) {
    for (; *row; row++) {
        if (strncmp(row, "  in ", 5) != 0) {
            *end++ = (char)toupper(*row);
        }
    }
    return stpcpy(end, "\n");
}

static void type_line(Player *player, const char *line) {
    (void)snprintf(player->typed, LINE_SIZE, "%s", line);
    dos_clear_screen(player->machine);
    guest_type(player->machine, line);
    guest_type(player->machine, line[0] == '{' ? "" : "\n");
    guest_settle(player->machine);
    char screen[GRANULE_SCREEN_TEXT_SIZE];
    (void)snprintf(screen, sizeof screen, "%s", guest_screen(player->machine));
    char *rest = screen;
    char *end = player->answer;
    *end = '\0';
    for (size_t row = 0; rest; row++) {
        const char *text = strsep(&rest, "\n");
        const bool is_prompt = strcmp(text, "READY") == 0 || strcmp(text, ">_") == 0;
        if (row > strlen(line) / GRANULE_COLUMNS && *text && !is_prompt) {
            end = append_row(end, text);
        }
    }
}

static void give_up(Player *player, const char *wanted) {
    print_error("%s: after %s, wanted \"%s\" but there was:\n%s\n", player->title, player->typed,
                wanted, player->answer);
    player->failures++;
    granule_free(player->machine);
    player->machine = NULL;
}

static void expect_row(Player *player, const char *row) {
    const size_t size = strlen(row);
    if (strncmp(player->answer, row, size) != 0 || player->answer[size] != '\n') {
        give_up(player, row);
        return;
    }
    const char *rest = player->answer + size + 1;
    memmove(player->answer, rest, strlen(rest) + 1);
}

static void expect_no_more(Player *player) {
    if (player->machine && player->answer[0]) {
        give_up(player, "");
    }
}

static void end_conversation(Player *player) {
    expect_no_more(player);
    granule_free(player->machine);
    player->machine = NULL;
    player->answer[0] = '\0';
}

static void take_line(Player *player, const char *line) {
    if (strncmp(line, "== ", 3) == 0) {
        end_conversation(player);
        if (!player->host.ldos || strncmp(line, "== ours:", 8) != 0) {
            (void)snprintf(player->title, LINE_SIZE, "%s", line + 3);
            player->machine = start_basic(player->host);
            player->conversations++;
        }
    } else if (line[0] == '>') {
        expect_no_more(player);
        if (player->machine) {
            type_line(player, line + 1);
        }
    } else if (player->machine) {
        expect_row(player, line);
    }
}

static void every_conversation_holds(void **state) {
    Player player = {.host = *(Host *)*state};
    granule_free(start_basic(player.host)); // skips the test, if it must, before files are open
    glob_t files;
    assert_int_equal(glob(SOURCE_DIR "/tests/basic/disk/*.txt", 0, NULL, &files), 0);
    for (char **path = files.gl_pathv; *path; path++) {
        FILE *file = fopen(*path, "r");
        assert_non_null(file);
        for (char line[LINE_SIZE]; fgets(line, sizeof line, file);) {
            char *rest = line;
            take_line(&player, strsep(&rest, "\r\n"));
        }
        (void)fclose(file);
    }
    globfree(&files);
    end_conversation(&player);
    print_message("%d conversations\n", player.conversations);
    assert_true(player.conversations >= LEAST_CONVERSATIONS);
    assert_int_equal(player.failures, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        {"ours on our ROM", every_conversation_holds, NULL, NULL, &(Host){OWN_ROM, false}},
        {"ours on the original", every_conversation_holds, NULL, NULL,
         &(Host){ORIGINAL_ROM, false}},
        {"LDOS's on the original", every_conversation_holds, NULL, NULL,
         &(Host){ORIGINAL_ROM, true}},
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
