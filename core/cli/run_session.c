#include "cli/run_session.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "cli/screenshot.h"
#include "host/host.h"
#include "host/input.h"
#include "host/output.h"
#include "media/message.h"

enum { ANY_DRIVE = -1 };

static unsigned full_drives(const Granule *machine) {
    unsigned full = 0;
    for (int drive = 0; drive < BAY_DECK; drive++) {
        full |= (unsigned)(granule_disk(machine, drive) != NULL) << drive;
    }
    return full;
}

static bool insert_disk(Session *session, const Input *input, int drive, GranuleMessage *message) {
    if (input->kind == GRANULE_FILE_DISK && !granule_config(session->machine).disk_controller) {
        return message_set(message, "a disk cannot be used with --no-disk");
    }
    GranuleDisk *disk = granule_disk_decode(input->bytes.data, input->bytes.size, message);
    if (!disk) {
        return false;
    }
    if (drive == ANY_DRIVE) {
        drive = granule_drive_for(session->machine, disk, full_drives(session->machine), message);
    }
    if (drive < 0) {
        granule_disk_free(disk);
        message_set(message, "no drive is free for this disk");
        return !input->path; // an archive may hold a whole collection
    }
    const bool inserted = mounts_insert_disk(&session->mounts, drive, disk, input, message);
    if (inserted && drive == 0 && !session->resumed) {
        granule_suit_system_disk(session->machine, message);
    }
    return inserted;
}

static bool put_in(Session *session, const Input *input, int drive, GranuleMessage *message) {
    switch (input->kind) {
    case GRANULE_FILE_DISK:
    case GRANULE_FILE_HARD_DISK:
        return insert_disk(session, input, drive, message);
    case GRANULE_FILE_SNAPSHOT:
        session->resumed = true;
        return mounts_load_snapshot(&session->mounts, input, message);
    default:
        return granule_load_rom(session->machine, input->bytes.data, input->bytes.size, message);
    }
}

// Loads the file that an option names, if it was given. `drive` is for a disk.
static bool load(Session *session, const char *path, GranuleFileKind kind, int drive) {
    if (!path) {
        return true;
    }
    GranuleMessage message;
    Input input;
    const bool ok =
        input_read(path, kind, &input, &message) && put_in(session, &input, drive, &message);
    free(input.bytes.data);
    return host_report(ok, input.name, &message);
}

static bool open_input(Session *session, const Input *input, GranuleMessage *message) {
    if (input->kind == GRANULE_FILE_DISK || input->kind == GRANULE_FILE_HARD_DISK ||
        input->kind == GRANULE_FILE_SNAPSHOT) {
        return put_in(session, input, ANY_DRIVE, message);
    }
    if (input->kind == GRANULE_FILE_TAPE && granule_tape(session->machine)) {
        return message_set(message, "the deck already has a tape in it");
    }
    return mounts_open(&session->mounts, input, message);
}

static bool open_kind(Session *session, const Inputs *inputs, GranuleFileKind kind) {
    GranuleMessage message;
    for (int i = 0; i < inputs->count; i++) {
        const Input *input = &inputs->items[i];
        if (input->kind == kind &&
            !host_report(open_input(session, input, &message), input->name, &message)) {
            return false;
        }
    }
    return true;
}

static bool load_disks(Session *session, const Inputs *inputs) {
    for (int drive = 0; drive < BAY_DECK; drive++) {
        if (!load(session, session->options->disks[drive],
                  drive < GRANULE_HARD_DRIVE ? GRANULE_FILE_DISK : GRANULE_FILE_HARD_DISK, drive)) {
            return false;
        }
    }
    const bool ok = open_kind(session, inputs, GRANULE_FILE_DISK) &&
                    open_kind(session, inputs, GRANULE_FILE_HARD_DISK);
    if (!session->resumed && session->options->config.disk_controller &&
        granule_config(session->machine).model == GRANULE_MODEL_1 &&
        !granule_disk(session->machine, 0)) {
        granule_swap_disk(session->machine, 0, granule_system_disk());
    }
    return ok;
}

// The order matters: a ROM restarts the machine, a snapshot needs its ROM and replaces the disks,
// and a program needs the disks in place.
static bool load_all(Session *session, const Inputs *inputs) {
    const RunOptions *options = session->options;
    return load(session, options->rom, GRANULE_FILE_ROM, ANY_DRIVE) &&
           open_kind(session, inputs, GRANULE_FILE_ROM) &&
           load(session, options->load_state, GRANULE_FILE_SNAPSHOT, ANY_DRIVE) &&
           open_kind(session, inputs, GRANULE_FILE_SNAPSHOT) &&
           (!options->tape || mounts_load_tape(&session->mounts, options->tape)) &&
           load_disks(session, inputs) && open_kind(session, inputs, GRANULE_FILE_TAPE) &&
           open_kind(session, inputs, GRANULE_FILE_LISTING) &&
           open_kind(session, inputs, GRANULE_FILE_PROGRAM);
}

// Gives the arguments to the program that was opened, if there is one.
static bool pass_args(const RunOptions *options, Inputs *inputs) {
    bool passed = !options->args || (options->start && !inputs->has_wanted);
    for (int i = 0; i < inputs->count; i++) {
        inputs->items[i].options.args = options->args;
        passed |= inputs->items[i].kind == GRANULE_FILE_PROGRAM;
    }
    return passed ||
           host_report(
               false, "--args",
               &(GranuleMessage){
                   "they need a machine-code program to be opened, or one named with --start"});
}

static bool start_from_disk(Session *session) {
    const RunOptions *options = session->options;
    GranuleMessage message;
    return host_report(granule_start(session->machine, options->start, options->args, &message),
                       options->start, &message);
}

static bool open_files(Session *session) {
    const RunOptions *options = session->options;
    Inputs inputs = {.wanted = options->start};
    GranuleMessage message;
    bool ok = true;
    for (int i = 0; ok && i < options->file_count; i++) {
        ok = inputs_add(&inputs, options->files[i], &message) ||
             host_report(false, options->files[i], &message);
    }
    ok = ok && pass_args(options, &inputs) && load_all(session, &inputs) &&
         (!options->start || inputs.has_wanted || start_from_disk(session));
    inputs_free(&inputs);
    return ok;
}

static bool report_errno(const char *path) {
    host_complain(path, "%s", strerror(errno));
    return false;
}

bool session_open(Session *session, const RunOptions *options) {
    *session = (Session){.options = options, .machine = granule_new(&options->config)};
    session->trace = stderr;
    if (!session->machine || (options->trace && !granule_trace(session->machine, options->trace))) {
        host_complain(NULL, "out of memory");
        return false;
    }
    session->mounts =
        mounts_new(session->machine, options->write ? CHANGES_SAVED : CHANGES_DROPPED);
    granule_keep_model(session->machine, options->keep_model);
    granule_shift_capitals(session->machine, options->shift_capitals);
    bool ok = open_files(session);
    if (ok && options->printer) {
        session->printer = fopen(options->printer, "wb");
        ok = session->printer || report_errno(options->printer);
    }
    return ok;
}

void session_drain(Session *session) {
    for (const char *line = NULL; (line = granule_trace_line(session->machine));) {
        fprintf(session->trace, "%s\n", line);
    }
    // The Model I ends a line with CR alone.
    uint8_t byte = 0;
    while (session->printer && granule_printer_read(session->machine, &byte, 1)) {
        fputc(byte == '\r' ? '\n' : byte, session->printer);
    }
}

// The tape's own file is then left as it was.
static bool save_tape_as(Session *session, const char *path) {
    const GranuleTape *tape = granule_tape(session->machine);
    mounts_settle(&session->mounts, BAY_DECK);
    return granule_deck(session->machine).length > 0
               ? output_tape(path, tape)
               : host_report(false, path, &(GranuleMessage){"nothing was recorded"});
}

bool session_save(Session *session) {
    const RunOptions *options = session->options;
    bool ok = !options->saved_tape || save_tape_as(session, options->saved_tape);
    mounts_save(&session->mounts);
    ok = ok && !session->mounts.failed;
    session_drain(session);
    if (session->printer && (fflush(session->printer) != 0 || ferror(session->printer))) {
        ok = report_errno(options->printer);
    }
    GranuleMessage message;
    if (options->screenshot && !screenshot_save(session->machine, options->screenshot, &message)) {
        ok = host_report(false, options->screenshot, &message);
    }
    GranuleBytes snapshot;
    if (options->save_state) {
        ok = host_report(granule_snapshot_save(session->machine, &snapshot, &message),
                         options->save_state, &message) &&
             output_bytes(options->save_state, snapshot) && ok;
    }
    return ok;
}

void session_close(Session *session) {
    if (session->printer) {
        fclose(session->printer);
    }
    mounts_free(&session->mounts);
    granule_free(session->machine);
}
