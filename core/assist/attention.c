#include "assist/attention.h"

#include "assist/level2.h"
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

static uint64_t since(const Granule *m, uint64_t time) {
    return now(m) - time;
}

void attention_reset(Granule *m) {
    const uint64_t time = now(m);
    m->attention = (Attention){
        .scan = time,
        .wait_start = time,
        .poll_start = time,
        .work = time,
        .output = time,
        .statement_age = STATEMENT_SCANS,
    };
}

void attention_set_traps(Granule *m) {
    z80_set_traps(&m->cpu, LEVEL2_CURSOR, 1, Z80_TRAP_WRITE);
    z80_set_traps(&m->cpu, LEVEL2_STATEMENT, 1, Z80_TRAP_WRITE);
    z80_set_traps(&m->cpu, LEVEL2_INKEY, 1, Z80_TRAP_READ);
}

void attention_note_read(Granule *m, uint16_t address, uint8_t value) {
    if (address == LEVEL2_INKEY && value == 0) {
        m->attention.inkey = now(m);
    }
}

void attention_note_write(Granule *m, uint16_t address) {
    Attention *seen = &m->attention;
    if (address == LEVEL2_CURSOR) {
        seen->output = seen->wait_start = now(m);
    } else if (address == LEVEL2_STATEMENT) {
        seen->statement_age = 0;
        seen->wait_start = now(m);
    }
}

void attention_note_work(Granule *m) {
    Attention *seen = &m->attention;
    seen->work = seen->wait_start = seen->poll_start = now(m);
}

void attention_note_key(Granule *m) {
    m->attention.wait_start = now(m);
    m->attention.inkey = 0;
}

void attention_note_interrupt(Granule *m) {
    Attention *seen = &m->attention;
    seen->interrupt = now(m);
    seen->last_handler_rows = seen->handler_rows;
    seen->handler_rows = 0;
}

bool attention_in_handler(const Granule *m) {
    return !m->cpu.state.iff1 && m->attention.interrupt != 0 &&
           since(m, m->attention.interrupt) < HANDLER_TIME;
}

bool attention_note_scan(Granule *m, uint8_t rows) {
    Attention *seen = &m->attention;
    if (attention_in_handler(m)) {
        seen->handler_rows |= rows;
        return false;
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
    const Attention *seen = &m->attention;
    return since(m, seen->scan) <= WAIT_GAP && seen->scan >= seen->wait_start + WAIT_TIME &&
           !floppy_awaited(m);
}

bool granule_wants_key(const Granule *machine) {
    return is_waiting(machine) && !machine->cpu.state.nmi;
}

bool attention_listening(const Granule *m, uint8_t rows) {
    const Attention *seen = &m->attention;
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
