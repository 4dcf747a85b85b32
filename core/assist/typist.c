#include "assist/typist.h"

#include <stdlib.h>
#include <string.h>

#include "assist/attention.h"
#include "assist/keyboard.h"
#include "assist/launch.h"
#include "assist/pace.h"
#include "machine/machine.h"
#include "media/bytes.h"
#include "media/message.h"
#include "media/utf8.h"

enum { BYTE_ORDER_MARK = 0xFEFF, END_OF_TEXT_FILE = 0x1A, NOT_UTF8 = 0xFFFD };

typedef struct {
    Stroke *strokes;
    uint32_t next, count;
    uint64_t last_tap;
} Typist;

static Typist *typist_of(const Granule *m) {
    return m->state[DEVICE_TYPIST];
}

static const struct {
    const char *name;
    uint32_t key;
} script_names[] = {
    {"\\n", GRANULE_KEY_ENTER},     {"{ENTER}", GRANULE_KEY_ENTER}, {"{BREAK}", GRANULE_KEY_BREAK},
    {"{CLEAR}", GRANULE_KEY_CLEAR}, {"{UP}", GRANULE_KEY_UP},       {"{DOWN}", GRANULE_KEY_DOWN},
    {"{LEFT}", GRANULE_KEY_LEFT},   {"{RIGHT}", GRANULE_KEY_RIGHT},
};

static bool starts_with_name(const char *text, const char *name) {
    for (; *name; text++, name++) {
        if (*text != *name && ascii_upper(*text) != *name) {
            return false;
        }
    }
    return true;
}

static uint32_t take_character(const char **text) {
    uint32_t character = 0;
    const size_t length = utf8_decode((const uint8_t *)*text, strnlen(*text, 4), &character);
    *text += length ? length : 1;
    return length ? character : NOT_UTF8;
}

static uint32_t take_key(const char **text, bool script) {
    for (size_t i = 0; script && i < sizeof script_names / sizeof *script_names; i++) {
        if (starts_with_name(*text, script_names[i].name)) {
            *text += strlen(script_names[i].name);
            return script_names[i].key;
        }
    }
    *text += strncmp(*text, "\r\n", 2) == 0;
    return take_character(text);
}

static bool refuse(uint32_t key, int line, bool script, GranuleMessage *message) {
    if (script && key == '{') {
        return message_set(message, "unknown key name; there are {ENTER} {BREAK} {CLEAR} {UP} "
                                    "{DOWN} {LEFT} {RIGHT}");
    }
    if (key > ' ' && key <= '~') {
        return message_set(message, "line %d: the TRS-80 has no key for %c", line, (char)key);
    }
    return message_set(message, "line %d: the TRS-80 has no key for U+%04X", line, (unsigned)key);
}

static bool queue_text(Granule *m, const char *text, bool script, GranuleMessage *message) {
    Typist *typist = typist_of(m);
    uint32_t count = typist->count - typist->next;
    const size_t most = count + strlen(text);
    message_clear(message);
    if (most > GRANULE_TYPE_LIMIT) {
        return message_set(message, "too much text to type: the limit is %d MB",
                           GRANULE_TYPE_LIMIT >> 20);
    }
    Stroke *strokes = malloc(most + 1);
    if (!strokes) {
        return message_out_of_memory(message);
    }
    if (count > 0) {
        memcpy(strokes, typist->strokes + typist->next, count);
    }
    for (int line = 1; *text;) {
        const uint32_t key = take_key(&text, script);
        const Stroke stroke = keymap_stroke(key, m->host.shift_capitals);
        if (stroke != STROKE_NONE) {
            strokes[count++] = stroke_as_typed(stroke);
        } else if (key != BYTE_ORDER_MARK && key != END_OF_TEXT_FILE) {
            free(strokes);
            return refuse(key, line, script, message);
        }
        line += key == '\n' || key == '\r';
    }
    free(typist->strokes);
    *typist = (Typist){strokes, 0, count, typist->last_tap};
    m->disturbed = true;
    return true;
}

bool granule_type(Granule *machine, const char *text, GranuleMessage *message) {
    return queue_text(machine, text, false, message);
}

bool granule_type_script(Granule *machine, const char *script, GranuleMessage *message) {
    return queue_text(machine, script, true, message);
}

// The last character counts until its key is up again.
size_t granule_typing(const Granule *machine) {
    return typist_of(machine)->count - typist_of(machine)->next + keyboard_tapping(machine);
}

void granule_cancel_typing(Granule *machine) {
    free(typist_of(machine)->strokes);
    *typist_of(machine) = (Typist){0};
    machine->disturbed = true;
}

// BREAK is meant for a busy guest too, once what was typed before it has had time to start.
static bool is_timely_break(const Granule *m, Stroke stroke) {
    const Typist *typist = typist_of(m);
    const bool started = now(m) - typist->last_tap > MILLISECONDS(500) && !disk_awaited(m);
    return (stroke & STROKE_PLACE) == PLACE_BREAK && (typist->next == 0 || started);
}

Stroke typist_offer(Granule *m, uint8_t rows) {
    Typist *typist = typist_of(m);
    if (typist->next == typist->count || launch_pending(m)) {
        return STROKE_NONE;
    }
    const Stroke stroke = typist->strokes[typist->next];
    polling_unsteady(&m->polling);
    if ((rows & stroke_row_bit(stroke)) && keyboard_ready_for(m, stroke) &&
        (is_timely_break(m, stroke) || attention_listening(m, rows))) {
        typist->next++;
        typist->last_tap = now(m);
        keyboard_tap(m, stroke);
        attention_note_key(m);
        return stroke;
    }
    return STROKE_NONE;
}

bool typist_add(Granule *m, Stroke stroke) {
    Typist *typist = typist_of(m);
    Stroke *strokes =
        typist->count < GRANULE_TYPE_LIMIT ? realloc(typist->strokes, typist->count + 1) : NULL;
    if (strokes) {
        typist->strokes = strokes;
        strokes[typist->count++] = stroke;
        m->disturbed = true;
    }
    return strokes != NULL;
}

bool typist_has_text(const Granule *m) {
    return typist_of(m)->next < typist_of(m)->count;
}

bool typist_flowing(const Granule *m) {
    const Typist *typist = typist_of(m);
    return typist->next < typist->count && typist->next > 0 &&
           now(m) - typist->last_tap < MILLISECONDS(300);
}

static void stream(Stream *s, Granule *m) {
    Typist *typist = typist_of(m);
    STREAM_64(s, typist->last_tap);
    STREAM_32(s, typist->next);
    STREAM_UP_TO(s, typist->count, 4, GRANULE_TYPE_LIMIT);
    typist->strokes = stream_array(s, typist->strokes, typist->count, 1);
    stream_bytes(s, typist->strokes, typist->count);
    if (!stream_require(s, typist->next <= typist->count) && stream_reading(s)) {
        granule_cancel_typing(m);
    }
}

const Device typist_device = {
    .size = sizeof(Typist),
    .power_on = granule_cancel_typing,
    .release = granule_cancel_typing,
    .stream = stream,
    .tag = "TYPE",
    .version = 1,
    .optional = true,
};
