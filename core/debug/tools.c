#include "debug/tools.h"

#include <stdlib.h>

static bool tracing(const Tools *tools) {
    return tools->trace && tools->trace->what;
}

// Only breakpoints and traces need to see each instruction.
static void run_stretch(Granule *m, Tools *tools, uint64_t end) {
    if (!debugger_active(&tools->debugger) && !tracing(tools)) {
        machine_run(m, end);
        return;
    }
    debugger_set_traps(m);
    while (now(m) < end && debugger_before_step(m)) {
        if (tracing(tools)) {
            trace_before_step(m, tools->trace);
        }
        machine_step(m);
        if (tracing(tools)) {
            trace_after_step(m, tools->trace);
        }
        debugger_after_step(m);
    }
}

void tools_run(Granule *m, uint64_t end) {
    Tools *tools = tools_of(m);
    while (now(m) < end && !tools->observer.stopped) {
        const uint64_t pause = tools->history ? history_before_run(m) : NEVER;
        run_stretch(m, tools, pause < end ? pause : end);
        if (tools->history) {
            history_after_run(m);
        }
    }
}

static void note_access(Granule *m, GranuleBreakKind kind, uint16_t address, uint8_t value) {
    Tools *tools = tools_of(m);
    if (!tools->replaying) {
        debugger_note_access(m, kind, address, value);
    }
}

static void note_disk_command(Granule *m, uint8_t command) {
    Tools *tools = tools_of(m);
    if (!tools->replaying && tracing(tools)) {
        trace_note_command(m, tools->trace, command);
    }
}

static void note_replaced(Granule *m) {
    const Tools *tools = tools_of(m);
    if (tools->history) {
        granule_rewind_start(m, tools->history->budget);
    }
    trace_forget_calls(tools->trace);
}

static void free_tools(Granule *m) {
    granule_rewind_start(m, 0);
    free(tools_of(m)->trace);
    free(m->host.observer);
}

Tools *tools_attach(Granule *m) {
    Tools *tools = m->host.observer ? NULL : calloc(1, sizeof *tools);
    if (tools) {
        m->host.observer = &tools->observer;
        tools->observer =
            (Observer){tools_run, note_access, note_disk_command, note_replaced, free_tools, false};
    }
    return tools_of(m);
}
