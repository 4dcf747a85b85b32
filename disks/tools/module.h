// A linked Z80 module, and the load records that are made of it.
#ifndef TOOLS_MODULE_H
#define TOOLS_MODULE_H

#include "media/program.h"
#include "tool.h"

enum {
    RECORD_DATA = 0x01,
    RECORD_ENTRY = 0x02,
    RECORD_MEMBER_END = 0x04,
    RECORD_MEMBER = 0x08,
    RECORD_DIRECTORY_END = 0x0A,
};

enum { SYMBOL_LIMIT = 1024, SYMBOL_SIZE = 64 };

typedef struct {
    char name[SYMBOL_SIZE];
    uint16_t value;
} Symbol;

typedef struct {
    const char *path;
    Program memory;
    Symbol symbols[SYMBOL_LIMIT];
    int symbol_count;
} Module;

// Reads PATH.hex and PATH.sym. The caller frees the module.
Module *module_read(const char *path);
uint16_t module_symbol(const Module *module, const char *name);

// Appends the module as data records, or as a whole load module that starts at `start`.
void module_append_data(const Module *module, Buffer *file);
void module_append_program(const Module *module, Buffer *file);
// Appends its bytes as they are, from `start` on.
void module_append_raw(const Module *module, Buffer *file);

#endif
