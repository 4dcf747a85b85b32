// Some programs enter the original ROM or a DOS where Granule's has other code. Rather than crash,
// such a program is stopped with a notice on the screen, until the next reset.
#ifndef ASSIST_GUARD_H
#define ASSIST_GUARD_H

#include "granule/machine.h"

// Each hears of a trapped jump, call or return while the PC is still at the instruction.
void rom_guard_jump(Granule *m, uint16_t target);
void dos_guard_jump(Granule *m, uint16_t target);
// The CPU is about to take an interrupt.
void rom_guard_note_interrupt(Granule *m);

// Stops the guest under three rows of text, of which the first ends with `address`. They are in
// capitals, so that they can be read without the lower-case modification.
void guard_stop(Granule *m, const char *first, uint16_t address, const char *second,
                const char *third);

#endif
