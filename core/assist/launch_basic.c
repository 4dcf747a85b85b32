// Launching by way of BASIC.
#include <stdio.h>

#include "assist/dos.h"
#include "assist/guard.h"
#include "assist/launch_steps.h"
#include "assist/level2.h"
#include "machine/machine.h"
#include "media/listing.h"
#include "media/tape/tape.h"

enum { STACK_ROOM = 100 }; // that BASIC needs above a program in order to start it

// LDOS called its own LBASIC until version 5.3.
const char *launch_disk_basic(const Granule *m) {
    return dos_has_file(m, "LBASIC/CMD") ? "LBASIC" : dos_has_file(m, "BASIC/CMD") ? "BASIC" : NULL;
}

static Launch *launch_to_basic(Granule *m, bool in_disk_basic) {
    if (!in_disk_basic) {
        return launch_to_rom_basic(m);
    }
    Launch *launch = launch_to_dos(m);
    launch_add_text(launch, STEP_PRESS, launch_disk_basic(m));
    launch_add_text(launch, STEP_PRESS, "\n");
    launch_add(launch, STEP_REACH_BASIC);
    return launch;
}

// How much of a name can be typed as it stands. Any start of a name will do for SYSTEM.
static int typable_length(const char *name) {
    int length = 0;
    while (name[length] >= ' ' && name[length] <= 'Z' && name[length] != '?') {
        length++;
    }
    return length;
}

static const char *load_in_disk_basic(const Granule *m) {
    const DosFacts *dos = dos_facts(m);
    return tape_is_fast(granule_tape(m)) ? dos->run_fast_tape : dos->run_slow_tape;
}

void launch_tape(Granule *m, const GranuleTapeContents *contents, bool in_disk_basic) {
    char keys[LAUNCH_STEPS];
    snprintf(keys, sizeof keys, "SYSTEM\n%.*s\n%s", typable_length(contents->name), contents->name,
             contents->starts_itself ? "" : "/\n");
    launch_add_text(launch_to_basic(m, in_disk_basic), STEP_PRESS,
                    contents->kind != GRANULE_TAPE_BASIC ? keys
                    : in_disk_basic                      ? load_in_disk_basic(m)
                                                         : "CLOAD\nRUN\n");
    if (contents->kind != GRANULE_TAPE_BASIC) {
        crash_guard_arm(m);
    }
}

void launch_basic_file(Granule *m, const char *file) {
    char keys[LAUNCH_STEPS];
    snprintf(keys, sizeof keys, "RUN\"%s\"\n", file);
    launch_add_text(launch_to_basic(m, true), STEP_PRESS, keys);
}

void launch_listing(Granule *m, Program *holder, uint16_t size, bool in_disk_basic) {
    Launch *launch = launch_to_basic(m, in_disk_basic);
    launch->program = holder;
    launch->listing_size = size;
    launch_add(launch, STEP_ENTER_LISTING);
    launch_add_text(launch, STEP_PRESS, "RUN\n");
}

// A program that does not fit gets BASIC's own message for that.
void launch_enter_listing(Granule *m, Launch *launch) {
    const uint16_t address = peek_word(m, LEVEL2_PROGRAM);
    if (address + launch->listing_size + STACK_ROOM > peek_word(m, LEVEL2_STRING_SPACE)) {
        launch->count = launch->next;
        launch_add_text(launch, STEP_PRESS, "ERROR 7\n");
        return;
    }
    GranuleBytes listing = {launch->program->bytes, launch->listing_size};
    listing_link(&listing, address);
    for (uint16_t i = 0; i < launch->listing_size; i++) {
        granule_poke(m, address + i, listing.data[i]);
    }
    poke_word(m, LEVEL2_VARIABLES, address + launch->listing_size);
}
