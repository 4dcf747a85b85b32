// Some programs enter the original ROM or a DOS where Granule's has other code, and some crash
// wherever they run. Such a program is stopped with a notice on the screen, until the next reset.
#ifndef ASSIST_GUARD_H
#define ASSIST_GUARD_H

#include "granule/machine.h"

// Traps the jumps, calls and returns that come from wherever a program may lie.
void guard_watch_programs(Granule *m);

// Each hears of a trapped jump, call or return while the PC is still at the instruction.
void rom_guard_jump(Granule *m, uint16_t target);
void dos_guard_jump(Granule *m, uint16_t target);
void crash_guard_jump(Granule *m, uint16_t target);
// The CPU is about to take an interrupt.
void rom_guard_note_interrupt(Granule *m);

// Watches the machine code that is being launched, until the machine next starts.
void crash_guard_arm(Granule *m);
void crash_guard_disarm(Granule *m);
void crash_guard_note_scan(Granule *m);
void crash_guard_note_write(Granule *m, uint16_t address);

// Stops the guest under three lines of text. They are to be in capitals, so that they can be read
// without the lower-case modification.
__attribute__((format(printf, 2, 3))) void guard_stop(Granule *m, const char *format, ...);

#endif
