#include "assist/launch_steps.h"

#include <stdlib.h>
#include <string.h>

#include "assist/attention.h"
#include "assist/dos.h"
#include "assist/keyboard.h"
#include "assist/level2.h"
#include "granule/showing.h"
#include "machine/machine.h"
#include "media/boot.h"
#include "media/sector.h"
#include "media/tape/tape.h"

#define PROMPT_TIME MILLISECONDS(30000) // to wait for the guest to ask, while no tape is running
#define HOLD_TIME MILLISECONDS(10000)   // a key that repeats keeps the guest from ever waiting
#define LOOK_INTERVAL MILLISECONDS(10)
#define CLOSE_LOOK_INTERVAL (MILLISECONDS(1) / 5)

enum { MOST_ANSWERS = 4 };

static Launch *launch_of(const Granule *m) {
    return m->state[DEVICE_LAUNCH];
}

static void add(Launch *launch, Step step) {
    if (launch->count < LAUNCH_STEPS) {
        launch->steps[launch->count++] = step;
    }
}

void launch_add(Launch *launch, StepKind kind) {
    add(launch, (Step){kind, 0});
}

void launch_add_text(Launch *launch, StepKind kind, const char *text) {
    for (; *text; text++) {
        add(launch, (Step){kind, (uint8_t)*text});
    }
}

// Makes a step the next, in the place of one that has been taken if there is one.
static void put_first(Launch *launch, Step step) {
    if (launch->next > 0) {
        launch->next--;
    } else {
        launch->count -= launch->count == LAUNCH_STEPS;
        memmove(launch->steps + 1, launch->steps, launch->count++ * sizeof step);
    }
    launch->steps[launch->next] = step;
}

static Launch *begin(Granule *m) {
    granule_power_cycle(m);
    launch_of(m)->deadline = now(m) + PROMPT_TIME;
    event_schedule(m, DEVICE_LAUNCH, now(m) + 1);
    return launch_of(m);
}

Launch *launch_to_dos(Granule *m) {
    GranuleDirectory directory;
    const bool has_auto =
        granule_disk_list(granule_disk(m, 0), &directory, NULL) && directory.label.auto_command[0];
    Launch *launch = begin(m);
    launch_add(launch, has_auto ? STEP_AWAIT_AUTO : STEP_REACH_DOS);
    return launch;
}

Launch *launch_to_rom_basic(Granule *m) {
    Launch *launch = begin(m);
    launch_add(launch, STEP_SKIP_DOS);
    if (m->model->rom_facts->asks_tape_rate) {
        const bool low = granule_tape(m) && !tape_is_fast(granule_tape(m));
        launch_add_text(launch, STEP_PRESS, low ? "L" : "\n"); // answers Cass?
    }
    launch_add_text(launch, STEP_PRESS, "\n"); // answers MEMORY SIZE
    return launch;
}

bool launch_pending(const Granule *m) {
    return launch_of(m)->deadline != 0;
}

static void cancel(Granule *m) {
    free(launch_of(m)->program);
    *launch_of(m) = (Launch){0};
}

static void abandon(Granule *m) {
    if (launch_pending(m)) {
        keyboard_let_go(m);
    }
    cancel(m);
}

static bool at_prompt(const Granule *m) {
    return granule_wants_key(m) && !attention_in_handler(m);
}

// Whether the guest asks for a key, and could be given `stroke`. It has time while a tape runs.
static bool is_asked_for(Granule *m, Stroke stroke) {
    const bool asked = at_prompt(m) && keyboard_ready_for(m, stroke);
    if (asked || deck_busy(&m->deck, now(m))) {
        launch_of(m)->deadline = now(m) + PROMPT_TIME;
    }
    return asked;
}

// False if the questions never end.
static bool answer(Granule *m, Launch *launch) {
    const char *text = granule_answer(granule_question(m));
    if (launch->steps[launch->next].key++ >= MOST_ANSWERS) {
        return false;
    }
    put_first(launch, (Step){STEP_PRESS, '\n'});
    for (size_t i = strlen(text); i-- > 0;) {
        put_first(launch, (Step){STEP_PRESS, (uint8_t)text[i]});
    }
    return true;
}

// Every DOS passes over its AUTO command if ENTER is held as it starts.
static void start_without_auto(Granule *m, Launch *launch) {
    launch->steps[launch->next] = (Step){STEP_REACH_DOS, 0};
    put_first(launch, (Step){STEP_LET_GO, 0});
    launch->deadline = now(m) + HOLD_TIME;
    granule_reset(m);
    keyboard_hold(m, keymap_stroke(GRANULE_KEY_ENTER, false));
}

// A DOS with a line editor of its own may not show that it wants a command, but it goes on asking.
static bool reach_dos(Granule *m, Launch *launch, bool after_auto) {
    const bool asked = is_asked_for(m, keymap_stroke(GRANULE_KEY_ENTER, false));
    const bool known = asked && granule_question(m) != GRANULE_QUESTION_NONE;
    const bool late = now(m) >= launch->deadline;
    const bool arrived = asked && !known && dos_awaits_command(m);
    if (after_auto && !arrived && (late || (asked && !known))) {
        start_without_auto(m, launch);
    } else if (arrived || (asked && !answer(m, launch))) {
        launch->next++;
    } else if (late && launch->program && launch->listing_size == 0) {
        launch_enter_program(m, launch, true);
        return false;
    }
    return true;
}

// The last key is let go as soon as its echo starts a new row, or the program might see it.
static bool finish(Granule *m) {
    if (keyboard_tapping(m) && peek_word(m, LEVEL2_CURSOR) % GRANULE_COLUMNS == 0) {
        keyboard_let_go(m);
    }
    return keyboard_tapping(m);
}

// Takes the next step if it is time to. False once there is no more to do.
static bool take_step(Granule *m, Launch *launch) {
    while (launch->next < launch->count && launch->steps[launch->next].kind == STEP_SPELL) {
        launch->next++;
    }
    if (launch->next == launch->count) {
        return finish(m);
    }
    const Step step = launch->steps[launch->next];
    const Stroke stroke = keymap_stroke(step.kind == STEP_PRESS ? step.key : '\n', false);
    switch (step.kind) {
    case STEP_SKIP_DOS:
        if (m->config.disk_controller) {
            keyboard_tap(m, PLACE_BREAK);
        }
        break;
    case STEP_ENTER_PROGRAM:
    case STEP_ENTER_ALONE:
        if (now(m) < launch->deadline && !(at_prompt(m) && !keyboard_tapping(m))) {
            return true;
        }
        launch_enter_program(m, launch, step.kind == STEP_ENTER_PROGRAM && dos_is_fitted(m));
        return false;
    case STEP_AWAIT_AUTO:
    case STEP_REACH_DOS:
        return reach_dos(m, launch, step.kind == STEP_AWAIT_AUTO);
    case STEP_LET_GO:
        if (now(m) < launch->deadline && !at_prompt(m)) {
            return true;
        }
        keyboard_let_go(m);
        attention_note_key(m);
        launch->deadline = now(m) + PROMPT_TIME;
        break;
    default:
        if (!is_asked_for(m, stroke)) {
            return true;
        }
        if (step.kind == STEP_REACH_BASIC && !basic_awaits_command(m)) {
            return answer(m, launch);
        }
        if (step.kind == STEP_PRESS) {
            keyboard_tap(m, stroke_as_typed(stroke));
            attention_note_key(m);
        }
    }
    launch->next++;
    if (step.kind == STEP_ENTER_LISTING) {
        launch_enter_listing(m, launch);
    }
    return true;
}

// A ROM that awaits a disk often does so with a blank screen, so BREAK is held for it. The look
// comes a moment after the start, by when the host has put its disks in.
static void plan_look_at_drive(Granule *m) {
    if (m->model->rom_facts->awaits_disk && !m->own_rom && m->config.disk_controller &&
        !launch_pending(m)) {
        event_schedule(m, DEVICE_LAUNCH, now(m) + 1);
    }
}

static void look_at_drive(Granule *m) {
    const GranuleDisk *disk = granule_disk(m, 0);
    SectorId id;
    const bool may_boot =
        disk && (disk_has_boot_sector(disk, m->config.model) ||
                 (disk_find_sector(disk, (SectorAddress){0, 0, 1}, &id) && id.mfm));
    if (!may_boot) {
        keyboard_tap(m, PLACE_BREAK);
    }
}

static void power_on(Granule *m) {
    abandon(m);
    plan_look_at_drive(m);
}

static void wake(Granule *m, uint64_t time) {
    Launch *launch = launch_of(m);
    if (!launch_pending(m)) {
        look_at_drive(m);
        return;
    }
    if (take_step(m, launch) && now(m) < launch->deadline) {
        event_schedule(m, DEVICE_LAUNCH,
                       time +
                           (launch->next == launch->count ? CLOSE_LOOK_INTERVAL : LOOK_INTERVAL));
    } else {
        abandon(m);
    }
}

static void stream_program(Stream *s, Program **slot) {
    const size_t count = stream_number(s, *slot != NULL, 1, 1);
    Program *program = *slot = stream_array(s, *slot, count, sizeof *program);
    if (program) {
        stream_bytes(s, program->bytes, sizeof program->bytes);
        stream_flags(s, program->loaded, sizeof program->loaded);
        STREAM_16(s, program->entry);
    }
}

static void stream(Stream *s, Granule *m) {
    Launch *launch = launch_of(m);
    bool needs_program = false;
    STREAM_64(s, launch->deadline);
    STREAM_16(s, launch->listing_size);
    STREAM_UP_TO(s, launch->count, 1, LAUNCH_STEPS);
    STREAM_UP_TO(s, launch->next, 1, launch->count);
    for (Step *step = launch->steps; step < launch->steps + launch->count; step++) {
        STREAM_UP_TO(s, step->kind, 1, STEP_KINDS - 1);
        STREAM_8(s, step->key);
        needs_program |= step->kind == STEP_ENTER_LISTING || step->kind == STEP_ENTER_PROGRAM ||
                         step->kind == STEP_ENTER_ALONE;
    }
    stream_program(s, &launch->program);
    if (!stream_require(s, launch->program || !needs_program) && stream_reading(s)) {
        cancel(m);
    }
}

const Device launch_device = {
    .size = sizeof(Launch),
    .power_on = power_on,
    .reset = plan_look_at_drive,
    .wake = wake,
    .release = cancel,
    .stream = stream,
    .tag = "LNCH",
    .version = 1,
    .optional = true,
};
