// What the debugger's commands share.
#ifndef DEBUG_COMMANDS_H
#define DEBUG_COMMANDS_H

#include "debug/line.h"
#include "granule/debug.h"

enum { COMMAND_WORDS = 33 };

typedef struct {
    Granule *machine;
    const char *rest; // the line after the command's name
    char words[COMMAND_WORDS][2 * GRANULE_SYMBOL_SIZE];
    int count;
    void (*print)(void *context, const char *line);
    void *context;
    GranuleMessage *message;
} Command;

// Each reads word `index` if there is one, and otherwise leaves the result alone.
bool command_address(Command *c, int index, uint16_t *address);
bool command_count(Command *c, int index, int most, int *count);

extern const char *const break_kind_names[];

// The commands that only show things, in views.c.
bool show_place(Command *c);
bool show_registers(Command *c);
bool show_code(Command *c);
bool show_memory(Command *c);
bool show_stack(Command *c);
bool show_points(Command *c);
bool show_screen(Command *c);

#endif
