// What web/page/js/archive.js calls. An instance holds one list of files, which it either unpacks
// or packs, and is then thrown away, so nothing is freed. Calls fail as those of web/bridge do.
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "host/archive.h"
#include "media/message.h"

#define EXPORTED __attribute__((used))

enum { FAILED = -1 };

typedef struct {
    char *path;
    GranuleBytes bytes;
} File;

static File *files;
static int count;
static GranuleMessage cause;

static bool add_file(void *context, const char *path, GranuleBytes bytes, GranuleMessage *message) {
    (void)context;
    File *longer = realloc(files, ((size_t)count + 1) * sizeof *files);
    if (!longer) {
        return message_out_of_memory(message);
    }
    files = longer;
    files[count] = (File){strdup(path), bytes};
    return files[count++].path || message_out_of_memory(message);
}

// Returns the number of files.
EXPORTED int web_unpack(const char *name, uint8_t *bytes, size_t size) {
    return archive_unpack(name, (GranuleBytes){bytes, size}, add_file, NULL, &cause) ? count
                                                                                     : FAILED;
}

EXPORTED int web_add(const char *path, const uint8_t *bytes, size_t size) {
    GranuleBytes copy;
    return bytes_copy(&copy, bytes, size, &cause) && add_file(NULL, path, copy, &cause) ? 0
                                                                                        : FAILED;
}

static bool pack_into(zip_source_t *output) {
    zip_t *zip = zip_open_from_source(output, ZIP_TRUNCATE, NULL);
    zip_source_keep(output);
    bool ok = zip != NULL;
    for (const File *file = files; ok && file < files + count; file++) {
        zip_source_t *source = zip_source_buffer(zip, file->bytes.data, file->bytes.size, false);
        ok = source && zip_file_add(zip, file->path, source, ZIP_FL_ENC_UTF_8) >= 0;
    }
    return ok && zip_close(zip) == 0;
}

// Adds a zip of the files to the list, and returns its place there.
EXPORTED int web_pack(void) {
    zip_source_t *output = zip_source_buffer_create(NULL, 0, false, NULL);
    zip_stat_t status;
    GranuleBytes zip;
    if (output && pack_into(output) && zip_source_stat(output, &status) == 0 &&
        zip_source_open(output) == 0 && bytes_allocate(&zip, (size_t)status.size, NULL) &&
        zip_source_read(output, zip.data, zip.size) == (zip_int64_t)zip.size &&
        add_file(NULL, "", zip, NULL)) {
        return count - 1;
    }
    message_out_of_memory(&cause);
    return FAILED;
}

EXPORTED const char *web_message(void) {
    return cause.text;
}

EXPORTED const char *web_path(int file) {
    return files[file].path;
}

EXPORTED const char *web_name(int file) {
    return archive_base_name(files[file].path);
}

EXPORTED const uint8_t *web_bytes(int file) {
    return files[file].bytes.data;
}

EXPORTED size_t web_size(int file) {
    return files[file].bytes.size;
}

// bzip2 is built without its compressor and its terminal, which it still names.
void BZ2_compressBlock(void *state, unsigned char is_last) {
    (void)state;
    (void)is_last;
    abort();
}

void bz_internal_error(int code) {
    (void)code;
    abort();
}
