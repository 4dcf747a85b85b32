#include "machine/machine.h"

#include <stdlib.h>

#include "machine/config.h"
#include "machine/sound.h"

static bool allocate_devices(Granule *m) {
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        const size_t size = device_table[id]->size;
        if (size > 0 && !(m->state[id] = calloc(1, size))) {
            return false;
        }
    }
    return true;
}

static void free_with_devices(Granule *m) {
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        free(m->state[id]);
    }
    free(m);
}

Granule *granule_new(const GranuleConfig *config) {
    const GranuleConfig chosen = config ? *config : granule_default_config();
    Granule *machine = config_valid(&chosen) ? calloc(1, sizeof *machine) : NULL;
    if (!machine) {
        return NULL;
    }
    if (!allocate_devices(machine)) {
        free_with_devices(machine);
        return NULL;
    }
    machine->config = chosen;
    machine->rate = (CpuRate){.t_states = 1, .ticks = 1};
    machine->own_rom = true;
    granule_power_cycle(machine);
    return machine;
}

void granule_free(Granule *machine) {
    if (!machine) {
        return;
    }
    if (machine->host.observer) {
        machine->host.observer->free(machine);
    }
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        if (device_table[id]->release) {
            device_table[id]->release(machine);
        }
    }
    free_with_devices(machine);
}

void granule_power_cycle(Granule *machine) {
    machine->disturbed = true;
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        event_schedule(machine, id, NEVER);
    }
    devices_connect(machine);
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        if (device_table[id]->power_on && device_fitted(machine, id)) {
            device_table[id]->power_on(machine);
        }
    }
}

void granule_reset(Granule *machine) {
    machine->disturbed = true;
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        if (device_table[id]->reset && device_fitted(machine, id)) {
            device_table[id]->reset(machine);
        }
    }
}

void machine_run(Granule *m, uint64_t end) {
    while (now(m) < end) {
        const uint64_t next = m->timetable.next;
        const uint64_t stop_at = t_state_at(&m->rate, next < end ? next : end);
        if (m->polling.wanted) {
            polling_skip(m, stop_at);
        } else {
            z80_run(&m->cpu, stop_at);
        }
        events_run_due(m);
    }
}

void machine_step(Granule *m) {
    z80_step(&m->cpu);
    events_run_due(m);
}

void granule_run(Granule *machine, uint64_t t_states) {
    Observer *observer = machine->host.observer;
    (observer ? observer->run : machine_run)(machine, now(machine) + t_states);
}

uint64_t granule_clock(const Granule *machine) {
    return now(machine);
}

void machine_begin_jump(Granule *m) {
    sound_pause(m);
    m->host.replaying = true;
}

void machine_end_jump(Granule *m) {
    sound_resume(m);
    m->host.replaying = false;
}
