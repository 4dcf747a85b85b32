// What can be told of a DOS from outside, whichever it is.
#ifndef ASSIST_DOS_H
#define ASSIST_DOS_H

#include "machine/software.h"

enum { DOS_ENTRY_TABLE_SIZE = 0x80 }; // at the start of the core
enum { DOS_LINE_LIMIT = 63 };         // characters in a command

const DosFacts *dos_facts(const Granule *m);

// Whether drive 0 has a disk with files on it, as a DOS's has, and not the other model's.
bool dos_is_fitted(const Granule *m);
// True for a TRSDOS 1.3 disk, which no other DOS reads, unless that is the DOS; and for any disk on
// a Model III whose DOS cannot read it, or that has none.
bool dos_is_stranger_to(const Granule *m, int drive);
bool dos_has_file(const Granule *m, const char *name);
bool dos_is_ldos(const Granule *m);
bool dos_is_trsdos13(const Granule *m);
// Whether the DOS in drive 0 is Granule's, of any release.
bool dos_is_own(const Granule *m);
// The same, giving its resident file. The caller frees that in either case.
bool dos_read_own_core(const Granule *m, GranuleBytes *core);

// These are for a guest that is waiting for a key.
bool dos_awaits_command(const Granule *m);
bool basic_awaits_command(const Granule *m);

#endif
