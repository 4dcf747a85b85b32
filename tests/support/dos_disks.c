#include "support/dos_disks.h"

#include <stdio.h>
#include <string.h>

#include "media/fs/layout.h"

enum { TRACK_SECTORS = 10, GRANULE_SECTORS = 5 };
enum { MOST_PROMPTS = 200 };

void dos_put_pattern(Granule *machine, int drive, const char *name, size_t size) {
    dos_put(machine, drive, name, dos_pattern(size), size);
}

void dos_assert_pattern(const Granule *machine, int drive, const char *name, size_t size) {
    dos_assert_file(machine, drive, name, dos_pattern(size), size);
}

void dos_put_module(Granule *machine, int drive, const char *name, uint16_t address,
                    const uint8_t *code, size_t size) {
    const uint8_t low = address & 0xFF;
    const uint8_t high = address >> 8;
    uint8_t module[4 + 256 + 4] = {1, (uint8_t)(size + 2), low, high};
    assert_in_range(size, 1, 256);
    memcpy(module + 4, code, size);
    memcpy(module + 4 + size, (uint8_t[]){2, 2, low, high}, 4);
    dos_put(machine, drive, name, module, size + 8);
}

static const GranuleDirectory *directory_of(const Granule *machine, int drive) {
    static GranuleDirectory directory;
    assert_true(granule_disk_list(granule_disk(machine, drive), &directory, NULL));
    return &directory;
}

GranuleFileInfo dos_file_info(const Granule *machine, int drive, const char *name) {
    const GranuleDirectory *directory = directory_of(machine, drive);
    for (int i = 0; i < directory->count; i++) {
        if (strcmp(directory->files[i].name, name) == 0) {
            return directory->files[i];
        }
    }
    fail_msg("%s is not in drive %d", name, drive);
    return (GranuleFileInfo){0};
}

void dos_protect_file(Granule *machine, int drive, const char *name, int level) {
    GranuleFileInfo file = dos_file_info(machine, drive, name);
    file.update_password = password_hash("OWNER");
    file.protection = (uint8_t)level;
    assert_true(granule_disk_set_attributes(granule_disk(machine, drive), &file, NULL));
}

GranuleLabel dos_label(const Granule *machine, int drive) {
    return directory_of(machine, drive)->label;
}

uint32_t dos_free_bytes(const Granule *machine, int drive) {
    return directory_of(machine, drive)->free_bytes;
}

void dos_fill_disk(Granule *machine, int drive, int granules) {
    dos_put_pattern(machine, drive, "FILLER",
                    dos_free_bytes(machine, drive) - (uint32_t)granules * DOS_GRANULE_SIZE);
}

void dos_fill_directory(Granule *machine, int drive) {
    for (int left = directory_of(machine, drive)->free_entries; left > 0; left--) {
        char name[GRANULE_NAME_SIZE];
        snprintf(name, sizeof name, "F%d", left);
        dos_put(machine, drive, name, "", 0);
    }
}

void dos_write_protect(Granule *machine, int drive) {
    granule_disk_protect(granule_disk(machine, drive), true);
}

void dos_spoil_file(Granule *machine, int drive, const char *name, int sector) {
    uint8_t entry[ENTRY_SIZE];
    dos_entry(machine, drive, name, entry);
    sector += (entry[ENTRY_EXTENTS + 1] >> EXTENT_GRANULE_SHIFT) * GRANULE_SECTORS;
    dos_spoil_sector(machine, drive, entry[ENTRY_EXTENTS] + sector / TRACK_SECTORS,
                     sector % TRACK_SECTORS);
}

void dos_change_byte(Granule *machine, int drive, int track, int sector, int offset,
                     uint8_t value) {
    uint8_t data[256];
    dos_read_sector(machine, drive, track, sector, data);
    data[offset] = value;
    dos_write_sector(machine, drive, track, sector, data);
}

void dos_run_chain(Granule *machine, const char *lines) {
    dos_put_text(machine, 0, "JOB/JCL", lines);
    dos_command(machine, "CHAIN =JOB");
}

void dos_take_over_exit(Granule *machine) {
    enum { DOS_EXIT = 0x402D, SPARE = 0x9000, JUMP = 0xC3 };
    uint8_t exit[3];
    guest_read(machine, DOS_EXIT, exit, sizeof exit);
    guest_write(machine, SPARE, exit, sizeof exit);
    guest_write(machine, DOS_EXIT, (uint8_t[]){JUMP, SPARE & 0xFF, SPARE >> 8}, sizeof exit);
}

DiskChanger changer_start(Granule *machine, int drive, GranuleDisk *source,
                          GranuleDisk *destination) {
    return (DiskChanger){
        machine, drive, {granule_disk(machine, drive), source, destination}, DISK_SYSTEM};
}

void changer_mount(DiskChanger *changer, DiskRole role) {
    if (role != changer->mounted) {
        granule_swap_disk(changer->machine, changer->drive, changer->disks[role]);
        changer->mounted = role;
    }
}

static DiskRole wanted_disk(const Granule *machine) {
    static const char *const prompts[DISK_ROLES] = {"INSERT SYSTEM DISK  (ENTER)",
                                                    "INSERT SOURCE DISK  (ENTER)",
                                                    "INSERT DESTINATION DISK  (ENTER)"};
    DiskRole role = DISK_SYSTEM;
    while (role < DISK_ROLES && !strstr(guest_screen(machine), prompts[role])) {
        role++;
    }
    return role;
}

const char *changer_obey(DiskChanger *changer) {
    static char letters[MOST_PROMPTS + 1];
    size_t count = 0;
    for (DiskRole role = DISK_ROLES; (role = wanted_disk(changer->machine)) < DISK_ROLES;) {
        assert_in_range(count, 0, MOST_PROMPTS - 1);
        letters[count++] = "YSD"[role];
        changer_mount(changer, role);
        guest_enter(changer->machine, "");
    }
    letters[count] = '\0';
    return letters;
}

void changer_finish(DiskChanger *changer) {
    for (DiskRole role = DISK_SYSTEM; role < DISK_ROLES; role++) {
        if (role != changer->mounted) {
            granule_disk_free(changer->disks[role]);
        }
    }
}
