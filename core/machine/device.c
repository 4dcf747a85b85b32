#include "machine/device.h"

#include "machine/config.h"
#include "machine/machine.h"

#define ROW(id, description) extern const Device description;
#include "machine/device_table.inc"
#undef ROW

const Device *const device_table[DEVICE_COUNT] = {
#define ROW(id, description) [id] = &(description),
#include "machine/device_table.inc"
#undef ROW
};

bool device_fitted(const Granule *m, DeviceId id) {
    return (device_table[id]->needs & ~config_fittings(&m->config)) == 0;
}

void devices_connect(Granule *m) {
    bus_clear(m);
    m->skipping = 0;
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        if (!device_fitted(m, id)) {
            continue;
        }
        if (device_table[id]->connect) {
            device_table[id]->connect(m);
        }
        m->skipping |= device_table[id]->skip ? 1ULL << id : 0;
    }
}

bool device_is_saved(const Granule *m, DeviceId id) {
    return device_table[id]->stream && device_fitted(m, id);
}

static void stream_device(Stream *s, Granule *m, DeviceId id) {
    if (device_table[id]->wake) {
        event_stream(s, m, id);
    }
    device_table[id]->stream(s, m);
}

void device_save(Stream *s, Granule *m, DeviceId id) {
    s->version = device_table[id]->version;
    stream_device(s, m, id);
}

static bool restore(Granule *m, DeviceId id, SavedDevice saved, bool keep_bulk) {
    const Device *device = device_table[id];
    if (!device->stream) {
        return true;
    }
    if (saved.bytes) {
        Stream s = {.input = saved.bytes, .end = saved.size, .version = saved.version};
        stream_device(&s, m, id);
        return stream_require(&s, s.position == s.end && device_fitted(m, id));
    }
    event_schedule(m, id, NEVER);
    if (!device_fitted(m, id) || (keep_bulk && device->bulky)) {
        return true;
    }
    if (device->optional && device->power_on) {
        device->power_on(m);
    }
    return device->optional;
}

// The choice of a board that the saved model cannot take stays as it is.
static Fittings fittings_of(const Granule *m, const SavedDevice saved[DEVICE_COUNT]) {
    Fittings fittings = 0;
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        fittings |= saved[id].bytes ? device_table[id]->needs : 0;
    }
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        const Fittings needs = device_table[id]->needs;
        if (needs & ~FITTING_ANY_BOARD & ~fittings) {
            fittings |= needs & FITTING_BOARD(m->config.boards);
        }
    }
    return fittings;
}

DeviceId devices_restore(Granule *m, const SavedDevice saved[DEVICE_COUNT], bool keep_bulk) {
    config_fit(&m->config, fittings_of(m, saved));
    devices_connect(m); // for the model, on which the sizes of some saved forms depend
    DeviceId id = 0;
    while (id < DEVICE_COUNT && restore(m, id, saved[id], keep_bulk)) {
        id++;
    }
    devices_connect(m);
    return id;
}
