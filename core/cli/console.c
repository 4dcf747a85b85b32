#include "cli/console.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "cli/run_steps.h"
#include "host/host.h"

// Trace lines from a command that ran the machine come before its answer.
static void print_line(void *session, const char *line) {
    session_drain(session);
    puts(line);
}

static bool carry_out(Session *session, const char *line, GranuleMessage *message) {
    Granule *machine = session->machine;
    if (!granule_debug_command(machine, line, print_line, session, message)) {
        return false;
    }
    if (!granule_debug_stopped(machine)) {
        steps_run_to_stop(session);
        const bool timed_out = !granule_debug_stopped(machine);
        if (timed_out) {
            puts("Stopped: --timeout has passed");
        }
        granule_debug_command(machine, timed_out ? "stop" : "where", print_line, session, NULL);
    }
    return true;
}

bool console_run(Session *session) {
    const bool interactive = isatty(STDIN_FILENO);
    char *line = NULL;
    size_t room = 0;
    bool ok = carry_out(session, "stop", NULL);
    for (int number = 1; ok; number++) {
        fputs(interactive ? "(granule) " : "", stdout);
        fflush(stdout);
        if (getline(&line, &room, stdin) < 0) {
            break;
        }
        line[strcspn(line, "\r\n")] = '\0';
        const char *command = line + (strncmp(line, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
        if (strcasecmp(command, "quit") == 0 || strcasecmp(command, "q") == 0) {
            break;
        }
        GranuleMessage message;
        if (!carry_out(session, command, &message)) {
            char place[32];
            snprintf(place, sizeof place, "line %d", number);
            host_complain(interactive ? NULL : place, "%s", message.text);
            ok = interactive;
        }
    }
    free(line);
    return ok;
}
