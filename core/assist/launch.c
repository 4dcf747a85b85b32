#include "assist/launch_steps.h"

#include <stdlib.h>

#include "assist/attention.h"
#include "assist/keyboard.h"
#include "machine/machine.h"

#define LOOK_INTERVAL MILLISECONDS(10)

static Launch *launch_of(const Granule *m) {
    return m->state[DEVICE_LAUNCH];
}

Launch *launch_begin(Granule *m, uint64_t patience) {
    granule_power_cycle(m);
    launch_of(m)->deadline = now(m) + patience;
    event_schedule(m, DEVICE_LAUNCH, now(m) + 1);
    return launch_of(m);
}

static void add(Launch *launch, Step step) {
    if (launch->count < LAUNCH_STEPS) {
        launch->steps[launch->count++] = step;
    }
}

void launch_add(Launch *launch, StepKind kind) {
    add(launch, (Step){kind, 0});
}

void launch_add_keys(Launch *launch, const char *keys) {
    for (; *keys; keys++) {
        add(launch, (Step){STEP_PRESS, (uint8_t)*keys});
    }
}

bool launch_pending(const Granule *m) {
    return launch_of(m)->deadline != 0;
}

bool launch_has_dos(const Granule *m) {
    return m->config.disk_controller && granule_disk(m, 0);
}

static void cancel(Granule *m) {
    free(launch_of(m)->program);
    *launch_of(m) = (Launch){0};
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
    launch_of(m)->next += asked;
    return asked;
}

// Takes the next step if it is time to. False once there is no more to do.
static bool take_step(Granule *m, Launch *launch) {
    if (launch->next == launch->count) {
        return !keyboard_ready_for(m, STROKE_NONE); // until the last key is up
    }
    const Step step = launch->steps[launch->next];
    const Stroke stroke = keymap_stroke(step.key, false);
    switch (step.kind) {
    case STEP_SKIP_DOS:
        if (m->config.disk_controller) {
            keyboard_tap(m, PLACE_BREAK);
        }
        launch->next++;
        return true;
    case STEP_ENTER_PROGRAM:
        if (now(m) < launch->deadline && !(launch_has_dos(m) && at_prompt(m))) {
            return true;
        }
        launch_enter_program(m, launch->program);
        return false;
    case STEP_ENTER_LISTING:
        if (is_asked_for(m, stroke)) {
            launch_enter_listing(m, launch);
        }
        return true;
    default:
        if (is_asked_for(m, stroke)) {
            keyboard_tap(m, stroke_as_typed(stroke));
            attention_note_key(m);
        }
        return true;
    }
}

static void wake(Granule *m, uint64_t time) {
    Launch *launch = launch_of(m);
    if (launch_pending(m) && take_step(m, launch) && now(m) < launch->deadline) {
        event_schedule(m, DEVICE_LAUNCH, time + LOOK_INTERVAL);
    } else {
        cancel(m);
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
        needs_program |= step->kind == STEP_ENTER_LISTING || step->kind == STEP_ENTER_PROGRAM;
    }
    stream_program(s, &launch->program);
    if (!stream_require(s, launch->program || !needs_program) && stream_reading(s)) {
        cancel(m);
    }
}

const Device launch_device = {
    .size = sizeof(Launch),
    .power_on = cancel,
    .wake = wake,
    .release = cancel,
    .stream = stream,
    .tag = "LNCH",
    .version = 1,
    .optional = true,
};
