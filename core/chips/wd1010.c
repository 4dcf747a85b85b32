#include "chips/wd1010.h"

#include "media/platters.h"

enum { STATUS_IDLE = 0x50, STATUS_DATA_REQUEST = 0x08, STATUS_ERROR = 0x01 };
enum { ERROR_NONE = 0, ERROR_ABORTED = 0x04, ERROR_NOT_FOUND = 0x10 };
enum { SELECT_HEAD = 0x07, SELECT_UNIT_SHIFT = 3, SELECT_SIZE = 0x60 };
enum { RESTORE = 0x10, READ = 0x20, WRITE = 0x30, VERIFY = 0x40, FORMAT = 0x50, SEEK = 0x70 };
enum { COMMAND_KIND = 0xF0, COMMAND_MULTIPLE = 0x04 };

static void finish(Wd1010 *chip, uint8_t error) {
    chip->registers[WD1010_ERROR] = error;
    chip->registers[WD1010_STATUS] = STATUS_IDLE | (error ? STATUS_ERROR : 0);
}

void wd1010_reset(Wd1010 *chip) {
    *chip = (Wd1010){0};
    finish(chip, ERROR_NONE);
}

int wd1010_unit(const Wd1010 *chip) {
    return (chip->registers[WD1010_SELECT] >> SELECT_UNIT_SHIFT) % WD1010_UNITS;
}

// Some drivers number a track's sectors from 1, or go on counting through the cylinder.
static SectorAddress address_of(const Wd1010 *chip) {
    const uint8_t *registers = chip->registers;
    return (SectorAddress){registers[WD1010_CYLINDER_HIGH] << 8 | registers[WD1010_CYLINDER_LOW],
                           registers[WD1010_SELECT] & SELECT_HEAD,
                           registers[WD1010_SECTOR] % HARD_TRACK_SECTORS};
}

static bool is_writing(const Wd1010 *chip) {
    return (chip->command & COMMAND_KIND) == WRITE || (chip->command & COMMAND_KIND) == FORMAT;
}

// Why the command cannot be carried out, or ERROR_NONE.
static uint8_t obstacle(const Wd1010 *chip, const GranuleDisk *disk) {
    const int kind = chip->command & COMMAND_KIND;
    if (disk && (kind == RESTORE || kind == SEEK)) {
        return ERROR_NONE;
    }
    if (!disk || kind < READ || kind > FORMAT || chip->command & COMMAND_MULTIPLE ||
        (is_writing(chip) && disk->write_protected)) {
        return ERROR_ABORTED;
    }
    return platters_have(disk->platters, address_of(chip)) &&
                   !(chip->registers[WD1010_SELECT] & SELECT_SIZE)
               ? ERROR_NONE
               : ERROR_NOT_FOUND;
}

static void start(Wd1010 *chip, const GranuleDisk *disk, uint8_t command) {
    chip->command = command;
    chip->next = 0;
    const uint8_t error = obstacle(chip, disk);
    finish(chip, error);
    if (error) {
        return;
    }
    const int kind = command & COMMAND_KIND;
    if (kind == RESTORE) {
        chip->registers[WD1010_CYLINDER_LOW] = chip->registers[WD1010_CYLINDER_HIGH] = 0;
    } else if (kind == READ) {
        platters_read(disk->platters, address_of(chip), chip->buffer);
    }
    chip->registers[WD1010_STATUS] |= kind == READ || is_writing(chip) ? STATUS_DATA_REQUEST : 0;
}

static bool wants_data(const Wd1010 *chip) {
    return chip->registers[WD1010_STATUS] & STATUS_DATA_REQUEST;
}

uint8_t wd1010_read(Wd1010 *chip, int reg) {
    if (reg != WD1010_DATA || !wants_data(chip) || is_writing(chip)) {
        return chip->registers[reg];
    }
    chip->registers[WD1010_DATA] = chip->buffer[chip->next++];
    if (chip->next == 0) {
        finish(chip, ERROR_NONE);
    }
    return chip->registers[WD1010_DATA];
}

// The guest may have changed the address, and the host the disk, since the command began.
static void take_data(Wd1010 *chip, GranuleDisk *disk, uint8_t value) {
    chip->buffer[chip->next++] = value;
    if (chip->next != 0) {
        return;
    }
    const uint8_t error = obstacle(chip, disk);
    const bool stores = !error && (chip->command & COMMAND_KIND) == WRITE;
    finish(chip,
           stores && !platters_write(disk, address_of(chip), chip->buffer) ? ERROR_ABORTED : error);
}

void wd1010_write(Wd1010 *chip, GranuleDisk *disk, int reg, uint8_t value) {
    if (reg == WD1010_COMMAND) {
        start(chip, disk, value);
    } else if (reg == WD1010_DATA) {
        if (wants_data(chip) && is_writing(chip)) {
            take_data(chip, disk, value);
        }
    } else if (reg != WD1010_ERROR) { // which is written as the cylinder for precompensation
        chip->registers[reg] = value;
    }
}

void wd1010_stream(Stream *s, Wd1010 *chip) {
    stream_bytes(s, chip->registers, sizeof chip->registers);
    STREAM_8(s, chip->command);
    STREAM_8(s, chip->next);
    stream_bytes(s, chip->buffer, wants_data(chip) ? sizeof chip->buffer : 0);
}
