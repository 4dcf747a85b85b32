// The debugger. It costs nothing until something is set, and the guest cannot tell that it is
// there.
#ifndef GRANULE_DEBUG_H
#define GRANULE_DEBUG_H

#include "granule/common.h"

// Registers

typedef enum {
    GRANULE_AF,
    GRANULE_BC,
    GRANULE_DE,
    GRANULE_HL,
    GRANULE_IX,
    GRANULE_IY,
    GRANULE_SP,
    GRANULE_PC,
    GRANULE_AF2,
    GRANULE_BC2,
    GRANULE_DE2,
    GRANULE_HL2,
    GRANULE_IR,
    GRANULE_REGISTERS,
} GranuleRegister;

// "AF", "HL'" and so on.
const char *granule_register_name(GranuleRegister which);
uint16_t granule_register(const Granule *machine, GranuleRegister which);
void granule_set_register(Granule *machine, GranuleRegister which, uint16_t value);
bool granule_interrupts_enabled(const Granule *machine);
// The cylinder under a drive's head, and the side that is selected.
int granule_drive_cylinder(const Granule *machine, int drive);
int granule_drive_side(const Granule *machine);

// Names and code

enum { GRANULE_SYMBOL_SIZE = 48 };

// The name of an address: a ROM or DOS entry point, or a symbol of whichever parts of Granule's own
// ROM and DOS are in memory. With `nearby`, "name+3" will do. False, and "", if there is none.
bool granule_symbol(const Granule *machine, uint16_t address, bool nearby,
                    char name[GRANULE_SYMBOL_SIZE]);
// Reads an address: a symbol (@OPEN), a register (HL) or hexadecimal (4424, 4424H, 0x4424,
// X'4424'), with any "+" or "-" of further ones.
bool granule_parse_address(const Granule *machine, const char *text, uint16_t *address,
                           GranuleMessage *message);

typedef struct {
    int length; // 1 to 4
    char text[GRANULE_SYMBOL_SIZE + 16];
} GranuleInstruction;

// With addresses by name where they have one: "CALL @OPEN".
GranuleInstruction granule_disassemble(const Granule *machine, uint16_t address);

// Breakpoints and watchpoints

typedef enum {
    GRANULE_BREAK_EXECUTE, // stops before the instruction; the others stop after it
    GRANULE_BREAK_READ,
    GRANULE_BREAK_WRITE,
    GRANULE_BREAK_IN, // the address is a port, 0 to FFH
    GRANULE_BREAK_OUT,
} GranuleBreakKind;

typedef struct {
    GranuleBreakKind kind;
    uint16_t first, last;
} GranuleBreakpoint;

enum { GRANULE_MAX_BREAKPOINTS = 64 };

// False if there is no room.
bool granule_breakpoint_add(Granule *machine, GranuleBreakpoint point);
// They are numbered from 0 in the order they were added. False past the last.
bool granule_breakpoint(const Granule *machine, int index, GranuleBreakpoint *point);
bool granule_breakpoint_remove(Granule *machine, int index);

// Stopping and going

// Why the machine is stopped, or NULL if it is not. A stop ends granule_run early, and until the
// machine is let go granule_run does nothing.
const char *granule_debug_stopped(const Granule *machine);
void granule_debug_stop(Granule *machine);
// Executes one instruction, or takes one interrupt, at once, and leaves the machine stopped.
void granule_debug_step(Granule *machine);

typedef enum {
    GRANULE_GO,      // until a breakpoint
    GRANULE_GO_OVER, // one instruction, but all of a call, an interrupt or a DJNZ or block loop
    GRANULE_GO_OUT,  // until the present routine returns
} GranuleGo;

// Lets the machine go; the host then calls granule_run as usual.
void granule_debug_go(Granule *machine, GranuleGo how);
// Removes every breakpoint, ends tracing, and lets the machine go.
void granule_debug_close(Granule *machine);

// Tracing

enum {
    GRANULE_TRACE_DOS = 1, // calls to the DOS's entry points, and RST 28H requests
    GRANULE_TRACE_FDC = 2, // commands to the disk controller
};

// The bits for a list such as "dos,fdc", or 0 if it is not one.
unsigned granule_trace_parse(const char *list);
// False if memory runs out.
bool granule_trace(Granule *machine, unsigned what);
// Takes the oldest unread line, which is printable ASCII and valid until the next call; NULL if
// there is none. The latest 4,096 are kept.
const char *granule_trace_line(Granule *machine);

// Commands

// Carries out a line of the debugger's command language ("help" describes it), passing each line
// of the answer to `print`. False if the line is wrong: the message says why. After a command that
// lets the machine go, the host runs it, and may give the command "where" once it has stopped.
bool granule_debug_command(Granule *machine, const char *line,
                           void (*print)(void *context, const char *line), void *context,
                           GranuleMessage *message);

#endif
