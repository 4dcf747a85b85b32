#include "cli/run_steps.h"

#include <string.h>

#include "host/host.h"

enum { SLICE = GRANULE_CLOCK_HZ / 200 }; // short enough to see a line that scrolls by

void print_screen(const Granule *machine) {
    char text[GRANULE_SCREEN_TEXT_SIZE];
    granule_screen_text(machine, text);
    fputs(text, stdout);
}

#define MOST_TAPE_TIME ((uint64_t)2 * 3600 * GRANULE_CLOCK_HZ)

typedef struct {
    uint64_t time;
    uint64_t latest; // that it can be put off to while a tape is loading or saving
} Deadline;

// Runs one slice, but not past the deadline. False if that has come, or the debugger has stopped
// the machine.
static bool advance(Session *session, Deadline *deadline) {
    const uint64_t time = granule_clock(session->machine);
    if (granule_deck(session->machine).busy && deadline->time < deadline->latest) {
        deadline->time += SLICE;
    }
    if (time >= deadline->time || granule_debug_stopped(session->machine)) {
        return false;
    }
    granule_run(session->machine, deadline->time - time < SLICE ? deadline->time - time : SLICE);
    session_drain(session);
    serial_link_exchange(session->serial, session->machine);
    if (session->serial && !granule_is_waiting(session->machine)) {
        serial_link_keep_time(session->serial, granule_clock(session->machine) - time);
    }
    return true;
}

static Deadline timeout_from_now(const Session *session) {
    const uint64_t time = granule_clock(session->machine) + session->options->timeout;
    return (Deadline){time, time + MOST_TAPE_TIME};
}

// A screen that is half scrolled shows one row twice.
static void finish_scrolling(Granule *machine) {
    enum { VIDEO = 0x3C00, VIDEO_MASK = 0xFC00, PREFIX = 0xED, LDIR = 0xB0 };
    const uint16_t pc = granule_register(machine, GRANULE_PC);
    const uint16_t count = granule_register(machine, GRANULE_BC);
    if (granule_peek(machine, pc) == PREFIX && granule_peek(machine, pc + 1) == LDIR &&
        (granule_register(machine, GRANULE_DE) & VIDEO_MASK) == VIDEO) {
        granule_run(machine, 21 * (uint64_t)count + SLICE / 4); // and the new row is cleared
    }
}

// Just after a reset the screen is `stale`: text on it counts only once it has gone and come back,
// or the guest is at a prompt.
static bool wait_for(Session *session, const char *wanted, bool stale) {
    Deadline deadline = timeout_from_now(session);
    GranuleFrame seen = {.wide = true};
    bool shown = false;
    do {
        GranuleFrame frame;
        finish_scrolling(session->machine);
        granule_frame(session->machine, &frame);
        if (memcmp(&frame, &seen, sizeof frame) != 0) {
            char text[GRANULE_SCREEN_TEXT_SIZE];
            granule_screen_text(session->machine, text);
            shown = strstr(text, wanted) != NULL;
            seen = frame;
        }
        stale = stale && shown && !granule_wants_key(session->machine);
        if (shown && !stale) {
            return true;
        }
    } while (advance(session, &deadline));
    host_complain("--wait", "timed out waiting for \"%s\"", wanted);
    return false;
}

// The time-out starts again with each character.
static bool type(Session *session, const char *script) {
    GranuleMessage message;
    if (!granule_type_script(session->machine, script, &message)) {
        host_complain("--type", "%s", message.text);
        return false;
    }
    for (size_t left = 0; (left = granule_typing(session->machine)) > 0;) {
        Deadline deadline = timeout_from_now(session);
        while (granule_typing(session->machine) == left) {
            if (!advance(session, &deadline)) {
                host_complain("--type", "timed out: the guest is not asking for keys (%zu left)",
                              left);
                return false;
            }
        }
    }
    return true;
}

static bool run_step(Session *session, const Step *step) {
    Deadline end = {.time = granule_clock(session->machine) + step->t_states};
    switch (step->kind) {
    case STEP_WAIT:
        return wait_for(session, step->text,
                        step > session->options->steps && step[-1].kind == STEP_RESET);
    case STEP_TYPE:
        return type(session, step->text);
    case STEP_SECONDS:
        while (advance(session, &end)) {
        }
        break;
    case STEP_RESET:
        granule_reset(session->machine);
        break;
    case STEP_REWIND:
        granule_wind_tape(session->machine, 0);
        break;
    case STEP_PRINT:
        print_screen(session->machine);
        break;
    }
    return true;
}

bool steps_run(Session *session) {
    for (int i = 0; i < session->options->step_count; i++) {
        if (!run_step(session, &session->options->steps[i])) {
            return false;
        }
    }
    return true;
}

void steps_run_to_prompt(Session *session) {
    Deadline deadline = timeout_from_now(session);
    while ((granule_is_waiting(session->machine) || !granule_wants_key(session->machine)) &&
           advance(session, &deadline)) {
    }
}

void steps_run_to_stop(Session *session) {
    Deadline deadline = timeout_from_now(session);
    while (advance(session, &deadline)) {
    }
}

bool steps_check(const RunOptions *options) {
    Granule *scratch = granule_new(NULL);
    GranuleMessage message;
    bool ok = true;
    for (int i = 0; scratch && ok && i < options->step_count; i++) {
        const Step *step = &options->steps[i];
        ok = step->kind != STEP_TYPE || granule_type_script(scratch, step->text, &message);
    }
    if (!ok) {
        host_complain("--type", "%s", message.text);
    }
    granule_free(scratch);
    return ok;
}
