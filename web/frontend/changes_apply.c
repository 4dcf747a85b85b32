#include <stdio.h>
#include <string.h>

#include "frontend/changes.h"
#include "frontend/changes_format.h"

// Far more than one deletion, writing and set of attributes for each entry of a directory.
enum { MOST_RECORDS = 4 * GRANULE_MAX_FILES };

typedef struct {
    GranuleDisk *disk;
    const uint8_t *next, *end;
    bool damaged;
    GranuleDirectory spare; // the files of the base that may still make way
    GranuleMessage message;
} Reader;

static const uint8_t *take(Reader *reader, size_t size) {
    const uint8_t *start = reader->next;
    reader->damaged |= size > (size_t)(reader->end - start);
    reader->next = reader->damaged ? reader->end : start + size;
    return reader->damaged ? NULL : start;
}

static uint32_t take_number(Reader *reader, int size) {
    const uint8_t *bytes = take(reader, size);
    uint32_t value = 0;
    for (int i = 0; bytes && i < size; i++) {
        value |= (uint32_t)bytes[i] << 8 * i;
    }
    return value;
}

static void take_text(Reader *reader, char *text, size_t capacity) {
    for (size_t i = 0; i < capacity; i++) {
        text[i] = (char)take_number(reader, 1);
        if (!text[i]) {
            return;
        }
    }
    text[0] = '\0';
    reader->damaged = true;
}

static void spare_no_longer(Reader *reader, const char *name) {
    for (int i = 0; i < reader->spare.count; i++) {
        if (strcmp(reader->spare.files[i].name, name) == 0) {
            reader->spare.files[i] = reader->spare.files[--reader->spare.count];
        }
    }
}

// More tracks are no help when it is the directory that is full.
static bool grow(Reader *reader, size_t size) {
    GranuleDirectory directory;
    return granule_disk_list(reader->disk, &directory, NULL) && directory.free_bytes < size &&
           granule_disk_grow(reader->disk, NULL);
}

static bool make_way(Reader *reader) {
    while (reader->spare.count > 0) {
        const GranuleFileInfo *file = &reader->spare.files[--reader->spare.count];
        if (!file->system && !file->invisible &&
            granule_disk_delete_file(reader->disk, file->name, NULL)) {
            return true;
        }
    }
    return false;
}

static bool write_file(Reader *reader, const char *name) {
    size_t size = take_number(reader, 4);
    const uint8_t *contents = take(reader, size);
    while (contents) {
        if (granule_disk_write_file(reader->disk, name, contents, size, &reader->message)) {
            return true;
        }
        contents = grow(reader, size) || make_way(reader) ? contents : NULL;
    }
    return false;
}

static void set_attributes(Reader *reader, GranuleFileInfo *file) {
    file->record_length = (int)take_number(reader, 2);
    file->year = (int)take_number(reader, 2);
    file->month = (int)take_number(reader, 1);
    file->day = (int)take_number(reader, 1);
    file->system = take_number(reader, 1);
    file->invisible = take_number(reader, 1);
    file->flags = take_number(reader, 1);
    file->protection = take_number(reader, 1);
    file->update_password = take_number(reader, 2);
    file->access_password = take_number(reader, 2);
    granule_disk_set_attributes(reader->disk, file, NULL);
}

static bool set_label(Reader *reader) {
    GranuleLabel label = {0};
    take_text(reader, label.name, sizeof label.name);
    take_text(reader, label.date, sizeof label.date);
    take_text(reader, label.auto_command, sizeof label.auto_command);
    label.password = take_number(reader, 2);
    return granule_disk_set_label(reader->disk, &label, &reader->message);
}

// Deleting a file, or setting its attributes, may fail: a later base need not have that file.
static bool apply_record(Reader *reader) {
    uint32_t record = take_number(reader, 1);
    if (record == RECORD_LABEL) {
        return set_label(reader);
    }
    GranuleFileInfo file = {0};
    take_text(reader, file.name, sizeof file.name);
    spare_no_longer(reader, file.name);
    switch (record) {
    case RECORD_WRITE:
        return write_file(reader, file.name);
    case RECORD_ATTRIBUTES:
        set_attributes(reader, &file);
        return true;
    case RECORD_DELETE:
        granule_disk_delete_file(reader->disk, file.name, NULL);
        return true;
    default:
        reader->damaged = true;
        return false;
    }
}

bool changes_apply(GranuleDisk *base, const uint8_t *changes, size_t size,
                   GranuleMessage *message) {
    Reader reader = {.disk = base, .next = changes, .end = changes + size};
    reader.damaged = take_number(&reader, 1) != CHANGES_VERSION;
    bool applied = granule_disk_list(base, &reader.spare, &reader.message);
    for (int records = 0; applied && !reader.damaged && reader.next < reader.end; records++) {
        reader.damaged = records == MOST_RECORDS;
        applied = apply_record(&reader);
    }
    applied = applied && !reader.damaged;
    if (message) {
        const char *cause = reader.damaged ? "its list of files is damaged" : reader.message.text;
        (void)snprintf(message->text, sizeof message->text, "%s", applied ? "" : cause);
    }
    return applied;
}
