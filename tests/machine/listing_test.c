// Dropped BASIC listings.
#include <stdio.h>
#include <stdlib.h>

#include "media/listing.h"
#include "support/media.h"
#include "support/real_dos.h"

static void drop(Granule *m, const uint8_t *bytes, size_t size, const char *warning) {
    GranuleOpened opened;
    GranuleMessage message;
    assert_true(granule_open(m, "program.bas", bytes, size, &opened, &message));
    assert_int_equal(opened.kind, GRANULE_FILE_LISTING);
    assert_int_equal(message.text[0] != '\0', warning[0] != '\0');
    assert_mentions(message.text, warning);
}

static void a_listing_runs_and_typed_text_waits_for_it(void **state) {
    Granule *m = guest_new(guest_rom(state), NULL);
    guest_insert(m, 0, granule_system_disk());
    drop(m, LITERAL("10 input n\n20 print \"cube\";n^3;peek(16548)\n"), "");
    guest_enter(m, "2");
    guest_assert_shows(m, " 8  233");
    granule_free(m);
}

static void lines_are_tokenised_as_basic_does_it(void **state) {
    static const char *const lines[] = {
        "END FOR RESET SET CLS CMD RANDOM NEXT INPUT DIM READ LET GOTO RUN IF RESTORE GOSUB RETURN "
        "STOP ELSE TRON TROFF",
        "DEFSTR DEFINT DEFSNG DEFDBL LINE EDIT ERROR RESUME OUT ON OPEN FIELD GET PUT CLOSE LOAD "
        "MERGE NAME KILL LSET RSET",
        "SAVE SYSTEM LPRINT DEF POKE PRINT CONT LIST LLIST DELETE AUTO CLEAR CLOAD CSAVE NEW TAB( "
        "TO FN USING VARPTR USR",
        "ERL ERR STRING$ INSTR POINT TIME$ MEM INKEY$ THEN NOT STEP+-*/[AND OR>=<SGN INT ABS FRE "
        "INP POS SQR RND LOG EXP",
        "COS SIN TAN ATN PEEK CVI CVS CVD EOF LOC LOF MKI$ MKS$ MKD$ CINT CSNG CDBL FIX LEN STR$ "
        "VAL ASC CHR$ LEFT$ RIGHT$ MID$",
        "FORI=STOP:IFSCORE>1E-3THEN?\"IF ?\";TAB (5)ELSEGO TO10:GO SUB 5",
        "DATA FOR,\"A:TO\",'?:PRINT \"A",
        "A=1 'FOR \"NEXT: TO",
        "A=1:ELSE:REM FOR:NEXT",
        "   X=1",
    };
    Granule *m = guest_new(guest_rom(state), &(GranuleConfig){.ram_kb = 16});
    guest_enter(m, "");
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        char line[256];
        Listing listing;
        snprintf(line, sizeof line, "10 %s", lines[i]);
        guest_enter(m, line);
        assert_true(listing_decode((uint8_t *)line, strlen(line), &listing, NULL));
        listing_link(&listing.program, 0x42E9);
        uint8_t typed[256];
        guest_read(m, 0x42E9, typed, listing.program.size);
        assert_memory_equal(listing.program.data, typed, listing.program.size);
        free(listing.program.data);
    }
    granule_free(m);
}

static void a_listing_too_large_for_this_machine_gets_basics_error(void **state) {
    GranuleBytes text = {0};
    for (int number = 0; number < 100; number++) {
        char line[256];
        media_append(&text, line, (size_t)snprintf(line, sizeof line, "%d REM%0200d\n", number, 0));
    }
    Granule *m = guest_new(guest_rom(state), &(GranuleConfig){.ram_kb = 16});
    drop(m, text.data, text.size, "");
    guest_wait(m, "?OM ERROR");
    free(text.data);
    granule_free(m);
}

static void a_listing_for_disk_basic_runs_there(void **state) {
    Granule *m = guest_new(guest_rom(state), NULL);
    guest_insert(m, 0, granule_system_disk());
    drop(m, LITERAL("10 DEF FNA(X)=2*X\n20 PRINT FNA(&H15)\n"), "");
    guest_wait(m, ">RUN\n 42\n");
    granule_free(m);
}

static void a_listing_for_disk_basic_warns_if_there_is_none(void **state) {
    Granule *m = guest_new(guest_rom(state), NULL);
    drop(m, LITERAL("10 PRINT 6*7\n20 PRINT &HFF\n"), "uses Disk BASIC");
    guest_wait(m, " 42\n?L3 ERROR IN 20");
    granule_free(m);
}

static void a_listing_does_not_see_the_enter_that_started_it(void **state) {
    Granule *m = guest_new(guest_rom(state), NULL);
    drop(m, LITERAL("10 PRINT \"KEYS\";PEEK(14400)\n"), "");
    guest_wait(m, "KEYS 0");
    granule_free(m);
}

static GranuleBytes basic_tape(const uint8_t *program, size_t size) {
    GranuleBytes tape = {0};
    media_resize(&tape, 255, 0);
    media_append(&tape, LITERAL("\xA5\xD3\xD3\xD3"
                                "A"));
    media_append(&tape, program, size);
    return tape;
}

static void a_tape_for_disk_basic_runs_there(void **state) {
    Granule *m = guest_new(guest_rom(state), NULL);
    guest_insert(m, 0, granule_system_disk());
    const GranuleBytes tape = basic_tape(LITERAL("\0\x43\x0A\0\xB2&H2A\0\0\0")); // 10 PRINT&H2A
    GranuleOpened opened;
    assert_true(granule_open(m, "a.cas", tape.data, tape.size, &opened, NULL));
    guest_wait(m, ">RUN\n 42\n");
    assert_true(granule_start_tape(m, NULL));
    guest_assert_lacks(m, "42");
    guest_wait(m, ">RUN\n 42\n");
    free(tape.data);
    granule_free(m);
}

static void a_tape_too_large_for_this_machine_is_refused(void **state) {
    (void)state;
    Granule *m = guest_new(OWN_ROM, &(GranuleConfig){.ram_kb = 16});
    GranuleBytes tape = {0};
    media_resize(&tape, 255, 0);
    media_append(&tape, LITERAL("\xA5\x55GAME  \x3C\1\0\x80\1\x81\x78\0\x80")); // a byte at 8000H
    GranuleOpened opened;
    GranuleMessage message;
    assert_false(granule_open(m, "a.cas", tape.data, tape.size, &opened, &message));
    assert_mentions(message.text, "needs 32 KB of memory, and this machine has 16 KB");
    assert_null(granule_tape(m));
    free(tape.data);
    granule_free(m);
}

static void real_listings_run(void **state) {
    static const char *const listings[][2] = {
        {"eliza80.bas", "PRESS ENTER TO START SESSION?"},
        {"super-star-trek.bas", "YOUR ORDERS ARE AS FOLLOWS"},
        {"mandelbrot.bas", "🬂🬂🬂🬂🬂🬂🬂🬂🬂🬂🬂🬂🬂🬂🬀"},
    };
    for (size_t i = 0; i < COUNT_OF(listings); i++) {
        const GranuleBytes file = test_media(listings[i][0]);
        Granule *m = guest_new(guest_rom(state), NULL);
        drop(m, file.data, file.size, "");
        guest_wait(m, listings[i][1]);
        free(file.data);
        granule_free(m);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(a_listing_runs_and_typed_text_waits_for_it),
        ON_BOTH_ROMS(lines_are_tokenised_as_basic_does_it),
        ON_BOTH_ROMS(a_listing_too_large_for_this_machine_gets_basics_error),
        ON_BOTH_ROMS(a_listing_for_disk_basic_runs_there),
        ON_BOTH_ROMS(a_listing_for_disk_basic_warns_if_there_is_none),
        ON_BOTH_ROMS(a_listing_does_not_see_the_enter_that_started_it),
        ON_BOTH_ROMS(a_tape_for_disk_basic_runs_there),
        cmocka_unit_test(a_tape_too_large_for_this_machine_is_refused),
        ON_BOTH_ROMS(real_listings_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
