// The machine's insides as lines of text.
#include <string.h>

#include "debug/commands.h"
#include "machine/machine.h"
#include "media/bytes.h"

const char *const break_kind_names[] = {"execute", "read", "write", "in", "out"};

static void add_name(Line *line, const Command *c, uint16_t address, bool nearby) {
    char name[GRANULE_SYMBOL_SIZE];
    if (granule_symbol(c->machine, address, nearby, name)) {
        line_add(line, "  %s", name);
    }
}

// Returns the instruction's length.
static int show_instruction(const Command *c, uint16_t address, bool nearby) {
    const GranuleInstruction instruction = granule_disassemble(c->machine, address);
    Line bytes = {""};
    for (int i = 0; i < instruction.length; i++) {
        line_add(&bytes, "%02X", granule_peek(c->machine, (uint16_t)(address + i)));
    }
    char name[GRANULE_SYMBOL_SIZE];
    granule_symbol(c->machine, address, nearby, name);
    Line line = {""};
    line_add(&line, "%04X  %-8s  %-24s %s", address, bytes.text, name, instruction.text);
    c->print(c->context, line.text);
    return instruction.length;
}

bool show_place(Command *c) {
    const char *reason = granule_debug_stopped(c->machine);
    if (reason && strcmp(reason, "step") != 0 && strcmp(reason, "stopped") != 0) {
        Line line = {""};
        line_add(&line, "Stopped: %s", reason);
        c->print(c->context, line.text);
    }
    show_instruction(c, granule_register(c->machine, GRANULE_PC), true);
    return true;
}

bool show_registers(Command *c) {
    Line lines[2] = {{""}, {""}};
    for (GranuleRegister which = 0; which < GRANULE_REGISTERS; which++) {
        line_add(&lines[which > GRANULE_PC], "%s=%04X ", granule_register_name(which),
                 granule_register(c->machine, which));
    }
    for (int bit = 7; bit >= 0; bit--) {
        const bool set = granule_register(c->machine, GRANULE_AF) >> bit & 1;
        line_add(&lines[0], "%c", set ? "CNP3H5ZS"[bit] : '-');
    }
    line_add(&lines[1], "IM %d %s T=%llu", c->machine->cpu.state.im,
             granule_interrupts_enabled(c->machine) ? "EI" : "DI",
             (unsigned long long)granule_clock(c->machine));
    c->print(c->context, lines[0].text);
    c->print(c->context, lines[1].text);
    return true;
}

bool show_code(Command *c) {
    uint16_t address = granule_register(c->machine, GRANULE_PC);
    int count = 12;
    const bool ok = command_address(c, 0, &address) && command_count(c, 1, Z80_MEMORY, &count);
    while (ok && count-- > 0) {
        address += show_instruction(c, address, false);
    }
    return ok;
}

bool show_memory(Command *c) {
    enum { ROW = 16 };
    uint16_t address = 0;
    int count = 4 * ROW;
    const bool ok = command_address(c, 0, &address) && command_count(c, 1, Z80_MEMORY, &count);
    for (; ok && count > 0; count -= ROW, address += ROW) {
        Line hex = {""};
        Line text = {""};
        for (int i = 0; i < min_int(count, ROW); i++) {
            const uint8_t byte = granule_peek(c->machine, (uint16_t)(address + i));
            line_add(&hex, "%02X ", byte);
            line_add(&text, "%c", ascii_printable(byte) ? byte : '.');
        }
        Line line = {""};
        line_add(&line, "%04X  %-48s %s", address, hex.text, text.text);
        c->print(c->context, line.text);
    }
    return ok;
}

bool show_stack(Command *c) {
    int count = 8;
    const bool ok = command_count(c, 0, Z80_MEMORY / 2, &count);
    for (uint16_t sp = granule_register(c->machine, GRANULE_SP); ok && count-- > 0; sp += 2) {
        Line line = {""};
        line_add(&line, "%04X  %04X", sp, peek_word(c->machine, sp));
        add_name(&line, c, peek_word(c->machine, sp), true);
        c->print(c->context, line.text);
    }
    return ok;
}

bool show_points(Command *c) {
    GranuleBreakpoint point;
    for (int i = 0; granule_breakpoint(c->machine, i, &point); i++) {
        const int digits = point.kind >= GRANULE_BREAK_IN ? 2 : 4;
        Line line = {""};
        line_add(&line, "%d  %s %0*X", i + 1, break_kind_names[point.kind], digits, point.first);
        if (point.last != point.first) {
            line_add(&line, " to %0*X", digits, point.last);
        }
        if (digits == 4) {
            add_name(&line, c, point.first, false);
        }
        c->print(c->context, line.text);
    }
    return true;
}

bool show_screen(Command *c) {
    char text[GRANULE_SCREEN_TEXT_SIZE];
    granule_screen_text(c->machine, text);
    for (char *line = text, *end = NULL; (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        c->print(c->context, line);
    }
    return true;
}
