// A snapshot is a section for each device that is saved. docs/snapshots.md has the format.
#include <stdlib.h>
#include <string.h>

#include "machine/machine.h"
#include "machine/memory.h"
#include "machine/snapshot_v1.h"
#include "media/bytes.h"
#include "media/message.h"
#include "media/snapshot_file.h"

typedef struct {
    char tag[DEVICE_TAG_SIZE + 1];
    uint8_t version;
    bool optional;
    uint32_t length;
} SectionHead;

static void stream_head(Stream *s, SectionHead *head) {
    stream_bytes(s, head->tag, DEVICE_TAG_SIZE);
    STREAM_8(s, head->version);
    STREAM_FLAG(s, head->optional);
    STREAM_32(s, head->length);
}

static void write_section(Stream *s, Granule *m, DeviceId id) {
    const Device *device = device_table[id];
    SectionHead head = {.version = device->version, .optional = device->optional};
    memcpy(head.tag, device->tag, sizeof head.tag);
    stream_head(s, &head);
    const size_t start = s->position;
    device_save(s, m, id);
    if (!s->failed) {
        put_le32(s->output.data + start - sizeof head.length, (uint32_t)(s->position - start));
    }
}

// `left_out` is an optional device, or DEVICE_COUNT for none.
static bool save(Granule *machine, DeviceId left_out, GranuleBytes *snapshot,
                 GranuleMessage *message) {
    Stream stream = {0};
    stream_bytes(&stream, (uint8_t[SNAPSHOT_HEADER_SIZE]){0}, SNAPSHOT_HEADER_SIZE);
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        if (id != left_out && device_is_saved(machine, id)) {
            write_section(&stream, machine, id);
        }
    }
    message_clear(message);
    if (stream.failed || stream.output.size > GRANULE_SNAPSHOT_LIMIT) {
        free(stream.output.data);
        return message_set(message, now(machine) > LATEST_TIME
                                        ? "the machine's clock is too far on to save"
                                        : "the machine and its disks are too large to save");
    }
    *snapshot = stream.output;
    snapshot_seal(snapshot);
    return true;
}

bool granule_snapshot_save(Granule *machine, GranuleBytes *snapshot, GranuleMessage *message) {
    return save(machine, DEVICE_COUNT, snapshot, message);
}

bool granule_snapshot_save_lean(Granule *machine, GranuleBytes *snapshot, GranuleMessage *message) {
    return save(machine, DEVICE_HARD_DISKS, snapshot, message);
}

static DeviceId device_tagged(const char *tag) {
    DeviceId id = 0;
    while (id < DEVICE_COUNT && !(device_table[id]->stream &&
                                  memcmp(device_table[id]->tag, tag, DEVICE_TAG_SIZE) == 0)) {
        id++;
    }
    return id;
}

static bool refuse_damaged(const char *tag, const char *fault, GranuleMessage *message) {
    return message_set(message, "the snapshot is damaged: its section \"%s\" %s", tag, fault);
}

static void make_printable(char tag[DEVICE_TAG_SIZE]) {
    for (int i = 0; i < DEVICE_TAG_SIZE; i++) {
        tag[i] = (char)(tag[i] >= ' ' && tag[i] <= '~' ? tag[i] : '?');
    }
}

static bool find_section(Stream *s, SavedDevice saved[DEVICE_COUNT], GranuleMessage *message) {
    SectionHead head = {0};
    stream_head(s, &head);
    make_printable(head.tag);
    const SavedDevice section = {stream_skip(s, head.length), head.length, head.version};
    if (!section.bytes || head.version == 0) {
        return refuse_damaged(head.tag, "makes no sense", message);
    }
    const DeviceId id = device_tagged(head.tag);
    if (id == DEVICE_COUNT || head.version > device_table[id]->version) {
        return head.optional ||
               message_set(message,
                           "the snapshot is from a newer Granule: this release cannot read "
                           "version %d of its section \"%s\"",
                           head.version, head.tag);
    }
    if (saved[id].bytes) {
        return refuse_damaged(head.tag, "comes twice", message);
    }
    saved[id] = section;
    return true;
}

static bool restore(Granule *loaded, const SavedDevice saved[DEVICE_COUNT],
                    GranuleMessage *message) {
    const DeviceId id = devices_restore(loaded, saved, false);
    return id == DEVICE_COUNT ||
           refuse_damaged(device_table[id]->tag, saved[id].bytes ? "makes no sense" : "is missing",
                          message);
}

static bool read_version_2(Granule *loaded, Stream *s, GranuleMessage *message) {
    SavedDevice saved[DEVICE_COUNT] = {0};
    while (s->position < s->end) {
        if (!find_section(s, saved, message)) {
            return false;
        }
    }
    return restore(loaded, saved, message);
}

static bool read_version_1(Granule *loaded, Stream *s, GranuleMessage *message) {
    Migration migration = {0};
    const char *unsound = migrate_version_1(s, &migration);
    const bool ok = unsound ? refuse_damaged(unsound, "makes no sense", message)
                            : restore(loaded, migration.saved, message);
    migration_free(&migration);
    return ok;
}

static void exchange(void *one, void *other, size_t size) {
    for (uint8_t *a = one, *b = other; size > 0; size--) {
        const uint8_t kept = *a;
        *a++ = *b;
        *b++ = kept;
    }
}

// Takes all but what is the host's, and leaves what `m` had in `loaded`, to be freed with it.
static void adopt(Granule *m, Granule *loaded) {
    machine_begin_jump(m);
    exchange(m, loaded, sizeof *m);
    m->polling = (Polling){.off = loaded->polling.off};
    exchange(&m->host, &loaded->host, sizeof m->host);
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        if (!device_table[id]->stream) {
            exchange(&m->state[id], &loaded->state[id], sizeof m->state[id]);
        }
    }
    devices_connect(m);
    machine_end_jump(m);
    m->listener->replaced(m);
    if (m->host.observer) {
        m->host.observer->replaced(m);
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
    Stream sections = {.input = bytes,
                       .position = SNAPSHOT_HEADER_SIZE,
                       .end = get_le32(bytes + SNAPSHOT_LENGTH_AT)};
    const bool is_first = get_le32(bytes + SNAPSHOT_VERSION_AT) == 1;
    const bool ok = (is_first ? read_version_1 : read_version_2)(loaded, &sections, message) &&
                    rom_supply(loaded, machine, message);
    if (ok) {
        adopt(machine, loaded);
    }
    granule_free(loaded);
    return ok;
}
