#include "cli/run.h"

#include <stdlib.h>

#include "cli/host.h"
#include "cli/run_steps.h"

enum { EXIT_TIMED_OUT = 1 };

static int run(const RunOptions *options) {
    Session session;
    int status = EXIT_BAD_INPUT;
    if (session_open(&session, options)) {
        if (options->step_count == 0) {
            steps_run_to_prompt(&session);
        }
        status = steps_run(&session) ? EXIT_SUCCESS : EXIT_TIMED_OUT;
        print_screen(session.machine);
        status = session_save(&session) ? status : EXIT_BAD_INPUT;
    }
    session_close(&session);
    return status;
}

int run_command(int argc, char **argv) {
    RunOptions options;
    const bool usable = run_options_parse(&options, argc, argv) && steps_check(&options);
    int status = usable ? EXIT_SUCCESS : EXIT_BAD_INPUT;
    if (usable && options.help) {
        printf("usage: granule run [FILE...] [options] [steps]\n\n%s\n"
               "The final screen goes to standard output. The exit status is 0, or 1 if a step\n"
               "timed out, or 2 for bad usage or a bad file.\n",
               run_options_help);
    } else if (usable) {
        status = run(&options);
    }
    run_options_free(&options);
    return status;
}
