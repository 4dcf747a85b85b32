#include "machine/config.h"

#include "machine/machine.h"

GranuleConfig granule_default_config(void) {
    return (GranuleConfig){
        .ram_kb = 48,
        .doubler = GRANULE_DOUBLER_PERCOM,
        .lower_case = true,
        .disk_controller = true,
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

bool config_valid(const GranuleConfig *config) {
    return (config->ram_kb == 16 || config->ram_kb == 32 || config->ram_kb == 48) &&
           (unsigned)config->doubler <= GRANULE_DOUBLER_TANDY;
}

Fittings config_fittings(const GranuleConfig *config) {
    return FITTING_MODEL_1 | (config->disk_controller ? FITTING_CONTROLLER : 0);
}

void config_fit(GranuleConfig *config, Fittings fittings) {
    config->disk_controller = fittings & FITTING_CONTROLLER;
}

GranuleConfig granule_config(const Granule *machine) {
    return machine->config;
}

bool granule_configure(Granule *machine, const GranuleConfig *config) {
    if (!config_valid(config)) {
        return false;
    }
    machine->config = *config;
    granule_power_cycle(machine);
    return true;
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
