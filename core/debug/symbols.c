// Names for addresses, and addresses for names.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "debug/entries.h"
#include "debug/tools.h"
#include "media/message.h"
#include "z80/disassemble.h"

enum { SAMPLES = 16, ADDRESS_DIGITS = 4, NEAR = 0x80, SMALLEST_NAMED_NUMBER = 0x3000 };

// The ROM, or one part of the DOS. Overlays and commands share addresses, so a module's names count
// only while most of its sample words are in memory.
typedef struct {
    struct {
        uint16_t address, word; // unused if the word is 0
    } samples[SAMPLES];
    uint32_t
        line; // where it starts in symbols.txt. A symbol is four hex digits, a name and a space
} Module;

static const Module modules[] = {
#include "symbols.inc"
};
enum { MODULES = sizeof modules / sizeof *modules };

typedef struct {
    uint16_t address;
    const char *name;
    int length;
} Symbol;

// The first modules are the models' ROMs, which have too much in common for samples to tell.
// The names would be a tenth of the page's download, so there the debugger fetches them.
static const char *symbols_of(const Granule *m, const Module *module) {
#ifdef __wasm__
    const char *text = tools_of(m) ? tools_of(m)->symbols : NULL;
    return text ? text + module->line : "\n";
#else
    (void)m;
    static const char text[] =
#include "symbols.txt.inc"
        ;
    return text + module->line;
#endif
}

static bool in_memory(const Granule *m, const Module *module) {
    if (module - modules < GRANULE_MODELS && module - modules != (int)m->config.model) {
        return false;
    }
    int balance = 0;
    for (int i = 0; i < SAMPLES && module->samples[i].word; i++) {
        balance += peek_word(m, module->samples[i].address) == module->samples[i].word ? 1 : -1;
    }
    return balance > 0;
}

static bool next_symbol(const char **list, Symbol *symbol) {
    if (**list == '\n') {
        return false;
    }
    char digits[ADDRESS_DIGITS + 1] = "";
    memcpy(digits, *list, ADDRESS_DIGITS);
    const char *name = *list + ADDRESS_DIGITS;
    *symbol = (Symbol){(uint16_t)strtoul(digits, NULL, 16), name, (int)strcspn(name, " ")};
    *list = name + symbol->length + 1;
    return true;
}

// The last symbol at or before an address; its name is NULL if there is none.
static Symbol preceding(const Granule *m, uint16_t address) {
    const Entry *entry = entry_at(m, address);
    if (entry) {
        return (Symbol){address, entry->name, (int)strlen(entry->name)};
    }
    Symbol best = {0};
    for (const Module *module = modules; module < modules + MODULES; module++) {
        if (!in_memory(m, module)) {
            continue;
        }
        const char *list = symbols_of(m, module);
        for (Symbol symbol; next_symbol(&list, &symbol) && symbol.address <= address;) {
            best = !best.name || symbol.address > best.address ? symbol : best;
        }
    }
    return best;
}

bool granule_symbol(const Granule *machine, uint16_t address, bool nearby,
                    char name[GRANULE_SYMBOL_SIZE]) {
    const Symbol symbol = preceding(machine, address);
    const unsigned offset = address - symbol.address;
    name[0] = '\0';
    if (symbol.name && offset <= (nearby ? NEAR : 0U)) {
        snprintf(name, GRANULE_SYMBOL_SIZE, offset ? "%.*s+%X" : "%.*s", symbol.length, symbol.name,
                 offset);
    }
    return name[0];
}

static bool is_named(const char *word, const char *name, size_t length) {
    return strlen(word) == length && strncasecmp(word, name, length) == 0;
}

// A module that is in memory comes before one that is not.
static bool find_in_modules(const Granule *m, const char *word, uint16_t *address) {
    for (int any = 0; any < 2; any++) {
        for (const Module *module = modules; module < modules + MODULES; module++) {
            const char *list = symbols_of(m, module);
            for (Symbol symbol; next_symbol(&list, &symbol);) {
                if (is_named(word, symbol.name, (size_t)symbol.length) &&
                    (any || in_memory(m, module))) {
                    *address = symbol.address;
                    return true;
                }
            }
        }
    }
    return false;
}

static bool parse_number(const char *word, uint16_t *value) {
    word += strncasecmp(word, "X'", 2) == 0 || strncasecmp(word, "0x", 2) == 0 ? 2 : *word == '$';
    const size_t digits = strspn(word, "0123456789ABCDEFabcdef");
    const unsigned long number = digits > 0 ? strtoul(word, NULL, 16) : 0;
    *value = (uint16_t)number;
    return digits > 0 && number <= UINT16_MAX &&
           (!word[digits] || (strchr("Hh'", word[digits]) && !word[digits + 1]));
}

// BC and DE are registers; as numbers they are written 0BC and 0DE.
static bool parse_term(const Granule *m, const char *word, uint16_t *value) {
    for (GranuleRegister which = 0; which < GRANULE_REGISTERS; which++) {
        if (strcasecmp(word, granule_register_name(which)) == 0) {
            *value = granule_register(m, which);
            return true;
        }
    }
    for (const Entry *entry = entries; entry->name; entry++) {
        if (strcasecmp(word, entry->name) == 0 && entry_suits_model(m, entry)) {
            *value = entry->address;
            return true;
        }
    }
    return parse_number(word, value) || find_in_modules(m, word, value);
}

bool granule_parse_address(const Granule *machine, const char *text, uint16_t *address,
                           GranuleMessage *message) {
    message_clear(message);
    *address = 0;
    for (char sign = '+'; sign; sign = *text++) {
        char word[GRANULE_SYMBOL_SIZE];
        text += strspn(text, " ");
        const size_t length = strcspn(text, "+- ");
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        text += length + strspn(text + length, " ");
        uint16_t value = 0;
        if (!parse_term(machine, word, &value) || (*text && !strchr("+-", *text))) {
            return message_set(
                message, "\"%s\" is not a symbol, a register or a hexadecimal number up to FFFF",
                word);
        }
        *address += sign == '+' ? value : -value;
    }
    return true;
}

GranuleInstruction granule_disassemble(const Granule *machine, uint16_t address) {
    uint8_t bytes[Z80_LONGEST];
    for (int i = 0; i < Z80_LONGEST; i++) {
        bytes[i] = granule_peek(machine, (uint16_t)(address + i));
    }
    const Z80Instruction plain = z80_disassemble(bytes, address);
    const char *mark = strchr(plain.text, Z80_WORD_MARK);
    char word[GRANULE_SYMBOL_SIZE] = "";
    const bool may_be_named = plain.is_address || plain.word >= SMALLEST_NAMED_NUMBER;
    if (mark && !(may_be_named && granule_symbol(machine, plain.word, false, word))) {
        snprintf(word, sizeof word, plain.word >= 0xA000 ? "0%04XH" : "%04XH", plain.word);
    }
    GranuleInstruction instruction = {.length = plain.length};
    snprintf(instruction.text, sizeof instruction.text, "%.*s%s%s",
             (int)(mark ? (size_t)(mark - plain.text) : strlen(plain.text)), plain.text, word,
             mark ? mark + 1 : "");
    return instruction;
}
