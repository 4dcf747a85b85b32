// The debugger's command language: splitting a line, and the commands that change things.
#include "debug/commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "granule.h"
#include "media/message.h"

enum { MOST_STEPS = 1000000 };

bool command_address(Command *c, int index, uint16_t *address) {
    return index >= c->count ||
           granule_parse_address(c->machine, c->words[index], address, c->message);
}

bool command_count(Command *c, int index, int most, int *count) {
    if (index >= c->count) {
        return true;
    }
    char *end = NULL;
    const long value = strtol(c->words[index], &end, 10);
    if (*end || value < 1 || value > most) {
        return message_set(c->message, "\"%s\" is not a number from 1 to %d", c->words[index],
                           most);
    }
    *count = (int)value;
    return true;
}

static bool stepping_is_interrupted(const Command *c) {
    return strcmp(granule_debug_stopped(c->machine), "step") != 0;
}

static bool step(Command *c) {
    int count = 1;
    if (!command_count(c, 0, MOST_STEPS, &count)) {
        return false;
    }
    do {
        granule_debug_step(c->machine);
    } while (--count > 0 && granule_debug_stopped(c->machine) && !stepping_is_interrupted(c));
    return show_place(c);
}

static bool back(Command *c) {
    int count = 1;
    if (!command_count(c, 0, MOST_STEPS, &count)) {
        return false;
    }
    granule_debug_stop(c->machine);
    while (count-- > 0) {
        if (!granule_step_back(c->machine)) {
            return message_set(c->message, "the history goes back no further");
        }
    }
    return show_place(c);
}

static bool rewind_seconds(Command *c) {
    char *end = NULL;
    const double t_states = strtod(c->words[0], &end) * GRANULE_CLOCK_HZ;
    const uint64_t clock = granule_clock(c->machine);
    if (*end || !(t_states >= 0)) {
        return message_set(c->message, "\"%s\" is not a number of seconds", c->words[0]);
    }
    granule_debug_stop(c->machine);
    if (!granule_rewind_to(c->machine, t_states < (double)clock ? clock - (uint64_t)t_states : 0)) {
        return message_set(c->message, "no history is being recorded");
    }
    return show_place(c);
}

static bool go_on(Command *c) {
    granule_debug_go(c->machine, GRANULE_GO);
    return true;
}

static bool go_over(Command *c) {
    granule_debug_go(c->machine, GRANULE_GO_OVER);
    return true;
}

static bool go_out(Command *c) {
    granule_debug_go(c->machine, GRANULE_GO_OUT);
    return true;
}

static bool stop(Command *c) {
    granule_debug_stop(c->machine);
    return show_place(c);
}

// The words from `index` are an address and perhaps a last one.
static bool add_point(Command *c, GranuleBreakKind kind, int index) {
    GranuleBreakpoint point = {kind, 0, 0};
    if (!command_address(c, index, &point.first) || !command_address(c, index + 1, &point.last)) {
        return false;
    }
    if (kind >= GRANULE_BREAK_IN && (point.first | point.last) > UINT8_MAX) {
        return message_set(c->message, "a port is a number up to FF");
    }
    if (index + 1 < c->count && point.last < point.first) {
        return message_set(c->message, "the range ends before it begins");
    }
    return granule_breakpoint_add(c->machine, point) ||
           message_set(c->message, "there is room for only %d breakpoints",
                       GRANULE_MAX_BREAKPOINTS);
}

static bool add_break(Command *c) {
    return add_point(c, GRANULE_BREAK_EXECUTE, 0);
}

static bool add_watch(Command *c) {
    for (GranuleBreakKind kind = GRANULE_BREAK_READ; c->count > 1 && kind <= GRANULE_BREAK_OUT;
         kind++) {
        if (strcasecmp(c->words[0], break_kind_names[kind]) == 0) {
            return add_point(c, kind, 1);
        }
    }
    return add_point(c, GRANULE_BREAK_WRITE, 0);
}

static bool delete_points(Command *c) {
    int number = 1;
    if (c->count == 0) {
        while (granule_breakpoint_remove(c->machine, 0)) {
        }
        return true;
    }
    return command_count(c, 0, GRANULE_MAX_BREAKPOINTS, &number) &&
           (granule_breakpoint_remove(c->machine, number - 1) ||
            message_set(c->message, "there is no breakpoint %d", number));
}

static bool set_register(Command *c) {
    uint16_t value = 0;
    if (!command_address(c, 1, &value)) {
        return false;
    }
    const char *wanted = c->words[0];
    for (GranuleRegister which = 0; which < GRANULE_REGISTERS; which++) {
        const char *name = granule_register_name(which);
        const uint16_t old = granule_register(c->machine, which);
        const bool has_halves = (which <= GRANULE_HL || which == GRANULE_IR) && !wanted[1];
        const bool high = has_halves && strncasecmp(wanted, name, 1) == 0;
        const bool low = has_halves && strncasecmp(wanted, name + 1, 1) == 0;
        if ((high || low) && value > UINT8_MAX) {
            return message_set(c->message, "%s holds only a byte", wanted);
        }
        if (high || low || strcasecmp(wanted, name) == 0) {
            granule_set_register(c->machine, which,
                                 high  ? value << 8 | (old & 0xFF)
                                 : low ? (old & 0xFF00) | value
                                       : value);
            return true;
        }
    }
    return message_set(c->message, "\"%s\" is not a register", wanted);
}

static bool poke(Command *c) {
    uint16_t values[COMMAND_WORDS] = {0};
    for (int i = 0; i < c->count; i++) {
        if (!command_address(c, i, &values[i])) {
            return false;
        }
        if (i > 0 && values[i] > UINT8_MAX) {
            return message_set(c->message, "\"%s\" is more than a byte", c->words[i]);
        }
    }
    for (int i = 1; i < c->count; i++) {
        const uint16_t address = values[0] + i - 1;
        const uint8_t old = granule_peek(c->machine, address);
        granule_poke(c->machine, address, (uint8_t)values[i]);
        if (old != values[i] && granule_peek(c->machine, address) == old) {
            return message_set(c->message, "there is no RAM at %04X", address);
        }
    }
    return true;
}

static bool trace(Command *c) {
    const unsigned what = granule_trace_parse(c->rest);
    if (what == 0 && strcasecmp(c->words[0], "off") != 0) {
        return message_set(c->message, "trace dos, fdc, both or off");
    }
    return granule_trace(c->machine, what) || message_out_of_memory(c->message);
}

static bool type(Command *c) {
    return granule_type_script(c->machine, c->rest, c->message);
}

static bool reset(Command *c) {
    granule_reset(c->machine);
    return true;
}

static bool help(Command *c);

static const struct {
    const char *name, *brief;
    int fewest, most;
    bool (*run)(Command *c);
    const char *usage, *purpose;
} commands[] = {
    {"step", "s", 0, 1, step, "[COUNT]", "execute instructions"},
    {"next", "n", 0, 0, go_over, "", "step over a call, an interrupt or a loop"},
    {"finish", "f", 0, 0, go_out, "", "step out of this routine"},
    {"back", "bk", 0, 1, back, "[COUNT]", "step back"},
    {"rewind", "", 1, 1, rewind_seconds, "SECONDS", "go back in time"},
    {"continue", "c", 0, 0, go_on, "", "run to a breakpoint"},
    {"stop", "", 0, 0, stop, "", "stop running"},
    {"break", "b", 1, 2, add_break, "ADDRESS [LAST]", "stop before executing there"},
    {"watch", "w", 1, 3, add_watch, "[read|write|in|out] ADDRESS [LAST]", "stop after an access"},
    {"points", "p", 0, 0, show_points, "", "list the breakpoints and watchpoints"},
    {"delete", "", 0, 1, delete_points, "[NUMBER]", "remove one of them, or all"},
    {"where", "", 0, 0, show_place, "", "show the next instruction"},
    {"registers", "r", 0, 0, show_registers, "", "show the registers"},
    {"set", "", 2, 2, set_register, "REGISTER VALUE", "change a register"},
    {"disassemble", "d", 0, 2, show_code, "[ADDRESS [COUNT]]", "list instructions"},
    {"memory", "m", 1, 2, show_memory, "ADDRESS [COUNT]", "show bytes"},
    {"poke", "", 2, COMMAND_WORDS, poke, "ADDRESS BYTE...", "change bytes"},
    {"stack", "k", 0, 1, show_stack, "[COUNT]", "show the stack"},
    {"screen", "", 0, 0, show_screen, "", "show the screen"},
    {"trace", "t", 1, 2, trace, "dos|fdc|off ...", "log DOS calls and controller commands"},
    {"type", "", 1, INT16_MAX, type, "TEXT", "queue keys; \\n is ENTER"},
    {"reset", "", 0, 0, reset, "", "press the reset button"},
    {"help", "?", 0, 1, help, "", "show this list"},
};
enum { COMMANDS = sizeof commands / sizeof *commands };

static bool help(Command *c) {
    for (int i = 0; i < COMMANDS; i++) {
        Line line = {""};
        line_add(&line, "%-2s %s %-*s %s", commands[i].brief, commands[i].name,
                 40 - (int)strlen(commands[i].name), commands[i].usage, commands[i].purpose);
        c->print(c->context, line.text);
    }
    c->print(c->context, "Addresses and values are hexadecimal, symbols (@OPEN) or registers, "
                         "joined by + or -. Counts are decimal.");
    return true;
}

// Words past the last that fits are counted but not kept.
static void split(Command *c, const char *text) {
    static const char separators[] = " \t\r\n,=";
    for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
        const size_t length = strcspn(text, separators);
        if (c->count < COMMAND_WORDS) {
            snprintf(c->words[c->count], sizeof c->words[0], "%.*s", (int)length, text);
        }
        c->count++;
        text += length;
    }
}

bool granule_debug_command(Granule *machine, const char *line,
                           void (*print)(void *context, const char *line), void *context,
                           GranuleMessage *message) {
    Command c = {.machine = machine, .print = print, .context = context, .message = message};
    char name[16];
    line += strspn(line, " \t");
    const size_t length = strcspn(line, " \t\r\n");
    snprintf(name, sizeof name, "%.*s", (int)length, line);
    message_clear(message);
    if (length == 0 || line[0] == '#') {
        return true;
    }
    c.rest = line + length + (line[length] != '\0');
    split(&c, c.rest);
    for (int i = 0; i < COMMANDS; i++) {
        if (strcasecmp(name, commands[i].name) == 0 || strcasecmp(name, commands[i].brief) == 0) {
            return c.count >= commands[i].fewest && c.count <= commands[i].most
                       ? commands[i].run(&c)
                       : message_set(message, "usage: %s %s", commands[i].name, commands[i].usage);
        }
    }
    return message_set(message, "unknown command \"%s\"; try help", name);
}
