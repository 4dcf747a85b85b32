// The actions of `granule disk` that write a file.
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/disk_actions.h"
#include "granule/disk.h"
#include "granule/files.h"
#include "granule/limits.h"
#include "granule/upgrade.h"
#include "host/host.h"
#include "host/output.h"
#include "media/bytes.h"
#include "media/codec.h"
#include "media/fs/build.h"

enum { PATH_SIZE = 4096 };

static int exit_status(bool ok) {
    return ok ? EXIT_SUCCESS : EXIT_BAD_INPUT;
}

static bool may_create(const DiskRequest *request, const char *path) {
    if (request->options & OPTION_FORCE || access(path, F_OK) != 0) {
        return true;
    }
    host_complain(path, "already exists; add --force to replace it");
    return false;
}

static bool is_same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

// A file's name on the host is the one given, or else is made from its own, in the folder given.
static bool choose_target(const DiskRequest *request, char path[PATH_SIZE]) {
    const char *given = request->operands[1];
    struct stat status;
    if (given && (stat(given, &status) != 0 || !S_ISDIR(status.st_mode))) {
        snprintf(path, PATH_SIZE, "%s", given);
        return !is_same_file(path, request->image) || !host_complain(path, "is the image itself");
    }
    char name[GRANULE_NAME_SIZE];
    granule_host_name(request->operands[0], name);
    snprintf(path, PATH_SIZE, "%s%s%s", given ? given : "", given ? "/" : "", name);
    return may_create(request, path);
}

// On a terminal, which would obey them, control codes are shown as "?".
static int print_contents(GranuleBytes contents) {
    if (isatty(STDOUT_FILENO)) {
        granule_text_from_dos(&contents);
        for (size_t i = 0; i < contents.size; i++) {
            const uint8_t code = contents.data[i];
            contents.data[i] = ascii_printable(code) || code == '\n' || code == '\t' ? code : '?';
        }
    }
    const bool written =
        fwrite(contents.data, 1, contents.size, stdout) == contents.size && fflush(stdout) == 0;
    free(contents.data);
    return written ? EXIT_SUCCESS : host_complain("stdout", "cannot be written");
}

int disk_get(const DiskRequest *request) {
    GranuleBytes contents;
    GranuleMessage message;
    if (!granule_disk_read_file(request->disk, request->operands[0], &contents, &message)) {
        return host_complain(request->image, "%s", message.text);
    }
    host_warn(request->image, &message);
    if (request->options & OPTION_TEXT) {
        granule_text_from_dos(&contents);
    }
    if (request->operands[1] && strcmp(request->operands[1], "-") == 0) {
        return print_contents(contents);
    }
    char path[PATH_SIZE];
    if (!choose_target(request, path)) {
        free(contents.data);
        return EXIT_BAD_INPUT;
    }
    return exit_status(output_bytes(path, contents));
}

// Stores `contents` as the file `name`, or deletes that file if there are none, and saves the
// image.
static int change_file(const DiskRequest *request, const char *name, const GranuleBytes *contents) {
    GranuleDisk *disk = request->disk;
    if (request->archived) {
        return host_complain(
            request->image,
            "an archive is only read; make an image to change with granule disk convert");
    }
    const bool was_protected = granule_disk_protected(disk);
    if (was_protected && !(request->options & OPTION_FORCE)) {
        return host_complain(request->image,
                             "the disk is write-protected; add --force to change it");
    }
    GranuleMessage message;
    granule_disk_protect(disk, false);
    const bool changed =
        contents ? granule_disk_write_file(disk, name, contents->data, contents->size, &message)
                 : granule_disk_delete_file(disk, name, &message);
    granule_disk_protect(disk, was_protected);
    return changed ? exit_status(output_disk(request->image, disk, granule_disk_format(disk)))
                   : host_complain(request->image, "%s", message.text);
}

static int put_text(const DiskRequest *request, const char *name, const GranuleBytes *contents) {
    const char *path = request->operands[0];
    GranuleBytes text;
    GranuleMessage message;
    if (!granule_text_to_dos(name, contents->data, contents->size, &text, &message)) {
        return host_complain(path, "%s", message.text);
    }
    const int status = change_file(request, name, &text);
    const bool differs =
        text.size != contents->size || memcmp(text.data, contents->data, text.size) != 0;
    if (status == EXIT_SUCCESS && differs && !(request->options & OPTION_TEXT)) {
        printf("%s is stored as text, with CR line ends: get --text turns them back, and put "
               "--binary keeps every byte\n",
               name);
    }
    if (status == EXIT_SUCCESS) {
        host_warn(path, &message);
    }
    free(text.data);
    return status;
}

static int put_bytes(const DiskRequest *request, const char *name, const GranuleBytes *contents) {
    const char *path = request->operands[0];
    const int status = change_file(request, name, contents);
    if (status == EXIT_SUCCESS && !(request->options & OPTION_BINARY) &&
        (name_has_extension(path, "TXT") || name_has_extension(path, "JCL"))) {
        printf(
            "%s does not look like text, so it is stored byte for byte: put --text converts it\n",
            name);
    }
    return status;
}

int disk_put(const DiskRequest *request) {
    const char *path = request->operands[0];
    GranuleBytes contents;
    GranuleMessage message;
    if (!host_read_file(path, GRANULE_DISK_LIMIT, &contents, &message)) {
        return host_complain(path, "%s", message.text);
    }
    char own_name[GRANULE_NAME_SIZE];
    granule_dos_name(path, own_name);
    const char *name = request->operands[1] ? request->operands[1] : own_name;
    const bool as_text =
        request->options & OPTION_TEXT || (!(request->options & OPTION_BINARY) &&
                                           granule_is_text(name, contents.data, contents.size));
    const int status =
        as_text ? put_text(request, name, &contents) : put_bytes(request, name, &contents);
    free(contents.data);
    return status;
}

int disk_remove(const DiskRequest *request) {
    return change_file(request, request->operands[0], NULL);
}

// False, with the reason, if the format cannot hold the disk.
static bool holds(GranuleDiskFormat format, const GranuleDisk *disk, GranuleMessage *message) {
    GranuleImage image;
    if (!granule_disk_encode(disk, format, &image, message)) {
        return false;
    }
    free(image.bytes.data);
    return image.format == format;
}

static bool format_by_extension(const char *path, GranuleDiskFormat *format) {
    for (*format = GRANULE_FORMAT_JV1; (int)*format < DISK_FORMATS; ++*format) {
        if (name_has_extension(path, granule_format_name(*format))) {
            return true;
        }
    }
    return false;
}

static GranuleDiskFormat simplest_format(const GranuleDisk *disk) {
    if (holds(GRANULE_FORMAT_JV1, disk, NULL)) {
        return GRANULE_FORMAT_JV1;
    }
    return holds(GRANULE_FORMAT_JV3, disk, NULL) ? GRANULE_FORMAT_JV3 : GRANULE_FORMAT_DMK;
}

// An option's value as a count: 0 if it is left out, and -1 if it is no count.
static int count_of(const char *value) {
    char *end;
    const long count = value ? strtol(value, &end, 10) : 0;
    return !value ? 0 : *end == '\0' && count > 0 && count < 10000 ? (int)count : -1;
}

static GranuleDisk *format_disk(const DiskRequest *request, GranuleMessage *message) {
    const GranuleLayout layout = {.double_density = request->options & OPTION_DOUBLE_DENSITY,
                                  .sides = count_of(request->sides),
                                  .tracks = count_of(request->tracks)};
    return granule_disk_new_layout(request->name, &layout, message);
}

static int new_hard_disk(const DiskRequest *request) {
    enum { USUAL_CYLINDERS = 202, USUAL_HEADS = 8 };
    const bool unformatted = request->options & OPTION_UNFORMATTED;
    if (request->options & OPTION_DOUBLE_DENSITY) {
        return host_complain("--dden", "a hard disk has no choice of density");
    }
    if (unformatted && request->name) {
        return host_complain("--unformatted", "an unformatted disk has no name");
    }
    if (!may_create(request, request->image)) {
        return EXIT_BAD_INPUT;
    }
    GranuleMessage message;
    GranuleDisk *disk =
        granule_hard_disk_new(request->tracks ? count_of(request->tracks) : USUAL_CYLINDERS,
                              request->sides ? count_of(request->sides) : USUAL_HEADS, &message);
    const bool made = disk && (unformatted || fs_format_hard(disk, request->name, &message));
    const int status = made ? exit_status(output_disk(request->image, disk, GRANULE_FORMAT_HDV))
                            : host_complain(request->image, "%s", message.text);
    granule_disk_free(disk);
    return status;
}

int disk_new(const DiskRequest *request) {
    if (name_has_extension(request->image, "HDV")) {
        return new_hard_disk(request);
    }
    const bool unformatted = request->options & OPTION_UNFORMATTED;
    if (unformatted && request->options & OPTIONS_OF_LAYOUT) {
        return host_complain("--unformatted", "an unformatted disk has no name or layout");
    }
    if (!may_create(request, request->image)) {
        return EXIT_BAD_INPUT;
    }
    GranuleMessage message = {"out of memory"};
    GranuleDisk *disk = unformatted ? granule_disk_new() : format_disk(request, &message);
    if (!disk) {
        return host_complain(request->image, "%s", message.text);
    }
    GranuleDiskFormat format;
    if (!format_by_extension(request->image, &format)) {
        format = unformatted ? GRANULE_FORMAT_DMK : simplest_format(disk);
    }
    const int status = unformatted || holds(format, disk, &message)
                           ? exit_status(output_disk(request->image, disk, format))
                           : host_complain(request->image, "%s", message.text);
    granule_disk_free(disk);
    return status;
}

int disk_convert(const DiskRequest *request) {
    const char *path = request->operands[0];
    GranuleDiskFormat format;
    GranuleMessage message;
    if (name_has_extension(path, "DSK")) {
        format = simplest_format(request->disk);
    } else if (!format_by_extension(path, &format)) {
        return host_complain(path, "the name must end in .jv1, .jv3, .dmk, .hfe, .imd or .dsk");
    } else if (!holds(format, request->disk, &message)) {
        return host_complain(path, "%s", message.text);
    }
    return exit_status(output_disk(path, request->disk, format));
}

int disk_upgrade(const DiskRequest *request) {
    const char *path = request->operands[0];
    GranuleMessage message;
    GranuleDisk *disk = granule_disk_upgrade(request->disk, &message);
    if (!disk) {
        return host_complain(request->image, "%s", message.text);
    }
    GranuleDiskFormat format;
    if (!format_by_extension(path, &format)) {
        format = granule_disk_format(disk);
    }
    const bool written = may_create(request, path) && output_disk(path, disk, format);
    granule_disk_free(disk);
    if (written) {
        host_warn(path, &message);
    }
    return exit_status(written);
}
