// Granule DOS on a whole machine, for cmocka tests. A step that does not come off fails the test.
#ifndef SUPPORT_DOS_H
#define SUPPORT_DOS_H

#include "support/guest.h"

// A fresh copy of the system disk, to change before dos_boot_disk.
GranuleDisk *dos_system_disk(void);
// An empty, formatted data disk of 35 tracks, named DATA.
GranuleDisk *dos_data_disk(void);

// Starts a machine with `system` in drive 0 and an empty data disk in drive 1, and runs it until
// it waits for a key.
Granule *dos_boot_disk(GuestRom rom, GranuleDisk *system);
// The same with the system disk and Granule's ROM, up to the prompt.
Granule *dos_boot(void);
// Presses reset, and runs until the machine waits for a key.
void dos_reboot(Granule *machine);
// A fixture: dos_setup puts dos_boot() in *state, and dos_teardown frees it.
int dos_setup(void **state);
int dos_teardown(void **state);
#define DOS_TEST(test) cmocka_unit_test_setup_teardown(test, dos_setup, dos_teardown)

void dos_clear_screen(Granule *machine);
// Clears the screen, enters `line` and runs until the guest waits for a key. Returns the screen.
const char *dos_command(Granule *machine, const char *line);
// As dos_command, and asserts that the prompt is back and that the rows between the line and the
// prompt are exactly `output`, each ended by \n. The empty row before the prompt does not count.
void dos_expect(Granule *machine, const char *line, const char *output);

// Files on the disk in a drive, named as NAME/EXT.
void dos_put(Granule *machine, int drive, const char *name, const void *bytes, size_t size);
// As dos_put, with each \n stored as CR.
void dos_put_text(Granule *machine, int drive, const char *name, const char *text);
GranuleBytes dos_get(const Granule *machine, int drive, const char *name);
bool dos_exists(const Granule *machine, int drive, const char *name);
void dos_assert_file(const Granule *machine, int drive, const char *name, const void *bytes,
                     size_t size);
// As dos_assert_file, with each \n standing for CR.
void dos_assert_text(const Granule *machine, int drive, const char *name, const char *text);
// Copies a file's directory entry and returns its DEC.
int dos_entry(const Granule *machine, int drive, const char *name, uint8_t entry[32]);
// Asserts that the directory and both of its tables agree.
void dos_assert_consistent(const Granule *machine, int drive);

void dos_read_sector(const Granule *machine, int drive, int cylinder, int sector,
                     uint8_t data[256]);
void dos_write_sector(Granule *machine, int drive, int cylinder, int sector,
                      const uint8_t data[256]);
// Gives a sector a bad CRC, until it is next written.
void dos_spoil_sector(Granule *machine, int drive, int cylinder, int sector);

// What has been printed since the last call, with CR as \n. Valid until the next call.
const char *dos_printed(Granule *machine);

#endif
