#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier)

#include "host/host.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "media/bytes.h"
#include "media/message.h"
#include "media/utf8.h"

enum { FIRST_READ_SIZE = 1 << 16 };

static bool fail_with_errno(GranuleMessage *message) {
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
            return fail_with_errno(message);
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
        return fail_with_errno(message);
    }
    const bool complete = read_stream(file, limit, bytes, message);
    fclose(file);
    if (!complete) {
        free(bytes->data);
        *bytes = (GranuleBytes){0};
    }
    return complete;
}

// Closes the descriptor. A device that cannot be synchronised answers EINVAL.
static bool write_and_close(int descriptor, const uint8_t *bytes, size_t size) {
    ssize_t written = 0;
    for (size_t done = 0; done < size && written >= 0; done += (size_t)written) {
        written = write(descriptor, bytes + done, size - done);
    }
    const bool stored = written >= 0 && (fsync(descriptor) == 0 || errno == EINVAL);
    const int cause = errno;
    const bool closed = close(descriptor) == 0;
    errno = stored ? errno : cause;
    return stored && closed;
}

static mode_t default_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static bool replace(const char *path, mode_t mode, const uint8_t *bytes, size_t size,
                    GranuleMessage *message) {
    const size_t room = strlen(path) + sizeof ".XXXXXX";
    char *draft = malloc(room);
    if (!draft) {
        return message_out_of_memory(message);
    }
    snprintf(draft, room, "%s.XXXXXX", path);
    const int descriptor = mkstemp(draft);
    bool replaced = descriptor >= 0;
    if (replaced) {
        fchmod(descriptor, mode); // a file system without permissions is no reason to stop
        replaced = write_and_close(descriptor, bytes, size) && rename(draft, path) == 0;
    }
    if (!replaced) {
        fail_with_errno(message);
    }
    if (!replaced && descriptor >= 0) {
        unlink(draft);
    }
    free(draft);
    return replaced;
}

bool host_write_file(const char *path, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    message_clear(message);
    signal(SIGXFSZ, SIG_IGN); // a limit on file size is then an error like a full disk
    struct stat status;
    if (stat(path, &status) != 0) {
        return replace(path, default_mode(), bytes, size, message);
    }
    if (!S_ISREG(status.st_mode)) {
        const int descriptor = open(path, O_WRONLY);
        return (descriptor >= 0 && write_and_close(descriptor, bytes, size)) ||
               fail_with_errno(message);
    }
    char *target = access(path, W_OK) == 0 ? realpath(path, NULL) : NULL;
    if (!target) {
        return fail_with_errno(message);
    }
    const bool replaced = replace(target, status.st_mode & 0777, bytes, size, message);
    free(target);
    return replaced;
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
