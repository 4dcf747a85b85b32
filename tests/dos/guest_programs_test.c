// Programs that take liberties which TRSDOS allows.
#include <stdlib.h>

#include "support/dos_disks.h"
#include "support/real_dos.h"

enum { GOT = 0x8000, PROGRAM_AREA = 0x5200 };

// Fills memory from `start` to the end of the DOS with HALT, then shows a key from the ROM.
static void run_squatter(Granule *m, uint8_t interrupts, uint16_t start) {
    dos_put_program(m, "X/CMD",
                    BYTES(interrupts, 0x31, WORD(0x9000), 0x21, WORD(start), 0x11, WORD(start + 1),
                          0x01, WORD(PROGRAM_AREA - start - 1), 0x36, 0x76, 0xED, 0xB0, // LDIR
                          0xCD, WORD(0x0049), 0x32, WORD(GOT), 0x18, 0xFE));
    guest_type(m, "X\n");
    guest_seconds(m, 5);
    dos_hold(m, 'K', 0.2);
    assert_int_equal(granule_peek(m, GOT), 'K');
}

static void a_game_may_copy_itself_over_the_dos(void **state) {
    enum { DI = 0xF3, EI = 0xFB };
    Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
    run_squatter(m, EI, 0x4600);
    granule_free(m);
    m = dos_boot_disk(guest_rom(state), dos_system_disk());
    run_squatter(m, DI, 0x4400);
    granule_free(m);
}

static void the_roms_print_routines_work(void **state) {
    enum { PRINT_TEXT = 0x28A7, PRINT_NUMBER = 0x0FAF, PRINT_CHARACTER = 0x032A };
    Granule *m = dos_boot_disk(guest_rom(state), dos_system_disk());
    dos_put_program(m, "X/CMD",
                    BYTES(0x21, WORD(CALL_CODE + 17), 0xCD, WORD(PRINT_TEXT), 0x21, WORD(1234),
                          0xCD, WORD(PRINT_NUMBER), 0x3E, '\r', 0xC3, WORD(PRINT_CHARACTER), //
                          'H', 'I', '\r', 0));
    dos_expect(m, "X", "HI\n1234\n");
    dos_command(m, "BASIC CMD\"S\""); // which leaves its hooks behind
    dos_expect(m, "X", "HI\n1234\n");
    granule_free(m);
}

// Runs a program of the test media from a disk of our own.
static Granule *run_real(GuestRom rom, const char *disk_name, const char *name) {
    GranuleDisk *disk = guest_media_disk(disk_name);
    GranuleBytes file;
    assert_true(granule_disk_read_file(disk, name, &file, NULL));
    granule_disk_free(disk);
    Granule *m = dos_boot_disk(rom, dos_system_disk());
    dos_put(m, 1, "X/CMD", file.data, file.size);
    free(file.data);
    guest_type(m, "X\n");
    return m;
}

static void sea_dragon_starts(void **state) {
    Granule *m = run_real(guest_rom(state), "8e0360-favourites1_80sssd_jv1.DSK", "SEADRAG/CMD");
    guest_wait(m, "Westmoreland");
    granule_free(m);
}

static void bam_starts(void **state) {
    Granule *m = run_real(guest_rom(state), "a73f33-esnd-27.dmk", "BAM/CMD");
    guest_wait(m, "Command?");
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(a_game_may_copy_itself_over_the_dos),
        ON_BOTH_ROMS(the_roms_print_routines_work),
        ON_BOTH_ROMS(sea_dragon_starts),
        ON_BOTH_ROMS(bam_starts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
