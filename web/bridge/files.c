// The files on the disk in a drive, which must not be empty.
#include <stdlib.h>
#include <string.h>

#include "bridge/bridge.h"

static bool is_among(const GranulePrograms *found, const char *name) {
    for (int i = 0; i < found->count; i++) {
        if (strcmp(found->programs[i].name, name) == 0) {
            return true;
        }
    }
    return false;
}

static void reply_entry(const GranuleFileInfo *file, bool runnable) {
    reply_string("{\"name\":", file->name);
    reply(",\"size\":%u,\"hidden\":%s,\"runnable\":%s}", (unsigned)file->size,
          json_bool(file->system || file->invisible), json_bool(runnable));
}

EXPORTED int web_file_list(int drive) {
    GranuleDirectory directory;
    if (!granule_disk_list(disk_in(drive), &directory, &message)) {
        return FAILED;
    }
    GranulePrograms programs;
    granule_disk_programs(disk_in(drive), &programs);
    reply_string("{\"label\":", directory.label.name);
    reply(",\"free\":%u,\"files\":[", (unsigned)directory.free_bytes);
    for (int i = 0; i < directory.count; i++) {
        reply("%s", json_comma(i));
        reply_entry(&directory.files[i], is_among(&programs, directory.files[i].name));
    }
    reply("]}");
    return DONE;
}

EXPORTED int web_file_read(int drive, const char *name) {
    GranuleBytes contents;
    return granule_disk_read_file(disk_in(drive), name, &contents, &message)
               ? reply_and_free(contents)
               : FAILED;
}

// Text as text, and anything else in hexadecimal.
EXPORTED int web_file_view(int drive, const char *name) {
    GranuleBytes contents;
    if (!granule_disk_read_file(disk_in(drive), name, &contents, &message)) {
        return FAILED;
    }
    if (granule_is_text(name, contents.data, contents.size)) {
        granule_text_from_dos(&contents);
        return reply_and_free(contents);
    }
    reply_dump(contents.data, contents.size, 0);
    free(contents.data);
    return DONE;
}

EXPORTED void web_host_name(const char *name) {
    char host_name[GRANULE_NAME_SIZE];
    granule_host_name(name, host_name);
    reply("%s", host_name);
}

EXPORTED void web_dos_name(const char *path) {
    char name[GRANULE_NAME_SIZE];
    granule_dos_name(path, name);
    reply("%s", name);
}

EXPORTED int web_file_exists(int drive, const char *name) {
    GranuleBytes contents = {0};
    bool exists = granule_disk_read_file(disk_in(drive), name, &contents, NULL);
    free(contents.data);
    return exists;
}

// Text is converted to what a DOS reads.
EXPORTED int web_file_write(int drive, const char *name, const uint8_t *bytes, size_t size) {
    web_to_present();
    if (!granule_is_text(name, bytes, size)) {
        return outcome(granule_disk_write_file(disk_in(drive), name, bytes, size, &message));
    }
    GranuleBytes text;
    if (!granule_text_to_dos(name, bytes, size, &text, &message)) {
        return FAILED;
    }
    GranuleMessage refusal;
    bool written = granule_disk_write_file(disk_in(drive), name, text.data, text.size, &refusal);
    free(text.data);
    return written ? DONE : fail("%s", refusal.text);
}

EXPORTED int web_file_delete(int drive, const char *name) {
    web_to_present();
    return outcome(granule_disk_delete_file(disk_in(drive), name, &message));
}
