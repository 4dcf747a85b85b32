#include "machine/memory.h"

#include <string.h>

#include "machine/config.h"
#include "machine/machine.h"
#include "media/bytes.h"
#include "media/message.h"
#include "media/rom.h"
#include "media/snapshot_file.h"

// The user's ROM for a model, if there is one.
typedef struct {
    bool present;
    size_t size;
    uint8_t bytes[GRANULE_MODEL_3_ROM_SIZE];
} UserRom;

static UserRom *user_rom(const Granule *m, GranuleModel model) {
    return (UserRom *)m->state[DEVICE_USER_ROMS] + model;
}

const Device user_roms_device = {.size = GRANULE_MODELS * sizeof(UserRom)};

// A user's ROM for the Model I may go on up to the devices, as a Video Genie's does.
static size_t rom_end(const Granule *m) {
    const Model *model = m->model;
    return m->own_rom ? model->rom_size : (size_t)max_int(model->rom_size, model->first_device);
}

void rom_refit(Granule *m) {
    devices_connect(m);
    const UserRom *user = user_rom(m, m->config.model);
    m->own_rom = !user->present || (user->size <= m->model->rom_size &&
                                    memcmp(user->bytes, m->model->rom, m->model->rom_size) == 0);
    memcpy(m->cpu.memory, m->own_rom ? m->model->rom : user->bytes, rom_end(m));
}

// `size` is as rom_size gives it.
static void keep_rom(Granule *m, GranuleModel model, const uint8_t *bytes, size_t size) {
    UserRom *user = user_rom(m, model);
    user->present = bytes != NULL;
    if (bytes) {
        memset(user->bytes, OPEN_BUS, sizeof user->bytes);
        memcpy(user->bytes, bytes, size);
        user->size = size;
    }
    if (model == m->config.model) {
        rom_refit(m);
        granule_power_cycle(m);
    }
}

bool rom_give(Granule *m, GranuleModel model, const uint8_t *bytes, size_t size,
              GranuleMessage *message) {
    if (bytes && (size = rom_size(bytes, size, message)) == 0) {
        return false;
    }
    if (bytes && rom_model(bytes, size) != model) {
        return message_set(message, "it is not for the %s", granule_model_name(model));
    }
    keep_rom(m, model, bytes, size);
    return true;
}

bool granule_load_rom(Granule *machine, const uint8_t *bytes, size_t size,
                      GranuleMessage *message) {
    message_clear(message);
    if (bytes && ((size = rom_size(bytes, size, message)) == 0 ||
                  !config_switch_model(machine, rom_model(bytes, size), message))) {
        return false;
    }
    keep_rom(machine, machine->config.model, bytes, size);
    return true;
}

bool granule_has_own_rom(const Granule *machine) {
    return machine->own_rom;
}

static uint32_t rom_crc(const Granule *m) {
    return crc32_of(m->cpu.memory, m->model->rom_size);
}

static uint32_t *saved_rom_crc(const Granule *m) {
    return m->state[DEVICE_ROM];
}

bool rom_supply(Granule *loaded, const Granule *machine, GranuleMessage *message) {
    if (loaded->own_rom) {
        return true;
    }
    const UserRom *user = user_rom(machine, loaded->config.model);
    memcpy(loaded->cpu.memory, user->bytes, rom_end(loaded));
    return (user->present && rom_crc(loaded) == *saved_rom_crc(loaded)) ||
           message_set(message,
                       "the snapshot was made with another ROM, whose CRC-32 is %08X; add that "
                       "ROM and open the snapshot again",
                       (unsigned)*saved_rom_crc(loaded));
}

// A snapshot may have brought an earlier release's.
static void rom_power_on(Granule *m) {
    if (m->own_rom) {
        memcpy(m->cpu.memory, m->model->rom, m->model->rom_size);
    }
}

// Granule's own ROM travels with a snapshot, because the saved machine has addresses within it that
// a later release's would not share.
static void rom_stream(Stream *s, Granule *m) {
    *saved_rom_crc(m) = stream_number(s, rom_crc(m), 4, UINT32_MAX);
    stream_bytes(s, m->cpu.memory, m->own_rom ? m->model->rom_size : 0);
}

const Device rom_device = {
    .size = sizeof(uint32_t),
    .power_on = rom_power_on,
    .stream = rom_stream,
    .tag = "ROM ",
    .version = 1,
    .bulky = true,
};

static void ram_power_on(Granule *m) {
    uint8_t *memory = m->cpu.memory;
    memset(memory + rom_end(m), OPEN_BUS, Z80_MEMORY - rom_end(m));
    memset(memory + VIDEO_START, ' ', RAM_START - VIDEO_START);
    memset(memory + RAM_START, 0, ram_end(m) - RAM_START);
}

static void ram_stream(Stream *s, Granule *m) {
    if (stream_reading(s)) {
        ram_power_on(m);
    }
    stream_bytes(s, m->cpu.memory + VIDEO_START, ram_end(m) - VIDEO_START);
}

const Device ram_device = {
    .power_on = ram_power_on,
    .stream = ram_stream,
    .tag = "RAM ",
    .version = 1,
    .bulky = true,
};
