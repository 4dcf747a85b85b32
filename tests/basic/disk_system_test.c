// Disk BASIC and what is around it: the DOS, disks, other BASICs, and the sample programs.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/library.h"
#include "support/real_dos.h"

enum { HIGH_MEMORY = 0x4049, MEMORY_TOP = 0x40B1, FIRST_CYLINDER = 22 };

static void expect(Granule *machine, const char *line, const char *shown) {
    dos_command(machine, line);
    guest_assert_shows(machine, shown);
}

static void starts_with_parameters_and_a_command(void **state) {
    expect(*state, "BASIC (F=15,M=60000) OPEN\"O\",15,\"A:1\":PRINT 6*7", "\n 42\nREADY\n>");
    assert_int_equal(guest_word(*state, MEMORY_TOP), 60000);
    expect(*state, "CMD\"S\"", "VTOS READY");
    expect(*state, "BASIC (FILES=0) OPEN\"I\",1,\"A\"", "BAD FILE NUMBER");
}

static void refuses_bad_parameters(void **state) {
    dos_expect(*state, "BASIC (F=16)", "PARAMETER ERROR\n");
    dos_expect(*state, "BASIC (Z)", "PARAMETER ERROR\n");
    dos_expect(*state, "BASIC (MEM=20000)", "NOT ENOUGH MEMORY\n");
    dos_expect(*state, "MEMORY (HIGH=60000)", "");
    dos_expect(*state, "BASIC (MEM=60001)", "MEM IS ABOVE HIGH$\n");
    dos_expect(*state, "BASIC *", "NO PROGRAM IN MEMORY\n");
}

static void leaves_as_much_memory_as_trsdos(void **state) {
    guest_enter(*state, "BASIC");
    expect(*state, "PRINT MEM>=38290", "\n-1\n");
}

static void the_spare_byte_of_the_keyboard_dcb_is_free(void **state) {
    guest_enter(*state, "BASIC");
    guest_enter(*state, "10 POKE 16410,255:INPUT A$:PRINT ASC(A$)");
    guest_enter(*state, "RUN");
    expect(*state, "Y", "\n 89\n");
}

static void runs_a_program_that_is_named(void **state) {
    dos_put_text(*state, 1, "HELLO/BAS", "10 PRINT \"HEL\";\"LO!\"\n");
    expect(*state, "BASIC HELLO", "HELLO!");
    expect(*state, "CMD\"S\"", "VTOS READY");
    expect(*state, "BASIC NONE", "FILE NOT FOUND\nREADY");
}

static void leaving_closes_the_files(void **state) {
    guest_enter(*state, "BASIC");
    expect(*state, "OPEN\"O\",1,\"A:1\":PRINT#1,\"TEXT\";1:CMD\"S\"", "VTOS READY");
    dos_assert_text(*state, 1, "A", "TEXT 1 \n");
    dos_assert_consistent(*state, 1);
}

static void takes_up_its_program_after_a_reset(void **state) {
    guest_enter(*state, "BASIC (F=5)");
    guest_enter(*state, "10 PRINT \"STILL \";\"HERE\"");
    dos_reboot(*state);
    guest_enter(*state, "BASIC *");
    expect(*state, "RUN", "STILL HERE");
}

static void a_dos_command_leaves_the_program_running(void **state) {
    Granule *machine = dos_boot_disk(guest_rom(state), dos_system_disk());
    const uint16_t high = guest_word(machine, HIGH_MEMORY);
    guest_enter(machine, "BASIC");
    guest_enter(machine, "10 DIM M(4500):M(4500)=7:A$=\"O\"+\"K\":OPEN\"O\",1,\"LOG:1\"");
    guest_enter(machine, "20 FOR I=1 TO 2:READ C$:CMD C$:PRINT#1,C$:NEXT:PRINT A$;M(4500):END");
    guest_enter(machine, "30 DATA \"DIR :1\",NOSUCH");
    expect(machine, "RUN", "PROGRAM NOT FOUND\nOK 7\nREADY");
    guest_assert_shows(machine, "LOG");
    dos_assert_text(machine, 1, "LOG", "DIR :1\nNOSUCH\n");
    assert_int_equal(guest_word(machine, HIGH_MEMORY), high);
    expect(machine, "DIM N(4000):CMD\"DIR\"", "OUT OF MEMORY");
    expect(machine, "CMD\"S\"", "VTOS READY");
    granule_free(machine);
}

static void cmd_d_enters_the_debugger(void **state) {
    guest_enter(*state, "BASIC");
    expect(*state, "CMD\"D\":PRINT \"BA\";\"CK\"", "PC");
    guest_enter(*state, "G");
    guest_assert_shows(*state, "BACK");
}

static void a_full_disk_is_reported_and_stays_sound(void **state) {
    guest_enter(*state, "BASIC");
    guest_enter(*state, "OPEN\"R\",2,\"BIG:1\":PUT 2,325:CLOSE");
    expect(*state, "OPEN\"O\",1,\"A:1\":FOR I=1 TO 9999:PRINT#1,I:NEXT", "DISK FULL\nREADY");
    guest_enter(*state, "CLOSE");
    expect(*state, "SAVE\"P:1\"", "DISK FULL\nREADY");
    expect(*state, "FOR I=1 TO 99:OPEN\"O\",1,CHR$(65+I/9)+CHR$(65+I-INT(I/9)*9)+\":1\":CLOSE:NEXT",
           "TOO MANY FILES");
    dos_assert_consistent(*state, 1);
}

static void a_save_that_does_not_fit_keeps_the_old_file(void **state) {
    dos_put_text(*state, 1, "P/BAS", "10 REM OLD\n");
    guest_enter(*state, "BASIC");
    guest_enter(*state, "OPEN\"R\",1,\"BIG:1\":PUT 1,330:CLOSE");
    for (int line = 1; line <= 7; line++) {
        char text[256];
        (void)snprintf(text, sizeof text, "%d REM%0200d", line, 0);
        guest_enter(*state, text);
    }
    expect(*state, "SAVE\"P:1\"", "DISK FULL\nREADY");
    dos_assert_text(*state, 1, "P/BAS", "10 REM OLD\n");
    dos_assert_consistent(*state, 1);
    guest_enter(*state, "KILL\"BIG\":SAVE\"P:1\"\nDELETE 2-7\nSAVE\"P:1\"");
    const GranuleBytes file = dos_get(*state, 1, "P/BAS");
    assert_int_equal(file.size, 209);
    free(file.data);
    dos_assert_consistent(*state, 1);
}

static void a_protected_disk_is_reported(void **state) {
    guest_enter(*state, "BASIC");
    granule_disk_protect(granule_disk(*state, 1), true);
    expect(*state, "SAVE\"P:1\"", "DISK WRITE PROTECTED\nREADY");
}

static void loads_a_listing_as_people_save_it(void **state) {
    static const char listing[] = "\r\n30 print \"c\";\r\n\r\n  10 ? \"A\";\r\n20 STOP\r\n"
                                  "20\r\n25 goto 30\r\n40 PRINT 1+1\r\n\x1A\x1AJUNK";
    dos_put(*state, 1, "P/BAS", listing, sizeof listing - 1);
    expect(*state, "BASIC P", "\nAC 2\nREADY");
}

static void damaged_programs_do_no_harm(void **state) {
    static const uint8_t cut_short[] = {0xFF, 1, 1, 10, 0, 0xB2, '7', 0, 1, 1, 20, 0, 0xB2, '8'};
    static uint8_t endless[45000];
    memset(endless, '1', sizeof endless);
    dos_put(*state, 1, "CUT/BAS", cut_short, sizeof cut_short);
    dos_put(*state, 1, "LONG/BAS", endless, 300);
    dos_put(*state, 1, "EMPTY/BAS", endless, 0);
    endless[0] = 0xFF;
    dos_put(*state, 1, "HUGE/BAS", endless, sizeof endless);
    expect(*state, "BASIC CUT", " 7\n 8\nREADY");
    expect(*state, "LOAD\"LONG\"", "STRING TOO LONG\nREADY");
    expect(*state, "RUN\"EMPTY\"", "\"\nREADY");
    guest_enter(*state, "10 REM KEPT");
    expect(*state, "LOAD\"HUGE\"", "OUT OF MEMORY\nREADY");
    expect(*state, "LIST", "10 REM KEPT\nREADY");
}

static void programs_end_anywhere_in_a_sector(void **state) {
    guest_enter(*state, "BASIC");
    for (int size = 511; size <= 513; size++) {
        char listing[700];
        (void)snprintf(listing, sizeof listing, "1 REM%0194d\n2 REM%0194d\n3 REM%0*d\n4 ?7\n", 0, 0,
                       size - 416, 0);
        dos_put_text(*state, 1, "TEXT/BAS", listing);
        guest_enter(*state, "LOAD\"TEXT\"\nSAVE\"P:1\":NEW");
        const GranuleBytes file = dos_get(*state, 1, "P/BAS");
        assert_int_equal(file.size, size);
        free(file.data);
        expect(*state, "RUN\"P\"", "\n 7\nREADY");
    }
}

static void an_unreadable_sector_leaves_no_half_program(void **state) {
    static uint8_t program[4000];
    memset(program, 0xFF, sizeof program);
    dos_put(*state, 1, "P/BAS", program, sizeof program);
    uint8_t entry[32];
    dos_entry(*state, 1, "P/BAS", entry);
    dos_spoil_sector(*state, 1, entry[FIRST_CYLINDER], 7);
    expect(*state, "BASIC P", "DISK I/O ERROR\nREADY");
    expect(*state, "CMD\"E\":LIST", "PARITY ERROR DURING READ\nREADY");
}

static void assert_programs_pass(Granule *from, Granule *to) {
    guest_enter(from, "10 DEF FNA(X)=X*&H10 ' SIXTEENS");
    guest_enter(from, "20 IF FNA(2)=32 THEN PRINT \"PAS\";\"SED\" ELSE STOP");
    guest_enter(from, "SAVE\"TOKENS:1\":SAVE\"TEXT:1\",A");
    guest_insert(to, 1, granule_swap_disk(from, 1, dos_data_disk()));
    expect(to, "RUN\"TOKENS:1\"", "PASSED");
    expect(to, "RUN\"TEXT:1\"", "PASSED");
    expect(to, "LIST", "\n10 DEF FNA(X)=X*&H10 ' SIXTEENS\n20 IF");
}

static void programs_pass_to_and_from_ldos(void **state) {
    for (int direction = 0; direction < 2; direction++) {
        Granule *machines[] = {ldos_boot(ORIGINAL_ROM), *state};
        guest_enter(machines[0], "BASIC");
        guest_enter(machines[1], direction ? "NEW" : "BASIC");
        guest_insert(machines[direction], 1, dos_data_disk());
        assert_programs_pass(machines[direction], machines[!direction]);
        granule_free(machines[0]);
    }
}

static void animal_remembers_what_it_learns(void **state) {
    expect(*state, "BASIC ANIMAL", "I KNOW 2 ANIMALS");
    guest_enter(*state, "N\nN\nA FROG\nDOES IT HOP, OR LEAP?\nY\nN");
    expect(*state, "RUN", "I KNOW 3 ANIMALS");
    expect(*state, "N\nY", "DOES IT HOP, OR LEAP? Y\nIS IT A FROG?");
    expect(*state, "Y", "I WIN!");
}

static void snake_turns_and_crashes(void **state) {
    guest_type(*state, "BASIC SNAKE\n");
    guest_wait(*state, "PRESS AN ARROW");
    guest_type(*state, "{UP}");
    guest_wait(*state, "CRASH!");
    assert_int_equal(granule_peek(*state, 0x3C00 + 64 + 10), '<');
    guest_type(*state, "N");
    guest_wait(*state, "READY");
}

// The number after `label` on the screen, or 0 while it is being redrawn.
static long gauge(const Granule *machine, const char *label) {
    const char *place = strstr(guest_screen(machine), label);
    return place ? strtol(place + strlen(label), NULL, 10) : 0;
}

static void hold_while(Granule *machine, uint32_t key, bool wanted) {
    if (wanted) {
        granule_key_down(machine, key, key);
    } else {
        granule_key_up(machine, key);
    }
}

static void lander_crashes_unless_it_is_flown(void **state) {
    guest_type(*state, "BASIC LANDER\n");
    guest_wait(*state, "NEW CRATER. AGAIN");
    guest_type(*state, "Y");
    guest_wait(*state, "UP BRAKES");
    guest_wait(*state, "DRIFT  60");
    for (int step = 0; step < 2000 && !strstr(guest_screen(*state), "AGAIN"); step++) {
        hold_while(*state, GRANULE_KEY_LEFT, gauge(*state, "DRIFT") > 12);
        hold_while(*state, GRANULE_KEY_UP, gauge(*state, "FALL") > 24);
        guest_seconds(*state, 0.05);
    }
    guest_assert_shows(*state, "AGAIN");
    guest_assert_lacks(*state, "CRATER");
}

// Bytes 8 and 12 of an FCB give the file's exact length.
static void a_program_finds_the_fcb_before_the_buffer(void **state) {
    put_filled(*state, 1, "A", 2 * 256 + 77, 'X');
    guest_enter(*state, "BASIC");
    guest_enter(*state, "OPEN\"R\",2,\"A\":FIELD 2,9 AS D$:F=0:V=VARPTR(D$)");
    expect(*state, "F=PEEK(V+1)+256*PEEK(V+2)-32:PRINT PEEK(F+8);PEEK(F+12)", " 77  3\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(starts_with_parameters_and_a_command),
        DOS_TEST(refuses_bad_parameters),
        DOS_TEST(leaves_as_much_memory_as_trsdos),
        DOS_TEST(the_spare_byte_of_the_keyboard_dcb_is_free),
        DOS_TEST(runs_a_program_that_is_named),
        DOS_TEST(leaving_closes_the_files),
        DOS_TEST(takes_up_its_program_after_a_reset),
        ON_BOTH_ROMS(a_dos_command_leaves_the_program_running),
        DOS_TEST(cmd_d_enters_the_debugger),
        DOS_TEST(a_full_disk_is_reported_and_stays_sound),
        DOS_TEST(a_save_that_does_not_fit_keeps_the_old_file),
        DOS_TEST(a_protected_disk_is_reported),
        DOS_TEST(loads_a_listing_as_people_save_it),
        DOS_TEST(damaged_programs_do_no_harm),
        DOS_TEST(programs_end_anywhere_in_a_sector),
        DOS_TEST(an_unreadable_sector_leaves_no_half_program),
        DOS_TEST(programs_pass_to_and_from_ldos),
        DOS_TEST(animal_remembers_what_it_learns),
        DOS_TEST(snake_turns_and_crashes),
        DOS_TEST(lander_crashes_unless_it_is_flown),
        DOS_TEST(a_program_finds_the_fcb_before_the_buffer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
