#include "chips/fdc.h"

#include "chips/fdc_phases.h"

enum { DECODE_TIME = 128 /* T-states from a command to its first action */, MOST_STEPS = 255 };

void fdc_init(Fdc *fdc, FdcVariant variant, bool mfm) {
    *fdc = (Fdc){.variant = variant, .mfm = mfm, .sector = 1, .wake = NEVER};
}

uint8_t fdc_operation(uint8_t command) {
    return command & (command >= FDC_STEP && command < FDC_READ_ADDRESS ? 0xE0 : 0xF0);
}

static uint8_t status(const Fdc *fdc, const Drives *drives, uint64_t time) {
    const uint8_t common = fdc_transfer_status(fdc, drives);
    if (fdc->transfer_status) {
        return common;
    }
    // With 5.25-inch drives, the head-loaded input is tied to READY.
    return common | (drives_write_protected(drives) ? FDC_PROTECTED : 0) |
           (drives_ready(drives) ? FDC_HEAD_LOADED : 0) |
           (drives_at_track_0(drives) ? FDC_TRACK_0 : 0) |
           (drives_index(drives, time) ? FDC_INDEX : 0);
}

uint8_t fdc_peek(const Fdc *fdc, const Drives *drives, int reg, uint64_t time) {
    switch (reg) {
    case FDC_STATUS:
        return status(fdc, drives, time);
    case FDC_TRACK:
        return fdc->track;
    case FDC_SECTOR:
        return fdc->sector;
    default:
        return fdc->data;
    }
}

bool fdc_note_read(Fdc *fdc, int reg) {
    if (reg == FDC_STATUS && fdc->intrq) {
        fdc->intrq = false;
        return true;
    }
    if (reg == FDC_DATA && (fdc->status & FDC_DRQ)) {
        fdc->status &= ~FDC_DRQ;
        return true;
    }
    return false;
}

uint64_t fdc_next_change(const Fdc *fdc, const Drives *drives, int reg, uint64_t time) {
    return reg == FDC_STATUS && !fdc->transfer_status ? drives_next_index_edge(drives, time)
                                                      : NEVER;
}

void fdc_finish(Fdc *fdc, uint8_t status) {
    fdc->status = (fdc->status | status) & ~FDC_BUSY;
    fdc->intrq = true;
    fdc->phase = FDC_IDLE;
    fdc->wake = NEVER;
}

static bool interrupts_on(const Fdc *fdc, uint8_t condition) {
    return fdc_operation(fdc->command) == FDC_FORCE_INTERRUPT && (fdc->command & condition);
}

static void force_interrupt(Fdc *fdc, uint8_t command, uint64_t time) {
    if (fdc->status & FDC_BUSY) {
        fdc->status &= ~(FDC_BUSY | FDC_DRQ);
    } else {
        fdc->status = 0;
        fdc->transfer_status = false;
    }
    fdc->command = command;
    fdc->intrq = command & FDC_AT_ONCE;
    fdc->phase = FDC_IDLE;
    fdc->wake = command & FDC_ON_INDEX ? (time / TURN + 1) * TURN : NEVER;
}

void fdc_ready_changed(Fdc *fdc, bool ready) {
    if (interrupts_on(fdc, ready ? FDC_ON_READY : FDC_ON_NOT_READY)) {
        fdc->intrq = true;
    }
}

static uint64_t settling_time(const Fdc *fdc) {
    return MILLISECONDS(fdc->variant == FDC_179X ? 30 : 20);
}

uint64_t fdc_start_delay(const Fdc *fdc) {
    const bool settles = fdc->transfer_status && (fdc->command & FDC_SETTLE);
    return DECODE_TIME + (settles ? settling_time(fdc) : 0);
}

static void start_command(Fdc *fdc, uint8_t command, uint64_t time) {
    fdc->command = command;
    fdc->status = FDC_BUSY;
    fdc->transfer_status = command >= FDC_READ_SECTOR;
    fdc->count = 0;
    fdc->phase = fdc->transfer_status ? FDC_STARTING : FDC_STEPPING;
    // Write Track asks for its first byte at once, and lets the delay pass as it awaits the index.
    fdc->wake = time + (fdc_operation(command) == FDC_WRITE_TRACK ? 0 : fdc_start_delay(fdc));
    if (fdc_operation(command) == FDC_RESTORE) {
        fdc->track = MOST_STEPS;
        fdc->data = 0;
    }
}

void fdc_reset(Fdc *fdc, const Drives *drives, uint64_t time) {
    fdc_init(fdc, fdc->variant, fdc->mfm);
    if (drives_ready(drives)) {
        start_command(fdc, FDC_RESTORE | FDC_RATE, time);
    }
}

static void write_command(Fdc *fdc, uint8_t command, uint64_t time) {
    fdc->intrq = false;
    if (fdc_operation(command) == FDC_FORCE_INTERRUPT) {
        force_interrupt(fdc, command, time);
    } else if (!(fdc->status & FDC_BUSY)) {
        start_command(fdc, command, time);
    }
}

void fdc_write(Fdc *fdc, int reg, uint8_t value, uint64_t time) {
    switch (reg) {
    case FDC_COMMAND:
        write_command(fdc, value, time);
        break;
    case FDC_TRACK:
        fdc->track = value;
        break;
    case FDC_SECTOR:
        fdc->sector = value;
        break;
    default:
        fdc->data = value;
        fdc->status &= ~FDC_DRQ;
    }
}

// Sets the direction of the next step. False if the head has arrived.
static bool aim(Fdc *fdc) {
    switch (fdc_operation(fdc->command)) {
    case FDC_RESTORE:
        fdc->inward = false;
        return fdc->count < MOST_STEPS;
    case FDC_SEEK:
        if (fdc->data != fdc->track) {
            fdc->inward = fdc->data > fdc->track;
        }
        return fdc->data != fdc->track;
    case FDC_STEP:
        return fdc->count == 0;
    default:
        fdc->inward = fdc_operation(fdc->command) == FDC_STEP_IN;
        return fdc->count == 0;
    }
}

// False if the head is at the stop.
static bool step(Fdc *fdc, Drives *drives) {
    static const uint8_t step_ms[][4] = {
        [FDC_1771] = {12, 12, 20, 40}, [FDC_179X] = {6, 12, 20, 30}};
    if (!fdc->inward && drives_at_track_0(drives)) {
        fdc->track = 0;
        return false;
    }
    if (fdc->command < FDC_STEP || (fdc->command & FDC_UPDATE_TRACK)) {
        fdc->track += fdc->inward ? 1 : -1;
    }
    drives_step(drives, fdc->inward);
    fdc->count++;
    fdc->wake += MILLISECONDS(step_ms[fdc->variant][fdc->command & FDC_RATE]);
    return true;
}

static void move_head(Fdc *fdc, Drives *drives) {
    if (aim(fdc) && step(fdc, drives)) {
        return;
    }
    if (fdc_operation(fdc->command) == FDC_RESTORE && !drives_at_track_0(drives)) {
        fdc_finish(fdc, FDC_NOT_FOUND);
    } else if (fdc->command & FDC_VERIFY) {
        fdc->phase = FDC_STARTING;
        fdc->wake += settling_time(fdc);
    } else {
        fdc_finish(fdc, 0);
    }
}

void fdc_wake(Fdc *fdc, Drives *drives) {
    if (fdc->phase == FDC_IDLE) { // Force Interrupt is watching the index hole
        fdc->intrq = fdc->intrq || drives_disk(drives);
        fdc->wake += TURN;
    } else if (fdc->phase == FDC_STEPPING) {
        move_head(fdc, drives);
    } else {
        fdc_transfer(fdc, drives);
    }
}

// Once a transfer has found its place, its cell and its time must agree.
static bool keeps_its_place(const Fdc *fdc) {
    if (fdc->phase <= FDC_SEARCHING) {
        return true;
    }
    return fdc->length >= TRACK_CELLS && fdc->length <= TRACK_MAX_CELLS && fdc->wake != NEVER &&
           time_of_cell(fdc->length, fdc->cell) + WAKE_SLACK - fdc->wake <= 2 * WAKE_SLACK;
}

void fdc_stream(Stream *s, Fdc *fdc, uint64_t time) {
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
    stream_wake(s, &fdc->wake, time);
    STREAM_UP_TO(s, fdc->cell, 8, LATEST_TIME);
    STREAM_16(s, fdc->length);
    STREAM_16(s, fdc->count);
    STREAM_16(s, fdc->crc);
    stream_require(s, keeps_its_place(fdc));
}
