// SYS6: the library's members behind a directory of the commands that they serve.
#ifndef TOOLS_LIBRARY_H
#define TOOLS_LIBRARY_H

#include "module.h"

enum { COMMAND_LIMIT = 256 };

typedef struct {
    uint8_t number;
    uint16_t entry;
    size_t offset; // of its member, among the members
} LibraryCommand;

typedef struct {
    LibraryCommand commands[COMMAND_LIMIT];
    int count;
    Buffer members;
} Library;

// The `command` macro defines command_NAME and member_NAME for each command of a member.
void library_add(Library *library, const Module *member);
void library_append(const Library *library, Buffer *file);

#endif
