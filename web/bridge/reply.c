// The message and the reply, which last until the next call from the page.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bridge/bridge.h"

enum { DUMP_WIDTH = 16 };

GranuleMessage message;

static FILE *stream;
static char *replied;
static size_t replied_size;

static FILE *reply_stream(void) {
    stream = stream ? stream : open_memstream(&replied, &replied_size);
    if (!stream) {
        abort();
    }
    return stream;
}

static void finish_reply(void) {
    if (stream) {
        (void)fclose(stream);
        stream = NULL;
    }
}

EXPORTED void web_begin(void) {
    finish_reply();
    free(replied);
    replied = NULL;
    replied_size = 0;
    message.text[0] = '\0';
}

EXPORTED const char *web_message(void) {
    return message.text;
}

EXPORTED const char *web_reply(void) {
    finish_reply();
    return replied;
}

EXPORTED size_t web_reply_size(void) {
    finish_reply();
    return replied_size;
}

int fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message.text, sizeof message.text, format, arguments);
    va_end(arguments);
    return FAILED;
}

void reply(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(reply_stream(), format, arguments);
    va_end(arguments);
}

void reply_bytes(const void *bytes, size_t size) {
    (void)fwrite(bytes, 1, size, reply_stream());
}

int reply_and_free(GranuleBytes bytes) {
    reply_bytes(bytes.data, bytes.size);
    free(bytes.data);
    return DONE;
}

void reply_dump(const uint8_t *bytes, size_t size, unsigned first_address) {
    for (size_t start = 0; start < size; start += DUMP_WIDTH) {
        char text[DUMP_WIDTH + 1] = "";
        reply("%04X ", first_address + (unsigned)start);
        for (size_t i = 0; i < DUMP_WIDTH && start + i < size; i++) {
            uint8_t byte = bytes[start + i];
            reply(" %02X", byte);
            text[i] = (char)(byte >= ' ' && byte <= '~' ? byte : '.');
        }
        reply("%*s  %s\n", (int)(DUMP_WIDTH - strlen(text)) * 3, "", text);
    }
}

void reply_string(const char *before, const char *text) {
    reply("%s\"", before);
    for (; *text; text++) {
        unsigned char code = (unsigned char)*text;
        reply(code < ' ' || code == '"' || code == '\\' ? "\\u%04x" : "%c", code);
    }
    reply("\"");
}
