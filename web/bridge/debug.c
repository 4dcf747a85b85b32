// What the debugger panel shows and does.
#include <string.h>
#include <strings.h>

#include "bridge/bridge.h"
#include "debug/tools.h"

enum { STACK_ROWS = 6, TEXT_SIZE = 33, SHORTEST_TEXT = 4, LEAD_IN = 10 };

static uint16_t value_of(GranuleRegister which) {
    return granule_register(front.machine, which);
}

static void reply_symbol(const char *before, uint16_t address, bool nearby) {
    char name[GRANULE_SYMBOL_SIZE];
    granule_symbol(front.machine, address, nearby, name);
    reply_string(before, name);
}

// The text that a register points to, such as a filespec, or else the name of that place.
static void reply_target(uint16_t address) {
    char text[TEXT_SIZE] = "";
    int length = 0;
    for (; length < TEXT_SIZE - 1; length++) {
        uint8_t byte = granule_peek(front.machine, address + length);
        if (byte < ' ' || byte > '~') {
            break;
        }
        text[length] = (char)byte;
    }
    reply_string(",\"text\":", length < SHORTEST_TEXT ? "" : text);
    reply_symbol(",\"symbol\":", address, true);
}

// Takes the text of debugger/symbols.txt, once.
EXPORTED int web_use_symbols(const char *text) {
    Tools *tools = tools_attach(front.machine);
    return tools && (tools->symbols = strdup(text)) ? DONE : fail("out of memory");
}

EXPORTED void web_registers(void) {
    reply("[");
    for (int which = 0; which < GRANULE_REGISTERS; which++) {
        reply("%s{\"value\":%d", json_comma(which), value_of(which));
        reply_string(",\"name\":", granule_register_name(which));
        reply_target(value_of(which));
        reply("}");
    }
    reply("]");
}

EXPORTED int web_interrupts_enabled(void) {
    return granule_interrupts_enabled(front.machine);
}

EXPORTED void web_set_register(int which, int value) {
    granule_set_register(front.machine, which, value);
}

EXPORTED void web_stack(void) {
    reply("[");
    for (int row = 0; row < STACK_ROWS; row++) {
        uint16_t address = value_of(GRANULE_SP) + 2 * row;
        uint16_t word =
            granule_peek(front.machine, address) | granule_peek(front.machine, address + 1) << 8;
        reply("%s{\"address\":%d,\"value\":%d", json_comma(row), address, word);
        reply_symbol(",\"symbol\":", word, true);
        reply("}");
    }
    reply("]");
}

// A place shortly before `address` from which instructions run exactly into it.
EXPORTED int web_lead_in(int address) {
    for (int distance = LEAD_IN; distance > 0; distance--) {
        int left = distance;
        while (left > 0) {
            left -= granule_disassemble(front.machine, address - left).length;
        }
        if (left == 0) {
            return (uint16_t)(address - distance);
        }
    }
    return address;
}

EXPORTED void web_code(int start, int count) {
    uint16_t address = start;
    reply("[");
    for (int row = 0; row < count; row++) {
        GranuleInstruction instruction = granule_disassemble(front.machine, address);
        reply("%s{\"address\":%d", json_comma(row), address);
        reply_symbol(",\"symbol\":", address, false);
        reply_string(",\"text\":", instruction.text);
        reply(",\"bytes\":\"");
        for (int i = 0; i < instruction.length; i++) {
            reply("%02X", granule_peek(front.machine, address++));
        }
        reply("\"}");
    }
    reply("]");
}

EXPORTED void web_memory(int start, int size) {
    for (int i = 0; i < size; i++) {
        uint8_t byte = granule_peek(front.machine, start + i);
        reply_bytes(&byte, 1);
    }
}

EXPORTED void web_poke(int address, int value) {
    granule_poke(front.machine, address, value);
}

EXPORTED int web_address(const char *text) {
    uint16_t address;
    return granule_parse_address(front.machine, text, &address, &message) ? address : FAILED;
}

EXPORTED void web_breakpoints(void) {
    GranuleBreakpoint point;
    reply("[");
    for (int i = 0; granule_breakpoint(front.machine, i, &point); i++) {
        reply("%s{\"kind\":%d,\"first\":%d,\"last\":%d", json_comma(i), point.kind, point.first,
              point.last);
        reply_symbol(",\"symbol\":", point.first, false);
        reply("}");
    }
    reply("]");
}

EXPORTED int web_breakpoint_add(int kind, int first, int last) {
    if (last < first) {
        return fail("the range ends before it starts");
    }
    if (kind >= GRANULE_BREAK_IN && last > UINT8_MAX) {
        return fail("a port is 00 to FF");
    }
    return granule_breakpoint_add(front.machine, (GranuleBreakpoint){kind, first, last})
               ? DONE
               : fail("there is room for only %d breakpoints", GRANULE_MAX_BREAKPOINTS);
}

EXPORTED void web_breakpoint_remove(int index) {
    granule_breakpoint_remove(front.machine, index);
}

EXPORTED void web_stop_reason(void) {
    const char *reason = granule_debug_stopped(front.machine);
    reply("%s", reason ? reason : "");
}

// From here on it is the debugger that holds the machine still.
static void take_over_pause(void) {
    note_present();
    if (front.pacer.paused && !granule_debug_stopped(front.machine)) {
        granule_debug_stop(front.machine);
    }
    front.pacer.paused = false;
}

// Running on from the past forgets the present, which is not for a step to do to a disk or tape.
static bool take_over_to_run(void) {
    if (past_lacks_writes()) {
        fail("a disk or tape was written after this moment: choose Continue from here, or Back to "
             "now");
        return false;
    }
    take_over_pause();
    return true;
}

static int go(GranuleGo how) {
    if (!take_over_to_run()) {
        return FAILED;
    }
    granule_debug_go(front.machine, how);
    return DONE;
}

EXPORTED int web_step(void) {
    if (!take_over_to_run()) {
        return FAILED;
    }
    granule_debug_step(front.machine);
    return DONE;
}

EXPORTED int web_step_over(void) {
    return go(GRANULE_GO_OVER);
}

EXPORTED int web_step_out(void) {
    return go(GRANULE_GO_OUT);
}

EXPORTED int web_debug_run(void) {
    return go(GRANULE_GO);
}

EXPORTED int web_step_back(void) {
    take_over_pause();
    return granule_step_back(front.machine) ? DONE : fail("the history goes back no further");
}

// A machine that is in the past stays there until the visitor chooses.
EXPORTED void web_debug_close(void) {
    granule_debug_close(front.machine);
    front.pacer.paused = web_seconds_ago() > 0;
}

static void reply_line(void *context, const char *line) {
    (void)context;
    reply("%s\n", line);
}

static bool runs_machine(const char *line) {
    static const char *const VERBS[] = {"step", "s", "next", "n", "finish", "f", "continue", "c"};
    line += strspn(line, " \t");
    const size_t length = strcspn(line, " \t\r\n");
    for (size_t i = 0; i < sizeof VERBS / sizeof *VERBS; i++) {
        if (strlen(VERBS[i]) == length && strncasecmp(line, VERBS[i], length) == 0) {
            return true;
        }
    }
    return false;
}

EXPORTED int web_debug_command(const char *line) {
    if (runs_machine(line) && !take_over_to_run()) {
        return FAILED;
    }
    take_over_pause();
    return outcome(granule_debug_command(front.machine, line, reply_line, NULL, &message));
}

EXPORTED int web_trace(bool dos, bool controller) {
    unsigned what = (dos ? GRANULE_TRACE_DOS : 0) | (controller ? GRANULE_TRACE_FDC : 0);
    return granule_trace(front.machine, what) ? DONE : fail("out of memory");
}

EXPORTED void web_trace_lines(void) {
    for (const char *line; (line = granule_trace_line(front.machine));) {
        reply_line(NULL, line);
    }
}
