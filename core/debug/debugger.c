#include "debug/debugger.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "debug/tools.h"

__attribute__((format(printf, 2, 3))) static void stop(Tools *tools, const char *reason, ...) {
    if (tools->observer.stopped) {
        return;
    }
    va_list arguments;
    va_start(arguments, reason);
    vsnprintf(tools->debugger.reason, sizeof tools->debugger.reason, reason, arguments);
    va_end(arguments);
    tools->observer.stopped = true;
    tools->debugger.goal = GOAL_NONE;
}

// Breakpoints

bool granule_breakpoint_add(Granule *machine, GranuleBreakpoint point) {
    Tools *tools = tools_attach(machine);
    if (!tools || tools->debugger.count == GRANULE_MAX_BREAKPOINTS) {
        return false;
    }
    point.last = point.last < point.first ? point.first : point.last;
    tools->debugger.points[tools->debugger.count++] = point;
    return true;
}

bool granule_breakpoint(const Granule *machine, int index, GranuleBreakpoint *point) {
    const Tools *tools = tools_of(machine);
    if (!tools || index < 0 || index >= tools->debugger.count) {
        return false;
    }
    *point = tools->debugger.points[index];
    return true;
}

bool granule_breakpoint_remove(Granule *machine, int index) {
    GranuleBreakpoint point;
    if (!granule_breakpoint(machine, index, &point)) {
        return false;
    }
    Debugger *debugger = &tools_of(machine)->debugger;
    memmove(debugger->points + index, debugger->points + index + 1,
            (size_t)(--debugger->count - index) * sizeof point);
    devices_connect(machine);
    return true;
}

static bool hits(const Debugger *debugger, GranuleBreakKind kind, uint16_t address) {
    for (int i = 0; i < debugger->count; i++) {
        const GranuleBreakpoint *point = &debugger->points[i];
        if (point->kind == kind && address >= point->first && address <= point->last) {
            return true;
        }
    }
    return false;
}

bool debugger_active(const Debugger *debugger) {
    return debugger->count > 0 || debugger->goal != GOAL_NONE;
}

void debugger_set_traps(Granule *m) {
    const Debugger *debugger = &tools_of(m)->debugger;
    for (const GranuleBreakpoint *p = debugger->points; p < debugger->points + debugger->count;
         p++) {
        const uint8_t trap = p->kind == GRANULE_BREAK_READ    ? Z80_TRAP_READ
                             : p->kind == GRANULE_BREAK_WRITE ? Z80_TRAP_WRITE
                                                              : 0;
        for (int address = p->first; trap && address <= p->last; address++) {
            m->cpu.traps[address] |= trap;
        }
    }
}

void debugger_note_access(Granule *m, GranuleBreakKind kind, uint16_t address, uint8_t value) {
    static const char *const words[] = {[GRANULE_BREAK_READ] = "read from",
                                        [GRANULE_BREAK_WRITE] = "written to",
                                        [GRANULE_BREAK_IN] = "read from port",
                                        [GRANULE_BREAK_OUT] = "written to port"};
    Tools *tools = tools_of(m);
    if (hits(&tools->debugger, kind, address)) {
        stop(tools, "%02X %s %0*X by the instruction at %04X", value, words[kind],
             kind >= GRANULE_BREAK_IN ? 2 : 4, address, tools->debugger.last_pc);
    }
}

// Stepping

bool debugger_before_step(Granule *m) {
    Tools *tools = tools_of(m);
    Debugger *debugger = &tools->debugger;
    const Z80State *cpu = &m->cpu.state;
    debugger->last_pc = (uint16_t)cpu->main.pc;
    debugger->last_sp = (uint16_t)cpu->main.sp;
    debugger->interrupting = z80_interrupt_due(cpu);
    if (debugger->interrupting) {
        debugger->interrupted_pc = debugger->last_pc;
        debugger->interrupted_sp = debugger->last_sp;
    } else if (now(m) != debugger->excused_at && cpu->after != Z80_AFTER_HALT &&
               hits(debugger, GRANULE_BREAK_EXECUTE, debugger->last_pc)) {
        stop(tools, "breakpoint");
    }
    return !tools->observer.stopped;
}

static bool mnemonic_is(const Granule *m, uint16_t address, const char *start) {
    return strncmp(granule_disassemble(m, address).text, start, strlen(start)) == 0;
}

static bool has_entered_routine(const Granule *m, const Debugger *debugger) {
    return m->cpu.state.main.sp == (uint16_t)(debugger->last_sp - 2) &&
           (debugger->interrupting || mnemonic_is(m, debugger->last_pc, "CALL") ||
            mnemonic_is(m, debugger->last_pc, "RST"));
}

// A routine may also return by popping its address and jumping through a register. The end of an
// interrupt handler that ran within it does not count.
static bool has_returned(const Granule *m, const Debugger *debugger) {
    const Z80Registers *r = &m->cpu.state.main;
    const bool risen = (int16_t)(r->sp - debugger->goal_sp) > 0;
    const bool resumed = r->pc == debugger->interrupted_pc && r->sp == debugger->interrupted_sp;
    return risen && !resumed && !debugger->interrupting &&
           ((r->sp != debugger->last_sp && mnemonic_is(m, debugger->last_pc, "RET")) ||
            mnemonic_is(m, debugger->last_pc, "JP ("));
}

static void await_return(const Granule *m, Debugger *debugger) {
    debugger->goal = GOAL_RETURN;
    debugger->goal_sp = (uint16_t)m->cpu.state.main.sp;
    debugger->interrupted_pc = debugger->interrupted_sp = 0;
}

void debugger_after_step(Granule *m) {
    Tools *tools = tools_of(m);
    Debugger *debugger = &tools->debugger;
    if (debugger->goal == GOAL_OVER && has_entered_routine(m, debugger)) {
        await_return(m, debugger);
    } else if (debugger->goal == GOAL_STEP || debugger->goal == GOAL_OVER ||
               (debugger->goal == GOAL_RETURN && has_returned(m, debugger)) ||
               (debugger->goal == GOAL_REACH && m->cpu.state.main.pc == debugger->goal_pc)) {
        stop(tools, "step");
    }
}

static bool is_loop(const Granule *m, uint16_t address) {
    const bool repeats =
        granule_peek(m, address) == 0xED && (granule_peek(m, address + 1) & 0xF4) == 0xB0;
    return repeats || mnemonic_is(m, address, "DJNZ");
}

void granule_debug_go(Granule *machine, GranuleGo how) {
    Tools *tools = tools_attach(machine);
    if (!tools) {
        return;
    }
    Debugger *debugger = &tools->debugger;
    const uint16_t pc = (uint16_t)machine->cpu.state.main.pc;
    tools->observer.stopped = false;
    debugger->excused_at = now(machine);
    debugger->goal_pc = pc + 2; // past either kind of loop
    debugger->goal = how != GRANULE_GO_OVER ? GOAL_NONE
                     : is_loop(machine, pc) ? GOAL_REACH
                                            : GOAL_OVER;
    if (how == GRANULE_GO_OUT) {
        await_return(machine, debugger);
    }
}

void granule_debug_step(Granule *machine) {
    granule_debug_go(machine, GRANULE_GO);
    if (tools_of(machine)) {
        tools_of(machine)->debugger.goal = GOAL_STEP;
        tools_run(machine, NEVER);
    }
}

void granule_debug_stop(Granule *machine) {
    Tools *tools = tools_attach(machine);
    if (tools) {
        tools->observer.stopped = false; // so that the reason is replaced
        stop(tools, "stopped");
    }
}

const char *granule_debug_stopped(const Granule *machine) {
    const Tools *tools = tools_of(machine);
    return tools && tools->observer.stopped ? tools->debugger.reason : NULL;
}

void granule_debug_close(Granule *machine) {
    while (granule_breakpoint_remove(machine, 0)) {
    }
    granule_trace(machine, 0);
    granule_debug_go(machine, GRANULE_GO);
}
