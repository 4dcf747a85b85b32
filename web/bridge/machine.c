// Running the machine, its settings, and what comes out of it.
#include <string.h>

#include "bridge/bridge.h"
#include "frontend/narrator.h"
#include "frontend/paper.h"
#include "machine/memory.h"

Front front;

static Narrator narrator;
static Paper paper;
static bool model_is_chosen;

static const char *const PHOSPHOR_NAMES[] = {
    [PHOSPHOR_WHITE] = "white", [PHOSPHOR_GREEN] = "green", [PHOSPHOR_AMBER] = "amber", NULL};

// An unknown name counts as the first.
static int index_of(const char *const *names, const char *name) {
    for (int i = 0; names[i]; i++) {
        if (strcmp(names[i], name) == 0) {
            return i;
        }
    }
    return 0;
}

EXPORTED int web_start(void) {
    return front_open(&front, 0) ? DONE : fail("%s", SDL_GetError());
}

EXPORTED void web_start_gamepads(void) {
    gamepad_start();
}

// Returns whether the picture changed.
EXPORTED int web_frame(double frame_ms) {
    SDL_Event event;
    while (SDL_PollEvent(&event)) {
        gamepad_handle(&event);
    }
    return front_frame(&front, frame_ms);
}

// Returns whether there is more to do.
EXPORTED int web_finish_work(void) {
    bool more = pacer_finish_work(&front.pacer, front.machine);
    audio_play(&front.audio, front.machine, false);
    return more;
}

EXPORTED void web_start_sound(void) {
    audio_open(&front.audio, front.machine);
}

EXPORTED void web_turbo(bool on) {
    front.pacer.turbo = on;
}

EXPORTED void web_reset(void) {
    web_pause(false);
    granule_suit_system_disk(front.machine, NULL);
    granule_reset(front.machine);
}

EXPORTED void web_power_cycle(void) {
    web_pause(false);
    granule_suit_system_disk(front.machine, NULL);
    granule_power_cycle(front.machine);
}

EXPORTED void web_prefer(const char *phosphor, bool crt, bool fast, bool capitals, bool muted) {
    front.video.look = (Look){index_of(PHOSPHOR_NAMES, phosphor), crt};
    front.video.stale = true;
    front.pacer.fast_forward = fast;
    front.audio.muted = muted;
    granule_shift_capitals(front.machine, capitals);
}

// The page knows the models as 1 and 3.
static GranuleModel model_numbered(int number) {
    return number == 3 ? GRANULE_MODEL_3 : GRANULE_MODEL_1;
}

EXPORTED int web_model(void) {
    return granule_config(front.machine).model == GRANULE_MODEL_3 ? 3 : 1;
}

// A machine that restarted and stayed paused would show only a blank screen.
static bool refit(const GranuleConfig *config) {
    web_pause(false);
    return granule_configure(front.machine, config);
}

// Leaves the machine running if nothing differs.
EXPORTED int web_configure(int ram_kb, const char *doubler, bool lower_case, bool controller) {
    web_to_present();
    GranuleConfig old = granule_config(front.machine);
    GranuleConfig config = old;
    config.ram_kb = ram_kb;
    config.doubler = index_of(granule_doubler_names(), doubler);
    config.lower_case = lower_case;
    config.disk_controller = controller;
    bool same = old.ram_kb == ram_kb && old.doubler == config.doubler &&
                old.lower_case == lower_case && old.disk_controller == controller;
    return same || refit(&config) ? DONE : fail("no such machine");
}

// `choice` is 1, 3, or 0 to let the files decide.
EXPORTED void web_choose_model(int choice) {
    GranuleConfig config = granule_config(front.machine);
    model_is_chosen = choice != 0;
    granule_keep_model(front.machine, model_is_chosen);
    if (model_is_chosen && choice != web_model()) {
        config.model = model_numbered(choice);
        refit(&config);
    }
}

EXPORTED void web_doublers(void) {
    for (int i = 0; granule_doubler_names()[i]; i++) {
        reply_string(i > 0 ? "," : "[", granule_doubler_names()[i]);
    }
    reply("]");
}

EXPORTED void web_config(void) {
    GranuleConfig config = granule_config(front.machine);
    const char *model = !model_is_chosen ? "\"auto\"" : web_model() == 3 ? "3" : "1";
    reply("{\"model\":%s,\"ram\":%d,\"doubler\":\"%s\",\"lowercase\":%s,\"controller\":%s}", model,
          config.ram_kb, granule_doubler_names()[config.doubler], json_bool(config.lower_case),
          json_bool(config.disk_controller));
}

EXPORTED int web_has_controller(void) {
    return granule_config(front.machine).disk_controller;
}

EXPORTED int web_load_rom(const uint8_t *bytes, size_t size, bool own) {
    web_pause(false);
    return outcome(granule_load_rom(front.machine, own ? NULL : bytes, size, &message));
}

EXPORTED int web_give_rom(int model, const uint8_t *bytes, size_t size, bool own) {
    return outcome(
        rom_give(front.machine, model_numbered(model), own ? NULL : bytes, size, &message));
}

EXPORTED int web_has_own_rom(void) {
    return granule_has_own_rom(front.machine);
}

EXPORTED void web_screen_text(void) {
    char text[GRANULE_SCREEN_TEXT_SIZE];
    granule_screen_text(front.machine, text);
    reply("%s", text);
}

EXPORTED void web_narration(void) {
    char text[GRANULE_SCREEN_TEXT_SIZE];
    char narration[NARRATION_SIZE];
    granule_screen_text(front.machine, text);
    narrator_tell(&narrator, text, narration);
    reply("%s", narration);
}

// Returns whether anything was printed.
EXPORTED int web_paper_feed(void) {
    uint8_t bytes[1024];
    bool printed = false;
    for (size_t size; (size = granule_printer_read(front.machine, bytes, sizeof bytes)) > 0;) {
        paper_print(&paper, bytes, size);
        printed = true;
    }
    return printed;
}

EXPORTED size_t web_paper_lines(void) {
    return paper_lines(&paper);
}

EXPORTED void web_paper_text(void) {
    reply_bytes(paper.text, paper.length);
}

EXPORTED void web_paper_clear(void) {
    paper.length = 0;
}
