// The add-on boards that the visitor has chosen, and the time for the clock.
#include <string.h>

#include "bridge/bridge.h"

static unsigned chosen = GRANULE_USUAL_BOARDS;

// A name that is no board's is passed over.
EXPORTED void web_choose_board(const char *name, bool on) {
    for (int i = 0; granule_board_names()[i]; i++) {
        const unsigned board = 1U << i;
        // A snapshot's own boards stay until the visitor says otherwise.
        if (strcmp(granule_board_names()[i], name) == 0 && on != ((chosen & board) != 0)) {
            const unsigned fitted = granule_config(front.machine).boards;
            granule_fit_boards(front.machine, on ? fitted | board : fitted & ~board);
            chosen ^= board;
        }
    }
}

// For each frame. A snapshot may lack a board that is chosen, as all of version 1 do.
EXPORTED void web_tend_boards(double local_seconds) {
    if (!pacer_is_halted(&front.pacer, front.machine)) {
        granule_fit_boards(front.machine, granule_config(front.machine).boards | chosen);
        granule_set_time(front.machine, (uint64_t)local_seconds);
    }
}
