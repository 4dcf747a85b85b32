#include "host/input.h"

#include <stdlib.h>
#include <string.h>

#include "granule/limits.h"
#include "host/archive.h"
#include "host/host.h"
#include "media/message.h"

typedef struct {
    const char *path;
    Inputs usable;
    int files;
    GranuleMessage
        refusal; // of the largest file that is no use, which is most likely the one meant
    size_t refused_size;
} Unpacking;

// Takes the input's bytes, even if it fails.
static bool append(Inputs *inputs, Input *input, GranuleMessage *message) {
    const GranuleBytes bytes = input->bytes;
    Input *items = realloc(inputs->items, ((size_t)inputs->count + 1) * sizeof *items);
    if (items) {
        inputs->items = items;
        items[inputs->count++] = *input;
    } else {
        free(bytes.data);
    }
    input->bytes = (GranuleBytes){0};
    return items || message_out_of_memory(message);
}

void inputs_free(Inputs *inputs) {
    for (int i = 0; i < inputs->count; i++) {
        free(inputs->items[i].bytes.data);
    }
    free(inputs->items);
    *inputs = (Inputs){0};
}

static bool take_member(void *context, const char *name, GranuleBytes bytes,
                        GranuleMessage *message) {
    Unpacking *unpacking = context;
    GranuleMessage cause;
    Input input = {.bytes = bytes, .kind = granule_identify(name, bytes.data, bytes.size, &cause)};
    snprintf(input.name, sizeof input.name, "%s:%s", unpacking->path, name);
    unpacking->files++;
    if (input.kind != GRANULE_FILE_UNKNOWN) {
        return append(&unpacking->usable, &input, message);
    }
    if (bytes.size >= unpacking->refused_size) {
        message_set(&unpacking->refusal, "%.80s: %s", name, cause.text);
        unpacking->refused_size = bytes.size;
    }
    free(bytes.data);
    return true;
}

// Finds the usable files in an archive, of which there is then at least one. Frees the archive.
static bool unpack(const char *path, GranuleBytes archive, Inputs *usable,
                   GranuleMessage *message) {
    Unpacking unpacking = {.path = path};
    const bool unpacked = archive_unpack(path, archive, take_member, &unpacking, message);
    free(archive.data);
    *usable = unpacking.usable;
    if (!unpacked || usable->count == 0) {
        inputs_free(usable);
        return unpacked &&
               message_set(message, "%s%s",
                           unpacking.files > 1 ? "nothing in the archive can be opened; " : "",
                           unpacking.refusal.text);
    }
    return true;
}

static const char *member_name(const char *path, const Input *member) {
    return member->name + (strlen(path) + 1 < INPUT_NAME_SIZE ? strlen(path) + 1 : 0);
}

static bool fail_as_ambiguous(const char *path, const Input *first, const Input *second,
                              const char *remedy, GranuleMessage *message) {
    return message_set(message, "the archive holds both %.80s and %.80s; %s",
                       member_name(path, first), member_name(path, second), remedy);
}

// The folders before its name may be left out.
static GranuleNameMatch match_member(const char *member, const char *wanted) {
    GranuleNameMatch best = granule_name_match(member, wanted);
    for (; (member = strchr(member, '/')); member++) {
        const GranuleNameMatch match = granule_name_match(member + 1, wanted);
        best = match > best ? match : best;
    }
    return best;
}

// Its index, or -1.
static int find_wanted(const Inputs *members, const char *path, const char *wanted) {
    int found = -1;
    GranuleNameMatch best = GRANULE_NAME_OTHER;
    for (int i = 0; wanted && i < members->count; i++) {
        const GranuleNameMatch match = match_member(member_name(path, &members->items[i]), wanted);
        found = match > best ? i : found;
        best = match > best ? match : best;
    }
    return found;
}

static bool add_members(Inputs *inputs, const char *path, Inputs *members,
                        GranuleMessage *message) {
    const int wanted = find_wanted(members, path, inputs->wanted);
    inputs->has_wanted |= wanted >= 0;
    bool has_disk = false;
    for (int i = 0; i < members->count; i++) {
        has_disk |= members->items[i].kind == GRANULE_FILE_DISK;
    }
    const Input *program = NULL;
    for (int i = 0; i < members->count; i++) {
        Input *member = &members->items[i];
        const bool starts = member->kind != GRANULE_FILE_DISK &&
                            member->kind != GRANULE_FILE_HARD_DISK &&
                            member->kind != GRANULE_FILE_ROM;
        const bool passed_over =
            wanted >= 0 ? i != wanted && (starts || member->kind == members->items[wanted].kind)
                        : starts && has_disk;
        if (passed_over) {
            continue;
        }
        if (starts && program) {
            return fail_as_ambiguous(
                path, program, member,
                inputs->wanted ? "--start names neither" : "name one with --start", message);
        }
        program = starts ? member : program;
        if (!append(inputs, member, message)) {
            return false;
        }
    }
    return true;
}

Input input_named(const char *path) {
    Input input = {.path = path};
    snprintf(input.name, sizeof input.name, "%s", path);
    return input;
}

static bool read_whole(const char *path, size_t limit, Input *input, GranuleMessage *message) {
    *input = input_named(path);
    return host_read_file(path, limit, &input->bytes, message);
}

bool inputs_add(Inputs *inputs, const char *path, GranuleMessage *message) {
    Input input;
    if (!read_whole(path, GRANULE_FILE_LIMIT, &input, message)) {
        return false;
    }
    if (archive_matches(input.bytes.data, input.bytes.size)) {
        Inputs members;
        const bool added = unpack(path, input.bytes, &members, message) &&
                           add_members(inputs, path, &members, message);
        inputs_free(&members);
        return added;
    }
    input.kind = granule_identify(path, input.bytes.data, input.bytes.size, message);
    if (input.kind == GRANULE_FILE_UNKNOWN) {
        free(input.bytes.data);
        return false;
    }
    return append(inputs, &input, message);
}

static bool choose_member(const char *path, Inputs *members, GranuleFileKind kind, Input *input,
                          GranuleMessage *message) {
    Input *chosen = NULL;
    for (int i = 0; i < members->count; i++) {
        if (members->items[i].kind == kind && chosen) {
            return fail_as_ambiguous(path, chosen, &members->items[i], "unpack the one you want",
                                     message);
        }
        chosen = members->items[i].kind == kind ? &members->items[i] : chosen;
    }
    if (!chosen) {
        return message_set(message, "the archive holds no %s",
                           kind == GRANULE_FILE_DISK        ? "disk image"
                           : kind == GRANULE_FILE_HARD_DISK ? "hard-disk image"
                           : kind == GRANULE_FILE_TAPE      ? "tape"
                           : kind == GRANULE_FILE_SNAPSHOT  ? "snapshot"
                                                            : "ROM");
    }
    *input = *chosen;
    chosen->bytes = (GranuleBytes){0};
    return true;
}

static size_t limit_of(GranuleFileKind kind) {
    return kind == GRANULE_FILE_TAPE        ? GRANULE_FILE_LIMIT
           : kind == GRANULE_FILE_SNAPSHOT  ? GRANULE_SNAPSHOT_LIMIT
           : kind == GRANULE_FILE_HARD_DISK ? GRANULE_HARD_DISK_LIMIT
                                            : GRANULE_DISK_LIMIT;
}

bool input_read(const char *path, GranuleFileKind kind, Input *input, GranuleMessage *message) {
    // A larger file may yet be an archive, or of a kind that its decoder can name.
    if (!read_whole(path, limit_of(kind), input, message) &&
        !read_whole(path, GRANULE_FILE_LIMIT, input, NULL)) {
        return false;
    }
    input->kind = kind;
    const GranuleBytes file = input->bytes;
    if (!archive_matches(file.data, file.size)) {
        return true;
    }
    input->bytes = (GranuleBytes){0};
    Inputs members;
    const bool chosen = unpack(path, file, &members, message) &&
                        choose_member(path, &members, kind, input, message);
    inputs_free(&members);
    return chosen;
}
