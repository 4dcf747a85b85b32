// granule-desktop: the machine in a window.
#include <stdlib.h>
#include <string.h>

#include "desktop/keys.h"
#include "host/host.h"
#include "host/local_time.h"
#include "host/mounts.h"
#include "host/serial_link.h"

enum { FRAME_MS = 8 };

static const char USAGE[] =
    "usage: granule-desktop [options] [FILE...]\n"
    "\n"
    "Shows a TRS-80 in a window. A FILE, or one dropped on the window, is a disk, tape,\n"
    "program, ROM or snapshot, or a .zip or .gz of them.\n"
    "\n"
    "  --model 1|3    a Model I or III; otherwise the files decide\n"
    "  --write        save changed disks and the tape to their files, whenever a file is dropped\n"
    "                 and when the window closes\n"
    "  --tape FILE    put a tape in the deck without starting it; with --write it need not exist\n"
    "  --serial PATH  fit the RS-232-C board, joined to a serial port; pty makes a "
    "pseudo-terminal\n"
    "  --speedup      fit the speed-up kit\n"
    "\n"
    "Esc BREAK   Home CLEAR   Ctrl+V paste   F8 pause   F9 turbo   F10 reset   F11 full screen\n";

typedef struct {
    bool write, keep_model;
    GranuleModel model;
    unsigned boards; // besides the usual ones
    const char *tape, *serial;
    char **files;
    int file_count;
} Options;

typedef struct {
    Front front;
    Keys keys;
    Mounts mounts;
} Desktop;

// False when it is time to quit.
static bool handle_events(Desktop *desktop) {
    Front *front = &desktop->front;
    SDL_Event event;
    while (SDL_PollEvent(&event)) {
        if (event.type == SDL_QUIT) {
            return false;
        }
        if (event.type == SDL_DROPFILE) {
            mounts_open_path(&desktop->mounts, event.drop.file);
            SDL_free(event.drop.file);
        }
        front->video.stale |= event.type == SDL_WINDOWEVENT;
        keys_handle(&desktop->keys, front, &event);
        gamepad_handle(&event);
    }
    return true;
}

static bool open_files(Mounts *mounts, const Options *options) {
    for (int i = 0; i < options->file_count; i++) {
        if (!mounts_open_path(mounts, options->files[i])) {
            return false;
        }
    }
    return !options->tape || mounts_load_tape(mounts, options->tape);
}

static int run(Desktop *desktop, const Options *options) {
    Front *front = &desktop->front;
    if (!front_open(front, SDL_WINDOW_RESIZABLE)) {
        return host_complain(NULL, "cannot open a window: %s", SDL_GetError());
    }
    gamepad_start();
    GranuleConfig config = granule_config(front->machine);
    config.boards |= options->boards;
    config.model = options->model;
    granule_configure(front->machine, &config);
    granule_keep_model(front->machine, options->keep_model);
    desktop->mounts =
        mounts_new(front->machine, options->write ? CHANGES_SAVED : CHANGES_DROPPED_WITH_WARNING);
    if (!open_files(&desktop->mounts, options)) {
        return EXIT_BAD_INPUT;
    }
    SerialLink *serial = options->serial ? serial_link_open(options->serial, front->machine) : NULL;
    if (options->serial && !serial) {
        return EXIT_BAD_INPUT;
    }
    audio_open(&front->audio, front->machine);
    while (handle_events(desktop)) {
        granule_set_time(front->machine, local_time_now());
        front_frame(front, front_clock());
        serial_link_exchange(serial, front->machine);
        SDL_Delay(FRAME_MS);
    }
    mounts_save(&desktop->mounts);
    serial_link_finish(serial, front->machine);
    return serial_link_close(serial, front->machine) && !desktop->mounts.failed ? EXIT_SUCCESS
                                                                                : EXIT_BAD_INPUT;
}

int main(int argc, char **argv) {
    static Desktop desktop;
    Options options = {.boards = GRANULE_BOARD_CLOCK, .files = argv};
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0) {
            fputs(USAGE, stdout);
            return host_finish(EXIT_SUCCESS);
        }
        if (strcmp(argv[i], "--write") == 0) {
            options.write = true;
        } else if (strcmp(argv[i], "--speedup") == 0) {
            options.boards |= GRANULE_BOARD_SPEEDUP;
        } else if (strcmp(argv[i], "--model") == 0 && i + 1 < argc) {
            options.keep_model = true;
            if (!host_parse_model(argv[++i], &options.model)) {
                return host_complain("--model", "the value must be 1 or 3");
            }
        } else if (strcmp(argv[i], "--tape") == 0 && i + 1 < argc) {
            options.tape = argv[++i];
        } else if (strcmp(argv[i], "--serial") == 0 && i + 1 < argc) {
            options.boards |= GRANULE_BOARD_SERIAL;
            options.serial = argv[++i];
        } else if (argv[i][0] == '-') {
            return host_complain(argv[i], "no such option, or its value is missing (try --help)");
        } else {
            options.files[options.file_count++] = argv[i];
        }
    }
    const int status = run(&desktop, &options);
    mounts_free(&desktop.mounts);
    SDL_Quit();
    return host_finish(status);
}
