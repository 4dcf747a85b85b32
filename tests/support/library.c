#include "support/library.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "granule/files.h"
#include "media/fs/volume.h"

void hold_keys(Granule *machine, const char *keys, double seconds) {
    for (const char *key = keys; *key; key++) {
        assert_true(granule_key_down(machine, (uint32_t)*key, (uint32_t)*key));
    }
    guest_seconds(machine, seconds);
    granule_release_keys(machine);
    guest_seconds(machine, 0.3);
}

void expect_failure(Granule *machine, const char *line, const char *message) {
    char text[GRANULE_SCREEN_TEXT_SIZE];
    snprintf(text, sizeof text, "%s\n", message);
    dos_expect(machine, line, text);

    snprintf(text, sizeof text, "%s\n", line);
    dos_put_text(machine, 0, "FAILING/JCL", text);
    snprintf(text, sizeof text, "%s\n%s\n\nCHAINING ABORTED!\n", line, message);
    dos_expect(machine, "CHAIN =FAILING", text);
}

void expect_command_level_only(Granule *machine, const char *line) {
    const uint16_t high = guest_word(machine, AT_HIGH);
    uint8_t usual_exit[3];
    guest_read(machine, AT_EXIT, usual_exit, sizeof usual_exit);
    guest_write(machine, AT_EXIT, (const uint8_t[]){0xC3, 0x00, 0x44}, sizeof usual_exit);
    dos_expect(machine, line, "CAN'T -- ONLY VALID AT VTOS COMMAND LEVEL\n");
    guest_write(machine, AT_EXIT, usual_exit, sizeof usual_exit);
    assert_int_equal(guest_word(machine, AT_HIGH), high);
}

void patch_entry(Granule *machine, int drive, const char *name, int offset, const void *bytes,
                 size_t size) {
    uint8_t entry[32];
    const int code = dos_entry(machine, drive, name, entry);
    GranuleDisk *disk = granule_disk(machine, drive);
    Volume volume;
    assert_true(volume_open(&volume, disk, NULL));
    memcpy(volume_edit_entry(&volume, code) + offset, bytes, size);
    volume_flush(&volume, disk);
}

void put_filled(Granule *machine, int drive, const char *name, size_t size, uint8_t filler) {
    uint8_t *bytes = malloc(size + 1);
    assert_non_null(bytes);
    dos_put(machine, drive, name, memset(bytes, filler, size), size);
    free(bytes);
}

void fill_disk(Granule *machine, int drive) {
    static GranuleDirectory directory;
    assert_true(granule_disk_list(granule_disk(machine, drive), &directory, NULL));
    put_filled(machine, drive, "FILLER", directory.free_bytes, 0);
}

void scatter_free_space(Granule *machine, int drive, int holes) {
    for (char name[] = "A"; name[0] < 'A' + 2 * holes; name[0]++) {
        put_filled(machine, drive, name, 1, 0);
    }
    fill_disk(machine, drive);
    for (char name[] = "A"; name[0] < 'A' + 2 * holes; name[0] += 2) {
        assert_true(granule_disk_delete_file(granule_disk(machine, drive), name, NULL));
    }
}

uint16_t task_in_slot(const Granule *machine, int slot) {
    return guest_word(machine, (uint16_t)(AT_TASKS + 2 * slot));
}
