#include "cli/run.h"

#include <stdlib.h>

#include "cli/console.h"
#include "cli/run_steps.h"
#include "host/host.h"

enum { EXIT_TIMED_OUT = 1 };

static int run(Session *session) {
    if (session->options->step_count == 0) {
        steps_run_to_prompt(session);
    }
    const int status = steps_run(session) ? EXIT_SUCCESS : EXIT_TIMED_OUT;
    print_screen(session->machine);
    return status;
}

static int debug(Session *session) {
    session->trace = stdout;
    granule_rewind_start(session->machine, GRANULE_REWIND_BUDGET);
    if (!steps_run(session)) {
        return EXIT_TIMED_OUT;
    }
    return console_run(session) ? EXIT_SUCCESS : EXIT_BAD_INPUT;
}

static int run_and_save(Session *session, int (*body)(Session *session)) {
    const RunOptions *options = session->options;
    if (options->serial &&
        !(session->serial = serial_link_open(options->serial, session->machine))) {
        return EXIT_BAD_INPUT;
    }
    if (options->config.boards & GRANULE_BOARD_CLOCK) { // else a snapshot keeps its own time
        granule_set_time(session->machine, options->time);
    }
    const int status = body(session);
    const bool saved = session_save(session);
    if (!options->save_state) { // else the snapshot has them
        serial_link_finish(session->serial, session->machine);
    }
    return serial_link_close(session->serial, session->machine) && saved ? status : EXIT_BAD_INPUT;
}

static int with_session(int argc, char **argv, int (*body)(Session *session), const char *name,
                        const char *closing_help) {
    RunOptions options;
    const bool usable = run_options_parse(&options, argc, argv) && steps_check(&options);
    int status = usable && options.help ? EXIT_SUCCESS : EXIT_BAD_INPUT;
    if (usable && options.help) {
        printf("usage: granule %s [FILE...] [options] [steps]\n\n%s\n%s", name, run_options_help,
               closing_help);
    } else if (usable) {
        Session session;
        if (session_open(&session, &options)) {
            status = run_and_save(&session, body);
        }
        session_close(&session);
    }
    run_options_free(&options);
    return status;
}

int run_command(int argc, char **argv) {
    return with_session(
        argc, argv, run, "run",
        "With no steps it runs to the first prompt. The final screen goes to standard\n"
        "output. The exit status is 0, or 1 if a step timed out, or 2 for bad usage\n"
        "or a bad file.\n");
}

int debug_command(int argc, char **argv) {
    return with_session(
        argc, argv, debug, "debug",
        "After the steps the machine stops, and commands are read from standard\n"
        "input until \"quit\"; \"help\" lists them. A command that lets the machine go\n"
        "runs it for at most --timeout. In a script, a wrong command ends the run\n"
        "with exit status 2.\n");
}
