#include "media/bytes.h"

#include <stdlib.h>
#include <string.h>

#include "media/message.h"

bool bytes_allocate(GranuleBytes *bytes, size_t size, GranuleMessage *message) {
    bytes->data = calloc(size + 1, 1);
    bytes->size = bytes->data ? size : 0;
    if (!bytes->data) {
        message_out_of_memory(message);
    }
    return bytes->data != NULL;
}

bool bytes_copy(GranuleBytes *copy, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    if (!bytes_allocate(copy, size, message)) {
        return false;
    }
    if (size > 0) {
        memcpy(copy->data, bytes, size);
    }
    return true;
}

bool bytes_uniform(const uint8_t *bytes, size_t size) {
    return size < 2 || memcmp(bytes, bytes + 1, size - 1) == 0;
}

uint8_t bytes_sum(const uint8_t *bytes, size_t size) {
    uint8_t total = 0;
    for (size_t i = 0; i < size; i++) {
        total += bytes[i];
    }
    return total;
}

bool bytes_start_with(const uint8_t *bytes, size_t size, const char *prefix) {
    return size >= strlen(prefix) && memcmp(bytes, prefix, strlen(prefix)) == 0;
}

bool bytes_mention(const uint8_t *bytes, size_t size, const char *word) {
    const size_t length = strlen(word);
    for (size_t start = 0; start + length <= size; start++) {
        size_t same = 0;
        while (same < length && ascii_upper(bytes[start + same]) == word[same]) {
            same++;
        }
        if (same == length) {
            return true;
        }
    }
    return false;
}

bool name_has_extension(const char *name, const char *extension) {
    const char *dot = name ? strrchr(name, '.') : NULL;
    return dot && strlen(dot + 1) == strlen(extension) &&
           bytes_mention((const uint8_t *)dot + 1, strlen(extension), extension);
}
