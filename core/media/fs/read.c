// Listing a directory and reading its files.
#include <stdlib.h>
#include <string.h>

#include "granule/files.h"
#include "media/bytes.h"
#include "media/fs/name.h"
#include "media/fs/space.h"
#include "media/fs/trsdos13.h"
#include "media/message.h"

static void read_date(const Volume *volume, const uint8_t *entry, GranuleFileInfo *file) {
    const int month = entry[ENTRY_MONTH] & MONTH_MASK;
    const int day = entry[ENTRY_DAY_AND_YEAR] >> 3;
    if (month < 1 || month > 12 || day == 0 || volume_is_newdos(volume)) {
        return;
    }
    const bool stamped = volume_has_long_dates(volume) &&
                         get_le16(entry + ENTRY_ACCESS_PASSWORD) != GRANULE_NO_PASSWORD;
    file->year =
        FIRST_YEAR + (stamped ? entry[ENTRY_LONG_YEAR] & 0x1F : entry[ENTRY_DAY_AND_YEAR] & 7);
    file->month = month;
    file->day = day;
}

static GranuleFileInfo describe(const Volume *volume, const uint8_t *entry) {
    GranuleFileInfo file = {
        .size = entry_size(volume, entry),
        .record_length = entry[ENTRY_RECORD_LENGTH] ? entry[ENTRY_RECORD_LENGTH] : SECTOR_SIZE,
        .system = entry[ENTRY_ATTRIBUTES] & ATTRIBUTE_SYSTEM,
        .invisible = entry[ENTRY_ATTRIBUTES] & ATTRIBUTE_INVISIBLE,
        .flags = entry[ENTRY_MONTH] & ~MONTH_MASK,
        .protection = entry[ENTRY_ATTRIBUTES] & ATTRIBUTE_PROTECTION,
        .update_password = get_le16(entry + ENTRY_UPDATE_PASSWORD),
        .access_password = get_le16(entry + ENTRY_ACCESS_PASSWORD),
    };
    name_format(entry + ENTRY_NAME, file.name);
    if (volume->trsdos13) {
        trsdos13_read_entry(entry, &file);
    } else {
        read_date(volume, entry, &file);
    }
    return file;
}

static int compare_names(const void *a, const void *b) {
    return strcmp(((const GranuleFileInfo *)a)->name, ((const GranuleFileInfo *)b)->name);
}

static void measure_space(const Volume *volume, GranuleDirectory *directory) {
    const uint32_t granule_size = (uint32_t)volume->geometry.sectors_per_granule * SECTOR_SIZE;
    GranuleSet available;
    directory->free_bytes = (uint32_t)space_find_free(volume, &available) * granule_size;
    directory->total_bytes = (uint32_t)volume_granules(volume) * granule_size;
}

bool granule_disk_list(const GranuleDisk *disk, GranuleDirectory *directory,
                       GranuleMessage *message) {
    Volume volume;
    if (!volume_open(&volume, disk, message)) {
        return false;
    }
    memset(directory, 0, sizeof *directory);
    label_read(volume.directory[GAT_SECTOR], &directory->label);
    measure_space(&volume, directory);
    for (int slot = 0; slot < SLOTS; slot++) {
        const uint8_t *entry = volume_entry(&volume, slot);
        if (entry_is_file(entry)) {
            directory->files[directory->count++] = describe(&volume, entry);
        }
        directory->free_entries +=
            slot_is_for_users(&volume, slot) && volume_slot_free(&volume, slot);
    }
    qsort(directory->files, (size_t)directory->count, sizeof *directory->files, compare_names);
    volume_is_readable(&volume, message);
    return true;
}

// The entry of another file that has one of the chain's granules, or NULL. LDOS stretches its boot
// file over granules that others use.
static const uint8_t *find_sharer(const Volume *volume, const Chain *chain) {
    GranuleSet own = {{false}};
    for (int i = 0; i < chain->granule_count; i++) {
        own.granules[chain->granules[i]] = true;
    }
    const int first_slot = volume->trsdos13 ? 0 : SLOT_BOOT + 1;
    for (int slot = first_slot; chain->slots[0] >= first_slot && slot < SLOTS; slot++) {
        if (slot == chain->slots[0] || !entry_is_file(volume_entry(volume, slot))) {
            continue;
        }
        Chain other;
        chain_follow(volume, slot, &other);
        for (int i = 0; i < other.granule_count; i++) {
            if (own.granules[other.granules[i]]) {
                return volume_entry(volume, slot);
            }
        }
    }
    return NULL;
}

static void warn_of_damage(const Volume *volume, int slot, GranuleMessage *message) {
    char name[GRANULE_NAME_SIZE];
    name_format(volume_entry(volume, slot) + ENTRY_NAME, name);
    Chain chain;
    chain_follow(volume, slot, &chain);
    const uint8_t *sharer = find_sharer(volume, &chain);
    if (chain.fault) {
        message_set(message, "%s %s, so its contents may be wrong", name, chain.fault);
    } else if (sharer) {
        char other[GRANULE_NAME_SIZE];
        name_format(sharer + ENTRY_NAME, other);
        message_set(message, "%s shares a granule with %s, so its contents may be wrong", name,
                    other);
    }
}

bool granule_disk_read_file(const GranuleDisk *disk, const char *name, GranuleBytes *contents,
                            GranuleMessage *message) {
    Volume volume;
    int slot;
    if (!volume_open(&volume, disk, message) || !volume_require(&volume, name, &slot, message) ||
        !chain_read_file(&volume, slot, contents, message)) {
        return false;
    }
    warn_of_damage(&volume, slot, message);
    return true;
}
