#include "assist/guard.h"

#include <stdio.h>

#include "machine/machine.h"

void guard_stop(Granule *m, const char *first, uint16_t address, const char *second,
                const char *third) {
    enum { ROWS = 4, SIZE = ROWS * GRANULE_COLUMNS };
    char heading[GRANULE_COLUMNS + 1];
    char notice[SIZE + 1];
    snprintf(heading, sizeof heading, "%s %04XH,", first, address);
    snprintf(notice, sizeof notice, "%-64s%-64s%-64s%-64s", "", heading, second, third);
    for (int i = 0; i < SIZE; i++) {
        granule_poke(m, RAM_START - SIZE + i, notice[i]);
    }
    m->model->show_plain_text(m);
    m->cpu.state.iff1 = m->cpu.state.iff2 = false;
    m->cpu.state.after = Z80_AFTER_HALT;
}
