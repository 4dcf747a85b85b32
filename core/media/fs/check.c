// Finding where a disk's directory, tables and files disagree.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "granule/files.h"
#include "media/fs/name.h"
#include "media/fs/space.h"

typedef struct {
    Volume volume;
    void (*report)(void *context, const char *fault);
    void *context;
    int faults;
    const uint8_t *owners[MAX_GRANULES]; // the entry of the first file found to have each
    bool linked[SLOTS];
} Checker;

__attribute__((format(printf, 2, 3))) static void fault(Checker *checker, const char *format, ...) {
    GranuleMessage line;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line.text, sizeof line.text, format, arguments);
    va_end(arguments);
    checker->faults++;
    if (checker->report) {
        checker->report(checker->context, line.text);
    }
}

static void check_index(Checker *checker, const char *name, const Chain *chain) {
    const Volume *volume = &checker->volume;
    const uint8_t *index = volume->directory[HIT_SECTOR];
    const int slot = chain->slots[0];
    // TRSDOS 2.3 formats every disk with a wrong hash for DIR/SYS, and is none the worse for it.
    const bool hashed = slot == SLOT_DIRECTORY
                            ? index[slot] != 0
                            : index[slot] == name_hash(volume_entry(volume, slot) + ENTRY_NAME);
    if (!hashed) {
        fault(checker, "%s is not in the hash index table, so a DOS cannot find it", name);
    }
    if (volume_find(volume, name) != slot) {
        fault(checker, "%s is in the directory twice", name);
    }
    for (int i = 1; i < chain->slot_count; i++) {
        if (index[chain->slots[i]] == 0) {
            fault(checker, "%s has an extension entry that is marked as free", name);
        }
        checker->linked[chain->slots[i]] = true;
    }
}

// LDOS stretches its boot file over the whole of track 0, though system files use the rest of it.
static bool may_share(const Volume *volume, const uint8_t *owner, int slot, int granule) {
    return !volume->trsdos13 && granule > 0 && owner == volume_entry(volume, SLOT_BOOT) &&
           volume_entry(volume, slot)[ENTRY_ATTRIBUTES] & ATTRIBUTE_SYSTEM;
}

static void check_granules(Checker *checker, const char *name, const Chain *chain) {
    const uint8_t *sharer = NULL;
    int unmarked = 0;
    for (int i = 0; i < chain->granule_count; i++) {
        const int granule = chain->granules[i];
        unmarked += !space_is_allocated(&checker->volume, granule);
        const uint8_t *owner = checker->owners[granule];
        if (owner && !may_share(&checker->volume, owner, chain->slots[0], granule)) {
            sharer = owner;
        } else {
            checker->owners[granule] = volume_entry(&checker->volume, chain->slots[0]);
        }
    }
    if (unmarked > 0) {
        fault(checker, "%s has granules that are marked as free: %d", name, unmarked);
    }
    if (sharer) {
        char other[GRANULE_NAME_SIZE];
        name_format(sharer + ENTRY_NAME, other);
        fault(checker, "%s shares a granule with %s", name, other);
    }
}

static void check_file(Checker *checker, int slot) {
    char name[GRANULE_NAME_SIZE];
    name_format(volume_entry(&checker->volume, slot) + ENTRY_NAME, name);
    Chain chain;
    chain_follow(&checker->volume, slot, &chain);
    check_index(checker, name, &chain);
    check_granules(checker, name, &chain);
    GranuleBytes contents = {0};
    GranuleMessage message;
    if (chain.fault) {
        fault(checker, "%s %s", name, chain.fault);
    } else if (!chain_read_file(&checker->volume, slot, &contents, &message)) {
        fault(checker, "%s", message.text);
    }
    free(contents.data);
}

static void check_other_slot(Checker *checker, int slot) {
    const Volume *volume = &checker->volume;
    if (entry_is_extension(volume_entry(volume, slot))) {
        if (!checker->linked[slot]) {
            fault(checker, "extension entry %02XH belongs to no file", slot);
        }
    } else if (volume->directory[HIT_SECTOR][slot] != 0) {
        fault(checker, "directory entry %02XH is empty but marked as in use", slot);
    }
}

static void check_lost_granules(Checker *checker) {
    const Volume *volume = &checker->volume;
    GranuleSet claimed;
    space_find_claimed(volume, &claimed);
    int lost = 0;
    int missing = 0;
    for (int granule = 0; granule < volume_granules(volume); granule++) {
        if (claimed.granules[granule] || space_is_locked_out(volume, granule)) {
            continue;
        }
        const bool exists = space_exists(volume, granule);
        lost += exists && space_is_allocated(volume, granule);
        missing += !exists && !space_is_allocated(volume, granule);
    }
    if (lost > 0) {
        fault(checker, "granules that are marked as in use but belong to no file: %d", lost);
    }
    if (missing > 0) {
        fault(checker, "granules that are marked as free but have a missing sector: %d", missing);
    }
}

int granule_disk_check(const GranuleDisk *disk, void (*report)(void *context, const char *fault),
                       void *context) {
    Checker checker = {.report = report, .context = context};
    const Volume *volume = &checker.volume;
    GranuleMessage message;
    if (!volume_open(&checker.volume, disk, &message) || !volume_is_readable(volume, &message)) {
        fault(&checker, "%s", message.text);
        return checker.faults;
    }
    for (int slot = 0; slot < SLOTS; slot++) {
        if (entry_is_file(volume_entry(volume, slot))) {
            check_file(&checker, slot);
        }
    }
    for (int slot = 0; slot < SLOTS; slot++) {
        if (volume_has_slot(volume, slot) && !entry_is_file(volume_entry(volume, slot))) {
            check_other_slot(&checker, slot);
        }
    }
    check_lost_granules(&checker);
    return checker.faults;
}
