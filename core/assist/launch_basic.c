// Launching by way of BASIC: the keys that a user would press, each when the guest asks for one.
#include <stdio.h>
#include <string.h>

#include "assist/level2.h"
#include "machine/machine.h"
#include "media/listing.h"

#define PROMPT_TIME MILLISECONDS(30000) // to wait for the guest to ask, while no tape is running

// Steps that may stand among the keys.
#define SKIP_DOS "\1"              // BREAK, held as the machine starts
#define ENTER_LISTING "\2"         // the listing is put in memory
#define TO_ROM_BASIC SKIP_DOS "\n" // ENTER answers MEMORY SIZE

enum { STACK_ROOM = 100 }; // that BASIC needs above a program in order to start it

static void set_keys(Launch *launch, const char *keys) {
    snprintf(launch->keys, sizeof launch->keys, "%s", keys);
    launch->next_key = 0;
}

static void start(Granule *m, const char *keys) {
    granule_power_cycle(m);
    set_keys(&m->launch, keys);
    m->launch.deadline = now(m) + PROMPT_TIME;
    event_schedule(m, EVENT_LAUNCH, now(m) + 1);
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
    char keys[sizeof m->launch.keys];
    snprintf(keys, sizeof keys, TO_ROM_BASIC "SYSTEM\n%.*s\n%s", typable_length(contents->name),
             contents->name, contents->starts_itself ? "" : "/\n");
    start(m, contents->kind == GRANULE_TAPE_BASIC ? TO_ROM_BASIC "CLOAD\nRUN\n" : keys);
}

void launch_listing(Granule *m, Program *holder, uint16_t size, bool in_disk_basic) {
    start(m, in_disk_basic ? "BASIC\n" ENTER_LISTING "RUN\n" : TO_ROM_BASIC ENTER_LISTING "RUN\n");
    m->launch.program = holder;
    m->launch.listing_size = size;
}

// A program that does not fit gets BASIC's own message for that.
static void enter_listing(Granule *m) {
    Launch *launch = &m->launch;
    const uint16_t address = peek_word(m, LEVEL2_PROGRAM);
    if (address + launch->listing_size + STACK_ROOM > peek_word(m, LEVEL2_STRING_SPACE)) {
        set_keys(launch, "ERROR 7\n");
        return;
    }
    GranuleBytes listing = {launch->program->bytes, launch->listing_size};
    listing_link(&listing, address);
    for (uint16_t i = 0; i < launch->listing_size; i++) {
        granule_poke(m, address + i, listing.data[i]);
    }
    poke_word(m, LEVEL2_VARIABLES, address + launch->listing_size);
}

bool launch_press_keys(Granule *m) {
    Launch *launch = &m->launch;
    const char key = launch->keys[launch->next_key];
    if (!key) {
        return !keyboard_ready_for(m, STROKE_NONE) &&
               now(m) < launch->deadline; // until the last is up
    }
    if (key == SKIP_DOS[0]) {
        if (m->config.disk_controller) {
            keyboard_tap(m, PLACE_BREAK);
        }
        launch->next_key++;
        return true;
    }
    const Stroke stroke = keymap_stroke((uint8_t)key, false);
    const bool asked =
        granule_wants_key(m) && keyboard_ready_for(m, stroke) && !attention_in_handler(m);
    if (asked || cassette_awaited(m)) {
        launch->deadline = now(m) + PROMPT_TIME;
    }
    launch->next_key += asked;
    if (asked && key == ENTER_LISTING[0]) {
        enter_listing(m);
    } else if (asked) {
        keyboard_tap(m, stroke_as_typed(stroke));
        attention_note_key(m);
    }
    return now(m) < launch->deadline;
}

bool launch_is_sound(const Launch *launch) {
    const bool enters_listing = memchr(launch->keys, ENTER_LISTING[0], sizeof launch->keys);
    return launch->program || (!enters_listing && (launch->keys[0] || launch->deadline == 0));
}
