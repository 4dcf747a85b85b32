// Adding and deleting files. Each change is worked out in memory first, so it is whole or nothing.
#include <string.h>

#include "granule/files.h"
#include "media/bytes.h"
#include "media/fs/build.h"
#include "media/fs/name.h"
#include "media/fs/space.h"
#include "media/fs/trsdos13.h"
#include "media/message.h"

static bool open_for_writing(Volume *volume, const GranuleDisk *disk, GranuleMessage *message) {
    return volume_open(volume, disk, message) && volume_is_readable(volume, message) &&
           (!volume->doubtful ||
            message_set(message,
                        "the disk's tables disagree about its sides, so it is only read")) &&
           (!disk->write_protected || message_set(message, "the disk is write-protected"));
}

static size_t entry_length(const Volume *volume) {
    return volume->trsdos13 ? TRSDOS13_ENTRY_SIZE : ENTRY_SIZE;
}

static bool remove_file(Volume *volume, int slot, GranuleMessage *message) {
    if (!volume->trsdos13 && (slot == SLOT_BOOT || slot == SLOT_DIRECTORY)) {
        return message_set(message, "a disk cannot do without its %s",
                           slot == SLOT_BOOT ? "boot file" : "directory");
    }
    Chain chain;
    chain_follow(volume, slot, &chain);
    for (int i = 0; i < chain.slot_count; i++) {
        memset(volume_edit_entry(volume, chain.slots[i]), 0, entry_length(volume));
        volume->directory[HIT_SECTOR][chain.slots[i]] = 0;
    }
    GranuleSet claimed; // on a damaged disk, another file may have the same granules
    space_find_claimed(volume, &claimed);
    for (int i = 0; i < chain.granule_count; i++) {
        space_set_allocated(volume, chain.granules[i], claimed.granules[chain.granules[i]]);
    }
    return true;
}

static int run_length(const GranuleSet *available, int first) {
    int end = first;
    while (end < MAX_GRANULES && available->granules[end]) {
        end++;
    }
    return end - first;
}

// The start of the first gap that holds `count` granules, searching in a circle, or -1.
static int find_gap(const GranuleSet *available, int from, int count) {
    for (int i = 0; i < MAX_GRANULES; i++) {
        if (run_length(available, (from + i) % MAX_GRANULES) >= count) {
            return (from + i) % MAX_GRANULES;
        }
    }
    return -1;
}

// A file goes into the first gap that holds all of it, or else fills the gaps in order.
static bool allocate(Volume *volume, size_t size, const FilePlan *plan, Chain *chain,
                     GranuleMessage *message) {
    const size_t granule_size = (size_t)volume->geometry.sectors_per_granule * SECTOR_SIZE;
    GranuleSet available;
    const size_t room = (size_t)space_find_free(volume, &available) * granule_size;
    if (size > room) {
        return message_set(message, "the disk is full: %zu bytes are needed and %zu are free", size,
                           room);
    }
    const int count = (int)((size + granule_size - 1) / granule_size);
    const int first = find_gap(&available, plan->first_granule, count);
    if (plan->one_extent && (first < 0 || count > EXTENT_MAX_GRANULES)) {
        return message_set(message, "there is no room for the file in one piece");
    }
    for (int granule = max_int(first, 0); chain->granule_count < count; granule++) {
        if (available.granules[granule]) {
            chain->granules[chain->granule_count++] = (uint16_t)granule;
            space_set_allocated(volume, granule, true);
        }
    }
    return true;
}

// Takes the slot that is asked for, or if that is 0 any slot for users, and starts an entry with
// no extents in it. Returns the slot, or -1.
static int claim_slot(Volume *volume, int wanted, uint8_t hash, uint8_t attributes) {
    for (int slot = 0; slot < SLOTS; slot++) {
        if ((wanted ? slot == wanted : slot_is_for_users(volume, slot)) &&
            volume_slot_free(volume, slot)) {
            uint8_t *entry = volume_edit_entry(volume, slot);
            memset(entry, 0, ENTRY_EXTENTS);
            memset(entry + ENTRY_EXTENTS, EXTENT_END, entry_length(volume) - ENTRY_EXTENTS);
            entry[ENTRY_ATTRIBUTES] = attributes | ATTRIBUTE_IN_USE;
            volume->directory[HIT_SECTOR][slot] = hash;
            return slot;
        }
    }
    return -1;
}

// Links a new extension entry to the entry in `slot`. Returns its slot, or -1.
static int extend(Volume *volume, int slot) {
    const int next =
        claim_slot(volume, 0, volume->directory[HIT_SECTOR][slot], ATTRIBUTE_EXTENSION);
    if (next >= 0) {
        uint8_t *link = volume_edit_entry(volume, slot) + ENTRY_LINK;
        link[0] = EXTENT_LINK;
        link[1] = (uint8_t)next;
        volume_edit_entry(volume, next)[ENTRY_PARENT] = (uint8_t)slot;
    }
    return next;
}

static int extent_length(const Chain *chain, int first, int longest) {
    int length = 1;
    while (first + length < chain->granule_count && length < longest &&
           chain->granules[first + length] == chain->granules[first] + length) {
        length++;
    }
    return length;
}

// False if the directory has no room for an extension entry, or is of a kind that has none.
static bool record_extents(Volume *volume, int slot, const Chain *chain) {
    const int per_lump = volume->geometry.granules_per_lump;
    const int per_entry = volume->trsdos13 ? TRSDOS13_EXTENTS : EXTENTS_IN_ENTRY;
    const int longest = volume->trsdos13 ? TRSDOS13_EXTENT_MAX_GRANULES : EXTENT_MAX_GRANULES;
    for (int done = 0, extents = 0; done < chain->granule_count; extents++) {
        const int place = extents % per_entry;
        if (extents > 0 && place == 0 && (volume->trsdos13 || (slot = extend(volume, slot)) < 0)) {
            return false;
        }
        const int first = chain->granules[done];
        const int length = extent_length(chain, done, longest);
        uint8_t *extent = volume_edit_entry(volume, slot) + ENTRY_EXTENTS + place * EXTENT_SIZE;
        extent[0] = (uint8_t)(first / per_lump);
        extent[1] =
            (uint8_t)(first % per_lump << EXTENT_GRANULE_SHIFT | (length - !volume->trsdos13));
        done += length;
    }
    return true;
}

static void put_date(uint8_t *entry, int year, int month, int day) {
    const bool dated = year >= FIRST_YEAR;
    entry[ENTRY_MONTH] = dated ? month & MONTH_MASK : 0;
    entry[ENTRY_DAY_AND_YEAR] = dated ? (uint8_t)((day & 0x1F) << 3 | (year - FIRST_YEAR) % 8) : 0;
}

static void describe(uint8_t *entry, const uint8_t *name, size_t size, const FilePlan *plan) {
    memcpy(entry + ENTRY_NAME, name, FULL_NAME_SIZE);
    put_date(entry, plan->year, plan->month, plan->day);
    entry[ENTRY_LAST_BYTES] = (uint8_t)size;
    entry[ENTRY_RECORD_LENGTH] = (uint8_t)plan->record_length;
    put_le16(entry + ENTRY_UPDATE_PASSWORD, password_hash(plan->update_password));
    put_le16(entry + ENTRY_ACCESS_PASSWORD, password_hash(plan->access_password));
    put_le16(entry + ENTRY_SECTORS, (unsigned)((size + SECTOR_SIZE - 1) / SECTOR_SIZE));
}

static void write_data(GranuleDisk *disk, const Volume *volume, const Chain *chain,
                       const uint8_t *bytes, size_t size) {
    for (size_t done = 0; done < size; done += SECTOR_SIZE) {
        uint8_t data[SECTOR_SIZE] = {0};
        memcpy(data, bytes + done, min_size(SECTOR_SIZE, size - done));
        disk_write_sector(disk, chain_address(volume, chain, (int)(done / SECTOR_SIZE)), data);
    }
}

bool fs_place_file(GranuleDisk *disk, const char *name, const uint8_t *bytes, size_t size,
                   const FilePlan *plan, GranuleMessage *message) {
    Volume volume;
    uint8_t field[FULL_NAME_SIZE];
    if (!open_for_writing(&volume, disk, message) || !name_parse(name, field, message)) {
        return false;
    }
    char listed[GRANULE_NAME_SIZE];
    name_format(field, listed);
    const int old = volume_find(&volume, listed);
    FilePlan settled = *plan;
    if (old >= 0 && !plan->slot) { // a DOS finds its own files by their slots
        settled.slot = old;
        settled.attributes |=
            volume_entry(&volume, old)[ENTRY_ATTRIBUTES] & (ATTRIBUTE_SYSTEM | ATTRIBUTE_INVISIBLE);
    }
    Chain chain = {0};
    if ((old >= 0 && !remove_file(&volume, old, message)) ||
        !allocate(&volume, size, plan, &chain, message)) {
        return false;
    }
    const int slot = claim_slot(&volume, settled.slot, name_hash(field), settled.attributes);
    if (slot < 0 && plan->slot) {
        return message_set(message, "directory slot %02XH is not free", plan->slot);
    }
    if (slot < 0 || !record_extents(&volume, slot, &chain)) {
        return message_set(message, slot >= 0 && volume.trsdos13
                                        ? "the free space is in more pieces than a file may have"
                                        : "the directory is full");
    }
    describe(volume_edit_entry(&volume, slot), field, size, plan);
    if (volume.trsdos13) {
        trsdos13_write_entry(volume_edit_entry(&volume, slot),
                             &(GranuleFileInfo){.size = (uint32_t)size,
                                                .update_password = GRANULE_NO_PASSWORD,
                                                .access_password = GRANULE_NO_PASSWORD});
    }
    write_data(disk, &volume, &chain, bytes, size);
    volume_flush(&volume, disk);
    return true;
}

bool granule_disk_write_file(GranuleDisk *disk, const char *name, const uint8_t *bytes, size_t size,
                             GranuleMessage *message) {
    return fs_place_file(disk, name, bytes, size, &(FilePlan){0}, message);
}

bool granule_disk_delete_file(GranuleDisk *disk, const char *name, GranuleMessage *message) {
    Volume volume;
    int slot;
    if (!open_for_writing(&volume, disk, message) ||
        !volume_require(&volume, name, &slot, message) || !remove_file(&volume, slot, message)) {
        return false;
    }
    volume_flush(&volume, disk);
    return true;
}

bool granule_disk_set_attributes(GranuleDisk *disk, const GranuleFileInfo *file,
                                 GranuleMessage *message) {
    Volume volume;
    int slot;
    if (!open_for_writing(&volume, disk, message) ||
        !volume_require(&volume, file->name, &slot, message)) {
        return false;
    }
    uint8_t *entry = volume_edit_entry(&volume, slot);
    entry[ENTRY_ATTRIBUTES] = ATTRIBUTE_IN_USE | (file->system ? ATTRIBUTE_SYSTEM : 0) |
                              (file->invisible ? ATTRIBUTE_INVISIBLE : 0) |
                              (file->protection & ATTRIBUTE_PROTECTION);
    put_date(entry, file->year, file->month, file->day);
    entry[ENTRY_MONTH] |= file->flags & ~MONTH_MASK;
    entry[ENTRY_RECORD_LENGTH] = (uint8_t)file->record_length;
    put_le16(entry + ENTRY_UPDATE_PASSWORD, file->update_password);
    put_le16(entry + ENTRY_ACCESS_PASSWORD, file->access_password);
    if (volume.trsdos13) {
        GranuleFileInfo sized = *file;
        sized.size = entry_size(&volume, entry);
        trsdos13_write_entry(entry, &sized);
    }
    volume_flush(&volume, disk);
    return true;
}

bool granule_disk_set_label(GranuleDisk *disk, const GranuleLabel *label, GranuleMessage *message) {
    Volume volume;
    if (!open_for_writing(&volume, disk, message)) {
        return false;
    }
    label_write(volume.directory[GAT_SECTOR], label);
    volume_flush(&volume, disk);
    return true;
}
