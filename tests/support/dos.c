#include "support/dos.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "granule/files.h"
#include "media/fs/volume.h"
#include "media/sector.h"

enum { SCREEN = 0x3C00, CURSOR = 0x4020, PRINTED_LIMIT = 1 << 16 };

#define ASSERT_DONE(call, message)                                                                 \
    if (!(call)) {                                                                                 \
        fail_msg("%s", (message).text);                                                            \
    }

GranuleDisk *dos_system_disk(void) {
    GranuleDisk *disk = granule_system_disk();
    assert_non_null(disk);
    return disk;
}

GranuleDisk *dos_data_disk(void) {
    GranuleDisk *disk = granule_disk_new_data("DATA", NULL);
    assert_non_null(disk);
    return disk;
}

// The ROM watches BREAK while it fetches the boot sector, which can pass for a prompt.
static void finish_booting(Granule *machine) {
    guest_seconds(machine, 2);
    guest_settle(machine);
}

Granule *dos_boot_disk(GuestRom rom, GranuleDisk *system) {
    Granule *machine = guest_new(rom, NULL);
    guest_insert(machine, 0, system);
    guest_insert(machine, 1, dos_data_disk());
    finish_booting(machine);
    return machine;
}

Granule *dos_boot(void) {
    Granule *machine = dos_boot_disk(OWN_ROM, dos_system_disk());
    guest_assert_shows(machine, "VTOS READY");
    return machine;
}

void dos_reboot(Granule *machine) {
    granule_reset(machine);
    finish_booting(machine);
}

int dos_setup(void **state) {
    *state = dos_boot();
    return 0;
}

int dos_teardown(void **state) {
    granule_free(*state);
    return 0;
}

void dos_clear_screen(Granule *machine) {
    for (int cell = 0; cell < GRANULE_ROWS * GRANULE_COLUMNS; cell++) {
        granule_poke(machine, (uint16_t)(SCREEN + cell), ' ');
    }
    guest_write(machine, CURSOR, (const uint8_t[]){SCREEN & 0xFF, SCREEN >> 8}, 2);
}

const char *dos_command(Granule *machine, const char *line) {
    dos_clear_screen(machine);
    guest_enter(machine, line);
    return guest_screen(machine);
}

void dos_expect(Granule *machine, const char *line, const char *output) {
    char shown[GRANULE_SCREEN_TEXT_SIZE];
    snprintf(shown, sizeof shown, "%s", strchr(dos_command(machine, line), '\n') + 1);
    char *prompt = strstr(shown, "\nVTOS READY\n_\n");
    if (prompt) {
        *prompt = '\0';
    }
    if (!prompt || strcmp(shown, output) != 0) {
        fprintf(stderr, "%s--- expected ---\n%s", guest_screen(machine), output);
        fail_msg("%s gave other output", line);
    }
}

static void replace_all(char *text, size_t size, char from, char to) {
    for (size_t i = 0; i < size; i++) {
        if (text[i] == from) {
            text[i] = to;
        }
    }
}

static char *with_carriage_returns(const char *text) {
    const size_t size = strlen(text) + 1;
    char *copy = malloc(size);
    assert_non_null(copy);
    replace_all(memcpy(copy, text, size), size, '\n', '\r');
    return copy;
}

void dos_put(Granule *machine, int drive, const char *name, const void *bytes, size_t size) {
    GranuleMessage message;
    ASSERT_DONE(granule_disk_write_file(granule_disk(machine, drive), name, bytes, size, &message),
                message)
}

void dos_put_text(Granule *machine, int drive, const char *name, const char *text) {
    char *bytes = with_carriage_returns(text);
    dos_put(machine, drive, name, bytes, strlen(bytes));
    free(bytes);
}

GranuleBytes dos_get(const Granule *machine, int drive, const char *name) {
    GranuleBytes file = {0};
    GranuleMessage message;
    ASSERT_DONE(granule_disk_read_file(granule_disk(machine, drive), name, &file, &message),
                message)
    return file;
}

static int find_entry(const Granule *machine, int drive, const char *name, Volume *volume) {
    GranuleMessage message;
    ASSERT_DONE(volume_open(volume, granule_disk(machine, drive), &message), message)
    return volume_find(volume, name);
}

bool dos_exists(const Granule *machine, int drive, const char *name) {
    Volume volume;
    return find_entry(machine, drive, name, &volume) >= 0;
}

int dos_entry(const Granule *machine, int drive, const char *name, uint8_t entry[32]) {
    Volume volume;
    const int slot = find_entry(machine, drive, name, &volume);
    if (slot < 0) {
        fail_msg("drive %d has no %s", drive, name);
    }
    memcpy(entry, volume_entry(&volume, slot), ENTRY_SIZE);
    return slot;
}

void dos_assert_file(const Granule *machine, int drive, const char *name, const void *bytes,
                     size_t size) {
    const GranuleBytes file = dos_get(machine, drive, name);
    assert_int_equal(file.size, size);
    assert_memory_equal(file.data, bytes, size);
    free(file.data);
}

void dos_assert_text(const Granule *machine, int drive, const char *name, const char *text) {
    char *bytes = with_carriage_returns(text);
    dos_assert_file(machine, drive, name, bytes, strlen(bytes));
    free(bytes);
}

static void print_fault(void *context, const char *fault) {
    fprintf(context, "%s\n", fault);
}

void dos_assert_consistent(const Granule *machine, int drive) {
    assert_int_equal(granule_disk_check(granule_disk(machine, drive), print_fault, stderr), 0);
}

void dos_read_sector(const Granule *machine, int drive, int cylinder, int sector,
                     uint8_t data[256]) {
    const SectorAddress address = {cylinder, 0, sector};
    assert_int_equal(disk_read_sector(granule_disk(machine, drive), address, data), SECTOR_OK);
}

void dos_write_sector(Granule *machine, int drive, int cylinder, int sector,
                      const uint8_t data[256]) {
    const SectorAddress address = {cylinder, 0, sector};
    assert_true(disk_write_sector(granule_disk(machine, drive), address, data));
}

void dos_spoil_sector(Granule *machine, int drive, int cylinder, int sector) {
    GranuleDisk *disk = granule_disk(machine, drive);
    SectorId id;
    assert_true(disk_find_sector(disk, (SectorAddress){cylinder, 0, sector}, &id));
    Track *track = &disk->tracks[cylinder][0];
    const int last_crc_byte = sector_end(&id, SECTOR_SIZE) - cells_per_byte(id.mfm);
    track_put(track, last_crc_byte, id.mfm, (uint8_t)~track_get(track, last_crc_byte));
    disk->revision++;
}

const char *dos_printed(Granule *machine) {
    static char text[PRINTED_LIMIT + 1];
    const size_t size = granule_printer_read(machine, (uint8_t *)text, PRINTED_LIMIT);
    replace_all(text, size, '\r', '\n');
    text[size] = '\0';
    return text;
}
