#include "host/archive.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>
#include <zlib.h>

#include "granule/limits.h"
#include "media/bytes.h"
#include "media/message.h"

enum { GZIP_ONLY = 16 + MAX_WBITS, FIRST_ROOM = 1 << 16 };

static bool is_gzip(const uint8_t *bytes, size_t size) {
    return bytes_start_with(bytes, size, "\x1F\x8B\x08");
}

bool archive_matches(GranuleBytes file) {
    return is_gzip(file.data, file.size) || bytes_start_with(file.data, file.size, "PK\3\4") ||
           bytes_start_with(file.data, file.size, "PK\5\6");
}

static bool fail_as_too_large(GranuleMessage *message) {
    return message_set(message, "the archive unpacks to more than the limit of %d MB",
                       GRANULE_FILE_LIMIT >> 20);
}

// A gzip file may be several streams, one after another.
static bool inflate_all(z_stream *stream, GranuleBytes *bytes, GranuleMessage *message) {
    int status = Z_OK;
    for (size_t room = 0; status == Z_OK;) {
        if (bytes->size == room) {
            room = min_size(room ? 2 * room : FIRST_ROOM, GRANULE_FILE_LIMIT + 1);
            uint8_t *grown = realloc(bytes->data, room);
            if (!grown) {
                return message_out_of_memory(message);
            }
            bytes->data = grown;
        }
        stream->next_out = bytes->data + bytes->size;
        stream->avail_out = (uInt)(room - bytes->size);
        status = inflate(stream, Z_NO_FLUSH);
        bytes->size = room - stream->avail_out;
        if (bytes->size > GRANULE_FILE_LIMIT) {
            return fail_as_too_large(message);
        }
        if (status == Z_STREAM_END && is_gzip(stream->next_in, stream->avail_in)) {
            status = inflateReset(stream);
        }
    }
    return status == Z_STREAM_END || message_set(message, "damaged gzip archive: %s",
                                                 stream->msg ? stream->msg : "it is cut short");
}

static bool unpack_gzip(const char *path, GranuleBytes file, ArchiveVisitor *visit, void *context,
                        GranuleMessage *message) {
    z_stream stream = {.next_in = file.data, .avail_in = (uInt)file.size};
    if (inflateInit2(&stream, GZIP_ONLY) != Z_OK) {
        return message_out_of_memory(message);
    }
    GranuleBytes bytes = {0};
    const bool inflated = inflate_all(&stream, &bytes, message);
    inflateEnd(&stream);
    if (!inflated) {
        free(bytes.data);
        return false;
    }
    const char *base = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    char name[256];
    snprintf(name, sizeof name, "%.*s",
             (int)(strlen(base) - (name_has_extension(base, "GZ") ? strlen(".gz") : 0)), base);
    return visit(context, name, bytes, message);
}

// Folders, and the shadow files that macOS adds.
static bool is_clutter(const char *name) {
    const char *base = strrchr(name, '/') ? strrchr(name, '/') + 1 : name;
    return base[0] == '\0' || strncmp(base, "._", 2) == 0;
}

// Reading one byte too many makes libzip check the CRC, and shows up a false size.
static bool read_member(zip_t *zip, const zip_stat_t *member, GranuleBytes *bytes,
                        GranuleMessage *message) {
    zip_file_t *file = zip_fopen_index(zip, member->index, 0);
    if (!file) {
        return message_set(message, "%.100s cannot be unpacked: %s", member->name,
                           zip_strerror(zip));
    }
    bool whole = bytes_allocate(bytes, member->size, message);
    uint8_t extra;
    if (whole && (zip_fread(file, bytes->data, bytes->size) != (zip_int64_t)bytes->size ||
                  zip_fread(file, &extra, 1) != 0)) {
        free(bytes->data);
        whole = message_set(message, "damaged zip archive: %.100s does not unpack correctly",
                            member->name);
    }
    zip_fclose(file);
    return whole;
}

static bool within_limits(zip_t *zip, GranuleMessage *message) {
    if (zip_get_num_entries(zip, 0) > ARCHIVE_MAX_MEMBERS) {
        return message_set(message, "the archive has more than the limit of %d files",
                           ARCHIVE_MAX_MEMBERS);
    }
    zip_uint64_t left = GRANULE_FILE_LIMIT;
    zip_stat_t member;
    for (zip_uint64_t i = 0; zip_stat_index(zip, i, 0, &member) == 0; i++) {
        if (member.size > left) {
            return fail_as_too_large(message);
        }
        left -= member.size;
    }
    return true;
}

static bool unpack_zip(GranuleBytes file, ArchiveVisitor *visit, void *context,
                       GranuleMessage *message) {
    zip_source_t *source = zip_source_buffer_create(file.data, file.size, 0, NULL);
    zip_t *zip = source ? zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (!zip) {
        zip_source_free(source);
        return message_set(message,
                           "damaged zip archive: its list of files is missing or cut short");
    }
    bool ok = within_limits(zip, message);
    zip_stat_t member;
    for (zip_uint64_t i = 0; ok && zip_stat_index(zip, i, 0, &member) == 0; i++) {
        GranuleBytes bytes = {0};
        ok = is_clutter(member.name) || (read_member(zip, &member, &bytes, message) &&
                                         visit(context, member.name, bytes, message));
    }
    zip_discard(zip);
    return ok;
}

bool archive_unpack(const char *path, GranuleBytes file, ArchiveVisitor *visit, void *context,
                    GranuleMessage *message) {
    return is_gzip(file.data, file.size) ? unpack_gzip(path, file, visit, context, message)
                                         : unpack_zip(file, visit, context, message);
}
