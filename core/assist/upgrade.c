// The old disk is copied, its DOS deleted, and the new one fitted around the user's files. They do
// not move, because the settings that SYSGEN saved may hold them open.
#include "granule/upgrade.h"

#include <stdlib.h>
#include <string.h>

#include "assist/upgrade_settings.h"
#include "granule/disk.h"
#include "granule/files.h"
#include "granule/open.h"
#include "media/fs/build.h"
#include "media/fs/space.h"
#include "media/message.h"
#include "media/snapshot_file.h"

// The files that earlier releases came with, apart from the system's own.
static const struct {
    int version;
    const char *name;
    uint32_t crc;
} BUNDLED[] = {
    {10, "ANIMAL/BAS", 0x77C42FCE}, {10, "BACKUP/CMD", 0xA414F29F}, {10, "BASIC/CMD", 0x69527054},
    {10, "CAVERN/CMD", 0xAF437FDD}, {10, "FORMAT/CMD", 0x77535DEE}, {10, "HELP/CMD", 0x576490D2},
    {10, "KSM/FLT", 0xA60F3A18},    {10, "LANDER/BAS", 0xE8F2300D}, {10, "PR/DVR", 0x5B8D1FB8},
    {10, "SNAKE/BAS", 0x9E66A14A},  {10, "TOUR/JCL", 0x52A57241},
};

typedef struct {
    const GranuleDisk *old, *fresh;
    GranuleDisk *result;
    int old_version;
    int spare_entries; // of the directory, for files that the old DOS lacked
    GranuleDirectory old_files, fresh_files, result_files;
    Volume fresh_volume;
    GranuleMessage warning;
} Upgrade;

int granule_dos_version(const GranuleDisk *disk) {
    static const char banner[] = "GRANULE DOS ";
    Program *core = settings_read_module(disk, "SYS0/SYS");
    int version = 0;
    for (size_t at = 0; core && !version && at + sizeof "GRANULE DOS 1.0" < sizeof core->bytes;
         at++) {
        const uint8_t *number = core->bytes + at + strlen(banner);
        if (memcmp(core->bytes + at, banner, strlen(banner)) == 0 && number[1] == '.') {
            version = (number[0] - '0') * 10 + number[2] - '0';
        }
    }
    free(core);
    return version > 0 ? version : 0;
}

static const GranuleFileInfo *find(const GranuleDirectory *directory, const char *name) {
    for (int i = 0; i < directory->count; i++) {
        if (strcmp(directory->files[i].name, name) == 0) {
            return &directory->files[i];
        }
    }
    return NULL;
}

static bool is_overlay(const GranuleFileInfo *file) {
    return file->system && strncmp(file->name, "SYS", 3) == 0;
}

// Whether the old DOS came with a file of that name, and if so with what contents.
static bool was_bundled(const Upgrade *u, const char *name, uint32_t *crc) {
    for (size_t i = 0; i < sizeof BUNDLED / sizeof *BUNDLED; i++) {
        if (BUNDLED[i].version == u->old_version && strcmp(BUNDLED[i].name, name) == 0) {
            *crc = BUNDLED[i].crc;
            return true;
        }
    }
    return false;
}

static bool is_untouched(const Upgrade *u, const char *name) {
    uint32_t crc;
    GranuleBytes contents = {0};
    const bool same = was_bundled(u, name, &crc) &&
                      granule_disk_read_file(u->old, name, &contents, NULL) &&
                      crc32_of(contents.data, contents.size) == crc;
    free(contents.data);
    return same;
}

static bool is_wanted(const Upgrade *u, const GranuleFileInfo *file) {
    uint32_t crc;
    if (file->system) {
        return is_overlay(file);
    }
    return find(&u->old_files, file->name) ? is_untouched(u, file->name)
                                           : !was_bundled(u, file->name, &crc);
}

static bool remove_old_dos(Upgrade *u, GranuleMessage *message) {
    for (int i = 0; i < u->old_files.count; i++) {
        const GranuleFileInfo *file = &u->old_files.files[i];
        const GranuleFileInfo *successor = find(&u->fresh_files, file->name);
        if (successor && is_wanted(u, successor) &&
            !granule_disk_delete_file(u->result, file->name, message)) {
            return false;
        }
    }
    return true;
}

// A system file needs its own slot and one extent, and is quickest where the new disk has it.
static FilePlan plan_for(const Upgrade *u, const GranuleFileInfo *file) {
    if (!file->system) {
        return (FilePlan){0};
    }
    const int slot = volume_find(&u->fresh_volume, file->name);
    Chain chain;
    chain_follow(&u->fresh_volume, slot, &chain);
    return (FilePlan){.slot = slot, .first_granule = chain.granules[0], .one_extent = true};
}

static bool install(Upgrade *u, const GranuleFileInfo *file, GranuleMessage *message) {
    const GranuleFileInfo *before = file->system ? NULL : find(&u->old_files, file->name);
    if (!file->system && !before && u->spare_entries-- <= 0) {
        message_set(&u->warning, "the directory has no room for %s", file->name);
        return true;
    }
    GranuleBytes contents;
    if (!granule_disk_read_file(u->fresh, file->name, &contents, message)) {
        return false;
    }
    const FilePlan plan = plan_for(u, file);
    bool placed;
    do {
        placed = fs_place_file(u->result, file->name, contents.data, contents.size, &plan, message);
    } while (!placed && granule_disk_grow(u->result, NULL));
    free(contents.data);
    return placed && granule_disk_set_attributes(u->result, before ? before : file, message);
}

static int larger_first(const void *one, const void *other) {
    const GranuleFileInfo *a = one;
    const GranuleFileInfo *b = other;
    if (a->system != b->system) {
        return b->system - a->system;
    }
    return a->size == b->size ? strcmp(a->name, b->name) : (int)b->size - (int)a->size;
}

// The files that need one extent go first, while there are large gaps.
static bool install_new_dos(Upgrade *u, GranuleMessage *message) {
    while (granule_disk_list(u->result, &u->result_files, NULL) &&
           u->result_files.total_bytes < u->fresh_files.total_bytes &&
           granule_disk_grow(u->result, NULL)) {
    }
    qsort(u->fresh_files.files, (size_t)u->fresh_files.count, sizeof(GranuleFileInfo),
          larger_first);
    for (int i = 0; i < u->fresh_files.count; i++) {
        const GranuleFileInfo *file = &u->fresh_files.files[i];
        if (is_wanted(u, file) && !install(u, file, message)) {
            return false;
        }
    }
    return true;
}

static bool is_upgradable(const Upgrade *u, GranuleMessage *message) {
    const int newest = granule_dos_version(u->fresh);
    if (u->old_version == 0) {
        return message_set(message, "this is not a Granule DOS system disk");
    }
    return u->old_version < newest ||
           message_set(message, "the disk has Granule DOS %d.%d, and there is none newer here",
                       u->old_version / 10, u->old_version % 10);
}

static bool upgrade(Upgrade *u, GranuleMessage *message) {
    if (!is_upgradable(u, message) || !granule_disk_list(u->old, &u->old_files, message) ||
        !granule_disk_list(u->fresh, &u->fresh_files, message) ||
        !volume_open(&u->fresh_volume, u->fresh, message)) {
        return false;
    }
    u->spare_entries = u->old_files.free_entries;
    granule_disk_protect(u->result, false);
    if (!remove_old_dos(u, message) || !install_new_dos(u, message) ||
        !settings_carry_over(u->old, u->fresh, u->result, &u->warning, message)) {
        return false;
    }
    granule_disk_protect(u->result, granule_disk_protected(u->old));
    if (message) {
        *message = u->warning;
    }
    return true;
}

GranuleDisk *granule_disk_upgrade(const GranuleDisk *disk, GranuleMessage *message) {
    Upgrade *u = calloc(1, sizeof *u);
    GranuleDisk *fresh = granule_system_disk();
    GranuleDisk *result = granule_disk_clone(disk);
    bool done = false;
    if (!u || !fresh || !result) {
        message_out_of_memory(message);
    } else {
        u->old = disk;
        u->fresh = fresh;
        u->result = result;
        u->old_version = granule_dos_version(disk);
        done = upgrade(u, message);
    }
    free(u);
    granule_disk_free(fresh);
    if (!done) {
        granule_disk_free(result);
    }
    return done ? result : NULL;
}
