#include "cli/run_options.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/host.h"
#include "host/local_time.h"

enum { DEFAULT_TIMEOUT = 60, MOST_SECONDS = 10000000 };

const char run_options_help[] =
    "FILE is a disk image, a tape, a /CMD or Intel HEX program, a BASIC listing, a ROM or a\n"
    "snapshot, recognised by its content, or a .zip or .gz of them. With no disk in drive 0,\n"
    "Granule's own DOS starts.\n"
    "\n"
    "Options\n"
    "  --start NAME/EXT        run that program from a disk, or take it from an archive\n"
    "  --args TEXT             the command line of the program that is opened or started\n"
    "  --disk0 FILE ... --disk3 FILE   put a disk in that drive\n"
    "  --hard0 FILE, --hard1 FILE      attach a hard disk\n"
    "  --tape FILE             put a CAS or WAV tape in the deck, without starting it\n"
    "  --rom FILE              use this ROM instead of Granule's\n"
    "  --model 1|3             a Model I or III; otherwise the files decide\n"
    "  --no-disk               no disk controller: the ROM starts BASIC\n"
    "  --ram 16|32|48          kilobytes of RAM (48)\n"
    "  --doubler percom|tandy|none   the double-density board (percom)\n"
    "  --no-lower-case         stock 7-bit video RAM\n"
    "  --no-joystick, --no-hrg, --no-orchestra   leave that board out\n"
    "  --serial PATH|pty       fit the RS-232-C board, joined to a serial port or a new\n"
    "                          pseudo-terminal; the machine then runs in real time\n"
    "  --speedup               fit the speed-up kit\n"
    "  --clock now|YYYY-MM-DDTHH:MM:SS   fit the clock board, set to that time\n"
    "  --shift-capitals        type capitals with SHIFT, for a lower-case driver\n"
    "  --write                 save the guest's changes to the disk images and the tape\n"
    "  --save-tape FILE        save the tape, with what was recorded, as .cas or .wav\n"
    "  --printer FILE          save what is printed\n"
    "  --screenshot FILE.png   save the final picture\n"
    "  --load-state FILE       carry on from a snapshot\n"
    "  --save-state FILE       save a snapshot at the end\n"
    "  --trace dos,fdc         log DOS calls, controller commands or both to standard error\n"
    "  --timeout SECONDS       emulated seconds that a step may wait, tape time aside (60)\n"
    "\n"
    "Steps, run in order and as fast as the host can\n"
    "  --wait TEXT             until TEXT is on the screen\n"
    "  --type TEXT             until it is all typed; \\n is ENTER, and there are\n"
    "                          {BREAK} {CLEAR} {UP} {DOWN} {LEFT} {RIGHT}\n"
    "  --seconds N             for N emulated seconds\n"
    "  --reset                 press the reset button\n"
    "  --rewind                rewind the tape\n"
    "  --print                 print the screen now\n";

// Takes an option's value from "--name=value" or "--name value".
typedef struct {
    char **next, **end;
    const char *name;
    const char *inline_value;
    bool failed;
} Arguments;

static bool is_flag(const Arguments *arguments, const char *name) {
    return strcmp(arguments->name, name) == 0;
}

static bool is_option(const Arguments *arguments, const char *name) {
    return strcspn(arguments->name, "=") == strlen(name) &&
           strncmp(arguments->name, name, strlen(name)) == 0;
}

static void complain(Arguments *arguments, const char *cause) {
    if (!arguments->failed) {
        host_complain(arguments->name, "%s", cause);
    }
    arguments->failed = true;
}

static const char *take_value(Arguments *arguments) {
    if (arguments->inline_value) {
        return arguments->inline_value + 1;
    }
    if (arguments->next == arguments->end) {
        complain(arguments, "a value must follow; try granule run --help");
        return "";
    }
    return *arguments->next++;
}

static uint64_t take_seconds(Arguments *arguments) {
    const char *text = take_value(arguments);
    char *end = NULL;
    const double seconds = strtod(text, &end);
    if (end == text || *end || !(seconds >= 0 && seconds <= MOST_SECONDS)) {
        complain(arguments, "the value must be a number of seconds, from 0 to 10000000");
        return 0;
    }
    return (uint64_t)(seconds * GRANULE_CLOCK_HZ);
}

// Returns which of three words the value is.
static int take_choice(Arguments *arguments, const char *const words[3]) {
    const char *text = take_value(arguments);
    for (int i = 0; i < 3; i++) {
        if (strcasecmp(text, words[i]) == 0) {
            return i;
        }
    }
    char cause[80];
    snprintf(cause, sizeof cause, "the value must be %s, %s or %s", words[0], words[1], words[2]);
    complain(arguments, cause);
    return 0;
}

static unsigned take_trace(Arguments *arguments) {
    const unsigned what = granule_trace_parse(take_value(arguments));
    if (what == 0) {
        complain(arguments, "the value must be dos, fdc or dos,fdc");
    }
    return what;
}

static bool parse_step(Arguments *arguments, Step *step) {
    if (is_option(arguments, "--wait")) {
        *step = (Step){STEP_WAIT, take_value(arguments), 0};
    } else if (is_option(arguments, "--type")) {
        *step = (Step){STEP_TYPE, take_value(arguments), 0};
    } else if (is_option(arguments, "--seconds")) {
        *step = (Step){STEP_SECONDS, NULL, take_seconds(arguments)};
    } else if (is_flag(arguments, "--reset")) {
        *step = (Step){STEP_RESET, NULL, 0};
    } else if (is_flag(arguments, "--rewind")) {
        *step = (Step){STEP_REWIND, NULL, 0};
    } else if (is_flag(arguments, "--print")) {
        *step = (Step){STEP_PRINT, NULL, 0};
    } else {
        return false;
    }
    return true;
}

static bool parse_path(Arguments *arguments, RunOptions *options) {
    const struct {
        const char *name, **path;
    } paths[] = {
        {"--disk0", &options->disks[0]},
        {"--disk1", &options->disks[1]},
        {"--disk2", &options->disks[2]},
        {"--disk3", &options->disks[3]},
        {"--hard0", &options->disks[GRANULE_HARD_DRIVE]},
        {"--hard1", &options->disks[GRANULE_HARD_DRIVE + 1]},
        {"--rom", &options->rom},
        {"--tape", &options->tape},
        {"--save-tape", &options->saved_tape},
        {"--printer", &options->printer},
        {"--screenshot", &options->screenshot},
        {"--load-state", &options->load_state},
        {"--save-state", &options->save_state},
    };
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        if (is_option(arguments, paths[i].name)) {
            *paths[i].path = take_value(arguments);
            return true;
        }
    }
    return false;
}

static bool parse_board(Arguments *arguments, RunOptions *options) {
    unsigned *boards = &options->config.boards;
    if (is_option(arguments, "--clock")) {
        *boards |= GRANULE_BOARD_CLOCK;
        if (!local_time_parse(take_value(arguments), &options->time)) {
            complain(arguments, "give now, or a time from 1970 on such as 1980-07-04T09:30:00");
        }
    } else if (is_option(arguments, "--serial")) {
        *boards |= GRANULE_BOARD_SERIAL;
        options->serial = take_value(arguments);
    } else if (is_flag(arguments, "--speedup")) {
        *boards |= GRANULE_BOARD_SPEEDUP;
    } else if (is_flag(arguments, "--no-joystick")) {
        *boards &= ~GRANULE_BOARD_JOYSTICK;
    } else if (is_flag(arguments, "--no-hrg")) {
        *boards &= ~GRANULE_BOARD_HRG;
    } else if (is_flag(arguments, "--no-orchestra")) {
        *boards &= ~GRANULE_BOARD_ORCHESTRA;
    } else {
        return false;
    }
    return true;
}

static bool parse_setting(Arguments *arguments, RunOptions *options) {
    static const char *const sizes[] = {"16", "32", "48"};
    if (is_option(arguments, "--ram")) {
        options->config.ram_kb = 16 * (take_choice(arguments, sizes) + 1);
    } else if (is_option(arguments, "--model")) {
        if (!host_parse_model(take_value(arguments), &options->config.model)) {
            complain(arguments, "the value must be 1 or 3");
        }
        options->keep_model = true;
    } else if (is_option(arguments, "--doubler")) {
        options->config.doubler = take_choice(arguments, granule_doubler_names());
    } else if (is_option(arguments, "--start")) {
        options->start = take_value(arguments);
    } else if (is_option(arguments, "--args")) {
        options->args = take_value(arguments);
    } else if (is_option(arguments, "--timeout")) {
        options->timeout = take_seconds(arguments);
    } else if (is_option(arguments, "--trace")) {
        options->trace = take_trace(arguments);
    } else if (is_flag(arguments, "--no-disk")) {
        options->config.disk_controller = false;
    } else if (is_flag(arguments, "--no-lower-case")) {
        options->config.lower_case = false;
    } else if (is_flag(arguments, "--shift-capitals")) {
        options->shift_capitals = true;
    } else if (is_flag(arguments, "--write")) {
        options->write = true;
    } else if (is_flag(arguments, "--help") || is_flag(arguments, "-h")) {
        options->help = true;
    } else {
        return false;
    }
    return true;
}

bool run_options_parse(RunOptions *options, int argc, char **argv) {
    *options = (RunOptions){
        .config = granule_default_config(),
        .timeout = (uint64_t)DEFAULT_TIMEOUT * GRANULE_CLOCK_HZ,
        .files = calloc((size_t)argc + 1, sizeof *options->files),
        .steps = calloc((size_t)argc + 1, sizeof *options->steps),
    };
    if (!options->files || !options->steps) {
        host_complain(NULL, "out of memory");
        return false;
    }
    Arguments arguments = {.next = argv, .end = argv + argc};
    while (arguments.next < arguments.end && !arguments.failed) {
        arguments.name = *arguments.next++;
        arguments.inline_value = strchr(arguments.name, '=');
        if (arguments.name[0] != '-') {
            options->files[options->file_count++] = arguments.name;
        } else if (parse_step(&arguments, &options->steps[options->step_count])) {
            options->step_count++;
        } else if (!parse_path(&arguments, options) && !parse_setting(&arguments, options) &&
                   !parse_board(&arguments, options)) {
            complain(&arguments, "unknown option; try granule run --help");
        }
    }
    return !arguments.failed;
}

void run_options_free(RunOptions *options) {
    free(options->files);
    free(options->steps);
}
