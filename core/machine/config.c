#include "machine/config.h"

#include "machine/machine.h"
#include "machine/memory.h"
#include "media/message.h"

GranuleConfig granule_default_config(void) {
    return (GranuleConfig){
        .ram_kb = 48,
        .doubler = GRANULE_DOUBLER_PERCOM,
        .lower_case = true,
        .disk_controller = true,
        .boards = GRANULE_USUAL_BOARDS,
    };
}

const char *const *granule_doubler_names(void) {
    static const char *const names[] = {
        [GRANULE_DOUBLER_NONE] = "none",
        [GRANULE_DOUBLER_PERCOM] = "percom",
        [GRANULE_DOUBLER_TANDY] = "tandy",
        NULL,
    };
    return names;
}

const char *granule_model_name(GranuleModel model) {
    return model == GRANULE_MODEL_3 ? "Model III" : "Model I";
}

static const char *const board_names[] = {"joystick", "hrg",    "orchestra", "speedup",
                                          "clock",    "serial", NULL};
enum { BOARDS = sizeof board_names / sizeof *board_names - 1 };

const char *const *granule_board_names(void) {
    return board_names;
}

bool config_valid(const GranuleConfig *config) {
    return (config->ram_kb == 16 || config->ram_kb == 32 || config->ram_kb == 48) &&
           (unsigned)config->doubler <= GRANULE_DOUBLER_TANDY &&
           (unsigned)config->model < GRANULE_MODELS && config->boards >> BOARDS == 0;
}

Fittings config_fittings(const GranuleConfig *config) {
    return (config->model == GRANULE_MODEL_3 ? FITTING_MODEL_3 : FITTING_MODEL_1) |
           (config->disk_controller ? FITTING_CONTROLLER : 0) | FITTING_BOARD(config->boards);
}

void config_fit(GranuleConfig *config, Fittings fittings) {
    config->model = fittings & FITTING_MODEL_3 ? GRANULE_MODEL_3 : GRANULE_MODEL_1;
    config->disk_controller = fittings & FITTING_CONTROLLER;
    config->boards = fittings / FITTING_BOARD(1);
}

GranuleConfig granule_config(const Granule *machine) {
    return machine->config;
}

bool granule_configure(Granule *machine, const GranuleConfig *config) {
    if (!config_valid(config)) {
        return false;
    }
    const bool same_model = config->model == machine->config.model;
    machine->config = *config;
    if (!same_model) {
        rom_refit(machine);
    }
    granule_power_cycle(machine);
    return true;
}

bool granule_fit_boards(Granule *machine, unsigned boards) {
    const unsigned before = machine->config.boards;
    if (boards >> BOARDS != 0 || boards == before) {
        return boards == before;
    }
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        if (device_fitted(machine, id) && device_table[id]->needs & FITTING_BOARD(~boards)) {
            if (device_table[id]->reset) { // so that it lets go of the CPU
                device_table[id]->reset(machine);
            }
            event_schedule(machine, id, NEVER);
        }
    }
    machine->config.boards = boards;
    machine->disturbed = true;
    devices_connect(machine);
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        if (device_fitted(machine, id) && device_table[id]->needs & FITTING_BOARD(~before) &&
            device_table[id]->power_on) {
            device_table[id]->power_on(machine);
        }
    }
    return true;
}

void granule_keep_model(Granule *machine, bool keep) {
    machine->host.model_kept = keep;
}

bool config_switch_model(Granule *m, GranuleModel model, GranuleMessage *message) {
    GranuleConfig config = m->config;
    if (model == config.model) {
        return true;
    }
    if (m->host.model_kept) {
        return message_set(message, "it is for the %s, but a %s was asked for",
                           granule_model_name(model), granule_model_name(config.model));
    }
    if (message && !message->text[0]) {
        message_set(message, "it is for the %s, so the machine is now one",
                    granule_model_name(model));
    }
    config.model = model;
    return granule_configure(m, &config);
}

// The fittings are not here: they are told by which other devices were saved.
static void stream(Stream *s, Granule *m) {
    GranuleConfig config = m->config;
    STREAM_8(s, config.ram_kb);
    STREAM_8(s, config.doubler);
    STREAM_FLAG(s, config.lower_case);
    STREAM_FLAG(s, m->own_rom);
    if (stream_require(s, config_valid(&config))) {
        m->config = config;
    }
}

const Device config_device = {.stream = stream, .tag = "CONF", .version = 1};
