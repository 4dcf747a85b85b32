#include "media/fs/name.h"

#include <string.h>

#include "media/bytes.h"
#include "media/message.h"

enum { PASSWORD_SIZE = 8, LABEL_SIZE = GRANULE_LABEL_SIZE - 1, AUTO_SIZE = GRANULE_AUTO_SIZE - 1 };

static bool is_letter(int c) {
    return ascii_upper(c) >= 'A' && ascii_upper(c) <= 'Z';
}

static bool is_letter_or_digit(int c) {
    return is_letter(c) || (c >= '0' && c <= '9');
}

// Copies `length` characters in capitals, and pads them with spaces.
static void name_pad(uint8_t *field, size_t size, const char *text, size_t length) {
    for (size_t i = 0; i < size; i++) {
        field[i] = i < length ? (uint8_t)ascii_upper(text[i]) : ' ';
    }
}

// Writes a padded field as printable text without its padding, and returns the length.
static size_t name_unpad(char *text, const uint8_t *field, size_t size) {
    while (size > 0 && field[size - 1] == ' ') {
        size--;
    }
    for (size_t i = 0; i < size; i++) {
        text[i] = (char)(ascii_printable(field[i]) ? field[i] : '?');
    }
    text[size] = '\0';
    return size;
}

static bool is_word(const char *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (!is_letter_or_digit(text[i])) {
            return false;
        }
    }
    return length == 0 || is_letter(text[0]);
}

bool name_parse(const char *name, uint8_t field[FULL_NAME_SIZE], GranuleMessage *message) {
    const size_t length = strcspn(name, "/.");
    const char *extension = name + length + (name[length] != '\0');
    if (length == 0 || length > NAME_SIZE || strlen(extension) > EXTENSION_SIZE ||
        !is_word(name, length) || !is_word(extension, strlen(extension))) {
        return message_set(message,
                           "\"%.40s\" is not a DOS file name: NAME/EXT has up to 8 and 3 letters "
                           "and digits, each part starting with a letter",
                           name);
    }
    name_pad(field, NAME_SIZE, name, length);
    name_pad(field + NAME_SIZE, EXTENSION_SIZE, extension, strlen(extension));
    return true;
}

void name_format(const uint8_t field[FULL_NAME_SIZE], char name[GRANULE_NAME_SIZE]) {
    const size_t length = name_unpad(name, field, NAME_SIZE);
    if (name_unpad(name + length + 1, field + NAME_SIZE, EXTENSION_SIZE) > 0) {
        name[length] = '/';
    }
}

static int fold(char c) {
    return c == '.' ? '/' : ascii_upper(c);
}

bool name_matches(const char *name, const uint8_t field[FULL_NAME_SIZE]) {
    char listed[GRANULE_NAME_SIZE];
    name_format(field, listed);
    size_t same = 0;
    while (listed[same] && fold(listed[same]) == fold(name[same])) {
        same++;
    }
    return !listed[same] && !name[same];
}

void label_read(const uint8_t *table, GranuleLabel *label) {
    name_unpad(label->name, table + GAT_NAME, LABEL_SIZE);
    name_unpad(label->date, table + GAT_DATE, LABEL_SIZE);
    size_t length = 0;
    while (length < AUTO_SIZE && ascii_printable(table[GAT_AUTO + length])) {
        length++;
    }
    name_unpad(label->auto_command, table + GAT_AUTO, length);
    label->password = get_le16(table + GAT_PASSWORD);
}

void label_write(uint8_t *table, const GranuleLabel *label) {
    name_pad(table + GAT_NAME, LABEL_SIZE, label->name, strlen(label->name));
    name_pad(table + GAT_DATE, LABEL_SIZE, label->date, strlen(label->date));
    const size_t length = strlen(label->auto_command);
    memset(table + GAT_AUTO, ' ', AUTO_SIZE + 1);
    memcpy(table + GAT_AUTO, label->auto_command, length);
    table[GAT_AUTO + length] = '\r';
    put_le16(table + GAT_PASSWORD, label->password);
}

uint8_t name_hash(const uint8_t field[FULL_NAME_SIZE]) {
    uint8_t hash = 0;
    for (int i = 0; i < FULL_NAME_SIZE; i++) {
        hash ^= field[i];
        hash = (uint8_t)(hash << 1 | hash >> 7);
    }
    return hash ? hash : 1;
}

uint16_t password_hash(const char *password) {
    uint8_t field[PASSWORD_SIZE];
    name_pad(field, sizeof field, password, password ? strlen(password) : 0);
    unsigned hash = 0xFFFF;
    for (int i = PASSWORD_SIZE - 1; i >= 0; i--) {
        const unsigned low = hash & 0xFF;
        const unsigned bits = hash & 7;
        hash = bits << 13 ^ bits << 9 ^ bits << 2 ^ low << 8 ^ low << 4 ^ low >> 3 ^ hash >> 8 ^
               (unsigned)field[i] << 8;
    }
    return (uint16_t)hash;
}

// Keeps the letters and digits of `text`, behind an X if they would start with a digit.
static void make_word(uint8_t *field, size_t size, const char *text, size_t length) {
    memset(field, ' ', size);
    size_t used = 0;
    for (size_t i = 0; i < length && used < size; i++) {
        if (used == 0 && is_letter_or_digit(text[i]) && !is_letter(text[i])) {
            field[used++] = 'X';
        }
        if (is_letter_or_digit(text[i])) {
            field[used++] = (uint8_t)ascii_upper(text[i]);
        }
    }
}

void granule_dos_name(const char *path, char name[GRANULE_NAME_SIZE]) {
    const char *slash = strrchr(path, '/');
    const char *base = slash ? slash + 1 : path;
    const char *dot = strrchr(base, '.');
    const size_t length = dot && dot > base ? (size_t)(dot - base) : strlen(base);
    uint8_t field[FULL_NAME_SIZE];
    make_word(field, NAME_SIZE, base, length);
    make_word(field + NAME_SIZE, EXTENSION_SIZE, base + length, strlen(base + length));
    if (field[0] == ' ') {
        name_pad(field, NAME_SIZE, "FILE", strlen("FILE"));
    }
    name_format(field, name);
}

void granule_host_name(const char *name, char host_name[GRANULE_NAME_SIZE]) {
    const char *slash = strrchr(name, '/') ? strrchr(name, '/') : strrchr(name, '.');
    size_t length = 0;
    for (; name[length] && length < GRANULE_NAME_SIZE - 1; length++) {
        const bool is_dot = length > 0 && name + length == slash;
        host_name[length] = (char)(is_letter_or_digit(name[length]) ? ascii_upper(name[length])
                                   : is_dot                         ? '.'
                                                                    : '_');
    }
    if (length == 0) {
        host_name[length++] = '_';
    }
    host_name[length] = '\0';
}
