// Other people's BASIC programs and Disk BASICs, on our ROM beside the original.
#include <stdlib.h>
#include <string.h>

#include "support/real_dos.h"
#include "support/rom_pair.h"

static Granule *opened(GuestRom rom, const char *name) {
    Granule *machine = guest_new(rom, NULL);
    const GranuleBytes file = test_media(name);
    assert_true(granule_open(machine, name, file.data, file.size, &(GranuleOpened){0}, NULL));
    free(file.data);
    return machine;
}

// Rubs out the cursor afterwards, since it may blink.
static void enter(Granule *machine, const char *line) {
    enum { CURSOR = 0x4020 };
    guest_enter(machine, line);
    granule_poke(machine, guest_word(machine, CURSOR), ' ');
}

static void enter_and_compare(RomPair pair, const char *const *lines, size_t count) {
    for (size_t i = 0; i < count; i++) {
        enter(pair.own, lines[i]);
        enter(pair.original, lines[i]);
        if (!rom_pair_output_agrees(pair)) {
            fail_msg("after %s", lines[i]);
        }
    }
}

static RomPair open_on_both(const char *name, const char *first_question) {
    Granule *original = opened(ORIGINAL_ROM, name);
    const RomPair pair = {opened(OWN_ROM, name), original};
    guest_wait(pair.own, first_question);
    guest_wait(pair.original, first_question);
    return pair;
}

static void star_trek_plays_the_same_game(void **state) {
    (void)state;
    static const char *const names[] = {"sstrek.cas", "super-star-trek.bas"};
    static const char *const moves[] = {"SRS", "LRS", "SHE", "500", "NAV", "1",   "1",
                                        "COM", "0",   "NAV", "7",   "2",   "PHA", "DAM"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const RomPair pair = open_on_both(names[i], "COMMAND?");
        enter_and_compare(pair, moves, COUNT_OF(moves));
        guest_assert_lacks(pair.own, "ERROR");
        rom_pair_free(pair);
    }
}

static void eliza_answers(void **state) {
    Granule *machine = opened(guest_rom(state), "eliza80.bas");
    guest_wait(machine, "PRESS ENTER TO START");
    guest_type(machine, "\nI AM SAD TODAY\n");
    guest_wait(machine, "DID YOU COME TO ME BECAUSE YOU ARE SAD TODAY");
    granule_free(machine);
}

static void mandelbrot_draws_the_same_top_rows(void **state) {
    (void)state;
    enum { VIDEO = 0x3C00, COMPARED = 2 * GRANULE_COLUMNS };
    const RomPair pair = open_on_both("mandelbrot.bas", "█");
    guest_seconds(pair.own, 500);
    guest_seconds(pair.original, 500);
    assert_true(granule_peek(pair.own, VIDEO + COMPARED) > 0x80);
    rom_pair_assert_memory(pair, VIDEO, COMPARED);
    rom_pair_free(pair);
}

static int loudest_in(Granule *machine, int seconds) {
    int loudest = 0;
    granule_audio_start(machine, 8000);
    for (int i = 0; i < seconds; i++) {
        int16_t samples[8000];
        guest_seconds(machine, 1);
        for (size_t n = granule_audio_read(machine, samples, COUNT_OF(samples)); n-- > 0;) {
            loudest = abs(samples[n]) > loudest ? abs(samples[n]) : loudest;
        }
    }
    granule_audio_start(machine, 0);
    return loudest;
}

static void android_nim_plays_with_sound(void **state) {
    Granule *machine = opened(guest_rom(state), "androidnim.cas");
    guest_wait(machine, "A TEST SIGNAL");
    guest_wait(machine, "PRESS \"SPACE BAR\"");
    assert_true(loudest_in(machine, 5) > 2000);
    guest_type(machine, " ");
    guest_wait(machine, "FIRST MOVE BY YOU");
    guest_type(machine, "2");
    assert_true(loudest_in(machine, 60) > 2000);
    guest_assert_lacks(machine, "ERROR");
    guest_assert_lacks(machine, "FIRST MOVE");
    granule_free(machine);
}

static void newdos_90_asks_for_the_date(void **state) {
    Granule *machine = real_dos_start(guest_rom(state), "newdos90-ssdd.dmk");
    guest_wait(machine, "Wednesday, October 31, 1990");
    guest_type(machine, "\n");
    guest_wait(machine, "NEWDATE/CMD");
    granule_free(machine);
}

// As every AUTO BASIC RUN"X" does.
static void newdos_80_gives_basic_a_command(void **state) {
    Granule *machine = real_dos_start(guest_rom(state), "newdos80v2-40t-dsdd.dmk");
    guest_wait(machine, "Ready");
    guest_enter(machine, "LC N\nBASIC PRINT 6*7");
    guest_assert_shows(machine, "\n 42\nREADY");
    granule_free(machine);
}

static Granule *start_newdos_90_basic(GuestRom rom) {
    Granule *machine = real_dos_start(rom, "newdos90-ssdd.dmk");
    guest_wait(machine, "1990");
    guest_type(machine, "\n");
    guest_wait(machine, "NEWDATE/CMD");
    guest_settle(machine);
    guest_enter(machine, "");
    guest_enter(machine, "BASIC");
    return machine;
}

// Its EDIT reads the keys and has the ROM carry them out, and variables outlive a changed line.
static void newdos_90_edits_lines(void **state) {
    (void)state;
    enum { KEY_LAMP = 0x3C3D }; // shows a key that was typed ahead, so depends on timing
    static const char *const lines[] = {
        "CLS",     "10 PRINT 1234",     "A=5",     "EDIT 10", "S1 2DI9",   "EDIT 10", "X+A{LEFT}7",
        "EDIT 10", "7 {LEFT}C8K+ELIST", "EDIT 10", "3DQLIST", "EDIT 10",   "6 HA",    "LIST",
        "GOTO 10", "DI 10,15",          "LIST",    "AUTO 20", "PRINT A*3",
    };
    Granule *original = start_newdos_90_basic(ORIGINAL_ROM);
    const RomPair pair = {start_newdos_90_basic(OWN_ROM), original};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        enter(pair.own, lines[i]);
        enter(pair.original, lines[i]);
        rom_pair_write(pair, KEY_LAMP, " ", 1);
        if (!rom_pair_output_agrees(pair)) {
            fail_msg("after %s", lines[i]);
        }
    }
    guest_assert_shows(pair.own, "\n 5");
    rom_pair_free(pair);
}

static const char *const disk_basic_session[] = {
    "CLS",
    "10 CLEAR 500:DEF FNA(X,Y$)=X*2+LEN(Y$):DEF FNB$(A$)=A$+\"X\"",
    "20 A$=\"WORDS\":MID$(A$,2,2)=\"XY\":PRINT FNA(2,\"AB\");FNB$(A$);&H1F;INSTR(A$,\"O\")",
    "30 OPEN\"O\",1,\"T/TXT:1\":PRINT#1,A$;\",\";1.5,2;TAB(30);3:PRINT#1,USING\"##.#\";2:CLOSE",
    "40 OPEN\"I\",1,\"T/TXT\":INPUT#1,B$,C,D#:LINE INPUT#1,C$:PRINT B$;C;D#;C$;EOF(1):CLOSE",
    "50 OPEN\"R\",2,\"R/DAT:1\":FIELD 2,2 AS A$,8 AS C$,5 AS D$",
    "60 LSET A$=MKI$(5):LSET C$=MKD$(2):RSET D$=\"AB\":PUT 2,1:GET 2,1",
    "70 PRINT CVI(A$);CVD(C$);D$;LOF(2):CLOSE",
    "80 LINE INPUT \"LINE\";L$:INPUT Q:PRINT L$;Q:ON ERROR GOTO 90:OPEN\"I\",1,\"NONE\":STOP",
    "90 PRINT ERR;ERL:RESUME NEXT",
    "RUN",
    "A,B",
    "5,6",
    "SAVE\"P/BAS:1\",A",
    "NEW",
    "LOAD\"P/BAS\"",
    "LIST 80-",
    "SAVE\"P/BAS:1\"",
    "PRINT 1/0",
    "RUN\"P/BAS\"",
    "C",
    "7",
    "KILL\"P/BAS:1\"",
    "LOAD\"P/BAS\"",
};

typedef struct {
    const char *system_disk;
    const char *prompt;
    const char *start;    // typed at the prompt
    const char *unwanted; // a file to remove from drive 1, to make room
} DiskBasic;

// Drive 1 gets a copy of the system disk, for the session's files.
static Granule *start_disk_basic(GuestRom rom, const DiskBasic *basic) {
    Granule *machine = real_dos_start(rom, basic->system_disk);
    GranuleDisk *copy = guest_media_disk(basic->system_disk);
    granule_disk_protect(copy, false);
    assert_true(!basic->unwanted || granule_disk_delete_file(copy, basic->unwanted, NULL));
    guest_insert(machine, 1, copy);
    guest_wait(machine, basic->prompt);
    guest_enter(machine, basic->start);
    return machine;
}

static void compare_session(const DiskBasic *basic, const char *const *lines, size_t count,
                            const char *result) {
    Granule *original = start_disk_basic(ORIGINAL_ROM, basic);
    const RomPair pair = {start_disk_basic(OWN_ROM, basic), original};
    enter_and_compare(pair, lines, count);
    guest_assert_shows(pair.own, result);
    rom_pair_free(pair);
}

static void a_disk_basic_works_as_on_the_original(void **state) {
    compare_session(*state, disk_basic_session, COUNT_OF(disk_basic_session), " 5  2    AB 1");
}

// INPUT@, and the commands that copy, move and edit lines.
static void ldos_has_its_own_words(void **state) {
    (void)state;
    static const DiskBasic basic = {"ldos531.jv1", "Date ?", "12/20/86\n12:00:00\nBASIC", NULL};
    static const char *const lines[] = {
        "CLS",    "10 INPUT@500,\"A\";X:PRINT X*2",
        "20 END", "RUN",
        "21",     "C10,15",
        "M15,16", "E16",
        "XZ",     "LIST",
    };
    compare_session(&basic, lines, COUNT_OF(lines), "16 INPUT@500,\"A\";X:PRINT X*2Z");
}

// A file's length in bytes, and leaving a loop.
static void newdos_80_has_its_own_words(void **state) {
    (void)state;
    static const DiskBasic basic = {"newdos80v2-40t-dsdd.dmk", "Ready", "LC N\nBASIC", NULL};
    static const char *const lines[] = {
        "CLS",
        "10 OPEN\"O\",1,\"Q\",\"MU\":A$=\"AB\":PUT 1,,,A$,I;:PRINT LOC(1)%;:CLOSE",
        "20 FOR I=1 TO 2:FOR J=1 TO 5:CMD\"F=POPN\":NEXT:PRINT I;J",
        "RUN",
    };
    compare_session(&basic, lines, COUNT_OF(lines), " 9  3  1");
}

#define DISK_BASIC(name, ...)                                                                      \
    {                                                                                              \
        name, a_disk_basic_works_as_on_the_original, NULL, NULL, &(DiskBasic) {                    \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(star_trek_plays_the_same_game),
        cmocka_unit_test(mandelbrot_draws_the_same_top_rows),
        ON_BOTH_ROMS(eliza_answers),
        ON_BOTH_ROMS(android_nim_plays_with_sound),
        ON_BOTH_ROMS(newdos_80_gives_basic_a_command),
        ON_BOTH_ROMS(newdos_90_asks_for_the_date),
        cmocka_unit_test(newdos_90_edits_lines),
        cmocka_unit_test(ldos_has_its_own_words),
        cmocka_unit_test(newdos_80_has_its_own_words),
        DISK_BASIC("TRSDOS's BASIC", "trsdos23-talker80.dmk", "DOS READY", "BASIC\n\n", NULL),
        DISK_BASIC("LDOS's BASIC", "ldos531.jv1", "Date ?",
                   "12/20/86\n12:00:00\nPURGE :1 (Q=N,I,MPW=\"PASSWORD\")\nBASIC", NULL),
        DISK_BASIC("NEWDOS's BASIC", "newdos22-40t.jv3", "COMMAND ?", "BASIC", "TEST2/BAS"),
        DISK_BASIC("NEWDOS/80's BASIC", "newdos80v2-40t-dsdd.dmk", "Ready", "LC N\nBASIC", NULL),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
