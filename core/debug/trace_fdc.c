// Tracing the disk controller's commands and how each ends.
#include "debug/trace.h"
#include "machine/machine.h"

static const char *operation_name(uint8_t command) {
    static const char *const names[16] = {
        [FDC_RESTORE >> 4] = "RESTORE",
        [FDC_SEEK >> 4] = "SEEK",
        [FDC_STEP >> 4] = "STEP",
        [FDC_STEP_IN >> 4] = "STEP IN",
        [FDC_STEP_OUT >> 4] = "STEP OUT",
        [FDC_READ_SECTOR >> 4] = "READ SECTOR",
        [FDC_WRITE_SECTOR >> 4] = "WRITE SECTOR",
        [FDC_READ_ADDRESS >> 4] = "READ ADDRESS",
        [FDC_FORCE_INTERRUPT >> 4] = "FORCE INTERRUPT",
        [FDC_READ_TRACK >> 4] = "READ TRACK",
        [FDC_WRITE_TRACK >> 4] = "WRITE TRACK",
    };
    return names[fdc_operation(command) >> 4];
}

static void add_place(Line *line, const Drives *drives, const Fdc *fdc, uint8_t command) {
    const uint8_t operation = fdc_operation(command);
    if (drives_ready(drives)) {
        line_add(line, " drive %d%s", drives->selected, drives->side ? " side 1" : "");
    }
    if (operation != FDC_RESTORE && operation != FDC_FORCE_INTERRUPT) {
        line_add(line, " track %d", operation == FDC_SEEK ? fdc->data : fdc->track);
    }
    if (operation == FDC_READ_SECTOR || operation == FDC_WRITE_SECTOR) {
        line_add(line, " sector %d", fdc->sector);
    }
    line_add(line, "%s", fdc->mfm ? " MFM" : "");
}

static void add_status(Line *line, const Fdc *fdc, uint8_t status) {
    const uint8_t operation = fdc_operation(fdc->command);
    const bool moves = !fdc->transfer_status;
    const bool writes = operation == FDC_WRITE_SECTOR || operation == FDC_WRITE_TRACK;
    const struct {
        bool shown;
        const char *text;
    } faults[] = {
        {status & FDC_NOT_READY, "NOT READY"},
        {writes && (status & FDC_PROTECTED), "WRITE PROTECTED"},
        {status & FDC_NOT_FOUND, moves ? "SEEK ERROR" : "NOT FOUND"},
        {status & FDC_CRC_ERROR, "CRC ERROR"},
        {!moves && (status & FDC_LOST_DATA), "LOST DATA"},
    };
    bool any = false;
    line_add(line, " -> %02XH", status);
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
        if (faults[i].shown) {
            line_add(line, "%s %s", any ? "," : "", faults[i].text);
            any = true;
        }
    }
    line_add(line, "%s", any ? "" : " OK");
    const int record_type = status / FDC_RECORD_TYPE & 3;
    if (operation == FDC_READ_SECTOR && record_type) {
        line_add(line, ", MARK %02XH",
                 fdc->variant == FDC_179X ? MARK_DELETED : MARK_DATA - record_type);
    }
}

void trace_note_command(Granule *m, Trace *trace, uint8_t command) {
    const Fdc *fdc = m->fdc;
    if (!(trace->what & GRANULE_TRACE_FDC)) {
        return;
    }
    const bool forces = fdc_operation(command) == FDC_FORCE_INTERRUPT;
    Line line = {""};
    line_add(&line, "FDC %02XH %s", command, operation_name(command));
    add_place(&line, &m->drives, fdc, command);
    if (forces && trace->command_pending) {
        line_add(&trace->command, " -> interrupted");
        trace_emit(trace, &trace->command);
        trace->command_pending = false;
    }
    if (forces || (fdc->status & FDC_BUSY)) {
        line_add(&line, "%s", forces ? "" : " -> ignored while busy");
        trace_emit(trace, &line);
    } else {
        trace->command = line;
        trace->command_pending = true;
        trace->controller = fdc;
    }
}

void trace_after_step(Granule *m, Trace *trace) {
    const Fdc *fdc = trace->controller;
    if (trace->command_pending && !(fdc->status & FDC_BUSY)) {
        add_status(&trace->command, fdc, fdc_peek(fdc, &m->drives, FDC_STATUS, now(m)));
        trace_emit(trace, &trace->command);
        trace->command_pending = false;
    }
}
