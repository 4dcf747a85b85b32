// granule-desktop: the machine in a window.
#include <stdlib.h>
#include <string.h>

#include "desktop/images.h"
#include "desktop/keys.h"
#include "host/host.h"

enum { FRAME_MS = 8 };

static const char USAGE[] =
    "usage: granule-desktop [--write] [FILE...]\n"
    "\n"
    "Shows a TRS-80 Model I in a window. A FILE, or one dropped on the window, is a disk, tape,\n"
    "program or ROM. With --write, changed disks are saved to their files when they leave a drive\n"
    "or the window closes.\n"
    "\n"
    "Esc BREAK   Home CLEAR   Ctrl+V paste   F8 pause   F9 turbo   F10 reset   F11 full screen\n";

typedef struct {
    Front front;
    Keys keys;
    Images images;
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
            images_open(&desktop->images, front->machine, event.drop.file);
            SDL_free(event.drop.file);
        }
        front->video.stale |= event.type == SDL_WINDOWEVENT;
        keys_handle(&desktop->keys, front, &event);
        gamepad_handle(&event);
    }
    return true;
}

static int run(Desktop *desktop, int file_count, char **files) {
    Front *front = &desktop->front;
    if (!front_open(front, SDL_WINDOW_RESIZABLE)) {
        return host_complain(NULL, "cannot open a window: %s", SDL_GetError());
    }
    granule_swap_disk(front->machine, 0, granule_system_disk());
    for (int i = 0; i < file_count; i++) {
        if (!images_open(&desktop->images, front->machine, files[i])) {
            return EXIT_BAD_INPUT;
        }
    }
    audio_open(&front->audio, front->machine);
    while (handle_events(desktop)) {
        front_frame(front, front_clock());
        SDL_Delay(FRAME_MS);
    }
    return images_close(&desktop->images, front->machine) ? EXIT_SUCCESS : EXIT_BAD_INPUT;
}

int main(int argc, char **argv) {
    static Desktop desktop;
    int file_count = 0;
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0) {
            return fputs(USAGE, stdout) < 0;
        }
        if (strcmp(argv[i], "--write") == 0) {
            desktop.images.write = true;
        } else if (argv[i][0] == '-') {
            return host_complain(argv[i], "no such option (try --help)");
        } else {
            argv[file_count++] = argv[i];
        }
    }
    int status = run(&desktop, file_count, argv);
    SDL_Quit();
    return status;
}
