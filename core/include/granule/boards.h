// Add-on boards, and what the host gives them.
#ifndef GRANULE_BOARDS_H
#define GRANULE_BOARDS_H

#include "granule/serial.h"

// The bits of GranuleConfig's `boards`.
enum {
    GRANULE_BOARD_JOYSTICK = 1 << 0,
    GRANULE_BOARD_HRG = 1 << 1,       // HRG1B graphics; Model I only
    GRANULE_BOARD_ORCHESTRA = 1 << 2, // Orchestra-85 and 90
    GRANULE_BOARD_SPEEDUP = 1 << 3,   // Model I only
    GRANULE_BOARD_CLOCK = 1 << 4,
    GRANULE_BOARD_SERIAL = 1 << 5, // RS-232-C
};

enum {
    GRANULE_USUAL_BOARDS = GRANULE_BOARD_JOYSTICK | GRANULE_BOARD_HRG | GRANULE_BOARD_ORCHESTRA
};

// Fits these boards and no others, while the machine runs. False if a bit is no board's.
bool granule_fit_boards(Granule *machine, unsigned boards);

// Each board's name, as the command and the page write it, from bit 0 up, and then NULL.
const char *const *granule_board_names(void);

// The joystick's lines. A game expects one of the two kinds of fire button.
enum {
    GRANULE_STICK_UP = 0x01,
    GRANULE_STICK_DOWN = 0x02,
    GRANULE_STICK_LEFT = 0x04,
    GRANULE_STICK_RIGHT = 0x08,
    GRANULE_STICK_FIRE_ALPHA = 0x10,
    GRANULE_STICK_FIRE_TRISSTICK = GRANULE_STICK_UP | GRANULE_STICK_DOWN,
};

// Holds these lines, and lets the others go. granule_release_keys lets them all go.
void granule_joystick(Granule *machine, unsigned lines);
// Whether the guest keeps reading the joystick. Most games read the arrow keys as well, so a host
// with one control for both works the stick while this is true, and the keys otherwise.
bool granule_joystick_in_use(const Granule *machine);

// Sets the clock board, which runs on in emulated time. `seconds` are counted from the start of
// 1970, in local time. A clock that is within a second of that is left alone, so a real-time host
// may call this at every frame.
void granule_set_time(Granule *machine, uint64_t seconds);

#endif
