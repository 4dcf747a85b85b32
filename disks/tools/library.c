#include "library.h"

#include <string.h>

enum { MEMBER_RECORD_DATA = 6, RECORD_HEADER = 2, SHORTEST_RECORD = 3 };

static void add_command(Library *library, const Module *member, const char *name, uint8_t number) {
    for (int i = 0; i < library->count; i++) {
        if (library->commands[i].number == number) {
            die("two members serve the command %s", name);
        }
    }
    char entry[2 * SYMBOL_SIZE];
    snprintf(entry, sizeof entry, "command_%s", name);
    library->commands[library->count++] =
        (LibraryCommand){number, module_symbol(member, entry), library->members.size};
}

void library_add(Library *library, const Module *member) {
    static const char prefix[] = "member_";
    const int before = library->count;
    for (int i = 0; i < member->symbol_count; i++) {
        const Symbol *symbol = &member->symbols[i];
        if (strncmp(symbol->name, prefix, strlen(prefix)) == 0) {
            add_command(library, member, symbol->name + strlen(prefix), (uint8_t)symbol->value);
        }
    }
    if (library->count == before) {
        die("%s serves no command", member->path);
    }
    module_append_data(member, &library->members);
    APPEND_BYTES(&library->members, RECORD_MEMBER_END, 1, 0);
}

void library_append(const Library *library, Buffer *file) {
    const size_t directory_size =
        (size_t)library->count * (RECORD_HEADER + MEMBER_RECORD_DATA) + SHORTEST_RECORD;
    for (int i = 0; i < library->count; i++) {
        const LibraryCommand *command = &library->commands[i];
        const size_t place = directory_size + command->offset;
        APPEND_BYTES(file, RECORD_MEMBER, MEMBER_RECORD_DATA, command->number,
                     WORD_BYTES(command->entry), WORD_BYTES(place >> 8), (uint8_t)place);
    }
    APPEND_BYTES(file, RECORD_DIRECTORY_END, 1, 0);
    append(file, library->members.bytes, library->members.size);
}
