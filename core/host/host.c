#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier)

#include "host/host.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "media/bytes.h"
#include "media/message.h"
#include "media/utf8.h"

enum { FIRST_READ_SIZE = 1 << 16 };

bool host_parse_model(const char *text, GranuleModel *model) {
    const bool is_3 = strcmp(text, "3") == 0 || strcasecmp(text, "III") == 0;
    *model = is_3 ? GRANULE_MODEL_3 : GRANULE_MODEL_1;
    return is_3 || strcmp(text, "1") == 0 || strcasecmp(text, "I") == 0;
}

bool host_fail_with_errno(GranuleMessage *message) {
    message_set(message, "%s", strerror(errno));
    if (message && message->text[0] >= 'A' && message->text[0] <= 'Z') {
        message->text[0] += 'a' - 'A';
    }
    return false;
}

static bool fail_as_too_large(size_t limit, GranuleMessage *message) {
    return message_set(message, "too large (the limit is %zu MB)", limit >> 20);
}

// A pipe has no size to ask for, so the block grows as it fills.
static bool read_stream(FILE *file, size_t limit, GranuleBytes *bytes, GranuleMessage *message) {
    struct stat status;
    if (fstat(fileno(file), &status) == 0 && (uintmax_t)status.st_size > limit) {
        return fail_as_too_large(limit, message);
    }
    for (size_t room = FIRST_READ_SIZE; !feof(file); room = min_size(2 * room, limit + 1)) {
        uint8_t *grown = realloc(bytes->data, room);
        if (!grown) {
            return message_out_of_memory(message);
        }
        bytes->data = grown;
        bytes->size += fread(grown + bytes->size, 1, room - bytes->size, file);
        if (ferror(file)) {
            return host_fail_with_errno(message);
        }
        if (bytes->size > limit) {
            return fail_as_too_large(limit, message);
        }
    }
    return true;
}

bool host_read_file(const char *path, size_t limit, GranuleBytes *bytes, GranuleMessage *message) {
    message_clear(message);
    *bytes = (GranuleBytes){0};
    FILE *file = fopen(path, "rb");
    if (!file) {
        return host_fail_with_errno(message);
    }
    const bool complete = read_stream(file, limit, bytes, message);
    fclose(file);
    if (!complete) {
        free(bytes->data);
        *bytes = (GranuleBytes){0};
    }
    return complete;
}

void host_print_text(FILE *stream, const char *text) {
    for (size_t left = strlen(text); left > 0;) {
        uint32_t character = 0;
        const size_t length = utf8_decode((const uint8_t *)text, left, &character);
        if (length > 0 && (ascii_printable((int)character) || character >= 0xA0)) {
            fwrite(text, 1, length, stream);
        } else {
            fputc('?', stream);
        }
        text += length ? length : 1;
        left -= length ? length : 1;
    }
}

int host_complain(const char *subject, const char *format, ...) {
    char cause[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    fputs("granule: ", stderr);
    if (subject) {
        host_print_text(stderr, subject);
        fputs(": ", stderr);
    }
    host_print_text(stderr, cause);
    fputc('\n', stderr);
    return EXIT_BAD_INPUT;
}

void host_warn(const char *subject, const GranuleMessage *warning) {
    if (warning->text[0]) {
        host_complain(subject, "warning: %s", warning->text);
    }
}

bool host_report(bool ok, const char *subject, const GranuleMessage *message) {
    if (ok) {
        host_warn(subject, message);
    } else {
        host_complain(subject, "%s", message->text);
    }
    return ok;
}

int host_finish(int status) {
    const bool flushed = fflush(stdout) == 0;
    if (status == EXIT_BAD_INPUT || (flushed && !ferror(stdout))) {
        return status;
    }
    GranuleMessage cause = {"cannot be written"};
    if (!flushed) {
        host_fail_with_errno(&cause);
    }
    return host_complain("standard output", "%s", cause.text);
}
