#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier)

#include "host/mounts.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/host.h"
#include "host/output.h"
#include "host/replace.h"
#include "machine/config.h"
#include "media/message.h"
#include "media/tape/tape.h"

enum { NO_DRIVE = -1 };

static uint32_t revision_in(const Granule *machine, int bay) {
    if (bay == BAY_DECK) {
        return granule_tape(machine) ? granule_tape_revision(granule_tape(machine)) : 0;
    }
    return granule_disk(machine, bay) ? granule_disk_revision(granule_disk(machine, bay)) : 0;
}

static struct stat status_of(const char *path) {
    struct stat status;
    return path && stat(path, &status) == 0 ? status : (struct stat){0};
}

static bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_ino == b->st_ino && a->st_dev == b->st_dev;
}

void mounts_settle(Mounts *mounts, int bay) {
    mounts->bays[bay].revision = revision_in(mounts->machine, bay);
}

// Records that what is now in a bay came from `path`, which may be NULL.
static void attach(Mounts *mounts, int bay, const char *path) {
    Mount *mount = &mounts->bays[bay];
    free(mount->path);
    *mount = (Mount){.path = path ? strdup(path) : NULL, .status = status_of(path)};
    mounts_settle(mounts, bay);
}

static void detach_all(Mounts *mounts) {
    for (int bay = 0; bay < BAYS; bay++) {
        attach(mounts, bay, NULL);
    }
}

Mounts mounts_new(Granule *machine, ChangePolicy policy) {
    Mounts mounts = {.machine = machine, .policy = policy};
    detach_all(&mounts);
    return mounts;
}

void mounts_free(Mounts *mounts) {
    for (int bay = 0; bay < BAYS; bay++) {
        free(mounts->bays[bay].path);
    }
}

// Attaches a bay to its input, and says at once if changes could not be saved there.
static void adopt(Mounts *mounts, int bay, const Input *input) {
    attach(mounts, bay, input->path);
    GranuleMessage cause = {"an archive is only read"};
    if (mounts->policy != CHANGES_SAVED || (input->path && host_can_replace(input->path, &cause))) {
        return;
    }
    if (bay != BAY_DECK) {
        granule_disk_protect(granule_disk(mounts->machine, bay), true);
    }
    host_complain(input->name, "warning: %s, so %s", cause.text,
                  bay == BAY_DECK ? "no recording can be added to it"
                                  : "the disk is write-protected");
}

// The drive whose changes would be saved to the same file, by whatever name or link.
static int drive_with(const Mounts *mounts, const char *path) {
    const struct stat status = status_of(path);
    for (int drive = 0; drive < BAY_DECK; drive++) {
        const struct stat held = status_of(mounts->bays[drive].path);
        if (mounts->policy == CHANGES_SAVED && held.st_nlink > 0 && is_same_file(&held, &status)) {
            return drive;
        }
    }
    return NO_DRIVE;
}

bool mounts_insert_disk(Mounts *mounts, int drive, GranuleDisk *disk, const Input *input,
                        GranuleMessage *message) {
    if (granule_disk_is_hard(disk) != (drive >= GRANULE_HARD_DRIVE)) {
        granule_disk_free(disk);
        return message_set(message, drive < GRANULE_HARD_DRIVE
                                        ? "a hard disk; give it to --hard0 or --hard1"
                                        : "a floppy disk; give it to one of --disk0 to --disk3");
    }
    const int holder = drive_with(mounts, input->path);
    if (holder != NO_DRIVE && holder != drive && host_can_replace(input->path, NULL)) {
        granule_disk_free(disk);
        return message_set(message,
                           "the same file is in drive %d, and with --write one drive's changes "
                           "would replace the other's; use a copy",
                           holder);
    }
    granule_disk_free(granule_swap_disk(mounts->machine, drive, disk));
    adopt(mounts, drive, input);
    return true;
}

bool mounts_load_snapshot(Mounts *mounts, const Input *input, GranuleMessage *message) {
    if (!granule_snapshot_load(mounts->machine, input->bytes.data, input->bytes.size, message)) {
        return false;
    }
    detach_all(mounts);
    return true;
}

bool mounts_open(Mounts *mounts, const Input *input, GranuleMessage *message) {
    if (input->kind == GRANULE_FILE_SNAPSHOT) {
        return mounts_load_snapshot(mounts, input, message);
    }
    const int holder = drive_with(mounts, input->path);
    if (holder != NO_DRIVE) {
        granule_disk_free(granule_swap_disk(mounts->machine, holder, NULL));
        attach(mounts, holder, NULL);
    }
    GranuleOpened opened;
    if (!granule_open_with(mounts->machine, input->name, input->bytes.data, input->bytes.size,
                           &input->options, &opened, message)) {
        return false;
    }
    if (opened.kind == GRANULE_FILE_TAPE) {
        adopt(mounts, BAY_DECK, input);
    } else if (opened.kind == GRANULE_FILE_DISK || opened.kind == GRANULE_FILE_HARD_DISK) {
        adopt(mounts, opened.drive, input);
    } else if (opened.drive >= 0) {
        attach(mounts, opened.drive, NULL);
    }
    granule_disk_free(opened.ejected);
    granule_tape_free(opened.ejected_tape);
    return true;
}

bool mounts_load_tape(Mounts *mounts, const char *path) {
    GranuleMessage message = {""};
    Input input = input_named(path);
    GranuleTape *tape = NULL;
    if (mounts->policy == CHANGES_SAVED && access(path, F_OK) != 0) {
        tape = granule_tape_new();
    } else if (input_read(path, GRANULE_FILE_TAPE, &input, &message)) {
        tape = granule_tape_decode(input.bytes.data, input.bytes.size, &message);
    }
    free(input.bytes.data);
    if (tape) {
        granule_tape_free(granule_swap_tape(mounts->machine, tape));
        adopt(mounts, BAY_DECK, &input);
    }
    // A machine from a snapshot must not be restarted.
    if (tape && tape_is_fast(tape) && granule_clock(mounts->machine) == 0) {
        config_switch_model(mounts->machine, GRANULE_MODEL_3, &message);
    }
    return host_report(tape != NULL, input.name, &message);
}

bool mounts_open_path(Mounts *mounts, const char *path) {
    GranuleMessage message = {"not opened, so that the unsaved changes stay in the machine"};
    Inputs inputs = {0};
    bool ok = (mounts_save(mounts) && inputs_add(&inputs, path, &message)) ||
              host_report(false, path, &message);
    const GranuleDisk *before[BAY_DECK];
    unsigned filled = 0;
    for (int i = 0; ok && i < inputs.count; i++) {
        Input *input = &inputs.items[i];
        for (int drive = 0; drive < BAY_DECK; drive++) {
            before[drive] = granule_disk(mounts->machine, drive);
        }
        input->options.kept_drives = filled;
        ok = host_report(mounts_open(mounts, input, &message), input->name, &message);
        for (int drive = 0; drive < BAY_DECK; drive++) {
            filled |= (unsigned)(granule_disk(mounts->machine, drive) != before[drive]) << drive;
        }
    }
    inputs_free(&inputs);
    return ok;
}

// A medium that came from a file keeps that file's format, whatever the name says.
static bool write_medium(const Mounts *mounts, int bay, const char *path) {
    if (bay != BAY_DECK) {
        const GranuleDisk *disk = granule_disk(mounts->machine, bay);
        return output_disk(path, disk, granule_disk_format(disk));
    }
    const GranuleTape *tape = granule_tape(mounts->machine);
    return granule_tape_format(tape) == GRANULE_TAPE_WAV
               ? output_tape_as(path, tape, GRANULE_TAPE_WAV)
               : output_tape(path, tape);
}

static bool is_unchanged(const Mount *mount, GranuleMessage *message) {
    const struct stat now = status_of(mount->path);
    const struct stat *then = &mount->status;
    return now.st_nlink == 0 ||
           (is_same_file(&now, then) && now.st_size == then->st_size &&
            now.st_mtim.tv_sec == then->st_mtim.tv_sec &&
            now.st_mtim.tv_nsec == then->st_mtim.tv_nsec) ||
           message_set(message, "another program has changed it, so it is left alone");
}

static bool write_back(Mounts *mounts, int bay) {
    Mount *mount = &mounts->bays[bay];
    GranuleMessage cause;
    if (!is_unchanged(mount, &cause) || !host_can_replace(mount->path, &cause)) {
        return host_report(false, mount->path, &cause);
    }
    const bool written = write_medium(mounts, bay, mount->path);
    mount->status = status_of(mount->path);
    return written;
}

static bool rescue(const Mounts *mounts, int bay) {
    const char *own = mounts->bays[bay].path;
    const char *temporary = getenv("TMPDIR");
    char folder[PATH_MAX];
    char path[2 * PATH_MAX];
    snprintf(folder, sizeof folder, "%s/granule-unsaved-XXXXXX",
             temporary && *temporary ? temporary : "/tmp");
    if (!mkdtemp(folder)) {
        return false;
    }
    snprintf(path, sizeof path, "%s/%s", folder, strrchr(own, '/') ? strrchr(own, '/') + 1 : own);
    if (!write_medium(mounts, bay, path)) {
        rmdir(folder);
        return false;
    }
    host_complain(own, "the changes are saved in %s instead", path);
    return true;
}

static void warn_of_loss(const Mounts *mounts, int bay) {
    const char *path = mounts->bays[bay].path;
    if (path) {
        host_complain(path, "warning: its changes are not saved without --write");
    } else if (bay == BAY_DECK) {
        host_complain(NULL, "warning: the tape has no file, so what was recorded is not saved");
    } else {
        host_complain(
            NULL, "warning: the disk in drive %d has no file, so its changes are not saved", bay);
    }
}

// False if changes that were to be saved are still only in the machine.
static bool deal_with_changes(Mounts *mounts, int bay) {
    if (mounts->policy == CHANGES_SAVED && mounts->bays[bay].path) {
        const bool written = write_back(mounts, bay);
        mounts->failed |= !written;
        return written || rescue(mounts, bay);
    }
    if (mounts->policy != CHANGES_DROPPED) {
        warn_of_loss(mounts, bay);
    }
    return true;
}

bool mounts_save(Mounts *mounts) {
    bool safe = true;
    for (int bay = 0; bay < BAYS; bay++) {
        if (revision_in(mounts->machine, bay) == mounts->bays[bay].revision ||
            deal_with_changes(mounts, bay)) {
            mounts_settle(mounts, bay);
        } else {
            safe = false;
        }
    }
    return safe;
}
