// Opening, reading, writing, positioning, closing and killing files.
#include <stdlib.h>
#include <string.h>

#include "support/dos_calls.h"

enum { TYPE, FLAGS, OFFSET = 5, DRIVE, DEC, EOF_BYTE, LRL, NRN, ERN = 12 };

static int fcb(const Granule *m, int offset) {
    return granule_peek(m, (uint16_t)(CALL_FCB + offset));
}

static void succeeds(Granule *m, uint16_t address) {
    assert_int_equal(dos_file_call(m, address, 0), 0);
}

static int record_number(Granule *m, uint16_t address) {
    const GuestRegisters out = dos_call(m, address, (GuestRegisters){.de = CALL_FCB});
    assert_int_equal(dos_result(out), 0);
    return out.bc;
}

// Returns the file's bytes.
static const uint8_t *open_sample(Granule *m, size_t size, int record_length) {
    dos_put(m, 1, "SAMPLE/DAT", dos_pattern(size), size);
    assert_int_equal(dos_open(m, AT_OPEN, "SAMPLE/DAT", record_length), 0);
    return dos_pattern(size);
}

static void open_fills_the_fcb(void **state) {
    Granule *m = *state;
    open_sample(m, 700, 10);
    uint8_t entry[32];
    const uint8_t dec = (uint8_t)dos_entry(m, 1, "SAMPLE/DAT", entry);
    dos_assert_memory(m, CALL_FCB,
                      BYTES(0x80, 0xA0, 0, WORD(CALL_BUFFER), 0, 1, dec, 700 - 512, 10, 0, 0, 3, 0,
                            entry[22], entry[23]));
    assert_int_equal(fcb(m, 18), 0xFF);
    assert_int_equal(guest_word(m, 0x430A), CALL_FCB);
    succeeds(m, AT_CLOSE);
    assert_string_equal(dos_read_text(m, CALL_FCB), "SAMPLE/DAT:1");
    uint8_t after[32];
    dos_entry(m, 1, "SAMPLE/DAT", after);
    assert_memory_equal(entry, after, sizeof entry);
}

static void the_last_fcb_is_noted(void **state) {
    Granule *m = *state;
    guest_write(m, CALL_CODE, BYTES(0xCD, WORD(AT_READ), 0xC9));
    dos_write_text(m, CALL_TEXT, "CLOSED");
    dos_call(m, CALL_CODE, (GuestRegisters){.de = CALL_TEXT});
    dos_assert_memory(m, 0x430A, BYTES(WORD(CALL_TEXT)));
}

static void open_refuses_bad_specs(void **state) {
    static const struct {
        const char *spec;
        int error;
    } cases[] = {
        {"NOTHING", 24}, {"A:0", 24}, {"a/txt\r", 0}, {"A/TXT:1", 0}, {"A/TX", 24},
        {"A/TXT:0", 24}, {"1A", 19},  {"", 19},       {"/TXT", 19},   {"A:X", 32},
        {"A:8", 32},     {"A:4", 32}, {"A:2", 8},     {"*ZZ", 8},
    };
    Granule *m = *state;
    dos_put_text(m, 1, "A/TXT", "A");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(dos_open(m, AT_OPEN, cases[i].spec, 0), cases[i].error);
    }
}

static void names_with_one_hash_are_told_apart(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "ABCDEFGH/I", "FIRST");
    dos_put_text(m, 1, "IBCDEFGH/A", "SECOND"); // eight places apart, letters rotate alike
    assert_int_equal(dos_open(m, AT_OPEN, "IBCDEFGH/A", 6), 0);
    succeeds(m, AT_READ);
    dos_assert_memory(m, CALL_RECORD, "SECOND", 6);
}

static void init_creates_only_what_is_missing(void **state) {
    Granule *m = *state;
    for (int existing = 0; existing <= 1; existing++) {
        dos_write_text(m, CALL_FCB, "NEW/DAT.CC:1");
        const GuestRegisters in = {.bc = 80 << 8, .de = CALL_FCB, .hl = CALL_BUFFER};
        assert_int_equal(dos_call(m, AT_INIT, in).f & (GUEST_ZERO | GUEST_CARRY),
                         existing ? GUEST_ZERO : GUEST_ZERO | GUEST_CARRY);
    }
    uint8_t entry[32];
    assert_int_equal(dos_entry(m, 1, "NEW/DAT", entry), 0x40);
    assert_memory_equal(entry, "\x10\0\0\0\x50NEW     DAT\xF5\x21\xF5\x21\0\0\xFF\xFF", 24);
    dos_assert_consistent(m, 1);
}

static void init_takes_the_first_drive_with_room(void **state) {
    Granule *m = *state;
    assert_int_equal(dos_open(m, AT_INIT, "ONE", 0), 0);
    assert_int_equal(fcb(m, DRIVE), 0);
    granule_disk_protect(granule_disk(m, 0), true);
    assert_int_equal(dos_open(m, AT_INIT, "TWO", 0), 0);
    assert_int_equal(fcb(m, DRIVE), 1);
    granule_disk_protect(granule_disk(m, 0), false);
    fill_disk(m, 0);
    assert_int_equal(dos_open(m, AT_INIT, "THREE", 0), 0);
    assert_int_equal(fcb(m, DRIVE), 1);
}

static void passwords_grant_their_levels(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "P", "SECRET");
    patch_entry(m, 1, "P", 16, BYTES(WORD(0x42E0), WORD(0x21F5))); // PASSWORD and CC
    for (int level = 0; level < 8; level++) {
        patch_entry(m, 1, "P", 0, BYTES((uint8_t)(0x10 | level)));
        assert_int_equal(dos_open(m, AT_OPEN, "P.CC", 1), 0);
        assert_int_equal(fcb(m, FLAGS) & 7, level);
        assert_int_equal(dos_file_call(m, AT_READ, 0), level <= 5 ? 0 : 37);
        assert_int_equal(dos_file_call(m, AT_WRITE, 0), level <= 4 ? 0 : 37);
        if (level > 1) {
            assert_int_equal(dos_file_call(m, AT_KILL, 0), 37);
        }
    }
    assert_int_equal(dos_open(m, AT_OPEN, "P", 0), 25);
    assert_int_equal(dos_open(m, AT_INIT, "P.WRONG", 0), 25);
    assert_int_equal(dos_open(m, AT_OPEN, "P.password", 0), 0);
    assert_int_equal(fcb(m, FLAGS) & 7, 0);
}

static void calls_need_an_open_file(void **state) {
    Granule *m = *state;
    dos_write_text(m, CALL_FCB, "CLOSED");
    for (int address = AT_READ; address <= AT_SKIP; address += 3) {
        assert_int_equal(dos_file_call(m, (uint16_t)address, 0), 38);
    }
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 38);
    assert_int_equal(dos_file_call(m, AT_KILL, 0), 38);
}

static void sectors_end_with_28_or_29(void **state) {
    Granule *m = *state;
    for (size_t size = 511; size <= 512; size++) {
        const uint8_t *bytes = open_sample(m, size, 0);
        succeeds(m, AT_READ);
        succeeds(m, AT_READ);
        dos_assert_memory(m, CALL_BUFFER, bytes + 256, 255);
        assert_int_equal(guest_word(m, CALL_FCB + NRN), 2);
        assert_int_equal(dos_file_call(m, AT_READ, 0), size == 512 ? 28 : 29);
    }
}

static void bytes_end_with_28(void **state) {
    Granule *m = *state;
    const uint8_t *bytes = open_sample(m, 300, 0);
    for (int i = 0; i < 300; i++) {
        const GuestRegisters out = dos_call(m, AT_GET, (GuestRegisters){.de = CALL_FCB});
        assert_int_equal(dos_result(out), 0);
        assert_int_equal(out.a, bytes[i]);
    }
    assert_int_equal(fcb(m, FLAGS) & 0x80, 0x80);
    assert_int_equal(dos_file_call(m, AT_GET, 0), 28);
}

static void records_are_found_anywhere(void **state) {
    static const uint16_t records[] = {2, 3, 2, 0, 699, 64, 656, 655};
    Granule *m = *state;
    const uint8_t *bytes = open_sample(m, 70050, 100);
    assert_int_equal(record_number(m, AT_LOF), 700);
    for (size_t i = 0; i < COUNT_OF(records); i++) {
        assert_int_equal(dos_file_call(m, AT_POSN, records[i]), 0);
        assert_int_equal(record_number(m, AT_LOC), records[i]);
        succeeds(m, AT_READ);
        dos_assert_memory(m, CALL_RECORD, bytes + 100 * records[i], 100);
        assert_int_equal(record_number(m, AT_LOC), records[i] + 1);
    }
    assert_int_equal(fcb(m, FLAGS) & 0x40, 0x40);
}

static void the_end_is_reported(void **state) {
    Granule *m = *state;
    open_sample(m, 300, 100);
    succeeds(m, AT_CKEOF);
    assert_int_equal(dos_file_call(m, AT_POSN, 3), 0); // within a sector it always succeeds
    assert_int_equal(dos_file_call(m, AT_CKEOF, 0), 28);
    assert_int_equal(dos_file_call(m, AT_POSN, 4), 0);
    assert_int_equal(dos_file_call(m, AT_CKEOF, 0), 29);
    assert_int_equal(record_number(m, AT_LOC), 4);
    succeeds(m, AT_REW);
    assert_int_equal(record_number(m, AT_LOC), 0);
    succeeds(m, AT_PEOF);
    assert_int_equal(record_number(m, AT_LOC), 3);
    assert_int_equal(dos_file_call(m, AT_SEEKSC, 0), 28);
    open_sample(m, 512, 128);
    assert_int_equal(dos_file_call(m, AT_PEOF, 0), 28);
    assert_int_equal(dos_file_call(m, AT_POSN, 4), 28);
    assert_int_equal(dos_file_call(m, AT_POSN, 6), 29);
    open_sample(m, 0, 0);
    assert_int_equal(dos_file_call(m, AT_REW, 0), 28);
}

static int next_byte(Granule *m) {
    const GuestRegisters out = dos_call(m, AT_GET, (GuestRegisters){.de = CALL_FCB});
    assert_int_equal(dos_result(out), 0);
    return out.a;
}

static void bytes_come_from_the_sector_last_read(void **state) {
    Granule *m = *state;
    const uint8_t *bytes = open_sample(m, 1024, 0);
    succeeds(m, AT_READ);
    assert_int_equal(next_byte(m), bytes[0]);
    succeeds(m, AT_READ);
    for (int i = 256 + 1; i < 512 + 2; i++) {
        assert_int_equal(next_byte(m), bytes[i]);
    }
    succeeds(m, AT_READ);
    dos_assert_memory(m, CALL_BUFFER, bytes + 768, 256);
    assert_int_not_equal(dos_file_call(m, AT_READ, 0), 0);
}

static void skip_and_backspace_move_one_record(void **state) {
    Granule *m = *state;
    for (int length = 0; length <= 200; length += 200) {
        const size_t size = length ? 200 : 256;
        const uint8_t *bytes = open_sample(m, 1024, length);
        succeeds(m, AT_BKSP);
        for (int i = 0; i < 3; i++) {
            succeeds(m, AT_SKIP);
        }
        succeeds(m, AT_BKSP);
        succeeds(m, AT_READ);
        dos_assert_memory(m, length ? CALL_RECORD : CALL_BUFFER, bytes + 2 * size, size);
    }
}

static void seeksc_moves_the_head(void **state) {
    Granule *m = *state;
    open_sample(m, 10000, 0);
    assert_int_equal(dos_file_call(m, AT_POSN, 20), 0);
    succeeds(m, AT_SEEKSC);
    assert_int_equal(granule_peek(m, 0x470F), fcb(m, 14) + 2);
}

static void a_sector_is_read_and_written_again(void **state) {
    Granule *m = *state;
    uint8_t bytes[600];
    memcpy(bytes, open_sample(m, sizeof bytes, 0), sizeof bytes);
    assert_int_equal(dos_file_call(m, AT_RWRIT, 0), 29);
    succeeds(m, AT_READ);
    succeeds(m, AT_READ);
    granule_poke(m, CALL_BUFFER + 1, ++bytes[257]);
    succeeds(m, AT_RWRIT);
    dos_assert_file(m, 1, "SAMPLE/DAT", bytes, sizeof bytes);
    granule_poke(m, CALL_BUFFER + 1, 0);
    succeeds(m, AT_RREAD);
    succeeds(m, AT_READ);
    dos_assert_memory(m, CALL_BUFFER, bytes + 256, 256);

    succeeds(m, AT_REW);
    succeeds(m, AT_GET);
    granule_poke(m, CALL_BUFFER + 1, (uint8_t)~bytes[1]);
    succeeds(m, AT_RREAD);
    assert_int_equal(dos_call(m, AT_GET, (GuestRegisters){.de = CALL_FCB}).a, bytes[1]);
}

static void writing_in_order_shortens_a_file(void **state) {
    Granule *m = *state;
    open_sample(m, 9000, 0);
    assert_int_equal(dos_write_bytes(m, "SHORT", 5), 0);
    assert_int_equal(fcb(m, FLAGS) & 0x10, 0x10);
    succeeds(m, AT_CLOSE);
    dos_assert_text(m, 1, "SAMPLE/DAT", "SHORT");
    uint8_t entry[32];
    dos_entry(m, 1, "SAMPLE/DAT", entry);
    assert_int_equal(entry[23] & 0x1F, 0);
    dos_assert_consistent(m, 1);
}

static void writing_at_random_only_lengthens_a_file(void **state) {
    Granule *m = *state;
    uint8_t bytes[1400];
    memcpy(bytes, open_sample(m, 1300, 100), 1300);
    for (uint16_t record = 2; record <= 13; record += 11) {
        guest_write(m, CALL_RECORD, memset(bytes + 100 * record, record, 100), 100);
        dos_file_call(m, AT_POSN, record);
        succeeds(m, record == 2 ? AT_WRITE : AT_VER);
    }
    succeeds(m, AT_CLOSE);
    dos_assert_file(m, 1, "SAMPLE/DAT", bytes, sizeof bytes);
}

// How many turns of the disk pass between one write of the first sector and the next.
static int turns_to_write(Granule *m, uint16_t address) {
    enum { TURN = GRANULE_CLOCK_HZ / 5, WRITES = 10 };
    uint64_t start = 0;
    for (int i = 0; i <= WRITES; i++) {
        succeeds(m, AT_REW);
        succeeds(m, address);
        start = i == 0 ? granule_clock(m) : start;
    }
    return (int)((granule_clock(m) - start + TURN) / WRITES / TURN);
}

static void a_verified_write_is_read_back(void **state) {
    Granule *m = *state;
    open_sample(m, 1000, 0);
    assert_int_equal(turns_to_write(m, AT_VER), 2);
    assert_int_equal(turns_to_write(m, AT_WRITE), 1);
    guest_write(m, AT_WRITE + 1, BYTES(WORD(AT_VER)));
    assert_int_equal(turns_to_write(m, AT_WRITE), 2);
}

static void a_program_sets_the_end_of_sectors_itself(void **state) {
    Granule *m = *state;
    assert_int_equal(dos_open(m, AT_INIT, "S:1", 0), 0);
    for (int i = 0; i < 7; i++) {
        guest_write(m, CALL_BUFFER, dos_pattern(2000) + 256 * i, 256);
        succeeds(m, AT_WRITE);
    }
    assert_int_equal(fcb(m, TYPE), 0x84);
    granule_poke(m, CALL_FCB + EOF_BYTE, 9);
    succeeds(m, AT_WEOF);
    dos_assert_file(m, 1, "S", dos_pattern(2000), 7 * 256);
    succeeds(m, AT_CLOSE);
    dos_assert_file(m, 1, "S", dos_pattern(2000), 6 * 256 + 9);

    assert_int_equal(dos_open(m, AT_OPEN, "S", 0), 0);
    guest_write(m, CALL_FCB + EOF_BYTE, BYTES(0, 0, WORD(0), WORD(0)));
    succeeds(m, AT_CLOSE);
    dos_assert_text(m, 1, "S", "");
    dos_assert_consistent(m, 1);
}

static void an_exclamation_mark_keeps_the_directory_current(void **state) {
    Granule *m = *state;
    assert_int_equal(dos_open(m, AT_INIT, "LOG:1!", 0), 0);
    assert_int_equal(dos_write_bytes(m, dos_pattern(600), 600), 0);
    dos_assert_file(m, 1, "LOG", dos_pattern(600), 512);
}

static void close_dates_a_changed_file(void **state) {
    static const struct {
        uint8_t year, day, month, flags, date;
    } cases[] = {{0, 0, 0, 0x40, 0}, {81, 4, 7, 0x47, 4 * 8 + 1}, {26, 31, 12, 0x5C, 31 * 8 + 2}};
    Granule *m = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        guest_write(m, 0x4044, &cases[i], 3);
        assert_int_equal(dos_open(m, AT_INIT, "D:1", 1), 0);
        succeeds(m, AT_WRITE);
        succeeds(m, AT_CLOSE);
        uint8_t entry[32];
        dos_entry(m, 1, "D", entry);
        assert_int_equal(entry[1], cases[i].flags);
        assert_int_equal(entry[2], cases[i].date);
    }
}

static void preallocated_space_is_kept(void **state) {
    Granule *m = *state;
    open_sample(m, 5000, 1);
    patch_entry(m, 1, "SAMPLE/DAT", 1, BYTES(0x80));
    succeeds(m, AT_WRITE);
    succeeds(m, AT_CLOSE);
    uint8_t entry[32];
    dos_entry(m, 1, "SAMPLE/DAT", entry);
    assert_int_equal(entry[20], 1);
    assert_int_equal(entry[23] & 0x1F, 3);
}

static void scattered_files_grow_shrink_and_die(void **state) {
    enum { HOLES = 13, SIZE = HOLES * 1280 };
    Granule *m = *state;
    scatter_free_space(m, 1, HOLES);
    const uint8_t *bytes = dos_pattern(SIZE);
    assert_int_equal(dos_open(m, AT_INIT, "LONG:1", 0), 0);
    assert_int_equal(dos_write_bytes(m, bytes, SIZE), 0);
    succeeds(m, AT_CLOSE);
    dos_assert_file(m, 1, "LONG", bytes, SIZE);
    dos_assert_consistent(m, 1);

    assert_int_equal(dos_open(m, AT_OPEN, "LONG", 0), 0);
    for (int sector = HOLES * 5 - 1; sector >= 0; sector -= 3) {
        assert_int_equal(dos_file_call(m, AT_POSN, (uint16_t)sector), 0);
        succeeds(m, AT_READ);
        dos_assert_memory(m, CALL_BUFFER, bytes + 256 * sector, 256);
    }
    for (uint8_t granules = 11; granules >= 5; granules -= 3) {
        assert_int_equal(dos_open(m, AT_OPEN, "LONG", 0), 0);
        granule_poke(m, CALL_FCB + ERN, 5 * granules);
        succeeds(m, AT_CLOSE);
        dos_assert_file(m, 1, "LONG", bytes, 1280 * granules);
        dos_assert_consistent(m, 1);
    }
    assert_int_equal(dos_open(m, AT_OPEN, "LONG", 0), 0);
    succeeds(m, AT_KILL);
    assert_int_equal(fcb(m, TYPE), 0);
    assert_false(dos_exists(m, 1, "LONG"));
    dos_assert_consistent(m, 1);
}

static void one_write_may_take_the_whole_disk(void **state) {
    Granule *m = *state;
    assert_int_equal(dos_open(m, AT_INIT, "ALL:1", 0), 0);
    assert_int_equal(dos_file_call(m, AT_POSN, 67 * 5), 29);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 27);
    assert_int_equal(dos_file_call(m, AT_POSN, 67 * 5 - 1), 29);
    succeeds(m, AT_WRITE);
    succeeds(m, AT_CLOSE);
    const GranuleBytes file = dos_get(m, 1, "ALL");
    assert_int_equal(file.size, 67 * 1280);
    free(file.data);
    dos_assert_consistent(m, 1);
}

static void the_directory_reads_as_a_file(void **state) {
    Granule *m = *state;
    assert_int_equal(dos_open(m, AT_OPEN, "DIR/SYS:1", 0), 0);
    succeeds(m, AT_READ);
    dos_assert_memory(m, CALL_BUFFER + 0xD0, "DATA    ", 8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(open_fills_the_fcb),
        DOS_TEST(the_last_fcb_is_noted),
        DOS_TEST(open_refuses_bad_specs),
        DOS_TEST(names_with_one_hash_are_told_apart),
        DOS_TEST(init_creates_only_what_is_missing),
        DOS_TEST(init_takes_the_first_drive_with_room),
        DOS_TEST(passwords_grant_their_levels),
        DOS_TEST(calls_need_an_open_file),
        DOS_TEST(sectors_end_with_28_or_29),
        DOS_TEST(bytes_end_with_28),
        DOS_TEST(records_are_found_anywhere),
        DOS_TEST(the_end_is_reported),
        DOS_TEST(bytes_come_from_the_sector_last_read),
        DOS_TEST(skip_and_backspace_move_one_record),
        DOS_TEST(seeksc_moves_the_head),
        DOS_TEST(a_sector_is_read_and_written_again),
        DOS_TEST(writing_in_order_shortens_a_file),
        DOS_TEST(writing_at_random_only_lengthens_a_file),
        DOS_TEST(a_verified_write_is_read_back),
        DOS_TEST(a_program_sets_the_end_of_sectors_itself),
        DOS_TEST(an_exclamation_mark_keeps_the_directory_current),
        DOS_TEST(close_dates_a_changed_file),
        DOS_TEST(preallocated_space_is_kept),
        DOS_TEST(scattered_files_grow_shrink_and_die),
        DOS_TEST(one_write_may_take_the_whole_disk),
        DOS_TEST(the_directory_reads_as_a_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
