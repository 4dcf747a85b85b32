#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier)

#include "host/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/host.h"
#include "media/message.h"

enum { MOST_LINKS = 40, MODE_BITS = 07777, HOLE_SIZE = 64 << 10 };

// Where a path leads.
typedef struct {
    char path[PATH_MAX], folder[PATH_MAX];
    bool exists;
    struct stat status;
} Target;

// The functions here that take no message set errno when they fail.

// Puts `name` in place of the last part of `path`.
static bool name_sibling(char path[PATH_MAX], const char *name) {
    const char *slash = strrchr(path, '/');
    const size_t kept = slash && name[0] != '/' ? (size_t)(slash + 1 - path) : 0;
    errno = ENAMETOOLONG;
    return (size_t)snprintf(path + kept, PATH_MAX - kept, "%s", name) < PATH_MAX - kept;
}

// Unlike realpath, this follows a link to a file that does not exist yet.
static bool find_target(const char *path, Target *target) {
    *target = (Target){0};
    char next[PATH_MAX];
    bool named = name_sibling(target->path, path);
    for (int links = 0; named && links < MOST_LINKS; links++) {
        const ssize_t length = readlink(target->path, next, sizeof next - 1);
        if (length < 0) {
            break;
        }
        next[length] = '\0';
        named = name_sibling(target->path, next);
    }
    memcpy(target->folder, target->path, PATH_MAX);
    if (!named || !name_sibling(target->folder, ".")) {
        return false;
    }
    target->exists = stat(path, &target->status) == 0;
    return target->exists || errno == ENOENT;
}

// Closes the descriptor, keeping the cause of an earlier failure.
static bool close_after(int descriptor, bool ok) {
    const int cause = errno;
    const bool closed = descriptor >= 0 && close(descriptor) == 0;
    errno = ok ? errno : cause;
    return ok && closed;
}

// A device or a file system that cannot be synchronised answers EINVAL.
static bool synchronise(int descriptor) {
    return fsync(descriptor) == 0 || errno == EINVAL;
}

// A folder that may be written but not read cannot be opened, which is no reason to fail.
static bool synchronise_folder(const Target *target) {
    const int descriptor = open(target->folder, O_RDONLY);
    return descriptor < 0 || close_after(descriptor, synchronise(descriptor));
}

static bool write_all(int descriptor, const uint8_t *bytes, size_t size) {
    ssize_t written = 0;
    for (size_t done = 0; done < size && written >= 0; done += (size_t)written) {
        written = write(descriptor, bytes + done, size - done);
    }
    return written >= 0;
}

static bool is_zeros(const uint8_t *bytes, size_t size) {
    return bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0;
}

// Fills an empty file, leaving holes for the zeros, which are most of many a hard disk.
static bool write_sparsely(int descriptor, const uint8_t *bytes, size_t size) {
    bool ok = true;
    for (size_t at = 0; ok && at < size; at += HOLE_SIZE) {
        const bool is_last = size - at <= HOLE_SIZE; // which gives the file its length
        ok = !is_last && is_zeros(bytes + at, HOLE_SIZE)
                 ? lseek(descriptor, HOLE_SIZE, SEEK_CUR) >= 0
                 : write_all(descriptor, bytes + at, is_last ? size - at : HOLE_SIZE);
    }
    return ok;
}

static bool overwrite(const char *path, bool regular, const uint8_t *bytes, size_t size) {
    const int descriptor = open(path, O_WRONLY);
    return close_after(descriptor, descriptor >= 0 && write_all(descriptor, bytes, size) &&
                                       (!regular || ftruncate(descriptor, (off_t)size) == 0) &&
                                       synchronise(descriptor));
}

static mode_t default_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

// Gives a draft the target's owner and mode. Returns whether it can then take the target's place.
static bool impersonate(int draft, const Target *target) {
    const struct stat *old = &target->status;
    const bool alike =
        !target->exists || (old->st_nlink == 1 && fchown(draft, old->st_uid, old->st_gid) == 0);
    // A file system without permissions is no reason to stop.
    fchmod(draft, target->exists ? old->st_mode & MODE_BITS : default_mode());
    return alike;
}

static bool replace(const Target *target, const uint8_t *bytes, size_t size,
                    GranuleMessage *message) {
    char draft[PATH_MAX];
    memcpy(draft, target->path, PATH_MAX);
    const int descriptor = name_sibling(draft, "granule-draft-XXXXXX") ? mkstemp(draft) : -1;
    if (descriptor < 0) {
        return host_fail_with_errno(message);
    }
    const bool written = write_sparsely(descriptor, bytes, size);
    const bool by_rename = written && impersonate(descriptor, target);
    if (!close_after(descriptor, written && synchronise(descriptor)) ||
        !(by_rename ? rename(draft, target->path) == 0 : synchronise_folder(target))) {
        host_fail_with_errno(message);
        unlink(draft);
        return false;
    }
    if (!by_rename && !overwrite(target->path, true, bytes, size)) {
        GranuleMessage cause;
        host_fail_with_errno(&cause);
        return message_set(message, "%.80s; its new contents are whole in %.140s", cause.text,
                           draft);
    }
    return ((by_rename || unlink(draft) == 0) && synchronise_folder(target)) ||
           host_fail_with_errno(message);
}

bool host_write_file(const char *path, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    message_clear(message);
    signal(SIGXFSZ, SIG_IGN); // a limit on file size is then an error like a full disk
    Target target;
    if (!find_target(path, &target) || (target.exists && access(path, W_OK) != 0)) {
        return host_fail_with_errno(message);
    }
    if (target.exists && !S_ISREG(target.status.st_mode)) {
        return overwrite(path, false, bytes, size) || host_fail_with_errno(message);
    }
    return replace(&target, bytes, size, message);
}

bool host_can_replace(const char *path, GranuleMessage *message) {
    Target target;
    if (!find_target(path, &target)) {
        return host_fail_with_errno(message);
    }
    if (target.exists && !S_ISREG(target.status.st_mode)) {
        return message_set(message, "it is not an ordinary file");
    }
    if (target.exists &&
        (access(path, W_OK) != 0 || !(target.status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)))) {
        return message_set(message, "the file is read-only");
    }
    return access(target.folder, W_OK) == 0 ||
           message_set(message, "its folder %s", errno == ENOENT ? "is missing" : "is read-only");
}
