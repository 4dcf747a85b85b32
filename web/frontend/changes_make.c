#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/changes.h"
#include "frontend/changes_format.h"

typedef struct {
    const GranuleDisk *disk;
    GranuleDirectory directory;
} Volume;

static void put_number(FILE *out, uint32_t value, int bytes) {
    for (int i = 0; i < bytes; i++) {
        (void)fputc((int)(value >> 8 * i & 0xFF), out);
    }
}

static void put_text(FILE *out, const char *text) {
    (void)fwrite(text, 1, strlen(text) + 1, out);
}

static void put_head(FILE *out, int record, const char *name) {
    put_number(out, record, 1);
    put_text(out, name);
}

static const GranuleFileInfo *find(const Volume *volume, const char *name) {
    for (int i = 0; i < volume->directory.count; i++) {
        if (strcmp(volume->directory.files[i].name, name) == 0) {
            return &volume->directory.files[i];
        }
    }
    return NULL;
}

static bool same_attributes(const GranuleFileInfo *a, const GranuleFileInfo *b) {
    return a->record_length == b->record_length && a->year == b->year && a->month == b->month &&
           a->day == b->day && a->system == b->system && a->invisible == b->invisible &&
           a->flags == b->flags && a->protection == b->protection &&
           a->update_password == b->update_password && a->access_password == b->access_password;
}

static void put_attributes(FILE *out, const GranuleFileInfo *file) {
    put_head(out, RECORD_ATTRIBUTES, file->name);
    put_number(out, file->record_length, 2);
    put_number(out, file->year, 2);
    put_number(out, file->month, 1);
    put_number(out, file->day, 1);
    put_number(out, file->system, 1);
    put_number(out, file->invisible, 1);
    put_number(out, file->flags, 1);
    put_number(out, file->protection, 1);
    put_number(out, file->update_password, 2);
    put_number(out, file->access_password, 2);
}

static void put_label(FILE *out, const GranuleLabel *old, const GranuleLabel *label) {
    if (strcmp(old->name, label->name) != 0 || strcmp(old->date, label->date) != 0 ||
        strcmp(old->auto_command, label->auto_command) != 0 || old->password != label->password) {
        put_head(out, RECORD_LABEL, label->name);
        put_text(out, label->date);
        put_text(out, label->auto_command);
        put_number(out, label->password, 2);
    }
}

static bool holds(const Volume *volume, const char *name, GranuleBytes contents) {
    GranuleBytes own = {0};
    bool same = granule_disk_read_file(volume->disk, name, &own, NULL) &&
                own.size == contents.size && memcmp(own.data, contents.data, own.size) == 0;
    free(own.data);
    return same;
}

// A system file of the base must stay as it is: the DOS finds it by its place, not by its name.
static bool put_file(FILE *out, const Volume *base, const Volume *volume,
                     const GranuleFileInfo *file) {
    GranuleBytes contents;
    if (!granule_disk_read_file(volume->disk, file->name, &contents, NULL)) {
        return false;
    }
    const GranuleFileInfo *old = find(base, file->name);
    bool rewritten = !holds(base, file->name, contents);
    if (rewritten) {
        put_head(out, RECORD_WRITE, file->name);
        put_number(out, contents.size, 4);
        (void)fwrite(contents.data, 1, contents.size, out);
    }
    if (rewritten || !old || !same_attributes(old, file)) {
        put_attributes(out, file);
    }
    free(contents.data);
    return !(rewritten && old && old->system);
}

static bool put_records(FILE *out, const Volume *base, const Volume *volume) {
    for (int i = 0; i < base->directory.count; i++) {
        if (!find(volume, base->directory.files[i].name)) {
            put_head(out, RECORD_DELETE, base->directory.files[i].name);
        }
    }
    for (int i = 0; i < volume->directory.count; i++) {
        const GranuleFileInfo *file = &volume->directory.files[i];
        if (strcmp(file->name, "DIR/SYS") != 0 && !put_file(out, base, volume, file)) {
            return false;
        }
    }
    put_label(out, &base->directory.label, &volume->directory.label);
    return true;
}

static bool is_listed(Volume *volume) {
    GranuleMessage warning;
    return granule_disk_list(volume->disk, &volume->directory, &warning) && !warning.text[0];
}

static bool compare(const GranuleDisk *base, const GranuleDisk *disk, GranuleBytes *changes) {
    Volume before = {.disk = base};
    Volume after = {.disk = disk};
    if (!is_listed(&before) || !is_listed(&after) ||
        before.directory.total_bytes != after.directory.total_bytes) {
        return false;
    }
    char *text = NULL;
    FILE *out = open_memstream(&text, &changes->size);
    if (!out) {
        return false;
    }
    put_number(out, CHANGES_VERSION, 1);
    bool told = put_records(out, &before, &after);
    told = fclose(out) == 0 && told;
    changes->data = (uint8_t *)text;
    return told;
}

static bool reproduces(const GranuleDisk *base, const GranuleDisk *disk, GranuleBytes changes) {
    GranuleDisk *trial = granule_disk_clone(base);
    GranuleBytes rest = {0};
    bool same = trial && changes_apply(trial, changes.data, changes.size, NULL) &&
                compare(trial, disk, &rest) && rest.size == 1;
    free(rest.data);
    granule_disk_free(trial);
    return same;
}

bool changes_make(const GranuleDisk *base, const GranuleDisk *disk, GranuleBytes *changes) {
    *changes = (GranuleBytes){0};
    if (compare(base, disk, changes) && reproduces(base, disk, *changes)) {
        return true;
    }
    free(changes->data);
    *changes = (GranuleBytes){0};
    return false;
}
