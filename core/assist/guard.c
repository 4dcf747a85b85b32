#include "assist/guard.h"

#include <stdarg.h>
#include <stdio.h>

#include "assist/level2.h"
#include "machine/machine.h"

// Left out are the vectors, stubs and exits that the ROM puts in RAM. They return to it all the
// time.
void guard_watch_programs(Granule *m) {
    static const struct {
        uint32_t first, end;
    } PLACES[] = {
        {VIDEO_START, LEVEL2_BREAK},
        {LEVEL2_DRIVERS_END, LEVEL2_STUBS},
        {LEVEL2_STRING_SPACE, LEVEL2_DISK_WORDS},
        {LEVEL2_EXITS_END - 2, Z80_MEMORY}, // a tape starts itself by the last exit
    };
    for (size_t i = 0; i < sizeof PLACES / sizeof *PLACES; i++) {
        z80_add_traps(&m->cpu, PLACES[i].first, PLACES[i].end - PLACES[i].first,
                      Z80_TRAP_ENTER_FROM);
    }
}

void guard_stop(Granule *m, const char *format, ...) {
    enum { ROWS = 4, SIZE = ROWS * GRANULE_COLUMNS };
    char notice[SIZE] = "\n";
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(notice + 1, sizeof notice - 1, format, arguments);
    va_end(arguments);
    const char *next = notice;
    for (int cell = 0; cell < SIZE; cell++) {
        granule_poke(m, RAM_START - SIZE + cell, *next && *next != '\n' ? *next++ : ' ');
        next += *next == '\n' && (cell + 1) % GRANULE_COLUMNS == 0;
    }
    crash_guard_disarm(m);
    m->model->show_plain_text(m);
    m->cpu.state.iff1 = m->cpu.state.iff2 = false;
    m->cpu.state.after = Z80_AFTER_HALT;
}
