// The state of the CPU and the devices. What is read is checked so far that no snapshot can crash
// or hang the machine.
#include "machine/state/state.h"

#define LATEST_TIME                                                                                \
    (1ULL << 46) // over a year, and safe to multiply by a track length or sample rate

enum { EVENT_SLACK = 1000 }; // T-states by which the event of a controller may be in the past

static void stream_time(Stream *s, uint64_t *time) {
    STREAM_UP_TO(s, *time, 8, LATEST_TIME);
}

static void stream_due(Stream *s, Granule *m, Event event) {
    const uint64_t due = STREAM_64(s, m->due[event]);
    stream_require(s, due == NEVER || (due + EVENT_SLACK >= now(m) && due <= 2 * LATEST_TIME));
}

void state_config(Stream *s, Granule *m) {
    STREAM_8(s, m->config.ram_kb);
    STREAM_UP_TO(s, m->config.doubler, 1, GRANULE_DOUBLER_TANDY);
    STREAM_FLAG(s, m->config.lower_case);
    STREAM_FLAG(s, m->config.disk_controller);
    STREAM_FLAG(s, m->own_rom);
    stream_require(s, machine_config_valid(&m->config));
}

void state_cpu(Stream *s, Granule *m) {
    Z80State *cpu = &m->cpu.state;
    stream_time(s, &cpu->clock);
    STREAM_8(s, cpu->main.f);
    STREAM_8(s, cpu->main.a);
    STREAM_16(s, cpu->main.bc);
    STREAM_16(s, cpu->main.de);
    STREAM_16(s, cpu->main.hl);
    STREAM_16(s, cpu->index[0]);
    STREAM_16(s, cpu->index[1]);
    STREAM_16(s, cpu->main.sp);
    STREAM_16(s, cpu->main.pc);
    STREAM_16(s, cpu->af2);
    STREAM_16(s, cpu->bc2);
    STREAM_16(s, cpu->de2);
    STREAM_16(s, cpu->hl2);
    STREAM_16(s, cpu->wz);
    STREAM_8(s, cpu->i);
    STREAM_8(s, cpu->r);
    STREAM_UP_TO(s, cpu->im, 1, 2);
    STREAM_FLAG(s, cpu->iff1);
    STREAM_FLAG(s, cpu->iff2);
    STREAM_FLAG(s, cpu->main.q);
    STREAM_FLAG(s, cpu->irq);
    STREAM_FLAG(s, cpu->nmi);
    STREAM_UP_TO(s, cpu->after, 1, Z80_AFTER_HALT);
    STREAM_FLAG(s, m->timer_latch);
    stream_due(s, m, EVENT_TIMER);
    STREAM_8(s, m->port_ff);
}

// Once a transfer has found its place, its cell and its time must agree.
static bool keeps_its_place(const Fdc *fdc) {
    if (fdc->phase <= FDC_SEARCHING) {
        return true;
    }
    return fdc->length >= TRACK_CELLS && fdc->length <= TRACK_MAX_CELLS && fdc->wake != NEVER &&
           time_of_cell(fdc->length, fdc->cell) + EVENT_SLACK - fdc->wake <= 2 * EVENT_SLACK;
}

static void stream_fdc(Stream *s, Granule *m, Fdc *fdc, Event event) {
    STREAM_8(s, fdc->command);
    STREAM_8(s, fdc->track);
    STREAM_8(s, fdc->sector);
    STREAM_8(s, fdc->data);
    STREAM_8(s, fdc->status);
    STREAM_FLAG(s, fdc->transfer_status);
    STREAM_FLAG(s, fdc->intrq);
    STREAM_FLAG(s, fdc->inward);
    STREAM_FLAG(s, fdc->after_sync);
    STREAM_UP_TO(s, fdc->phase, 1, FDC_PHASES - 1);
    stream_due(s, m, event);
    fdc->wake = m->due[event];
    stream_time(s, &fdc->cell);
    STREAM_16(s, fdc->length);
    STREAM_16(s, fdc->count);
    STREAM_16(s, fdc->crc);
    stream_require(s, keeps_its_place(fdc));
}

void state_floppy(Stream *s, Granule *m) {
    Floppy *floppy = &m->floppy;
    STREAM_UP_TO(s, floppy->drives.select, 1, 0x0F);
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        STREAM_UP_TO(s, floppy->drives.cylinders[drive], 1, DISK_CYLINDERS - 1);
    }
    stream_due(s, m, EVENT_MOTOR);
    STREAM_FLAG(s, floppy->double_density);
    stream_fdc(s, m, &floppy->chips[0], EVENT_FDC_1771);
    stream_fdc(s, m, &floppy->chips[1], EVENT_FDC_1791);
    STREAM_64(s, floppy->awaited_until);
    STREAM_64(s, floppy->last_poll);
    STREAM_16(s, floppy->polls);
}

void state_deck(Stream *s, Granule *m) {
    Deck *deck = &m->cassette.deck;
    STREAM_64(s, deck->position);
    STREAM_64(s, deck->updated);
    STREAM_64(s, deck->used);
    STREAM_64(s, deck->pulse_start);
    STREAM_64(s, deck->replay_from);
    STREAM_32(s, deck->next_pulse);
    STREAM_8(s, deck->output);
    STREAM_FLAG(s, deck->motor);
    STREAM_FLAG(s, deck->latch);
    STREAM_FLAG(s, deck->recording);
    STREAM_FLAG(s, deck->unplayed);
}

static void stream_keys(Stream *s, KeyChange *keys, uint16_t *count, int most) {
    STREAM_UP_TO(s, *count, 2, most);
    for (int i = 0; i < *count; i++) {
        STREAM_32(s, keys[i].source);
        STREAM_8(s, keys[i].stroke);
    }
}

static void stream_attention(Stream *s, Attention *seen) {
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

void state_keyboard(Stream *s, Granule *m) {
    Keyboard *keyboard = &m->keyboard;
    stream_bytes(s, keyboard->matrix, sizeof keyboard->matrix);
    STREAM_8(s, keyboard->changed);
    STREAM_FLAG(s, keyboard->was_press);
    STREAM_UP_TO(s, keyboard->changed_at, 8, now(m));
    STREAM_64(s, keyboard->watched);
    STREAM_64(s, keyboard->last_look);
    STREAM_8(s, keyboard->looks_elsewhere);
    stream_due(s, m, EVENT_KEYBOARD);
    stream_attention(s, &m->attention);
    STREAM_64(s, m->typist.last_tap);
    STREAM_32(s, m->typist.next);
    stream_keys(s, keyboard->held, &keyboard->held_count, KEYBOARD_HELD);
    stream_keys(s, keyboard->queue, &keyboard->queued, KEYBOARD_QUEUE);
}

void state_launch(Stream *s, Granule *m) {
    Launch *launch = &m->launch;
    stream_due(s, m, EVENT_LAUNCH);
    STREAM_64(s, launch->deadline);
    STREAM_16(s, launch->listing_size);
    stream_bytes(s, launch->keys, sizeof launch->keys);
    STREAM_UP_TO(s, launch->next_key, 1, sizeof launch->keys - 1);
    stream_require(s, launch->keys[sizeof launch->keys - 1] == '\0');
}

void state_devices(Stream *s, Granule *m) {
    state_config(s, m);
    state_cpu(s, m);
    state_floppy(s, m);
    state_deck(s, m);
    state_launch(s, m);
    state_keyboard(s, m);
}

void state_jump_begin(Granule *m) {
    audio_pause(&m->audio, now(m));
    m->printer.muted = true;
}

void state_jump_end(Granule *m) {
    audio_resume(&m->audio, now(m), m->port_ff & PORT_FF_LEVEL);
    m->printer.muted = false;
}
