// Passes what the guest does to each convenience that needs to know.
#include "assist/attention.h"
#include "assist/dos.h"
#include "assist/guard.h"
#include "assist/keyboard.h"
#include "assist/pace.h"
#include "assist/type_ahead.h"
#include "assist/typist.h"
#include "machine/machine.h"

static void scan(Granule *m, uint8_t rows) {
    const bool foreground = attention_note_scan(m, rows);
    type_ahead_note_scan(m, rows);
    keyboard_advance(m);
    const Stroke tapped = typist_offer(m, rows);
    if (tapped != STROKE_NONE) {
        type_ahead_note_tap(m, tapped);
    }
    if (foreground) {
        keyboard_note_look(m, rows);
    }
    crash_guard_note_scan(m);
}

static void write(Granule *m, uint16_t address) {
    attention_note_write(m, address);
    type_ahead_note_write(m, address);
    crash_guard_note_write(m, address);
}

static void activity(Granule *m, Activity what) {
    pace_note(m, what);
    attention_note(m, what);
    type_ahead_note(m, what);
    if (what == ACTIVITY_INTERRUPT) {
        rom_guard_note_interrupt(m);
    }
}

static void jump(Granule *m, uint16_t target) {
    const DosFacts *dos = dos_facts(m);
    crash_guard_jump(m, target);
    if (m->cpu.state.after == Z80_AFTER_HALT) { // it has stopped the program
        return;
    }
    if (target < m->model->rom_size && m->cpu.state.main.pc >= VIDEO_START) {
        rom_guard_jump(m, target);
    } else if (target >= dos->core && target < dos->core_end) {
        dos_guard_jump(m, target);
    }
}

static const Listener listener = {
    .scan = scan,
    .read = attention_note_read,
    .write = write,
    .jump = jump,
    .activity = activity,
    .replaced = granule_release_keys,
};

static void connect(Granule *m) {
    m->listener = &listener;
}

const Device listener_device = {.connect = connect};
