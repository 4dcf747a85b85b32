#include "debug/history.h"

#include <stdlib.h>
#include <string.h>

#include "debug/tools.h"

#define INTERVAL MILLISECONDS(2000)

enum { LONGEST_STEP = 32 }; // T-states

static History *history_of(const Granule *m) {
    return tools_of(m) ? tools_of(m)->history : NULL;
}

static size_t bytes_in_use(const History *history) {
    return sizeof *history + history->mirror.bytes + history->delta_bytes;
}

static void release(History *history, Checkpoint *point) {
    history->delta_bytes -= sizeof *point + point->size;
    free(point);
}

// Anything newer than the mirror is a future that will not now happen.
static void drop_future(History *history) {
    Checkpoint *point = history->newest;
    for (Checkpoint *older = NULL; point && point != history->mirrored; point = older) {
        older = point->older;
        release(history, point);
    }
    history->newest = point;
}

// The copy of the hard disks is not counted, since a full one would leave no room for history.
static void keep_within_budget(History *history) {
    const size_t copy = history->mirror.hard_bytes;
    Checkpoint *point = history->oldest;
    for (; point->newer && bytes_in_use(history) - copy > history->budget;
         point = history->oldest) {
        history->oldest = point->newer;
        release(history, point);
    }
    point->older = NULL;
}

static void forget(Granule *m) {
    History *history = history_of(m);
    if (history) {
        for (Checkpoint *point = history->oldest, *next = NULL; point; point = next) {
            next = point->newer;
            free(point);
        }
        mirror_free(&history->mirror);
        free(history);
        tools_of(m)->history = NULL;
    }
}

static bool take_checkpoint(Granule *m, History *history) {
    Stream delta = {0};
    mirror_capture(&history->mirror, m, &delta);
    // Nothing lies before the first, so its difference is of no use.
    const size_t size = history->newest ? delta.output.size : 0;
    Checkpoint *point = delta.failed ? NULL : malloc(sizeof *point + size);
    if (point && size > 0) {
        memcpy(point->delta, delta.output.data, size);
    }
    free(delta.output.data);
    if (!point) {
        forget(m);
        return false;
    }
    drop_future(history);
    point->older = history->newest;
    point->newer = NULL;
    point->clock = now(m);
    point->size = size;
    *(point->older ? &point->older->newer : &history->oldest) = point;
    history->newest = history->mirrored = point;
    history->delta_bytes += sizeof *point + size;
    history->in_the_past = false;
    keep_within_budget(history);
    history_after_run(m);
    return true;
}

// The host may also have written to a disk in a drive.
static bool is_disturbed(const Granule *m, const History *history) {
    MediumStamp stamps[STAMPS];
    mirror_stamps(m, stamps);
    return m->disturbed || memcmp(stamps, history->stamps, sizeof stamps) != 0;
}

uint64_t history_before_run(Granule *m) {
    History *history = history_of(m);
    const bool due = history->in_the_past || now(m) >= history->newest->clock + INTERVAL;
    if ((due || is_disturbed(m, history)) && !take_checkpoint(m, history)) {
        return NEVER;
    }
    return history_of(m)->newest->clock + INTERVAL;
}

void history_after_run(Granule *m) {
    m->disturbed = false;
    mirror_stamps(m, history_of(m)->stamps);
}

bool granule_rewind_start(Granule *machine, size_t budget) {
    forget(machine);
    if (budget == 0) {
        return true;
    }
    Tools *tools = tools_attach(machine);
    if (!tools || !(tools->history = calloc(1, sizeof(History)))) {
        return false;
    }
    tools->history->budget = budget;
    return take_checkpoint(machine, tools->history);
}

GranuleHistory granule_rewind_history(const Granule *machine) {
    const History *history = history_of(machine);
    if (!history) {
        return (GranuleHistory){now(machine), now(machine), 0};
    }
    return (GranuleHistory){history->oldest->clock,
                            history->in_the_past ? history->newest->clock : now(machine),
                            bytes_in_use(history)};
}

static void apply(History *history, Checkpoint *point) {
    delta_apply((GranuleBytes){point->delta, point->size}, history->mirror.regions);
}

// Of checkpoints at the same time, the last holds all that the host did then.
static void mirror_latest_by(History *history, uint64_t clock) {
    while (history->mirrored->clock > clock && history->mirrored->older) {
        apply(history, history->mirrored);
        history->mirrored = history->mirrored->older;
    }
    while (history->mirrored->newer && history->mirrored->newer->clock <= clock) {
        history->mirrored = history->mirrored->newer;
        apply(history, history->mirrored);
    }
}

static bool replay_to(Granule *m, History *history, uint64_t clock) {
    mirror_latest_by(history, clock);
    const bool ok = mirror_restore(&history->mirror, m);
    if (ok) {
        machine_run(m, clock);
    }
    return ok;
}

// Keeps the present, so that it can be come back to.
static History *begin_travel(Granule *m) {
    History *history = history_of(m);
    if (!history || (!history->in_the_past && !take_checkpoint(m, history))) {
        return NULL;
    }
    history->in_the_past = tools_of(m)->replaying = true;
    machine_begin_jump(m);
    return history;
}

static void end_travel(Granule *m) {
    machine_end_jump(m);
    tools_of(m)->replaying = false;
    trace_forget_calls(tools_of(m)->trace);
}

bool granule_rewind_to(Granule *machine, uint64_t clock) {
    History *history = begin_travel(machine);
    if (!history) {
        return false;
    }
    clock = clock < history->oldest->clock ? history->oldest->clock : clock;
    const bool ok = replay_to(machine, history,
                              clock > history->newest->clock ? history->newest->clock : clock);
    end_travel(machine);
    return ok;
}

// Where the last step began is found by running up to it again.
bool granule_step_back(Granule *machine) {
    const uint64_t present = now(machine);
    History *history = begin_travel(machine);
    if (!history) {
        return false;
    }
    bool ok = history->oldest->clock < present;
    if (ok) {
        mirror_latest_by(history, present - 1);
        const uint64_t from = history->mirrored->clock;
        ok = replay_to(machine, history,
                       present - from > LONGEST_STEP ? present - LONGEST_STEP : from);
        uint64_t start = now(machine);
        for (; ok && now(machine) < present; machine_step(machine)) {
            start = now(machine);
        }
        ok = ok && replay_to(machine, history, start);
    }
    end_travel(machine);
    return ok;
}
