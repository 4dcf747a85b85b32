// Pausing, rewinding and snapshots.
#include "bridge/bridge.h"

static bool recording;
static double present_revisions[NO_BAY];

void forget_history(void) {
    granule_rewind_start(front.machine, recording ? GRANULE_REWIND_BUDGET : 0);
}

EXPORTED void web_record(bool on) {
    if (on != recording) {
        web_to_present();
        recording = on;
        forget_history();
    }
}

static double seconds(uint64_t t_states) {
    return (double)t_states / GRANULE_CLOCK_HZ;
}

EXPORTED double web_seconds(void) {
    return seconds(granule_clock(front.machine));
}

EXPORTED int web_is_paused(void) {
    return pacer_is_halted(&front.pacer, front.machine);
}

EXPORTED double web_seconds_recorded(void) {
    GranuleHistory history = granule_rewind_history(front.machine);
    return seconds(history.newest - history.oldest);
}

// How far the machine has been rewound.
EXPORTED double web_seconds_ago(void) {
    uint64_t newest = granule_rewind_history(front.machine).newest;
    uint64_t now = granule_clock(front.machine);
    return newest > now ? seconds(newest - now) : 0;
}

void note_present(void) {
    for (int bay = 0; bay < NO_BAY && web_seconds_ago() == 0; bay++) {
        present_revisions[bay] = web_revision(bay);
    }
}

bool past_lacks_writes(void) {
    for (int bay = 0; bay < NO_BAY && web_seconds_ago() > 0; bay++) {
        if (present_revisions[bay] != web_revision(bay)) {
            return true;
        }
    }
    return false;
}

EXPORTED void web_rewind(double seconds_ago) {
    uint64_t newest = granule_rewind_history(front.machine).newest;
    uint64_t back = (uint64_t)(seconds_ago * GRANULE_CLOCK_HZ);
    note_present();
    front.pacer.paused = true;
    granule_rewind_to(front.machine, back < newest ? newest - back : 0);
}

static void run_on(void) {
    front.pacer.paused = false;
    if (granule_debug_stopped(front.machine)) {
        granule_debug_go(front.machine, GRANULE_GO);
    }
}

EXPORTED void web_to_present(void) {
    if (web_seconds_ago() > 0) {
        granule_rewind_to(front.machine, granule_rewind_history(front.machine).newest);
        granule_release_keys(front.machine);
        front.pacer.paused = false;
    }
}

// Makes the moment that the machine is at the present, and forgets what came after it.
EXPORTED void web_continue_here(void) {
    granule_release_keys(front.machine);
    granule_cancel_typing(front.machine); // what was being typed then may be the very mistake
    run_on();
    granule_run(front.machine, 1);
}

EXPORTED void web_pause(bool on) {
    if (on) {
        front.pacer.paused = true;
    } else {
        web_to_present();
        run_on();
    }
}

EXPORTED int web_snapshot(void) {
    GranuleBytes snapshot;
    return granule_snapshot_save(front.machine, &snapshot, &message) ? reply_and_free(snapshot)
                                                                     : FAILED;
}

EXPORTED int web_load_snapshot(const uint8_t *bytes, size_t size) {
    web_to_present();
    if (!granule_snapshot_load(front.machine, bytes, size, &message)) {
        return FAILED;
    }
    forget_history();
    web_pause(false);
    return DONE;
}

// Without the hard disks, which the page has in hand already.
EXPORTED int web_lean_snapshot(void) {
    GranuleBytes snapshot;
    return granule_snapshot_save_lean(front.machine, &snapshot, &message) ? reply_and_free(snapshot)
                                                                          : FAILED;
}

static void swap_hard_disks(GranuleDisk *disks[GRANULE_HARD_DRIVES]) {
    for (int unit = 0; unit < GRANULE_HARD_DRIVES; unit++) {
        disks[unit] = granule_swap_disk(front.machine, GRANULE_HARD_DRIVE + unit, disks[unit]);
    }
}

// Leaves the hard disks where they are.
EXPORTED int web_load_lean_snapshot(const uint8_t *bytes, size_t size) {
    GranuleDisk *aside[GRANULE_HARD_DRIVES] = {0};
    web_to_present();
    swap_hard_disks(aside);
    const int result = web_load_snapshot(bytes, size);
    swap_hard_disks(aside);
    for (int unit = 0; unit < GRANULE_HARD_DRIVES; unit++) {
        granule_disk_free(aside[unit]);
    }
    forget_history();
    return result;
}
