#include <stdlib.h>
#include <string.h>

#include "machine/state/state.h"
#include "media/bytes.h"
#include "media/message.h"
#include "media/snapshot_file.h"

enum { TAG_SIZE = 4, LENGTH_SIZE = 4 };

// Granule's own ROM travels with the snapshot, because the saved machine has addresses within it
// that a later release's would not share.
static void state_rom(Stream *s, Granule *m) {
    stream_number(s, crc32_of(m->cpu.memory, GRANULE_ROM_SIZE), 4, UINT32_MAX);
    stream_bytes(s, m->cpu.memory, m->own_rom ? GRANULE_ROM_SIZE : 0);
}

static void state_memory(Stream *s, Granule *m) {
    stream_bytes(s, m->cpu.memory + VIDEO_START,
                 RAM_START - VIDEO_START + (size_t)m->config.ram_kb * 1024);
}

static const struct {
    char tag[TAG_SIZE + 1];
    void (*stream)(Stream *s, Granule *m);
} sections[] = {
    {"CONF", state_config}, {"ROM ", state_rom},      {"CPU ", state_cpu},
    {"RAM ", state_memory}, {"FDC ", state_floppy},   {"DECK", state_deck},
    {"LNCH", state_launch}, {"KEYS", state_keyboard}, {"WAIT", state_waiting},
    {"DISK", state_disks},  {"TAPE", state_tape},
};
enum { SECTIONS = sizeof sections / sizeof *sections };

// Where the ROM's CRC lies: after the header, the five bytes of CONF, and two tags and lengths.
enum { ROM_CRC_AT = SNAPSHOT_HEADER_SIZE + 5 + 2 * (TAG_SIZE + LENGTH_SIZE) };

static void stream_section(Stream *s, Granule *m, int index) {
    char tag[TAG_SIZE];
    memcpy(tag, sections[index].tag, TAG_SIZE);
    stream_bytes(s, tag, TAG_SIZE);
    const size_t length = stream_number(s, 0, LENGTH_SIZE, UINT32_MAX);
    const size_t start = s->position;
    if (!stream_require(s, memcmp(tag, sections[index].tag, TAG_SIZE) == 0)) {
        return;
    }
    sections[index].stream(s, m);
    if (stream_reading(s)) {
        stream_require(s, s->position - start == length);
    } else if (!s->failed) {
        put_le32(s->output.data + start - LENGTH_SIZE, (uint32_t)(s->position - start));
    }
}

bool granule_snapshot_save(Granule *machine, GranuleBytes *snapshot, GranuleMessage *message) {
    Stream stream = {0};
    stream_bytes(&stream, (uint8_t[SNAPSHOT_HEADER_SIZE]){0}, SNAPSHOT_HEADER_SIZE);
    for (int i = 0; i < SECTIONS; i++) {
        stream_section(&stream, machine, i);
    }
    message_clear(message);
    if (stream.failed || stream.output.size > GRANULE_SNAPSHOT_LIMIT) {
        free(stream.output.data);
        return message_set(message, "the machine and its disks are too large to save");
    }
    *snapshot = stream.output;
    snapshot_seal(snapshot);
    return true;
}

static bool read_sections(Granule *loaded, const uint8_t *bytes, GranuleMessage *message) {
    Stream stream = {.input = bytes,
                     .position = SNAPSHOT_HEADER_SIZE,
                     .end = get_le32(bytes + SNAPSHOT_LENGTH_AT)};
    memset(loaded->cpu.memory + RAM_START, OPEN_BUS, Z80_MEMORY - RAM_START);
    for (int i = 0; i < SECTIONS; i++) {
        stream_section(&stream, loaded, i);
        if (stream.failed) {
            return message_set(message,
                               "the snapshot is damaged: its section \"%s\" makes no sense",
                               sections[i].tag);
        }
    }
    return true;
}

static bool supply_rom(Granule *loaded, const Granule *machine, uint32_t crc,
                       GranuleMessage *message) {
    if (loaded->own_rom) {
        return true;
    }
    memcpy(loaded->cpu.memory, machine->cpu.memory, GRANULE_ROM_SIZE);
    return crc32_of(loaded->cpu.memory, GRANULE_ROM_SIZE) == crc ||
           message_set(message,
                       "the snapshot was made with another ROM, whose CRC-32 is %08X; add that "
                       "ROM and open the snapshot again",
                       (unsigned)crc);
}

#define EXCHANGE(field)                                                                            \
    do {                                                                                           \
        const __typeof__(m->field) kept = m->field;                                                \
        m->field = loaded->field;                                                                  \
        loaded->field = kept;                                                                      \
    } while (0)

// Leaves what the machine had allocated in `loaded`, to be freed with it.
static void adopt(Granule *m, Granule *loaded) {
    state_jump_begin(m);
    m->config = loaded->config;
    m->own_rom = loaded->own_rom;
    m->cpu.state = loaded->cpu.state;
    memcpy(m->cpu.memory, loaded->cpu.memory, Z80_MEMORY);
    memcpy(m->due, loaded->due, sizeof m->due);
    m->timer_latch = loaded->timer_latch;
    m->port_ff = loaded->port_ff;
    loaded->keyboard.shift_capitals = m->keyboard.shift_capitals;
    m->keyboard = loaded->keyboard;
    m->attention = loaded->attention;
    EXCHANGE(floppy);
    EXCHANGE(cassette);
    EXCHANGE(typist);
    EXCHANGE(launch);
    bus_map(m);
    state_jump_end(m);
    granule_release_keys(m);
    if (m->observer) {
        m->observer->replaced(m);
    }
}

bool granule_snapshot_load(Granule *machine, const uint8_t *bytes, size_t size,
                           GranuleMessage *message) {
    if (!snapshot_is_whole(bytes, size, message)) {
        return false;
    }
    Granule *loaded = granule_new(NULL);
    if (!loaded) {
        return message_out_of_memory(message);
    }
    const bool ok = read_sections(loaded, bytes, message) &&
                    supply_rom(loaded, machine, get_le32(bytes + ROM_CRC_AT), message);
    if (ok) {
        adopt(machine, loaded);
    }
    granule_free(loaded);
    return ok;
}
