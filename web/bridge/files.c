// The files on the disk in a drive, which must not be empty.
#include <stdlib.h>
#include <string.h>

#include "bridge/bridge.h"

static bool is_runnable(const char *name) {
    const char *extension = strchr(name, '/');
    return extension && (strcmp(extension, "/CMD") == 0 || strcmp(extension, "/BAS") == 0);
}

static void reply_entry(const GranuleFileInfo *file) {
    char host_name[GRANULE_NAME_SIZE];
    granule_host_name(file->name, host_name);
    reply_string("{\"name\":", file->name);
    reply_string(",\"hostName\":", host_name);
    reply(",\"size\":%u,\"hidden\":%s,\"runnable\":%s}", (unsigned)file->size,
          json_bool(file->system || file->invisible), json_bool(is_runnable(file->name)));
}

EXPORTED int web_file_list(int drive) {
    GranuleDirectory directory;
    if (!granule_disk_list(disk_in(drive), &directory, &message)) {
        return FAILED;
    }
    reply_string("{\"label\":", directory.label.name);
    reply(",\"free\":%u,\"files\":[", (unsigned)directory.free_bytes);
    for (int i = 0; i < directory.count; i++) {
        reply("%s", json_comma(i));
        reply_entry(&directory.files[i]);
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

EXPORTED int web_file_run(int drive, const char *name) {
    GranuleBytes contents;
    if (!granule_disk_read_file(disk_in(drive), name, &contents, &message)) {
        return FAILED;
    }
    char host_name[GRANULE_NAME_SIZE];
    granule_host_name(name, host_name);
    GranuleFileKind kind = granule_identify(host_name, contents.data, contents.size, NULL);
    bool program = kind == GRANULE_FILE_PROGRAM || kind == GRANULE_FILE_LISTING;
    int result = program ? web_open(host_name, contents.data, contents.size)
                         : fail("%s is not a program", name);
    free(contents.data);
    return result;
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
