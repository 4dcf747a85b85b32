#include "debug/trace.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "debug/tools.h"

unsigned granule_trace_parse(const char *list) {
    static const char separators[] = ", \t\r\n";
    unsigned what = 0;
    while (*(list += strspn(list, separators))) {
        const bool dos = strncasecmp(list, "dos", 3) == 0;
        if (strcspn(list, separators) != 3 || (!dos && strncasecmp(list, "fdc", 3) != 0)) {
            return 0;
        }
        what |= dos ? GRANULE_TRACE_DOS : GRANULE_TRACE_FDC;
        list += 3;
    }
    return what;
}

bool granule_trace(Granule *machine, unsigned what) {
    Tools *tools = tools_attach(machine);
    if (tools && !tools->trace && what) {
        tools->trace = calloc(1, sizeof *tools->trace);
    }
    if (!tools || !tools->trace) {
        return what == 0;
    }
    trace_forget_calls(tools->trace);
    tools->trace->what = what;
    return true;
}

static const Line *take_oldest(Trace *trace) {
    const Line *line = &trace->lines[trace->first];
    trace->first = (trace->first + 1) % TRACE_LINES;
    trace->count--;
    return line;
}

const char *granule_trace_line(Granule *machine) {
    Trace *trace = tools_of(machine) ? tools_of(machine)->trace : NULL;
    return trace && trace->count > 0 ? take_oldest(trace)->text : NULL;
}

void trace_emit(Trace *trace, const Line *line) {
    if (trace->count == TRACE_LINES) {
        take_oldest(trace);
    }
    Line *slot = &trace->lines[(trace->first + trace->count++) % TRACE_LINES];
    *slot = (Line){""};
    line_add(slot, "%*s%s", 2 * trace->depth, "", line->text);
}

void trace_forget_calls(Trace *trace) {
    if (trace) {
        trace->depth = 0;
        trace->command_pending = false;
    }
}
