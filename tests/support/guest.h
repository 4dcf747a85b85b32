// Driving a whole machine from a cmocka test. A step that does not come off fails the test and
// prints the screen.
#ifndef SUPPORT_GUEST_H
#define SUPPORT_GUEST_H

#include "granule.h"
#include "support/test.h"

typedef enum { OWN_ROM, ORIGINAL_ROM } GuestRom;

typedef struct {
    uint8_t a, f;
    uint16_t bc, de, hl, ix, iy;
} GuestRegisters;

enum { GUEST_CARRY = 0x01, GUEST_ZERO = 0x40 };

// A machine with empty drives; a NULL config is the default.
Granule *guest_new(GuestRom rom, const GranuleConfig *config);
// Decodes a disk from the test media, or skips the test.
GranuleDisk *guest_media_disk(const char *name);
// Puts a disk in a drive and frees the one that was there.
void guest_insert(Granule *machine, int drive, GranuleDisk *disk);

void guest_seconds(Granule *machine, double seconds);
// Types a script (see granule_type_script) to its end.
void guest_type(Granule *machine, const char *script);
// Runs until `text` is on the screen.
void guest_wait(Granule *machine, const char *text);
// Runs until the guest is waiting for a key.
void guest_settle(Granule *machine);
// Types `line` and ENTER, then settles.
void guest_enter(Granule *machine, const char *line);

// The screen as text, valid until the next call.
const char *guest_screen(const Granule *machine);
void guest_assert_shows(const Granule *machine, const char *text);
void guest_assert_lacks(const Granule *machine, const char *text);

void guest_write(Granule *machine, uint16_t address, const void *bytes, size_t size);
void guest_read(const Granule *machine, uint16_t address, void *bytes, size_t size);
uint16_t guest_word(const Granule *machine, uint16_t address);

// Calls a routine on the guest's present stack and waits for it to return. The registers go in and
// come back; the interrupted program then carries on with its own.
void guest_call(Granule *machine, uint16_t address, GuestRegisters *registers);
// The same for a routine that does not return: it only starts it.
void guest_jump(Granule *machine, uint16_t address, const GuestRegisters *registers);

#endif
