// Boots Granule's DOS, types DIR and prints the screen.
//
//   cc directory.c $(pkg-config --cflags --libs granule)
#include <stdio.h>

#include <granule.h>

int main(void) {
    Granule *machine = granule_new(NULL);
    if (!machine) {
        return 1;
    }
    granule_swap_disk(machine, 0, granule_system_disk());
    granule_type(machine, "DIR :0\n", NULL);
    while (granule_typing(machine) > 0 || !granule_wants_key(machine)) {
        granule_run(machine, GRANULE_CLOCK_HZ / 60);
    }

    char screen[GRANULE_SCREEN_TEXT_SIZE];
    granule_screen_text(machine, screen);
    fputs(screen, stdout);
    granule_free(machine);
    return 0;
}
