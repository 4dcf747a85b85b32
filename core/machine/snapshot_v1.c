#include "machine/snapshot_v1.h"

#include <stdlib.h>
#include <string.h>

// Sizes of fields, and of runs of them that moved together.
enum {
    FLAG = 1,
    BYTE = 1,
    WORD = 2,
    COUNT = 4,
    TIME = 8,
    REGISTERS = 13 * WORD + 3 * BYTE + 5 * FLAG + BYTE,
    HEADS = 4 * BYTE,
    CHIP_BEFORE_WAKE = 5 * BYTE + 4 * FLAG + BYTE,
    CHIP_AFTER_WAKE = TIME + 3 * WORD,
    MATRIX = 8 * BYTE,
    LAST_KEY_CHANGE = BYTE + FLAG + 3 * TIME + BYTE,
    ATTENTION = 7 * TIME + 3 * BYTE,
    LAUNCH_KEYS = 24,
};

static void put(Stream *out, uint64_t value, int size) {
    stream_number(out, value, size, UINT64_MAX);
}

static uint64_t take(Stream *in, int size) {
    return stream_number(in, 0, size, UINT64_MAX);
}

static void put_bytes(Stream *out, const uint8_t *bytes, size_t size) {
    stream_bytes(out, (uint8_t *)bytes, bytes ? size : 0);
}

static void carry(Stream *in, Stream *out, size_t size) {
    put_bytes(out, stream_skip(in, size), size);
}

static void carry_rest(Stream *in, Stream *out) {
    carry(in, out, in->end - in->position);
}

// The controller's flag goes, since its section now says that it is fitted.
static void migrate_config(Stream *in, Migration *to) {
    carry(in, &to->forms[DEVICE_CONFIG], 2 * BYTE + FLAG);
    to->has_controller = stream_number(in, 0, FLAG, 1);
    carry(in, &to->forms[DEVICE_CONFIG], FLAG);
}

static void migrate_cpu(Stream *in, Migration *to) {
    Stream *cpu = &to->forms[DEVICE_CPU];
    carry(in, cpu, TIME);
    // It had run one T-state to a tick since both were 0.
    put(cpu, 0, TIME);
    put(cpu, 0, TIME);
    put(cpu, 1, BYTE);
    put(cpu, 1, BYTE);
    carry(in, cpu, REGISTERS);
    const uint64_t timer_latch = take(in, FLAG);
    carry(in, &to->forms[DEVICE_MODEL_1_TIMER], TIME);
    put(&to->forms[DEVICE_MODEL_1_TIMER], timer_latch, FLAG);
    carry(in, &to->forms[DEVICE_MODEL_1], BYTE);
}

static void migrate_drives(Stream *in, Stream *drives) {
    enum { SELECT_LINES = 0x0F, DRIVE_3_LINE = 0x08 };
    const unsigned lines = (unsigned)stream_number(in, 0, BYTE, SELECT_LINES);
    put(drives, lines != 0, FLAG);
    put(drives, lines ? (uint64_t)__builtin_ctz(lines) : 0, BYTE);
    put(drives, lines > DRIVE_3_LINE, BYTE);
    carry(in, drives, HEADS);
}

// The motor and the two chips had an event each, and now share the earliest.
static void migrate_floppy(Stream *in, Migration *to) {
    migrate_drives(in, &to->forms[DEVICE_DRIVES]);
    const size_t start = in->position;
    uint64_t due = take(in, TIME);
    stream_skip(in, FLAG);
    for (int chip = 0; chip < 2; chip++) {
        stream_skip(in, CHIP_BEFORE_WAKE);
        const uint64_t wake = take(in, TIME);
        due = wake < due ? wake : due;
        stream_skip(in, CHIP_AFTER_WAKE);
    }
    if (to->has_controller) {
        put(&to->forms[DEVICE_MODEL_1_FLOPPY], due, TIME);
        put_bytes(&to->forms[DEVICE_MODEL_1_FLOPPY], in->input + start, in->position - start);
    }
    carry(in, &to->forms[DEVICE_PACE], 2 * TIME + WORD);
}

// The keys to press had two control codes among them, and no keys meant a program to enter.
static void migrate_launch(Stream *in, Migration *to) {
    enum { CODE_BREAK = 1, CODE_LISTING = 2 };
    enum { STEP_PRESS, STEP_BREAK, STEP_LISTING, STEP_PROGRAM };
    Stream *launch = &to->forms[DEVICE_LAUNCH];
    carry(in, launch, TIME);
    const uint64_t deadline = take(in, TIME);
    put(launch, deadline, TIME);
    carry(in, launch, WORD);
    char keys[LAUNCH_KEYS + 1] = "";
    stream_bytes(in, keys, LAUNCH_KEYS);
    const size_t count = strlen(keys);
    const bool enters_program = count == 0 && deadline != 0;
    put(launch, enters_program ? 1 : count, BYTE);
    carry(in, launch, BYTE);
    for (size_t i = 0; i < count; i++) {
        const int step = keys[i] == CODE_BREAK     ? STEP_BREAK
                         : keys[i] == CODE_LISTING ? STEP_LISTING
                                                   : STEP_PRESS;
        put(launch, step, BYTE);
        put(launch, step == STEP_PRESS ? (uint8_t)keys[i] : 0, BYTE);
    }
    if (enters_program) {
        put(launch, STEP_PROGRAM, BYTE);
        put(launch, 0, BYTE);
    }
}

// The matrix goes, since it follows from the keys that are held.
static void migrate_keys(Stream *in, Migration *to) {
    Stream *keyboard = &to->forms[DEVICE_KEYBOARD];
    stream_skip(in, MATRIX);
    const uint8_t *last_change = stream_skip(in, LAST_KEY_CHANGE);
    carry(in, keyboard, TIME);
    put_bytes(keyboard, last_change, LAST_KEY_CHANGE);
    carry(in, &to->forms[DEVICE_ATTENTION], ATTENTION);
    carry(in, &to->forms[DEVICE_TYPIST], TIME + COUNT);
    carry_rest(in, keyboard);
}

static void migrate_waiting(Stream *in, Migration *to) {
    const uint64_t strokes = take(in, COUNT);
    put(&to->forms[DEVICE_TYPIST], strokes, COUNT);
    carry(in, &to->forms[DEVICE_TYPIST], (size_t)strokes);
    carry_rest(in, &to->forms[DEVICE_LAUNCH]);
}

static const struct {
    char tag[DEVICE_TAG_SIZE + 1];
    DeviceId same_as; // if there is no function
    void (*migrate)(Stream *in, Migration *to);
} old_sections[] = {
    {"CONF", .migrate = migrate_config},  {"ROM ", .same_as = DEVICE_ROM},
    {"CPU ", .migrate = migrate_cpu},     {"RAM ", .same_as = DEVICE_RAM},
    {"FDC ", .migrate = migrate_floppy},  {"DECK", .same_as = DEVICE_DECK},
    {"LNCH", .migrate = migrate_launch},  {"KEYS", .migrate = migrate_keys},
    {"WAIT", .migrate = migrate_waiting}, {"DISK", .same_as = DEVICE_DISKS},
    {"TAPE", .same_as = DEVICE_TAPE},
};

static bool migrate_section(Stream *sections, size_t index, Migration *to) {
    const uint8_t *tag = stream_skip(sections, DEVICE_TAG_SIZE);
    const size_t length = (size_t)take(sections, COUNT);
    Stream in = {.input = stream_skip(sections, length), .end = length};
    if (!in.input || memcmp(tag, old_sections[index].tag, DEVICE_TAG_SIZE) != 0) {
        return false;
    }
    if (!old_sections[index].migrate) {
        to->saved[old_sections[index].same_as] = (SavedDevice){in.input, length, 1};
        return true;
    }
    old_sections[index].migrate(&in, to);
    return stream_require(&in, in.position == in.end);
}

const char *migrate_version_1(Stream *sections, Migration *migration) {
    for (size_t i = 0; i < sizeof old_sections / sizeof *old_sections; i++) {
        if (!migrate_section(sections, i, migration)) {
            return old_sections[i].tag;
        }
    }
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        const GranuleBytes form = migration->forms[id].output;
        if (form.data) {
            migration->saved[id] = (SavedDevice){form.data, form.size, 1};
        }
    }
    return NULL;
}

void migration_free(Migration *migration) {
    for (DeviceId id = 0; id < DEVICE_COUNT; id++) {
        free(migration->forms[id].output.data);
    }
}
