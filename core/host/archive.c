#include "host/archive.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>
#include <zlib.h>

#include "granule/limits.h"
#include "media/message.h"

enum { GZIP_ONLY = 16 + MAX_WBITS, FIRST_ROOM = 1 << 16 };

static const char DIGITS[] = "0123456789";

// Some Windows programs write a backslash between folders.
const char *archive_base_name(const char *path) {
    const char *base = path;
    for (; *path; path++) {
        base = *path == '/' || *path == '\\' ? path + 1 : base;
    }
    return base;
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
        if (status == Z_STREAM_END && archive_is_gzip(stream->next_in, stream->avail_in)) {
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
    const char *base = archive_base_name(path);
    char name[256];
    snprintf(name, sizeof name, "%.*s",
             (int)(strlen(base) - (name_has_extension(base, "GZ") ? strlen(".gz") : 0)), base);
    return visit(context, name, bytes, message);
}

// Folders, and the files that operating systems add or hide.
static bool is_clutter(const char *name) {
    const char *base = archive_base_name(name);
    return base[0] == '\0' || base[0] == '.' || strcmp(base, "Thumbs.db") == 0 ||
           strstr(name, "__MACOSX/");
}

// Moves past a number's leading zeros, and returns how many digits are left.
static size_t count_digits(const char **text) {
    size_t count = strspn(*text, DIGITS);
    for (; count > 1 && **text == '0'; count--) {
        ++*text;
    }
    return count;
}

// A dot comes first, so that GAME.DSK is before GAME 2.DSK.
static int rank(char character) {
    return character == '.' ? 1 : ascii_upper((unsigned char)character);
}

static int compare_names(const char *a, const char *b) {
    while (*a || *b) {
        const size_t a_digits = count_digits(&a);
        const size_t b_digits = count_digits(&b);
        const bool numbers = a_digits > 0 && b_digits > 0;
        const int order = !numbers               ? rank(*a) - rank(*b)
                          : a_digits != b_digits ? (int)a_digits - (int)b_digits
                                                 : strncmp(a, b, a_digits);
        if (order != 0) {
            return order;
        }
        a += numbers ? a_digits : 1;
        b += numbers ? b_digits : 1;
    }
    return 0;
}

static int compare_members(const void *first, const void *second) {
    const zip_stat_t *a = first;
    const zip_stat_t *b = second;
    const int order = compare_names(a->name, b->name);
    return order != 0 ? order : (int)a->index - (int)b->index;
}

// Reading one byte too many makes libzip check the CRC, and shows up a false size.
static bool read_member(zip_t *zip, const zip_stat_t *member, GranuleBytes *bytes,
                        GranuleMessage *message) {
    if (member->encryption_method != ZIP_EM_NONE) {
        return message_set(message, "%.100s needs a password; unpack the archive first",
                           member->name);
    }
    if (member->comp_method != ZIP_CM_STORE && member->comp_method != ZIP_CM_DEFLATE &&
        member->comp_method != ZIP_CM_BZIP2) {
        return message_set(
            message, "%.100s is packed by an old or unusual method (%d); unpack the archive first",
            member->name, member->comp_method);
    }
    zip_file_t *file = zip_fopen_index(zip, member->index, 0);
    if (!file) {
        return message_set(message, "damaged zip archive: %.100s cannot be found", member->name);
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

// Puts the files that count in order, and returns how many there are, or 0 on failure.
static size_t list_members(zip_t *zip, zip_stat_t members[ARCHIVE_MAX_MEMBERS],
                           GranuleMessage *message) {
    size_t count = 0;
    zip_uint64_t left = GRANULE_FILE_LIMIT;
    zip_stat_t member;
    for (zip_uint64_t i = 0; zip_stat_index(zip, i, 0, &member) == 0; i++) {
        if (is_clutter(member.name)) {
            continue;
        }
        if (count == ARCHIVE_MAX_MEMBERS) {
            return message_set(message, "the archive has more than the limit of %d files",
                               ARCHIVE_MAX_MEMBERS);
        }
        if (member.size > left) {
            return fail_as_too_large(message);
        }
        left -= member.size;
        members[count++] = member;
    }
    qsort(members, count, sizeof *members, compare_members);
    return count > 0 ? count : message_set(message, "the archive is empty");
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
    zip_stat_t members[ARCHIVE_MAX_MEMBERS] = {0};
    const size_t count = list_members(zip, members, message);
    bool ok = count > 0;
    for (size_t i = 0; ok && i < count; i++) {
        GranuleBytes bytes = {0};
        ok = read_member(zip, &members[i], &bytes, message) &&
             visit(context, members[i].name, bytes, message);
    }
    zip_discard(zip);
    return ok;
}

bool archive_unpack(const char *path, GranuleBytes file, ArchiveVisitor *visit, void *context,
                    GranuleMessage *message) {
    return archive_is_gzip(file.data, file.size) ? unpack_gzip(path, file, visit, context, message)
                                                 : unpack_zip(file, visit, context, message);
}
