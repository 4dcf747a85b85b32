// Launching by way of BASIC: the keys that a user would press, each when the guest asks for one.
#include <stdio.h>

#include "assist/launch_steps.h"
#include "assist/level2.h"
#include "machine/machine.h"
#include "media/listing.h"

enum { STACK_ROOM = 100 }; // that BASIC needs above a program in order to start it

static Launch *begin_in_basic(Granule *m, bool in_disk_basic) {
    Launch *launch = launch_begin(m, PROMPT_TIME);
    if (in_disk_basic) {
        launch_add_keys(launch, "BASIC\n");
    } else {
        launch_add(launch, STEP_SKIP_DOS);
        launch_add_keys(launch, "\n"); // answers MEMORY SIZE
    }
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

void launch_tape(Granule *m, const GranuleTapeContents *contents) {
    char keys[LAUNCH_STEPS];
    snprintf(keys, sizeof keys, "SYSTEM\n%.*s\n%s", typable_length(contents->name), contents->name,
             contents->starts_itself ? "" : "/\n");
    launch_add_keys(begin_in_basic(m, false),
                    contents->kind == GRANULE_TAPE_BASIC ? "CLOAD\nRUN\n" : keys);
}

void launch_listing(Granule *m, Program *holder, uint16_t size, bool in_disk_basic) {
    Launch *launch = begin_in_basic(m, in_disk_basic);
    launch->program = holder;
    launch->listing_size = size;
    launch_add(launch, STEP_ENTER_LISTING);
    launch_add_keys(launch, "RUN\n");
}

// A program that does not fit gets BASIC's own message for that.
void launch_enter_listing(Granule *m, Launch *launch) {
    const uint16_t address = peek_word(m, LEVEL2_PROGRAM);
    if (address + launch->listing_size + STACK_ROOM > peek_word(m, LEVEL2_STRING_SPACE)) {
        launch->count = launch->next;
        launch_add_keys(launch, "ERROR 7\n");
        return;
    }
    GranuleBytes listing = {launch->program->bytes, launch->listing_size};
    listing_link(&listing, address);
    for (uint16_t i = 0; i < launch->listing_size; i++) {
        granule_poke(m, address + i, listing.data[i]);
    }
    poke_word(m, LEVEL2_VARIABLES, address + launch->listing_size);
}
