#include "assist/attention.h"

#include "assist/keymap.h"
#include "assist/level2.h"
#include "assist/pace.h"
#include "machine/machine.h"

#define WAIT_GAP MILLISECONDS(2) // the longest pause between the scans of a wait
#define WAIT_TIME MILLISECONDS(8)
#define POLL_GAP MILLISECONDS(1000)
#define POLL_TIME MILLISECONDS(500)
#define LISTING_TIME MILLISECONDS(40000) // no listing from memory takes longer
#define HANDLER_TIME MILLISECONDS(20)
#define BACKGROUND_TIME MILLISECONDS(10000)

enum {
    STATEMENT_SCANS = 32, // more than BASIC's look for BREAK between statements
    CHARACTER_ROWS = 0x7F,
};

// Each time is that of the latest such thing.
typedef struct {
    uint64_t scan;         // a keyboard read outside an interrupt handler
    uint64_t wait_start;   // the start of a run of scans with nothing between them
    uint64_t poll_start;   // the start of a run of scans with no long gap, or disk or printer work
    uint64_t work;         // disk or printer activity
    uint64_t output;       // a character displayed
    uint64_t interrupt;    // a maskable interrupt taken
    uint64_t inkey;        // BASIC's INKEY$ finding no key
    uint8_t statement_age; // scans since BASIC began a statement, up to a limit
    uint8_t handler_rows, last_handler_rows; // rows scanned by this interrupt and the one before
} Attention;

static Attention *attention_of(const Granule *m) {
    return m->state[DEVICE_ATTENTION];
}

static uint64_t since(const Granule *m, uint64_t time) {
    return now(m) - time;
}

void attention_reset(Granule *m) {
    const uint64_t time = now(m);
    *attention_of(m) = (Attention){
        .scan = time,
        .wait_start = time,
        .poll_start = time,
        .work = time,
        .output = time,
        .statement_age = STATEMENT_SCANS,
    };
}

void attention_note_read(Granule *m, uint16_t address, uint8_t value) {
    if (address == LEVEL2_INKEY && value == 0) {
        attention_of(m)->inkey = now(m);
    }
}

void attention_note_write(Granule *m, uint16_t address) {
    Attention *seen = attention_of(m);
    if (address == LEVEL2_CURSOR) {
        seen->output = seen->wait_start = now(m);
    } else if (address == LEVEL2_STATEMENT) {
        seen->statement_age = 0;
        seen->wait_start = now(m);
    }
}

void attention_note(Granule *m, Activity activity) {
    Attention *seen = attention_of(m);
    if (activity == ACTIVITY_DISK_TRANSFER || activity == ACTIVITY_PRINT) {
        seen->work = seen->wait_start = seen->poll_start = now(m);
    } else if (activity == ACTIVITY_INTERRUPT) {
        seen->interrupt = now(m);
        seen->last_handler_rows = seen->handler_rows;
        seen->handler_rows = 0;
    }
}

bool attention_in_handler(const Granule *m) {
    return !m->cpu.state.iff1 && attention_of(m)->interrupt != 0 &&
           since(m, attention_of(m)->interrupt) < HANDLER_TIME;
}

bool attention_note_scan(Granule *m, uint8_t rows) {
    Attention *seen = attention_of(m);
    const bool in_handler = attention_in_handler(m);
    if (in_handler || since(m, seen->scan) > WAIT_GAP || seen->statement_age < STATEMENT_SCANS) {
        polling_unsteady(&m->polling);
    }
    if (in_handler) {
        seen->handler_rows |= rows;
        return false;
    }
    if (m->deck.motor && m->model->rom_facts->watches_break &&
        rows == stroke_row_bit(PLACE_BREAK)) {
        return true;
    }
    if (since(m, seen->scan) > WAIT_GAP) {
        seen->wait_start = now(m);
    }
    if (since(m, seen->scan) > POLL_GAP) {
        seen->poll_start = now(m);
    }
    seen->scan = now(m);
    seen->statement_age += seen->statement_age < STATEMENT_SCANS;
    return true;
}

// A wait for the disk may look for BREAK just as often.
static bool is_waiting(const Granule *m) {
    const Attention *seen = attention_of(m);
    return since(m, seen->scan) <= WAIT_GAP && seen->scan >= seen->wait_start + WAIT_TIME &&
           !disk_awaited(m);
}

// The time spent at a prompt is no sign that what follows it is a game.
void attention_note_key(Granule *m) {
    Attention *seen = attention_of(m);
    seen->poll_start = is_waiting(m) ? now(m) : seen->poll_start;
    seen->wait_start = now(m);
    seen->inkey = 0;
}

bool granule_wants_key(const Granule *machine) {
    return is_waiting(machine) && !machine->cpu.state.nmi;
}

bool attention_listening(const Granule *m, uint8_t rows) {
    const Attention *seen = attention_of(m);
    if (attention_in_handler(m)) {
        // A program may leave the whole keyboard to its interrupt handler.
        return (seen->last_handler_rows & CHARACTER_ROWS) == CHARACTER_ROWS &&
               since(m, seen->scan) > BACKGROUND_TIME && since(m, seen->work) > BACKGROUND_TIME;
    }
    if (seen->statement_age < STATEMENT_SCANS) {
        return since(m, seen->inkey) < WAIT_GAP ||
               peek_word(m, LEVEL2_ACCUMULATOR) == (KEYBOARD_START | rows);
    }
    const uint64_t polling = since(m, seen->poll_start);
    return is_waiting(m) || polling > LISTING_TIME ||
           (polling > POLL_TIME && since(m, seen->output) > POLL_TIME);
}

static void connect(Granule *m) {
    z80_add_traps(&m->cpu, LEVEL2_CURSOR, 1, Z80_TRAP_WRITE);
    z80_add_traps(&m->cpu, LEVEL2_STATEMENT, 1, Z80_TRAP_WRITE);
    z80_add_traps(&m->cpu, LEVEL2_INKEY, 1, Z80_TRAP_READ);
}

static void skip(Granule *m, Skip turns) {
    skip_time(turns, &attention_of(m)->scan);
}

static void stream(Stream *s, Granule *m) {
    Attention *seen = attention_of(m);
    STREAM_64(s, seen->scan);
    STREAM_64(s, seen->wait_start);
    STREAM_64(s, seen->poll_start);
    STREAM_64(s, seen->work);
    STREAM_64(s, seen->output);
    STREAM_64(s, seen->interrupt);
    STREAM_64(s, seen->inkey);
    STREAM_8(s, seen->statement_age);
    STREAM_8(s, seen->handler_rows);
    STREAM_8(s, seen->last_handler_rows);
}

const Device attention_device = {
    .size = sizeof(Attention),
    .connect = connect,
    .power_on = attention_reset,
    .reset = attention_reset,
    .skip = skip,
    .stream = stream,
    .tag = "ATTN",
    .version = 1,
    .optional = true,
};
