// Which files are text, and what a DOS needs of each kind.
#include <string.h>

#include "granule/files.h"
#include "media/bytes.h"
#include "media/listing.h"
#include "media/text.h"

// `list` is extensions in capitals, each followed by a space.
static bool extension_in(const char *name, const char *list) {
    const char *separator = strpbrk(name, "/.");
    for (; separator && *list; list = strchr(list, ' ') + 1) {
        const size_t length = strcspn(list, " ");
        size_t same = 0;
        while (same < length && ascii_upper(separator[1 + same]) == list[same]) {
            same++;
        }
        if (same == length && separator[1 + length] == '\0') {
            return true;
        }
    }
    return false;
}

bool granule_is_text(const char *name, const uint8_t *bytes, size_t size) {
    const TextKind kind = text_kind(bytes, size);
    if (kind == TEXT_EIGHT_BIT) {
        return extension_in(name, "TXT JCL BAS ASC ASM DOC HLP CSV ");
    }
    return kind == TEXT_UNICODE && !extension_in(name, "CMD CIM BIN SYS DVR FLT OVL COM ROM CAS ");
}

// Editors leave blanks at the ends of lines and of the file, which a job would type. An empty line
// within a job stays, since it may be the answer to a question.
static void trim_job(GranuleBytes *text) {
    size_t size = 0;
    for (size_t i = 0; i < text->size; i++) {
        while (text->data[i] == '\r' && size > 0 && text->data[size - 1] == ' ') {
            size--;
        }
        text->data[size++] = text->data[i];
    }
    while (size > 1 && text->data[size - 1] == '\r' && text->data[size - 2] == '\r') {
        size--;
    }
    text->size = size;
}

bool granule_text_to_dos(const char *name, const uint8_t *bytes, size_t size, GranuleBytes *text,
                         GranuleMessage *message) {
    if (extension_in(name, "BAS ") && listing_is_text(bytes, size)) {
        return listing_tidy(bytes, size, text, message);
    }
    if (!text_convert(bytes, size, '?', text, message)) {
        return false;
    }
    // A DOS acts on a command or a program line only when it meets the CR.
    if (text->size > 0 && extension_in(name, "JCL BAS ")) {
        for (size_t i = 0; i < text->size; i++) {
            text->data[i] = text->data[i] == '\t' ? ' ' : text->data[i];
        }
        if (text->data[text->size - 1] != '\r') {
            text->data[text->size++] = '\r';
        }
    }
    if (extension_in(name, "JCL ") && size > 0 && memchr(bytes, '\n', size)) {
        trim_job(text);
    }
    return true;
}

void granule_text_from_dos(GranuleBytes *text) {
    size_t size = 0;
    for (size_t i = 0; i < text->size; i++) {
        const bool before_lf = i + 1 < text->size && text->data[i + 1] == '\n';
        if (text->data[i] != '\r' || !before_lf) {
            text->data[size++] = text->data[i] == '\r' ? '\n' : text->data[i];
        }
    }
    text->size = size;
}
