// The published entry points of the ROM and of the TRSDOS family, by their LDOS names.
#ifndef DEBUG_ENTRIES_H
#define DEBUG_ENTRIES_H

#include "granule/machine.h"

// An entry's home is one of the first three, and perhaps just one model.
enum {
    IN_ROM = 1,
    IN_ANY_DOS = 2,
    IN_VTOS = 4, // and in LDOS; TRSDOS and NEWDOS have other code there
    ON_1 = 8,
    ON_3 = 16,
};

// In `arguments` and `result`, each letter is something to show:
//   f  the file in the FCB at DE       t  the text at HL     r  the record number in BC
//   c  the drive in C                  s  the sector in DE   d  the directory entry in B
//   e  the error in A                  a  the task slot in A h  the address in HL
//   z  success, or the error in A      y  success or failure
typedef struct {
    uint16_t address;
    const char *name;
    unsigned home;
    const char *arguments; // NULL if it is not traced
    const char *result;    // NULL if it does not return
} Entry;

// They are in order of address, and the last has no name.
extern const Entry entries[];

bool entry_suits_model(const Granule *m, const Entry *entry);
bool entry_present(const Granule *m, const Entry *entry);
// The entry point at an address, if the software that has it is in memory; else NULL.
const Entry *entry_at(const Granule *m, uint16_t address);
const char *dos_error_text(uint8_t code);

#endif
