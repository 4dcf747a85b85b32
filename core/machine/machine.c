#include "machine/machine.h"

#include <stdlib.h>
#include <string.h>

#include "machine/built_in.h"
#include "media/message.h"
#include "media/rom.h"

GranuleConfig granule_default_config(void) {
    return (GranuleConfig){
        .ram_kb = 48,
        .doubler = GRANULE_DOUBLER_PERCOM,
        .lower_case = true,
        .disk_controller = true,
    };
}

bool machine_config_valid(const GranuleConfig *config) {
    return (config->ram_kb == 16 || config->ram_kb == 32 || config->ram_kb == 48) &&
           (unsigned)config->doubler <= GRANULE_DOUBLER_TANDY;
}

Granule *granule_new(const GranuleConfig *config) {
    const GranuleConfig chosen = config ? *config : granule_default_config();
    Granule *machine = machine_config_valid(&chosen) ? calloc(1, sizeof *machine) : NULL;
    if (machine) {
        machine->config = chosen;
        bus_connect(machine);
        granule_load_rom(machine, NULL, 0, NULL);
    }
    return machine;
}

void granule_free(Granule *machine) {
    if (!machine) {
        return;
    }
    if (machine->observer) {
        machine->observer->free(machine);
    }
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        granule_disk_free(granule_disk(machine, drive));
    }
    granule_tape_free(granule_tape(machine));
    granule_cancel_typing(machine);
    launch_cancel(machine);
    free(machine);
}

GranuleConfig granule_config(const Granule *machine) {
    return machine->config;
}

bool granule_configure(Granule *machine, const GranuleConfig *config) {
    if (!machine_config_valid(config)) {
        return false;
    }
    machine->config = *config;
    granule_power_cycle(machine);
    return true;
}

bool granule_load_rom(Granule *machine, const uint8_t *bytes, size_t size,
                      GranuleMessage *message) {
    message_clear(message);
    if (bytes && (size = rom_size(bytes, size, message)) == 0) {
        return false;
    }
    memset(machine->cpu.memory, OPEN_BUS, GRANULE_ROM_SIZE);
    memcpy(machine->cpu.memory, bytes ? bytes : built_in_rom, bytes ? size : GRANULE_ROM_SIZE);
    machine->own_rom = memcmp(machine->cpu.memory, built_in_rom, GRANULE_ROM_SIZE) == 0;
    granule_power_cycle(machine);
    return true;
}

bool granule_has_own_rom(const Granule *machine) {
    return machine->own_rom;
}

void granule_power_cycle(Granule *machine) {
    machine->disturbed = true;
    if (machine->own_rom) { // a snapshot may have brought an earlier release's
        memcpy(machine->cpu.memory, built_in_rom, GRANULE_ROM_SIZE);
    }
    for (Event event = 0; event < EVENT_COUNT; event++) {
        machine->due[event] = NEVER;
    }
    z80_reset(&machine->cpu);
    launch_cancel(machine);
    granule_cancel_typing(machine);
    bus_power_on(machine);
    timer_power_on(machine);
    floppy_power_on(machine);
    keyboard_update(machine);
    attention_reset(machine);
}

void granule_reset(Granule *machine) {
    machine->disturbed = true;
    machine->cpu.state.nmi = true;
    floppy_reset(machine);
    attention_reset(machine);
}

void machine_run(Granule *m, uint64_t end) {
    while (now(m) < end) {
        const uint64_t next = events_next_time(m);
        z80_run(&m->cpu, next < end ? next : end);
        events_run_due(m);
    }
}

void machine_step(Granule *m) {
    z80_step(&m->cpu);
    events_run_due(m);
}

void granule_run(Granule *machine, uint64_t t_states) {
    (machine->observer ? machine->observer->run : machine_run)(machine, now(machine) + t_states);
}

uint64_t granule_clock(const Granule *machine) {
    return now(machine);
}
