#include "frontend/pacer.h"

enum {
    LONGEST_FRAME_MS = 250, // the rest of a longer gap is skipped, not made up
    TURBO_BUDGET_MS = 12,
    WAIT_BUDGET_MS = 32,    // two frames: a wait has nothing to show, and is best got over
    UNSEEN_BUDGET_MS = 200, // browsers wake a hidden tab only once a second
    TRUE_SPEED_SLICE = GRANULE_CLOCK_HZ / 100,
    HURRIED_SLICE = GRANULE_CLOCK_HZ / 10,
    GRACE_SLICES = 3,           // at true speed's length: 30 ms
    MOST_HURRIED_SLICES = 2000, // ends a frame even if the host's clock stands still
    FEWEST_UNSEEN_SLICES = 5,   // time for a command just entered to reach the disk
    MOST_UNSEEN_SLICES = 9000,  // 15 minutes: longer than any disk or tape job that has an end
};

// What a frame may still spend beyond true speed.
typedef struct {
    const Granule *machine;
    HostClock clock;
    double deadline_ms;
    int slices;
} Budget;

static Budget budget_of(const Pacer *pacer, const Granule *machine, double ms) {
    return (Budget){machine, pacer->clock, pacer->clock() + ms, MOST_HURRIED_SLICES};
}

static bool spend_slice(Budget *budget) {
    return !granule_debug_stopped(budget->machine) && budget->slices-- > 0 &&
           budget->clock() < budget->deadline_ms;
}

static unsigned active_drives(const Granule *machine) {
    unsigned drives = 0;
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        drives |= (unsigned)granule_drive_active(machine, drive) << drive;
    }
    return drives;
}

bool pacer_drive_light(Pacer *pacer, const Granule *machine, int drive) {
    bool used = pacer->drives_used >> drive & 1;
    pacer->drives_used &= ~(1U << drive);
    return used || granule_drive_active(machine, drive);
}

// A DOS computes for a moment between two transfers. Those moments are skipped as well, since
// over a whole disk they would add up to most of the time taken.
static void skip_waits(Pacer *pacer, Granule *machine, Budget *budget) {
    int grace = 0;
    while (((grace > 0 && !granule_keys_held(machine)) || granule_is_waiting(machine)) &&
           spend_slice(budget)) {
        if (granule_fast_forward(machine, HURRIED_SLICE) > 0) {
            pacer->drives_used |= active_drives(machine);
            grace = GRACE_SLICES;
        } else {
            granule_run(machine, TRUE_SPEED_SLICE);
            grace--;
        }
    }
}

// Short slices let a wait that begins within the frame be skipped within it too.
static void run_owed(Pacer *pacer, Granule *machine, Budget *budget) {
    while (pacer->owed >= 1) {
        if (granule_debug_stopped(machine)) {
            pacer->owed = 0;
            return;
        }
        uint64_t start = granule_clock(machine);
        granule_run(machine,
                    pacer->owed < TRUE_SPEED_SLICE ? (uint64_t)pacer->owed : TRUE_SPEED_SLICE);
        pacer->owed -= (double)(granule_clock(machine) - start);
        if (pacer->fast_forward) {
            skip_waits(pacer, machine, budget);
        }
    }
}

Pacer pacer_new(HostClock clock) {
    return (Pacer){.fast_forward = true, .clock = clock, .last_frame_ms = -1};
}

bool pacer_is_halted(const Pacer *pacer, const Granule *machine) {
    return pacer->paused || granule_debug_stopped(machine);
}

void pacer_advance(Pacer *pacer, Granule *machine, double frame_ms) {
    double elapsed_ms = pacer->last_frame_ms < 0 ? 0 : frame_ms - pacer->last_frame_ms;
    pacer->last_frame_ms = frame_ms;
    pacer->unseen_slices = 0;
    if (pacer_is_halted(pacer, machine) || elapsed_ms <= 0) {
        return;
    }
    if (elapsed_ms > LONGEST_FRAME_MS) {
        elapsed_ms = LONGEST_FRAME_MS;
    }
    pacer->owed += elapsed_ms * GRANULE_CLOCK_HZ / 1000;

    Budget budget = budget_of(pacer, machine, WAIT_BUDGET_MS);
    run_owed(pacer, machine, &budget);
    budget.deadline_ms -= WAIT_BUDGET_MS - TURBO_BUDGET_MS;
    while (pacer->turbo && !granule_keys_held(machine) && spend_slice(&budget)) {
        granule_run(machine, HURRIED_SLICE);
    }
}

// A drive's light stays on while the guest computes between two transfers.
static bool has_work(const Pacer *pacer, const Granule *machine) {
    if (pacer_is_halted(pacer, machine) || pacer->unseen_slices >= MOST_UNSEEN_SLICES) {
        return false;
    }
    return active_drives(machine) || granule_is_waiting(machine) ||
           pacer->unseen_slices < FEWEST_UNSEEN_SLICES;
}

bool pacer_finish_work(Pacer *pacer, Granule *machine) {
    pacer->last_frame_ms = -1;
    Budget budget = budget_of(pacer, machine, UNSEEN_BUDGET_MS);
    while (has_work(pacer, machine) && spend_slice(&budget)) {
        size_t to_type = granule_typing(machine);
        granule_run(machine, HURRIED_SLICE);
        pacer->unseen_slices = granule_typing(machine) < to_type ? 0 : pacer->unseen_slices + 1;
    }
    return has_work(pacer, machine);
}
