#include "module.h"

#include <stdlib.h>
#include <string.h>

enum {
    MEMORY_SIZE = 0x10000,
    LONGEST_DATA = 256,
    HEX_DATA_RECORD = 0,
    LINE_SIZE = 600,
};

static unsigned hex_field(const char *text, size_t digits) {
    char field[8] = {0};
    memcpy(field, text, digits);
    return (unsigned)strtoul(field, NULL, 16);
}

// A line of Intel hex is a colon, a count, an address, a type and the data.
static void read_memory(Module *module) {
    FILE *file = open_file(module->path, ".hex", "r");
    for (char line[LINE_SIZE] = {0}; fgets(line, sizeof line, file);) {
        const unsigned count = hex_field(line + 1, 2);
        const unsigned address = hex_field(line + 3, 4);
        for (unsigned i = 0; hex_field(line + 7, 2) == HEX_DATA_RECORD && i < count; i++) {
            module->memory.bytes[(uint16_t)(address + i)] = (uint8_t)hex_field(line + 9 + 2 * i, 2);
            module->memory.loaded[(uint16_t)(address + i)] = true;
        }
    }
    fclose(file);
}

static void read_symbols(Module *module) {
    FILE *file = open_file(module->path, ".sym", "r");
    for (char line[LINE_SIZE]; fgets(line, sizeof line, file);) {
        if (module->symbol_count == SYMBOL_LIMIT) {
            die("%s has too many symbols", module->path);
        }
        Symbol *symbol = &module->symbols[module->symbol_count];
        char *rest = NULL;
        symbol->value = (uint16_t)strtoul(line, &rest, 16);
        module->symbol_count += rest != line && sscanf(rest, " %*c %63s", symbol->name) == 1;
    }
    fclose(file);
}

Module *module_read(const char *path) {
    Module *module = calloc(1, sizeof *module);
    if (!module) {
        die("out of memory");
    }
    module->path = path;
    read_memory(module);
    read_symbols(module);
    return module;
}

uint16_t module_symbol(const Module *module, const char *name) {
    for (int i = 0; i < module->symbol_count; i++) {
        if (strcmp(module->symbols[i].name, name) == 0) {
            return module->symbols[i].value;
        }
    }
    die("%s does not define %s", module->path, name);
}

static int loaded_run(const Module *module, int address, int limit) {
    int length = 0;
    while (length < limit && address + length < MEMORY_SIZE &&
           module->memory.loaded[address + length]) {
        length++;
    }
    return length;
}

void module_append_data(const Module *module, Buffer *file) {
    for (int address = 0; address < MEMORY_SIZE;) {
        const int length = loaded_run(module, address, LONGEST_DATA);
        if (length > 0) {
            APPEND_BYTES(file, RECORD_DATA, (uint8_t)(length + 2), WORD_BYTES(address));
            append(file, module->memory.bytes + address, (size_t)length);
        }
        address += length > 0 ? length : 1;
    }
}

void module_append_program(const Module *module, Buffer *file) {
    const uint16_t start = module_symbol(module, "start");
    module_append_data(module, file);
    APPEND_BYTES(file, RECORD_ENTRY, 2, WORD_BYTES(start));
}

void module_append_raw(const Module *module, Buffer *file) {
    const uint16_t start = module_symbol(module, "start");
    append(file, module->memory.bytes + start, (size_t)loaded_run(module, start, MEMORY_SIZE));
}
