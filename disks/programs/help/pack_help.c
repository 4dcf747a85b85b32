// pack_help TEXT SOURCE: packs the text of HELP into assembly source, which help.asm unpacks.
//
// In TEXT an empty line ends a topic. The packing is byte-pair encoding: the commonest pair of
// codes is replaced by a new code, until no code is left.
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum {
    TOPIC_END = 0x03,
    LINE_END = 0x0D,
    FIRST_PAIR = 0x60,
    CODES = 256,
    MOST_COLUMNS = 63,
    MOST_LINES = 13, // the prompt takes the rest of the screen
    MOST_BYTES = 1 << 15,
};

typedef struct {
    uint8_t codes[MOST_BYTES];
    size_t size;
    uint8_t pairs[CODES - FIRST_PAIR][2];
} Text;

// The Model I shows [ \ ] ^ as arrows, and has nothing from FIRST_PAIR up.
static bool append_line(Text *text, const char *line) {
    const size_t length = strlen(line);
    if (length > MOST_COLUMNS || text->size + length + 2 > MOST_BYTES) {
        return false;
    }
    for (size_t i = 0; i < length; i++) {
        const int code = toupper((unsigned char)line[i]);
        if (code < ' ' || code > 'Z') {
            return false;
        }
        text->codes[text->size++] = (uint8_t)code;
    }
    text->codes[text->size++] = length > 0 ? LINE_END : TOPIC_END;
    return true;
}

static bool read_text(Text *text, FILE *file) {
    char line[CODES];
    for (int lines = 0; fgets(line, sizeof line, file);) {
        line[strcspn(line, "\r\n")] = '\0';
        lines = line[0] ? lines + 1 : 0;
        if (lines > MOST_LINES || !append_line(text, line)) {
            fprintf(stderr, "pack_help: this line does not fit the screen: %s\n", line);
            return false;
        }
    }
    return append_line(text, "");
}

// TOPIC_END is never part of a pair, so that each topic can be unpacked by itself.
static void find_commonest_pair(const Text *text, uint8_t pair[2]) {
    static uint16_t counts[CODES][CODES];
    memset(counts, 0, sizeof counts);
    int most = 0;
    for (size_t i = 0; i + 1 < text->size; i++) {
        const uint8_t *here = &text->codes[i];
        if (here[0] != TOPIC_END && here[1] != TOPIC_END && ++counts[here[0]][here[1]] > most) {
            most++;
            memcpy(pair, here, 2);
        }
    }
}

static void replace_pair(Text *text, const uint8_t pair[2], uint8_t code) {
    size_t kept = 0;
    for (size_t i = 0; i < text->size; i++) {
        const bool found = i + 1 < text->size && memcmp(&text->codes[i], pair, 2) == 0;
        text->codes[kept++] = found ? code : text->codes[i];
        i += found;
    }
    text->size = kept;
}

static void write_table(FILE *file, const char *name, const uint8_t *bytes, size_t size) {
    fprintf(file, "\t.global %s\n%s:\n", name, name);
    for (size_t i = 0; i < size; i++) {
        fprintf(file, "\t.byte %d\n", bytes[i]);
    }
}

static bool write_source(const Text *text, const char *path) {
    FILE *file = fopen(path, "w");
    if (!file) {
        perror(path);
        return false;
    }
    write_table(file, "pairs", (const uint8_t *)text->pairs, sizeof text->pairs);
    write_table(file, "topics", text->codes, text->size + 1); // and a zero after the last
    return fclose(file) == 0;
}

int main(int argc, char **argv) {
    static Text text;
    FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
    if (!file) {
        fputs("usage: pack_help TEXT SOURCE\n", stderr);
        return 2;
    }
    const bool read = read_text(&text, file);
    fclose(file);
    if (!read) {
        return 1;
    }
    for (int code = FIRST_PAIR; code < CODES; code++) {
        uint8_t *pair = text.pairs[code - FIRST_PAIR];
        find_commonest_pair(&text, pair);
        replace_pair(&text, pair, (uint8_t)code);
    }
    text.codes[text.size] = 0;
    return write_source(&text, argv[2]) ? 0 : 1;
}
