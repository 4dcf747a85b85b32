// CONFIG/SYS is a load module that puts back high memory and the DOS's variables. Some of those are
// addresses within the resident core, which move from one version to the next. Whatever still has
// the value that the old core starts with is therefore given the value that the new one starts
// with.
#include "assist/upgrade_settings.h"

#include <stdlib.h>
#include <string.h>

#include "granule/files.h"
#include "granule/upgrade.h"
#include "media/bytes.h"
#include "media/cmd.h"
#include "media/fs/build.h"
#include "media/message.h"
#include "media/sector.h"

// These are named as in disks/include.
enum {
    INTERRUPT_VECTOR = 0x4012,
    KEYBOARD_DRIVER = 0x4016,
    KEYBOARD_FLAGS_1_0 = 0x401A,
    INTERRUPT_HANDLERS = 0x404D,
    LOW_REQUEST_VECTOR = 0x4310,
    KEYBOARD_FLAGS = 0x4379,
    KEYBOARD_ENTRY = 0x437A,
    BOOT_KEYBOARD_DRIVER = 0x43B8,
    TASK_TABLE = 0x4500,
    DRIVE_TABLE = 0x4700,
    DRIVE_TABLE_SIZE = 80,
    KEYBOARD_DRIVER_1_0 = 0x4D3D,
    PROGRAM_AREA = 0x5200,
};
enum { BOOT_SECTORS = 5, CONFIG_SECTOR = 2, CONFIG_FLAG = 1, LOAD_CONFIG = 0 };
enum { OPCODE_LD_HL = 0x21, OPCODE_JP = 0xC3, OPCODE_RET = 0xC9, OPCODE_CALL = 0xCD };
enum { RECORD_DATA = 1, RECORD_ENTRY = 2, RECORD_HEAD = 4, RECORD_BYTES = 253, JUMP_SIZE = 3 };
enum { MEMORY_SIZE = 0x10000 };

static const char CONFIG[] = "CONFIG/SYS";

// Runs of values, each of which is compared whole.
static const struct {
    int address, size, count;
} DEFAULTED[] = {
    {INTERRUPT_VECTOR + 1, 2, 1}, {INTERRUPT_HANDLERS, 2, 8},         {LOW_REQUEST_VECTOR, 2, 1},
    {TASK_TABLE, 2, 12},          {DRIVE_TABLE, 1, DRIVE_TABLE_SIZE},
};

Program *settings_read_module(const GranuleDisk *disk, const char *name) {
    Program *module = calloc(1, sizeof *module);
    GranuleBytes file = {0};
    if (module && !(granule_disk_read_file(disk, name, &file, NULL) &&
                    cmd_decode(file.data, file.size, module, NULL))) {
        free(module);
        module = NULL;
    }
    free(file.data);
    return module;
}

static void take_new_defaults(Program *config, const Program *old_core, const Program *new_core) {
    for (size_t i = 0; i < sizeof DEFAULTED / sizeof *DEFAULTED; i++) {
        const size_t size = (size_t)DEFAULTED[i].size;
        for (int n = 0, at = DEFAULTED[i].address; n < DEFAULTED[i].count; n++, at += (int)size) {
            if (memcmp(config->bytes + at, old_core->bytes + at, size) == 0) {
                memcpy(config->bytes + at, new_core->bytes + at, size);
            }
        }
    }
}

static void replace_word(uint8_t *word, unsigned from, unsigned to) {
    if (get_le16(word) == from) {
        put_le16(word, to);
    }
}

// Version 1.0 had no fixed address for its keyboard driver, which filters call, and kept the
// driver's flags, which type-ahead sets, in its DCB.
static void move_keyboard_of_1_0(Program *config) {
    uint8_t *memory = config->bytes;
    replace_word(memory + KEYBOARD_DRIVER, KEYBOARD_DRIVER_1_0, KEYBOARD_ENTRY);
    replace_word(memory + BOOT_KEYBOARD_DRIVER, KEYBOARD_DRIVER_1_0, KEYBOARD_ENTRY);
    for (int at = PROGRAM_AREA; at + JUMP_SIZE <= MEMORY_SIZE; at++) {
        if (memory[at] == OPCODE_JP || memory[at] == OPCODE_CALL) {
            replace_word(memory + at + 1, KEYBOARD_DRIVER_1_0, KEYBOARD_ENTRY);
        } else if (memory[at] == OPCODE_LD_HL) {
            replace_word(memory + at + 1, KEYBOARD_FLAGS_1_0, KEYBOARD_FLAGS);
        }
    }
    memory[KEYBOARD_FLAGS] = memory[KEYBOARD_FLAGS_1_0];
    config->loaded[KEYBOARD_FLAGS] = true;
}

static uint8_t *put_record(uint8_t *out, int type, int address, const uint8_t *data, int size) {
    out[0] = (uint8_t)type;
    out[1] = (uint8_t)(size + 2);
    put_le16(out + 2, (unsigned)address);
    memcpy(out + RECORD_HEAD, data, (size_t)size);
    return out + RECORD_HEAD + size;
}

// As SYSGEN writes it: no task may run until all of memory is back.
static size_t encode(const Program *config, uint8_t *file) {
    uint8_t *out = put_record(file, RECORD_DATA, INTERRUPT_VECTOR, &(uint8_t){OPCODE_RET}, 1);
    for (int at = INTERRUPT_VECTOR + JUMP_SIZE; at < MEMORY_SIZE;) {
        int size = 0;
        while (size < RECORD_BYTES && at + size < MEMORY_SIZE && config->loaded[at + size]) {
            size++;
        }
        out = size ? put_record(out, RECORD_DATA, at, config->bytes + at, size) : out;
        at += max_int(size, 1);
    }
    out =
        put_record(out, RECORD_DATA, INTERRUPT_VECTOR, config->bytes + INTERRUPT_VECTOR, JUMP_SIZE);
    return (size_t)(put_record(out, RECORD_ENTRY, 0, config->bytes, 0) - file);
}

static bool write_config(GranuleDisk *disk, const Program *config, GranuleMessage *message) {
    const FilePlan plan = {.update_password = "CC", .access_password = "CC"};
    GranuleBytes file;
    if (!bytes_allocate(&file, (size_t)MEMORY_SIZE * RECORD_HEAD, message)) {
        return false;
    }
    file.size = encode(config, file.data);
    bool written;
    do {
        written = fs_place_file(disk, CONFIG, file.data, file.size, &plan, message);
    } while (!written && granule_disk_grow(disk, NULL));
    free(file.data);
    return written;
}

static bool write_boot_sectors(const GranuleDisk *fresh, GranuleDisk *result, bool configured,
                               GranuleMessage *message) {
    for (int sector = 0; sector < BOOT_SECTORS; sector++) {
        const SectorAddress address = {.number = sector};
        uint8_t data[SECTOR_SIZE];
        disk_read_sector(fresh, address, data);
        if (sector == CONFIG_SECTOR && configured) {
            data[CONFIG_FLAG] = LOAD_CONFIG;
        }
        if (!disk_write_sector(result, address, data)) {
            return message_set(message, "the boot track is damaged");
        }
    }
    return true;
}

static bool is_configured(const GranuleDisk *disk) {
    uint8_t data[SECTOR_SIZE];
    return disk_read_sector(disk, (SectorAddress){.number = CONFIG_SECTOR}, data) == SECTOR_OK &&
           data[CONFIG_FLAG] == LOAD_CONFIG;
}

bool settings_carry_over(const GranuleDisk *old, const GranuleDisk *fresh, GranuleDisk *result,
                         GranuleMessage *warning, GranuleMessage *message) {
    if (!is_configured(old)) {
        return write_boot_sectors(fresh, result, false, message);
    }
    Program *config = settings_read_module(old, CONFIG);
    Program *old_core = settings_read_module(old, "SYS0/SYS");
    Program *new_core = settings_read_module(fresh, "SYS0/SYS");
    const bool readable = config && old_core && new_core && config->loaded[INTERRUPT_VECTOR + 1];
    if (readable) {
        take_new_defaults(config, old_core, new_core);
        if (!config->loaded[KEYBOARD_FLAGS]) {
            move_keyboard_of_1_0(config);
        }
    } else {
        message_set(warning, "%s cannot be read, so the saved settings are turned off", CONFIG);
    }
    const bool done = (!readable || write_config(result, config, message)) &&
                      write_boot_sectors(fresh, result, readable, message);
    free(config);
    free(old_core);
    free(new_core);
    return done;
}
