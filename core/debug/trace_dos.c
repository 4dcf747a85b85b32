// Tracing the DOS by its public entry points, which all of the TRSDOS family share.
#include <string.h>

#include "assist/dos.h"
#include "debug/trace.h"
#include "machine/machine.h"
#include "media/bytes.h"

enum { OVERLAY_RESTART = 0x0028, FCB_OPEN = 0x80, LONGEST_TEXT = 64, ERROR_CODE = 0x3F };
enum { FIRST_DISK_ROUTINE = 0x4750 };

static void add_text(Line *line, const Granule *m, uint16_t address) {
    enum { ETX = 0x03 };
    line_add(line, " \"");
    for (int i = 0; i < LONGEST_TEXT; i++) {
        const uint8_t byte = granule_peek(m, (uint16_t)(address + i));
        if (byte == '\r' || byte == ETX || byte == '\0') {
            break;
        }
        line_add(line, ascii_printable(byte) ? "%c" : byte == '\n' ? "\\n" : "\\x%02X", byte);
    }
    line_add(line, "\"");
}

static void add_file(Line *line, const Granule *m, Trace *trace, uint16_t fcb) {
    int known = 0;
    while (known < TRACE_FILES - 1 && trace->files[known].fcb != fcb) {
        known++;
    }
    KnownFile file = trace->files[known];
    if (!(granule_peek(m, fcb) & FCB_OPEN)) {
        file = (KnownFile){fcb, {""}};
        add_text(&file.name, m, fcb);
    } else if (file.fcb != fcb) {
        file = (KnownFile){fcb, {""}};
        line_add(&file.name, " FCB %04XH", fcb);
    }
    memmove(trace->files + 1, trace->files, (size_t)known * sizeof file);
    trace->files[0] = file;
    line_add(line, "%s", file.name.text);
}

static void add_error(Line *line, uint8_t code) {
    line_add(line, " %d %s", code & ERROR_CODE, dos_error_text(code & ERROR_CODE));
}

// Adds what the letters of entries.h ask for, stopping at a failure.
static void describe(Line *line, const Granule *m, Trace *trace, const char *letters,
                     uint16_t fcb) {
    const Z80Registers *r = &m->cpu.state.main;
    for (; *letters; letters++) {
        switch (*letters) {
        case 'f':
            add_file(line, m, trace, fcb);
            break;
        case 't':
            add_text(line, m, r->hl);
            break;
        case 'r':
            line_add(line, " record %u", r->bc);
            break;
        case 'c':
            line_add(line, " drive %u", r->bc & 7);
            break;
        case 's':
            line_add(line, " track %u sector %u", r->de >> 8, r->de & 0xFF);
            break;
        case 'd':
            line_add(line, " entry %02XH", r->bc >> 8);
            break;
        case 'a':
            line_add(line, " slot %u", r->a);
            break;
        case 'h':
            line_add(line, " %04XH", r->hl);
            break;
        case 'y':
            line_add(line, r->f & FLAG_Z ? " OK" : " FAILED");
            break;
        default:
            if (*letters == 'e' || !(r->f & FLAG_Z)) {
                add_error(line, r->a);
                return;
            }
            line_add(line, " OK");
        }
    }
}

// Ends the calls deeper than `depth`, which will never return.
static void abandon_calls(Trace *trace, int depth) {
    while (trace->depth > depth) {
        Line *line = &trace->calls[--trace->depth].line;
        line_add(line, " -> did not return");
        trace_emit(trace, line);
    }
}

static void note_return(const Granule *m, Trace *trace) {
    const Z80Registers *r = &m->cpu.state.main;
    for (int i = trace->depth - 1; i >= 0; i--) {
        PendingCall *call = &trace->calls[i];
        // A call that was jumped to shares its return with the one that jumped.
        if (r->pc == call->return_pc && r->sp == call->return_sp) {
            abandon_calls(trace, i + 1);
            trace->depth = i;
            line_add(&call->line, "%s", *call->entry->result ? " ->" : "");
            describe(&call->line, m, trace, call->entry->result, call->fcb);
            trace_emit(trace, &call->line);
        }
    }
}

static void note_call(const Granule *m, Trace *trace, const Entry *entry) {
    const Z80Registers *r = &m->cpu.state.main;
    PendingCall call = {entry, peek_word(m, r->sp), r->sp + 2, r->de, {""}};
    line_add(&call.line, "%s", entry->name);
    describe(&call.line, m, trace, entry->arguments, call.fcb);
    if (!entry->result || trace->depth == TRACE_DEPTH) {
        // Those with no arguments end the program.
        abandon_calls(trace, entry->result || *entry->arguments ? trace->depth : 0);
        trace_emit(trace, &call.line);
    } else {
        trace->calls[trace->depth++] = call;
    }
}

// The DOS's own use of its sector routines would drown the rest; the controller's trace shows it.
static bool is_internal(const Granule *m, const Entry *entry) {
    return entry->address >= FIRST_DISK_ROUTINE &&
           peek_word(m, m->cpu.state.main.sp) < dos_facts(m)->program_area;
}

// Most DOSes count from BOOT/SYS and DIR/SYS, which TRSDOS 1.3 does not have.
static void note_overlay_request(const Granule *m, Trace *trace, unsigned request) {
    if (request & 0x80) {
        const int overlay = (int)(request & 15) - (dos_is_trsdos13(m) ? 0 : 2);
        Line line = {""};
        line_add(&line, "RST 28H %02XH: SYS%d function %u", request, overlay, request >> 4 & 7);
        trace_emit(trace, &line);
    }
}

void trace_before_step(Granule *m, Trace *trace) {
    const Z80State *cpu = &m->cpu.state;
    if (!(trace->what & GRANULE_TRACE_DOS) || z80_interrupt_due(cpu)) {
        return;
    }
    note_return(m, trace);
    const Entry *entry = cpu->main.pc >= RAM_START ? entry_at(m, cpu->main.pc) : NULL;
    if (entry && entry->arguments && !is_internal(m, entry)) {
        note_call(m, trace, entry);
    } else if (cpu->main.pc == OVERLAY_RESTART) {
        note_overlay_request(m, trace, cpu->main.a);
    }
}
