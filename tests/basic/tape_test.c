// The cassette statements, on our ROM beside the original.
#include <stdlib.h>
#include <string.h>

#include "support/rom_pair.h"

enum { LEADER = 255, STARS = 0x3C3E };

static void enter_both(RomPair pair, const char *line) {
    Granule *machines[] = {pair.own, pair.original};
    for (size_t i = 0; i < COUNT_OF(machines); i++) {
        if (strcmp(line, "rewind") == 0) {
            granule_wind_tape(machines[i], 0);
            continue;
        }
        guest_enter(machines[i], line);
        guest_write(machines[i], STARS + 1, " ", 1); // it blinks to no fixed pattern
    }
    if (!rom_pair_output_agrees(pair)) {
        fail_msg("after %s", line);
    }
}

#define SESSION(pair, ...)                                                                         \
    for (const char *const *line = (const char *[]){__VA_ARGS__, NULL}; *line; line++)             \
    enter_both(pair, *line)

static GranuleBytes recording(const Granule *machine) {
    GranuleBytes file;
    assert_true(granule_tape_encode(granule_tape(machine), GRANULE_TAPE_CAS, &file, NULL));
    return file;
}

static void assert_same_recording(RomPair pair) {
    const GranuleBytes own = recording(pair.own);
    const GranuleBytes original = recording(pair.original);
    assert_int_equal(own.size, original.size);
    assert_memory_equal(own.data, original.data, own.size);
    free(own.data);
    free(original.data);
}

static void cload_picks_a_program_by_name(RomPair pair) {
    SESSION(pair, "10 PRINT 1", "CSAVE \"A\"", "10 PRINT 2", "20 REM", "CSAVE#-1,\"BEE\"", "NEW");
    assert_same_recording(pair);
    SESSION(pair, "rewind", "CLOAD \"B\"", "LIST");
    guest_assert_shows(pair.own, "10 PRINT 2\n20 REM\n");
    SESSION(pair, "rewind", "CLOAD", "RUN");
    guest_assert_shows(pair.own, ">RUN\n 1\n");
}

static void cload_can_compare(RomPair pair) {
    SESSION(pair, "10 PRINT 1", "CSAVE \"A\"", "rewind", "CLOAD?");
    guest_assert_lacks(pair.own, "BAD");
    SESSION(pair, "10 PRINT 2", "rewind", "CLOAD?\"A\"", "LIST");
    guest_assert_shows(pair.own, "BAD");
}

static void data_goes_to_tape_and_back(RomPair pair) {
    SESSION(pair, "PRINT#-1,1.5,\"TWO\",-3:PRINT#-1,4,5:PRINT#-1,6:PRINT#-1,\"X\"");
    assert_same_recording(pair);
    SESSION(pair, "rewind", "10 INPUT#-1,A,B$,C:PRINT A;B$;C:INPUT#-1,A:INPUT#-1,A,B",
            "20 INPUT#-1,A", "RUN", "RUN 20");
    guest_assert_shows(pair.own, " 1.5 TWO-3\n?EXTRA IGNORED\n?OD ERROR IN 10");
    guest_assert_shows(pair.own, "?FD ERROR IN 20");
}

static void reload_as_cas(RomPair pair) {
    const GranuleBytes file = recording(pair.own);
    Granule *machines[] = {pair.own, pair.original};
    for (size_t i = 0; i < COUNT_OF(machines); i++) {
        GranuleTape *tape = granule_tape_decode(file.data, file.size, NULL);
        granule_tape_free(granule_swap_tape(machines[i], tape));
    }
    free(file.data);
}

// Working out a double leaves a silence in the middle of the record.
static void a_cas_file_keeps_a_named_program_and_slow_data(RomPair pair) {
    SESSION(pair, "10 INPUT#-1,A$,B#,C#:PRINT A$;B#;C#", "CSAVE \"Q\"",
            "PRINT#-1,\"HI\",1#/3,1.5D-30", "NEW");
    reload_as_cas(pair);
    SESSION(pair, "CLOAD \"Q\"", "RUN");
    guest_assert_shows(pair.own, "HI .3333333333333333  1.5D-30\n");
}

// A program that prints OK and goes to READY.
static void insert_system_tape(Granule *machine, uint8_t checksum_error) {
    static const uint8_t head[] = {0xA5, 0x55, 'H', 'E', 'L', 'L', 'O', ' ', 0x3C, 12, 0x00, 0x70};
    static const uint8_t code[] = {0x21, 9, 0x70, 0xCD, 0xA7, 0x28, 0xC3, 0xCC, 6, 'O', 'K', 0};
    uint8_t tail[] = {(uint8_t)(0x70 + checksum_error), 0x78, 0x00, 0x70};
    for (size_t i = 0; i < sizeof code; i++) {
        tail[0] += code[i];
    }
    uint8_t file[LEADER + sizeof head + sizeof code + sizeof tail] = {0};
    memcpy(file + LEADER, head, sizeof head);
    memcpy(file + LEADER + sizeof head, code, sizeof code);
    memcpy(file + sizeof file - sizeof tail, tail, sizeof tail);
    granule_tape_free(granule_swap_tape(machine, granule_tape_decode(file, sizeof file, NULL)));
}

static void system_loads_by_the_start_of_a_name(RomPair pair) {
    insert_system_tape(pair.own, 0);
    insert_system_tape(pair.original, 0);
    SESSION(pair, "SYSTEM", "HE", "/");
    guest_assert_shows(pair.own, "\nOK\nREADY");
}

static void system_marks_a_bad_checksum(RomPair pair) {
    insert_system_tape(pair.own, 1);
    insert_system_tape(pair.original, 1);
    SESSION(pair, "SYSTEM", "HELLO");
    assert_int_equal(granule_peek(pair.own, STARS), 'C');
}

// Loaders give SYSTEM a name at 02CEH, or read past the name and leave it the blocks at 02E7H.
static void loaders_can_join_system(RomPair pair) {
    enum { LOADER = 0x7100, LOADED = 0x7000, SIZE = 16 };
    static const uint8_t loaders[][SIZE] = {
        {0x21, 0x06, 0x71, 0xC3, 0xCE, 0x02, 'H', 'E'},   // LD HL,name; JP 02CEH
        {0xCD, 0x93, 0x02, 0x06, 7,                       // CALL 0293H; LD B,7
         0xCD, 0x35, 0x02, 0x10, 0xFB, 0xC3, 0xE7, 0x02}, // CALL 0235H; DJNZ; JP 02E7H
    };
    for (size_t i = 0; i < COUNT_OF(loaders); i++) {
        insert_system_tape(pair.own, 0);
        insert_system_tape(pair.original, 0);
        rom_pair_write(pair, LOADED, (uint8_t[SIZE]){0}, SIZE);
        rom_pair_write(pair, LOADER, loaders[i], SIZE);
        SESSION(pair, "CLS:SYSTEM", "/28928", "/");
        guest_assert_shows(pair.own, "\nOK\nREADY");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ROM_PAIR_TEST(cload_picks_a_program_by_name),
        ROM_PAIR_TEST(cload_can_compare),
        ROM_PAIR_TEST(data_goes_to_tape_and_back),
        ROM_PAIR_TEST(a_cas_file_keeps_a_named_program_and_slow_data),
        ROM_PAIR_TEST(system_loads_by_the_start_of_a_name),
        ROM_PAIR_TEST(system_marks_a_bad_checksum),
        ROM_PAIR_TEST(loaders_can_join_system),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
