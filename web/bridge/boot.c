// Getting to the first prompt, and back to it.
#include "bridge/bridge.h"

enum {
    STEP_MS = 10,
    HEAD_START_MS = 250,        // of the machine's own time, besides the waits that are skipped
    HEAD_START_BUDGET_MS = 150, // of the host's
    LONGEST_BOOT_MS = 10000,
};

// A machine that has yet to run does its first frames' work at once, so that the page is painted
// with the prompt instead of several times on the way to it.
EXPORTED void web_head_start(void) {
    if (granule_clock(front.machine) > 0 || !front.pacer.fast_forward) {
        return;
    }
    Pacer pacer = pacer_new(front_clock);
    const double deadline_ms = front_clock() + HEAD_START_BUDGET_MS;
    for (int ms = 0; ms <= HEAD_START_MS && front_clock() < deadline_ms; ms += STEP_MS) {
        pacer_advance(&pacer, front.machine, ms);
    }
}

// ENTER is held while the DOS starts, which skips its AUTO command.
EXPORTED void web_boot_to_prompt(void) {
    granule_cancel_typing(front.machine);
    granule_release_keys(front.machine);
    if (granule_config(front.machine).model != GRANULE_MODEL_1) {
        web_choose_model(0);
    }
    web_power_cycle();
    granule_key_down(front.machine, 0, GRANULE_KEY_ENTER);
    for (int ms = 0; ms < LONGEST_BOOT_MS && !granule_wants_key(front.machine); ms += STEP_MS) {
        granule_run(front.machine, GRANULE_CLOCK_HZ / 1000 * STEP_MS);
    }
    granule_release_keys(front.machine);
    audio_play(&front.audio, front.machine, false);
}
