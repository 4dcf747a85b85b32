#include "cli/run_session.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "cli/host.h"
#include "cli/screenshot.h"
#include "media/boot.h"
#include "media/message.h"

enum { ANY_DRIVE = -1 };

// Files are taken in this order, since fitting a ROM restarts the machine and a program needs the
// disks in place.
typedef enum { PASS_ROMS, PASS_DISKS, PASS_OTHERS } Pass;

static Pass pass_of(GranuleFileKind kind) {
    return kind == GRANULE_FILE_ROM    ? PASS_ROMS
           : kind == GRANULE_FILE_DISK ? PASS_DISKS
                                       : PASS_OTHERS;
}

// Prints a message as a warning or as the cause of failure, and passes `ok` on.
static bool report(bool ok, const char *path, const GranuleMessage *message) {
    if (ok) {
        host_warn(path, message);
    } else {
        host_complain(path, "%s", message->text);
    }
    return ok;
}

// The first disk that boots gets drive 0.
static int free_drive(const Session *session, const GranuleDisk *disk) {
    int drive = disk_is_bootable(disk) ? 0 : 1;
    while (granule_disk(session->machine, drive)) {
        drive++;
    }
    return drive;
}

static bool insert_disk(Session *session, const char *path, GranuleBytes file, int drive,
                        GranuleMessage *message) {
    if (!session->options->config.disk_controller) {
        return message_set(message, "a disk cannot be used with --no-disk");
    }
    GranuleDisk *disk = granule_disk_decode(file.data, file.size, message);
    if (!disk) {
        return false;
    }
    drive = drive == ANY_DRIVE ? free_drive(session, disk) : drive;
    if (drive == GRANULE_DRIVES) {
        granule_disk_free(disk);
        return message_set(message, "no drive is free for this disk");
    }
    granule_swap_disk(session->machine, drive, disk);
    session->disk_paths[drive] = path;
    return true;
}

static bool load_disk(Session *session, const char *path, int drive) {
    GranuleMessage message;
    GranuleBytes file = {0};
    const bool ok = host_read_file(path, GRANULE_DISK_LIMIT, &file, &message) &&
                    insert_disk(session, path, file, drive, &message);
    free(file.data);
    return report(ok, path, &message);
}

static bool load_rom(Session *session, const char *path) {
    GranuleMessage message;
    GranuleBytes file = {0};
    const bool ok = host_read_file(path, GRANULE_PROGRAM_LIMIT, &file, &message) &&
                    granule_load_rom(session->machine, file.data, file.size, &message);
    free(file.data);
    return report(ok, path, &message);
}

typedef struct {
    GranuleBytes bytes;
    GranuleFileKind kind;
} Input;

static bool read_input(const char *path, Input *input) {
    GranuleMessage message;
    if (host_read_file(path, GRANULE_FILE_LIMIT, &input->bytes, &message)) {
        input->kind = granule_identify(path, input->bytes.data, input->bytes.size, &message);
    }
    return input->kind != GRANULE_FILE_UNKNOWN || report(false, path, &message);
}

static bool open_input(Session *session, const char *path, const Input *input) {
    GranuleMessage message;
    GranuleOpened opened;
    const bool ok = input->kind == GRANULE_FILE_DISK
                        ? insert_disk(session, path, input->bytes, ANY_DRIVE, &message)
                        : granule_open(session->machine, path, input->bytes.data, input->bytes.size,
                                       &opened, &message);
    return report(ok, path, &message);
}

static bool open_files(Session *session) {
    const RunOptions *options = session->options;
    Input *inputs = calloc((size_t)options->file_count + 1, sizeof *inputs);
    bool ok = inputs;
    for (int i = 0; ok && i < options->file_count; i++) {
        ok = read_input(options->files[i], &inputs[i]);
    }
    for (Pass pass = PASS_ROMS; pass <= PASS_OTHERS; pass++) {
        if (pass == PASS_OTHERS && options->config.disk_controller &&
            !granule_disk(session->machine, 0)) {
            granule_swap_disk(session->machine, 0, granule_system_disk());
        }
        for (int i = 0; ok && i < options->file_count; i++) {
            ok = pass_of(inputs[i].kind) != pass ||
                 open_input(session, options->files[i], &inputs[i]);
        }
    }
    for (int i = 0; inputs && i < options->file_count; i++) {
        free(inputs[i].bytes.data);
    }
    free(inputs);
    return ok;
}

static bool report_errno(const char *path) {
    host_complain(path, "%s", strerror(errno));
    return false;
}

bool session_open(Session *session, const RunOptions *options) {
    *session = (Session){.options = options, .machine = granule_new(&options->config)};
    if (!session->machine) {
        host_complain(NULL, "out of memory");
        return false;
    }
    granule_shift_capitals(session->machine, options->shift_capitals);
    bool ok = !options->rom || load_rom(session, options->rom);
    for (int drive = 0; ok && drive < GRANULE_DRIVES; drive++) {
        ok = !options->disks[drive] || load_disk(session, options->disks[drive], drive);
    }
    ok = ok && open_files(session);
    if (ok && options->printer) {
        session->printer = fopen(options->printer, "wb");
        ok = session->printer || report_errno(options->printer);
    }
    return ok;
}

// The Model I ends a line with CR alone.
void session_drain_printer(Session *session) {
    uint8_t byte = 0;
    while (session->printer && granule_printer_read(session->machine, &byte, 1)) {
        fputc(byte == '\r' ? '\n' : byte, session->printer);
    }
}

static bool save_disk(const GranuleDisk *disk, const char *path) {
    GranuleMessage notice;
    GranuleMessage message;
    GranuleImage image;
    if (!granule_disk_encode(disk, granule_disk_format(disk), &image, &notice)) {
        return report(false, path, &notice);
    }
    const bool ok = host_write_file(path, image.bytes.data, image.bytes.size, &message);
    free(image.bytes.data);
    return report(ok, path, ok ? &notice : &message);
}

static bool save_disks(const Session *session) {
    bool ok = true;
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        const GranuleDisk *disk = granule_disk(session->machine, drive);
        if (!disk || granule_disk_revision(disk) == 0) {
            continue;
        }
        if (session->disk_paths[drive]) {
            ok = save_disk(disk, session->disk_paths[drive]) && ok;
        } else {
            GranuleMessage warning;
            message_set(&warning, "the disk in drive %d has no file, so its changes are not saved",
                        drive);
            host_warn("--write", &warning);
        }
    }
    return ok;
}

bool session_save(Session *session) {
    const RunOptions *options = session->options;
    bool ok = !options->write || save_disks(session);
    session_drain_printer(session);
    if (session->printer && (fflush(session->printer) != 0 || ferror(session->printer))) {
        ok = report_errno(options->printer);
    }
    GranuleMessage message;
    if (options->screenshot && !screenshot_save(session->machine, options->screenshot, &message)) {
        ok = report(false, options->screenshot, &message);
    }
    return ok;
}

void session_close(Session *session) {
    if (session->printer) {
        fclose(session->printer);
    }
    granule_free(session->machine);
}
